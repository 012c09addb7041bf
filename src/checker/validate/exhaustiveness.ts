import { LIMITS } from '../../source/limits';
import { conformsTo } from '../conformance/conforms';
import { isSubclass } from '../declarations/inheritance';
import { casesOf } from '../declarations/members';
import { signatureOf } from '../declarations/signatures';
import type { EnumCase } from '../model/declarations';
import { append } from '../model/query';
import type { Environment, Type } from '../model/types';
import { reportError } from '../findings';
import type { Pattern, Switch } from '../typed';
import { nodesOf } from '../typed/nodes';
import { walk } from '../typed/walk';
import { libraryNameOf, substitutionOf, wrappedTypeOf } from '../types/build';
import { substitute } from '../types/reduce';
import { sameType } from '../types/structure';
import type { Code } from './code';

// The algorithm is Maranget's, from "Warnings for pattern matching".

type Tag = EnumCase | 'tuple' | 'some' | 'none' | boolean;

/** A pattern reduced to its structure. `undefined` matches everything. */
type Shape = { readonly tag: Tag; readonly parts: readonly Shape[] } | undefined;

/** One way to make a value of a type. */
interface Constructor {
  readonly tag: Tag;
  readonly parts: readonly Type[];
}

/** The shape of a pattern that matches only some values, in a way that no other pattern can complete. */
const PARTIAL = Symbol('partial');

export function checkExhaustiveness({ body }: Code): void {
  for (const statement of nodesOf(body).statements) {
    if (statement.kind !== 'switch' || !isDecidable(statement)) continue;
    const rows = statement.cases
      .flatMap((clause) => clause.items)
      .map(({ pattern, where }) => (where ? PARTIAL : shapeOf(pattern, body.environment)))
      .flatMap((shape) => (shape === PARTIAL ? [] : [[shape]]));
    const missing = new Search().findUnmatched(rows, [statement.subject.type]);
    if (!missing) continue;
    const advice = missing[0] ? `add 'case ${describeShape(missing[0])}'` : "add a 'default'";
    const keyword = { start: statement.span.start, end: statement.subject.span.end };
    reportError(body.file, keyword, 'not-exhaustive', `this 'switch' does not cover every value; ${advice}`);
  }
}

function isDecidable({ subject, cases, ...rest }: Switch): boolean {
  let isKnown = subject.type.kind !== 'unknown';
  walk([{ ...rest, subject, cases: cases.map((clause) => ({ ...clause, body: [] })) }], {
    expression: () => false,
    pattern: (pattern) =>
      (isKnown &&=
        pattern.kind !== 'invalid' &&
        pattern.type.kind !== 'unknown' &&
        (pattern.kind !== 'cast' || pattern.target.kind !== 'unknown')),
  });
  return isKnown;
}

function shapeOf(pattern: Pattern, environment: Environment): Shape | typeof PARTIAL {
  const compose = (tag: Tag, patterns: readonly Pattern[]): Shape | typeof PARTIAL => {
    const parts = patterns.map((part) => shapeOf(part, environment));
    return parts.every((part) => part !== PARTIAL) ? { tag, parts } : PARTIAL;
  };
  switch (pattern.kind) {
    case 'wildcard':
    case 'bind':
      return undefined;
    case 'tuple':
      return compose('tuple', pattern.elements);
    case 'case':
      return compose(pattern.declaration, pattern.payload);
    case 'some':
      return compose('some', [pattern.wrapped]);
    case 'none':
      return compose('none', []);
    case 'constant':
      return pattern.value.kind === 'boolean' ? compose(pattern.value.value, []) : PARTIAL;
    case 'cast': {
      const inner = shapeOf(pattern.pattern, environment);
      if (sameType(pattern.type, pattern.target)) return inner;
      if (inner !== undefined) return PARTIAL;
      if (alwaysCasts(pattern.type, pattern.target, environment)) return undefined;
      const wrapped = wrappedTypeOf(pattern.type);
      return wrapped && sameType(wrapped, pattern.target) ? { tag: 'some', parts: [undefined] } : PARTIAL;
    }
    default:
      return PARTIAL;
  }
}

function alwaysCasts(source: Type, target: Type, environment: Environment): boolean {
  if (target.kind === 'existential') {
    return target.protocols.every((protocol) => conformsTo(source, protocol, environment) !== 'no');
  }
  if (libraryNameOf(target) === 'NSError') return true;
  return source.kind === 'nominal' && target.kind === 'nominal' && isSubclass(source.declaration, target.declaration);
}

/** Absent for a type with too many values to list. */
function constructorsOf(type: Type): Constructor[] | undefined {
  if (type.kind === 'tuple') return [{ tag: 'tuple', parts: type.elements.map((element) => element.type) }];
  if (libraryNameOf(type) === 'Bool') return [true, false].map((tag) => ({ tag, parts: [] }));
  const wrapped = wrappedTypeOf(type);
  if (wrapped) {
    return [
      { tag: 'some', parts: [wrapped] },
      { tag: 'none', parts: [] },
    ];
  }
  if (type.kind !== 'nominal' || type.declaration.kind !== 'enum') return undefined;
  const substitution = substitutionOf(type);
  const isAvailable = ({ attributes }: EnumCase): boolean =>
    !attributes.some(({ name, argumentText }) => name === 'available' && argumentText?.includes('unavailable'));
  return casesOf(type.declaration)
    .filter(isAvailable)
    .map((tag) => ({
      tag,
      parts: signatureOf(tag).parameters.map((parameter) => substitute(parameter.type, substitution)),
    }));
}

export function isUninhabited(type: Type): boolean {
  if (type.kind === 'tuple') return type.elements.some((element) => isUninhabited(element.type));
  return type.kind === 'nominal' && type.declaration.kind === 'enum' && casesOf(type.declaration).length === 0;
}

class Search {
  private steps = 0;

  /** Values of the `types` that no row matches. Past the limit of work, the rows are taken to match all. */
  findUnmatched(rows: readonly (readonly Shape[])[], types: readonly Type[]): Shape[] | undefined {
    if (rows.some((row) => row.every((shape) => shape === undefined)) || types.some(isUninhabited)) return undefined;
    if (types.length === 0) return [];
    if (++this.steps > LIMITS.exhaustivenessSteps) return undefined;
    const [first, ...others] = types;
    const byTag = new Map<Tag | undefined, (readonly Shape[])[]>();
    for (const row of rows) append(byTag, row[0]?.tag, row);
    const open = byTag.get(undefined) ?? [];
    const constructors = open.length < rows.length ? constructorsOf(first) : undefined;
    if (!constructors) {
      const rest = open.map((row) => row.slice(1));
      const missing = this.findUnmatched(rest, others);
      return missing && [undefined, ...missing];
    }
    for (const { tag, parts } of constructors) {
      const specialized = [...(byTag.get(tag) ?? []), ...open].map(([shape, ...tail]) => [
        ...parts.map((_, index) => shape?.parts[index]),
        ...tail,
      ]);
      const missing = this.findUnmatched(specialized, [...parts, ...others]);
      if (missing) return [{ tag, parts: missing.slice(0, parts.length) }, ...missing.slice(parts.length)];
    }
    return undefined;
  }
}

function describeShape(shape: Shape): string {
  if (!shape) return '_';
  const { tag, parts } = shape;
  const list = parts.length > 0 ? `(${parts.map(describeShape).join(', ')})` : '';
  if (typeof tag === 'boolean') return String(tag);
  return tag === 'tuple' ? list : `.${typeof tag === 'string' ? tag : tag.name}${list}`;
}
