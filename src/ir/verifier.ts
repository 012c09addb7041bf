import type { Block, Call, Expression, Node } from './nodes';
import type { Program } from './program';
import { variablesOf } from './traverse';
import { hasLayout, isNever, isVoid, typeKey, type Type } from './types';
import { codeOf, type Unit } from './units';

interface Surroundings {
  readonly variables: readonly number[];
  readonly labels: ReadonlySet<number>;
  readonly result: Type;
  readonly isAsync: boolean;
}

const PLACES = ['local', 'global', 'field', 'tupleElement', 'cellValue', 'element', 'unwrap'];

/** The variables of a block, with those of the block expressions in its statements, which `flatten` moves there. */
function declaredIn(nodes: readonly Node[]): number[] {
  return nodes.flatMap((node) => [
    ...(node.kind === 'let' ? [node.variable.id] : []),
    ...declaredIn(node.operands),
    ...(node.kind === 'block' ? declaredIn(node.blocks[0]) : []),
  ]);
}

function faultOfCall(node: Call, program: Program): string | undefined {
  const callee = program.find(node.callee);
  if (callee?.kind !== 'function') return `calls ${node.callee}, which is no function`;
  if (callee.typeParameters.length !== node.types.length)
    return `gives ${node.callee} ${node.types.length} type arguments`;
  if (callee.parameters.length !== node.operands.length)
    return `gives ${node.callee} ${node.operands.length} arguments`;
  const mismatch = callee.parameters.find(
    ({ type }, index) => (type.kind === 'cell') !== (node.operands[index].type.kind === 'cell'),
  );
  if (mismatch) return `passes ${mismatch.name} of ${node.callee} in the wrong way`;
  return callee.isAsync && !node.isAsync ? `does not await ${node.callee}` : undefined;
}

function faultOf(
  node: Node,
  { variables, labels, result, isAsync }: Surroundings,
  program: Program,
): string | undefined {
  const first: Expression | undefined = node.operands[0];
  if ('isAsync' in node && node.isAsync && !isAsync) return 'awaits in a function that is not async';
  switch (node.kind) {
    case 'local':
      return variables.includes(node.id) ? undefined : `uses %${node.id} out of its scope`;
    case 'global':
      return program.find(node.id)?.kind === 'global' ? undefined : `uses ${node.id}, which is no global`;
    case 'break':
    case 'continue':
      return labels.has(node.label.id) ? undefined : `jumps to ^${node.label.id} from outside`;
    case 'call':
      return faultOfCall(node, program);
    case 'assign':
      return PLACES.includes(first!.kind === 'operation' ? first!.operator : first!.kind)
        ? undefined
        : `assigns to a ${first!.kind}`;
    case 'if':
    case 'while':
      return typeKey(first!.type) === 'Swift.Bool' || isNever(first!.type)
        ? undefined
        : `tests a ${typeKey(first!.type)}`;
    case 'return':
      return first || isVoid(result) ? undefined : `returns no ${typeKey(result)}`;
    case 'borrow':
    case 'access':
      return `has a ${node.kind} left`;
    case 'operation':
      if (node.operator === 'cellValue' && first!.type.kind !== 'cell')
        return `reads a ${typeKey(first!.type)} as a cell`;
      return node.operator === 'wrap' && !hasLayout(node.type, 'optional')
        ? `wraps into a ${typeKey(node.type)}`
        : undefined;
    default:
      return undefined;
  }
}

/** What is wrong with a unit; nothing, unless the compiler is at fault. */
export function verifyUnit(unit: Unit, program: Program): string[] {
  const faults: string[] = [];
  const visitBlock = (body: Block, outer: Surroundings): void => {
    const surroundings = { ...outer, variables: [...outer.variables, ...declaredIn(body)] };
    for (const statement of body) visit(statement, surroundings);
  };
  const visit = (node: Node, outer: Surroundings): void => {
    const fault = faultOf(node, outer, program);
    if (fault) faults.push(`${unit.id} ${fault}`);
    for (const operand of node.operands) visit(operand, outer);
    if (!node.blocks) return;
    const variables = [...outer.variables, ...variablesOf(node).map(({ id }) => id)];
    const inner: Surroundings =
      node.kind === 'closure'
        ? { variables, labels: new Set(), result: node.type.result, isAsync: !!node.type.isAsync }
        : { ...outer, variables, labels: 'label' in node ? new Set([...outer.labels, node.label.id]) : outer.labels };
    for (const body of node.blocks) visitBlock(body, inner);
  };
  if (unit.kind !== 'function' && unit.kind !== 'global') return faults;
  const { parameters, result, isAsync } =
    unit.kind === 'function' ? unit : { parameters: [], result: unit.type, isAsync: false };
  visitBlock(codeOf(unit) ?? [], {
    variables: parameters.map(({ id }) => id),
    labels: new Set(),
    result,
    isAsync: !!isAsync,
  });
  return faults;
}

export const verifyModule = (program: Program): string[] =>
  program.module.units.flatMap((unit) => verifyUnit(unit, program));
