// Why a declaration is not in the header, and what would put it there.

import { ancestryOf, casesOf, hasReferenceSemantics, ownerOf, type Nominal } from '../../checker';
import {
  exposureOf,
  hasObjCAttribute,
  isGeneric,
  isObjCClass,
  isPrivate,
  isTypeInHeader,
  isUnavailable,
  obstacleOf,
  rawTypeOf,
  type Member,
  type Obstacle,
} from '../../bridging';

const UNAVAILABLE: Obstacle = {
  reason: 'it is marked unavailable',
  advice: "remove its '@available' attribute",
};

const PRIVATE: Obstacle = { reason: 'it is private, so only the runtime knows it', advice: 'widen its access' };

/** Callers on the system that the module is read for cannot use it. */
export function isWithdrawn(declaration: Member | Nominal): boolean {
  return isUnavailable(declaration, declaration.file.module.program.options.os);
}

function wrapAdvice({ name }: Nominal): string {
  return `write a wrapper class with 'swiftbridge wrap --type ${name}'`;
}

export function whyTypeIsHidden(nominal: Nominal): Obstacle {
  if (isWithdrawn(nominal)) return UNAVAILABLE;
  if (isGeneric(nominal)) return { reason: 'it is generic', advice: 'wrap a specialization of it in a class' };
  if (nominal.kind === 'struct') return { reason: 'it is a struct', advice: wrapAdvice(nominal) };
  if (nominal.kind === 'enum' && casesOf(nominal).some(({ syntax }) => syntax.payload)) {
    return { reason: 'it is an enum with payloads', advice: wrapAdvice(nominal) };
  }
  if (nominal.kind === 'enum' && casesOf(nominal).length === 0) {
    return { reason: 'it is an enum without cases', advice: 'make it a class that inherits from NSObject' };
  }
  if (nominal.kind === 'enum' && !rawTypeOf(nominal)) {
    return {
      reason: 'it is an enum without an integer raw type',
      advice: `declare it '@objc' with ': Int', or ${wrapAdvice(nominal)}`,
    };
  }
  if (hasReferenceSemantics(nominal) && !isObjCClass(nominal)) {
    return { reason: 'it does not inherit from NSObject', advice: 'make it inherit from NSObject' };
  }
  const generic = ancestryOf(nominal).find(isGeneric);
  if (generic)
    return {
      reason: `it inherits from the generic class '${generic.name}'`,
      advice: 'hold an instance of that instead',
    };
  if (isPrivate(nominal)) return PRIVATE;
  if (hasObjCAttribute(nominal)) {
    return { reason: 'it is nested in a type that is not in the header', advice: 'move it to the top level' };
  }
  return {
    reason: hasReferenceSemantics(nominal) ? 'it is nested and not @objc' : 'it is not @objc',
    advice: "mark it '@objc'",
  };
}

export function whyMemberIsHidden(member: Member): Obstacle {
  const owner = ownerOf(member);
  if (member.parent.kind === 'file')
    return { reason: 'it is global', advice: 'make it a static member of an @objc class' };
  if (owner && !isTypeInHeader(owner)) {
    const { reason, advice } = whyTypeIsHidden(owner);
    const name = `'${owner.name}'`;
    return { reason: reason.replace(/^it\b/, name), advice: advice.replace(/\bit\b/, name) };
  }
  if (isWithdrawn(member)) return UNAVAILABLE;
  const { intent, members } = exposureOf(member);
  if (members.length > 0) return PRIVATE;
  if (intent.kind === 'refused') return { reason: 'it is marked @nonobjc', advice: "remove '@nonobjc'" };
  return obstacleOf(member) ?? { reason: 'it is not @objc', advice: "mark it '@objc'" };
}
