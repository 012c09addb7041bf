// Which variables a piece of code may write to, calls included.

import type { Block, Call, Node } from '../nodes';
import { walk } from '../traverse';
import { codeOf, isTypeUnit, type Unit } from '../units';

/** Stands for every path that code elsewhere can reach. */
export const ANYTHING = '*';

export const isLocalPath = (path: string): boolean => path.startsWith('%');

interface Summary {
  readonly paths: Set<string>;
  readonly callees: Set<string>;
}

/**
 * A function of the library is taken to write only through its `inout` arguments and the functions that it is given.
 * Both are charged to the caller.
 */
export class Writes {
  private readonly summaries = new Map<string, Summary>();
  /** The functions that a call may really reach: overrides and witnesses. */
  private readonly alternatives = new Map<string, string[]>();
  private readonly closed = new Map<string, ReadonlySet<string>>();

  constructor(units: readonly Unit[]) {
    const slots = new Map<string, string[]>();
    const listFor = (lists: Map<string, string[]>, key: string): string[] =>
      lists.get(key) ?? lists.set(key, []).get(key)!;
    for (const unit of units) {
      if (unit.kind === 'conformance') {
        for (const [requirement, witness] of Object.entries(unit.witnesses))
          listFor(this.alternatives, requirement).push(witness);
      } else if (isTypeUnit(unit)) {
        for (const [slot, override] of Object.entries(unit.overrides)) listFor(slots, slot).push(override);
      }
      const parameters = new Set(unit.kind === 'function' ? unit.parameters.map(({ id }) => id) : []);
      this.summaries.set(unit.id, summarize(codeOf(unit) ?? [], parameters));
    }
    for (const [slot, overrides] of slots) for (const id of [slot, ...overrides]) this.alternatives.set(id, overrides);
  }

  private ofFunction(id: string): ReadonlySet<string> {
    let paths = this.closed.get(id);
    if (paths) return paths;
    const found = new Set<string>();
    const reached = new Set([id]);
    for (const each of reached) {
      const summary = this.summaries.get(each);
      for (const path of summary?.paths ?? []) if (!isLocalPath(path)) found.add(path);
      for (const callee of [...(summary?.callees ?? []), ...(this.alternatives.get(each) ?? [])]) reached.add(callee);
    }
    this.closed.set(id, (paths = found));
    return paths;
  }

  /** @param isReachable Code elsewhere can write to the path: it is no local, or a closure writes to it. */
  reaches(code: readonly Node[], path: string, isReachable: boolean): boolean {
    const overlaps = (written: string): boolean =>
      written === ANYTHING ? isReachable : written.startsWith(path) || path.startsWith(written);
    return code.some((node) => {
      const { paths, callees } = summarize(node, new Set());
      return (
        [...paths].some(overlaps) ||
        (isReachable && [...callees].some((callee) => [...this.ofFunction(callee)].some(overlaps)))
      );
    });
  }
}

/** @param trusted Function values whose writes somebody else answers for. */
function summarize(code: Node | Block, trusted: Set<number>): Summary {
  const summary: Summary = { paths: new Set(), callees: new Set() };
  const isUnknownFunction = (value: Call['operands'][number]): boolean => {
    if (value.kind === 'block' || (value.kind === 'operation' && value.operator === 'upcast'))
      return isUnknownFunction(value.operands[0]);
    return (
      value.type.kind === 'function' && value.kind !== 'closure' && !(value.kind === 'local' && trusted.has(value.id))
    );
  };
  walk(code, (node) => {
    if (node.kind === 'access') summary.paths.add(node.path);
    else if (node.kind === 'let' && node.operands[0]?.kind === 'closure' && node.variable.isTemporary)
      trusted.add(node.variable.id);
    else if (node.kind === 'call' || node.kind === 'apply' || node.kind === 'intrinsic') {
      if (node.kind === 'call') summary.callees.add(node.callee);
      if (node.isAsync || node.operands.some(isUnknownFunction)) summary.paths.add(ANYTHING);
    }
  });
  return summary;
}
