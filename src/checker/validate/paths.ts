import type { Span } from '../../source/file';

import { signatureOf, typeOfVariable } from '../declarations/signatures';
import type { Variable } from '../model/declarations';
import type { Type } from '../model/types';
import { reportError, reportUnsupported } from '../findings';
import type { Closure, Expression, Pattern, Statement } from '../typed';
import { nodesOf } from '../typed/nodes';
import { walk } from '../typed/walk';
import { isNever, isVoid, withoutOptionals } from '../types/build';
import { describeType } from '../types/describe';
import { type Code, isSelf } from './code';
import { ControlFlow } from './control-flow';
import { isUninhabited } from './exhaustiveness';
import { needsFirstValue, type SelfDuties, selfDutiesOf, storageBehind } from './initializer-duties';
import { variablesBoundBy } from './locals';

/** Reports what goes wrong on some path: a use before initialization, a missing `return`, a `guard` that goes on. */
export function checkPaths(code: Code): void {
  const { body, callable } = code;
  // Nobody can call such a function.
  if (body.parameters.some((parameter) => isUninhabited(typeOfVariable(parameter)))) return;
  const { statements, closures } = nodesOf(body);
  const duties = selfDutiesOf(code);
  const hasObligations = statements.some((each) => each.kind === 'guard' || (each.kind === 'binding' && !each.value));
  const result = callable && callable.kind !== 'initializer' ? signatureOf(callable).result : undefined;
  if (duties || hasObligations || mayLackReturn(body.statements, result)) {
    const end = callable?.syntax && { start: callable.syntax.end - 1, end: callable.syntax.end };
    new PathChecker(code, duties).check(body.statements, result, end);
  }
  for (const { isImplicit, body: inside, type, span } of closures) {
    if (isImplicit || !(hasObligations || mayLackReturn(inside, type.result))) continue;
    new PathChecker(code).check(inside, type.result, { start: span.end - 1, end: span.end });
  }
}

function mayLackReturn(statements: readonly Statement[], result: Type | undefined): result is Type {
  // A result that we cannot see may be `Void`, and an opaque one may come from an unseen result builder.
  if (!result || isVoid(result) || result.kind === 'unknown' || withoutOptionals(result).kind === 'opaque')
    return false;
  return statements.at(-1)?.kind !== 'return';
}

/** `self` as a whole in an initializer that delegates, or the superclass's part of it. */
type Slot = Variable | 'self' | 'super';

class PathChecker extends ControlFlow {
  private readonly bits = new Map<Slot, bigint>();
  private readonly reportedSlots = new Set<Slot>();
  private readonly selfSlots: readonly Slot[];

  constructor(
    private readonly code: Code,
    private readonly duties?: SelfDuties,
  ) {
    super();
    const properties = duties?.properties ?? [];
    this.selfSlots = duties?.delegatesTo ? [...properties, duties.delegatesTo] : properties;
    for (const slot of this.selfSlots) this.track(slot);
  }

  check(statements: readonly Statement[], result: Type | undefined, end: Span | undefined): void {
    this.run(statements);
    if (!end || !this.isCertainlyReached) return;
    this.returns(end, undefined);
    if (!mayLackReturn(statements, result)) return;
    const message = isNever(result)
      ? "a function that returns 'Never' must not reach its end"
      : `a path ends here without returning a value of type '${describeType(result)}'`;
    reportError(this.code.body.file, end, 'missing-return', message);
  }

  protected get trackedBits(): bigint {
    return (1n << BigInt(this.bits.size)) - 1n;
  }

  protected declare(pattern: Pattern): void {
    for (const variable of variablesBoundBy(pattern)) if (needsFirstValue(variable)) this.track(variable);
  }

  protected returns(span: Span, value: Expression | undefined): void {
    if (value) return;
    this.requireAll(this.selfSlots, span, (missing) => `the initializer ends before ${missing}`);
  }

  protected guardFallsThrough(span: Span): void {
    const message = "the body of a 'guard' must not fall through; end it with 'return', 'throw', 'break' or 'continue'";
    reportError(this.code.body.file, span, 'guard-falls-through', message);
  }

  protected override evaluate(expression: Expression): void {
    if (this.bits.size === 0) return super.evaluate(expression);
    const slot = this.slotOf(expression);
    if (slot) return this.requireAll([slot], expression.span, () => `'${slot.name}' is used before it is initialized`);
    if (isSelf(expression, this.code)) return this.useSelf(expression.span, 'used');
    switch (expression.kind) {
      case 'assign':
        this.evaluate(expression.value);
        return this.assignTo(expression.target);
      case 'delegation':
        super.evaluate(expression);
        return this.delegate(expression.isSuper ? 'super' : 'self', expression.span);
      case 'closure':
        super.evaluate(expression);
        return expression.isImplicit ? this.evaluateInline(expression) : this.capture(expression);
      case 'dynamicType':
        return isSelf(expression.operand, this.code) ? undefined : super.evaluate(expression);
      case 'invalid':
        return this.assumeInitialized(expression);
      default:
        return super.evaluate(expression);
    }
  }

  /** The variable that `expression` names, where it has a state of its own apart from `self`. */
  private slotOf(expression: Expression): Variable | undefined {
    if (expression.kind === 'local') return expression.variable.role === 'self' ? undefined : expression.variable;
    if (expression.kind !== 'property') return undefined;
    const variable = storageBehind(expression.reference.declaration);
    if (!expression.base) return variable;
    return isSelf(expression.base, this.code) && this.duties?.ownStorage.has(variable) ? variable : undefined;
  }

  private assignTo(target: Expression): void {
    if (target.kind === 'tuple') return target.elements.forEach((element) => this.assignTo(element));
    if (isSelf(target, this.code)) return this.selfSlots.forEach((slot) => this.markSet(slot));
    let whole: Expression = target;
    while (whole.kind === 'tupleElement') whole = whole.base;
    const slot = this.slotOf(whole);
    if (!slot) return this.evaluate(target);
    if (whole !== target && ((this.state?.unset ?? 0n) & this.bitOf(slot)) !== 0n) {
      reportUnsupported(this.code.body.file, target.span, 'initializing a tuple one element at a time');
    }
    if (whole === target && !slot.isMutable && this.mayBeSet(slot)) {
      const message = `cannot assign: '${slot.name}' is a 'let' constant, and may already have its value`;
      reportError(this.code.body.file, target.span, 'immutable', message);
    }
    this.markSet(slot);
  }

  private delegate(slot: 'self' | 'super', span: Span): void {
    if (this.mayBeSet(slot) && slot === 'super') {
      reportError(this.code.body.file, span, 'invalid-initializer', "'super.init' is called more than once");
    }
    this.requireAll(this.duties?.properties ?? [], span, (missing) => `'super.init' is called before ${missing}`);
    this.markSet(slot);
  }

  private useSelf(span: Span, verb: string): void {
    this.requireAll(this.selfSlots, span, (missing) => `'self' is ${verb} before ${missing}`);
  }

  /** The right side of `&&` or `??`, and the like. */
  private evaluateInline({ body }: Closure): void {
    const [only] = body;
    if (only?.kind === 'return' && only.value) this.perhaps(() => this.evaluate(only.value!));
  }

  private capture({ body, span }: Closure): void {
    walk(body, {
      expression: (use) => {
        if (use.kind !== 'local') return;
        if (isSelf(use, this.code)) this.useSelf(span, 'captured');
        else this.requireAll([use.variable], span, () => `'${use.variable.name}' is captured before it is initialized`);
      },
    });
  }

  /** What could not be checked may have assigned anything that it mentions. */
  private assumeInitialized(invalid: Expression): void {
    walk(invalid, {
      expression: (part) => {
        const slot = this.slotOf(part);
        if (slot && this.state) this.state = { ...this.state, unset: this.state.unset & ~this.bitOf(slot) };
      },
    });
  }

  private requireAll(slots: readonly Slot[], span: Span, describe: (missing: string) => string): void {
    const unset = this.state?.unset ?? 0n;
    const missing = slots.filter((slot) => (unset & this.bitOf(slot)) !== 0n && !this.reportedSlots.has(slot));
    if (missing.length === 0) return;
    for (const slot of missing) this.reportedSlots.add(slot);
    reportError(this.code.body.file, span, 'uninitialized', describe(describeInitialization(missing[0])));
  }

  private bitOf(slot: Slot): bigint {
    return this.bits.get(slot) ?? 0n;
  }

  private mayBeSet(slot: Slot): boolean {
    return ((this.state?.set ?? 0n) & this.bitOf(slot)) !== 0n;
  }

  private track(slot: Slot): void {
    const bit = this.bits.get(slot) ?? 1n << BigInt(this.bits.size);
    this.bits.set(slot, bit);
    this.state &&= { unset: this.state.unset | bit, set: this.state.set & ~bit };
  }

  private markSet(slot: Slot): void {
    const bit = this.bitOf(slot);
    this.state &&= { unset: this.state.unset & ~bit, set: this.state.set | bit };
  }
}

function describeInitialization(slot: Slot): string {
  if (slot === 'self') return "'self.init' is called or 'self' is assigned";
  return slot === 'super' ? "'super.init' is called" : `'${(slot.wrapped ?? slot).name}' is initialized`;
}
