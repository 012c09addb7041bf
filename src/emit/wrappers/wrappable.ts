import {
  casesOf,
  conformancesOf,
  describeType,
  extendedNominalOf,
  extensionApplies,
  extensionsOf,
  fullNameOf,
  initializersOf,
  isMutating,
  isSettable,
  query,
  setterAccessLevelOf,
  signatureOf,
  type Callable,
  type Module,
  type Nominal,
} from '../../checker';
import {
  bridgeOf,
  hasObjCAttribute,
  isFileLevel,
  isGeneric,
  isImported,
  isPrivate,
  isPublic,
  isPublicLevel,
  isUnavailable,
  membersIn,
  writtenMembersOf,
  type Member,
} from '../../bridging';

/** Why no wrapper can or need be written for the type. */
export function refusalOf(nominal: Nominal, module: Module): string | undefined {
  if (nominal.kind !== 'struct' && nominal.kind !== 'enum')
    return `it is ${nominal.kind === 'actor' ? 'an' : 'a'} ${nominal.kind}, not a struct or an enum`;
  if (nominal.file.module !== module || isImported(nominal)) return 'it belongs to another module';
  if (isGeneric(nominal)) return 'it is generic';
  if (isPrivate(nominal)) return 'it is private';
  if (isUnavailable(nominal)) return 'it is unavailable';
  if (hasObjCAttribute(nominal)) return 'it is @objc already';
  if (bridgeOf(nominal)) return 'it has a bridge already';
  if (nominal.kind === 'enum' && casesOf(nominal).length === 0) return 'it is an enum without cases';
  const isNoncopyable = nominal.syntax.inherited.some((node) => node.kind === 'prefixedType' && node.prefix === '~');
  return isNoncopyable ? 'it cannot be copied' : undefined;
}

/** It becomes an `@objc` enum rather than a class. */
export function isPlainEnum(nominal: Nominal): boolean {
  return nominal.kind === 'enum' && casesOf(nominal).every(({ syntax }) => !syntax.payload);
}

/** The members that are as visible as the type, in the order of the source; a memberwise initializer too. */
export function offeredMembersOf(nominal: Nominal): Member[] {
  const implicit = initializersOf(nominal).filter(({ memberwise }) => memberwise);
  const isMemberwiseVisible = ({ memberwise }: Callable): boolean => !memberwise!.some(isPrivate);
  const own = [...implicit.filter(isMemberwiseVisible), ...writtenMembersOf(nominal)];
  return [...own, ...adoptedMembersOf(nominal, own)].filter(
    (member) => (isPublic(nominal) ? isPublic(member) : !isPrivate(member)) && !isUnavailable(member),
  );
}

/** What the extensions of the project's protocols add, where nothing nearer has the name. */
function adoptedMembersOf(nominal: Nominal, own: readonly Member[]): Member[] {
  const keyOf = (member: Member): string => `${member.isStatic} ${fullNameOf(member)}`;
  const taken = new Set(own.map(keyOf));
  return conformancesOf(nominal)
    .filter(({ protocol }) => !protocol.file.module.isLibrary)
    .flatMap(({ protocol }) => {
      const extensions = extensionsOf(protocol).filter((each) => extensionApplies(each, protocol, nominal) !== 'no');
      const added = extensions.flatMap(membersIn).filter((member) => !taken.has(keyOf(member)));
      for (const member of added) taken.add(keyOf(member));
      // A constrained extension often refines what a wider one has, and Swift picks between the two.
      return [...new Map(added.map((member) => [`${keyOf(member)} ${parameterTypesOf(member)}`, member])).values()];
    });
}

function parameterTypesOf(member: Member): string[] {
  return member.kind === 'variable' ? [] : signatureOf(member).parameters.map(({ type }) => describeType(type));
}

/** It comes from a protocol's extension whose `where` clause mentions something that we cannot see. */
export function mayNotApply({ parent }: Member, nominal: Nominal): boolean {
  if (parent.kind !== 'extension') return false;
  const protocol = extendedNominalOf(parent);
  return protocol?.kind === 'protocol' && extensionApplies(parent, protocol, nominal) === 'unknown';
}

export function canSet(member: Member, owner: Nominal): boolean {
  if ((member.kind !== 'variable' && member.kind !== 'subscript') || !isSettable(member)) return false;
  const level = setterAccessLevelOf(member);
  return isPublic(owner) ? isPublicLevel(level) : !isFileLevel(level);
}

/** Objective-C can change the value through its wrapper. */
export const isMutable = query(
  (nominal: Nominal): boolean =>
    !isPlainEnum(nominal) &&
    offeredMembersOf(nominal).some(
      (member) =>
        !member.isStatic &&
        (member.kind === 'variable' || member.kind === 'subscript'
          ? canSet(member, nominal) || isMutating(member, 'get')
          : member.kind === 'function' && isMutating(member)),
    ),
);
