import type { Declaration, Variable } from '../model/declarations';
import type { Pattern, Statement } from '../typed';
import { forEachPatternChild, walk } from '../typed/walk';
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
  const checkBlock = (block: readonly Statement[]): void => checkRedeclarations(block.flatMap(declarationsOf));
  if (!isScript) checkBlock(body.statements);
  walk(body.statements, {
    statement: (statement) => blocksOf(statement).forEach(checkBlock),
    expression(closure) {
      // The binding that takes a tuple apart into the closure's parameters stands where the closure does.
      if (closure.kind === 'closure') checkBlock(closure.body.filter(({ span }) => span !== closure.span));
    },
  });
}

function declarationsOf(statement: Statement): Declaration[] {
  if (statement.kind === 'declaration') return [statement.declaration];
  return statement.kind === 'binding' ? variablesBoundBy(statement.pattern).filter((each) => !each.isImplicit) : [];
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
