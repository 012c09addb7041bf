import { readFileSync } from 'node:fs';
import { foldSequence, OperatorTable } from '../../src/syntax/operators';
import type { Expression, ExpressionStatement, Sequence } from '../../src/syntax/tree';
import { outline, parse } from '../support/syntax';

const CUSTOM = `
  precedencegroup Power { associativity: right
    higherThan: MultiplicationPrecedence }
  precedencegroup Pipe { lowerThan: AdditionPrecedence }
  infix operator **: Power
  infix operator |>: Pipe
  infix operator <?>`;

const table = new OperatorTable();
for (const statement of parse(readFileSync(`${__dirname}/../../src/stdlib/Swift/Core/Operators.swift`, 'utf8') + CUSTOM)
  .statements) {
  if (statement.kind === 'operator' || statement.kind === 'precedencegroup') table.add(statement);
}

const fold = (text: string) =>
  foldSequence((parse(text).statements[0] as ExpressionStatement).expression as Sequence, table);

function grouped(node: Expression): string {
  if (node.kind === 'binary') return `(${grouped(node.left)} ${node.operator.text} ${grouped(node.right)})`;
  if (node.kind === 'assignment') return `(${grouped(node.target)} = ${grouped(node.value)})`;
  if (node.kind === 'cast') return `(${grouped(node.operand)} ${node.operator} ${outline(node.type)})`;
  if (node.kind === 'ternary')
    return `(${grouped(node.condition)} ? ${grouped(node.then)} : ${grouped(node.otherwise)})`;
  return outline(node);
}

test.each([
  '((a - b) - (c * d))',
  '(a ?? (b ?? c))',
  '(a = ((b == c) ? d : (e ? f : g)))',
  '(((a + b) as? C) ?? d)',
  '(a && (b is C))',
  '(((a as B) as C) + d)',
  '(a * (b ** (c ** d)))',
  '((a * b) |> (c + d))',
])('%s', (expected) => {
  const { expression, problems } = fold(expected.replace(/[()]/g, ''));
  expect([grouped(expression), problems]).toEqual([expected, []]);
});

test.each([
  ['a < b < c', "'<' and '<' cannot be chained without parentheses", false],
  ['a <?> b + c', "'<?>' and '+' cannot be chained without parentheses", false],
  ['a +++ b + c', "there is no infix operator '+++'", true],
])('%s is refused', (text, message, isUnknownOperator) => {
  expect(fold(text).problems).toMatchObject([{ message, isUnknownOperator }]);
});
