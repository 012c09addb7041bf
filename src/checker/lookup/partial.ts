import type * as syntax from '../../syntax/tree';
import { knownBoundsOf } from '../conformance/conforms';
import { conformancesInherited, hasUnseenSupertype } from '../conformance/declared';
import { extensionsOf } from '../declarations/extensions';
import { ancestryOf } from '../declarations/inheritance';
import { declaredMembersOf } from '../declarations/members';
import type { Context, Declaration, Extension, Module, Nominal } from '../model/declarations';
import { isNominal, moduleOf, attributeOf } from '../model/inspect';
import type { Environment, Type } from '../model/types';
import { hasSyntaxErrors, hasUnseenImports } from '../modules';
import { libraryNameOf, withoutOptionals } from '../types/build';
import { isAbstract } from '../types/structure';
import { nominalsNamedBy } from './nominal-names';

/** Library protocols that add next to nothing to a type, and whose every member we have. */
const FULLY_KNOWN = new Set([
  'CaseIterable',
  'Comparable',
  'CustomDebugStringConvertible',
  'CustomStringConvertible',
  'Decodable',
  'Encodable',
  'Equatable',
  'Error',
  'Hashable',
  'Identifiable',
  'IteratorProtocol',
  'RawRepresentable',
  'Sendable',
]);

/** We have all that the declaration and its own module's extensions of it offer. */
export function isSeenWhole({ file, name }: Nominal): boolean {
  return file.module.isLibrary ? FULLY_KNOWN.has(name) : !file.isGenerated;
}

export type AttributeRole = 'builtIn' | 'propertyWrapper' | 'resultBuilder' | 'globalActor' | 'unseen';

export function roleOf({ type }: syntax.Attribute, context: Context): AttributeRole {
  if (!type) return 'builtIn';
  const [nominal] = nominalsNamedBy(type, context).nominals;
  const roles = ['propertyWrapper', 'resultBuilder', 'globalActor'] as const;
  return (nominal && roles.find((role) => attributeOf(nominal, role))) ?? 'unseen';
}

/** A macro, or a wrapper that we cannot see: either may add members. */
export function hasUnseenAttribute({ attributes, parent }: Declaration | Extension): boolean {
  return attributes.some((attribute) => roleOf(attribute, parent) === 'unseen');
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
  return !isSeenWhole(nominal) || (!file.module.isLibrary && [nominal, ...extensionsOf(nominal)].some(mayHideMembers));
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
  const bounds = knownBoundsOf(type, environment);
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

const SCALARS = /^(U?Int(8|16|32|64)?|Double|Float|Bool|String)$/;

/** Every operator that could take a value of `type` is in sight. */
export function hasOnlySeenOperators(type: Type, context: Context, environment: Environment): boolean {
  const value = withoutOptionals(type);
  if (value.kind !== 'nominal' || hasUnseenImports(moduleOf(context)) || hasSyntaxErrors(moduleOf(context)))
    return false;
  return (
    SCALARS.test(libraryNameOf(value) ?? '') ||
    (value.arguments.length === 0 && !isPartlyKnown(value, context, environment))
  );
}
