import { digitsOf, isOperation } from '../../ir/build';
import type { Block, Expression, Label, Let, NodeOf, Statement } from '../../ir/nodes';
import { integerFormatOf } from '../../ir/numbers';
import { Effect, effectOf } from '../../ir/passes/effects';
import { contains, exits } from '../../ir/traverse';
import { hasLayout, isNever, isVoid, parameterNamed } from '../../ir/types';
import { needsContextualType, printAs, printExpression, printPlace } from './expressions';
import { printSharedFlag } from './operations';
import type { Scope } from './scope';
import { freeName, identifierFor, RESERVED_NAMES } from './spelling';
import { printSwitch } from './switches';
import { annotation, bound, braced, Precedence, typeOnly } from './text';
import { asserted, printType } from './types';

/** TypeScript narrows a variable to what it was last given, and does not know that a call may change it. */
function isNarrowing(scope: Scope, value: Expression): boolean {
  const { type } = value;
  const isUnion =
    hasLayout(type, 'optional') || (type.kind === 'nominal' && scope.program.type(type.id).kind === 'enum');
  return (
    isUnion &&
    (['constant', 'local', 'global', 'field', 'payload'].includes(value.kind) || isOperation(value, 'cellValue'))
  );
}

function printLet(scope: Scope, { variable, operands: [value] }: Let): string {
  const name = scope.variable(variable.id);
  const keyword = scope.frame.assigned.has(variable.id) || !value ? 'let' : 'const';
  if (value?.kind === 'closure' && keyword === 'const') return `const ${name} = ${printExpression(scope, value).text};`;
  const type = printType(scope, variable.type);
  if (!value) return `let ${name}${typeOnly(`!: ${type}`)};`;
  const code = printAs(scope, value, type);
  return isNarrowing(scope, value)
    ? `${keyword} ${name} = ${asserted(code, type).text};`
    : `${keyword} ${name}${annotation(type)} = ${code.text};`;
}

/** A type that TypeScript sees as `unknown`, to which nothing has to be converted. */
const NOT_WANTED = parameterNamed('');

const COMPOUND_OPERATORS = ['+', '-', '*', '/'];

function printAssignment(scope: Scope, [target, value]: readonly [Expression, Expression]): string {
  const { code, type } = printPlace(scope, target);
  if (
    scope.output.linked.options.optimize &&
    isOperation(value, 'own') &&
    effectOf(target, scope.frame.assigned) <= Effect.reads
  ) {
    // Written out, each check learns its own kind of array.
    const array = printExpression(scope, value.operands[0]!);
    const isShared = printSharedFlag(scope, array);
    if (array.text === code.text) return `if (${isShared}) ${code.text} = ${scope.runtime('duplicate')}(${code.text});`;
  }
  const isUpdate = value.kind === 'operation' && value.operands[0] === target && value.operands.length === 2;
  if (isUpdate && COMPOUND_OPERATORS.includes(value.operator))
    return `${code.text} ${value.operator}= ${printExpression(scope, value.operands[1]).text};`;
  return `${code.text} = ${printAs(scope, value, type).text};`;
}

/** What TypeScript learns to be one of a few literals where the condition has the value `outcome`. */
function narrowedBy(scope: Scope, condition: Expression, outcome: boolean): string[] {
  if (condition.kind !== 'operation') return [];
  const { operator, operands } = condition;
  if (operator === 'not') return narrowedBy(scope, operands[0], !outcome);
  if (operator === 'and' || operator === 'or')
    return operands.flatMap((operand) => narrowedBy(scope, operand, outcome));
  const isEquality = operator === (outcome ? '===' : '!==') && operands[1].kind === 'constant';
  return isEquality && ['local', 'field', 'global', 'payload', 'tupleElement'].includes(operands[0].kind)
    ? [printExpression(scope, operands[0]).text]
    : [];
}

function printIf(scope: Scope, { operands: [condition], blocks: [then, otherwise] }: NodeOf<'if'>): string {
  const head = `if (${printExpression(scope, condition).text})`;
  const [body, rest] = [then, otherwise].map((arm, index) => {
    const inner = scope.block();
    for (const text of narrowedBy(scope, condition, index === 0)) inner.narrowed.add(text);
    return printBlock(inner, arm);
  });
  if (exits(then)) for (const text of narrowedBy(scope, condition, false)) scope.narrowed.add(text);
  if (otherwise.length > 0)
    return `${head} ${braced(body)} else ${otherwise.length === 1 && /^(\0\d+\0)*if /.test(rest[0]) ? rest[0] : braced(rest)}`;
  const isBrief = then.length === 1 && !then[0].blocks && then[0].kind !== 'let' && !body[0].includes('\n');
  return `${head} ${isBrief ? body[0] : braced(body)}`;
}

function withLabel(scope: Scope, label: Label, text: string): string {
  const name = scope.frame.labels.get(label.id);
  scope.frame.labels.delete(label.id);
  return name ? `${name}: ${text}` : text;
}

function printJump(scope: Scope, kind: string, label: Label): string {
  if (label.id === scope.loop?.id && (kind === 'continue' || !scope.isInSwitch)) return `${kind};`;
  const { labels } = scope.frame;
  if (!labels.has(label.id))
    labels.set(
      label.id,
      freeName(identifierFor(label.name), RESERVED_NAMES, (name) => scope.frame.labelNames.has(name)),
    );
  scope.frame.labelNames.add(labels.get(label.id)!);
  return `${kind} ${labels.get(label.id)};`;
}

function printCount(
  scope: Scope,
  { variable, label, isClosed, isSafe, operands: [start, end], blocks: [body] }: NodeOf<'count'>,
): string {
  const inner = scope.block(label);
  const name = inner.declare(variable);
  const isSmall = (bound_: Expression): boolean => Math.abs(Number(digitsOf(bound_) ?? Infinity)) < 2 ** 52;
  // `++` is exact only among the safe integers.
  const staysSafe = isSafe || integerFormatOf(variable.type)!.bits <= 32 || (isSmall(start) && isSmall(end));
  const shortcut = scope.output.linked.options.optimize
    ? `typeof ${name} === 'number' && ${name} < ${2 ** 30} ? ${name} + 1 : `
    : '';
  const step = staysSafe ? `${name}++` : `${name} = ${shortcut}${scope.runtime('successor')}(${name})`;
  const limit = bound(printExpression(scope, end), Precedence.shift);
  const head = `for (let ${name}${annotation(printType(scope, variable.type))} = ${printExpression(scope, start).text}; ${name} ${isClosed ? '<=' : '<'} ${limit}; ${step})`;
  return withLabel(scope, label, `${head} ${braced(printBlock(inner, body))}`);
}

function printEach(scope: Scope, { variable, label, operands: [array], blocks: [body] }: NodeOf<'each'>): string {
  const inner = scope.block(label);
  const elements = printExpression(scope, array);
  const typed = needsContextualType(array) ? asserted(elements, printType(scope, array.type)) : elements;
  if (scope.output.linked.options.optimize) {
    // An engine that optimizes a loop while it runs cannot get rid of the iterator that `of` has already made.
    const [list, index] = [inner.freshName('array'), inner.freshName('position')];
    const element = `const ${inner.declare(variable)} = ${list}[${index}];`;
    return withLabel(
      scope,
      label,
      `for (let ${index} = 0, ${list} = ${typed.text}; ${index} < ${list}.length; ${index}++) ${braced([element, ...printBlock(inner, body)])}`,
    );
  }
  return withLabel(
    scope,
    label,
    `for (const ${inner.declare(variable)} of ${typed.text}) ${braced(printBlock(inner, body))}`,
  );
}

function printCatch(scope: Scope, { variable, blocks: [body, handler] }: NodeOf<'catch'>): string {
  const inner = scope.block();
  const thrown = inner.freshName('exception');
  const check = `${scope.runtime('caught')}(${thrown});`;
  const isUsed = contains(handler, (node) => node.kind === 'local' && node.id === variable.id);
  const opening = isUsed ? `const ${inner.declare(variable)} = ${check}` : check;
  return `try ${braced(printBlock(scope.block(), body))} catch (${thrown}) ${braced([opening, ...printBlock(inner, handler)])}`;
}

function printFinally(scope: Scope, { blocks: [body, cleanUp] }: NodeOf<'finally'>): string {
  const isObservable = contains(
    cleanUp,
    (node) => node.kind === 'call' || node.kind === 'apply' || node.kind === 'intrinsic',
  );
  if (!isObservable)
    return `try ${braced(printBlock(scope.block(), body))} finally ${braced(printBlock(scope.block(), cleanUp))}`;
  const trapped = scope.freshName('hasTrapped');
  const thrown = scope.block().freshName('exception');
  const handler = [`${trapped} = !(${thrown} instanceof ${scope.runtime('SwiftError')});`, `throw ${thrown};`];
  const guarded = `if (!${trapped}) ${braced(printBlock(scope.block(), cleanUp))}`;
  return `let ${trapped} = false;\ntry ${braced(printBlock(scope.block(), body))} catch (${thrown}) ${braced(handler)} finally ${braced([guarded])}`;
}

function printStatement(scope: Scope, node: Statement): string {
  const [value] = node.operands;
  switch (node.kind) {
    case 'let':
      return printLet(scope, node);
    case 'assign':
      return printAssignment(scope, node.operands);
    case 'evaluate': {
      const { text } = printExpression(scope, value!.kind === 'call' ? { ...value!, type: NOT_WANTED } : value!);
      // Leaving tells TypeScript that what follows is not reached.
      return isNever(value!.type) ? `${scope.frame.isSetter ? 'throw' : 'return'} ${text};` : `${text};`;
    }
    case 'if':
      return printSwitch(scope, node) ?? printIf(scope, node);
    case 'while':
      return withLabel(
        scope,
        node.label,
        `while (${printExpression(scope, value!).text}) ${braced(printBlock(scope.block(node.label), node.blocks[0]))}`,
      );
    case 'count':
      return printCount(scope, node);
    case 'each':
      return printEach(scope, node);
    case 'labelled':
      return withLabel(scope, node.label, braced(printBlock(scope.block(), node.blocks[0])));
    case 'break':
    case 'continue':
      return printJump(scope, node.kind, node.label);
    case 'return':
      if (value && isVoid(value.type) && scope.frame.isSetter)
        return `{ ${printExpression(scope, value).text}; return; }`;
      return value ? `return ${printAs(scope, value, printType(scope, scope.frame.result)).text};` : 'return;';
    case 'throw':
      return `throw new ${scope.runtime('SwiftError')}(${printExpression(scope, value!).text});`;
    case 'catch':
      return printCatch(scope, node);
    case 'finally':
      return printFinally(scope, node);
    default:
      throw new Error(`an ${node.kind} statement is left in code that is to be emitted`);
  }
}

/** @param scope A scope of the block's own. */
export function printBlock(scope: Scope, body: Block): string[] {
  // The user's variables choose their names before the temporaries do.
  const variables = body.flatMap((statement) => (statement.kind === 'let' ? statement.variable : []));
  for (const variable of variables.toSorted((a, b) => Number(!!a.isTemporary) - Number(!!b.isTemporary)))
    scope.declare(variable);
  return body.map((statement) => {
    scope.frame.at = statement.at ?? scope.frame.at;
    return scope.mark(scope.frame.at) + printStatement(scope, statement);
  });
}
