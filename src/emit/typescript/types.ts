// Types as TypeScript sees them, and as descriptors at run time.

import {
  contentOf,
  hasLayout,
  isConcrete,
  isNever,
  isVoid,
  typeKey,
  type NominalType,
  type Type,
} from '../../ir/types';
import type { TypeUnit } from '../../ir/units';
import type { Scope } from './scope';
import { angled, bound, Precedence, quoted, typeOnly, type Code } from './text';

const UNKNOWN = 'unknown';

/** Prints the type parameters of another declaration. Its associated types are then `unknown`. */
type Arguments = ReadonlyMap<string, string>;

function isCompound(text: string): boolean {
  let depth = 0;
  for (const token of text.match(/=>|[<>()[\]|]/g) ?? []) {
    if (token === '=>' || token === '|') {
      if (depth === 0) return true;
    } else depth += '<(['.includes(token) ? 1 : -1;
  }
  return false;
}

const grouped = (text: string): string => (isCompound(text) ? `(${text})` : text);

function printPrimitive(scope: Scope, unit: TypeUnit, types: readonly string[]): string {
  if (unit.primitive === 'number | bigint') return scope.runtimeType('Int');
  return unit.primitive!.replace(/[A-Z]\w*(?=(\[?))/g, (name, bracket) => {
    const argument = types[unit.typeParameters.indexOf(name)];
    return argument === undefined ? scope.runtimeType(name) : bracket ? grouped(argument) : argument;
  });
}

function printNominal(scope: Scope, type: NominalType, types: readonly string[]): string {
  if (isNever(type)) return 'never';
  if (type.layout === 'optional') {
    const [wrapped] = types;
    if (wrapped === UNKNOWN || (wrapped.endsWith(' | null') && !wrapped.startsWith('('))) return wrapped;
    return `${wrapped.startsWith('(') ? grouped(wrapped) : wrapped} | null`;
  }
  const unit = scope.program.type(type.id);
  return unit.primitive ? printPrimitive(scope, unit, types) : scope.reference(unit, true) + angled(types);
}

export function printType(scope: Scope, type: Type, given?: Arguments): string {
  const print = (part: Type): string => printType(scope, part, given);
  switch (type.kind) {
    case 'nominal':
      return printNominal(scope, type, type.arguments.map(print));
    case 'tuple':
      return isVoid(type) ? 'void' : `[${type.elements.map(print).join(', ')}]`;
    case 'function': {
      const parameters = type.parameters.map(
        (part, index) => `${type.parameters.length > 1 ? `$${index}` : 'value'}: ${print(part)}`,
      );
      return `(${parameters.join(', ')}) => ${printResult(print(type.result), type.isAsync)}`;
    }
    case 'metatype':
      return scope.runtimeType('Type');
    case 'existential':
      return scope.runtimeType('Existential');
    case 'parameter':
    case 'member':
      return (given ? given.get(typeKey(type)) : scope.typeName(type)) ?? UNKNOWN;
    case 'opened':
      return type.superclass ? print(type.superclass) : UNKNOWN;
    case 'cell':
      return `${scope.runtimeType('Cell')}<${print(type.value)}>`;
    case 'weak':
      return `${scope.runtimeType('Weak')}<${print(hasLayout(type.value, 'optional') ? contentOf(type.value) : type.value)}> | null`;
  }
}

export const printResult = (result: string, isAsync: boolean | undefined): string =>
  isAsync ? `Promise<${result}>` : result;

/** The type that TypeScript gives to a field or a payload of `owner`. */
export function printMemberType(scope: Scope, owner: Type, declared: Type): string {
  const { id, arguments: types } = owner as NominalType;
  const { typeParameters } = scope.program.type(id);
  return printType(
    scope,
    declared,
    new Map(typeParameters.map((name, index) => [name, printType(scope, types[index])])),
  );
}

/** An operator after it could be read as a part of the type, so it counts as binding loosely. */
export function asserted(code: Code, ...types: string[]): Code {
  return {
    text: bound(code, Precedence.shift) + typeOnly(` as ${types.join(' as ')}`),
    precedence: Precedence.conditional,
  };
}

/** Swift knows the two types to be the same, through a constraint that TypeScript cannot express. */
export function converted(code: Code, from: string, to: string): Code {
  if (from === to || from === 'never' || to === UNKNOWN) return code;
  return from === UNKNOWN ? asserted(code, to) : asserted(code, UNKNOWN, to);
}

function buildDescriptor(scope: Scope, type: Type): string {
  const list = (types: readonly Type[]): string => types.map((part) => printDescriptor(scope, part)).join(', ');
  const options = (entries: readonly (string | false | undefined)[]): string =>
    entries.some((entry) => entry) ? `, { ${entries.filter((entry) => entry).join(', ')} }` : '';
  switch (type.kind) {
    case 'nominal':
      return `${scope.runtime('instantiate')}(${scope.declaration(scope.program.type(type.id))}, ${list(type.arguments)})`;
    case 'tuple': {
      const labels = type.labels?.map((label) => (label ? quoted(label) : 'undefined'));
      return `${scope.runtime('tupleType')}([${list(type.elements)}]${labels ? `, [${labels.join(', ')}]` : ''})`;
    }
    case 'function': {
      const inouts = type.parameters.flatMap(({ kind }, index) => (kind === 'cell' ? [index] : []));
      const traits = options([
        type.throws && 'throws: true',
        type.isAsync && 'isAsync: true',
        inouts.length > 0 && `inouts: [${inouts.join(', ')}]`,
      ]);
      return `${scope.runtime('functionType')}([${list(type.parameters)}], ${list([type.result])}${traits})`;
    }
    case 'metatype':
      return `${scope.runtime('metatype')}(${list([type.instance])})`;
    case 'existential': {
      const protocols = type.protocols.map((id) => scope.reference(scope.program.unit(id)));
      const bounds = options([
        type.isAnyObject && 'isAnyObject: true',
        type.superclass && `superclass: ${list([type.superclass])}`,
      ]);
      return `${scope.runtime('existentialType')}([${protocols.join(', ')}]${bounds})`;
    }
    case 'member':
      return `${scope.runtime('associatedType')}(${list([type.base])}, ${scope.reference(scope.program.unit(type.protocol))}, ${quoted(type.name)})`;
    case 'parameter':
      return scope.typeName(type)!;
    case 'opened':
      return scope.variable(type.variable);
    default:
      return list([type.value]);
  }
}

function wishForDescriptor(type: Type): string {
  const words =
    typeKey(type)
      .replace(/^\(\)$/, 'Void')
      .replace(/^\(/, 'Tuple(')
      .replace(/\w+\.|@[^<>,)]*/g, '')
      .match(/[A-Za-z]\w*/g) ?? [];
  return `${words
    .slice(0, 4)
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('')}Type`;
}

/** The descriptor of a type that does not depend on the function is looked up once, when the file loads. */
export function printDescriptor(scope: Scope, type: Type): string {
  if (type.kind === 'nominal' && type.arguments.length === 0) return scope.declaration(scope.program.type(type.id));
  if (type.kind === 'cell' || type.kind === 'weak' || !isConcrete(type)) return buildDescriptor(scope, type);
  const key = typeKey(type);
  const { constants } = scope.file;
  if (!constants.has(key)) {
    const text = buildDescriptor(scope, type);
    constants.set(key, { name: scope.output.claim(`constant ${key}`, wishForDescriptor(type)), text });
  }
  return constants.get(key)!.name;
}

/** Its values carry a `$type`, and so need no box in an existential. */
export const isSelfDescribing = (unit: TypeUnit): boolean =>
  unit.kind === 'class' || (unit.kind === 'struct' && !unit.primitive && unit.typeParameters.length === 0);
