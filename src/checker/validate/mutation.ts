import { isClassBound } from '../conformance/conforms';
import { isAccessible, setterAccessLevelOf } from '../declarations/access';
import { isMutating, isSettable, storageKindOf } from '../declarations/storage';
import { hasUnseenAttribute } from '../lookup/partial';
import type { Callable, Storage, Variable } from '../model/declarations';
import { ownerOf, hasModifier } from '../model/inspect';
import { reportError } from '../findings';
import type { Expression, Property, Statement, Subscript } from '../typed';
import { walk } from '../typed/walk';
import { type Code, isSelf } from './code';
import { variablesBoundBy } from './locals';
import { mayHaveUnseenBound } from './unseen';

/** Reports changes to what cannot change. Whether a `let` gets its first value only once is a matter of flow. */
export function checkMutations(code: Code): void {
  new MutationChecker(code).check(
    code.body.statements,
    new Set(),
    code.callable?.kind === 'initializer' && !hasModifier(code.callable, 'convenience'),
  );
}

class MutationChecker {
  constructor(private readonly code: Code) {}

  /** @param pending The constants that were declared without a value. */
  check(statements: readonly Statement[], pending: Set<Variable>, initializesSelf: boolean): void {
    walk(statements, {
      statement(statement) {
        if (statement.kind !== 'binding' || statement.value) return;
        for (const variable of variablesBoundBy(statement.pattern)) pending.add(variable);
      },
      expression: (expression) => {
        switch (expression.kind) {
          case 'closure':
            this.check(expression.body, new Set(), false);
            return false;
          case 'assign':
            this.checkTarget(expression.target, pending, initializesSelf);
            break;
          case 'inout':
            this.require(expression.operand, 'cannot change this value');
            break;
          case 'call':
            this.checkReceiver(expression.base, expression.reference.declaration, 'method');
            break;
          case 'property':
          case 'subscript':
            this.checkReceiver(expression.base, expression.reference.declaration, 'getter of');
        }
        return true;
      },
    });
  }

  private checkTarget(target: Expression, pending: Set<Variable>, initializesSelf: boolean): void {
    if (target.kind === 'tuple') {
      for (const element of target.elements) this.checkTarget(element, pending, initializesSelf);
      return;
    }
    let whole: Expression = target;
    while (whole.kind === 'tupleElement') whole = whole.base;
    if (whole.kind === 'local' && pending.has(whole.variable)) return;
    if (whole.kind === 'property' && pending.has(whole.reference.declaration)) return;
    if (whole.kind === 'property' && initializesSelf && this.isOwnConstantWithoutValue(whole)) return;
    this.require(target, 'cannot assign');
  }

  private isOwnConstantWithoutValue({ base, reference: { declaration } }: Property): boolean {
    return (
      isSelf(base, this.code) &&
      !declaration.isMutable &&
      !declaration.binding?.syntax.value &&
      ownerOf(declaration) === ownerOf(this.code.callable!)
    );
  }

  private checkReceiver(base: Expression | undefined, member: Callable | Storage, noun: string): void {
    if (base && this.changesBase(base, member, 'get')) {
      this.require(base, `cannot use the mutating ${noun} '${member.name}'`);
    }
  }

  private changesBase(base: Expression, member: Callable | Storage, access: 'get' | 'set'): boolean {
    if (member.isStatic || member.kind === 'initializer' || !isMutating(member, access)) return false;
    if (ownerOf(member)?.kind !== 'protocol') return true;
    const { environment } = this.code.body;
    return !isClassBound(base.type, environment) && !mayHaveUnseenBound(base.type, environment);
  }

  private require(place: Expression, action: string): void {
    const reason = this.whyImmutable(place);
    if (reason) reportError(this.code.body.file, place.span, 'immutable', `${action}: ${reason}`);
  }

  private whyImmutable(place: Expression): string | undefined {
    switch (place.kind) {
      case 'local':
        return place.variable.isMutable ? undefined : this.describeConstant(place.variable);
      case 'property':
      case 'subscript':
        return this.whyStorageIsImmutable(place);
      case 'tupleElement':
        return this.whyImmutable(place.base);
      case 'forceUnwrap':
      case 'bindOptional':
      case 'open':
      case 'inout':
      case 'try':
      case 'await':
        return this.whyImmutable(place.operand);
      case 'discard':
      case 'invalid':
        return undefined;
      default:
        return place.type.kind === 'unknown' ? undefined : 'it is a temporary value, not a variable';
    }
  }

  private whyStorageIsImmutable({ base, reference: { declaration } }: Property | Subscript): string | undefined {
    if (hasUnseenAttribute(declaration)) return undefined;
    const name = declaration.kind === 'subscript' ? 'the subscript' : `'${declaration.name}'`;
    if (!isSettable(declaration)) {
      return storageKindOf(declaration) === 'stored' ? `${name} is a 'let' constant` : `${name} is get-only`;
    }
    if (!isAccessible(declaration, this.code.context, true)) {
      return `the setter of ${name} is ${setterAccessLevelOf(declaration)}`;
    }
    return base && this.changesBase(base, declaration, 'set') ? this.whyImmutable(base) : undefined;
  }

  private describeConstant({ name, role }: Variable): string {
    if (role === 'parameter') return `'${name}' is a parameter, and not 'inout'`;
    if (role !== 'self') return `'${name}' is a 'let' constant`;
    const { callable } = this.code;
    const isReference = callable && ownerOf(callable)?.kind === 'class';
    return isReference ? "'self' is immutable" : "'self' is immutable; mark the enclosing member 'mutating'";
  }
}
