// C's preprocessor, over the given headers as one translation unit. An include of any other file is passed over.

import { SourceFile } from '../../src/source/file';
import type { LanguageOptions } from '../../src/syntax/options';
import { evaluate } from './constants';
import { MacroTable, readMacro, type Macro } from './macros';
import { isIgnoredAnnotation, preludeFor } from './prelude';
import {
  Attributes,
  classify,
  Identifier,
  NumberLiteral,
  retype,
  spell,
  splitArguments,
  StringLiteral,
  tokenize,
  type Token,
} from './tokens';
import type { Attribute, Expression } from './tree';

/** A chain of `#if`, `#elif` and `#else`. */
interface Conditional {
  isActive: boolean;
  /** No later branch may be taken. */
  isDecided: boolean;
}

const segmentsOf = (path: string): string[] => path.split(/[\\/]/).filter((part) => part !== '.' && part !== '..');

function sharedLength(first: readonly string[], second: readonly string[]): number {
  const differs = first.findIndex((part, index) => part !== second[index]);
  return differs < 0 ? first.length : differs;
}

function attributesIn(tokens: readonly Token[]): Attribute[] {
  const items = splitArguments(tokens, 0)?.parts ?? [];
  return items
    .filter((item) => item.length > 0)
    .map((item) => ({
      name: item[0].image.replace(/^__(.*)__$/, '$1'),
      arguments: (splitArguments(item, 1)?.parts ?? []).map((part) =>
        part.every((token) => token.tokenType === StringLiteral)
          ? part.map(({ image }) => image.slice(image.indexOf('"') + 1, -1)).join('')
          : spell(part),
      ),
      location: item[0].location,
    }));
}

export class Preprocessor {
  readonly output: Token[] = [];
  private readonly macros = new MacroTable();
  private readonly included = new Set<SourceFile>();
  private assumesNonnull = false;

  constructor(
    private readonly headers: readonly SourceFile[],
    options: LanguageOptions,
    private readonly parseExpression: (tokens: Token[]) => Expression | undefined,
  ) {
    for (const file of [new SourceFile('', preludeFor(options)), ...headers]) this.include(file);
  }

  /** The headers' own object-like macros, each with what it expands to. */
  objectMacros(): { macro: Macro; tokens: Token[] }[] {
    return [...this.macros.values()]
      .filter((macro) => !macro.parameters && this.headers.includes(macro.name.location.file))
      .map((macro) => ({ macro, tokens: this.macros.expand([macro.name]).map(classify) }));
  }

  private include(file: SourceFile): void {
    if (this.included.has(file)) return;
    this.included.add(file);
    const outer = this.assumesNonnull;
    this.assumesNonnull = false;

    const tokens = tokenize(file);
    const conditionals: Conditional[] = [];
    const isDirective = (token: Token): boolean => token.image === '#' && token.startsLine === true;
    for (let start = 0, end = 1; start < tokens.length; start = end++) {
      const endsPart = isDirective(tokens[start]) ? (token: Token) => token.startsLine : isDirective;
      while (end < tokens.length && !endsPart(tokens[end])) end++;
      const isActive = conditionals.at(-1)?.isActive ?? true;
      if (isDirective(tokens[start])) this.obey(tokens.slice(start + 1, end), conditionals, isActive);
      else if (isActive) this.emit(this.macros.expand(tokens.slice(start, end)));
    }
    this.assumesNonnull = outer;
  }

  private obey([directive, ...rest]: readonly Token[], conditionals: Conditional[], isActive: boolean): void {
    const name = directive?.image;
    if (name === 'if' || name === 'ifdef' || name === 'ifndef') conditionals.push({ isActive, isDecided: !isActive });
    const current = conditionals.at(-1);
    if (current && /^(?:(?:el)?if(?:n?def)?|else)$/.test(name)) {
      current.isActive = !current.isDecided && this.holds(name, rest);
      current.isDecided ||= current.isActive;
    } else if (name === 'endif') {
      conditionals.pop();
    } else if (isActive && rest.length > 0) {
      if (name === 'define') this.macros.set(rest[0].image, readMacro(rest));
      if (name === 'undef') this.macros.delete(rest[0].image);
      if (name === 'pragma') this.pragma(spell(rest));
      const header = name === 'import' || name === 'include' ? this.find(rest) : undefined;
      if (header) this.include(header);
    }
  }

  private holds(directive: string, condition: readonly Token[]): boolean {
    if (directive === 'else') return true;
    if (directive.endsWith('def')) return this.isDefined(condition[0]?.image) !== directive.endsWith('ndef');

    const decided: Token[] = [];
    for (let index = 0; index < condition.length; index++) {
      const token = condition[index];
      if (token.image !== 'defined' && token.image !== '__has_include') {
        decided.push(token);
        continue;
      }
      const list = splitArguments(condition, index + 1);
      const operand = list?.parts[0] ?? condition.slice(index + 1, index + 2);
      const isTrue = token.image === 'defined' ? this.isDefined(operand[0]?.image) : this.canInclude(operand);
      decided.push(retype(token, NumberLiteral, isTrue ? '1' : '0'));
      index = list ? list.end - 1 : index + 1;
    }
    const expression = this.parseExpression(this.macros.expand(decided));
    return expression !== undefined && Boolean(evaluate(expression, () => 0n));
  }

  private isDefined(name: string): boolean {
    return this.macros.has(name) || name === '__has_include';
  }

  private canInclude(operand: readonly Token[]): boolean {
    return this.find(operand) !== undefined || /^<(?:Foundation|objc)\//.test(spell(operand));
  }

  /** The nearest of the headers whose paths end most like the operand. Frameworks flatten their folders. */
  private find(operand: readonly Token[]): SourceFile | undefined {
    if (operand.length === 0) return undefined;
    const tokens = operand[0].tokenType === Identifier ? this.macros.expand(operand) : operand;
    const wanted = segmentsOf(spell(tokens).slice(1, -1)).reverse();
    const from = segmentsOf(operand[0].location.file.path);
    const ranked = this.headers.map((header) => {
      const path = segmentsOf(header.path);
      return { header, likeness: sharedLength(wanted, path.toReversed()), nearness: sharedLength(from, path) };
    });
    return ranked
      .filter(({ likeness }) => likeness > 0)
      .sort((a, b) => b.likeness - a.likeness || b.nearness - a.nearness)[0]?.header;
  }

  private pragma(text: string): void {
    const edge = /assume_nonnull (begin|end)/.exec(text)?.[1];
    if (edge) this.assumesNonnull = edge === 'begin';
  }

  /** Folds each attribute into one token, and drops what says nothing about types. */
  private emit(tokens: readonly Token[]): void {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const isAttribute = token.image === '__attribute__' || token.image === '__attribute';
      if (!isAttribute && token.image !== '_Pragma' && !isIgnoredAnnotation(token.image)) {
        this.output.push({ ...classify(token), assumesNonnull: this.assumesNonnull });
        continue;
      }
      const list = splitArguments(tokens, index + 1);
      if (!list) continue;
      index = list.end - 1;
      if (token.image === '_Pragma') this.pragma(spell(list.parts[0]));
      if (!isAttribute) continue;
      const attributes = attributesIn(list.parts[0]).map((attribute) => ({ ...attribute, location: token.location }));
      this.output.push({ ...retype(token, Attributes), attributes, assumesNonnull: this.assumesNonnull });
    }
  }
}
