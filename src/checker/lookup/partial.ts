import { boundsOfExistential } from '../conformance/conforms';
import { conformancesInherited, hasUnseenSupertype } from '../conformance/declared';
import { extensionsOf } from '../declarations/extensions';
import { ancestryOf } from '../declarations/inheritance';
import { declaredMembersOf } from '../declarations/members';
import type { Context, Declaration, Extension, Module, Nominal } from '../model/declarations';
import { isNominal, moduleOf } from '../model/inspect';
import type { Environment, Type } from '../model/types';
import { hasSyntaxErrors, hasUnseenImports } from '../modules';
import { boundsOf } from '../types/reduce';
import { isAbstract } from '../types/structure';
import { nominalsNamedBy } from './nominal-names';

/** Library protocols that add next to nothing to a type, and whose every member we have. */
const FULLY_KNOWN = new Set(['Equatable', 'Hashable', 'Comparable', 'Sendable', 'CaseIterable', 'RawRepresentable']);

/** An attribute that names no type that we know: a macro or a wrapper, which may add members. */
export function hasUnseenAttribute(declaration: Declaration | Extension): boolean {
  return declaration.attributes.some(({ type }) => type && nominalsNamedBy(type, declaration.parent).isUnknown);
}

export function mayHideMembers(context: Nominal | Extension): boolean {
  return (
    hasUnseenAttribute(context) ||
    context.syntax.members.some(({ kind }) => kind === 'errorDeclaration' || kind === 'macroExpansionDeclaration') ||
    declaredMembersOf(context).some((member) => !isNominal(member) && hasUnseenAttribute(member))
  );
}

function isSeenInPart(nominal: Nominal, module: Module): boolean {
  const { file } = nominal;
  if (file.module !== module && hasUnseenImports(module)) return true;
  if (file.module.isLibrary) return !FULLY_KNOWN.has(nominal.name);
  return file.isGenerated || [nominal, ...extensionsOf(nominal)].some(mayHideMembers);
}

/** Whether `type` may have members or conformances that we cannot see, so that failing to find one proves nothing. */
export function isPartlyKnown(type: Type, context: Context, environment: Environment): boolean {
  const module = moduleOf(context);
  if (type.kind === 'unknown' || type.kind === 'hole' || hasSyntaxErrors(module)) return true;
  if (type.kind === 'metatype') return isPartlyKnown(type.instance, context, environment);
  if (type.kind === 'nominal') {
    const { declaration } = type;
    const parts = [...ancestryOf(declaration), ...conformancesInherited(declaration).keys()];
    return hasUnseenSupertype(declaration) || parts.some((part) => isSeenInPart(part, module));
  }
  if (type.kind === 'member' && !isAbstract(type.base)) return true;
  const bounds =
    type.kind === 'existential'
      ? boundsOfExistential(type)
      : isAbstract(type)
        ? boundsOf(type, environment)
        : undefined;
  if (!bounds) return false;
  return (
    bounds.isPartial ||
    (type.kind === 'existential' && type.isAnyObject) ||
    bounds.protocols.some((protocol) => isSeenInPart(protocol, module)) ||
    (bounds.superclass !== undefined && isPartlyKnown(bounds.superclass, context, environment))
  );
}

/** It stands in for a declaration of Apple's or of a header, and may differ from the real one in its details. */
export function isStandIn({ file, isImplicit }: Declaration): boolean {
  return file.module.isLibrary ? file.module.name !== 'Swift' : file.isGenerated && !isImplicit;
}
