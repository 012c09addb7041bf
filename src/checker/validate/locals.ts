import type { Declaration, Variable } from '../model/declarations';
import type { Pattern, Statement } from '../typed';
import { nodesOf } from '../typed/nodes';
import { forEachPatternChild } from '../typed/walk';
import type { Code } from './code';
import { checkRedeclarations } from './redeclarations';

export function variablesBoundBy(pattern: Pattern): Variable[] {
  if (pattern.kind === 'bind') return [pattern.variable];
  const variables: Variable[] = [];
  forEachPatternChild(pattern, { pattern: (child) => void variables.push(...variablesBoundBy(child)) });
  return variables;
}

/** Reports a name that one block declares twice. A script's own names are checked with the module's. */
export function checkLocalNames({ body, isScript }: Code): void {
  const { statements, closures } = nodesOf(body);
  if (!isScript) checkBlock(body.statements);
  for (const statement of statements) blocksOf(statement).forEach(checkBlock);
  // The binding that takes a tuple apart into the closure's parameters stands where the closure does.
  for (const closure of closures) checkBlock(closure.body.filter(({ span }) => span !== closure.span));
}

function checkBlock(block: readonly Statement[]): void {
  const declarations: Declaration[] = [];
  for (const statement of block) {
    if (statement.kind === 'declaration') declarations.push(statement.declaration);
    else if (statement.kind === 'binding')
      declarations.push(...variablesBoundBy(statement.pattern).filter((each) => !each.isImplicit));
  }
  checkRedeclarations(declarations);
}

function blocksOf(statement: Statement): (readonly Statement[])[] {
  switch (statement.kind) {
    case 'if':
      return [statement.then, statement.otherwise ?? []];
    case 'guard':
      return [statement.otherwise];
    case 'switch':
      return statement.cases.map((clause) => clause.body);
    case 'do':
      return [statement.body, ...statement.catches.map((clause) => clause.body)];
    default:
      return 'body' in statement ? [statement.body] : [];
  }
}
