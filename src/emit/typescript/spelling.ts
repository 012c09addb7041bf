// How Swift's names are written in TypeScript.

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** What no variable, function or type may be called: keywords, and the globals that emitted code relies on. */
export const RESERVED_NAMES =
  words(`any arguments asserts async await bigint boolean break case catch class const continue
  debugger declare default delete do else enum eval export exports extends false finally for function globalThis if implements
  import in infer Infinity instanceof interface is keyof let module NaN never new null number Object object Omit package private Promise
  protected public readonly require return static string super switch symbol this throw true try typeof undefined unique unknown var
  void while with yield`);

/** A value with a `then` is taken for a promise. */
export const RESERVED_MEMBERS = words('constructor then __proto__');
export const RESERVED_STATIC_MEMBERS = words('constructor then __proto__ prototype name length caller arguments');

const OPERATOR_NAMES: Readonly<Record<string, string>> = {
  '==': 'equals',
  '!=': 'notEquals',
  '===': 'identical',
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '~=': 'matches',
  '..<': 'upTo',
  '...': 'through',
  '??': 'orElse',
};

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'divide',
  '%': 'remainder',
  '=': 'assign',
  '<': 'left',
  '>': 'right',
  '!': 'not',
  '&': 'and',
  '|': 'or',
  '^': 'caret',
  '~': 'tilde',
  '?': 'question',
  '.': 'dot',
};

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const camelCase = ([first, ...rest]: readonly string[]): string => first + rest.map(capitalized).join('');

/** An identifier that recalls the name, which may be an operator, or dotted. */
export function identifierFor(name: string): string {
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return name;
  const [, owner, member] =
    /^(.*[^.])\.(.+)$/.exec(
      /^[\p{ID_Start}_]/u.test(name) ? name.replace(/\.{2}[.<]$/, (range) => OPERATOR_NAMES[range]) : '',
    ) ?? [];
  if (owner) return `${identifierFor(owner)}_${identifierFor(member)}`;
  if (Object.hasOwn(OPERATOR_NAMES, name)) return OPERATOR_NAMES[name];
  if ([...name].every((character) => character in CHARACTER_NAMES))
    return camelCase([...name].map((character) => CHARACTER_NAMES[character]));
  const spelled = name.replace(/[^\p{ID_Continue}$]/gu, (character) => `u${character.codePointAt(0)!.toString(16)}`);
  return /^[\p{ID_Start}_$]/u.test(spelled) ? spelled : `_${spelled}`;
}

/** `move(from:to:)` is `moveFromTo`. */
export function withLabels(name: string, labels: readonly (string | undefined)[]): string {
  return camelCase([name, ...labels.flatMap((label) => (label ? identifierFor(label) : []))]);
}

/** The wish itself, or the first variation of it that is free. */
export function freeName(wish: string, reserved: ReadonlySet<string>, isTaken: (name: string) => boolean): string {
  const base = reserved.has(wish) ? `${wish}_` : wish;
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}${/\d$/.test(base) ? '_' : ''}${count}`;
  return name;
}
