// The files that are being written, and the one namespace that their top-level names share.

import type { Linked } from '../../ir';
import { isTypeUnit, type FunctionUnit, type TypeUnit, type Unit } from '../../ir/units';
import { labelledName, Members, wishOf } from './members';
import { freeName, identifierFor, RESERVED_NAMES } from './spelling';
import { Marks } from './text';

export class OutputFile {
  readonly marks = new Marks();
  /** By the name that this file uses: the name that the runtime exports. */
  readonly runtimeValues = new Map<string, string>();
  readonly runtimeTypes = new Map<string, string>();
  /** From the library's file. True for what is only a type. */
  readonly imports = new Map<string, boolean>();
  /** The declarations of the descriptors of generic and structural types, by the type's key. */
  readonly constants = new Map<string, { readonly name: string; readonly text: string }>();
}

export class Output {
  readonly members: Members;
  readonly main = new OutputFile();
  readonly library: OutputFile;
  /** The types that something mentions. Iterating sees those that are added meanwhile. */
  readonly types = new Set<TypeUnit>();

  private readonly names = new Map<string, string>();
  private readonly topLevel = new Set<string>();
  /** Top-level names are also given out late, and must not be hidden by a local that is already written. */
  private readonly locals = new Set<string>();
  private readonly requirementKeys = new Map<string, Set<string>>();

  constructor(
    readonly linked: Linked,
    isOneFile: boolean,
  ) {
    this.members = new Members(linked);
    this.library = isOneFile ? this.main : new OutputFile();
    const { units, entry } = linked.program.module;
    const functions = units
      .flatMap(({ id }) => linked.functions.get(id)?.unit ?? [])
      .filter((unit) => !this.members.placementOf(unit) && !unit.isSynthesized);
    for (const unit of units) if (isTypeUnit(unit) || unit.kind === 'protocol') this.nameOf(unit);
    for (const unit of functions.toSorted(
      (a, b) => Number(!a.isPublic || a.id === entry) - Number(!b.isPublic || b.id === entry),
    )) {
      const wish = this.wishFor(unit);
      this.claim(
        unit.id,
        functions.some((other) => other !== unit && other.name === unit.name && other.owner === unit.owner)
          ? labelledName(unit, wish)
          : wish,
      );
    }
    for (const unit of units) if (linked.globals.has(unit.id)) this.nameOf(unit);
  }

  isUsers(unit: Unit): boolean {
    return unit.module === this.linked.program.module.name;
  }

  fileOf(unit: Unit): OutputFile {
    return this.isUsers(unit) ? this.main : this.library;
  }

  claim(key: string, wish: string): string {
    let name = this.names.get(key);
    if (!name) {
      name = freeName(wish, RESERVED_NAMES, (candidate) => this.topLevel.has(candidate) || this.locals.has(candidate));
      this.names.set(key, name);
      this.topLevel.add(name);
    }
    return name;
  }

  /** Keeps a global of JavaScript's from being hidden. False if one of Swift's names already hides it. */
  claimGlobal(name: string): boolean {
    const key = `global ${name}`;
    const isFree = this.names.has(key) || !(this.topLevel.has(name) || this.locals.has(name));
    return isFree && this.claim(key, name) === name;
  }

  /** A name for a local, which is neither a top-level one nor `isTaken`. */
  localName(wish: string, isTaken: (name: string) => boolean): string {
    const name = freeName(
      identifierFor(wish),
      RESERVED_NAMES,
      (candidate) => this.topLevel.has(candidate) || isTaken(candidate),
    );
    this.locals.add(name);
    return name;
  }

  private wishFor(unit: Unit): string {
    const own = unit.kind === 'function' ? wishOf(unit) : identifierFor(unit.name);
    return 'owner' in unit && unit.owner ? `${identifierFor(this.linked.program.unit(unit.owner).name)}_${own}` : own;
  }

  nameOf(unit: Unit): string {
    const known = this.names.get(unit.id);
    if (known) return known;
    const wish = this.wishFor(unit);
    return this.claim(unit.id, unit.kind === 'function' && this.topLevel.has(wish) ? labelledName(unit, wish) : wish);
  }

  descriptorNameOf(unit: TypeUnit): string {
    return this.claim(`descriptor ${unit.id}`, `${identifierFor(unit.name)}Type`);
  }

  /** The name of a requirement in witness tables, where associated types stand under their own names. */
  requirementKeyOf(requirement: FunctionUnit): string {
    const id = `requirement ${requirement.id}`;
    if (!this.names.has(id)) {
      const owner = requirement.owner!;
      const taken = this.requirementKeys.get(owner) ?? new Set(this.linked.protocols.get(owner)?.associatedTypes);
      const key = freeName(labelledName(requirement, wishOf(requirement)), new Set(['__proto__', 'new']), (candidate) =>
        taken.has(candidate),
      );
      this.requirementKeys.set(owner, taken.add(key));
      this.names.set(id, key);
    }
    return this.names.get(id)!;
  }
}
