// Which of the types that the runtime knows are also in the header.

import {
  ancestryOf,
  hasReferenceSemantics,
  inheritedTypesOf,
  ownerOf,
  query,
  type Module,
  type Nominal,
} from '../checker';
import { isDeclaredInObjectiveC, hasSwiftGenerics, isPrivate, nominalsIn, nominalsOf } from './declarations';
import { hasObjCAttribute, isObjCClass } from './names';

export function isTypeInHeader(nominal: Nominal): boolean {
  if (isDeclaredInObjectiveC(nominal)) return true;
  return isListed(nominal) || (isPrintable(nominal) && basesOfListedTypes(nominal.file.module).has(nominal));
}

function isPrintable(nominal: Nominal): boolean {
  if (isPrivate(nominal) || ancestryOf(nominal).some(hasSwiftGenerics)) return false;
  return hasReferenceSemantics(nominal) ? isObjCClass(nominal) : hasObjCAttribute(nominal);
}

/** swiftc finds a nested type only if it says `@objc` and stands in a class that is printed. */
function isListed(nominal: Nominal): boolean {
  if (!isPrintable(nominal)) return false;
  if (nominal.parent.kind === 'file') return true;
  const owner = ownerOf(nominal);
  const isOwnerPrinted = !owner || (isDeclaredInObjectiveC(owner) ? isObjCClass(owner) : isListed(owner));
  return hasObjCAttribute(nominal) && isOwnerPrinted;
}

/** A superclass or an adopted protocol is printed wherever it stands, because it cannot be declared forward. */
const basesOfListedTypes = query((module: Module): ReadonlySet<Nominal> => {
  const found = new Set(nominalsOf(module).filter(isListed));
  for (const nominal of found) {
    for (const base of inheritedTypesOf(nominal).flatMap(({ type }) => nominalsIn(type))) found.add(base);
  }
  return found;
});
