import { accessLevelOf, importsForTesting } from '../declarations/access';
import {
  ancestryOf,
  directSuperclassOf,
  hasUnseenAncestor,
  inheritedEntriesOf,
  inheritsFromItself,
  refines,
} from '../declarations/inheritance';
import { initializersOf } from '../declarations/member-table';
import { overriddenBy } from '../declarations/overrides';
import { signatureOf } from '../declarations/signatures';
import { isSettable, storageKindOf } from '../declarations/storage';
import { hasUnseenAttribute } from '../lookup/partial';
import type { Extension, Nominal, ValueDeclaration } from '../model/declarations';
import { attributeOf, fullNameOf, hasModifier, hasReferenceSemantics, locationOf, ownerOf } from '../model/inspect';
import { reportError } from '../findings';
import { mayHaveUnseenMembers } from './unseen';

export function checkInheritanceClause(context: Nominal | Extension, nominal: Nominal): void {
  inheritedEntriesOf(context).forEach(({ node, nominals }, index) => {
    for (const inherited of nominals) {
      const message = whyNotInherited(inherited, context, nominal, index === 0);
      // An unseen import may have a protocol of the name that our library gives to a type.
      const isUncertain = inherited.file.module.isLibrary && nominal.kind === 'protocol';
      if (message) reportError(context.file, node, 'invalid-inheritance', message, { isUncertain });
    }
  });
}

function whyNotInherited(
  inherited: Nominal,
  context: Nominal | Extension,
  nominal: Nominal,
  isFirst: boolean,
): string | undefined {
  const name = `'${inherited.name}'`;
  if (inherited.kind === 'protocol') {
    if (context.kind === 'protocol')
      return refines(inherited, nominal) ? `'${nominal.name}' refines itself` : undefined;
    const isObjC = !inherited.file.module.isLibrary && attributeOf(inherited, 'objc') !== undefined;
    const isForClasses = isObjC || inheritedEntriesOf(inherited).some(({ isAnyObject }) => isAnyObject);
    return isForClasses && nominal.kind !== 'protocol' && !hasReferenceSemantics(nominal)
      ? `only a class can conform to ${name}`
      : undefined;
  }
  if (context.kind === 'enum' && isFirst) return undefined;
  if (inherited.kind !== 'class' || !['class', 'protocol', 'actor'].includes(context.kind)) {
    return `${name} is not a protocol, so this ${context.kind} cannot inherit from it`;
  }
  if (context.kind !== 'class') return undefined;
  if (inheritsFromItself(nominal)) return `'${nominal.name}' inherits from itself`;
  if (inherited !== directSuperclassOf(nominal))
    return `a class has only one superclass, so it cannot also inherit from ${name}`;
  return hasModifier(inherited, 'final') && isFullySeen(inherited)
    ? `${name} is final, so it has no subclasses`
    : undefined;
}

function isFullySeen({ file }: Nominal | ValueDeclaration): boolean {
  return !file.module.isLibrary && !file.isGenerated;
}

export function checkOverride(member: ValueDeclaration): void {
  const owner = ownerOf(member);
  if (!owner || owner.kind === 'protocol') return;
  const base = overriddenBy(member)?.declaration;
  if (base) {
    const message = whyNotAnOverride(member, base);
    const notes = [{ location: locationOf(base), message: 'the overridden member is here' }];
    const isUncertain = !isFullySeen(base) || hasUnseenAttribute(base) || hasUnseenAttribute(member);
    if (message) reportError(member.file, member.nameSpan, 'invalid-override', message, { notes, isUncertain });
  } else if (hasModifier(member, 'override') && !hasUnseenAncestor(owner)) {
    const superclass = directSuperclassOf(owner);
    const message = `'${fullNameOf(member)}' overrides no member of a superclass`;
    const isUncertain = superclass !== undefined && mayHaveUnseenMembers(superclass);
    reportError(member.file, member.nameSpan, 'invalid-override', message, { isUncertain });
  }
}

function whyNotAnOverride(member: ValueDeclaration, base: ValueDeclaration): string | undefined {
  const name = `'${fullNameOf(member)}'`;
  if (hasModifier(base, 'required'))
    return hasModifier(member, 'required') ? undefined : `${name} must be marked 'required'`;
  if (!hasModifier(member, 'override')) {
    return attributeOf(base, 'available')
      ? undefined
      : `${name} overrides a member of a superclass, so it must be marked 'override'`;
  }
  if (hasModifier(base, 'final') || hasModifier(base, 'static')) return `${name} cannot be overridden: it is final`;
  if (
    member.kind !== 'initializer' &&
    base.file.module !== member.file.module &&
    accessLevelOf(base) === 'public' &&
    !importsForTesting(member.file, base.file.module.name)
  ) {
    return `${name} cannot be overridden outside its module: it is not 'open'`;
  }
  if ((member.kind === 'variable' || member.kind === 'subscript') && base.kind === member.kind) {
    if (storageKindOf(member) === 'stored') return `${name} cannot be overridden with a stored property`;
    if (base.kind === 'variable' && !base.isMutable) return `${name} cannot be overridden: it is a 'let' constant`;
    const canSetBase = isSettable(base) && !base.modifiers.some(({ detail }) => detail === 'set');
    return canSetBase && !isSettable(member) ? `${name} is settable, so its override must be too` : undefined;
  }
  const addsThrows =
    member.kind !== 'variable' && base.kind !== 'variable' && signatureOf(member).thrown && !signatureOf(base).thrown;
  return addsThrows ? `${name} does not throw, so its override must not` : undefined;
}

export function checkRequiredInitializers(nominal: Nominal): void {
  const [, superclass] = ancestryOf(nominal);
  if (!superclass) return;
  const provided = initializersOf(nominal).map((each) => overriddenBy(each)?.declaration);
  const lacking = initializersOf(superclass).find(
    (each) =>
      hasModifier(each, 'required') &&
      !hasModifier(each, 'convenience') &&
      !provided.includes(each) &&
      !/\bunavailable\b/.test(attributeOf(each, 'available')?.argumentText ?? ''),
  );
  if (!lacking) return;
  const message = `'${nominal.name}' must provide the required initializer '${fullNameOf(lacking)}'`;
  const { end } = nominal.syntax;
  reportError(nominal.file, { start: end - 1, end }, 'invalid-initializer', message, {
    notes: [{ location: locationOf(lacking), message: 'it is required here' }],
    isUncertain: !isFullySeen(lacking) || hasUnseenAttribute(nominal),
  });
}
