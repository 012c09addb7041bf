// Under `-O`, a chain such as `map`, `filter`, `reduce` is one loop, with no arrays between its steps. The steps then
// take turns, which nothing can tell so long as none has an effect. Only where two would trap may it be the other one.

import * as build from '../build';
import { isOperation, local, operation } from '../build';
import type { Block, Call, Closure, Expression, Label, Node, NodeOf, Statement } from '../nodes';
import { integerFormatOf } from '../numbers';
import type { Program } from '../program';
import { contains, isLoop, mapBlocks, variablesOf, walk, withOperands } from '../traverse';
import { contentOf, hasLayout, INT, needsCopy, VOID, type Type } from '../types';
import { mayWrite, visiblyWrites } from './effects';
import { applyBody } from './inline';

type Action = 'map' | 'filter' | 'compactMap' | 'reduce';

/** By the name that a specialized function of the library has. */
const ACTIONS = new Map<string, Action>([
  ['Sequence.map', 'map'],
  ['Sequence.filter', 'filter'],
  ['RangeReplaceableCollection.filter', 'filter'],
  ['Sequence.compactMap', 'compactMap'],
  ['Sequence.reduce', 'reduce'],
]);

const COLLECTIONS = /^Swift\.(Array|ArraySlice|String|Substring|Set|Dictionary(\.Keys|\.Values)?)$/;
const RANGES = /^Swift\.(Range|ClosedRange|StrideTo|StrideThrough)$/;
const ADAPTERS = /^Swift\.(Zip2Sequence|EnumeratedSequence|ReversedCollection)$/;

/** Going through it runs none of the user's code. */
function isPlainSequence(type: Type): boolean {
  if (type.kind !== 'nominal') return false;
  if (RANGES.test(type.id)) return !!integerFormatOf(type.arguments[0]);
  return COLLECTIONS.test(type.id) || (ADAPTERS.test(type.id) && type.arguments.every(isPlainSequence));
}

/** A call of it ends, and changes nothing but its own variables. */
function isPure(closure: Closure): boolean {
  const own = new Set<number>();
  return !contains(closure, (node) => {
    for (const { id } of variablesOf(node)) own.add(id);
    if (node.kind === 'assign') return node.operands[0].kind !== 'local' || !own.has(node.operands[0].id);
    return 'type' in node ? visiblyWrites(node) : isLoop(node) || node.kind === 'throw';
  });
}

interface Step {
  readonly action: Action;
  readonly call: Call;
  readonly closure: Closure;
}

/** What becomes of the elements that get through. */
interface Sink {
  readonly initial: Expression;
  receive(result: Expression, element: Expression, isOwned: boolean): Statement;
}

export interface ChainContext {
  readonly names: build.Names;
  readonly program: Program;
  expand(loop: NodeOf<'iterate'>): Block;
}

class Fusion {
  hasFused = false;

  constructor(private readonly context: ChainContext) {}

  /** From the root down, so that a chain is met at its end. */
  visit<Kind extends Node>(original: Kind): Kind {
    const node = (this.fused(original) ?? original) as Kind;
    const operands = (node.operands as readonly Expression[]).map((operand) => this.visit(operand));
    return mapBlocks(withOperands(node, operands), (body) => body.map((statement) => this.visit(statement)));
  }

  private stepOf(call: Node): Step | undefined {
    const closure = call.operands.at(-1);
    if (call.kind !== 'call' || closure?.kind !== 'closure') return undefined;
    const { module, name } = this.context.program.function(call.callee);
    const action = module === 'Swift' ? ACTIONS.get(name) : undefined;
    if (!action || !isPlainSequence(call.operands[0].type) || !isPure(closure)) return undefined;
    const fits =
      action === 'reduce'
        ? closure.parameters[0].type.kind !== 'cell' && !mayWrite(call.operands[1])
        : hasLayout(call.type, 'array');
    return fits ? { action, call, closure } : undefined;
  }

  /** The steps that make an array, first to last. */
  private stepsOf(array: Node): Step[] {
    const steps: Step[] = [];
    for (let step = this.stepOf(array); step && step.action !== 'reduce'; step = this.stepOf(step.call.operands[0]))
      steps.push(step);
    return steps.reverse();
  }

  private fused(node: Node): Expression | undefined {
    if (isOperation(node, 'length')) {
      const receive: Sink['receive'] = (count) =>
        build.assign(count, build.intrinsic('add', INT, count, build.number(1, INT)));
      return this.loop(this.stepsOf(node.operands[0]!), { initial: build.number(0, INT), receive }, node);
    }
    const last = this.stepOf(node);
    if (!last) return undefined;
    if (last.action === 'reduce') {
      const receive: Sink['receive'] = (result, element) =>
        build.assign(result, this.applied(last.closure, result, element));
      const [array, initial] = last.call.operands;
      return this.loop(this.stepsOf(array), { initial: build.copy(initial), receive }, node);
    }
    const steps = this.stepsOf(node);
    // `map` alone knows how long its result is, which saves more than this would.
    if (steps.length < 2 || steps.every(({ action }) => action === 'map')) return undefined;
    const receive: Sink['receive'] = (array, element, isOwned) =>
      build.evaluate(operation('push', VOID, array, isOwned ? element : build.copy(element)));
    return this.loop(steps, { initial: operation('array', last.call.type), receive }, node);
  }

  private applied({ parameters, blocks, type }: Closure, ...operands: Expression[]): Expression {
    return applyBody(parameters, blocks[0], operands, type.result, this.context.names);
  }

  /** The loop has a function of its own, where an engine optimizes it sooner. */
  private loop(steps: readonly Step[], sink: Sink, { at }: Node): Expression | undefined {
    if (steps.length === 0) return undefined;
    this.hasFused = true;
    const { names, program, expand } = this.context;
    const { callee, operands } = steps[0].call;
    const model = iterationIn(program.function(callee).body!);
    const elements = names.variable('elements', operands[0].type);
    const initial = names.variable('initial', sink.initial.type, needsCopy(sink.initial.type));
    const result = names.variable('result', initial.type);
    const [variable, label] = [names.variable('element', model.variable.type), names.label('elements')];
    const { statements, element, isOwned } = this.through(steps, local(variable), label);
    const blocks: [Block] = [[...statements, sink.receive(local(result), element, isOwned)]];
    const body = [
      build.declare(result, local(initial)),
      ...expand({ ...model, variable, label, blocks, operands: [local(elements)], at }),
      build.returning(local(result)),
    ];
    const type = { kind: 'function', parameters: [elements.type, initial.type], result: result.type } as const;
    const closure: Closure = { kind: 'closure', type, parameters: [elements, initial], operands: [], blocks: [body] };
    return { kind: 'apply', type: result.type, operands: [closure, operands[0], sink.initial], at };
  }

  /** Takes one element through the steps, or goes on to the next. */
  private through(
    steps: readonly Step[],
    first: Expression,
    label: Label,
  ): { statements: Statement[]; element: Expression; isOwned: boolean } {
    const statements: Statement[] = [];
    const skipIf = (condition: Expression): number =>
      statements.push(build.branch(condition, [{ kind: 'continue', label, operands: [] }]));
    const hold = (value: Expression): Expression => this.context.names.hold('element', value, statements);
    let element = first;
    for (const { action, closure, call } of steps) {
      const value = this.applied(closure, element);
      if (action === 'filter') skipIf(build.not(value));
      else element = hold(value);
      if (action !== 'compactMap') continue;
      skipIf(build.isNil(element));
      element = hold(operation('unwrap', contentOf(call.type), element));
    }
    return { statements, element, isOwned: element !== first };
  }
}

/** The library's own loop knows the requirements by which its sequence is gone through. */
function iterationIn(body: Block): NodeOf<'iterate'> {
  let found!: NodeOf<'iterate'>;
  walk(body, (node) => void (node.kind === 'iterate' && (found = node)));
  return found;
}

/** Gives back `code` itself where there is nothing to do. */
export function fuseChains(code: Block, context: ChainContext): Block {
  const takesClosure = (node: Node): boolean => node.kind === 'call' && node.operands.at(-1)?.kind === 'closure';
  if (!contains(code, takesClosure)) return code;
  const fusion = new Fusion(context);
  const result = code.map((statement) => fusion.visit(statement));
  return fusion.hasFused ? result : code;
}
