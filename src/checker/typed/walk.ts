import type { Expression } from './expressions';
import type { Clause, Condition, Pattern, Statement } from './statements';

/** In a `walk`, a callback that returns `false` skips the node's children. */
export interface Visitor {
  expression?(expression: Expression): boolean | void;
  statement?(statement: Statement): boolean | void;
  pattern?(pattern: Pattern): boolean | void;
}

/** Visits every node, parents first and in source order. It enters closures, but not local functions or types. */
export function walk(root: readonly Statement[] | Expression, visitor: Visitor): void {
  // An explicit stack, because a long chain of operators is a very deep tree.
  const nodes: (Expression | Statement | Pattern)[] = [];
  const roles: (keyof Visitor)[] = [];
  const scheduling = (role: keyof Visitor) => (node: Expression | Statement | Pattern) => {
    nodes.push(node);
    roles.push(role);
  };
  const schedule = {
    expression: scheduling('expression'),
    statement: scheduling('statement'),
    pattern: scheduling('pattern'),
  };
  if ('kind' in root) schedule.expression(root);
  else visitStatements(root, schedule);
  for (let unordered = 0; nodes.length > 0;) {
    if (nodes.length > unordered + 1) {
      reverseFrom(nodes, unordered);
      reverseFrom(roles, unordered);
    }
    const node = nodes.pop();
    const role = roles.pop();
    unordered = nodes.length;
    if (role === 'expression') {
      if (visitor.expression?.(node as Expression) !== false) forEachExpressionChild(node as Expression, schedule);
    } else if (role === 'statement') {
      if (visitor.statement?.(node as Statement) !== false) forEachStatementChild(node as Statement, schedule);
    } else if (visitor.pattern?.(node as Pattern) !== false) forEachPatternChild(node as Pattern, schedule);
  }
}

function reverseFrom(stack: unknown[], start: number): void {
  for (let low = start, high = stack.length - 1; low < high; low++, high--) {
    const item = stack[low];
    stack[low] = stack[high];
    stack[high] = item;
  }
}

/** Calls the visitor for each direct child, in the order of evaluation. */
export function forEachChild(node: Expression | Statement, visitor: Visitor): void {
  if ('type' in node) forEachExpressionChild(node, visitor);
  else forEachStatementChild(node, visitor);
}

export function forEachPatternChild(pattern: Pattern, visitor: Visitor): void {
  switch (pattern.kind) {
    case 'tuple':
      return pattern.elements.forEach((element) => visitor.pattern?.(element));
    case 'case':
      return pattern.payload.forEach((element) => visitor.pattern?.(element));
    case 'invalid':
      return pattern.parts.forEach((part) => visitor.pattern?.(part));
    case 'some':
      return void visitor.pattern?.(pattern.wrapped);
    case 'cast':
      return void visitor.pattern?.(pattern.pattern);
    case 'constant':
      return void visitor.expression?.(pattern.value);
    case 'test':
      return void visitor.expression?.(pattern.condition);
  }
}

function forEachExpressionChild(node: Expression, visitor: Visitor): void {
  switch (node.kind) {
    case 'local':
      return;
    case 'interpolation':
    case 'invalid':
      return visitExpressions(node.parts, visitor);
    case 'array':
    case 'tuple':
      return visitExpressions(node.elements, visitor);
    case 'tupleElement':
    case 'property':
    case 'dynamicMember':
      return void (node.base && visitor.expression?.(node.base));
    case 'subscript':
    case 'call':
      if (node.base) visitor.expression?.(node.base);
      return visitExpressions(node.arguments, visitor);
    case 'apply':
      visitor.expression?.(node.callee);
      return visitExpressions(node.arguments, visitor);
    case 'delegation':
    case 'enumValue':
      return visitExpressions(node.arguments, visitor);
    case 'closure':
      for (const capture of node.captures) visitor.expression?.(capture.value);
      return visitStatements(node.body, visitor);
    case 'assign':
      return visitExpressions([node.target, node.value], visitor);
    case 'conditional':
      return visitExpressions([node.condition, node.then, node.otherwise], visitor);
    case 'block':
      return visitStatements(node.statements, visitor);
    default:
      if ('operand' in node) visitor.expression?.(node.operand);
  }
}

function forEachStatementChild(node: Statement, visitor: Visitor): void {
  switch (node.kind) {
    case 'expression':
      return void visitor.expression?.(node.expression);
    case 'binding':
      visitExpressions([node.value], visitor);
      return void visitor.pattern?.(node.pattern);
    case 'if':
      visitConditions(node.conditions, visitor);
      visitStatements(node.then, visitor);
      return visitStatements(node.otherwise ?? [], visitor);
    case 'guard':
      visitConditions(node.conditions, visitor);
      return visitStatements(node.otherwise, visitor);
    case 'switch':
      visitor.expression?.(node.subject);
      return visitClauses(node.cases, visitor);
    case 'while':
      visitConditions(node.conditions, visitor);
      return visitStatements(node.body, visitor);
    case 'repeat':
      visitStatements(node.body, visitor);
      return void visitor.expression?.(node.condition);
    case 'for':
      visitor.expression?.(node.sequence);
      visitor.pattern?.(node.pattern);
      visitExpressions([node.where], visitor);
      return visitStatements(node.body, visitor);
    case 'do':
      visitStatements(node.body, visitor);
      return visitClauses(node.catches, visitor);
    case 'defer':
      return visitStatements(node.body, visitor);
    case 'return':
    case 'throw':
    case 'yield':
      return visitExpressions([node.value], visitor);
  }
}

function visitExpressions(expressions: readonly (Expression | undefined)[], visitor: Visitor): void {
  for (const expression of expressions) if (expression) visitor.expression?.(expression);
}

function visitStatements(statements: readonly Statement[], visitor: Visitor): void {
  for (const statement of statements) visitor.statement?.(statement);
}

function visitConditions(conditions: readonly Condition[], visitor: Visitor): void {
  for (const condition of conditions) {
    visitor.expression?.(condition.value);
    if (condition.kind === 'match') visitor.pattern?.(condition.pattern);
  }
}

function visitClauses(clauses: readonly Clause[], visitor: Visitor): void {
  for (const clause of clauses) {
    for (const item of clause.items) {
      visitor.pattern?.(item.pattern);
      visitExpressions([item.where], visitor);
    }
    visitStatements(clause.body, visitor);
  }
}
