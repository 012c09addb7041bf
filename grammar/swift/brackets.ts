import * as T from './tokens';

/** Gives each opening bracket its `partner`, so that look-ahead and recovery can step over a group at once. */
export function matchBrackets(tokens: readonly T.Token[]): void {
  const open: T.Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const type = token.tokenType;
    if (type === T.LeftParen || type === T.LeftBracket || type === T.LeftBrace || type === T.InterpolationStart) {
      open.push(token);
    } else if (type === T.RightBrace) {
      // A brace outranks the other brackets: it closes those that were left open.
      let opening = open.pop();
      while (opening && opening.tokenType !== T.LeftBrace) opening = open.pop();
      if (opening) opening.partner = index;
    } else if (type === T.RightParen || type === T.RightBracket) {
      const opening = open.at(-1);
      if (!opening || opening.tokenType === T.LeftBrace) continue;
      opening.partner = index;
      open.pop();
    }
  }
}
