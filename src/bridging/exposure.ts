// What Objective-C sees of one member, or why it sees nothing.

import {
  VOID,
  accessorOf,
  containsType,
  fullNameOf,
  hasModifier,
  hasReferenceSemantics,
  isSettable,
  ownerOf,
  query,
  setterAccessLevelOf,
  signatureOf,
  typeContextOf,
  withoutOptionals,
  type Callable,
  type Storage,
  type Type,
  type ValueDeclaration,
  type Variable,
} from '../checker';
import { isFileLevel, hasSwiftGenerics, isMember, isOperator, isPrivate, type Member } from './declarations';
import {
  intentOf,
  overriddenMemberOf,
  unseenRequirementSelectorOf,
  witnessedRequirementsOf,
  type Intent,
} from './intent';
import type { ObjCMember, ObjCMethod, ObjCParameter, ObjCProperty, ObjCType } from './model';
import { explicitNameOf, isObjCProtocol } from './names';
import { isObstacle, type Obstacle } from './obstacles';
import { SDK_SELECTORS } from './sdk/overrides';
import { sdkTypeNamed } from './sdk/types';
import { selectorFor, setterSelectorFor, shapeOf, subscriptSelectorOf } from './selectors';
import { callableSignatureOf, storageSignatureOf, type ObjCSignature } from './signatures';

type Form = (ObjCMethod | ObjCProperty)[];

export interface Exposure {
  readonly intent: Intent;
  /** Empty unless it is exposed. */
  readonly members: Form;
  /** Why it is not exposed, although that is the intent. */
  readonly obstacle?: Obstacle;
}

export const exposureOf: (member: Member) => Exposure = query((member: Member): Exposure => {
  const intent = intentOf(member, (other) => exposureOf(other).members.length > 0);
  if (intent.kind === 'none' || intent.kind === 'refused') return { intent, members: [] };
  // An override or a witness has its selector even where `@objc` could not be written.
  const form = (intent.kind === 'inherited' ? undefined : placementObstacleOf(member)) ?? formOf(member);
  return isObstacle(form) ? { intent, members: [], obstacle: form } : { intent, members: form };
});

/** What would stand in the way if the member were marked `@objc`. */
export function obstacleOf(member: Member): Obstacle | undefined {
  const form = placementObstacleOf(member) ?? formOf(member);
  return isObstacle(form) ? form : undefined;
}

export function methodsIn(member: ObjCMember): ObjCMethod[] {
  if (member.kind === 'unavailableInitializer') return [];
  if (member.kind === 'method') return [member];
  return member.setter ? [member.getter, member.setter] : [member.getter];
}

/** Its selectors, with their types: none where it is not exposed, and two for what can be set. */
export function methodsOf(declaration: ValueDeclaration): ObjCMethod[] {
  return isMember(declaration) ? exposureOf(declaration).members.flatMap(methodsIn) : [];
}

export function selectorOf(declaration: ValueDeclaration, isSetter = false): string | undefined {
  return methodsOf(declaration).find(({ role }) => (role === 'setter') === isSetter)?.selector;
}

/** Swift might not expose it, or might give it another selector: that rests on something that we cannot see. */
export function isGuess(method: ObjCMethod): boolean {
  const { declaration, parameters, result } = method;
  const { intent } = exposureOf(declaration);
  if (!explicitNameOf(declaration) && hasModifier(declaration, 'override')) {
    const overridden = overriddenMemberOf(declaration);
    return !overridden || methodsOf(overridden).some(isGuess);
  }
  const isUnseen = (type: Type): boolean => type.kind === 'unknown' && !sdkTypeNamed(type.name ?? '');
  const types = [result, ...parameters.map(({ type }) => type)];
  return (
    intent.kind === 'assumed' || (intent.kind === 'offered' && types.some(({ swift }) => containsType(swift, isUnseen)))
  );
}

function placementObstacleOf(member: Member): Obstacle | undefined {
  const context = typeContextOf(member);
  const owner = ownerOf(member);
  const advice = 'move it into a class';
  if (!context) return { reason: 'it is not a member of a class or a protocol', advice };
  if (isOperator(member)) return { reason: 'it is an operator', advice: 'offer a named method' };
  if (!owner) return undefined;
  if (owner.kind === 'protocol') {
    if (context !== owner) return { reason: 'it is in a protocol extension', advice };
    return isObjCProtocol(owner)
      ? undefined
      : { reason: `'${owner.name}' is not an @objc protocol`, advice: `mark '${owner.name}' @objc` };
  }
  if (!hasReferenceSemantics(owner)) return { reason: `it is a member of the ${owner.kind} '${owner.name}'`, advice };
  if (context.kind === 'extension' && hasSwiftGenerics(owner)) {
    return { reason: 'it is in an extension of a generic class', advice: `move it into the body of '${owner.name}'` };
  }

  if (owner.kind === 'actor' && isIsolated(member)) {
    return { reason: 'it is isolated to its actor', advice: "make it 'async' or 'nonisolated'" };
  }
  return undefined;
}

function isIsolated(member: Member): boolean {
  if (member.isStatic || member.kind === 'initializer' || hasModifier(member, 'nonisolated')) return false;
  if (member.attributes.some(({ name }) => name.endsWith('Actor'))) return false;
  return member.kind === 'variable' || member.kind === 'subscript' || !signatureOf(member).isAsync;
}

function formOf(member: Member): Form | Obstacle {
  return member.kind === 'variable' || member.kind === 'subscript' ? storageFormOf(member) : callableFormOf(member);
}

/** What the overridden member or the witnessed requirement is in Objective-C. Its names pass on. */
function inheritedFormOf(member: Member): Form {
  const overridden = overriddenMemberOf(member);
  const form = overridden ? exposureOf(overridden).members : [];
  const requirement = form.length === 0 ? witnessedRequirementsOf(member)[0] : undefined;
  return requirement ? exposureOf(requirement).members : form;
}

function methodFor(
  declaration: Member,
  role: ObjCMethod['role'],
  selector: string,
  signature: ObjCSignature,
): ObjCMethod {
  return {
    kind: 'method',
    role,
    declaration,
    selector,
    ...signature,
    isClassMember: declaration.isStatic && role !== 'initializer',
    isOptional: hasModifier(declaration, 'optional'),
    isInHeader:
      !isPrivate(declaration) &&
      !(role === 'setter' && declaration.kind === 'variable' && isFileLevel(setterAccessLevelOf(declaration))),
  };
}

function callableFormOf(callable: Callable): Form | Obstacle {
  const explicit = explicitNameOf(callable);
  const inherited = inheritedFormOf(callable).flatMap(methodsIn).at(0);
  const selector =
    explicit ??
    inherited?.selector ??
    (hasModifier(callable, 'override') && !overriddenMemberOf(callable)
      ? SDK_SELECTORS.get(fullNameOf(callable))
      : undefined) ??
    unseenRequirementSelectorOf(callable) ??
    selectorFor(shapeOf(callable));
  const signature = callableSignatureOf(callable, selector, inherited);
  if (isObstacle(signature)) return signature;
  const count = selector.split(':').length - 1;
  if (explicit && count !== signature.parameters.length) {
    return {
      reason: `the selector '${selector}' has ${count} argument${count === 1 ? '' : 's'}, and the method ${signature.parameters.length}`,
      advice: `write one colon for each, as in '${selectorFor(shapeOf(callable))}'`,
    };
  }
  return [methodFor(callable, callable.kind === 'initializer' ? 'initializer' : 'method', selector, signature)];
}

function storageFormOf(storage: Storage): Form | Obstacle {
  const inherited = inheritedFormOf(storage);
  const own = storageSignatureOf(storage);
  if (isObstacle(own)) return own;
  const signature =
    isObjectHash(storage) && own.result.kind === 'scalar'
      ? { ...own, result: { ...own.result, name: 'NSUInteger' } }
      : own;
  const explicit = explicitNameOf(storage);
  if (explicit && storage.kind === 'subscript') {
    return { reason: 'a subscript has no name', advice: "put the selectors on its 'get' and 'set'" };
  }
  if (explicit?.includes(':')) {
    return { reason: `'${explicit}' is a selector, not a property's name`, advice: 'remove the colons' };
  }
  const name = explicit ?? (inherited[0]?.kind === 'property' ? inherited[0].name : storage.name);
  const accessorSelector = (role: 'getter' | 'setter'): string => {
    const accessor = accessorOf(storage, role === 'getter' ? 'get' : 'set');
    const given =
      (accessor && explicitNameOf(accessor)) ??
      inherited.flatMap(methodsIn).find((method) => method.role === role)?.selector;
    if (given) return given;
    if (storage.kind === 'subscript') return subscriptSelectorOf(storage, role === 'setter');
    return role === 'getter' ? name : setterSelectorFor(name);
  };
  const getter = methodFor(storage, 'getter', accessorSelector('getter'), signature);
  const newValue: ObjCParameter = {
    name: newValueNameOf(storage),
    role: 'newValue',
    type: signature.result,
  };
  const setter = isSettable(storage)
    ? methodFor(storage, 'setter', accessorSelector('setter'), {
        parameters: [newValue, ...signature.parameters],
        result: { kind: 'void', swift: VOID },
      })
    : undefined;
  if (storage.kind === 'subscript') return setter ? [getter, setter] : [getter];
  const type = signature.result;
  return [
    { kind: 'property', declaration: storage, name, type, ownership: ownershipOf(storage, type), getter, setter },
  ];
}

/** Swift sees `NSObject`'s `hash` as an `Int`, but its overrides keep the unsigned type. */
function isObjectHash(storage: Storage): boolean {
  return storage.name === 'hash' && !storage.isStatic && hasModifier(storage, 'override');
}

/** As the setter has it; the one that the compiler writes for a stored property says `value`. */
function newValueNameOf(storage: Storage): string {
  const setter = accessorOf(storage, 'set');
  if (setter && !setter.isImplicit) return signatureOf(setter).parameters.at(-1)!.name;
  return storage.kind === 'subscript' || storage.parent.kind === 'protocol' ? 'newValue' : 'value';
}

function ownershipOf(variable: Variable, type: ObjCType): ObjCProperty['ownership'] {
  if (variable.ownership) return variable.ownership === 'weak' ? 'weak' : 'unsafe_unretained';
  if (type.kind === 'block') return type.isFunctionPointer ? undefined : 'copy';
  if (type.kind !== 'object' || type.crossing === 'error') return undefined;
  if (type.isUnretained) return 'unsafe_unretained';
  // Core Foundation's references are not objects to the Objective-C compiler.
  if (type.crossing === 'reference') return type.isTypedef && type.className?.endsWith('Ref') ? undefined : 'strong';
  const value = withoutOptionals(type.swift);
  if (value.kind === 'unknown') return 'copy';
  // swiftc copies only bridged structs.
  if (value.kind !== 'nominal' || value.declaration.kind === 'enum') return undefined;
  return value.declaration.kind === 'struct' ? 'copy' : 'strong';
}
