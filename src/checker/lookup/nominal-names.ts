// Which declarations a written type names, without building types. Extensions and inheritance clauses are resolved
// this way, because full type resolution itself rests on them.

import { LIMITS } from '../../source/limits';
import type * as syntax from '../../syntax/tree';
import { writtenName } from '../declarations/declare';
import { extensionsBoundSoFar } from '../declarations/extensions';
import { directSuperclassOf } from '../declarations/inheritance';
import { declaredMembersByName } from '../declarations/members';
import type { Context, Nominal } from '../model/declarations';
import { isNominal, nominalOfContext, programOf } from '../model/inspect';
import { findLibraryType } from '../modules';
import { isTypeDeclaration, modulesNamed, topLevelType, type TypeDeclaration } from './scopes';

export interface NamedNominals {
  readonly nominals: readonly Nominal[];
  readonly isAnyObject?: boolean;
  /** Some part is a name that we cannot see. */
  readonly isUnknown?: boolean;
}

const UNSEEN: NamedNominals = { nominals: [], isUnknown: true };

export function nominalsNamedBy(node: syntax.TypeNode, context: Context, depth = 0): NamedNominals {
  if (depth > LIMITS.typeRecursionDepth) return UNSEEN;
  switch (node.kind) {
    case 'namedType': {
      const declaration = declarationNamedBy(node, context, depth);
      if (!declaration) {
        const name = node.name.text;
        return name === 'AnyObject' || name === 'Any' ? { nominals: [], isAnyObject: name === 'AnyObject' } : UNSEEN;
      }
      if (isNominal(declaration)) return { nominals: [declaration] };
      if (declaration.kind !== 'typealias' || !declaration.syntax) return UNSEEN;
      const aliased = declaration.syntax.type;
      // `typealias Error = Error` inside a type means the outer one.
      const isSelfNamed = writtenName(aliased) === declaration.name;
      return nominalsNamedBy(aliased, (isSelfNamed && declaration.parent.parent) || declaration.parent, depth + 1);
    }
    case 'arrayType':
    case 'dictionaryType':
    case 'optionalType': {
      const nominal = findLibraryType(programOf(context), writtenName(node));
      return nominal ? { nominals: [nominal] } : UNSEEN;
    }
    case 'compositionType': {
      const parts = node.members.map((member) => nominalsNamedBy(member, context, depth + 1));
      return {
        nominals: parts.flatMap((part) => part.nominals),
        isAnyObject: parts.some((part) => part.isAnyObject),
        isUnknown: parts.some((part) => part.isUnknown),
      };
    }
    case 'attributedType':
      return nominalsNamedBy(node.base, context, depth);
    case 'prefixedType':
      return node.prefix === '~' ? { nominals: [] } : nominalsNamedBy(node.base, context, depth);
    case 'tupleType':
      return node.elements.length === 1 ? nominalsNamedBy(node.elements[0].type, context, depth) : UNSEEN;
    default:
      return UNSEEN;
  }
}

function declarationNamedBy(node: syntax.NamedType, context: Context, depth: number): TypeDeclaration | undefined {
  const name = node.name.text;
  if (node.base) {
    const [base] = nominalsNamedBy(node.base, context, depth + 1).nominals;
    const nested = base && nestedType(base, name);
    if (nested) return nested;
    const modules = modulesNamed(writtenName(node.base), context);
    return modules && topLevelType(name, context, modules);
  }
  return inContexts(name, context, false) ?? topLevelType(name, context) ?? inContexts(name, context, true);
}

/** @param leavesExtended Also looks in the types around an extended one, which Swift itself does not. */
function inContexts(name: string, context: Context, leavesExtended: boolean): TypeDeclaration | undefined {
  for (let current = context; current.kind !== 'file'; current = current.parent) {
    const nominal = current.kind === 'extension' || isNominal(current) ? nominalOfContext(current) : undefined;
    const found =
      current.kind === 'scope'
        ? current.names.get(name)?.find(isTypeDeclaration)
        : nominal && nestedType(nominal, name);
    if (found) return found;
    if (current.kind === 'extension' && nominal && (leavesExtended || current.isImplicit)) current = nominal;
  }
  return undefined;
}

function nestedType(nominal: Nominal, name: string): TypeDeclaration | undefined {
  const seen = new Set<Nominal>();
  for (let owner: Nominal | undefined = nominal; owner && !seen.has(owner); owner = directSuperclassOf(owner)) {
    seen.add(owner);
    for (const context of [owner, ...extensionsBoundSoFar(owner)]) {
      const found = declaredMembersByName(context).get(name)?.find(isTypeDeclaration);
      if (found) return found;
    }
  }
  return undefined;
}
