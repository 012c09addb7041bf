import { SourceFile } from '../../src/source/file';
import { LIMITS } from '../../src/source/limits';
import { Identifier, retype, spell, splitArguments, StringLiteral, tokenize, type Token } from './tokens';
import type { Refuse } from './tree';

export interface Macro {
  readonly name: Token;
  /** Absent for an object-like macro. The last is `__VA_ARGS__`, or another name, if it is variadic. */
  readonly parameters?: readonly string[];
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

/** Reads what follows `#define`. */
export function readMacro(line: readonly Token[]): Macro {
  const list = line[1]?.followsSpace ? undefined : splitArguments(line, 1);
  if (!list) return { name: line[0], isVariadic: false, body: line.slice(1) };
  const parts = list.parts.filter((part) => part.length > 0);
  return {
    name: line[0],
    parameters: parts.map(([first]) => (first.image === '...' ? '__VA_ARGS__' : first.image)),
    isVariadic: parts.at(-1)?.at(-1)?.image === '...',
    body: line.slice(list.end),
  };
}

function paste(left: Token, right: Token): Token[] {
  const pasted = tokenize(new SourceFile('', left.image + right.image));
  return pasted.map((token) => ({ ...token, followsSpace: left.followsSpace }));
}

export class MacroTable extends Map<string, Macro> {
  private budget: number = LIMITS.macroTokens;
  /** The macros that were being expanded when a limit was reached. */
  private readonly runaways = new Set<string>();
  private isInUse = true;

  constructor(private readonly refuse: Refuse) {
    super();
  }

  /** What an object-like macro would expand to. C expands only what is used, so a limit is no error here. */
  valueOfConstant({ name }: Macro): Token[] {
    this.isInUse = false;
    const tokens = this.runaways.has(name.image) ? [] : this.expand([name]);
    this.isInUse = true;
    return tokens;
  }

  private giveUp({ location, hidden = new Set() }: Token): undefined {
    for (const name of hidden) this.runaways.add(name);
    const limits = `${LIMITS.nestingDepth} levels and ${LIMITS.macroTokens} tokens`;
    if (this.isInUse) this.refuse(location, `this macro expands too far; the limits are ${limits}`);
  }

  /** Replaces the macros in `tokens`, and those in what they expand to. */
  expand(tokens: readonly Token[], depth = 0): Token[] {
    const output: Token[] = [];
    // Reversed, so that an expansion goes back in front of what follows it, cheaply.
    const pending = tokens.toReversed();
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro = token.tokenType === Identifier && !token.hidden?.has(token.image) && this.get(token.image);
      if (depth === 0 && !token.hidden) this.budget = LIMITS.macroTokens;
      const values = macro && this.argumentsOf(macro, token, pending, depth);
      if (!macro || !values) {
        output.push(token);
        continue;
      }
      const { location, followsSpace } = token;
      const hidden = new Set(token.hidden).add(token.image);
      const replacement = this.substitute(macro.body, values, depth);
      this.budget -= replacement.length;
      for (let index = replacement.length - 1; index >= 0; index--) {
        const each = replacement[index];
        pending.push({
          ...each,
          location:
            each.location.file === location.file && each.location.start > location.start ? each.location : location,
          followsSpace: index === 0 ? followsSpace : each.followsSpace,
          hidden: each.hidden ? new Set([...hidden, ...each.hidden]) : hidden,
        });
      }
    }
    return output;
  }

  /** Takes them off `pending`. Gives nothing where the macro is not to be expanded. */
  private argumentsOf(
    { parameters, isVariadic }: Macro,
    use: Token,
    pending: Token[],
    outerDepth: number,
  ): Map<string, Token[]> | undefined {
    if (parameters && pending.at(-1)?.image !== '(') return undefined;
    if (this.budget <= 0 || Math.max(outerDepth, use.hidden?.size ?? 0) >= LIMITS.nestingDepth) return this.giveUp(use);
    if (!parameters) return new Map();
    const parts: Token[][] = [[]];
    for (let index = pending.length - 2, depth = 0; index >= 0; index--) {
      const { image } = pending[index];
      if (image === ')' && depth === 0) {
        pending.length = index;
        return new Map(parameters.map((name, position) => [name, parts[position] ?? []]));
      }
      depth += Number(image === '(') - Number(image === ')');
      if (depth > LIMITS.nestingDepth) return this.giveUp(use);
      if (image === ',' && depth === 0 && !(isVariadic && parts.length === parameters.length)) parts.push([]);
      else parts[parts.length - 1].push(pending[index]);
    }
    return undefined;
  }

  private substitute(body: readonly Token[], values: ReadonlyMap<string, Token[]>, depth: number): Token[] {
    const output: Token[] = [];
    let previous: readonly Token[] = [];
    for (let index = 0; index < body.length; index++) {
      const isPasted = body[index].image === '##' && index + 1 < body.length;
      const token = body[isPasted ? ++index : index];
      const quoted = token.image === '#' ? values.get(body[index + 1]?.image) : undefined;
      const optional = token.image === '__VA_OPT__' ? splitArguments(body, index + 1) : undefined;
      const value = values.get(token.image);

      let part: Token[];
      if (quoted) {
        part = [retype(token, StringLiteral, JSON.stringify(spell(quoted)))];
        index++;
      } else if (optional) {
        const isPresent = (values.get('__VA_ARGS__')?.length ?? 0) > 0;
        part = isPresent ? this.substitute(body.slice(index + 2, optional.end - 1), values, depth + 1) : [];
        index = optional.end - 1;
      } else if (value && !isPasted && body[index + 1]?.image !== '##') {
        part = this.expand(value, depth + 1);
      } else {
        part = value ?? [token];
      }

      if (isPasted && previous.at(-1)?.image === ',' && value) {
        // GNU's `, ## __VA_ARGS__` drops the comma where there are no arguments.
        if (value.length === 0) output.pop();
      } else if (isPasted && previous.length > 0 && part.length > 0) {
        part = [...paste(output.pop() as Token, part[0]), ...part.slice(1)];
      }
      for (const each of part) output.push(each);
      if (!isPasted || part.length > 0) previous = part;
    }
    return output;
  }
}
