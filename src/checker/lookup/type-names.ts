import { isAccessible } from '../declarations/access';
import { genericParameterNamed, selfTypeOf } from '../declarations/generics';
import { declaredMembersByName, implicitExtensionOf } from '../declarations/members';
import type { Context, Extension, Module, Nominal } from '../model/declarations';
import { isNominal, nominalOfContext, ownerOf } from '../model/inspect';
import { append } from '../model/query';
import { extensionsIn, revisable } from '../modules';
import { NO_SUBSTITUTION } from '../types/build';
import { isTypeDeclaration, topLevelType, type TypeDeclaration } from './scopes';
import { lookUpMemberType, type FoundType } from './type-members';

/** The contexts that a name is looked for in, from the inside out. An extension stands inside what its type stands in. */
export function outerContextOf(context: Exclude<Context, { kind: 'file' }>): Context {
  if (context.kind !== 'extension') return context.parent;
  const outer = nominalOfContext(context)?.parent;
  return outer && outer.kind !== 'file' && context.isImplicit ? outer : context.parent;
}

export function inScope(declaration: TypeDeclaration): FoundType {
  return { declaration, substitution: NO_SUBSTITUTION };
}

/** The types that one context itself brings into scope, members aside. */
export function typeIntroducedBy(
  context: Exclude<Context, { kind: 'file' }>,
  name: string,
): TypeDeclaration | undefined {
  if (context.kind === 'scope') return context.names.get(name)?.findLast(isTypeDeclaration);
  if (context.kind !== 'extension') return genericParameterNamed(context, name);
  const alias = implicitExtensionOf(context)?.aliases.get(name);
  if (alias) return alias;
  if (!nominalOfContext(context)) return nestedInUnseen(context, name);
  for (let outer = nominalOfContext(context); outer; outer = enclosingNominal(outer)) {
    const parameter = genericParameterNamed(outer, name);
    if (parameter) return parameter;
  }
  return undefined;
}

/** A type that the module's extensions of a type that we cannot see declare. */
function nestedInUnseen(extension: Extension, name: string): TypeDeclaration | undefined {
  for (const sibling of extensionsNamed(extension.file.module).get(extension.name) ?? []) {
    const found = declaredMembersByName(sibling).get(name)?.find(isTypeDeclaration);
    if (found && isAccessible(found, extension)) return found;
  }
  return undefined;
}

const extensionsNamed = revisable(
  (module: Module) => module.program,
  (module) => {
    const byName = new Map<string, Extension[]>();
    for (const extension of extensionsIn(module)) append(byName, extension.name, extension);
    return byName;
  },
);

function enclosingNominal({ parent }: Nominal): Nominal | undefined {
  return isTypeContext(parent) ? nominalOfContext(parent) : undefined;
}

export function isTypeContext(context: Context): context is Nominal | Extension {
  return context.kind === 'extension' || isNominal(context);
}

/** In an extension of a type that we cannot see, these more likely name its generic parameters than anything in sight. */
const USUAL_PARAMETER_NAMES = new Set([
  'Value',
  'Element',
  'Base',
  'Output',
  'Failure',
  'Content',
  'Key',
  'State',
  'Action',
]);

/** @param isHeader In an inheritance clause, where the type's own members come last. */
export function lookUpTypeName(name: string, context: Context, isHeader = false): FoundType | undefined {
  // What a concrete type has only from its protocols comes after every other type of that name.
  let fromProtocol: FoundType | undefined;
  for (let current = context; current.kind !== 'file'; current = outerContextOf(current)) {
    const introduced = typeIntroducedBy(current, name);
    if (introduced) return inScope(introduced);
    if (current.kind === 'extension' && USUAL_PARAMETER_NAMES.has(name) && !nominalOfContext(current)) return undefined;
    if (!isTypeContext(current) || (isHeader && current === context)) continue;
    const member = lookUpMemberType(selfTypeOf(current), name, context);
    if (member?.base?.kind === 'nominal' && ownerOf(member.declaration)?.kind === 'protocol') fromProtocol ??= member;
    else if (member) return member;
  }
  const topLevel = topLevelType(name, context);
  return topLevel ? inScope(topLevel) : (fromProtocol ?? inSurroundingTypes(name, context, isHeader));
}

/** Swift does not look in the types around an extended one; looking there last costs nothing. */
function inSurroundingTypes(name: string, context: Context, isHeader: boolean): FoundType | undefined {
  if (isHeader && isTypeContext(context)) {
    const own = lookUpMemberType(selfTypeOf(context), name, context);
    if (own) return own;
  }
  for (let current: Context | undefined = context; current; current = current.parent) {
    const extended = current.kind === 'extension' ? nominalOfContext(current) : undefined;
    for (let outer = extended && enclosingNominal(extended); outer; outer = enclosingNominal(outer)) {
      const member = lookUpMemberType(selfTypeOf(outer), name, context);
      if (member) return member;
    }
  }
  return undefined;
}
