// An optional that is made in the branches of an `if` and tested at once, as an inlined `next()` is, needs no test.

import * as build from '../build';
import { isOperation } from '../build';
import type { Block, Node, NodeOf, Statement } from '../nodes';
import { contains, exits, rewrite, sizeOf, withOperands } from '../traverse';

/** The code for nil is repeated for each branch that gives nil. */
const LONGEST_REPEATED = 24;

/** The block with `leave` for each final `variable = nil`, and a test where the value may be nil. */
function threaded(body: Block, id: number, leave: Block): Block | undefined {
  const last = body.at(-1);
  const leading = body.slice(0, -1);
  if (exits(body)) return body;
  if (last?.kind === 'assign' && last.operands[0].kind === 'local' && last.operands[0].id === id) {
    const [target, value] = last.operands;
    if (value.kind === 'constant' && value.value === null) return [...leading, ...leave];
    if (value.kind === 'operation' && value.operator === 'conditional') {
      const [then, otherwise] = value.operands.slice(1).map((arm) => [withOperands(last, [target, arm])]);
      return threaded([...leading, { ...build.branch(value.operands[0], then, otherwise), at: last.at }], id, leave);
    }
    return isOperation(value, 'wrap') ? body : [...body, build.branch(build.isNil(target), leave)];
  }
  if (last?.kind !== 'if') return undefined;
  const [then, otherwise] = last.blocks.map((arm) => threaded(arm, id, leave));
  if (!then || !otherwise) return undefined;
  const [condition] = last.operands;
  const located = (statement: Statement): Statement => ({ ...statement, at: last.at });
  if (exits(then)) return [...leading, located(build.branch(condition, then)), ...otherwise];
  if (exits(otherwise)) return [...leading, located(build.branch(build.not(condition), otherwise)), ...then];
  return [...leading, located(build.branch(condition, then, otherwise))];
}

/** The variable that a statement tests, if for nil it leaves at once. */
function testedBy(statement: Statement): NodeOf<'local'> | undefined {
  if (statement.kind !== 'if' || !isOperation(statement.operands[0], 'isNil')) return undefined;
  const [tested] = statement.operands[0].operands;
  const [leave, otherwise] = statement.blocks;
  return tested?.kind === 'local' && otherwise.length === 0 && exits(leave) ? tested : undefined;
}

/** Also makes sure that the code cannot look at the variables, whose nil is then never assigned. */
function isRepeatable(leave: Block, ...variables: number[]): boolean {
  const isInTheWay = (node: Node): boolean =>
    ['let', 'closure', 'apply'].includes(node.kind) || (node.kind === 'local' && variables.includes(node.id));
  return sizeOf(leave) <= LONGEST_REPEATED && !contains(leave, isInTheWay);
}

/** Gives back `body` itself where there is nothing to do. */
function threadBlock(body: Block): Block {
  const result: Statement[] = [];
  /** They are declared in this block, so nothing looks at them once it is left. */
  const results = new Set<number>();
  let hasChanged = false;
  for (const statement of body) {
    if (statement.kind === 'let' && statement.variable.isTemporary && statement.operands.length === 0)
      results.add(statement.variable.id);
    const tested = testedBy(statement);
    // The test may be of a constant that holds the result, which stands between the two.
    const last = result.at(-1);
    const isHeld = last?.kind === 'let' && last.variable.id === tested?.id;
    const source = isHeld ? last.operands[0] : tested;
    const position = result.length - (isHeld ? 2 : 1);
    const [leave = []] = statement.blocks ?? [];
    const isMade = source?.kind === 'local' && results.has(source.id) && result[position]?.kind === 'if';
    const replacement =
      isMade && isRepeatable(leave, source.id, tested!.id) ? threaded([result[position]], source.id, leave) : undefined;
    if (replacement) result.splice(position, 1, ...replacement);
    else result.push(statement);
    hasChanged ||= replacement !== undefined;
  }
  return hasChanged ? result : body;
}

/** Gives back `code` itself where there is nothing to do. */
export const threadOptionals = (code: Block): Block => rewrite(code, { block: threadBlock });
