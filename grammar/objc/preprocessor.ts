// C's preprocessor, over the given headers as one translation unit. An include of any other file is passed over.

import { SourceFile } from '../../src/source/file';
import { LIMITS } from '../../src/source/limits';
import type { LanguageOptions } from '../../src/syntax/options';
import { evaluate } from './constants';
import { HeaderFinder } from './includes';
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
import type { Attribute, Expression, Refuse } from './tree';

/** A chain of `#if`, `#elif` and `#else`. */
interface Conditional {
  isActive: boolean;
  /** No later branch may be taken. */
  isDecided: boolean;
}

/** A header that is being read. */
interface Inclusion {
  readonly file: SourceFile;
  /** An `#include` outside every condition led to it, so C would read it again each time. */
  readonly isUnguarded: boolean;
  /** It says `#pragma once`. */
  isOnce?: boolean;
}

const PRELUDE_PATH = '';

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
  private readonly macros: MacroTable;
  private readonly finder: HeaderFinder;
  private readonly open: Inclusion[] = [];
  private readonly included = new Set<SourceFile>();
  private assumesNonnull = false;

  constructor(
    headers: readonly SourceFile[],
    options: LanguageOptions,
    private readonly parseExpression: (tokens: Token[]) => Expression | undefined,
    private readonly refuse: Refuse,
  ) {
    this.macros = new MacroTable(refuse);
    this.finder = new HeaderFinder(headers);
    for (const file of [new SourceFile(PRELUDE_PATH, preludeFor(options)), ...headers]) this.include(file);
  }

  /** The headers' own object-like macros, each with what it expands to. */
  objectMacros(): { macro: Macro; tokens: Token[] }[] {
    return [...this.macros.values()]
      .filter((macro) => !macro.parameters && macro.name.location.file.path !== PRELUDE_PATH)
      .map((macro) => ({ macro, tokens: this.macros.valueOfConstant(macro).map(classify) }));
  }

  private include(file: SourceFile, isUnguarded = false): void {
    if (this.included.has(file)) return;
    this.included.add(file);
    this.open.push({ file, isUnguarded });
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
    this.open.pop();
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
      if (name === 'import' || name === 'include') this.follow(rest, name === 'include' && !current);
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

  private find(operand: readonly Token[]): SourceFile | undefined {
    if (operand.length === 0) return undefined;
    const tokens = operand[0].tokenType === Identifier ? this.macros.expand(operand) : operand;
    return this.finder.find(spell(tokens).slice(1, -1), operand[0].location.file);
  }

  private follow(operand: readonly Token[], isUnguarded: boolean): void {
    const file = this.find(operand);
    if (!file) return;
    const { location } = operand[0];
    const start = this.open.findIndex((inclusion) => inclusion.file === file);
    const isEndless = isUnguarded && start >= 0 && this.open.slice(start + 1).every((each) => each.isUnguarded);
    // A header may also name itself where it means a system header of that name, which we do not read.
    if (isEndless && operand[0].tokenType === StringLiteral && !this.open.slice(start).some(({ isOnce }) => isOnce))
      this.refuse(location, 'this header includes itself without end; use #import, or an include guard');
    else if (this.open.length < LIMITS.includeDepth || this.included.has(file)) this.include(file, isUnguarded);
    else this.refuse(location, `includes are nested too deeply; the limit is ${LIMITS.includeDepth} levels`);
  }

  private pragma(text: string): void {
    if (text === 'once') this.open[this.open.length - 1].isOnce = true;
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
