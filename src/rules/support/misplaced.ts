// Where `@objc` may not stand, apart from the members whose types or context rule it out.

import {
  ancestryOf,
  attributeOf,
  casesOf,
  extendedNominalOf,
  hasReferenceSemantics,
  inheritedTypesOf,
  isNominal,
  type Declaration,
  type EnumCase,
  type Extension,
  type Nominal,
} from '../../checker';
import {
  explicitNameOf,
  hasObjCAttribute,
  hasSwiftGenerics,
  isGeneric,
  isImported,
  isObjCProtocol,
  nominalsIn,
  objectiveCAncestryOf,
  rawTypeOf,
  type Obstacle,
} from '../../bridging';
import { quoted } from './wording';

const REMOVE = "remove '@objc'";

export function misplacementOf(declaration: Declaration | Extension): Obstacle | undefined {
  if (declaration.kind === 'extension') return extensionObstacleOf(declaration);
  if (declaration.kind === 'deinitializer') return undefined;
  if (declaration.kind === 'associatedtype' && isObjCProtocol(declaration.parent)) {
    return { reason: 'an Objective-C protocol has no associated types', advice: 'name a class or a protocol instead' };
  }
  if (!hasObjCAttribute(declaration)) return undefined;
  const name = explicitNameOf(declaration);
  if (name?.includes(':')) return { reason: `'${name}' is a selector, not a name`, advice: 'remove the colons' };
  if (isNominal(declaration)) return typeObstacleOf(declaration);
  if (declaration.kind === 'case') return caseObstacleOf(declaration, name);
  return { reason: 'Objective-C has no such declaration', advice: REMOVE };
}

function protocolsNamedBy(context: Nominal | Extension): Nominal[] {
  return inheritedTypesOf(context)
    .flatMap(({ type }) => nominalsIn(type))
    .filter(({ kind }) => kind === 'protocol');
}

function extensionObstacleOf(extension: Extension): Obstacle | undefined {
  const extended = extendedNominalOf(extension);
  if (!extended) return undefined;
  if (!hasReferenceSemantics(extended)) {
    return attributeOf(extension, 'objc') && { reason: 'only a class can have a category', advice: REMOVE };
  }
  const adopted = hasSwiftGenerics(extended) ? protocolsNamedBy(extension).find(isObjCProtocol) : undefined;
  return (
    adopted && {
      reason: `it adopts the @objc protocol ${quoted(adopted)}, and a generic class has no categories`,
      advice: `adopt it where ${quoted(extended)} is declared`,
    }
  );
}

function caseObstacleOf(enumCase: EnumCase, name: string | undefined): Obstacle | undefined {
  const { parent } = enumCase;
  if (!hasObjCAttribute(parent)) return { reason: 'its enum is not @objc', advice: `mark ${quoted(parent)} @objc` };
  if (!name) return { reason: 'a case takes the attribute only to be given a name', advice: REMOVE };
  const first = casesOf(parent).find((other) => attributeOf(other, 'objc') === attributeOf(enumCase, 'objc'));
  if (first === enumCase) return undefined;
  return { reason: `${quoted(first!)} takes the name '${name}' too`, advice: "give each a 'case' of its own" };
}

function typeObstacleOf(nominal: Nominal): Obstacle | undefined {
  if (nominal.kind === 'struct') {
    return { reason: 'it is a struct', advice: `make it a class, or ${REMOVE} and bridge it to one` };
  }
  if (nominal.kind === 'protocol') return protocolObstacleOf(nominal);
  if (isGeneric(nominal)) return { reason: 'it is generic', advice: REMOVE };
  if (nominal.kind === 'enum') {
    if (!rawTypeOf(nominal))
      return { reason: 'it has no integer raw type', advice: "declare it with ': Int', or bridge it to a class" };
    return nominal.syntax.members.length === 0 ? { reason: 'it has no cases', advice: 'add one' } : undefined;
  }
  if (objectiveCAncestryOf(nominal) === 'no') {
    return { reason: 'it does not descend from NSObject', advice: 'make it inherit from NSObject' };
  }
  const generic = ancestryOf(nominal).find(hasSwiftGenerics);
  if (!generic || explicitNameOf(nominal)) return undefined;
  return { reason: `it inherits from the generic class ${quoted(generic)}`, advice: REMOVE };
}

function protocolObstacleOf(protocol: Nominal): Obstacle | undefined {
  const advice = 'refine only @objc protocols';
  const base = inheritedTypesOf(protocol)
    .flatMap(({ type }) => nominalsIn(type))
    .find((parent) => !isObjCProtocol(parent) && !attributeOf(parent, '_marker'));
  if (!base) return undefined;
  if (base.kind === 'protocol') return { reason: `it refines ${quoted(base)}, which is not @objc`, advice };
  // A header's class may hide a protocol of its name.
  return isImported(base) ? undefined : { reason: `it inherits from the ${base.kind} ${quoted(base)}`, advice };
}
