import {
  ancestryOf,
  describeType,
  extendedNominalOf,
  hasModifier,
  hasReferenceSemantics,
  locationOf,
  ownerOf,
  query,
  type Nominal,
} from '../checker';
import {
  compareLocations,
  containersIn,
  haveOneShape,
  isDeclaredInObjectiveC,
  isGuess,
  isImported,
  isPrivate,
  isUnavailable,
  methodsOf,
  overriddenMemberOf,
  writtenMembersOf,
  type ObjCMethod,
} from '../bridging';
import type { Finding, Rule } from './rule';
import { noteAt, quoted } from './support/wording';

const example = (attribute: string): Rule['wrong'] => ({
  swift: `class Printer: NSObject {
    @objc func write(_ text: String) {}
    ${attribute} func write(_ number: Int) {}
}`,
});

export const selectorConflict: Rule = {
  code: 'selector-conflict',
  level: 'error',
  summary: 'Two members of a class have one selector, or a member has an inherited one that it does not override.',
  explanation: `Objective-C finds a method by its selector alone, so overloads that differ only in their types collide. A property
has its getter's and its setter's selectors, a throwing method has \`error:\` in its own, and an \`async\` one
\`completionHandler:\`. Give one of the members another selector with \`@objc(…)\`, or hide it with \`@nonobjc\`.`,
  wrong: example('@objc'),
  right: example('@objc(writeNumber:)'),

  *checkModule(module, files) {
    const owners = files
      .flatMap(containersIn)
      .map((container) => (container.kind === 'extension' ? extendedNominalOf(container) : container));
    for (const owner of new Set(owners)) {
      if (!owner || !hasReferenceSemantics(owner)) continue;
      const reported = new Set<ObjCMethod['declaration']>();
      for (const method of certainMethodsOf(owner)) {
        const { declaration } = method;
        if (declaration.file.module !== module || isDeclaredInObjectiveC(declaration) || reported.has(declaration))
          continue;
        const rival = earlierRivalOf(method, owner) ?? inheritedRivalOf(method, owner);
        if (!rival) continue;
        reported.add(declaration);
        yield report(method, rival);
      }
    }
  },
};

/** In path order, after those that the module of the class itself declares. */
const certainMethodsOf = query((owner: Nominal): ObjCMethod[] =>
  writtenMembersOf(owner)
    .filter((member) => !member.file.isGenerated || isDeclaredInObjectiveC(member))
    .sort(
      (first, second) =>
        Number(first.file.module !== owner.file.module) - Number(second.file.module !== owner.file.module) ||
        compareLocations(locationOf(first), locationOf(second)),
    )
    .flatMap(methodsOf)
    .filter((method) => !isGuess(method)),
);

const methodsByKeyOf = query((owner: Nominal) => {
  const methods = new Map<string, ObjCMethod[]>();
  for (const method of certainMethodsOf(owner))
    methods.set(keyOf(method), [...(methods.get(keyOf(method)) ?? []), method]);
  return methods;
});

function keyOf({ selector, isClassMember }: ObjCMethod): string {
  return (isClassMember ? '+' : '-') + selector;
}

/** A header may declare what Swift implements, and a second member of one shape is a plain redeclaration. */
function earlierRivalOf(method: ObjCMethod, owner: Nominal): ObjCMethod | undefined {
  const rival = methodsByKeyOf(owner)
    .get(keyOf(method))!
    .find(({ declaration }) => !isImported(declaration))!;
  return rival === method || isRedeclaration(method, rival) ? undefined : rival;
}

function isRedeclaration(method: ObjCMethod, rival: ObjCMethod): boolean {
  const types = ({ parameters, result }: ObjCMethod): string =>
    [result, ...parameters.map(({ type }) => type)].map(({ swift }) => describeType(swift)).join();
  return haveOneShape(method.declaration, rival.declaration) && types(method) === types(rival);
}

function inheritedRivalOf(method: ObjCMethod, owner: Nominal): ObjCMethod | undefined {
  const { declaration } = method;
  const overridden = overriddenMemberOf(declaration);
  if (overridden ? methodsOf(overridden).length > 0 : hasModifier(declaration, 'override')) return undefined;
  const ancestors = ancestryOf(owner).slice(1, method.role === 'initializer' ? 2 : undefined);
  const rival = ancestors.flatMap((ancestor) => methodsByKeyOf(ancestor).get(keyOf(method)) ?? [])[0];
  if (rival && isUnavailable(rival.declaration)) return undefined;
  // A member of the same shape only lacks `override`, which is the checker's to say; a private one cannot be overridden.
  return rival && haveOneShape(declaration, rival.declaration) && !isPrivate(rival.declaration) ? undefined : rival;
}

function describe({ role, declaration }: ObjCMethod): string {
  return role === 'getter' || role === 'setter' ? `the ${role} of ${quoted(declaration)}` : quoted(declaration);
}

function report(method: ObjCMethod, rival: ObjCMethod): Finding {
  const isInherited = ownerOf(rival.declaration) !== ownerOf(method.declaration);
  const other = describe(rival) === describe(method) ? 'an earlier overload' : describe(rival);
  return {
    location: locationOf(method.declaration),
    message: `${describe(method)} has the selector '${method.selector}', as does ${other}${isInherited ? ', which it does not override' : ''}; give it another with '@objc(…)', or mark it '@nonobjc'`,
    notes: noteAt(rival.declaration, `${describe(rival)} has the selector '${rival.selector}' here`),
  };
}
