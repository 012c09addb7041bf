// An optional that is made in the branches of an `if` and tested at once, as an inlined `next()` is, needs no test.

import * as build from '../build';
import { isOperation } from '../build';
import type { Block, Statement } from '../nodes';
import { contains, exits, rewrite } from '../traverse';

/** The block with `leave` for each final `variable = nil`, and a test where the value may be nil. */
function threaded(body: Block, id: number, leave: Block): Block | undefined {
  const last = body.at(-1);
  const leading = body.slice(0, -1);
  if (exits(body)) return body;
  if (last?.kind === 'assign' && last.operands[0].kind === 'local' && last.operands[0].id === id) {
    const [, value] = last.operands;
    if (value.kind === 'constant' && value.value === null) return [...leading, ...leave];
    return isOperation(value, 'wrap') ? body : [...body, build.branch(build.isNil(last.operands[0]), leave)];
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

function threadBlock(body: Block): Block {
  const result: Statement[] = [];
  for (const statement of body) {
    const [condition] = statement.operands;
    const tested = statement.kind === 'if' && isOperation(condition!, 'isNil') ? condition!.operands[0] : undefined;
    const [leave = [], otherwise = []] = statement.blocks ?? [];
    const isLeaving =
      tested?.kind === 'local' &&
      otherwise.length === 0 &&
      exits(leave) &&
      !contains(leave, (node) => node.kind === 'let' || node.kind === 'closure');
    // The test is of a constant that holds the result, which stands between the two.
    const [previous, holder] = result.slice(-2);
    const source =
      holder?.kind === 'let' && isLeaving && holder.variable.id === tested.id ? holder.operands[0] : undefined;
    const isMade = source?.kind === 'local' && previous.kind === 'if' && isTemporaryOf(body, source.id);
    const isStillUsed = isLeaving && contains(leave, (node) => node.kind === 'local' && node.id === tested.id);
    const replacement = isMade && !isStillUsed ? threaded([previous], source.id, leave) : undefined;
    if (replacement) result.splice(-2, 1, ...replacement);
    else result.push(statement);
  }
  return result;
}

/** The variable is declared in this block, so nothing looks at it once the block is left. */
function isTemporaryOf(body: Block, id: number): boolean {
  return body.some(
    (statement) => statement.kind === 'let' && statement.variable.id === id && !!statement.variable.isTemporary,
  );
}

export const threadOptionals = (code: Block): Block => rewrite(code, { block: threadBlock });
