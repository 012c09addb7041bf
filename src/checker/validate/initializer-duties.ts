import { superclassOf } from '../declarations/inheritance';
import { storedPropertiesOf } from '../declarations/member-table';
import { hasInitialValue, typeOfVariable } from '../declarations/signatures';
import { wrapperStorageOf } from '../derive/wrappers';
import { hasUnseenAttribute } from '../lookup/partial';
import type { Callable, Variable } from '../model/declarations';
import { attributeOf, hasModifier, ownerOf, fullNameOf } from '../model/inspect';
import { reportError } from '../findings';
import type { Delegation } from '../typed';
import { nodesOf } from '../typed/nodes';
import { isVoid, wrappedTypeOf } from '../types/build';
import { type Code, isFullyTyped } from './code';
import { mayHaveUnseenMembers } from './unseen';

/** What an initializer must do before `self` is whole. */
export interface SelfDuties {
  /** The properties that it must give a value. */
  readonly properties: readonly Variable[];
  /** The properties that it may use before `self` is whole. */
  readonly ownStorage: ReadonlySet<Variable>;
  readonly delegatesTo?: 'self' | 'super';
}

/** Absent for what is no initializer, and where a call of another initializer may be hidden from us. */
export function selfDutiesOf(code: Code): SelfDuties | undefined {
  const { callable, body } = code;
  const owner = callable?.kind === 'initializer' ? ownerOf(callable) : undefined;
  if (!callable || !owner || !isFullyTyped(body) || hasUnseenAttribute(owner)) return undefined;
  const delegations = nodesOf(body).expressions.filter((each) => each.kind === 'delegation');
  if (owner.kind === 'class' && !areDelegationsAllowed(callable, delegations)) return undefined;

  const isOpaque = owner.kind === 'enum' || owner.kind === 'protocol' || attributeOf(owner, '_primitive');
  if (isOpaque || hasModifier(callable, 'convenience') || delegations.some(({ isSuper }) => !isSuper)) {
    return { properties: [], ownStorage: new Set(), delegatesTo: 'self' };
  }
  const stored = storedPropertiesOf(owner).filter((property) => !hasModifier(property, 'lazy'));
  const superclass = superclassOf(owner);
  if (superclass?.kind === 'unknown') return undefined;
  return {
    properties: stored.filter(needsFirstValue),
    ownStorage: new Set(stored),
    delegatesTo: superclass && 'super',
  };
}

export function needsFirstValue(variable: Variable): boolean {
  if (hasInitialValue(variable) || hasUnseenAttribute(variable)) return false;
  const type = typeOfVariable(variable);
  return type.kind !== 'unknown' && !isVoid(type) && !(variable.isMutable && wrappedTypeOf(type));
}

/** A wrapped property and its projection live in the wrapper. */
export function storageBehind(variable: Variable): Variable {
  return wrapperStorageOf(variable.wrapped ?? variable) ?? variable;
}

function areDelegationsAllowed(initializer: Callable, delegations: readonly Delegation[]): boolean {
  for (const delegation of delegations) {
    const message = whyNotAllowed(initializer, delegation);
    if (!message) continue;
    reportError(initializer.file, delegation.span, 'invalid-initializer', message);
    return false;
  }
  return true;
}

function whyNotAllowed(initializer: Callable, { isSuper, reference }: Delegation): string | undefined {
  const isConvenience = hasModifier(initializer, 'convenience');
  if (!isSuper) return isConvenience ? undefined : "an initializer that calls 'self.init' must be 'convenience'";
  if (isConvenience) return "a convenience initializer must call 'self.init', not 'super.init'";
  const callee = reference.declaration;
  if (!hasModifier(callee, 'convenience') || callee.file.isGenerated || callee.file.module.isLibrary) return undefined;
  return "'super.init' must call a designated initializer, and this one is 'convenience'";
}

/** A class that is only known at run time may be a subclass, which is sure to have only the required initializers. */
export function checkDynamicConstruction({ body }: Code): void {
  for (const call of nodesOf(body).expressions) {
    if (call.kind !== 'call' || call.reference.declaration.kind !== 'initializer') continue;
    if (call.base?.kind === 'metatype' && call.base.instance.kind === 'nominal') continue;
    const initializer = call.reference.declaration;
    const owner = ownerOf(initializer);
    if (owner?.kind !== 'class' || hasModifier(owner, 'final') || hasModifier(initializer, 'required')) continue;
    // Objective-C lets any initializer be called on any class.
    if (mayHaveUnseenMembers(owner)) continue;
    const message = `a class that is chosen at run time needs a 'required' initializer, and '${fullNameOf(initializer)}' is none`;
    reportError(body.file, call.span, 'invalid-initializer', message);
  }
}
