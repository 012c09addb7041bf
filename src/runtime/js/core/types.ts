// Type descriptors are interned: two types are the same exactly when their descriptors are identical.

export type Type = NominalType | TupleType | FunctionType | Metatype | ExistentialType;

/** A stored property, an element of a tuple, or a part of an enum case's payload. */
export interface Field {
  readonly label?: string;
  /** The JavaScript property that holds it. */
  readonly key: string | number;
  readonly type: Type;
  /** The property holds a `Weak`, or null. */
  readonly isWeak?: boolean;
}

export interface Case {
  readonly name: string;
  readonly payload: readonly Field[];
}

/** A struct, enum or class. The functions take its generic arguments, and are lazy because types form circles. */
export interface Definition {
  readonly kind: 'struct' | 'enum' | 'class';
  readonly module: string;
  /** With the names of the enclosing types: `Outer.Inner`. */
  readonly name: string;
  /** For a type nested in a generic one: how many of the arguments belong to each part of `name`. */
  readonly arities?: readonly number[];
  /** Its values have a `$type`, and so need no box in an existential. */
  readonly isSelfDescribing?: boolean;
  readonly implementation?: () => unknown;
  readonly superclass?: (...types: Type[]) => Type;
  /** Without the inherited ones. */
  readonly fields?: (...types: Type[]) => readonly Field[];
  readonly cases?: (...types: Type[]) => readonly Case[];
}

/** Makes the table of a conformance from the conforming type and its generic arguments, if the conditions hold. */
export type WitnessFactory = (...types: Type[]) => object | undefined;

export interface Declaration extends Definition {
  readonly conformances: Map<Protocol, WitnessFactory>;
  readonly instances: Instances;
}

export interface Protocol<Table = unknown> {
  /** Never set: it only tells TypeScript what the witness tables hold. */
  readonly table?: Table;
  readonly id: number;
  readonly module: string;
  readonly name: string;
  /** Only classes can conform, so a cast to it may bridge. */
  readonly isClassBound: boolean;
}

interface Descriptor<Kind extends string> {
  readonly kind: Kind;
  readonly id: number;
  /** The witness tables found so far, by the protocol's id; null where the type does not conform. */
  readonly tables: (object | null | undefined)[];
}

export interface NominalType extends Descriptor<'nominal'> {
  readonly declaration: Declaration;
  /** Those of the enclosing types come first. */
  readonly arguments: readonly Type[];
}

export interface TupleType extends Descriptor<'tuple'> {
  readonly elements: readonly Type[];
  readonly labels: readonly (string | undefined)[];
}

export interface FunctionTraits {
  readonly throws?: boolean;
  readonly isAsync?: boolean;
  /** The positions of the `inout` parameters. */
  readonly inouts?: readonly number[];
}

export interface FunctionType extends Descriptor<'function'>, FunctionTraits {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** The type of `T.self`, whose value is the descriptor of `T`. */
export interface Metatype extends Descriptor<'metatype'> {
  readonly instance: Type;
}

export interface ExistentialBounds {
  readonly isAnyObject?: boolean;
  readonly superclass?: Type;
}

export interface ExistentialType extends Descriptor<'existential'>, ExistentialBounds {
  /** Marker protocols are left out. */
  readonly protocols: readonly Protocol[];
}

/** A trie over generic arguments, which finds an instance without building a key. */
interface Instances {
  type?: NominalType;
  next?: Map<Type, Instances>;
}

let typeCount = 0;
let protocolCount = 0;
const structuralTypes = /* @__PURE__ */ new Map<string, Type>();

export function defineGeneric(definition: Definition): Declaration {
  return { ...definition, conformances: new Map(), instances: {} };
}

export function defineType(definition: Definition): NominalType {
  return instantiate(defineGeneric(definition));
}

export function defineProtocol<Table>(module: string, name: string, isClassBound = false): Protocol<Table> {
  return { id: protocolCount++, module, name, isClassBound };
}

export function instantiate(declaration: Declaration, ...types: Type[]): NominalType {
  let node = declaration.instances;
  for (const type of types) {
    node.next ??= new Map();
    let next = node.next.get(type);
    if (!next) node.next.set(type, (next = {}));
    node = next;
  }
  return (node.type ??= { kind: 'nominal', id: typeCount++, tables: [], declaration, arguments: types });
}

function intern<Interned extends Type>(key: string, parts: Omit<Interned, 'id' | 'tables'>): Interned {
  let type = structuralTypes.get(key);
  if (!type) structuralTypes.set(key, (type = { ...parts, id: typeCount++, tables: [] } as unknown as Type));
  return type as Interned;
}

const idsOf = (parts: readonly { id: number }[]): string => parts.map((part) => part.id).join();

export function tupleType(elements: readonly Type[], labels: readonly (string | undefined)[] = []): TupleType {
  const padded = elements.map((_, index) => labels[index]);
  return intern<TupleType>(`(${idsOf(elements)})${padded.join()}`, { kind: 'tuple', elements, labels: padded });
}

export function functionType(parameters: readonly Type[], result: Type, traits: FunctionTraits = {}): FunctionType {
  const key = `${idsOf(parameters)}>${result.id} ${!!traits.throws} ${!!traits.isAsync} ${traits.inouts ?? ''}`;
  return intern<FunctionType>(key, { kind: 'function', parameters, result, ...traits });
}

export function metatype(instance: Type): Metatype {
  return intern<Metatype>(`.${instance.id}`, { kind: 'metatype', instance });
}

export function existentialType(protocols: readonly Protocol[], bounds: ExistentialBounds = {}): ExistentialType {
  const ids = idsOf([...protocols].sort((a, b) => a.id - b.id));
  const key = `&${ids} ${!!bounds.isAnyObject} ${bounds.superclass?.id}`;
  return intern<ExistentialType>(key, { kind: 'existential', protocols, ...bounds });
}

/** `Array` for any `[T]`; undefined for a type that is not of the modules `Swift` and `Foundation`. */
export function libraryNameOf(type: Type): string | undefined {
  if (type.kind !== 'nominal') return undefined;
  const { module, name } = type.declaration;
  return module === 'Swift' || module === 'Foundation' ? name : undefined;
}

export function superclassOf(type: Type): NominalType | undefined {
  if (type.kind !== 'nominal') return undefined;
  return type.declaration.superclass?.(...type.arguments) as NominalType | undefined;
}

/** Every class is a subclass of itself. */
export function isSubclass(type: Type, ancestor: Type): boolean {
  for (let current: Type | undefined = type; current; current = superclassOf(current)) {
    if (current === ancestor) return true;
  }
  return false;
}

/** A generic argument of `declaration`, which is the declaration of `type` or of one of its superclasses. */
export function genericArgument(type: Type, declaration: Declaration, index: number): Type {
  let current = type as NominalType;
  while (current.declaration !== declaration) current = superclassOf(current) as NominalType;
  return current.arguments[index];
}

/** The JavaScript class behind a Swift class. */
export function classOf<Class>(type: Type): Class {
  return (type as NominalType).declaration.implementation?.() as Class;
}

/** An instance of a Swift class that no initializer has run on yet. */
export function allocate<Instance>(type: Type): Instance {
  return new (classOf<new (type: Type) => Instance>(type))(type);
}
