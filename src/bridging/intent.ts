// Whether a member is meant for Objective-C (SE-0160), whatever its types.

import {
  accessLevelOf,
  ancestryOf,
  attributeOf,
  conformancesOf,
  containsType,
  extensionsOf,
  fullNameOf,
  hasModifier,
  hasReferenceSemantics,
  inheritedTypesOf,
  membersNamed,
  overriddenBy,
  ownerOf,
  query,
  sameType,
  signatureOf,
  typeContextOf,
  typeOfVariable,
  withoutOptionals,
  type Nominal,
  type Type,
} from '../checker';
import { isDeclaredInObjectiveC, isFileLevel, isMember, isOperator, membersIn, type Member } from './declarations';
import { isObjCClass, isObjCProtocol } from './names';
import { sdkRequirementSelector } from './sdk/requirements';

export type Intent =
  /** `@objc` or an attribute that implies it, on the member, its extension or its protocol. It must be representable. */
  | { readonly kind: 'demanded'; readonly by: 'attribute' | 'extension' | 'protocol' }
  /** It overrides or witnesses what Objective-C sees. */
  | { readonly kind: 'inherited' }
  /** It overrides or witnesses something that we cannot see, in a class that looks like Objective-C's. */
  | { readonly kind: 'assumed' }
  /** `@objcMembers`: exposed if it is representable. */
  | { readonly kind: 'offered' }
  | { readonly kind: 'refused' }
  | { readonly kind: 'none' };

const IMPLYING_ATTRIBUTES = [
  'objc',
  'IBAction',
  'IBSegueAction',
  'IBOutlet',
  'IBInspectable',
  'GKInspectable',
  'NSManaged',
];

/** `isExposed` tells of the member that this one overrides. */
export function intentOf(member: Member, isExposed: (other: Member) => boolean): Intent {
  const context = typeContextOf(member);
  const owner = ownerOf(member);
  if (IMPLYING_ATTRIBUTES.some((name) => attributeOf(member, name))) return { kind: 'demanded', by: 'attribute' };
  if (attributeOf(member, 'nonobjc') || (context && attributeOf(context, 'nonobjc'))) return { kind: 'refused' };
  if (!context) return { kind: 'none' };
  if (context.kind === 'protocol')
    return isObjCProtocol(context) ? { kind: 'demanded', by: 'protocol' } : { kind: 'none' };
  if (owner && !hasReferenceSemantics(owner)) return { kind: 'none' };

  const isInferable = !isOperator(member) && (!member.isImplicit || member.kind === 'initializer');
  if (isInferable && context.kind === 'extension' && !member.isImplicit && attributeOf(context, 'objc'))
    return { kind: 'demanded', by: 'extension' };
  if (!owner) return { kind: 'none' };
  const overridden = overriddenMemberOf(member);
  if ((overridden && isExposed(overridden)) || witnessedRequirementsOf(member).length > 0) return { kind: 'inherited' };
  if (!overridden && (overridesUnseen(member) || unseenRequirementSelectorOf(member)) && isObjCClass(owner))
    return { kind: 'assumed' };
  const isVisible = !isFileLevel(accessLevelOf(member)) && !isDeclaredInObjectiveC(member) && !member.file.isGenerated;
  const isOffered = isInferable && isVisible && hasObjCMembers(owner);
  return { kind: isOffered ? 'offered' : 'none' };
}

function hasObjCMembers(nominal: Nominal): boolean {
  return ancestryOf(nominal).some((ancestor) => attributeOf(ancestor, 'objcMembers'));
}

function overridesUnseen(member: Member): boolean {
  return hasModifier(member, 'override') || (hasModifier(member, 'required') && fullNameOf(member) === 'init(coder:)');
}

/** What it overrides, or the initializer that an implicit one forwards to. */
export function overriddenMemberOf(member: Member): Member | undefined {
  if (member.kind === 'initializer' && member.inherited) return member.inherited.declaration;
  const overridden = overriddenBy(member)?.declaration;
  return overridden && isMember(overridden) ? overridden : undefined;
}

const objectiveCProtocolsOf = query((nominal: Nominal): Nominal[] =>
  ancestryOf(nominal).flatMap((ancestor) =>
    conformancesOf(ancestor)
      .map(({ protocol }) => protocol)
      .filter(isObjCProtocol),
  ),
);

/** The requirements of `@objc` protocols, optional or not, that a class's member satisfies. */
export const witnessedRequirementsOf = query((member: Member): Member[] => {
  const owner = ownerOf(member);
  if (!owner || !hasReferenceSemantics(owner)) return [];
  return objectiveCProtocolsOf(owner)
    .flatMap((protocol) => membersNamed(protocol, member.name))
    .filter(isMember)
    .filter((requirement) => requirement.parent.kind === 'protocol' && haveOneShape(member, requirement))
    .filter((requirement) => !isConvenience(member, owner, requirement));
});

/** An extension may add an `async` method beside the form with a handler, which then meets the requirement alone. */
function isConvenience(member: Member, owner: Nominal, requirement: Member): boolean {
  if (member.parent.kind !== 'extension' || !isAsync(requirement) || !isDeclaredInObjectiveC(requirement)) return false;
  const selectorOf = (form: Member): string | undefined => attributeOf(form, 'objc')?.argumentText;
  const twin = membersIn(requirement.parent as Nominal).find((form) => selectorOf(form) === selectorOf(requirement))!;
  return membersNamed(owner, twin.name)
    .filter(isMember)
    .some((other) => other.parent !== member.parent && haveOneShape(other, twin));
}

const unseenSupertypesOf = query((nominal: Nominal): string[] =>
  ancestryOf(nominal)
    .flatMap((ancestor) => (isDeclaredInObjectiveC(ancestor) ? [] : [ancestor, ...extensionsOf(ancestor)]))
    .flatMap((context) => inheritedTypesOf(context))
    .flatMap(({ type }) => (type.kind === 'unknown' && type.name ? [type.name] : [])),
);

/** Where it witnesses a well-known requirement of an SDK protocol. */
export function unseenRequirementSelectorOf(member: Member): string | undefined {
  const owner = ownerOf(member);
  if (!owner || isFileLevel(accessLevelOf(member))) return undefined;
  return unseenSupertypesOf(owner)
    .map((protocol) => sdkRequirementSelector(protocol, fullNameOf(member)))
    .find(Boolean);
}

/** They agree in name and type, as far as we can see and apart from optionality, which Objective-C forgives. */
export function haveOneShape(first: Member, second: Member): boolean {
  if (first.kind !== second.kind || first.isStatic !== second.isStatic) return false;
  if (fullNameOf(first) !== fullNameOf(second) || isAsync(first) !== isAsync(second)) return false;
  const isVague = (type: Type): boolean => containsType(type, ({ kind }) => kind === 'unknown' || kind === 'parameter');
  const others = typesOf(second);
  return typesOf(first).every(
    (type, index) => isVague(type) || isVague(others[index]) || sameType(type, others[index]),
  );
}

function isAsync(member: Member): boolean {
  return member.kind !== 'variable' && signatureOf(member).isAsync;
}

function typesOf(member: Member): Type[] {
  if (member.kind === 'variable') return [typeOfVariable(member)].map(withoutOptionals);
  const { parameters, result } = signatureOf(member);
  return [...parameters.map(({ type }) => type), ...(member.kind === 'initializer' ? [] : [result])].map(
    withoutOptionals,
  );
}
