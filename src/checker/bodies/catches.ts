import type * as syntax from '../../syntax/tree';
import { signatureOfValue } from '../conformance/witnesses';
import type { Site } from '../inference/site';
import { bindPattern } from '../inference/synthesis';
import type { Type } from '../model/types';
import type { Clause, Do, Expression, Pattern, Statement } from '../typed';
import { walk } from '../typed/walk';
import { anyError } from '../types/build';
import { sameType, thrownType } from '../types/structure';
import { substitute } from '../types/substitute';
import { checkItems, enclosedBy } from './branches';
import { checkBlock } from './statements';

function thrownBy(expression: Expression, site: Site): Type | undefined {
  if (expression.kind === 'invalid') return anyError(site.program);
  if (expression.kind === 'apply')
    return expression.callee.type.kind === 'function' ? expression.callee.type.thrown : undefined;
  if (!('reference' in expression)) return undefined;
  const { thrown, isRethrowing } = signatureOfValue(expression.reference.declaration);
  const passesThrowing = (argument: Expression): boolean => {
    const source = argument.kind === 'upcast' ? argument.operand : argument;
    return source.type.kind === 'function' && !!source.type.thrown && !(source.kind === 'closure' && source.isImplicit);
  };
  if (!thrown || (isRethrowing && 'arguments' in expression && !expression.arguments.some(passesThrowing)))
    return undefined;
  return thrownType(site.reduce(substitute(thrown, expression.reference.substitution)));
}

/** The types of the errors that can leave the statements. */
export function errorsThrownBy(statements: readonly Statement[], site: Site): Type[] {
  const types: Type[] = [];
  walk(statements, {
    statement(statement) {
      if (statement.kind === 'throw') types.push(anyError(site.program));
      if (statement.kind !== 'do' || !statement.isExhaustive) return true;
      for (const { body } of statement.catches) types.push(...errorsThrownBy(body, site));
      return false;
    },
    expression(expression) {
      const thrown = thrownBy(expression, site);
      if (thrown) types.push(thrown);
      return (
        !(expression.kind === 'closure' && !expression.isImplicit) &&
        !(expression.kind === 'try' && expression.mode !== 'plain')
      );
    },
  });
  return types;
}

function catchesAll(pattern: Pattern, thrown: Type): boolean {
  if (pattern.kind !== 'cast') return pattern.kind === 'wildcard' || pattern.kind === 'bind';
  const isNSError = pattern.target.kind === 'nominal' && pattern.target.declaration.name === 'NSError';
  return (isNSError || sameType(pattern.target, thrown)) && catchesAll(pattern.pattern, thrown);
}

export function checkDo(node: syntax.DoStatement, outer: Site): Do {
  const enclosing = enclosedBy('labelled', node.label, outer);
  const { effects } = outer.frame;
  const threwBefore = effects.throws;
  const declared = node.thrownType && outer.resolve(node.thrownType);
  const frame = node.catches.length > 0 ? { ...outer.frame, thrown: declared } : outer.frame;
  const body = checkBlock(node.body, outer.nested(enclosing, frame));
  const bodyThrows = effects.throws;
  effects.throws = threwBefore;
  const existential = anyError(outer.program);
  const [first, ...others] = declared ? [declared] : node.catches.length > 0 ? errorsThrownBy(body, outer) : [];
  const thrown = first && others.every((type) => sameType(type, first)) ? first : existential;
  const catches = node.catches.map((clause): Clause => {
    const site = outer.nested(enclosing);
    const items =
      clause.items.length > 0 ? checkItems(clause, thrown, site) : [{ pattern: bindError(clause, thrown, site) }];
    const erased = items.map((item): Clause['items'][number] => {
      if (sameType(thrown, existential)) return item;
      return {
        ...item,
        pattern: {
          kind: 'cast',
          target: thrown,
          isExact: true,
          pattern: item.pattern,
          type: existential,
          span: item.pattern.span,
        },
      };
    });
    return { items: erased, body: checkBlock(clause.body, site.nested()), span: clause };
  });
  const isExhaustive = catches.some(({ items }) =>
    items.some(({ pattern, where }) => !where && catchesAll(pattern, thrown)),
  );
  effects.throws ||= bodyThrows && !isExhaustive;
  return { kind: 'do', target: enclosing.target, body, catches, isExhaustive, span: node };
}

function bindError({ start }: syntax.Clause, type: Type, site: Site): Pattern {
  const span = { start, end: start + 'catch'.length };
  const variable = site.variable('error', span, type);
  site.introduce(variable);
  return bindPattern(variable, span);
}
