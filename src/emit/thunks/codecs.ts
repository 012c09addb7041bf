// How each type travels: its C type, and the code that puts it into a message and takes it out, on either side.

import type { BlockType, ObjCType, ObjectType, ScalarType } from '../../bridging';
import { containsType, libraryNameOf, wrappedTypeOf, type Type } from '../../checker';
import { spellOperand } from './swift-types';

export interface Codec {
  readonly cType: string;
  readonly slotCount: number;
  /** A C statement and a C expression, where `call` points to the crossing. */
  putInC(value: string): string;
  takeInC(): string;
  /** A Swift statement and a Swift expression. `place` names the value for a message about nil. */
  putInSwift(value: string): string;
  takeInSwift(place: string): string;
}

/** The functions that stand for one type of block. */
export interface BlockThunks {
  /** In C: what a block made from a closure runs. */
  closureThunk(type: BlockType): string;
  /** In Swift: takes a block and returns an optional closure. */
  blockTaker(type: BlockType): string;
}

export const STRUCTS: Readonly<Record<string, { name: string; cType: string; slotCount: number } | undefined>> = {
  NSRange: { name: 'range', cType: 'SwiftBridgeRange', slotCount: 2 },
  CGPoint: { name: 'pair', cType: 'SwiftBridgePair', slotCount: 2 },
  CGSize: { name: 'pair', cType: 'SwiftBridgePair', slotCount: 2 },
  CGRect: { name: 'rect', cType: 'SwiftBridgeRect', slotCount: 4 },
};

/** Any other scalar is an enum or an option set, and travels as its raw value. */
const NUMBERS = /^(U?Int\d*|Float|Double|CGFloat|(Unicode\.)?Scalar)$/;

const PLAIN_ELEMENTS: readonly (string | undefined)[] = ['Int', 'Double', 'String'];

export const payloadOf = (type: Type): Type => wrappedTypeOf(type) ?? type;

/** Library types whose values have no native counterpart. */
const SCRIPT_ONLY_TYPES = /^(Unmanaged|Dispatch\w+|URLRequest|(HTTP)?URLResponse)$/;

/** What keeps a value of the type from crossing, as the subject of "… is not supported". */
export function obstacleToCrossing(type: ObjCType): string | undefined {
  const name = libraryNameOf(payloadOf(type.swift));
  if (containsType(type.swift, ({ kind }) => kind === 'unknown')) return 'a type that only an Apple framework declares';
  if (type.kind === 'pointer' && name !== 'NSZone') return 'a pointer';
  if (type.kind === 'struct' && !STRUCTS[name ?? '']) return `the struct '${type.name}'`;
  if (name && SCRIPT_ONLY_TYPES.test(name)) return `'${name}'`;
  if (type.kind !== 'block') return undefined;
  if (type.isFunctionPointer) return 'a C function pointer';
  return [type.result, ...type.parameters].map(obstacleToCrossing).find(Boolean);
}

function inC(name: string, cType: string): Pick<Codec, 'cType' | 'slotCount' | 'putInC' | 'takeInC'> {
  return {
    cType,
    slotCount: 1,
    putInC: (value) => `swiftbridge_put_${name}(call, ${value});`,
    takeInC: () => `swiftbridge_take_${name}(call)`,
  };
}

function scalarCodec({ primitive, swift }: ScalarType): Codec {
  if (primitive === 'bool') {
    const isObjCBool = libraryNameOf(swift) === 'ObjCBool';
    return {
      ...inC('int', 'BOOL'),
      takeInC: () => 'swiftbridge_take_int(call) != 0',
      putInSwift: (value) => `_Native.putBool(${value}${isObjCBool ? '.boolValue' : ''})`,
      takeInSwift: () => (isObjCBool ? 'ObjCBool(_Native.takeBool())' : '_Native.takeBool()'),
    };
  }
  const isReal = primitive === 'float' || primitive === 'double';
  const cType = isReal ? primitive : `${primitive}_t`;
  const plain = inC(isReal ? 'double' : 'int', cType);
  const taken = `_Native.take${isReal ? 'Real' : primitive.startsWith('u') ? 'Unsigned' : 'Signed'}()`;
  const type = spellOperand(swift);
  const isRaw = !NUMBERS.test(libraryNameOf(swift) ?? '');
  return {
    ...plain,
    putInC: (value) => plain.putInC(primitive === 'uint64' ? `(int64_t)${value}` : value),
    takeInC: () => (primitive === 'int64' || primitive === 'double' ? '' : `(${cType})`) + plain.takeInC(),
    putInSwift: (value) => `_Native.put${isReal ? 'Real' : 'Integer'}(${value}${isRaw ? '.rawValue' : ''})`,
    takeInSwift: () => (isRaw ? `_Native.enumeration(${type}.self, ${taken})` : `(${taken} as ${type})`),
  };
}

/** @param taken A Swift expression of the optional type. */
function required({ swift }: ObjCType, taken: string): Codec['takeInSwift'] {
  return (place) => (wrappedTypeOf(swift) ? taken : `_Native.nonNil(${taken}, ${JSON.stringify(place)})`);
}

/** Foundation's value classes exist on both sides, and their instances are copied. */
export function isCopiedClass(type: Type): boolean {
  return type.kind !== 'nominal'
    ? type.kind !== 'existential' || !type.superclass
    : type.declaration.file.module.isLibrary;
}

/** A copy would lose the changes that either side makes, so these stay one object. */
export const isSharedCollection = (type: Type): boolean => libraryNameOf(type)?.startsWith('NSMutable') === true;

function objectCodec(type: ObjectType): Codec {
  const payload = payloadOf(type.swift);
  const isOptional = payload !== type.swift;
  const name = libraryNameOf(payload);
  const self = `${spellOperand(payload)}.self`;
  const object = {
    ...inC('object', 'id'),
    putInSwift: (value: string) => `_Native.put${isOptional ? 'Optional' : 'Any'}(${value})`,
  };

  if (name === 'String') {
    const putInSwift = (value: string): string => `_Native.putString(${value})`;
    return {
      ...inC('string', 'id'),
      putInSwift,
      takeInSwift: () => (isOptional ? '_Native.takeString()' : '(_Native.takeString() ?? "")'),
    };
  }
  if (payload.kind === 'nominal' && name === 'Array' && PLAIN_ELEMENTS.includes(libraryNameOf(payload.arguments[0]))) {
    const taken = `_Native.takePlainArray(${self})`;
    return {
      ...object,
      putInSwift: (value) => `_Native.putPlainArray(${value})`,
      takeInSwift: () => (isOptional ? taken : `(${taken} ?? [])`),
    };
  }
  if (name === 'AnyHashable') return { ...object, takeInSwift: required(type, '_Native.takeAnyHashable()') };
  switch (type.crossing) {
    case 'any':
      return { ...object, takeInSwift: () => `_Native.take${isOptional ? 'Optional' : ''}Any()` };
    case 'bridged':
      return { ...object, takeInSwift: () => `_Native.take${isOptional ? 'Optional' : 'Bridged'}(${self})` };
    case 'error':
      return {
        ...object,
        putInSwift: (value) => `_Native.putError(${value})`,
        takeInSwift: required(type, '_Native.takeError()'),
      };
    case 'reference': {
      const put = isSharedCollection(payload) ? 'Shared' : isCopiedClass(payload) ? 'Object' : 'Reference';
      return {
        ...object,
        putInC: inC(put === 'Object' ? 'object' : 'reference', 'id').putInC,
        putInSwift: (value) => `_Native.put${put}(${value})`,
        takeInSwift: required(type, `_Native.takeReference(${self})`),
      };
    }
  }
}

/** For a type with no `obstacleToCrossing`, other than `void` and the error pointer. */
export function codecOf(type: ObjCType, blocks: BlockThunks): Codec {
  const payload = payloadOf(type.swift);
  switch (type.kind) {
    case 'scalar':
      return scalarCodec(type);
    case 'enum':
      return scalarCodec({ ...type.raw, swift: payload });
    case 'struct': {
      const swiftName = libraryNameOf(payload) as string;
      const { name, cType, slotCount } = STRUCTS[swiftName]!;
      return {
        ...inC(name, cType),
        slotCount,
        putInSwift: (value) => `_Native.put${swiftName}(${value})`,
        takeInSwift: () => `_Native.take${swiftName}()`,
      };
    }
    case 'object':
      return objectCodec(type);
    case 'class':
      return {
        ...inC('class', 'Class'),
        putInSwift: (value) => `_Native.putClass(${value})`,
        takeInSwift: required(type, `_Native.takeClass(${spellOperand(payload)}.self)`),
      };
    case 'selector':
      return {
        ...inC('selector', 'SEL'),
        putInSwift: (value) => `_Native.putSelector(${value})`,
        takeInSwift: required(type, '_Native.takeSelector()'),
      };
    case 'block':
      return {
        ...inC('block', 'void *'),
        takeInC: () => `swiftbridge_take_block(call, (SwiftBridgeFunction)${blocks.closureThunk(type)})`,
        putInSwift: (value) => `_Native.putClosure(${value}, ${spellOperand(payload)}.self)`,
        takeInSwift: (place) => required(type, `${blocks.blockTaker(type)}(escapes: ${!type.isNoEscape})`)(place),
      };
    case 'pointer':
      // A zone, which nothing has used for a long time.
      return {
        cType: 'void *',
        slotCount: 0,
        putInC: (value) => `(void)${value};`,
        takeInC: () => 'NULL',
        putInSwift: () => '',
        takeInSwift: () => (payload === type.swift ? 'Foundation.NSZone()' : 'nil'),
      };
    default:
      throw new Error(`a value of the kind '${type.kind}' has no codec`);
  }
}
