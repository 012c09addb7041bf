import {
  ancestryOf,
  attributeOf,
  declarationsOfFile,
  declaredMembersOf,
  extendedNominalOf,
  hasReferenceSemantics,
  inheritedTypesOf,
  isNominal,
  locationOf,
  type Declaration,
  type Extension,
  type Nominal,
  type typed,
} from '../checker';
import {
  containersWithin,
  explicitNameOf,
  exposureOf,
  hasObjCAttribute,
  isGeneric,
  isImported,
  isMember,
  isObjCProtocol,
  objectiveCAncestryOf,
  rawTypeOf,
  type Obstacle,
} from '../bridging';
import type { Fix } from '../source/diagnostic';
import type { Finding, Rule } from './rule';
import { nonobjcFixes, noteAtBlocker, quoted } from './support/wording';

const example = (type: string): Rule['wrong'] => ({
  swift: `class Gauge: NSObject {
    @objc var limit: ${type}?
}`,
});

export const notRepresentable: Rule = {
  code: 'not-representable',
  level: 'error',
  summary: '`@objc` stands on a declaration that Objective-C cannot express, or where it may not stand.',
  explanation: `Objective-C has no structs or enums of Swift's kind, no tuples, generics, \`inout\` or variadic parameters, and only
its pointers can be nil. A type with a bridge may stand wherever its class may. A throwing method must return nothing or
a non-optional object. The members of an \`@objc\` protocol or extension count as marked.

\`@objc\` may stand on a class that descends from \`NSObject\`, an enum with an integer raw type, a protocol, an extension
of a class, and the members of classes and \`@objc\` protocols.`,
  wrong: example('Int'),
  right: example('NSNumber'),

  checkModule: (_, files) => files.flatMap((file) => declarationsOfFile(file).flatMap(checkWithMembers)),
  checkStatement: (statement: typed.Statement) =>
    statement.kind === 'declaration' && statement.declaration.parent.kind !== 'file'
      ? checkWithMembers(statement.declaration)
      : [],
};

function checkWithMembers(root: Declaration | Extension): Finding[] {
  const members = containersWithin(root).flatMap((container) => declaredMembersOf(container));
  return [root, ...members].flatMap((declaration) => {
    const obstacle = demandedObstacleOf(declaration);
    if (!obstacle || obstacle.isTolerated) return [];
    const name = declaration.kind === 'extension' ? `this extension of '${declaration.name}'` : quoted(declaration);
    return {
      location: locationOf(declaration),
      message: `${name} cannot be @objc: ${obstacle.reason}; ${obstacle.advice}`,
      notes: noteAtBlocker(obstacle.blocker),
      fixes: withdrawalFixes(declaration),
    };
  });
}

function demandedObstacleOf(declaration: Declaration | Extension): Obstacle | undefined {
  if (attributeOf(declaration, 'objc') && attributeOf(declaration, 'nonobjc')) {
    return { reason: 'it is also marked @nonobjc', advice: 'remove one of the two' };
  }
  if (attributeOf(declaration, 'objcMembers') && declaration.kind !== 'class' && declaration.kind !== 'actor') {
    return { reason: 'only a class can be marked @objcMembers', advice: "remove '@objcMembers'" };
  }
  if (declaration.kind === 'extension') return attributeOf(declaration, 'objc') && extensionObstacleOf(declaration);
  if (declaration.kind === 'deinitializer') return undefined;
  if (isMember(declaration)) {
    const { intent, obstacle } = exposureOf(declaration);
    return intent.kind === 'demanded' ? obstacle : undefined;
  }
  if (declaration.kind === 'associatedtype' && isObjCProtocol(declaration.parent)) {
    return { reason: 'an Objective-C protocol has no associated types', advice: 'name a class or a protocol instead' };
  }
  if (!hasObjCAttribute(declaration)) return undefined;
  if (isNominal(declaration)) return typeObstacleOf(declaration);
  if (declaration.kind !== 'case') return { reason: 'Objective-C has no such declaration', advice: "remove '@objc'" };
  if (hasObjCAttribute(declaration.parent)) return undefined;
  return { reason: 'its enum is not @objc', advice: `mark ${quoted(declaration.parent)} @objc` };
}

function extensionObstacleOf(extension: Extension): Obstacle | undefined {
  const extended = extendedNominalOf(extension);
  if (!extended || hasReferenceSemantics(extended)) return undefined;
  return { reason: 'only a class can have a category', advice: "remove '@objc'" };
}

function typeObstacleOf(nominal: Nominal): Obstacle | undefined {
  if (nominal.kind === 'struct') {
    return { reason: 'it is a struct', advice: "make it a class, or remove '@objc' and bridge it to one" };
  }
  if (nominal.kind === 'protocol') {
    const swiftOnly = inheritedTypesOf(nominal)
      .flatMap(({ type }) => (type.kind === 'existential' ? type.protocols : []))
      .find((parent) => !isObjCProtocol(parent) && !attributeOf(parent, '_marker'));
    return (
      swiftOnly && {
        reason: `it refines ${quoted(swiftOnly)}, which is not @objc`,
        advice: 'refine only @objc protocols',
      }
    );
  }
  if (isGeneric(nominal)) return { reason: 'it is generic', advice: "remove '@objc'" };
  if (nominal.kind === 'enum') {
    return rawTypeOf(nominal)
      ? undefined
      : { reason: 'it has no integer raw type', advice: "declare it with ': Int', or bridge it to a class" };
  }
  if (objectiveCAncestryOf(nominal) === 'no') {
    return { reason: 'it does not descend from NSObject', advice: 'make it inherit from NSObject' };
  }
  const generic = ancestryOf(nominal).find((ancestor) => isGeneric(ancestor) && !isImported(ancestor));
  if (!generic || explicitNameOf(nominal)) return undefined;
  return { reason: `it inherits from the generic class ${quoted(generic)}`, advice: "remove '@objc'" };
}

function withdrawalFixes(declaration: Declaration | Extension): Fix[] {
  const attribute = attributeOf(declaration, 'objc');
  const { parent, file } = declaration;
  if (parent.kind === 'protocol') return [];
  if (!attribute) {
    const isDemandedByExtension = parent.kind === 'extension' && attributeOf(parent, 'objc') !== undefined;
    return isDemandedByExtension && declaration.kind !== 'extension' && isMember(declaration)
      ? nonobjcFixes(declaration)
      : [];
  }
  const end = attribute.end + /^\s*/.exec(file.source.text.slice(attribute.end, attribute.end + 80))![0].length;
  return [
    { title: "Remove '@objc'", edits: [{ location: { file: file.source, start: attribute.start, end }, text: '' }] },
  ];
}
