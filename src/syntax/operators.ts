import type { Span } from '../source/file';
import type { Expression, OperatorDeclaration, PrecedenceGroupDeclaration, Sequence, SequenceStep } from './tree';

export interface FoldingProblem {
  readonly span: Span;
  readonly message: string;
  /** An import that we cannot see might declare it. */
  readonly isUnknownOperator: boolean;
}

const ASSIGNMENT = 'AssignmentPrecedence';
const DEFAULT = 'DefaultPrecedence';

/** The operators and precedence groups that a module sees. A later declaration replaces an earlier one. */
export class OperatorTable {
  private readonly infixGroups = new Map<string, string>();
  private readonly groups = new Map<string, PrecedenceGroupDeclaration>();
  private readonly lowerGroups = new Map<string, ReadonlySet<string>>();

  add(declaration: OperatorDeclaration | PrecedenceGroupDeclaration): void {
    if (declaration.kind === 'precedencegroup') {
      this.groups.set(declaration.name.text, declaration);
      this.lowerGroups.clear();
    } else if (declaration.fixity === 'infix') {
      this.infixGroups.set(declaration.name.text, declaration.group?.text ?? DEFAULT);
    }
  }

  /** The name of an infix operator's precedence group, if both are declared. */
  groupOf(operator: string): string | undefined {
    const group = operator === '=' ? ASSIGNMENT : this.infixGroups.get(operator);
    return group === ASSIGNMENT || this.groups.has(group ?? '') ? group : undefined;
  }

  isAssignment(group: string): boolean {
    return this.groups.get(group)?.isAssignment ?? false;
  }

  /** Which of two neighbouring operators takes the operand between them. */
  associativity(left: string, right: string): 'left' | 'right' | 'none' {
    if (left === right) return this.groups.get(left)?.associativity ?? 'none';
    if (this.groupsBelow(left).has(right)) return 'left';
    return this.groupsBelow(right).has(left) ? 'right' : 'none';
  }

  private groupsBelow(name: string): ReadonlySet<string> {
    const known = this.lowerGroups.get(name);
    if (known) return known;
    const below = new Set([name]);
    for (const higher of below) {
      for (const lower of this.groups.get(higher)?.higherThan ?? []) below.add(lower);
      for (const [lower, group] of this.groups) if (group.lowerThan.includes(higher)) below.add(lower);
    }
    this.lowerGroups.set(name, below);
    return below;
  }
}

interface Pending {
  readonly step: SequenceStep;
  readonly group: string;
  readonly left: Expression;
}

/** Builds the tree that precedence gives a flat sequence, without recursion: a sequence may be very long. */
export function foldSequence(
  sequence: Sequence,
  table: OperatorTable,
): { expression: Expression; problems: FoldingProblem[] } {
  const problems: FoldingProblem[] = [];
  const pending: Pending[] = [];
  let current = sequence.first;
  for (const step of sequence.steps) {
    const group = groupOfStep(step, table, problems);
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      const associativity = table.associativity(top.group, group);
      if (associativity === 'right') break;
      if (associativity === 'none' && !problems.some((problem) => problem.isUnknownOperator)) {
        const message = `'${spellingOf(top.step)}' and '${spellingOf(step)}' cannot be chained without parentheses`;
        problems.push({ span: step.kind === 'operatorStep' ? step.operator : step, message, isUnknownOperator: false });
      }
      current = combine(top, current, table);
      pending.pop();
    }
    if (step.kind === 'castStep') {
      // A cast has a type on its right, so nothing that follows can take its operand.
      current = combine({ step, group, left: current }, current, table);
    } else {
      pending.push({ step, group, left: current });
      current = step.operand;
    }
  }
  return { expression: pending.reduceRight((right, top) => combine(top, right, table), current), problems };
}

function groupOfStep(step: SequenceStep, table: OperatorTable, problems: FoldingProblem[]): string {
  if (step.kind === 'castStep') return 'CastingPrecedence';
  if (step.kind === 'ternaryStep') return 'TernaryPrecedence';
  const group = table.groupOf(step.operator.text);
  if (group === undefined) {
    const message = `there is no infix operator '${step.operator.text}'`;
    problems.push({ span: step.operator, message, isUnknownOperator: true });
  }
  return group ?? DEFAULT;
}

function spellingOf(step: SequenceStep): string {
  if (step.kind === 'ternaryStep') return '?:';
  return step.kind === 'castStep' ? step.operator : step.operator.text;
}

function combine({ step, group, left }: Pending, right: Expression, table: OperatorTable): Expression {
  const { start } = left;
  if (step.kind === 'castStep') {
    const { operator, operatorSpan, isExact, type, end } = step;
    return { kind: 'cast', start, end, operand: left, operator, operatorSpan, isExact, type };
  }
  const { end } = right;
  if (step.kind === 'ternaryStep')
    return { kind: 'ternary', start, end, condition: left, then: step.then, otherwise: right };
  if (step.operator.text === '=') return { kind: 'assignment', start, end, target: left, value: right };
  return { kind: 'binary', start, end, operator: step.operator, left, right, isAssignment: table.isAssignment(group) };
}
