import {
  ancestryOf,
  attributeOf,
  declarationsOfFile,
  declaredMembersOf,
  hasUnseenSupertype,
  locationOf,
  membersNamed,
  ownerOf,
  type Declaration,
  type Extension,
  type typed,
} from '../checker';
import { containersWithin, exposureOf, isDeclaredInObjectiveC, isMember, isPrivate, type Obstacle } from '../bridging';
import type { Fix } from '../source/diagnostic';
import type { Finding, Rule } from './rule';
import { hiddenWitnessesOf } from './support/hidden-witnesses';
import { faultOfMember } from './support/member-faults';
import { misplacementOf } from './support/misplaced';
import { nonobjcFixes, noteAt, noteAtBlocker, quoted } from './support/wording';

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
of a class, and the members of classes and \`@objc\` protocols.

An override, or a member that meets a requirement of an \`@objc\` protocol, must be visible under the same selector. So must
the member that a \`#selector\` names.`,
  wrong: example('Int'),
  right: example('NSNumber'),

  checkModule: (_, files) => files.flatMap((file) => declarationsOfFile(file).flatMap(checkWithMembers)),
  checkType: (nominal, module) => (nominal.file.module === module ? hiddenWitnessesOf(nominal) : []),
  expressionKinds: ['selector'],
  checkExpression: checkSelector,
  statementKinds: ['declaration'],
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
  return declaration.kind !== 'extension' && isMember(declaration)
    ? faultOfMember(declaration)
    : misplacementOf(declaration);
}

function checkSelector(expression: typed.Expression, { file }: typed.Body): Finding[] {
  if (expression.kind !== 'selector') return [];
  const { declaration } = expression;
  const owner = ownerOf(declaration);
  // It could witness a protocol that we cannot see, unless it is private.
  if (!owner || isDeclaredInObjectiveC(declaration) || (hasUnseenSupertype(owner) && !isPrivate(declaration)))
    return [];
  const namesakes = ancestryOf(owner)
    .flatMap((ancestor) => membersNamed(ancestor, declaration.name))
    .filter(isMember);
  if (!namesakes.every((member) => ['none', 'refused'].includes(exposureOf(member).intent.kind))) return [];
  return [
    {
      location: file.source.locate(expression.span),
      message: `${quoted(declaration)} has no selector, because Objective-C cannot see it; mark it '@objc'`,
      notes: noteAt(declaration, `${quoted(declaration)} is declared here`),
    },
  ];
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
