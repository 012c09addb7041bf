import { extendedNominalOf, extensionsOf } from '../declarations/extensions';
import { writtenName } from '../declarations/declare';
import { ownGenericParameters } from '../declarations/generics';
import { declaredMembersOf } from '../declarations/members';
import { accessLevelOf, isNarrower } from '../declarations/access';
import { signatureOf } from '../declarations/signatures';
import type { Span } from '../../source/file';
import type {
  Callable,
  Declaration,
  Extension,
  Module,
  Nominal,
  Subscript,
  ValueDeclaration,
} from '../model/declarations';
import {
  attributeOf,
  fullNameOf,
  hasModifier,
  labelsOf,
  locationOf,
  parameterSyntaxOf,
  isRequirement,
  qualifiedNameOf,
} from '../model/inspect';
import { append } from '../model/query';
import type { Type } from '../model/types';
import { declarationsOfFile, hasUnseenImports } from '../modules';
import { reportError } from '../findings';
import { hasUnknown, typeKey } from '../types/structure';

export function checkTopLevelNames(module: Module): void {
  const files = module.files.filter((file) => !file.isGenerated);
  checkRedeclarations(files.flatMap(declarationsOfFile).filter((each) => each.kind !== 'extension'));
}

/** Members clash where they stand in one module under the same constraints. A requirement may have a default. */
export function checkMemberNames(nominal: Nominal, module: Module): void {
  const groups = new Map<string, (Nominal | Extension)[]>();
  for (const context of [nominal, ...extensionsOf(nominal)]) {
    if (context.file.module === module && !context.file.isGenerated) append(groups, constraintsKeyOf(context), context);
  }
  for (const contexts of groups.values()) checkRedeclarations(contexts.flatMap(declaredMembersOf));
}

function constraintsKeyOf(context: Nominal | Extension): string {
  if (context.kind !== 'extension') return context.kind === 'protocol' ? 'requirements' : '';
  const { extended, requirements, attributes } = context.syntax;
  const nominal = extendedNominalOf(context);
  const isPlain =
    extended.kind === 'namedType' &&
    !extended.genericArguments &&
    nominal &&
    qualifiedNameOf(nominal) === writtenName(extended);
  const availability = attributes.filter(({ name }) => name === 'available');
  return textOf(context, [...(isPlain ? [] : [extended]), ...requirements, ...availability]);
}

export function checkParameterNames(declaration: ValueDeclaration): void {
  // Only a body can tell parameters by their names.
  if (declaration.kind === 'case' || isRequirement(declaration)) return;
  const parameters = parameterSyntaxOf(declaration) ?? [];
  if (parameters.length < 2) return;
  const seen = new Set<string>();
  for (const { name } of parameters) {
    if (seen.has(name.text))
      reportError(declaration.file, name, 'redeclaration', `'${name.text}' is already a parameter`);
    if (name.text !== '_') seen.add(name.text);
  }
}

export function checkRedeclarations(declarations: readonly Declaration[]): void {
  if (declarations.length < 2) return;
  const byBareName = new Map<string, Declaration[]>();
  for (const declaration of declarations) append(byBareName, declaration.name, declaration);
  for (const namesakes of byBareName.values()) if (namesakes.length > 1) checkNamesakes(namesakes);
}

function checkNamesakes(declarations: readonly Declaration[]): void {
  const byName = new Map<string, Declaration[]>();
  for (const declaration of declarations) append(byName, fullNameOf(declaration).replace('()', ''), declaration);
  for (const [name, namesakes] of byName) {
    if (name === '_' || namesakes.length === 1) continue;
    namesakes.forEach((later, index) => {
      const earlier = namesakes.slice(0, index).find((each) => clash(each, later));
      if (!earlier) return;
      const notes = [{ location: locationOf(earlier), message: 'it is first declared here' }];
      // A build that we cannot see may choose between the two files.
      const isUncertain = earlier.file !== later.file && hasUnseenImports(later.file.module);
      reportError(later.file, later.nameSpan, 'redeclaration', `'${fullNameOf(later)}' is already declared`, {
        notes,
        isUncertain,
      });
    });
  }
}

function clash(first: Declaration, second: Declaration): boolean {
  if (first.file !== second.file && (isConfinedToFile(first) || isConfinedToFile(second))) return false;
  if (belongsToType(first) !== belongsToType(second)) return false;
  if (attributeOf(first, 'available')?.argumentText !== attributeOf(second, 'available')?.argumentText) return false;
  if (isOverloadable(first) && isOverloadable(second)) return overloadKeyOf(first) === overloadKeyOf(second);
  if ([first, second].some((each) => isOverloadable(each) && signatureOf(each).isAsync)) return false;
  return fullNameOf(first) === fullNameOf(second) || [first, second].some(({ kind }) => kind === 'variable');
}

function isConfinedToFile(declaration: Declaration): boolean {
  return isNarrower(accessLevelOf(declaration), 'internal');
}

function belongsToType(declaration: Declaration): boolean {
  const { kind } = declaration.parent;
  return kind !== 'file' && kind !== 'scope' && (!('isStatic' in declaration) || declaration.isStatic);
}

function isOverloadable(declaration: Declaration): declaration is Callable | Subscript {
  return ['function', 'initializer', 'subscript', 'bridge'].includes(declaration.kind);
}

/** Equal only for two declarations that are certainly the same. Where types cannot tell, their spelling does. */
function overloadKeyOf(declaration: Callable | Subscript): string {
  const node = declaration.syntax;
  // A second bridge to one type has a rule of its own.
  if (!node || !('parameters' in node) || declaration.kind === 'bridge') return String(declaration.nameSpan.start);
  const { parameters, result, isAsync } = signatureOf(declaration);
  const isGeneric = ownGenericParameters(declaration).length > 0;
  const keyOf = (type: Type, written: Span | undefined): string => {
    const text = written ? textOf(declaration, [written]) : '';
    return isGeneric || hasUnknown(type) || /@|->|\./.test(text) ? text : typeKey(type);
  };
  return JSON.stringify([
    labelsOf(declaration),
    parameters.map(({ type, isInout, isVariadic, syntax }) => [keyOf(type, syntax?.type), !isInout, !isVariadic]),
    declaration.kind === 'initializer' ? '' : keyOf(result, node.result),
    textOf(declaration, [...node.genericParameters, ...node.requirements]),
    isAsync,
    hasModifier(declaration, 'prefix'),
  ]);
}

function textOf({ file }: Declaration | Extension, spans: readonly Span[]): string {
  return spans.map((span) => file.source.textOf(span).replace(/\s+/g, '')).join();
}
