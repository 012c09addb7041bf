import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { isUniversal } from '../conformance/conforms';
import { associatedTypeNamed } from '../conformance/protocols';
import { writtenName } from '../declarations/declare';
import { genericParametersInScope, makeParameter, ownGenericParameters, writtenSelfOf } from '../declarations/generics';
import { protocolsInheritedBy, refines } from '../declarations/inheritance';
import { requirementsOfBound } from '../declarations/requirements';
import type { Context, File, GenericParameter, Nominal, TypeAlias } from '../model/declarations';
import { enclosingTypeContext, fileOf, moduleOf, programOf } from '../model/inspect';
import { cached, query } from '../model/query';
import type { ExistentialType, FunctionParameter, NominalType, Type } from '../model/types';
import { hasUnseenImports } from '../modules';
import { report, reportError, reportUnsupported, unseenName } from '../findings';
import * as build from '../types/build';
import { describeType } from '../types/describe';
import { hasHole, thrownType } from '../types/structure';
import { memberOf, substitute } from '../types/substitute';
import { modulesNamed, topLevelType } from './scopes';
import { lookUpMemberType, outerParametersOf, type FoundType } from './type-members';
import { inScope, lookUpTypeName } from './type-names';

export interface ResolveOptions {
  /** `_` and a generic type without arguments are holes for inference to fill. */
  readonly allowsHoles?: boolean;
  readonly isQuiet?: boolean;
  /** In the inheritance clause of the context itself. */
  readonly isHeader?: boolean;
  /** In a generic requirement, where `Self` in a class is the class. */
  readonly isConstraint?: boolean;
}

/** The type that `node` spells in `context`. Associated types are left as written: see `reduce`. */
export function resolveType(node: syntax.TypeNode, context: Context, options: ResolveOptions = {}): Type {
  const type = spelledType(node, context, options);
  const takesArguments = node.kind === 'dictionaryType' || (node.kind === 'namedType' && node.genericArguments);
  if (takesArguments && type.kind === 'nominal' && !options.isQuiet) {
    genericTypesWrittenIn(fileOf(context)).set(node, { type, context, span: node });
  }
  return type;
}

/** Those resolved so far. */
export const genericTypesWrittenIn = query<
  File,
  Map<syntax.TypeNode, { type: NominalType; context: Context; span: Span }>
>(() => new Map());

function spelledType(node: syntax.TypeNode, context: Context, options: ResolveOptions): Type {
  if (node.kind === 'namedType') return resolveName(node, context, options);
  const resolve = (part: syntax.TypeNode): Type => resolveType(part, context, options);
  const program = programOf(context);
  switch (node.kind) {
    case 'arrayType':
      return build.libraryNominal(program, 'Array', resolve(node.element));
    case 'dictionaryType':
      return build.libraryNominal(program, 'Dictionary', resolve(node.key), resolve(node.value));
    case 'optionalType':
      return build.optionalOf(program, resolve(node.wrapped));
    case 'tupleType':
      if (node.elements.length === 1) return resolve(node.elements[0].type);
      return { kind: 'tuple', elements: node.elements.map(({ label, type }) => ({ label, type: resolve(type) })) };
    case 'functionType':
      return {
        kind: 'function',
        parameters: node.parameters.map((parameter) => resolveParameter(parameter, context, options)),
        result: resolve(node.result),
        thrown: resolveThrown(node.effects, context),
        isAsync: node.effects.isAsync,
      };
    case 'metatypeType':
      return build.metatypeOf(resolve(node.base));
    case 'compositionType':
      return compose(node.members.map(resolve));
    case 'attributedType':
      return resolve(node.base);
    case 'prefixedType':
      if (node.prefix === 'any') return resolve(node.base);
      if (node.prefix === 'some') return resolveOpaque(node, context);
      if (node.prefix === '~') return build.ANY;
      if (!options.isQuiet) reportUnsupported(fileOf(context), node, 'a parameter pack');
      return build.UNKNOWN;
    case 'placeholderType':
      return options.allowsHoles ? build.HOLE : refuse(node, context, options, 'a type placeholder cannot stand here');
    case 'errorType':
      return build.UNKNOWN;
  }
}

function refuse(span: Span, context: Context, options: ResolveOptions, message: string, isUncertain?: boolean): Type {
  if (!options.isQuiet) reportError(fileOf(context), span, 'invalid-type', message, { isUncertain });
  return build.UNKNOWN;
}

export function resolveThrown(effects: syntax.Effects, context: Context): Type | undefined {
  if (!effects.throws) return undefined;
  return effects.thrownType ? thrownType(resolveType(effects.thrownType, context)) : build.anyError(programOf(context));
}

export function resolveParameter(
  { type: node, isVariadic }: Pick<syntax.TupleTypeElement, 'type' | 'isVariadic'>,
  context: Context,
  options?: ResolveOptions,
): FunctionParameter {
  if (node.kind === 'tupleType' && node.elements.length === 1 && !isVariadic) {
    return resolveParameter(node.elements[0], context, options);
  }
  const type = resolveType(node, context, options);
  if (isVariadic) return { type: build.libraryNominal(programOf(context), 'Array', type), isVariadic };
  if (node.kind !== 'attributedType') return { type };
  const has = (name: string): boolean => node.attributes.some((attribute) => attribute.name === name);
  return {
    type,
    isInout: node.specifiers.includes('inout'),
    isAutoclosure: has('autoclosure') && type.kind === 'function',
    isEscaping: has('escaping'),
  };
}

function compose(parts: readonly Type[]): Type {
  let whole = build.ANY;
  for (const part of parts) {
    if (part.kind === 'nominal') whole = { ...whole, superclass: part };
    else if (part.kind !== 'existential') return { kind: 'unknown', name: parts.map(describeType).join(' & ') };
    else whole = merge(whole, part);
  }
  return whole.superclass && whole.protocols.every(isUniversal) ? whole.superclass : whole;
}

function merge(left: ExistentialType, right: ExistentialType): ExistentialType {
  const all = [...new Set([...left.protocols, ...right.protocols])];
  return {
    kind: 'existential',
    protocols: all.filter((protocol) => !all.some((other) => other !== protocol && refines(other, protocol))),
    superclass: left.superclass ?? right.superclass,
    isAnyObject: left.isAnyObject || right.isAnyObject,
    constraints: [...left.constraints, ...right.constraints],
  };
}

const opaqueParametersOf = query<Context, Map<syntax.TypeNode, GenericParameter>>(() => new Map());

function resolveOpaque(node: syntax.PrefixedType, context: Context): Type {
  const asParameter = ownGenericParameters(context).find((parameter) => parameter.nameSpan === node);
  if (asParameter) return build.parameterType(asParameter);
  const parameter = cached(opaqueParametersOf(context), node, (): GenericParameter => {
    const bound = resolveType(node.base, context);
    return makeParameter(`some ${describeType(bound).replace(/^any /, '')}`, node, context, 'opaque', {
      bound: node.base,
      intrinsicRequirements: () => requirementsOfBound(build.parameterType(parameter), bound),
    });
  });
  return { kind: 'opaque', parameter, arguments: genericParametersInScope(context).map(build.parameterType) };
}

/** The types that no declaration declares. */
export function builtInType(name: string, context: Context): Type | undefined {
  if (name === 'Any') return build.ANY;
  if (name === 'AnyObject') return build.ANY_OBJECT;
  const typeContext = name === 'Self' ? enclosingTypeContext(context) : undefined;
  return typeContext && writtenSelfOf(typeContext);
}

function resolveName(node: syntax.NamedType, context: Context, options: ResolveOptions): Type {
  const name = node.name.text;
  const given = node.genericArguments?.map((argument) =>
    resolveType(argument, context, { ...options, isHeader: false }),
  );
  let found: FoundType | undefined;
  let isReported = false;
  if (!node.base) {
    const builtIn = builtInType(name, context);
    if (builtIn) return builtIn;
    found = lookUpTypeName(name, context, options.isHeader);
  } else {
    const modules = modulesNamed(writtenName(node.base), context);
    const isType = !modules || lookUpTypeName(writtenName(node.base), context) !== undefined;
    const base = isType ? resolveType(node.base, context, { ...options, allowsHoles: true }) : undefined;
    found = base && lookUpMemberType(base, name, context);
    const topLevel = !found && modules && topLevelType(name, context, modules);
    if (topLevel) found = inScope(topLevel);
    if (!found && modules && name !== 'Self') {
      const builtIn = builtInType(name, context);
      if (builtIn) return builtIn;
    }
    isReported = base?.kind === 'unknown';
  }
  if (found) return applyArguments(found, given, node, context, options);
  if (!options.isQuiet && !isReported) {
    report(fileOf(context), unseenName(fileOf(context), node, `type '${writtenName(node)}'`));
  }
  return { kind: 'unknown', name: writtenName(node), arguments: given };
}

export function applyArguments(
  found: FoundType,
  given: readonly Type[] | undefined,
  span: Span,
  context: Context,
  options: ResolveOptions,
): Type {
  const { declaration } = found;
  if (declaration.kind === 'genericParameter') return substitute(build.parameterType(declaration), found.substitution);
  if (declaration.kind === 'associatedtype') return memberOf(found.base ?? build.UNKNOWN, declaration);
  if (declaration.kind === 'protocol') return constrainedExistential(declaration, given ?? []);
  if (!given && declaration.kind !== 'typealias' && genericParametersInScope(declaration).length === 0) {
    return build.nominalType(declaration);
  }
  const own = ownGenericParameters(declaration);
  const isAliasOfGeneric = declaration.kind === 'typealias' && own.length === 0 && hasHole(aliasedTypeOf(declaration));
  if (given && given.length !== own.length && !isAliasOfGeneric) {
    const message = `'${declaration.name}' takes ${own.length} generic argument${own.length === 1 ? '' : 's'}, not ${given.length}`;
    return refuse(span, context, options, message, isOnlyPartlySeen(declaration, context));
  }
  const isInside = own.length > 0 && !given && genericParametersInScope(context).includes(own[0]);
  if (own.length > 0 && !given && !isInside && !options.allowsHoles) {
    return refuse(
      span,
      context,
      options,
      `'${declaration.name}' needs generic arguments here`,
      isOnlyPartlySeen(declaration, context),
    );
  }
  const substitution = new Map(found.substitution);
  if (!isInside) own.forEach((parameter, index) => substitution.set(parameter, given?.[index] ?? build.HOLE));
  if (declaration.kind !== 'typealias') {
    const parameters = [...outerParametersOf(found), ...own];
    return build.nominalType(
      declaration,
      parameters.map((one) => substitution.get(one) ?? build.parameterType(one)),
    );
  }
  const aliased = substitute(aliasedTypeOf(declaration), substitution);
  return given && isAliasOfGeneric && aliased.kind === 'nominal' ? { ...aliased, arguments: given } : aliased;
}

/** An unseen import may shadow a name of another module, and a pack takes any number of arguments. */
function isOnlyPartlySeen(declaration: Nominal | TypeAlias, context: Context): boolean {
  const { file, syntax: node } = declaration;
  if (file.module !== moduleOf(context) && hasUnseenImports(moduleOf(context))) return true;
  return file.module.isLibrary || file.isGenerated || !!node?.genericParameters.some(({ isPack }) => isPack);
}

function constrainedExistential(protocol: Nominal, given: readonly Type[]): ExistentialType {
  if (given.length === 0) return build.existentialOf([protocol]);
  const protocols = [protocol, ...protocolsInheritedBy(protocol)];
  const constraints = protocol.syntax.genericParameters.flatMap(({ name }, index) => {
    const associated = associatedTypeNamed(protocols, name.text);
    return associated && given[index] ? [{ associated, type: given[index] }] : [];
  });
  return { ...build.existentialOf([protocol]), constraints };
}

export const aliasedTypeOf = query(
  (alias: TypeAlias): Type => {
    if (!alias.syntax) return alias.target ?? build.UNKNOWN;
    const node = alias.syntax.type;
    // `typealias Element = Element` and `typealias Error = Error` mean the name outside.
    const isSelfNamed = node.kind === 'namedType' && !node.base && node.name.text === alias.name;
    if (isSelfNamed && alias.parent.kind !== 'file') return resolveType(node, alias.parent, { isHeader: true });
    return resolveType(node, alias, { allowsHoles: node.kind === 'namedType' && !node.genericArguments });
  },
  (alias) => {
    reportError(alias.file, alias.nameSpan, 'circular-reference', `type alias '${alias.name}' refers to itself`);
    return build.UNKNOWN;
  },
);

/** The type that a dotted name stands for in `context`, with holes for its generic arguments. */
export function lookUpType(dottedName: string, context: Context): Type | undefined {
  const span = { start: 0, end: 0 };
  let node: syntax.NamedType | undefined;
  for (const text of dottedName.split('.')) node = { kind: 'namedType', base: node, name: { text, ...span }, ...span };
  const type = resolveType(node!, context, { isQuiet: true, allowsHoles: true });
  return type.kind === 'unknown' ? undefined : type;
}
