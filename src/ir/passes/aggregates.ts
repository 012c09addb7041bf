// Under `-O`, a struct or tuple that is made only to be taken apart is never made. Engines box every `Double` in an
// object, so this matters more here than their own escape analysis makes up for.

import * as build from '../build';
import { isOperation, local } from '../build';
import type { Block, Expression, Intrinsic, Node, Statement, Variable } from '../nodes';
import type { Program } from '../program';
import { contains, isLoop, rewrite, walk } from '../traverse';
import { hasLayout } from '../types';
import { assignedVariablesOf, mayWrite } from './effects';
import { assembled, partsOfType, projection, type Part } from './parts';

const isLiteral = (value: Expression): boolean =>
  (isOperation(value, 'struct') || isOperation(value, 'tuple')) && value.operands.length > 0;
const isStructCopy = (node: Node): boolean =>
  node.kind === 'operation' &&
  node.operator === 'copy' &&
  (hasLayout(node.type, 'struct') || node.type.kind === 'tuple');

/** Entering a closure counts as this many loops. */
const CLOSURE_DEPTH = 1 << 16;

interface Usage {
  readonly variable: Variable;
  readonly depth: number;
  partUses: number;
  wholeUses: number;
  isRuledOut: boolean;
}

/** The variables that are used by their parts, and as a whole at most once, at the very end. */
function candidatesIn(code: Block): Variable[] {
  const usages = new Map<number, Usage>();
  const unknown = new Set<number>();
  const use = (id: number, isWhole: boolean, depth: number): void => {
    const usage = usages.get(id);
    if (!usage) return void unknown.add(id);
    usage.isRuledOut ||=
      usage.wholeUses > 0 ||
      Math.floor(depth / CLOSURE_DEPTH) !== Math.floor(usage.depth / CLOSURE_DEPTH) ||
      (isWhole && depth !== usage.depth);
    usage[isWhole ? 'wholeUses' : 'partUses']++;
  };
  const visit = (node: Node, depth: number, closures: number): void => {
    const [first, second] = node.operands;
    const level = depth + closures * CLOSURE_DEPTH;
    if (node.kind === 'local') return use(node.id, true, level);
    if (
      first?.kind === 'local' &&
      (node.kind === 'field' || node.kind === 'tupleElement' || isStructCopy(node) || node.kind === 'assign')
    ) {
      if (second) visit(second, depth, closures);
      return use(first.id, false, level);
    }
    const repeats = isLoop(node);
    for (const operand of node.operands) visit(operand, depth + Number(repeats), closures);
    for (const body of node.blocks ?? [])
      for (const statement of body)
        visit(statement, depth + Number(repeats), closures + Number(node.kind === 'closure'));
    if (node.kind !== 'let') return;
    const { variable } = node;
    const isRuledOut = usages.has(variable.id) || unknown.has(variable.id);
    if (first && (isLiteral(first) || isStructCopy(first)))
      usages.set(variable.id, { variable, depth: level, partUses: 0, wholeUses: 0, isRuledOut });
    else unknown.add(variable.id);
  };
  for (const statement of code) visit(statement, 0, 0);
  return [...usages.values()]
    .filter(({ isRuledOut, partUses, variable }) => !isRuledOut && partUses > 0 && !unknown.has(variable.id))
    .map(({ variable }) => variable);
}

/** The parts of a value that nobody else holds, each in a new temporary. */
function dismantled(
  value: Expression,
  parts: readonly Part[],
  names: build.Names,
): { statements: Statement[]; values: Expression[] } {
  const statements: Statement[] = [];
  const hold = (name: string, held: Expression): Expression => names.hold(name, held, statements);
  if (isLiteral(value))
    return { statements, values: value.operands.map((operand, index) => hold(parts[index].name, operand)) };
  const isCopy = isStructCopy(value);
  const whole = hold('whole', isCopy ? value.operands[0]! : value);
  const read = (part: Part, index: number): Expression => projection(whole, part, index);
  return {
    statements,
    values: parts.map((part, index) =>
      hold(part.name, isCopy && part.isMutable ? build.copy(read(part, index)) : read(part, index)),
    ),
  };
}

/** More variables than this fit in no registers, and take long to tidy. */
const EXPLODED_PARTS = 64;

/** Gives back `code` itself where there is nothing to do. */
export function explodeAggregates(code: Block, names: build.Names, program: Program): Block {
  const exploded = new Map<number, { parts: Part[]; variables: Variable[] }>();
  for (const { id, type } of candidatesIn(code)) {
    const parts = partsOfType(type, program);
    if (parts.length > EXPLODED_PARTS) continue;
    exploded.set(id, { parts, variables: parts.map((part) => names.temporary(part.name, part.type)) });
  }
  if (exploded.size === 0) return code;
  const explosionOf = (value: Expression | undefined): ReturnType<typeof exploded.get> =>
    value?.kind === 'local' ? exploded.get(value.id) : undefined;
  const byParts = rewrite(code, {
    expression(node) {
      const { parts, variables } = explosionOf(node.operands[0]) ?? {};
      if (!parts || !variables) return node;
      if (node.kind === 'field') return local(variables[parts.findIndex(({ name }) => name === node.name)]);
      if (node.kind === 'tupleElement') return local(variables[node.index]);
      return isStructCopy(node)
        ? assembled(
            node.type,
            variables.map((each, index) => (parts[index].isMutable ? build.copy(local(each)) : local(each))),
          )
        : node;
    },
    statement(node) {
      const target =
        node.kind === 'let'
          ? exploded.get(node.variable.id)
          : node.kind === 'assign'
            ? explosionOf(node.operands[0])
            : undefined;
      if (!target) return node;
      const { statements, values } = dismantled(node.operands.at(-1)!, target.parts, names);
      const stores = target.variables.map((each, index) =>
        node.kind === 'let' ? build.declare(each, values[index]) : build.assign(local(each), values[index]),
      );
      return [...statements, ...stores].map((each) => ({ ...each, at: node.at }));
    },
  });
  return rewrite(byParts, {
    expression: (node) => (explosionOf(node) ? assembled(node.type, explosionOf(node)!.variables.map(local)) : node),
  });
}

/** A variable that is only ever assigned in the block that declares it becomes a series of constants. */
export function splitAssignments(code: Block, names: build.Names): Block {
  const assigned = assignedVariablesOf(code);
  if (assigned.size === 0) return code;
  const captured = new Set<number>();
  walk(
    code,
    (node) =>
      node.kind !== 'closure' ||
      (walk(node.blocks[0], (inner) => void (inner.kind === 'local' && captured.add(inner.id))), false),
  );
  const isAssignmentOf = (node: Node, id: number): boolean =>
    node.kind === 'assign' && node.operands[0].kind === 'local' && node.operands[0].id === id;
  let hasSplit = false;
  const splitBlock = (body: Block): Block => {
    if (!body.some((statement) => statement.kind === 'let' && assigned.has(statement.variable.id))) return body;
    const nested = assignedVariablesOf(
      body.filter(
        (statement) =>
          statement.kind !== 'assign' ||
          statement.operands[0].kind !== 'local' ||
          isOperation(statement.operands[1], 'own'),
      ),
    );
    const versions = new Map<number, Variable>();
    const renamed = (statement: Statement): Statement =>
      contains(statement, (node) => node.kind === 'local' && (versions.get(node.id)?.id ?? node.id) !== node.id)
        ? rewrite([statement], {
            expression: (node) =>
              node.kind === 'local' && versions.has(node.id) ? local(versions.get(node.id)!) : node,
          })[0]
        : statement;
    return body.flatMap((statement) => {
      const current = versions.size > 0 ? renamed(statement) : statement;
      if (
        statement.kind === 'let' &&
        assigned.has(statement.variable.id) &&
        !nested.has(statement.variable.id) &&
        !captured.has(statement.variable.id)
      ) {
        versions.set(statement.variable.id, statement.variable);
        return statement.operands.length > 0 ? current : [];
      }
      const [target] = statement.operands;
      if (target?.kind !== 'local' || !versions.has(target.id) || !isAssignmentOf(statement, target.id)) return current;
      hasSplit = true;
      const { name, type } = versions.get(target.id)!;
      versions.set(target.id, names.temporary(name, type));
      return { ...build.declare(versions.get(target.id)!, current.operands[1]), at: statement.at };
    });
  };
  const result = rewrite(code, { block: splitBlock });
  return hasSplit ? result : code;
}

/** Gives each field of `target` its part of a value that nobody else holds. */
function storedByParts(target: Expression, value: Expression, names: build.Names, program: Program): Statement[] {
  const parts = partsOfType(target.type, program);
  const { statements, values } = dismantled(value, parts, names);
  const holder = names.temporary('target', target.type);
  const stores = parts.map((part, index) => build.assign(projection(local(holder), part, index), values[index]));
  return [...statements, build.declare(holder, target), ...stores];
}

/** The runtime moves the fields of a struct by reflection. Undefined for any other intrinsic. */
export function expandStructMove(node: Intrinsic, names: build.Names, program: Program): Expression | undefined {
  const [self, value] = node.operands;
  if (self?.kind !== 'local' || !hasLayout(self.type, 'struct')) return undefined;
  if (node.name === 'overwrite') return build.block(storedByParts(self, value, names, program));
  if (node.name !== 'moveOut') return undefined;
  const fields = partsOfType(self.type, program).map((part, index) => projection(self, part, index));
  return build.operation('struct', self.type, ...fields);
}

/** A place owns its struct, so a new value can be written into the old one. */
export function replaceInPlace(code: Block, names: build.Names, program: Program): Block {
  return rewrite(code, {
    statement(node) {
      if (node.kind !== 'assign' || !node.isReplacing) return node;
      const [target, value] = node.operands;
      const isStruct = isOperation(value, 'struct') && [target, value].every(({ type }) => hasLayout(type, 'struct'));
      if (!isStruct || target.kind === 'local' || mayWrite(target)) return node;
      return storedByParts(target, value, names, program).map((each) => ({ ...each, at: node.at }));
    },
  });
}
