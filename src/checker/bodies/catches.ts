import type * as syntax from '../../syntax/tree';

import type { Site } from '../inference/site';
import { bindPattern } from '../inference/synthesis';
import type { Type } from '../model/types';
import type { Clause, Do, Pattern, Statement } from '../typed';
import { walk } from '../typed/walk';
import { anyError, UNKNOWN } from '../types/build';
import { sameType } from '../types/structure';
import { errorsThrownBy } from '../validate/throwing';
import { checkItems, enclosedBy } from './branches';
import { checkBlock } from './statements';

/** SE-0413: where all that a block can throw has one type, its `catch` clauses see that type. */
function commonErrorOf(body: readonly Statement[], site: Site): Type | undefined {
  const [first, ...others] = errorsThrownBy(body).map((type) => site.reduce(type));
  if (first?.kind === 'unknown' || !others.every((type) => sameType(type, first))) return undefined;
  let isChecked = true;
  walk(body, { expression: ({ kind }) => (isChecked &&= kind !== 'invalid') });
  if (isChecked) return first;
  // Among typed errors, what we cannot see may well throw one too.
  return (first ?? site.frame.thrown)?.kind === 'nominal' ? UNKNOWN : undefined;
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
  const thrown = declared ?? (node.catches.length > 0 ? commonErrorOf(body, outer) : undefined) ?? existential;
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
