// A chain of `if`s that compares one variable with constants is written as a `switch`.

import { isOperation } from '../../ir/build';
import type { Block, Expression, NodeOf } from '../../ir/nodes';
import { integerFormatOf } from '../../ir/numbers';
import { exits } from '../../ir/traverse';
import { printCaseSubject, printExpression } from './expressions';
import type { Scope } from './scope';
import { printBlock } from './statements';
import { braced, quoted } from './text';
import { asserted, printType } from './types';

const FEWEST_CLAUSES = 3;

interface Test {
  readonly subject: NodeOf<'local'>;
  /** The name of an enum's case, or a constant. */
  readonly value: string | NodeOf<'constant'>;
}

/** The tests of which a condition needs one to hold; none if it has another form. */
function testsOf(condition: Expression): Test[] {
  const [subject, value] = condition.operands as readonly Expression[];
  if (isOperation(condition, 'or')) {
    const sides = [subject, value].map(testsOf);
    return sides.every((tests) => tests.length > 0) ? sides.flat() : [];
  }
  if (subject?.kind !== 'local') return [];
  if (condition.kind === 'isCase') return [{ subject, value: condition.name }];
  const isComparable =
    value?.kind === 'constant' &&
    (typeof value.value === 'string' || (integerFormatOf(subject.type) && integerFormatOf(value.type)));
  return isOperation(condition, '===') && isComparable ? [{ subject, value }] : [];
}

function printClause(scope: Scope, labels: readonly string[], body: Block): string {
  const statements = printBlock(scope, body);
  return `${labels.join('\n')} ${braced(exits(body) ? statements : [...statements, 'break;'])}`;
}

/** Undefined for an `if` that is no such chain. */
export function printSwitch(scope: Scope, node: NodeOf<'if'>): string | undefined {
  const [first] = testsOf(node.operands[0]);
  if (!first) return undefined;
  const { subject } = first;
  const labelOf = ({ value }: Test): string =>
    `case ${typeof value === 'string' ? quoted(value) : printExpression(scope, { ...value, at: undefined }).text}:`;
  const clauses: { labels: string[]; body: Block }[] = [];
  const seen = new Set<string>();
  let rest: Block = [node];
  while (rest.length === 1 && rest[0].kind === 'if') {
    const { operands, blocks }: NodeOf<'if'> = rest[0];
    const tests = testsOf(operands[0]);
    const labels = [...new Set(tests.map(labelOf))];
    const continues = tests.every((test) => test.subject.id === subject.id && typeof test.value === typeof first.value);
    if (tests.length === 0 || !continues || labels.some((label) => seen.has(label))) break;
    for (const label of labels) seen.add(label);
    clauses.push({ labels, body: blocks[0] });
    rest = blocks[1];
  }
  if (clauses.length < FEWEST_CLAUSES) return undefined;
  if (rest.length > 0) clauses.push({ labels: ['default:'], body: rest });

  const code = printExpression(scope, subject);
  const widened = scope.narrowed.has(code.text) ? asserted(code, printType(scope, subject.type)) : code;
  const head = typeof first.value === 'string' ? printCaseSubject(scope, subject) : widened.text;
  const printed = clauses.map(({ labels, body }) => {
    const inner = scope.clause();
    inner.narrowed.add(code.text);
    return printClause(inner, labels, body);
  });
  return `switch (${head}) ${braced(printed)}`;
}
