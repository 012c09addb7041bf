// Which types Objective-C can see, and what it calls them.

import {
  ancestryOf,
  attributeOf,
  hasReferenceSemantics,
  ownerOf,
  qualifiedNameOf,
  superclassOf,
  type Declaration,
  type Nominal,
} from '../checker';
import { isDeclaredInObjectiveC, isImported } from './declarations';
import { hasClassPrefix, isProtocolName, isSdkClassName, sdkNameOf, sdkTypeNamed } from './sdk/types';

export function hasObjCAttribute(declaration: Declaration): boolean {
  return attributeOf(declaration, 'objc') !== undefined;
}

/** The name or selector in `@objc(…)`. */
export function explicitNameOf(declaration: Pick<Declaration, 'attributes'>): string | undefined {
  const attribute = declaration.attributes.find(({ name }) => name === 'objc');
  return attribute?.argumentText || undefined;
}

/** The name at the top of the class's ancestry, where we cannot see what it names. It may be a protocol's. */
export function unseenAncestorOf(nominal: Nominal): string | undefined {
  const superclass = superclassOf(ancestryOf(nominal).at(-1)!);
  return superclass?.kind === 'unknown' ? (superclass.name ?? '') : undefined;
}

/** Whether it descends from an Objective-C class. */
export function objectiveCAncestryOf(nominal: Nominal): 'yes' | 'no' | 'unknown' {
  if (!hasReferenceSemantics(nominal)) return 'no';
  const lineage = ancestryOf(nominal);
  const isRoot = (ancestor: Nominal): boolean =>
    isImported(ancestor) ||
    (hasObjCAttribute(ancestor) && (ancestor.file.module.isLibrary || ancestor.kind === 'actor'));
  if (lineage.some(isRoot)) return 'yes';
  const unseen = unseenAncestorOf(nominal);
  if (unseen === undefined) return 'no';
  return isSdkClassName(unseen) ? 'yes' : 'unknown';
}

/** Its ancestry is Objective-C's, or is unseen and looks as if it were. */
export function isObjCClass(nominal: Nominal): boolean {
  const ancestry = objectiveCAncestryOf(nominal);
  if (ancestry !== 'unknown') return ancestry === 'yes';
  const unseen = unseenAncestorOf(nominal)!;
  return (
    ancestryOf(nominal).some((ancestor) => hasObjCAttribute(ancestor) || attributeOf(ancestor, 'objcMembers')) ||
    (hasClassPrefix(unseen) && !isProtocolName(unseen))
  );
}

export function isObjCProtocol(nominal: Nominal): boolean {
  if (nominal.kind !== 'protocol') return false;
  if (hasObjCAttribute(nominal) || isImported(nominal)) return true;
  return nominal.file.module.isLibrary && sdkTypeNamed(nominal.name)?.kind === 'protocol';
}

/** What the header calls a class, a protocol or an enum. */
export function objectiveCNameOf(nominal: Nominal): string {
  return (
    explicitNameOf(nominal) ?? (nominal.file.module.isLibrary ? sdkNameOf(qualifiedNameOf(nominal)) : nominal.name)
  );
}

const MANGLED_KINDS = { class: 'C', actor: 'C', struct: 'V', enum: 'O', protocol: 'P' } as const;

export function runtimeNameOf(nominal: Nominal): string {
  if (explicitNameOf(nominal) || isDeclaredInObjectiveC(nominal)) return objectiveCNameOf(nominal);
  return `_Tt${mangledContextOf(nominal)}${nominal.kind === 'protocol' ? '_' : ''}`;
}

function mangledContextOf(nominal: Nominal): string {
  const counted = (name: string): string => `${name.length}${name}`;
  const owner = ownerOf(nominal);
  const context = owner ? mangledContextOf(owner) : counted(nominal.file.module.name);
  return MANGLED_KINDS[nominal.kind] + context + counted(nominal.name);
}
