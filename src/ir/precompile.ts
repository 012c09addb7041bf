// Optimizes the library ahead of time. A small program reaches hundreds of its units, and few of its own.

import { Optimizer } from './optimizer';
import { Program, type Stage } from './program';
import { walk } from './traverse';
import { codeOf, type FunctionUnit, type GlobalUnit, type Module, type Unit } from './units';

/** Each unit of the library in all its stages, and each that the optimizer has made for those. */
export function* stagesOf(library: Module): Iterable<Partial<Record<Stage, Unit>>> {
  const program = new Program(library, { unit: () => undefined });
  const optimizer = new Optimizer(program, { optimize: true });
  const declared = new Set(library.units);
  // Iterating sees what is added meanwhile.
  const units = new Set(library.units);
  for (const unit of units) {
    if (!codeOf(unit)) {
      yield { lowered: unit };
      continue;
    }
    const optimized = optimizer.optimized(unit as FunctionUnit | GlobalUnit);
    const finished = optimizer.finished(unit.id);
    walk([...codeOf(optimized)!, ...codeOf(finished)!], (node) => {
      if (node.kind === 'call') units.add(program.unit(node.callee));
      else if (node.kind === 'global') units.add(program.unit(node.id));
    });
    // Nothing is specialized from those, so they need no earlier stage.
    yield { lowered: declared.has(unit) ? unit : optimized, optimized, finished };
  }
}
