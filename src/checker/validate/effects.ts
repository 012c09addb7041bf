import type { Span } from '../../source/file';
import { hasUnseenAncestor } from '../declarations/inheritance';
import { signatureOf } from '../declarations/signatures';
import type { Callable, Variable } from '../model/declarations';
import { hasModifier, ownerOf } from '../model/inspect';
import type { FunctionParameter, Type } from '../model/types';
import { hasUnseenImports } from '../modules';
import { reportError } from '../findings';
import type { Closure, Expression, Statement } from '../typed';
import { nodesOf } from '../typed/nodes';
import { forEachChild, forEachPatternChild, type Visitor } from '../typed/walk';
import { UNKNOWN } from '../types/build';
import { describeType } from '../types/describe';
import { hasUnknown, sameType } from '../types/structure';
import { type Code, withoutConversions } from './code';
import { effectsOf, type Effects } from './throwing';

/** What the code around a node allows it. */
interface Surroundings {
  /** The type of the errors that have somewhere to go; unknown for any. */
  readonly handled?: Type;
  readonly canSuspend: boolean;
  readonly hasTry?: boolean;
  readonly hasAwait?: boolean;
  /** Names the place in messages. */
  readonly place: string;
  /** Inside what could not be checked, where a closure's type is only a guess. */
  readonly isGuessed?: boolean;
}

const ANYTHING: Surroundings = { handled: UNKNOWN, canSuspend: true, place: 'this code' };

/** Reports a missing `try` or `await`, and errors and suspensions that the enclosing function does not allow. */
export function checkEffects(code: Code): void {
  const checker = new EffectChecker(code);
  if (checker.findsEffects()) checker.checkAll(code.body.statements, surroundingsOf(code));
}

function surroundingsOf({ callable, isScript }: Code): Surroundings {
  if (isScript) return ANYTHING;
  if (!callable) return { canSuspend: false, place: 'an initial or default value' };
  const { thrown, isAsync } = signatureOf(callable);
  return { handled: thrown, canSuspend: isAsync, place: `'${callable.storage?.name ?? callable.name}'` };
}

class EffectChecker {
  /** The codes reported in the current statement, where one `try` or `await` would mend all. */
  private reported = new Set<string>();

  constructor(private readonly code: Code) {}

  findsEffects(): boolean {
    const { statements, expressions } = nodesOf(this.code.body);
    return (
      statements.some(({ kind }) => kind === 'throw') ||
      expressions.some((expression) => {
        const effects = effectsOf(expression);
        return effects?.thrown || effects?.isAsync || this.entersActor(expression);
      })
    );
  }

  checkAll(statements: readonly Statement[], around: Surroundings): void {
    for (const statement of statements) this.checkStatement(statement, around);
  }

  private checkChildren(node: Expression | Statement, around: Surroundings): void {
    forEachChild(node, this.visitor(around));
  }

  private visitor(around: Surroundings): Visitor {
    const visitor: Visitor = {
      expression: (child) => this.checkExpression(child, around),
      statement: (child) => this.checkStatement(child, around),
      pattern: (child) => forEachPatternChild(child, visitor),
    };
    return visitor;
  }

  private checkStatement(statement: Statement, around: Surroundings): void {
    const outer = this.reported;
    this.reported = new Set();
    if (statement.kind === 'defer') {
      if (!statement.isImplicit)
        this.checkAll(statement.body, { ...around, handled: undefined, canSuspend: false, place: "a 'defer' block" });
    } else if (statement.kind === 'do' && statement.catches.length > 0) {
      const place = `${around.place}, and no 'catch' here matches every error`;
      this.checkAll(statement.body, statement.isExhaustive ? { ...around, handled: UNKNOWN } : { ...around, place });
      this.checkChildren({ ...statement, body: [] }, around);
    } else {
      if (statement.kind === 'throw') this.checkHandled(statement.span, UNKNOWN, around);
      this.checkChildren(statement, around);
    }
    this.reported = outer;
  }

  private checkExpression(expression: Expression, around: Surroundings): void {
    switch (expression.kind) {
      case 'try': {
        const handled = expression.mode === 'plain' ? around.handled : UNKNOWN;
        return this.checkExpression(expression.operand, { ...around, hasTry: true, handled });
      }
      case 'await':
        return this.checkExpression(expression.operand, { ...around, hasAwait: true });
      case 'invalid':
        // Its parts may be autoclosures, which can take errors and suspensions of their own.
        return this.checkChildren(expression, { ...around, handled: UNKNOWN, canSuspend: true, isGuessed: true });
      case 'closure':
        return this.checkClosure(expression, around);
    }
    const effects = effectsOf(expression);
    if (effects?.thrown) this.checkThrowing(expression.span, effects, around);
    if (effects?.isAsync) this.checkSuspending(expression, "this is 'async'", around);
    else if (this.entersActor(expression)) this.checkSuspending(expression, 'this enters an actor', around);

    if (expression.kind !== 'call' && expression.kind !== 'delegation') return this.checkChildren(expression, around);
    if (expression.kind === 'call' && expression.base) this.checkExpression(expression.base, around);
    const callee = expression.reference.declaration;
    const { parameters } = signatureOf(callee);
    expression.arguments.forEach((argument, index) => this.checkArgument(argument, parameters[index], callee, around));
  }

  private checkArgument(
    argument: Expression,
    parameter: FunctionParameter | undefined,
    callee: Callable,
    around: Surroundings,
  ): void {
    const closure = withoutConversions(argument);
    if (closure.kind !== 'closure' || !parameter?.isAutoclosure || parameter.type.kind !== 'function') {
      return this.checkExpression(argument, around);
    }
    const { thrown, isAsync } = parameter.type;
    const place = `this argument of '${callee.name}'`;
    const inside = { ...around, handled: thrown && UNKNOWN, canSuspend: isAsync, place };
    // The argument belongs to the caller's statement, so it shares what was reported there.
    for (const statement of closure.body) this.checkChildren(statement, inside);
  }

  private checkClosure(closure: Closure, around: Surroundings): void {
    for (const { value } of closure.captures) this.checkExpression(value, around);
    if (closure.isImplicit) return this.checkAll(closure.body, { ...ANYTHING, hasTry: true, hasAwait: true });
    if (around.isGuessed) return this.checkAll(closure.body, { ...ANYTHING, isGuessed: true });
    const { thrown, isAsync } = closure.type;
    this.checkAll(closure.body, { handled: thrown && UNKNOWN, canSuspend: isAsync, place: 'this closure' });
  }

  private checkThrowing(span: Span, { thrown = UNKNOWN, isRethrown }: Effects, around: Surroundings): void {
    if (around.hasTry) this.checkHandled(span, isRethrown ? UNKNOWN : thrown, around);
    else this.report(span, 'missing-try', "this can throw, so it must be marked with 'try', 'try?' or 'try!'");
  }

  private checkHandled(span: Span, thrown: Type, { handled, place }: Surroundings): void {
    if (!handled) {
      this.report(span, 'unhandled-error', `an error thrown here is not handled: it cannot leave ${place}`);
    } else if (handled.kind === 'nominal' && !hasUnknown(thrown) && !hasUnknown(handled)) {
      if (sameType(handled, thrown) || handled.declaration.kind === 'class') return;
      const message = `this throws '${describeType(thrown)}', but only '${describeType(handled)}' can leave ${place}`;
      this.report(span, 'unhandled-error', message);
    }
  }

  private checkSuspending(use: Expression, reason: string, { canSuspend, hasAwait, place }: Surroundings): void {
    if (canSuspend && hasAwait) return;
    const message = `${reason}, ${canSuspend ? "so it must be marked with 'await'" : `but ${place} is not 'async'`}`;
    this.report(use.span, 'missing-await', message, this.mayHaveSynchronousTwin(use));
  }

  /** Tests often add an `async` overload to a function of a framework that we cannot see. */
  private mayHaveSynchronousTwin(use: Expression): boolean {
    if (use.kind !== 'call') return false;
    const { declaration } = use.reference;
    const owner = ownerOf(declaration);
    if (declaration.file.module.isLibrary) return false;
    return owner
      ? hasUnseenAncestor(owner)
      : declaration.parent.kind === 'file' && hasUnseenImports(declaration.file.module);
  }

  /** A use of an isolated member through anything but `self` or an `isolated` parameter. */
  private entersActor(expression: Expression): boolean {
    if (expression.kind !== 'call' && expression.kind !== 'property' && expression.kind !== 'subscript') return false;
    const member = expression.reference.declaration;
    if (ownerOf(member)?.kind !== 'actor' || member.isStatic || hasModifier(member, 'nonisolated')) return false;
    if (member.kind === 'initializer' || (member.kind === 'variable' && !member.isMutable)) return false;
    // A global actor's attribute moves the member to that actor.
    if (member.attributes.some((attribute) => attribute.type ?? attribute.name === 'MainActor')) return false;
    let base = expression.base;
    while (base && 'operand' in base) base = base.operand;
    return base?.kind !== 'local' || !(base.variable.name === 'self' || this.mayBeIsolated(base.variable));
  }

  /** A closure's parameter may be `isolated` by its function type, where we do not keep that. */
  private mayBeIsolated(variable: Variable): boolean {
    const { callable, body } = this.code;
    if (variable.role !== 'parameter') return false;
    if (!body.parameters.includes(variable)) return true;
    const type = callable && signatureOf(callable).parameters.find((each) => each.name === variable.name)?.syntax?.type;
    return type?.kind === 'attributedType' && type.specifiers.includes('isolated');
  }

  private report(span: Span, code: string, message: string, isUncertain?: boolean): void {
    if (!this.reported.has(code)) reportError(this.code.body.file, span, code, message, { isUncertain });
    this.reported.add(code);
  }
}
