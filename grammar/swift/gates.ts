// The decisions that one token cannot make. Each looks ahead without consuming, and steps over a bracketed group in
// one move, so nothing nested is ever read twice.
import { LIMITS } from '../../src/source/limits';
import { $ } from './parser';
import * as T from './tokens';

export const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const MODIFIERS = words(`open package final required convenience override dynamic lazy optional indirect weak unowned
  mutating nonmutating prefix postfix infix nonisolated isolated distributed async consuming borrowing __consuming _const`);
const MODIFIER_DETAILS = words('set safe unsafe nonsending');
const ACCESSORS = words('get set willSet didSet init _read _modify _take unsafeAddress unsafeMutableAddress');
const ACCESSORS_WITH_PARAMETER = words('set willSet didSet init');
const ACCESSOR_MODIFIERS = words('mutating nonmutating consuming borrowing __consuming');
const DECLARATION_KEYWORDS = new Set([
  ...[T.LetOrVar, T.Func, T.Init, T.Deinit, T.Subscript, T.Class, T.NominalKeyword, T.Extension, T.TypeAlias],
  ...[T.AssociatedType, T.Import, T.OperatorKeyword, T.PrecedenceGroup, T.ModifierKeyword, T.At],
]);
const IN_TYPES = new Set([T.Identifier, T.Underscore, T.Dot, T.Unwrap, T.Arrow, T.Throws, T.Inout, T.Repeat, T.At]);
const AFTER_GENERIC_ARGUMENTS = new Set([
  ...[T.RightParen, T.RightBracket, T.LeftBrace, T.RightBrace, T.Dot, T.Comma, T.Semicolon, T.Colon, T.EOF],
  ...[T.LeftParen, T.LeftBracket, T.Unwrap],
]);
const AFTER_CLOSURE_IN_CONDITION = new Set([T.LeftParen, T.LeftBracket, T.Is, T.As]);

const typeAt = (index: number): T.Token['tokenType'] => $.tokenAt(index).tokenType;

/** The index after the token at `index`, or after the whole group that it opens. */
export function after(index: number): number {
  return Math.max(index, $.tokenAt(index).partner) + 1;
}

export function isOnSameLine(distance: number, ...types: T.Token['tokenType'][]): boolean {
  const token = $.peek(distance);
  return !token.isLineStart && types.includes(token.tokenType);
}

function afterAttributes(index: number): number {
  while (typeAt(index) === T.At) {
    index += 2;
    while (typeAt(index) === T.Dot) index += 2;
    if (typeAt(index) === T.LeftParen && !$.tokenAt(index).isSpaced) index = after(index);
  }
  return index;
}

export function hasModifierDetail(index: number): boolean {
  return (
    typeAt(index) === T.LeftParen &&
    MODIFIER_DETAILS.has($.tokenAt(index + 1).image) &&
    typeAt(index + 2) === T.RightParen
  );
}

/** `actor`, `macro` and `bridge` begin a declaration only before a name on their line. */
export function isContextualDeclaration(index: number): boolean {
  const { image } = $.tokenAt(index);
  const following = $.tokenAt(index + 1);
  return (image === 'actor' || image === 'macro') && following.tokenType === T.Identifier && !following.isLineStart;
}

export function isBridgeDeclaration(index: number): boolean {
  return $.tokenAt(index).image === 'bridge' && $.options.features.has('bridge-declarations');
}

/** Among statements, where a modifier's word may as well be a variable. */
export function startsDeclaration(index = $.index): boolean {
  for (const first = index; MODIFIERS.has($.tokenAt(index).image) && index - first < MODIFIERS.size;) {
    index += hasModifierDetail(index + 1) ? 4 : 1;
    if ($.tokenAt(index).isLineStart) return false;
  }
  return DECLARATION_KEYWORDS.has(typeAt(index)) || isContextualDeclaration(index);
}

/** Where a declaration is known to stand. */
export function isModifier(): boolean {
  if ($.at(T.Class))
    return !$.at(T.Identifier, 1) || (MODIFIERS.has($.peek(1).image) && startsDeclaration($.index + 1));
  return $.at(T.ModifierKeyword) || MODIFIERS.has($.next.image);
}

export const isAccessorModifier = (): boolean => ACCESSOR_MODIFIERS.has($.next.image);

export const isAccessorName = (): boolean => ACCESSORS.has($.next.image);

/** The name of the accessor that the brace at `index` begins with, if any. */
export function firstAccessorIn(index: number): string | undefined {
  index = afterAttributes(index + 1);
  while (ACCESSOR_MODIFIERS.has($.tokenAt(index).image)) index++;
  const name = $.tokenAt(index).image;
  const following = $.tokenAt(index + 1);
  const isCall =
    following.tokenType === T.LeftParen && !(ACCESSORS_WITH_PARAMETER.has(name) && typeAt(index + 3) === T.RightParen);
  const isOperand = isCall || T.isOperator(following) || following.tokenType === T.LeftBracket;
  return ACCESSORS.has(name) && !isOperand ? name : undefined;
}

export function startsTrailingClosure(isInCondition: boolean): boolean {
  const accessor = firstAccessorIn($.index);
  if (accessor === 'willSet' || accessor === 'didSet') return false;
  if (accessor === 'init' || $.at(T.Case, 1) || $.at(T.Default, 1)) return false;
  if (!isInCondition) return true;
  // The brace is the statement's body, unless what follows it can only go on with the condition.
  if ($.next.isLineStart || $.next.partner < 0) return false;
  const following = $.tokenAt(after($.index));
  const type = following.tokenType;
  if (type === T.Where || type === T.Comma) return true;
  return (
    !following.isLineStart && (type === T.LeftBrace || T.isOperator(following) || AFTER_CLOSURE_IN_CONDITION.has(type))
  );
}

/** `throws`, `async` or `->`: what makes the group before `index` the parameters of a function type. */
export function continuesFunctionType(index: number): boolean {
  if ($.tokenAt(index).image === 'async') index++;
  return typeAt(index) === T.Arrow || typeAt(index) === T.Throws;
}

/** Just inside a closure's brace: is there a signature, up to `in`? */
export function startsClosureSignature(): boolean {
  let index = afterAttributes($.index);
  if (typeAt(index) === T.LeftBracket) index = after(index);
  if (typeAt(index) === T.LeftParen) {
    index = after(index);
  } else if (typeAt(index) === T.Identifier || typeAt(index) === T.Underscore) {
    for (index++; typeAt(index) === T.Comma;) index += 2;
  }
  if ($.tokenAt(index).image === 'async' && typeAt(index + 1) === T.In) return true;
  return typeAt(index) === T.In || continuesFunctionType(index);
}

/**
 * If the `<` at `index` opens generic arguments rather than comparing: the index of the token that closes them.
 * As in swiftc, they must look like types and be followed by a token that cannot start an operand.
 */
export function endOfGenericArguments(index: number, isInType = false): number | undefined {
  const opening = $.tokenAt(index);
  if (opening.image !== '<' || (!isInType && opening.isSpaced && $.tokenAt(index + 1).isSpaced)) return undefined;
  for (let depth = 0; depth <= LIMITS.nestingDepth; index = after(index)) {
    const { tokenType: type, image, isSpaced } = $.tokenAt(index);
    if (image === '<') {
      depth++;
    } else if (image[0] === '>') {
      if (!/^[>?!]+$/.test(image)) return undefined;
      depth -= image.split('>').length - 1;
      if (depth > 0) continue;
      const isFollowed =
        !image.endsWith('>') || AFTER_GENERIC_ARGUMENTS.has(typeAt(index + 1)) || $.tokenAt(index + 1).isLineStart;
      return depth === 0 && isFollowed ? index : undefined;
    } else if (type === T.LeftParen || type === T.LeftBracket) {
      const isApplied = !isSpaced && typeAt(index - 1) === T.Identifier && typeAt(index - 2) !== T.At;
      if (isApplied) return undefined;
    } else if (!IN_TYPES.has(type) && type !== T.Comma && type !== T.IntegerLiteral && image !== '&' && image !== '~') {
      return undefined;
    }
  }
  // Too deep to tell. Reading them as types meets the nesting limit, which says so.
  return index;
}

/** `(label:label:)` after a name. */
export function startsArgumentLabels(): boolean {
  if (!$.at(T.LeftParen)) return false;
  let distance = 1;
  while ($.at(T.Colon, distance + 1) && T.isWord($.peek(distance))) distance += 2;
  return distance > 1 && $.at(T.RightParen, distance);
}

export function startsLabel(): boolean {
  return $.at(T.Colon, 1) && T.isWord($.next);
}

export function startsSwitchCase(): boolean {
  return $.at(T.Case) || $.at(T.Default) || ($.at(T.At) && $.peek(1).image === 'unknown');
}
