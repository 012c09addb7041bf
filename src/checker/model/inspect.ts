import type { Location } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import type { Context, Declaration, Extension, File, Module, Nominal, Program, ValueDeclaration } from './declarations';
import { extendedNominalOf } from '../declarations/extensions';

type Entity = Declaration | Context;

export function attributeOf(declaration: syntax.Prelude, name: string): syntax.Attribute | undefined {
  const { attributes } = declaration;
  return attributes.length === 0 ? undefined : attributes.find((attribute) => attribute.name === name);
}

export function hasModifier(declaration: syntax.Prelude, name: string): boolean {
  const { modifiers } = declaration;
  return modifiers.length > 0 && modifiers.some((modifier) => modifier.name === name);
}

export function isNominal(entity: Entity): entity is Nominal {
  const { kind } = entity;
  return kind === 'struct' || kind === 'enum' || kind === 'class' || kind === 'protocol' || kind === 'actor';
}

export function isValueDeclaration(declaration: Declaration): declaration is ValueDeclaration {
  return 'isStatic' in declaration;
}

export function hasReferenceSemantics(nominal: Nominal): boolean {
  return nominal.kind === 'class' || nominal.kind === 'actor';
}

export function fileOf(entity: Entity): File {
  let current = entity;
  while (current.kind === 'scope') current = current.parent;
  return current.kind === 'file' ? current : current.file;
}

export function moduleOf(entity: Entity): Module {
  return fileOf(entity).module;
}

export function programOf(entity: Entity): Program {
  return fileOf(entity).module.program;
}

/** The type or extension of which this is a member. An accessor is one of its property's. */
export function typeContextOf(declaration: Declaration): Nominal | Extension | undefined {
  const { parent } = declaration.kind === 'accessor' && declaration.storage ? declaration.storage : declaration;
  return parent.kind === 'extension' || isNominal(parent) ? parent : undefined;
}

/** The innermost type or extension around `context`, or `context` itself. */
export function enclosingTypeContext(context: Context): Nominal | Extension | undefined {
  for (let current: Context | undefined = context; current; current = current.parent) {
    if (current.kind === 'extension' || isNominal(current)) return current;
  }
  return undefined;
}

export function nominalOfContext(context: Nominal | Extension): Nominal | undefined {
  return context.kind === 'extension' ? extendedNominalOf(context) : context;
}

export function ownerOf(declaration: Declaration): Nominal | undefined {
  const context = typeContextOf(declaration);
  return context && nominalOfContext(context);
}

export function isRequirement(declaration: Declaration): boolean {
  return declaration.kind !== 'typealias' && typeContextOf(declaration)?.kind === 'protocol';
}

export function locationOf(declaration: Declaration | Extension): Location {
  return declaration.file.source.locate(declaration.nameSpan);
}

export function parameterSyntaxOf(declaration: ValueDeclaration): readonly syntax.Parameter[] | undefined {
  if (declaration.kind === 'variable') return undefined;
  if (declaration.kind === 'case') return declaration.syntax.payload;
  if (declaration.kind !== 'subscript' && declaration.inherited) {
    return parameterSyntaxOf(declaration.inherited.declaration);
  }
  return declaration.syntax && 'parameters' in declaration.syntax ? declaration.syntax.parameters : undefined;
}

/** The argument labels; `undefined` for a parameter without one. */
export function labelsOf(declaration: ValueDeclaration): (string | undefined)[] {
  if (declaration.kind === 'initializer' && declaration.memberwise) {
    return declaration.memberwise.map((property) => property.name);
  }
  return parameterSyntaxOf(declaration)?.map((parameter) => parameter.label) ?? [];
}

/** `move(_:to:)`, or the bare name of what takes no arguments. */
export function fullNameOf(declaration: Declaration): string {
  if (!isValueDeclaration(declaration) || declaration.kind === 'variable') return declaration.name;
  if (declaration.kind === 'case' && !declaration.syntax.payload) return declaration.name;
  const labels = labelsOf(declaration).map((label) => `${label ?? '_'}:`);
  return `${declaration.name}(${labels.join('')})`;
}

/** `Outer.Inner`, without the module. */
export function qualifiedNameOf(nominal: Nominal): string {
  const { parent } = nominal;
  if (parent.kind !== 'extension' && !isNominal(parent)) return nominal.name;
  const owner = nominalOfContext(parent);
  return `${owner ? qualifiedNameOf(owner) : parent.name}.${nominal.name}`;
}

export function isOperatorName(name: string): boolean {
  if (name[0] >= 'a' && name[0] <= 'z') return false;
  return /^[^\p{L}\p{N}\p{Emoji_Presentation}_$]/u.test(name);
}

/** Whether a compound name such as `move(_:to:)` with these labels, or a bare name without, can mean it. */
export function answersTo(declaration: ValueDeclaration, labels: readonly string[] | undefined): boolean {
  return (
    !labels ||
    labelsOf(declaration)
      .map((label) => label ?? '_')
      .join() === labels.join()
  );
}
