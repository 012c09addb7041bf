// How a value of a Swift type is shown to Objective-C, and read back.

import {
  containsType,
  describeType,
  isVoid,
  libraryNameOf,
  wrappedTypeOf,
  type FunctionType,
  type Module,
  type Nominal,
  type NominalType,
  type Type,
} from '../../checker';
import {
  allOrObstacle,
  bridgeOf,
  hasClassPrefix,
  isObstacle,
  objectiveCTypeOf,
  sdkTypeNamed,
  typeObstacle,
  writtenPartsOf,
  type ObjCType,
  type Obstacle,
  type WrittenType,
} from '../../bridging';
import type { TypeNames } from './naming';
import { isPlainEnum, refusalOf } from './wrappable';

/** Each function takes a postfix expression, and gives an expression. */
export interface Conversion {
  /** The type in the wrapper's signature. */
  readonly type: string;
  /** `number` and `enum` cannot be nil, nor can `value`, a C struct. */
  readonly form: 'object' | 'optional' | 'closure' | 'number' | 'enum' | 'value' | 'void';
  readonly outward: (value: string) => string;
  readonly inward: (value: string) => string;
  /** The types whose wrappers it uses. */
  readonly wrappers: readonly Nominal[];
  /** For `enum`: the type of its raw values. */
  readonly rawType?: string;
}

export interface Converter {
  readonly module: Module;
  readonly names: TypeNames;
}

const unchanged = (value: string): string => value;

export function isIdentity({ outward, inward }: Conversion): boolean {
  return outward === unchanged && inward === unchanged;
}

export function conversionOf(
  type: Type,
  written: WrittenType | undefined,
  converter: Converter,
): Conversion | Obstacle {
  if (isVoid(type)) return { type: 'Void', form: 'void', outward: unchanged, inward: unchanged, wrappers: [] };
  if (containsType(type, ({ kind }) => kind === 'parameter' || kind === 'member')) {
    return typeObstacle(type, 'depends on the type that adopts the protocol', 'write this member in the type itself');
  }
  if (containsType(type, isInDoubt)) {
    return typeObstacle(
      type,
      'is not, or not wholly, a type that we can see',
      'annotate it, or write this member by hand',
    );
  }
  if (type.kind === 'function') return closureConversionOf(type, written, converter);
  const parts = writtenPartsOf(written);
  const wrapped = wrappedTypeOf(type);
  if (wrapped) {
    const inner = conversionOf(wrapped, parts[0], converter);
    return isObstacle(inner) ? inner : optionalConversionOf(type, inner);
  }
  const native = objectiveCTypeOf(type, written);
  if (!isObstacle(native)) return identityOf(type, native);
  if (type.kind !== 'nominal') return native;
  if (!refusalOf(type.declaration, converter.module)) return wrapperConversionOf(type.declaration, converter);
  return collectionConversionOf(type, parts, converter) ?? native;
}

/** An unseen type might be Swift's alone, and then Apple's compiler would refuse the wrapper. */
function isInDoubt(type: Type): boolean {
  if (type.kind !== 'unknown') return false;
  const { name = '' } = type;
  const isClassName = hasClassPrefix(name) && !name.includes('.');
  return !(isClassName || sdkTypeNamed(name) || /^Unsafe(Mutable)?(Raw)?Pointer$/.test(name));
}

function identityOf(type: Type, native: ObjCType): Conversion {
  const same = { outward: unchanged, inward: unchanged, wrappers: [] };
  const name = native.kind === 'scalar' && native.name === 'NSTimeInterval' ? 'TimeInterval' : describeType(type);
  if (native.kind === 'enum') return { ...same, type: name, form: 'enum', rawType: describeType(native.raw.swift) };
  // The SDK's enums are scalars to the header, but do not bridge to NSNumber.
  const isNumber = native.kind === 'scalar' && type.kind === 'nominal' && bridgeOf(type.declaration) !== undefined;
  return { ...same, type: name, form: isNumber ? 'number' : 'nullability' in native ? 'object' : 'value' };
}

function wrapperConversionOf(nominal: Nominal, { names }: Converter): Conversion {
  const type = names.of(nominal).swift;
  return {
    type,
    form: isPlainEnum(nominal) ? 'enum' : 'object',
    rawType: 'Int',
    outward: (value) => `${type}(wrapping: ${value})`,
    inward: (value) => `${value}.wrapped`,
    wrappers: [nominal],
  };
}

function mapped(convert: (value: string) => string, method: string): (value: string) => string {
  return convert === unchanged ? unchanged : (value) => `${value}.${method} { ${convert('$0')} }`;
}

/** The conversion for an optional, given that of what it holds. A number that does not fit exactly reads as nil. */
export function optionalConversionOf(type: Type, inner: Conversion): Conversion | Obstacle {
  const { form, wrappers } = inner;
  const number = { type: 'NSNumber?', form: 'optional', wrappers } as const;
  if (form === 'number')
    return { ...number, outward: (value) => `${value} as NSNumber?`, inward: (value) => `${value} as? ${inner.type}` };
  if (form === 'enum') {
    const made = `${inner.type}(rawValue: $0)`;
    return {
      ...number,
      outward: (value) => `${value}.map { ${inner.outward('$0')}.rawValue as NSNumber }`,
      inward: (value) =>
        `(${value} as? ${inner.rawType}).flatMap { ${isIdentity(inner) ? made : inner.inward(`${made}?`)} }`,
    };
  }
  if (form === 'optional') return typeObstacle(type, 'is a nested optional', "drop one '?'");
  if (form !== 'object' && form !== 'closure') return typeObstacle(type, 'has no form that can be nil', "drop the '?'");
  const isPostfix = inner.inward('') === '.wrapped';
  return {
    type: form === 'closure' || inner.type.startsWith('any ') ? `(${inner.type})?` : `${inner.type}?`,
    form: 'optional',
    outward: mapped(inner.outward, 'map'),
    inward: isPostfix ? (value) => inner.inward(`${value}?`) : mapped(inner.inward, 'map'),
    wrappers,
  };
}

/** A value that is not optional, where the optional's Objective-C form is wanted. */
export function nullableValueOf(value: string, { form, outward }: Conversion): string {
  return outward(value) + (form === 'enum' ? '.rawValue as NSNumber' : form === 'number' ? ' as NSNumber' : '');
}

/** In a collection, an enum is its raw value. */
function elementConversionOf(element: Conversion): Conversion | undefined {
  if (element.form === 'object' || element.form === 'number') return element;
  if (element.form !== 'enum' || isIdentity(element)) return undefined;
  return {
    ...element,
    type: 'Int',
    outward: (value) => `${element.outward(value)}.rawValue`,
    inward: (value) => element.inward(`${element.type}(checking: ${value})`),
  };
}

function collectionConversionOf(
  type: NominalType,
  parts: readonly (WrittenType | undefined)[],
  converter: Converter,
): Conversion | Obstacle | undefined {
  const name = libraryNameOf(type);
  if (name !== 'Array' && name !== 'Set' && name !== 'Dictionary') return undefined;
  const conversions = allOrObstacle(
    type.arguments.map((argument, index) => conversionOf(argument, parts[index], converter)),
  );
  if (isObstacle(conversions)) return conversions;
  const element = elementConversionOf(conversions.at(-1)!);
  if (!element) return undefined;
  const through = (method: string): Pick<Conversion, 'form' | 'wrappers' | 'outward' | 'inward'> => ({
    form: 'object',
    wrappers: element.wrappers,
    outward: mapped(element.outward, method),
    inward: mapped(element.inward, method),
  });
  if (name === 'Array') return { ...through('map'), type: `[${element.type}]` };
  if (name === 'Set') {
    const array = through('map');
    return {
      ...array,
      type: `Set<${element.type}>`,
      outward: (value) => `Set(${array.outward(value)})`,
      inward: (value) => `Set(${array.inward(value)})`,
    };
  }
  const key = elementConversionOf(conversions[0]);
  if (!key) return typeObstacle(type, 'has keys that Objective-C cannot express', 'key it by strings or numbers');
  const dictionary = { ...through('mapValues'), type: `[${key.type}: ${element.type}]` };
  if (isIdentity(key)) return dictionary;
  const rekeyed =
    (direction: 'inward' | 'outward') =>
    (value: string): string =>
      `Dictionary(uniqueKeysWithValues: ${value}.map { (${key[direction]('$0.key')}, ${element[direction]('$0.value')}) })`;
  const wrappers = [...key.wrappers, ...element.wrappers];
  return { ...dictionary, wrappers, outward: rekeyed('outward'), inward: rekeyed('inward') };
}

/** A closure type's `@Sendable` and `@MainActor`, each with its space. */
export function attributesOf(written: WrittenType | undefined): string {
  return (written?.attributes ?? []).map((name) => `@${name} `).join('');
}

function closureConversionOf(
  type: FunctionType,
  written: WrittenType | undefined,
  converter: Converter,
): Conversion | Obstacle {
  if (type.thrown || type.isAsync || type.parameters.some(({ isInout, isVariadic }) => isInout || isVariadic)) {
    return objectiveCTypeOf(type) as Obstacle;
  }
  const parts = writtenPartsOf(written);
  const types = [...type.parameters.map((parameter) => parameter.type), type.result];
  const all = allOrObstacle(types.map((part, index) => conversionOf(part, parts[index], converter)));
  if (isObstacle(all)) return all;
  if (all.some(({ form }) => form === 'closure') || all.slice(0, -1).some(({ form }) => form === 'void')) {
    return typeObstacle(type, 'takes or returns a closure, or takes a Void', 'simplify its signature');
  }
  const [parameters, result] = [all.slice(0, -1), all.at(-1)!];
  // Arguments travel against the closure's own direction.
  const adapter =
    (direction: 'inward' | 'outward') =>
    (closure: string): string => {
      const names = parameters.map((_, index) => (parameters.length === 1 ? 'argument' : `argument${index + 1}`));
      const passed = parameters.map((parameter, index) =>
        parameter[direction === 'inward' ? 'outward' : 'inward'](names[index]),
      );
      // A property's closure is read now, and not when the adapter is called.
      const [capture, callee] = /^[\w`]+$/.test(closure) ? ['', closure] : [`[body = ${closure}] `, 'body'];
      const head = `${capture}${names.join(', ')}`.trim();
      return `{ ${head && `${head} in `}${result[direction](`${callee}(${passed.join(', ')})`)} }`;
    };
  const isSame = all.every(isIdentity);
  return {
    type: `${attributesOf(written)}(${parameters.map((parameter) => parameter.type).join(', ')}) -> ${result.type}`,
    form: 'closure',
    outward: isSame ? unchanged : adapter('outward'),
    inward: isSame ? unchanged : adapter('inward'),
    wrappers: all.flatMap(({ wrappers }) => wrappers),
  };
}

/** A throwing method's result must have a nil to spare, so a number goes in an `NSNumber`. */
export function throwingResultOf(type: Type, result: Conversion): Conversion | Obstacle {
  if (result.form === 'void' || result.form === 'object') return result;
  if (result.form !== 'number' && result.form !== 'enum') {
    return typeObstacle(type, 'leaves no nil to tell that the method threw', 'return a value that is not optional');
  }
  const suffix = result.form === 'enum' ? '.rawValue' : '';
  return {
    ...result,
    type: 'NSNumber',
    form: 'object',
    outward: (value) => `${result.outward(value)}${suffix} as NSNumber`,
  };
}
