// An optional that is made in the branches of an `if` and tested at once, as an inlined `next()` is, needs no test.

import * as build from '../build';
import { isOperation } from '../build';
import type { Block, Expression, Statement } from '../nodes';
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
function testedBy(statement: Statement): (Expression & { kind: 'local' }) | undefined {
  const [condition] = statement.operands;
  const tested = statement.kind === 'if' && isOperation(condition!, 'isNil') ? condition!.operands[0] : undefined;
  if (tested?.kind !== 'local') return undefined;
  const [leave, otherwise] = statement.blocks as readonly Block[];
  const isRepeatable =
    sizeOf(leave) <= LONGEST_REPEATED &&
    !contains(
      leave,
      (node) => ['let', 'closure'].includes(node.kind) || (node.kind === 'local' && node.id === tested.id),
    );
  return otherwise.length === 0 && exits(leave) && isRepeatable ? tested : undefined;
}

function threadBlock(body: Block): Block {
  const result: Statement[] = [];
  for (const statement of body) {
    const tested = testedBy(statement);
    // The test may be of a constant that holds the result, which stands between the two.
    const last = result.at(-1);
    const isHeld = last?.kind === 'let' && last.variable.id === tested?.id;
    const source = isHeld ? last.operands[0] : tested;
    const position = result.length - (isHeld ? 2 : 1);
    const isMade = source?.kind === 'local' && result[position]?.kind === 'if' && isTemporaryOf(body, source.id);
    const replacement = isMade ? threaded([result[position]], source.id, statement.blocks![0]!) : undefined;
    if (replacement) result.splice(position, 1, ...replacement);
    else result.push(statement);
  }
  return result.every((statement, index) => statement === body[index]) && result.length === body.length ? body : result;
}

/** The variable is declared in this block, so nothing looks at it once the block is left. */
function isTemporaryOf(body: Block, id: number): boolean {
  return body.some(
    (statement) => statement.kind === 'let' && statement.variable.id === id && !!statement.variable.isTemporary,
  );
}

/** Gives back `code` itself where there is nothing to do. */
export function threadOptionals(code: Block): Block {
  let hasChanged = false;
  const result = rewrite(code, {
    block(body) {
      const changed = threadBlock(body);
      hasChanged ||= changed !== body;
      return changed;
    },
  });
  return hasChanged ? result : code;
}
