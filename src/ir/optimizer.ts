import * as build from './build';
import type { Block, Call, Expression, Node, NodeOf, Variable } from './nodes';
import { expandStructMove, explodeAggregates, replaceInPlace, splitAssignments } from './passes/aggregates';
import { expandArrayAccess } from './passes/arrays';
import { expandIteration } from './passes/loops';
import { threadOptionals } from './passes/threading';
import { directDescription, simplifyBuiltin } from './passes/builtins';
import { fuseChains } from './passes/chains';
import { splitIntoColumns } from './passes/columns';
import { inlineClosures } from './passes/closures';
import { hoistConstants } from './passes/constants';
import { dropCopies } from './passes/copies';
import { writeOutFastPaths } from './passes/fast-paths';
import { flatten } from './passes/flatten';
import { applyBody, copyForCaller, forwardedCall, type Inlined } from './passes/inline';
import { replaceWithScalars } from './passes/scalars';
import { restructure } from './passes/structure';
import { removeTemporaries } from './passes/temporaries';
import { widen } from './passes/wide';
import type { Program, Stage } from './program';
import { contains, idLimitOf, instantiate, isLoop, rewrite, sizeOf } from './traverse';
import { isConcrete, typeKey, type Type } from './types';
import { mapCode, type FunctionUnit, type GlobalUnit } from './units';

export interface OptimizerOptions {
  /** Specializes generic functions and inlines small ones, at the cost of readable output. */
  readonly optimize: boolean;
  /** Sees the unit after each pass. */
  readonly observe?: (pass: string, unit: FunctionUnit | GlobalUnit) => void;
}

/** The largest function that `-O` inlines, in nodes. */
const INLINED_SIZE = 30;
/** Inlining one that takes or gives a cell, a closure, a struct or a tuple may also save making that. */
const INLINED_SIZE_WITH_AGGREGATE = 120;
/** An iterator is often several, one inside the other. */
const INLINED_SIZE_OF_ITERATOR = 240;
const EXPLODED_DEPTH = 4;
/** Engines give up on optimizing a huge function, so inlining stops before one comes about. */
const GROWTH_PER_FUNCTION = 2000;
const NESTED_INLINING_DEPTH = 24;
/** A call that is inlined in a literal puts the elements before it in temporaries, and putting each back copies the literal. */
const INLINED_CALLS_PER_LITERAL = 300;
/** A function that calls itself with ever larger types is left generic from this length of their names on. */
const SPECIALIZED_NAME_LENGTH = 1000;

const MARK_OF_CALLER = ' for ';

/** The state of optimizing one unit. */
interface Job {
  readonly unit: FunctionUnit | GlobalUnit;
  readonly names: build.Names;
  readonly mayInline: boolean;
  growth: number;
  /** How many calls have been given a callee of their own. */
  clones: number;
}

function isTableOfCalls({ operands }: Node): boolean {
  if (operands.length <= INLINED_CALLS_PER_LITERAL) return false;
  const calls = (operands as readonly Expression[]).filter((operand) =>
    contains(operand, ({ kind }) => kind === 'call'),
  );
  return calls.length > INLINED_CALLS_PER_LITERAL;
}

/** Brings units into the form that is emitted, on demand. */
export class Optimizer {
  private readonly results = new Map<string, FunctionUnit | GlobalUnit>();
  private readonly inProgress = new Set<string>();
  private readonly ownIds: ReadonlySet<string>;
  private depth = 0;

  constructor(
    private readonly program: Program,
    private readonly options: OptimizerOptions,
  ) {
    this.ownIds = new Set(program.module.units.map(({ id }) => id));
  }

  /** What the package's build has made of a unit of the library. An observer wants to see the passes run. */
  stored(id: string, stage: Stage): FunctionUnit | GlobalUnit | undefined {
    const { optimize, observe } = this.options;
    // A module replaces the selector table of a library class that it extends.
    if (!optimize || observe || this.ownIds.has(id)) return undefined;
    return this.program.library.unit(id, stage) as FunctionUnit | GlobalUnit | undefined;
  }

  optimized<Kind extends FunctionUnit | GlobalUnit>(original: Kind): Kind {
    const known = this.results.get(original.id) ?? this.stored(original.id, 'optimized');
    if (known) return known as Kind;
    this.inProgress.add(original.id);
    const unit = mapCode(original, (code, parameters) => this.runPasses(original, code, parameters));
    this.inProgress.delete(original.id);
    this.results.set(unit.id, unit);
    return unit;
  }

  /** The last passes make code larger and harder to analyse, so they are kept from what is inlined. */
  finished<Kind extends FunctionUnit | GlobalUnit>(id: string): Kind {
    const stored = this.stored(id, 'finished');
    if (stored) return stored as Kind;
    const unit = this.optimized(this.program.unit(id) as Kind);
    if (!this.options.optimize) return unit;
    const runsOnce = unit.kind === 'global' || unit.id === this.program.module.entry;
    const result = mapCode(unit, (code, parameters) => {
      const names = new build.Names(idLimitOf(code, parameters));
      const hoisted = unit.module === this.program.module.name ? hoistConstants(code, unit, this.program) : code;
      return writeOutFastPaths(widen(hoisted, names), names, runsOnce);
    });
    this.options.observe?.('fast paths', result);
    return result;
  }

  private runPasses(unit: FunctionUnit | GlobalUnit, code: Block, parameters: readonly Variable[]): Block {
    const mayInline = !contains(code, isTableOfCalls);
    const job: Job = { unit, names: new build.Names(idLimitOf(code, parameters)), mayInline, growth: 0, clones: 0 };
    const { optimize, observe } = this.options;
    const { names } = job;
    let body = code;
    const run = (name: string, pass: (input: Block) => Block): boolean => {
      const before = body;
      body = pass(body);
      observe?.(
        name,
        mapCode(unit, () => body),
      );
      return body !== before;
    };
    const tidy = (): boolean => run('temporaries', (input) => removeTemporaries(input, optimize));
    const settle = (): void => {
      run('flatten', (input) => flatten(input, names));
      run('restructure', restructure);
      if (optimize && job.growth > 0) run('threading', threadOptionals);
      tidy();
    };
    run('simplify', (input) => this.simplify(input, job));
    if (optimize && job.growth > 0) run('closures', (input) => inlineClosures(input, names));
    settle();
    const chains = { names, program: this.program, expand: (loop: NodeOf<'iterate'>) => this.expandLoop(loop, job) };
    if (optimize && run('chains', (input) => fuseChains(input, chains))) settle();
    if (run('scalars', (input) => replaceWithScalars(input, names, this.program))) tidy();
    if (optimize) {
      if (run('columns', (input) => splitIntoColumns(input, names, this.program))) settle();
      // Each round opens one more level of structs inside structs.
      for (let round = 0; round < EXPLODED_DEPTH; round++) {
        if (run('assignments', (input) => splitAssignments(input, names))) tidy();
        if (!run('aggregates', (input) => explodeAggregates(input, names, this.program))) break;
        tidy();
      }
      if (job.growth > 0) {
        if (run('threading', threadOptionals)) tidy();
        run('copies', dropCopies);
      }
      run('in place', (input) => replaceInPlace(input, names, this.program));
    }
    run('restructure', restructure);
    return body;
  }

  private simplify(code: Block, job: Job): Block {
    return rewrite(code, {
      expression: (node) => this.simplifyNode(node, job),
      statement: (node) => (node.kind === 'iterate' ? this.expandLoop(node, job) : node),
    });
  }

  private expandLoop(loop: NodeOf<'iterate'>, job: Job): Block {
    return expandIteration(loop, job.names, (call) => this.simplifyCall(call, job));
  }

  private simplifyNode(node: Expression, job: Job): Expression {
    if (node.kind === 'call') return this.simplifyCall(node, job);
    const [callee, ...operands] = node.kind === 'apply' && !node.isAsync ? node.operands : [];
    if (callee?.kind === 'closure')
      return applyBody(callee.parameters, callee.blocks[0], operands, node.type, job.names);
    if (!this.options.optimize || node.kind !== 'intrinsic') return simplifyBuiltin(node);
    return (
      expandArrayAccess(node, job.names) ?? expandStructMove(node, job.names, this.program) ?? simplifyBuiltin(node)
    );
  }

  private simplifyCall(call: Call, job: Job): Expression {
    const callee = this.program.function(call.callee);
    if (!callee.body) {
      const direct = this.devirtualized(call, callee);
      return direct ? this.simplifyCall(direct, job) : call;
    }
    const description =
      callee.name === '_describe' && callee.module === 'Swift' ? directDescription(call.operands[0]) : undefined;
    if (description) return description;
    if (callee.slot) return call;
    const canInline = job.mayInline && !callee.isAsync && this.depth < NESTED_INLINING_DEPTH && !usesSuper(callee);
    if (callee.isTransparent && canInline) return this.nested(() => this.inlineTransparent(call, callee, job));
    return this.options.optimize ? this.optimizeCall(call, callee, canInline, job) : call;
  }

  private nested<Result>(work: () => Result): Result {
    this.depth++;
    const result = work();
    this.depth--;
    return result;
  }

  private devirtualized(call: Call, requirement: FunctionUnit): Call | undefined {
    const [self, ...own] = call.types;
    const found = this.program.conformance(self, requirement.owner!);
    const witness = found?.unit.witnesses[requirement.id];
    return witness ? { ...call, callee: witness, types: [self, ...found.owner.arguments, ...own] } : undefined;
  }

  private inlineTransparent(call: Call, callee: FunctionUnit, job: Job): Expression {
    const substitute = this.program.substitution(callee.typeParameters, call.types);
    const forwarded = forwardedCall(callee as Inlined, call, substitute);
    if (forwarded) return this.simplifyNode(forwarded, job);
    const { parameters, body } = copyForCaller(callee as Inlined, substitute, job.names);
    return applyBody(parameters, this.simplify(body, job), call.operands, call.type, job.names);
  }

  private optimizeCall(call: Call, generic: FunctionUnit, canInline: boolean, job: Job): Expression {
    if (!call.types.every(isConcrete) || usesSuper(generic)) return call;
    const callee = this.specialized(generic, call.types, this.markFor(call, generic, job));
    if (!callee) return call;
    const limit = this.inlinedSizeOf(callee);
    const isCandidate = canInline && job.growth < GROWTH_PER_FUNCTION && !this.inProgress.has(callee.id);
    if (isCandidate && sizeOf(callee.body!) <= 2 * limit) {
      const small = this.nested(() => this.optimized(callee));
      const size = sizeOf(small.body!);
      // A loop is optimized sooner in a function of its own, and an iterator is the one thing that gains by it.
      if (size <= limit && (isIteratorStep(callee) || !contains(small.body!, isLoop))) {
        job.growth += size;
        const { parameters, body } = copyForCaller(small as Inlined, (type) => type, job.names);
        return applyBody(parameters, body, call.operands, call.type, job.names);
      }
    }
    return callee === generic ? call : { ...call, callee: callee.id, types: [] };
  }

  private inlinedSizeOf(callee: FunctionUnit): number {
    if (isIteratorStep(callee)) return INLINED_SIZE_OF_ITERATOR;
    const savesAggregate =
      this.isAggregate(callee.result) ||
      callee.parameters.some(({ type }) => type.kind === 'function' || this.isAggregate(type));
    return savesAggregate ? INLINED_SIZE_WITH_AGGREGATE : INLINED_SIZE;
  }

  private isAggregate(type: Type): boolean {
    if (type.kind !== 'nominal') return type.kind === 'cell' || (type.kind === 'tuple' && type.elements.length > 0);
    return type.layout !== 'class' && this.program.type(type.id).fields.length > 0;
  }

  /** An engine inlines a closure only into a function that has met no other, so each such call gets its own callee. */
  private markFor(call: Call, callee: FunctionUnit, job: Job): string {
    if (callee.at || !call.operands.some(({ type }) => type.kind === 'function')) return '';
    const [, inherited] = job.unit.id.split(MARK_OF_CALLER);
    if (inherited) return MARK_OF_CALLER + inherited;
    return job.unit.at || job.unit.id === this.program.module.entry
      ? `${MARK_OF_CALLER}${job.unit.id}#${job.clones++}`
      : '';
  }

  private specialized(generic: FunctionUnit, types: readonly Type[], mark: string): FunctionUnit | undefined {
    if (types.length === 0 && !mark) return generic;
    const key = types.map(typeKey).join(', ');
    if (key.length > SPECIALIZED_NAME_LENGTH) return undefined;
    const id = `${generic.id}<${key}>${mark}`;
    if (this.program.find(id)) return this.program.function(id);
    const substitute = this.program.substitution(generic.typeParameters, types);
    const unit: FunctionUnit = {
      kind: 'function',
      id,
      module: generic.module,
      name: generic.owner ? `${this.program.unit(generic.owner).name}.${generic.name}` : generic.name,
      typeParameters: [],
      parameters: generic.parameters.map((parameter) => ({
        ...parameter,
        type: substitute(parameter.type),
        defaultValue: undefined,
      })),
      result: substitute(generic.result),
      isAsync: generic.isAsync,
      body: instantiate(generic.body!, substitute),
      isSynthesized: true,
      at: generic.at,
    };
    this.program.add(unit);
    return unit;
  }
}

const isIteratorStep = ({ name }: FunctionUnit): boolean => name.endsWith('.next');

const superUsers = new WeakMap<FunctionUnit, boolean>();

/** JavaScript allows `super` only inside the class. */
function usesSuper(unit: FunctionUnit): boolean {
  if (!superUsers.has(unit))
    superUsers.set(
      unit,
      contains(unit.body!, (node) => node.kind === 'call' && !!node.isSuper),
    );
  return superUsers.get(unit)!;
}
