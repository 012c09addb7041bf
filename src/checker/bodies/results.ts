import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { branchMismatch, commonType } from '../inference/compounds';
import { checkResult, infer } from '../inference/infer';
import { Attempt, isSound, type Consequences, type Inferred } from '../inference/outcome';
import { Site, type Frame } from '../inference/site';
import { evaluate } from '../inference/synthesis';
import type { Context } from '../model/declarations';
import type { Type } from '../model/types';
import type { Expression, Statement } from '../typed';
import { HOLE, isNever, isVoid, VOID, wrappedTypeOf } from '../types/build';
import { COST } from '../types/conversions';
import { fillHoles } from '../types/join';
import { hasHole, sameType } from '../types/structure';
import { isExpressionLike } from './branches';
import { checkBlock } from './statements';

/** Takes the values that leave a body or a branching expression. While their type has holes, it gathers theirs. */
export class ResultCollector {
  private readonly values: { node: syntax.Expression; site: Site; reading: Inferred }[] = [];

  hasValues = false;

  constructor(readonly type: Type) {}

  take(node: syntax.Expression, site: Site): Expression {
    const reading = checkResult(node, site, this.type);
    this.hasValues = true;
    if (hasHole(this.type)) this.values.push({ node, site, reading });
    return site.frame.attempt.take(reading);
  }

  get isWeak(): boolean {
    return this.values.length > 0 && this.values.every(({ reading }) => reading.isWeak);
  }

  /** The type that the values have in common, and whether they have to be checked again to get it. */
  conclude(span: Span, attempt: Attempt): { type: Type; isSettled: boolean } {
    const returning = this.values.filter(({ reading }) => !isNever(reading.expression.type));
    if (!hasHole(this.type)) return { type: this.type, isSettled: true };
    if (returning.length === 0) {
      const type = this.values[0]?.reading.expression.type ?? VOID;
      return { type: fillHoles(this.type, type), isSettled: true };
    }
    const types = this.values.map(({ reading }) => reading.expression.type);
    if (types.every((type) => sameType(type, types[0]))) return { type: types[0], isSettled: true };
    const { site } = returning[0];
    const common = commonType(
      returning.map((value) => (hint: Type) => infer(value.node, value.site, hint)),
      this.type,
      site,
    );
    if (common) return { type: common, isSettled: hasHole(common) };
    attempt.fail(branchMismatch(span, types, site));
    return { type: types[0], isSettled: true };
  }
}

export interface CheckedBody extends Consequences {
  readonly statements: readonly Statement[];
  readonly result: Type;
  readonly effects: Frame['effects'];
}

/** The statements of a function or closure. Holes in `result` are filled from what it returns. */
export function checkFunctionBody(
  body: syntax.Block,
  context: Context,
  result: Type,
  frame: Partial<Frame>,
): CheckedBody {
  const run = (type: Type, read: (site: Site, results: ResultCollector) => Statement[]): CheckedBody => {
    const results = new ResultCollector(type);
    const site = Site.within(context, {
      callable: frame.callable,
      isClosure: frame.isClosure,
      thrown: frame.thrown,
      exit: frame.exit,
      results,
    });
    const statements = read(site, results);
    const { attempt, effects } = site.frame;
    const concluded = results.conclude(body, attempt);
    if (!concluded.isSettled) return run(concluded.type, read);
    const { cost, problems, discoveries } = attempt;
    return { statements, result: concluded.type, effects, cost, problems, discoveries };
  };
  const asStatements = (): CheckedBody =>
    run(result, (site, results) => {
      const statements = checkBlock(body, site);
      if (!frame.isClosure || results.hasValues || !holdsVoid(results.type)) return statements;
      const nothing: syntax.Expression = { kind: 'tuple', elements: [], start: body.end - 1, end: body.end };
      return [...statements, { kind: 'return', value: results.take(nothing, site), span: nothing }];
    });
  const [only] = body.statements;
  if (frame.callable?.kind === 'initializer' && !frame.isClosure && soleValueOf(body)?.kind === 'nilLiteral') {
    // `init?() { nil }` fails, as if it said `return nil`.
    const failure: syntax.Statement = { kind: 'return', value: soleValueOf(body), start: only.start, end: only.end };
    return run(result, (site) => checkBlock({ ...body, statements: [failure] }, site));
  }
  const value =
    (body.statements.length === 1 && frame.callable?.kind !== 'initializer') || frame.isClosure
      ? soleValueOf(body)
      : undefined;
  if (!value) return asStatements();
  if (isVoid(result))
    return only.kind === 'expression' && frame.isClosure
      ? run(result, (site) => [discarded(only, site)])
      : asStatements();
  const asValue = run(result, (site, results) => [{ kind: 'return', value: results.take(value, site), span: only }]);
  if (only.kind === 'expression' && !isOptionalVoid(asValue, result)) return asValue;
  const mayBeVoid = result.kind === 'hole' || result.kind === 'unknown';
  const isValue =
    isSound(asValue) && !isVoid(asValue.result) && result.kind !== 'unknown' && only.kind !== 'expression';
  if (isValue || !mayBeVoid) return asValue;
  const plain = asStatements();
  return result.kind === 'unknown' && !isSound(plain) ? asValue : plain;
}

/** A closure that returns nothing gives `()`, which such an optional can hold. */
function holdsVoid(result: Type): boolean {
  const wrapped = wrappedTypeOf(result);
  return wrapped !== undefined && (wrapped.kind === 'hole' || isVoid(wrapped));
}

/** `{ self?.count += 1 }` gives nothing, rather than an optional nothing. */
function isOptionalVoid({ statements: [first] }: CheckedBody, wanted: Type): boolean {
  const value = wanted.kind === 'hole' && first.kind === 'return' ? first.value : undefined;
  return value?.kind === 'optionalChain' && value.operand.kind === 'wrap' && value.operand.operand.kind === 'assign';
}

function soleValueOf({ statements, hasErrors }: syntax.Block): syntax.Expression | undefined {
  const [only] = statements;
  if (statements.length !== 1 || hasErrors) return undefined;
  if (only.kind === 'expression') return only.expression;
  return isExpressionLike(only)
    ? { kind: 'statementExpression', statement: only, start: only.start, end: only.end }
    : undefined;
}

/** A one-line closure may drop its value, though an overload that takes the value is better. */
function discarded({ expression: node }: syntax.ExpressionStatement, site: Site): Statement {
  const natural = infer(node, site, HOLE);
  const expression = site.frame.attempt.take(isSound(natural) ? natural : infer(node, site, VOID));
  if (!isVoid(expression.type)) site.frame.attempt.cost += COST.function;
  return evaluate(expression);
}
