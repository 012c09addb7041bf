// What Objective-C sees of a module. The header, the thunks, the rules, `api` and `wrap` all read this one model.

import type { Callable, EnumCase, Extension, Nominal, Storage, Type, Variable } from '../checker';

export type Nullability = 'nonnull' | 'nullable' | 'unspecified';

/** The machine type of a number. `NSInteger` is `int64`. */
export type Primitive = 'bool' | 'float' | 'double' | `${'int' | 'uint'}${8 | 16 | 32 | 64}`;

export type ObjCType =
  | Represented<'void'>
  | ScalarType
  | EnumType
  | StructType
  | PointerType
  | ObjectType
  | ClassType
  | Nullable<'selector'>
  | BlockType
  /** The `NSError **` of a throwing method. */
  | Represented<'errorPointer'>;

interface Represented<Kind extends string> {
  readonly kind: Kind;
  /** The Swift type that it stands for, with its optionality. */
  readonly swift: Type;
}

interface Nullable<Kind extends string> extends Represented<Kind> {
  readonly nullability: Nullability;
}

export interface ScalarType extends Represented<'scalar'> {
  /** `NSInteger`, `uint8_t`, `NSTimeInterval`. */
  readonly name: string;
  readonly primitive: Primitive;
}

/** An `@objc` enum, or an imported `NS_ENUM` or `NS_OPTIONS`. It crosses as its `rawValue`. */
export interface EnumType extends Represented<'enum'> {
  readonly name: string;
  readonly declaration: Nominal;
  readonly raw: ScalarType;
}

/** A C type passed by value, such as `CGRect` or `NSRange`. */
export interface StructType extends Represented<'struct'> {
  readonly name: string;
}

export interface PointerType extends Nullable<'pointer'> {
  readonly pointee: ObjCType;
  readonly isConst: boolean;
}

export interface ObjectType extends Nullable<'object'> {
  /**
   * - `reference`: the object itself.
   * - `bridged`: a copy, through the Swift type's bridge.
   * - `any`: `Any` or `AnyHashable`, which bridges whatever it holds.
   * - `error`: `any Error`, as an `NSError`.
   */
  readonly crossing: 'reference' | 'bridged' | 'any' | 'error';
  /** Absent for `id`. */
  readonly className?: string;
  readonly protocols: readonly string[];
  /** Lightweight generics. */
  readonly arguments: readonly ObjCType[];
  readonly isInstanceType?: boolean;
  /** The name is a typedef of the pointer, such as `dispatch_queue_t`, and takes no `*`. */
  readonly isTypedef?: boolean;
  /** `Unmanaged`. */
  readonly isUnretained?: boolean;
}

/** `Class`. */
export interface ClassType extends Nullable<'class'> {
  readonly className?: string;
  readonly protocols: readonly string[];
}

export interface BlockType extends Nullable<'block'> {
  readonly parameters: readonly ObjCType[];
  readonly result: ObjCType;
  readonly isNoEscape: boolean;
  /** `@convention(c)`: a function pointer. */
  readonly isFunctionPointer: boolean;
}

export interface ObjCParameter {
  /** As in Swift: it may be `_`, or a word that C reserves. */
  readonly name: string;
  readonly type: ObjCType;
  /**
   * - `argument`: the next of the Swift declaration's parameters.
   * - `newValue`: what a setter stores.
   * - `completion`: the block of an `async` method. It takes the result's values, then an error if `takesError`.
   */
  readonly role: 'argument' | 'newValue' | 'error' | 'completion';
  /** The method throws, or meets a requirement that does. */
  readonly takesError?: boolean;
}

/** One selector. */
export interface ObjCMethod {
  readonly kind: 'method';
  readonly role: 'method' | 'initializer' | 'getter' | 'setter';
  /** For a getter or a setter, the property or subscript. */
  readonly declaration: Callable | Storage;
  readonly selector: string;
  readonly isClassMember: boolean;
  /** In the selector's order. */
  readonly parameters: readonly ObjCParameter[];
  /** A throwing method tells of failure by nil, or by `NO` where Swift returns nothing; `swift` is still Swift's result. */
  readonly result: ObjCType;
  readonly isOptional: boolean;
  /** It exists at run time either way. A private member, or a private setter, is not in the header. */
  readonly isInHeader: boolean;
}

export interface ObjCProperty {
  readonly kind: 'property';
  readonly declaration: Variable;
  readonly name: string;
  readonly type: ObjCType;
  readonly ownership?: 'strong' | 'copy' | 'weak' | 'unsafe_unretained';
  readonly getter: ObjCMethod;
  readonly setter?: ObjCMethod;
}

/** A superclass's designated initializer that the class neither inherits nor offers. Calling it is a fault. */
export interface UnavailableInitializer {
  readonly kind: 'unavailableInitializer';
  readonly inherited: ObjCMethod;
}

/** A subscript is its one or two methods. */
export type ObjCMember = ObjCMethod | ObjCProperty | UnavailableInitializer;

interface Container<Kind extends string, Declared> {
  readonly kind: Kind;
  readonly declaration: Declared;
  /** For a category, its class's. */
  readonly name: string;
  readonly protocols: readonly string[];
  readonly members: readonly ObjCMember[];
  readonly isInHeader: boolean;
}

export interface ObjCClass extends Container<'class', Nominal> {
  /** What the runtime calls it: the name in `@objc(Name)`, or else Swift's mangled name, `_TtC3Kit5Photo`. */
  readonly runtimeName: string;
  readonly superclassName: string;
}

export interface ObjCProtocol extends Container<'protocol', Nominal> {
  readonly runtimeName: string;
}

export type ObjCCategory = Container<'category', Extension>;

export type ObjCContainer = ObjCClass | ObjCProtocol | ObjCCategory;

export interface ObjCEnumCase {
  readonly declaration: EnumCase;
  readonly name: string;
  readonly value: bigint;
}

export interface ObjCEnum {
  readonly kind: 'enum';
  readonly declaration: Nominal;
  readonly name: string;
  readonly raw: ScalarType;
  readonly cases: readonly ObjCEnumCase[];
  /** Where it conforms to `Error`: `Module.Type`. */
  readonly errorDomain?: string;
  readonly isInHeader: boolean;
}

/** A global function that `@_cdecl` exports. */
export interface CFunction extends Pick<ObjCMethod, 'parameters' | 'result'> {
  readonly declaration: Callable;
  readonly name: string;
}

/** All that the module's Swift declares, private and nested declarations too; nothing that its headers do. */
export interface ObjectiveCInterface {
  readonly moduleName: string;
  /** A class stands after its superclass. */
  readonly classes: readonly ObjCClass[];
  /** A protocol stands after those that it inherits. */
  readonly protocols: readonly ObjCProtocol[];
  readonly categories: readonly ObjCCategory[];
  readonly enums: readonly ObjCEnum[];
  readonly functions: readonly CFunction[];
}
