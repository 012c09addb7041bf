// Finds the units that a module reaches, and the type descriptors that each function really needs to be given.

import type { Block, Call, Node } from './nodes';
import { Optimizer, type OptimizerOptions } from './optimizer';
import type { Program } from './program';
import { walk } from './traverse';
import { hasLayout, partsOf, type Type } from './types';
import {
  conformanceId,
  isTypeUnit,
  type ConformanceUnit,
  type FunctionUnit,
  type GlobalUnit,
  type TypeUnit,
  type Unit,
} from './units';

export interface LinkOptions extends OptimizerOptions {
  /** Keeps every declaration of the module, and not only what its entry reaches. */
  readonly keepsAll: boolean;
}

export interface LinkedFunction {
  readonly unit: FunctionUnit;
  /** The type parameters whose descriptors its code uses. */
  readonly needs: Set<string>;
  /** It is used otherwise than as an entry of a witness table. */
  isCalled: boolean;
}

interface CallSite {
  readonly caller: LinkedFunction | undefined;
  readonly types: readonly Type[];
}

/** The types whose descriptors a node evaluates, apart from those that it passes to a callee. */
export function descriptorsOf(node: Node): readonly Type[] {
  if (node.kind === 'descriptor' || node.kind === 'intrinsic' || node.kind === 'apply') return node.types ?? [];
  if (node.kind !== 'operation' || node.operator !== 'erase') return [];
  const { type } = node.operands[0];
  return type.kind === 'existential' || hasLayout(type, 'class') ? [] : [type];
}

/**
 * A conformance is kept when both its type's descriptor and its protocol are reached, and then only with the witnesses
 * that something calls. An override is kept when its class's descriptor is reached and something calls its slot.
 */
export class Linked {
  readonly functions = new Map<string, LinkedFunction>();
  readonly globals = new Map<string, GlobalUnit>();
  readonly descriptors = new Map<string, TypeUnit>();
  /** With the requirements and the associated types that are used. */
  readonly protocols = new Map<string, { readonly requirements: Set<string>; readonly associatedTypes: Set<string> }>();
  readonly conformances: ConformanceUnit[] = [];

  private readonly optimizer: Optimizer;
  private readonly slots = new Set<string>();
  private readonly sites = new Map<LinkedFunction, CallSite[]>();
  private readonly pending: (() => void)[] = [];

  constructor(
    readonly program: Program,
    readonly options: LinkOptions,
  ) {
    this.optimizer = new Optimizer(program, options);
    const { units, entry } = program.module;
    if (entry) this.useFunction(entry, true);
    if (options.keepsAll) for (const unit of units) this.keep(unit);
    // Iterating sees what is added meanwhile.
    for (const work of this.pending) work();
  }

  /** How many of a function's first type parameters it finds through its receiver, or through its witness table. */
  impliedCountOf(unit: FunctionUnit): number {
    if (!unit.body) return 1;
    const owner = unit.owner && unit.receiver ? this.program.unit(unit.owner) : undefined;
    return owner?.kind === 'class' ? owner.typeParameters.length : 0;
  }

  /** The positions of the type parameters whose descriptors a caller passes. */
  passedParametersOf(unit: FunctionUnit): number[] {
    const needs = unit.slot || !unit.body ? undefined : this.functions.get(unit.id)!.needs;
    const implied = this.impliedCountOf(unit);
    return unit.typeParameters.flatMap((name, index) =>
      index >= implied && (!needs || needs.has(name)) ? [index] : [],
    );
  }

  private keep(unit: Unit): void {
    if (unit.kind === 'global') this.useGlobal(unit.id);
    else if (unit.kind === 'protocol') this.useProtocol(unit.id);
    else if (isTypeUnit(unit) && (unit.isPublic || unit.kind === 'class')) this.useDeclaration(unit.id);
    else if (unit.kind === 'function' && unit.body && (!unit.isSynthesized || unit.isPublic)) {
      this.useFunction(unit.id, true);
      if (unit.slot) this.useSlot(unit.slot);
    }
  }

  private useFunction(id: string, isCalled: boolean): LinkedFunction {
    let linked = this.functions.get(id);
    if (!linked) {
      const added = (linked = {
        unit: this.optimizer.finished<FunctionUnit>(id),
        needs: new Set(),
        isCalled,
      });
      this.functions.set(id, added);
      this.sites.set(added, []);
      this.pending.push(() => {
        const { body, receiver, owner } = added.unit;
        if (receiver === 'metatype') this.useDeclaration(owner!);
        this.scan(body!, added);
      });
    }
    linked.isCalled ||= isCalled;
    return linked;
  }

  private useGlobal(id: string): void {
    if (this.globals.has(id)) return;
    const unit = this.optimizer.finished<GlobalUnit>(id);
    this.globals.set(id, unit);
    this.pending.push(() => this.scan(unit.initializer ?? [], undefined));
  }

  private scan(code: Block, within: LinkedFunction | undefined): void {
    walk(code, (node) => {
      if (node.kind === 'call') this.useCall(node, within);
      else if (node.kind === 'global') this.useGlobal(node.id);
      else for (const type of descriptorsOf(node)) this.useDescriptor(type, within);
    });
  }

  private useCall({ callee: id, types }: Call, caller: LinkedFunction | undefined): void {
    // The stage that is emitted is the one that has to be decoded anyway.
    const unit =
      this.functions.get(id)?.unit ??
      (this.optimizer.stored(id, 'finished') as FunctionUnit | undefined) ??
      this.program.function(id);
    if (!unit.body) {
      for (const type of types) this.useDescriptor(type, caller);
      return this.useProtocol(unit.owner!, 'requirements', id);
    }
    const callee = this.useFunction(id, true);
    if (unit.slot) this.useSlot(unit.slot);
    else this.sites.get(callee)!.push({ caller, types });
    for (const index of this.passedParametersOf(unit)) this.useDescriptor(types[index], caller);
  }

  private useDescriptor(type: Type, within: LinkedFunction | undefined): void {
    if (type.kind === 'parameter') return within && this.need(within, type.name);
    if (type.kind === 'opened') return;
    if (type.kind === 'nominal') this.useDeclaration(type.id);
    else if (type.kind === 'member') this.useProtocol(type.protocol, 'associatedTypes', type.name);
    else if (type.kind === 'existential') for (const protocol of type.protocols) this.useProtocol(protocol);
    for (const part of partsOf(type)) this.useDescriptor(part, within);
  }

  private need(linked: LinkedFunction, name: string): void {
    const index = linked.unit.typeParameters.indexOf(name);
    if (index === -1 || linked.needs.has(name)) return;
    linked.needs.add(name);
    if (index < this.impliedCountOf(linked.unit)) return this.useDeclaration(linked.unit.owner!);
    for (const { caller, types } of this.sites.get(linked)!)
      this.pending.push(() => this.useDescriptor(types[index], caller));
  }

  private useDeclaration(id: string): void {
    if (this.descriptors.has(id)) return;
    const unit = this.program.type(id);
    this.descriptors.set(id, unit);
    for (const protocol of [...this.protocols.keys()]) this.useConformance(id, protocol);
    this.pending.push(() => {
      const reflected = [...unit.fields.filter(({ label }) => label), ...unit.cases.flatMap(({ payload }) => payload)];
      for (const { type } of reflected) this.useDescriptor(type, undefined);
      if (unit.superclass) this.useDescriptor(unit.superclass, undefined);
      for (const [slot, override] of Object.entries(unit.overrides))
        if (this.slots.has(slot)) this.useIfPresent(override, true);
    });
  }

  private useIfPresent(id: string | undefined, isCalled: boolean): void {
    if (id) this.useFunction(id, isCalled);
  }

  private useSlot(slot: string): void {
    if (this.slots.has(slot)) return;
    this.slots.add(slot);
    this.pending.push(() => this.descriptors.forEach(({ overrides }) => this.useIfPresent(overrides[slot], true)));
  }

  private useProtocol(id: string, part?: 'requirements' | 'associatedTypes', member = ''): void {
    let uses = this.protocols.get(id);
    if (!uses) {
      this.protocols.set(id, (uses = { requirements: new Set(), associatedTypes: new Set() }));
      for (const type of [...this.descriptors.keys()]) this.useConformance(type, id);
    }
    if (!part || uses[part].has(member)) return;
    uses[part].add(member);
    this.pending.push(() => {
      for (const conformance of this.conformances)
        if (conformance.protocol === id) this.useEntry(conformance, part, member);
    });
  }

  private useEntry(conformance: ConformanceUnit, part: 'requirements' | 'associatedTypes', member: string): void {
    if (part === 'requirements') this.useIfPresent(conformance.witnesses[member], false);
    else if (conformance.associatedTypes[member]) this.useDescriptor(conformance.associatedTypes[member], undefined);
  }

  private useConformance(type: string, protocol: string): void {
    const conformance = this.program.find(conformanceId(type, protocol));
    if (conformance?.kind !== 'conformance') return;
    this.conformances.push(conformance);
    this.pending.push(() => {
      for (const condition of conformance.conditions) {
        this.useDescriptor(condition.subject, undefined);
        if (condition.kind === 'conformance') this.useProtocol(condition.protocol);
        else this.useDescriptor(condition.other, undefined);
      }
      const uses = this.protocols.get(protocol)!;
      for (const part of ['requirements', 'associatedTypes'] as const)
        for (const member of uses[part]) this.useEntry(conformance, part, member);
    });
  }
}
