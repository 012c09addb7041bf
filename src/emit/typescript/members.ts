// Which functions become members of a class or of an enum's object, and under what names.

import type { Linked } from '../../ir';
import { containsType, partsOf, typeKey, type Type } from '../../ir/types';
import { isTypeUnit, type FunctionUnit, type TypeUnit } from '../../ir/units';
import {
  capitalized,
  freeName,
  identifierFor,
  RESERVED_MEMBERS,
  RESERVED_STATIC_MEMBERS,
  withLabels,
} from './spelling';

export interface Placement {
  readonly owner: TypeUnit;
  readonly isStatic: boolean;
  readonly form: 'method' | 'get' | 'set';
}

/** The associated types in a function's signature. TypeScript has none, so each becomes a type parameter. */
export function associatedTypesOf({ parameters, result }: FunctionUnit): Type[] {
  const found = new Map<string, Type>();
  const visit = (type: Type): void =>
    type.kind === 'member' ? void found.set(typeKey(type), type) : partsOf(type).forEach(visit);
  for (const { type } of parameters) visit(type);
  visit(result);
  return [...found.values()];
}

/** A `where` clause has fixed a type parameter of the owner. */
export function hasConstrainedReceiver(unit: FunctionUnit): boolean {
  return partsOf(unit.parameters[0].type).some((part, index) => typeKey(part) !== unit.typeParameters[index]);
}

export const labelledName = (unit: FunctionUnit, name: string): string =>
  withLabels(
    name,
    unit.parameters.map(({ label }) => label),
  );

/** The name that a function asks for, apart from its owner's. */
export function wishOf(unit: FunctionUnit): string {
  const name = identifierFor(unit.name);
  return !unit.accessor || unit.accessor.kind === 'get' ? name : `${unit.accessor.kind}${capitalized(name)}`;
}

interface Namespace {
  readonly names: Map<string, string>;
  readonly taken: Set<string>;
}

export class Members {
  private readonly placements = new Map<string, Placement>();
  private readonly byOwner = new Map<string, FunctionUnit[]>();
  private readonly namespaces = new Map<string, Namespace>();

  constructor(private readonly linked: Linked) {
    const { program } = linked;
    const inSourceOrder = program.module.units.flatMap(({ id }) => linked.functions.get(id) ?? []);
    for (const { unit, isCalled } of new Set([...inSourceOrder, ...linked.functions.values()])) {
      const placement = isCalled ? this.place(unit) : undefined;
      if (!placement) continue;
      this.placements.set(unit.id, placement);
      this.byOwner.set(placement.owner.id, [...this.functionsOf(placement.owner.id), unit]);
    }
  }

  placementOf(unit: FunctionUnit): Placement | undefined {
    return this.placements.get(unit.id);
  }

  functionsOf(owner: string): readonly FunctionUnit[] {
    return this.byOwner.get(owner) ?? [];
  }

  private place(unit: FunctionUnit): Placement | undefined {
    const { program } = this.linked;
    const owner = unit.owner ? program.unit(unit.owner) : undefined;
    if (!owner || !isTypeUnit(owner)) return undefined;
    // The library's functions stay apart from their types, so that a bundler can drop them one by one.
    const isUsers = owner.module === program.module.name;
    if (!isUsers && (owner.kind !== 'class' || unit.module === program.module.name)) return undefined;
    const isStatic = owner.kind === 'enum' || unit.receiver !== 'value';
    return { owner, isStatic, form: this.formOf(unit, isStatic) };
  }

  private formOf(unit: FunctionUnit, isStatic: boolean): Placement['form'] {
    const kind = unit.accessor?.kind;
    if (!kind || kind === 'take' || unit.isAsync || (isStatic && (unit.receiver || unit.typeParameters.length > 0)))
      return 'method';
    const count = (isStatic ? 0 : 1) + (kind === 'set' ? 1 : 0);
    const isPlain =
      unit.name !== 'subscript' &&
      unit.parameters.length === count &&
      this.linked.passedParametersOf(unit).length === 0;
    const hasPlainTypes = ![unit.result, ...unit.parameters.map(({ type }) => type)].some((type) =>
      containsType(type, (part) => part.kind === 'member'),
    );
    // A JavaScript getter that is overridden alone would hide the setter beside it.
    if (!isPlain || !hasPlainTypes || (kind === 'set' && unit.slot)) return 'method';
    return isStatic || !hasConstrainedReceiver(unit) ? kind : 'method';
  }

  private keyOf(unit: FunctionUnit): string {
    return this.placementOf(unit)!.form === 'method' ? (unit.slot ?? unit.id) : unit.accessor!.storage;
  }

  /** Holds what the superclasses have named too. */
  private namespaceOf(owner: TypeUnit, isStatic: boolean): Namespace {
    const id = `${isStatic} ${owner.id}`;
    const known = this.namespaces.get(id);
    if (known) return known;
    const [, superclass] = this.linked.program.lineageOf(owner.id);
    const inherited = superclass && this.namespaceOf(superclass, isStatic);
    const namespace: Namespace = { names: new Map(inherited?.names), taken: new Set(inherited?.taken) };
    this.namespaces.set(id, namespace);
    const reserved = isStatic && owner.kind !== 'enum' ? RESERVED_STATIC_MEMBERS : RESERVED_MEMBERS;
    const claim = (key: string, wish: string): void => {
      if (namespace.names.has(key)) return;
      const name = freeName(wish, reserved, (candidate) => namespace.taken.has(candidate));
      namespace.names.set(key, name);
      namespace.taken.add(name);
    };
    if (!isStatic)
      for (const { name, isBacking } of owner.fields)
        claim(`${owner.id} ${name}`, `${isBacking ? '_' : ''}${identifierFor(name)}`);
    else {
      for (const { name } of owner.cases) claim(`${owner.id} ${name}`, identifierFor(name));
      for (const global of this.linked.globals.values())
        if (global.owner === owner.id) claim(global.id, identifierFor(global.name));
    }
    const functions = this.functionsOf(owner.id).filter((unit) => this.placementOf(unit)!.isStatic === isStatic);
    const counts = new Map<string, number>();
    for (const unit of functions) counts.set(wishOf(unit), (counts.get(wishOf(unit)) ?? 0) + 1);
    const rank = (unit: FunctionUnit): number =>
      this.placementOf(unit)!.form !== 'method' ? 0 : unit.isPublic ? 1 : 2;
    for (const unit of functions.toSorted((a, b) => rank(a) - rank(b))) {
      const wish = wishOf(unit);
      if (rank(unit) === 0) claim(this.keyOf(unit), identifierFor(unit.name));
      else
        claim(this.keyOf(unit), counts.get(wish)! > 1 || namespace.taken.has(wish) ? labelledName(unit, wish) : wish);
    }
    return namespace;
  }

  functionName(unit: FunctionUnit): string {
    const { owner, isStatic } = this.placementOf(unit)!;
    return this.namespaceOf(owner, isStatic).names.get(this.keyOf(unit))!;
  }

  fieldName(owner: TypeUnit, name: string): string {
    return this.namespaceOf(owner, false).names.get(`${owner.id} ${name}`)!;
  }

  caseName(owner: TypeUnit, name: string): string {
    return this.namespaceOf(owner, true).names.get(`${owner.id} ${name}`)!;
  }

  staticName(owner: TypeUnit, global: string): string {
    return this.namespaceOf(owner, true).names.get(global)!;
  }
}

/** The property of an enum value that holds a part of its payload. */
export function payloadKey(owner: TypeUnit, name: string, index: number): string {
  const { payload } = owner.cases.find((each) => each.name === name)!;
  const { label } = payload[index];
  const isUsable =
    label &&
    label !== 'kind' &&
    !RESERVED_MEMBERS.has(label) &&
    payload.findIndex((part) => part.label === label) === index;
  return isUsable ? identifierFor(label) : `_${index}`;
}

export const hasPayloads = (unit: TypeUnit): boolean => unit.cases.some(({ payload }) => payload.length > 0);
