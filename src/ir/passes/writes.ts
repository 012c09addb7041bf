// Which variables a piece of code may write to, calls included.

import type { Block, Call, Expression, Node } from '../nodes';
import { walk } from '../traverse';
import { containsType, isAbstract, type Type } from '../types';
import { codeOf, isTypeUnit, type Unit } from '../units';

/** Stands for every path that code elsewhere can reach. */
const ANYTHING = '*';
/** Stands among callees for the witnesses of all the module's types. */
const ANY_TYPE = 'any type';

export const isLocalPath = (path: string): boolean => path.startsWith('%');

interface Summary {
  readonly paths: Set<string>;
  /** Functions, lazy globals, and the types whose witnesses the library may call. */
  readonly callees: Set<string>;
}

export class Writes {
  private readonly units: ReadonlyMap<string, Unit>;
  private readonly summaries = new WeakMap<Node | Unit, Summary>();
  /** The functions that a callee may really stand for: overrides and witnesses. */
  private readonly alternatives = new Map<string, string[]>();
  private readonly closed = new Map<string, ReadonlySet<string>>();

  /** @param isLibrary The library leaves it to its callers to answer for the witnesses that it calls. */
  constructor(units: readonly Unit[], isLibrary: boolean) {
    this.units = new Map(units.map((unit) => [unit.id, unit]));
    const add = (key: string, id: string): void =>
      void (this.alternatives.get(key)?.push(id) ?? this.alternatives.set(key, [id]));
    for (const unit of units) {
      if (isTypeUnit(unit)) for (const [slot, override] of Object.entries(unit.overrides)) add(slot, override);
      if (unit.kind === 'function' && unit.slot) add(unit.id, unit.slot);
      if (unit.kind !== 'conformance' || isLibrary) continue;
      for (const [requirement, witness] of Object.entries(unit.witnesses)) {
        for (const key of this.units.has(unit.protocol) ? [requirement] : [unit.type, ANY_TYPE]) add(key, witness);
      }
    }
  }

  /** @param isReachable Code elsewhere can write to the path: it is no local, or a closure writes to it. */
  reaches(code: readonly Node[], path: string, isReachable: boolean): boolean {
    const overlaps = (written: string): boolean =>
      written === ANYTHING ? isReachable : written.startsWith(path) || path.startsWith(written);
    return code.some((node) => {
      const { paths, callees } = this.summaryOf(node, () => this.summarize(node, new Set()));
      return (
        [...paths].some(overlaps) ||
        (isReachable && [...callees].some((callee) => [...this.pathsOf(callee)].some(overlaps)))
      );
    });
  }

  private summaryOf(key: Node | Unit, compute: () => Summary): Summary {
    if (!this.summaries.has(key)) this.summaries.set(key, compute());
    return this.summaries.get(key)!;
  }

  private pathsOf(callee: string): ReadonlySet<string> {
    const known = this.closed.get(callee);
    if (known) return known;
    const paths = new Set<string>();
    const reached = new Set([callee]);
    for (const id of reached) {
      for (const alternative of this.alternatives.get(id) ?? []) reached.add(alternative);
      const unit = this.units.get(id);
      if (!unit) continue;
      const parameters = new Set(unit.kind === 'function' ? unit.parameters.map((parameter) => parameter.id) : []);
      const summary = this.summaryOf(unit, () => this.summarize(codeOf(unit) ?? [], parameters));
      for (const path of summary.paths) if (!isLocalPath(path)) paths.add(path);
      for (const next of summary.callees) reached.add(next);
    }
    this.closed.set(callee, paths);
    return paths;
  }

  /** @param trusted The function values whose writes are charged to the code that made them. */
  private summarize(code: Node | Block, trusted: Set<number>): Summary {
    const summary: Summary = { paths: new Set(), callees: new Set() };
    const isUnknownFunction = (value: Expression): boolean => {
      if (value.kind === 'block' || (value.kind === 'operation' && value.operator === 'upcast'))
        return isUnknownFunction(value.operands[0]);
      return (
        value.type.kind === 'function' && value.kind !== 'closure' && !(value.kind === 'local' && trusted.has(value.id))
      );
    };
    walk(code, (node) => {
      if (node.kind === 'access') summary.paths.add(node.path);
      else if (node.kind === 'iterate') this.addLibraryCall(node, summary);
      else if (node.kind === 'global' && node.isLazy) summary.callees.add(node.id);
      else if (node.kind === 'let' && node.operands[0]?.kind === 'closure' && node.variable.isTemporary)
        trusted.add(node.variable.id);
      else if (node.kind === 'call' || node.kind === 'apply' || node.kind === 'intrinsic') {
        // Native code may call back into any part of the module.
        const isNative = node.kind === 'intrinsic' && node.name.startsWith('native');
        if (isNative || node.isAsync || node.operands.some(isUnknownFunction)) summary.paths.add(ANYTHING);
        if (node.kind === 'call') summary.callees.add(node.callee);
        if (node.kind === 'call' && !this.units.has(node.callee)) this.addLibraryCall(node, summary);
      }
    });
    return summary;
  }

  /** The library reaches the user's code only through what it is given. */
  private addLibraryCall({ types, operands }: Pick<Call, 'types' | 'operands'>, summary: Summary): void {
    const note = (part: Type): boolean => {
      if (part.kind === 'nominal' && part.callsBack) summary.paths.add(ANYTHING);
      if (part.kind === 'nominal') summary.callees.add(part.id);
      else if (part.kind === 'existential' || isAbstract(part)) summary.callees.add(ANY_TYPE);
      return false;
    };
    for (const type of [...types, ...operands.map((operand) => operand.type)]) containsType(type, note);
  }
}
