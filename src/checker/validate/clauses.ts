import { reportError } from '../findings';
import type { Clause, Statement } from '../typed';
import { nodesOf } from '../typed/nodes';
import { forEachChild, type Visitor } from '../typed/walk';
import type { Code } from './code';
import { variablesBoundBy } from './locals';

/** Reports a `fallthrough` with no next case, or with one that would lack the values of its variables. */
export function checkFallthroughs({ body }: Code): void {
  const { statements, closures } = nodesOf(body);
  if (!statements.some(({ kind }) => kind === 'fallthrough')) return;
  const check = (statement: Statement, clause?: Clause, next?: Clause): void => {
    if (statement.kind === 'switch') {
      const { cases } = statement;
      return cases.forEach((each, index) => each.body.forEach((inner) => check(inner, each, cases[index + 1])));
    }
    const visitor: Visitor = { statement: (inner) => check(inner, clause, next) };
    if (statement.kind !== 'fallthrough') return forEachChild(statement, visitor);
    const unbound = clause && next && namesBoundIn(next).find((name) => !namesBoundIn(clause).includes(name));
    if (next && !unbound) return;
    const reason = next ? `the next case binds '${unbound}', and this one does not` : 'no case follows here';
    reportError(body.file, statement.span, 'invalid-jump', `cannot fall through: ${reason}`);
  };
  body.statements.forEach((statement) => check(statement));
  for (const closure of closures) closure.body.forEach((statement) => check(statement));
}

/** Reports a clause whose patterns do not all bind the same variables. */
export function checkClauseBindings({ body }: Code): void {
  for (const statement of nodesOf(body).statements) {
    if (statement.kind !== 'switch' && statement.kind !== 'do') continue;
    const clauses = statement.kind === 'switch' ? statement.cases : statement.catches;
    for (const { items } of clauses.filter((clause) => clause.items.length > 1)) {
      const bound = items.map(({ pattern }) => variablesBoundBy(pattern).map(({ name }) => name));
      const partial = bound.flat().find((name) => !bound.every((names) => names.includes(name)));
      if (!partial) continue;
      const { span } = items[bound.findIndex((names) => !names.includes(partial))].pattern;
      reportError(body.file, span, 'uninitialized', `'${partial}' must be bound in every pattern of this clause`);
    }
  }
}

function namesBoundIn({ items: [first] }: Clause): string[] {
  return variablesBoundBy(first.pattern).map(({ name }) => name);
}
