import { mapType, type NominalType, type Type } from './types';
import {
  conformanceId,
  type ConformanceUnit,
  type FunctionUnit,
  type GlobalUnit,
  type Module,
  type TypeUnit,
  type Unit,
} from './units';

/** Code as it was lowered; under `-O`, as it is inlined; and under `-O`, as it is emitted. */
export const STAGES = ['lowered', 'optimized', 'finished'] as const;

export type Stage = (typeof STAGES)[number];

/** Units that are read on demand. */
export interface UnitSource {
  unit(id: string, stage?: Stage): Unit | undefined;
}

export interface FoundConformance {
  readonly unit: ConformanceUnit;
  /** The type that declares it: the conforming type, or a superclass. */
  readonly owner: NominalType;
}

/** A module together with the library behind it. */
export class Program {
  private readonly units = new Map<string, Unit | undefined>();

  constructor(
    readonly module: Module,
    readonly library: UnitSource,
  ) {
    for (const unit of module.units) this.add(unit);
  }

  /** Adds a unit, or replaces the one with its id. */
  add(unit: Unit): void {
    this.units.set(unit.id, unit);
  }

  find(id: string): Unit | undefined {
    if (!this.units.has(id)) this.units.set(id, this.library.unit(id));
    return this.units.get(id);
  }

  unit(id: string): Unit {
    const unit = this.find(id);
    if (!unit) throw new Error(`no code was generated for ${id}`);
    return unit;
  }

  function(id: string): FunctionUnit {
    return this.unit(id) as FunctionUnit;
  }

  global(id: string): GlobalUnit {
    return this.unit(id) as GlobalUnit;
  }

  type(id: string): TypeUnit {
    return this.unit(id) as TypeUnit;
  }

  /** Replaces type parameters, and the associated types of what thereby becomes nominal. */
  substitution(names: readonly string[], types: readonly Type[]): (type: Type) => Type {
    const rewrite = (part: Type): Type => {
      if (part.kind === 'parameter') return types[names.indexOf(part.name)] ?? part;
      if (part.kind !== 'member') return part;
      const found = this.conformance(part.base, part.protocol);
      return found ? this.inContextOf(found.owner, found.unit.associatedTypes[part.name]) : part;
    };
    return (type) => mapType(type, rewrite);
  }

  /** A type that is written in terms of a nominal's parameters, as it is for one instance of that nominal. */
  inContextOf(owner: NominalType, type: Type): Type {
    return this.substitution(this.type(owner.id).typeParameters, owner.arguments)(type);
  }

  superclassOf(type: NominalType): NominalType | undefined {
    const superclass = type.layout === 'class' ? this.type(type.id).superclass : undefined;
    return superclass && (this.inContextOf(type, superclass) as NominalType);
  }

  /** A class and its superclasses, nearest first. */
  lineageOf(id: string): TypeUnit[] {
    const lineage = [this.type(id)];
    for (const { superclass } of lineage) if (superclass?.kind === 'nominal') lineage.push(this.type(superclass.id));
    return lineage;
  }

  conformance(type: Type, protocol: string): FoundConformance | undefined {
    for (let owner = type.kind === 'nominal' ? type : undefined; owner; owner = this.superclassOf(owner)) {
      const unit = this.find(conformanceId(owner.id, protocol));
      if (unit?.kind === 'conformance') return { unit, owner };
    }
    return undefined;
  }
}
