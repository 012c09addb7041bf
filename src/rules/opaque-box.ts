import { ownerOf, withoutOptionals, type ValueDeclaration, type typed } from '../checker';
import { isImported, isOpaquelyBoxed, objectiveCAncestryOf } from '../bridging';
import type { Rule } from './rule';
import { MONEY_BRIDGE } from './support/examples';
import { noteAtBlocker, quotedType } from './support/wording';

const USE = `func object(for money: Money) -> AnyObject {
    money as AnyObject
}`;

export const opaqueBox: Rule = {
  code: 'opaque-box',
  level: 'warning',
  summary: 'A struct, enum or tuple with no bridge is cast to `AnyObject`, or handed to Objective-C as `id`.',
  explanation: `Any value can become an object (SE-0116), but one without a bridge becomes a box that Objective-C can only hand back.
It answers no selector of the type's, and archivers and JSON serializers refuse it at run time. Bridge the type, or pass
something that has a bridge, such as an enum's raw value. Where the box is only a token, ignore the warning on that line.`,
  wrong: { swift: `struct Money {}\n\n${USE}` },
  right: { swift: `${MONEY_BRIDGE}\n\n${USE}` },

  expressionKinds: ['bridge', 'cast', 'assign', 'apply', 'call', 'delegation', 'subscript'],
  *checkExpression(expression: typed.Expression, { file }: typed.Body) {
    const isCast =
      expression.kind === 'bridge' || (expression.kind === 'cast' && expression.mode !== 'test' && !expression.isExact);
    const target = withoutOptionals(expression.type);
    const values =
      isCast && target.kind === 'existential' && target.isAnyObject && target.protocols.length === 0
        ? [expression.operand]
        : argumentsForObjectiveC(expression).flatMap(erasedValueIn);
    for (const { type, span } of values.filter(({ type }) => isOpaquelyBoxed(type))) {
      yield {
        location: file.source.locate(isCast ? expression.span : span),
        message: `${quotedType(withoutOptionals(type))} has no bridge, so Objective-C gets an opaque box that it cannot look into; bridge the type, or pass a value that has a bridge`,
        notes: noteAtBlocker(withoutOptionals(type)),
      };
    }
  },
};

function argumentsForObjectiveC(expression: typed.Expression): readonly typed.Expression[] {
  if (expression.kind === 'assign') {
    let { target } = expression;
    while (target.kind === 'optionalChain' || target.kind === 'wrap') target = target.operand;
    const isForeign =
      (target.kind === 'property' || target.kind === 'subscript') && isObjectiveCs(target.reference.declaration);
    return isForeign ? [expression.value] : [];
  }
  if (expression.kind === 'apply') {
    // An optional requirement: `sink.take?(value)`.
    const { callee } = expression;
    const member = callee.kind === 'bindOptional' || callee.kind === 'forceUnwrap' ? callee.operand : callee;
    return member.kind === 'dynamicMember' && isObjectiveCs(member.declaration) ? expression.arguments : [];
  }
  const isCall = expression.kind === 'call' || expression.kind === 'delegation' || expression.kind === 'subscript';
  return isCall && isObjectiveCs(expression.reference.declaration) ? expression.arguments : [];
}

function isObjectiveCs(declaration: ValueDeclaration): boolean {
  if (isImported(declaration)) return true;
  const owner = ownerOf(declaration);
  return declaration.file.module.isLibrary && owner !== undefined && objectiveCAncestryOf(owner) === 'yes';
}

/** The value, where the argument turns one into `Any`. */
function erasedValueIn(argument: typed.Expression): typed.Expression[] {
  if (argument.kind === 'wrap' || argument.kind === 'optionalChain') return erasedValueIn(argument.operand);
  const isAny =
    argument.kind === 'erase' && argument.type.kind === 'existential' && argument.type.protocols.length === 0;
  return isAny ? [argument.operand] : [];
}
