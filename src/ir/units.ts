import type { Block, Expression, SourcePoint, Variable } from './nodes';
import type { Layout, Type } from './types';

/** What the linker keeps or drops as a whole. Units refer to each other by `id`. */
export type Unit = FunctionUnit | GlobalUnit | TypeUnit | ProtocolUnit | ConformanceUnit;

export interface Module {
  readonly name: string;
  readonly units: readonly Unit[];
  /** The function that runs the top-level code or `@main`. */
  readonly entry?: string;
}

interface Declared<Kind extends string> {
  readonly kind: Kind;
  readonly id: string;
  readonly module: string;
  /** As in Swift, without labels. A type's includes those of the enclosing types. */
  readonly name: string;
  readonly isPublic?: boolean;
  readonly documentation?: string;
  readonly at?: SourcePoint;
}

export interface Parameter extends Variable {
  readonly label?: string;
  /** Where the default value is a constant, which TypeScript can then supply too. */
  readonly defaultValue?: Expression;
}

export interface FunctionUnit extends Declared<'function'> {
  /** The type or protocol that it is a member of. */
  readonly owner?: string;
  /**
   * What the first parameter is, where it stands for `self`.
   * - `value`: an object, a value that is only read, or a struct that changes in place.
   * - `cell`: any other value that may change.
   * - `metatype`: the class that a static member or an initializer is used on.
   */
  readonly receiver?: 'value' | 'cell' | 'metatype';
  readonly accessor?: { readonly kind: 'get' | 'set' | 'take'; readonly storage: string };
  /** Those of the owner come first. A class's member finds these through its receiver. */
  readonly typeParameters: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  readonly isAsync?: boolean;
  /** Absent for a requirement of the protocol `owner`. */
  readonly body?: Block;
  /** For a member of a class that may override or be overridden: the first declaration in that line. */
  readonly slot?: string;
  /** Always inlined. */
  readonly isTransparent?: boolean;
  /** It stands for no declaration, and is emitted only where something calls it. */
  readonly isSynthesized?: boolean;
}

export interface GlobalUnit extends Declared<'global'> {
  readonly owner?: string;
  readonly type: Type;
  readonly isMutable: boolean;
  /** Computes the value on first use. Absent for a script's variable, which the top-level code assigns. */
  readonly initializer?: Block;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly isMutable?: boolean;
  /** Accessors of the same name stand in front of it. */
  readonly isBacking?: boolean;
  /** What reflection calls it. Absent for one that reflection does not show. */
  readonly label?: string;
  readonly documentation?: string;
}

export interface Case {
  readonly name: string;
  readonly payload: readonly { readonly label?: string; readonly type: Type }[];
  readonly documentation?: string;
}

export interface TypeUnit extends Declared<'struct' | 'enum' | 'class'> {
  readonly layout: Layout;
  readonly typeParameters: readonly string[];
  /** How many of the type parameters each part of the name declares. */
  readonly arities: readonly number[];
  /** The TypeScript type of a struct that is a bare JavaScript value. */
  readonly primitive?: string;
  readonly superclass?: Type;
  readonly fields: readonly Field[];
  readonly cases: readonly Case[];
  /** The class's own function for each slot. */
  readonly overrides: Readonly<Record<string, string>>;
}

export interface ProtocolUnit extends Declared<'protocol'> {
  readonly isClassBound: boolean;
}

export interface ConformanceUnit extends Declared<'conformance'> {
  readonly type: string;
  readonly protocol: string;
  readonly conditions: readonly Condition[];
  readonly associatedTypes: Readonly<Record<string, Type>>;
  /** By requirement. A witness's type parameters are `Self`, the type's own, then the requirement's own. */
  readonly witnesses: Readonly<Record<string, string>>;
}

export type Condition =
  | { readonly kind: 'conformance'; readonly subject: Type; readonly protocol: string }
  | { readonly kind: 'sameType' | 'superclass'; readonly subject: Type; readonly other: Type };

export const conformanceId = (type: string, protocol: string): string => `${type}: ${protocol}`;

export function codeOf(unit: Unit): Block | undefined {
  return unit.kind === 'function' ? unit.body : unit.kind === 'global' ? unit.initializer : undefined;
}

export function mapCode<Kind extends Unit>(
  unit: Kind,
  map: (code: Block, parameters: readonly Variable[]) => Block,
): Kind {
  if (unit.kind === 'function' && unit.body) return { ...unit, body: map(unit.body, unit.parameters) };
  return unit.kind === 'global' && unit.initializer ? { ...unit, initializer: map(unit.initializer, []) } : unit;
}

export const isTypeUnit = (unit: Unit): unit is TypeUnit =>
  unit.kind === 'struct' || unit.kind === 'enum' || unit.kind === 'class';
