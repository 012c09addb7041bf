import { environmentOf } from '../declarations/generics';
import { inheritedTypesOf } from '../declarations/inheritance';
import { checkMisplaced } from '../declarations/misplaced';
import { signatureOf, typeOfVariable } from '../declarations/signatures';
import { aliasedTypeOf, resolveType } from '../lookup/resolve-type';
import type { Declaration, Extension, Nominal } from '../model/declarations';
import { isNominal, isValueDeclaration, nominalOfContext } from '../model/inspect';
import { checkConformances } from './conformances';
import { checkInheritanceClause, checkOverride, checkRequiredInitializers } from './inheritance';
import { checkClassHasInitializer, checkFiniteSize, checkRawValues } from './layout';
import { checkPlacement } from './placement';
import { checkParameterNames } from './redeclarations';
import { checkIsSupported } from './subset';

/** Resolves all that a declaration spells and applies the rules on it, but not on its members or its code. */
export function checkDeclaration(declaration: Declaration | Extension): void {
  const { file } = declaration;
  const isUsers = !file.module.isLibrary && !file.isGenerated && !declaration.isImplicit;
  if (isUsers) checkIsSupported(declaration);
  if (declaration.kind === 'extension' || isNominal(declaration)) return checkTypeContext(declaration);
  if (declaration.kind === 'typealias') aliasedTypeOf(declaration);
  if (!isValueDeclaration(declaration)) return;
  if (declaration.kind === 'variable') typeOfVariable(declaration);
  else signatureOf(declaration);
  if (declaration.kind !== 'variable' && declaration.kind !== 'case') environmentOf(declaration);
  if (isUsers) for (const rule of [checkPlacement, checkParameterNames]) rule(declaration);
  if (!file.isGenerated) checkOverride(declaration);
}

function checkTypeContext(context: Nominal | Extension): void {
  checkMisplaced(context.syntax.members, context);
  inheritedTypesOf(context);
  environmentOf(context);
  const nominal = nominalOfContext(context);
  if (context.kind === 'extension' && !nominal)
    resolveType(context.syntax.extended, context.parent, { allowsHoles: true });
  if (!nominal || context.file.isGenerated) return;
  checkInheritanceClause(context, nominal);
  checkConformances(context, nominal);
  if (context.kind === 'enum') checkRawValues(context);
  if (context.kind === 'enum' || context.kind === 'struct') checkFiniteSize(context);
  if (context.kind === 'class' || context.kind === 'actor') checkClassHasInitializer(context);
  if (context.kind === 'class') checkRequiredInitializers(context);
}
