import {
  ancestryOf,
  append,
  describeType,
  hasModifier,
  hasReferenceSemantics,
  initializersOf,
  locationOf,
  ownerOf,
  query,
  type Module,
  type Nominal,
} from '../checker';
import {
  compareLocations,
  haveOneShape,
  isDeclaredInObjectiveC,
  isGuess,
  isImported,
  isPrivate,
  isUnavailable,
  methodsOf,
  overriddenMemberOf,
  signedSelectorOf,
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

  *checkType(owner: Nominal, module: Module) {
    if (!hasReferenceSemantics(owner)) return;
    const reported = new Set<ObjCMethod['declaration']>();
    for (const method of certainMethodsOf(owner)) {
      const { declaration } = method;
      if (declaration.file.module !== module || isDeclaredInObjectiveC(declaration) || reported.has(declaration))
        continue;
      const rival = earlierRivalOf(method, owner) ?? inheritedRivalOf(method, owner);
      if (!rival && signedSelectorOf(method) !== '-dealloc') continue;
      reported.add(declaration);
      yield report(method, rival);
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
  for (const method of certainMethodsOf(owner)) append(methods, signedSelectorOf(method), method);
  return methods;
});

/** A header may declare what Swift implements, and a second member of one shape is a plain redeclaration. */
function earlierRivalOf(method: ObjCMethod, owner: Nominal): ObjCMethod | undefined {
  const rival = methodsByKeyOf(owner)
    .get(signedSelectorOf(method))!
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
  const isInherited = (other: ObjCMethod): boolean => other.role === method.role;
  if (overridden ? methodsOf(overridden).some(isInherited) : hasModifier(declaration, 'override')) return undefined;
  const rival = inheritedMethodsOf(owner, method).find((other) => other.declaration !== overridden);
  if (!rival || (isUnavailable(rival.declaration) && (rival.role === 'initializer' || isImported(rival.declaration))))
    return undefined;
  // A member of the same shape only lacks `override`, which is the checker's to say; a private one cannot be overridden.
  return haveOneShape(declaration, rival.declaration) && !isPrivate(rival.declaration) ? undefined : rival;
}

/** Those with the method's selector, the nearest first. A class has only the initializers that its superclass has. */
function inheritedMethodsOf(owner: Nominal, method: ObjCMethod): ObjCMethod[] {
  const [, ...ancestors] = ancestryOf(owner);
  if (method.role !== 'initializer')
    return ancestors.flatMap((ancestor) => methodsByKeyOf(ancestor).get(signedSelectorOf(method)) ?? []);
  const initializers = ancestors.slice(0, 1).flatMap((superclass) => initializersOf(superclass).flatMap(methodsOf));
  return initializers.filter((other) => other.selector === method.selector && !isGuess(other));
}

function describe({ role, declaration }: ObjCMethod): string {
  return role === 'getter' || role === 'setter' ? `the ${role} of ${quoted(declaration)}` : quoted(declaration);
}

/** Without a rival, the selector is that of the class's `deinit`. */
function report(method: ObjCMethod, rival: ObjCMethod | undefined): Finding {
  const isInherited = rival && ownerOf(rival.declaration) !== ownerOf(method.declaration);
  const other = !rival
    ? "the class's 'deinit'"
    : describe(rival) === describe(method)
      ? 'an earlier overload'
      : describe(rival);
  return {
    location: locationOf(method.declaration),
    message: `${describe(method)} has the selector '${method.selector}', as does ${other}${isInherited ? ', which it does not override' : ''}; give it another with '@objc(…)', or mark it '@nonobjc'`,
    notes: rival && noteAt(rival.declaration, `${describe(rival)} has the selector '${rival.selector}' here`),
  };
}
