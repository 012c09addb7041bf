import {
  environmentOf,
  genericParametersInScope,
  selfTypeOf,
  writtenSelfOf,
  ownGenericParameters,
} from '../declarations/generics';
import { mayHaveBuilder } from '../declarations/result-builders';
import { annotationOf, hasInitialValue, signatureOf } from '../declarations/signatures';
import { isMutating } from '../declarations/storage';
import { isClassBound } from '../conformance/conforms';
import { initializerBodyOf } from '../derive/wrapped-initializers';
import { coerce } from '../inference/coerce';
import { check } from '../inference/infer';
import { isSound, type Consequences } from '../inference/outcome';
import { Site } from '../inference/site';
import { implicitClosure, nilOf } from '../inference/synthesis';
import { scriptScopeOf } from '../lookup/value-names';
import type { Binding, Callable, EnumCase, File, Parameter, Subscript, Variable } from '../model/declarations';
import { hasModifier, typeContextOf } from '../model/inspect';
import { cached, query } from '../model/query';
import type { FunctionType, Type } from '../model/types';
import { report, reportError } from '../findings';
import type { Body, Expression } from '../typed';
import { HOLE, metatypeOf, UNKNOWN, VOID, wrappedTypeOf } from '../types/build';
import { argumentTypeOf } from '../types/specialization';
import { containsType, hasHole } from '../types/structure';
import { substitute } from '../types/substitute';
import { withImplicitSuperInitializer } from './implicit-delegation';
import { initializeGlobals } from './locals';
import { concealed, declaredOpaqueTypes, recordUnderlyingTypes, revealed } from './opaque-results';
import { checkFunctionBody } from './results';
import { checkStatement } from './statements';

function publish({ problems }: Consequences, file: File): void {
  for (const problem of problems) report(file, problem);
}

/** What a script's `guard`s bind is only known once its statements have been checked. */
function checkScriptFirst(file: File): void {
  if (file.isScript) scriptOf(file);
}

export const scriptOf = query(
  (file: File): Body => {
    const site = new Site(scriptScopeOf(file), Site.within(file).frame);
    const statements = file.statements.flatMap((node) =>
      node.kind === 'variable' ? initializeGlobals(node, site) : checkStatement(node, site),
    );
    publish(site.frame.attempt, file);
    return { file, environment: site.environment, parameters: [], statements };
  },
  (file) => ({ file, environment: environmentOf(file), parameters: [], statements: [] }),
);

/** The variables that a script's top-level `guard`s bind. Its functions can use them, so they are globals. */
export function guardedGlobalsOf(file: File): Variable[] {
  checkScriptFirst(file);
  const declarations = [...scriptScopeOf(file).names.values()].flat();
  return declarations.filter((one): one is Variable => one.kind === 'variable' && one.role === 'global');
}

function declareSelf(member: Callable | Variable, site: Site): Variable | undefined {
  const context = typeContextOf(member);
  if (!context) return undefined;
  // In a class, `self` is a `Self` only where that is promised, so that other code deals with the plain class.
  const runTimeClass = writtenSelfOf(context);
  const promised = member.kind === 'variable' ? VOID : signatureOf(member).result;
  const isDynamic = containsType(promised, (part) => part === runTimeClass);
  const instance = site.reduce(isDynamic ? runTimeClass : selfTypeOf(context));
  const isInitializingValue =
    member.kind === 'initializer' &&
    context.kind !== 'class' &&
    (instance.kind !== 'nominal' || !isClassBound(instance, site.environment));
  // The library's classes may hand out an existing object, as `NSNull()` does.
  const isFactory = member.file.module.isLibrary && hasModifier(member, 'convenience');
  const isMutable = isInitializingValue || isFactory || isMutating(member) || hasModifier(member, 'consuming');
  const self = site.variable('self', { start: 0, end: 0 }, member.isStatic ? metatypeOf(instance) : instance, {
    role: 'self',
    isMutable,
  });
  site.introduce(self);
  return self;
}

function declareParameter(parameter: Parameter, site: Site): Variable {
  const { name, isInout, isImplicitlyUnwrapped, isConsuming, syntax: node } = parameter;
  const details = { isInout, isImplicitlyUnwrapped, isMutable: !!(isInout || (isConsuming && node)) };
  const variable = site.variable(name, node?.name ?? { start: 0, end: 0 }, site.reduce(parameter.type), {
    role: 'parameter',
    isNonEscaping: parameter.type.kind === 'function' && !parameter.isEscaping && !isInout,
    ...details,
  });
  site.introduce(variable);
  return variable;
}

const checkedBodyOf = query(
  (callable: Callable): Body | undefined => {
    const block = callable.kind === 'initializer' ? initializerBodyOf(callable) : callable.syntax?.body;
    if (!block) return undefined;
    const site = Site.within(callable, { callable });
    const signature = signatureOf(callable);
    const self = declareSelf(callable, site);
    const parameters = signature.parameters.map((parameter) => declareParameter(parameter, site));
    const declared =
      callable.kind === 'initializer' ? VOID : mayHaveBuilder(callable) ? UNKNOWN : site.reduce(signature.result);
    const opaque = declaredOpaqueTypes(declared, callable.storage ?? callable);
    const thrown = signature.thrown && site.reduce(signature.thrown);
    const checked = checkFunctionBody(block, site.scope, revealed(declared, opaque), { callable, thrown });
    publish(checked, callable.file);
    let { statements } = checked;
    if (opaque.length > 0) {
      recordUnderlyingTypes(declared, checked.result, opaque, site);
      statements = concealed(statements, declared);
    }
    if (callable.kind === 'initializer') statements = withImplicitSuperInitializer(statements, callable, block, site);
    return { file: callable.file, environment: site.environment, self, parameters, statements };
  },
  () => undefined,
);

export function bodyOf(callable: Callable): Body | undefined {
  checkScriptFirst(callable.file);
  return checkedBodyOf(callable);
}

function returning(value: Expression, site: Site, self?: Variable): Body {
  const { file, environment } = site;
  return { file, environment, self, parameters: [], statements: [{ kind: 'return', value, span: value.span }] };
}

const checkedInitialValueOf = query(
  (binding: Binding): Body | undefined => {
    const [first] = binding.variables;
    const node = binding.syntax.value;
    if (!first || !hasInitialValue(first)) return undefined;
    const site = Site.within(first.parent);
    const self = hasModifier(first, 'lazy') ? declareSelf(first, site) : undefined;
    const declared = site.reduce(annotationOf(binding) ?? HOLE);
    if (!node) return returning(nilOf(declared, binding.syntax), site);
    const opaque = declaredOpaqueTypes(declared, first);
    let checked = check(node, site, revealed(declared, opaque));
    const { type } = checked.expression;
    if (first.ownership === 'weak' && !wrappedTypeOf(type)) checked = coerce(checked, site.optional(type), site);
    publish(checked, first.file);
    const body = returning(checked.expression, site, self);
    if (opaque.length === 0) return body;
    recordUnderlyingTypes(declared, type, opaque, site);
    return { ...body, statements: concealed(body.statements, declared) };
  },
  ({ variables: [first] }) => {
    reportError(
      first.file,
      first.nameSpan,
      'circular-reference',
      `the type of '${first.name}' depends on its own value`,
    );
    return undefined;
  },
);

export function initialValueOf(binding: Binding): Body | undefined {
  if (binding.variables[0]) checkScriptFirst(binding.variables[0].file);
  return checkedInitialValueOf(binding);
}

/** The type of the whole pattern of a binding that does not spell it out. */
export function inferredTypeOf(binding: Binding): Type {
  const [statement] = initialValueOf(binding)?.statements ?? [];
  const type = statement?.kind === 'return' ? statement.value?.type : undefined;
  return type && !hasHole(type) ? type : UNKNOWN;
}

const defaultArgumentsOf = query<Callable | Subscript | EnumCase, Map<number, Body>>(() => new Map());

export function defaultArgumentOf(owner: Callable | Subscript | EnumCase, index: number): Body {
  if (owner.kind === 'initializer' && owner.memberwise) return initialValueOf(owner.memberwise[index].binding!)!;
  if (owner.kind === 'initializer' && owner.inherited) return defaultArgumentOf(owner.inherited.declaration, index);
  checkScriptFirst(owner.file);
  return cached(defaultArgumentsOf(owner), index, () => {
    const parameter = signatureOf(owner).parameters[index];
    const site = Site.within(owner.kind === 'case' ? owner.parent : owner);
    const node = parameter.syntax!.defaultValue!;
    const type = site.reduce(argumentTypeOf(parameter));
    const own = owner.kind === 'initializer' ? genericParametersInScope(owner) : ownGenericParameters(owner);
    const general = check(node, site, type);
    // SE-0347: a default of a concrete type supplies the generic argument where it is used.
    const checked = isSound(general)
      ? general
      : check(node, site, substitute(type, new Map(own.map((one) => [one, HOLE]))));
    publish(checked, owner.file);
    const { expression } = checked;
    return returning(
      parameter.isAutoclosure
        ? implicitClosure(site.reduce(parameter.type) as FunctionType, [], expression)
        : expression,
      site,
    );
  });
}

export { underlyingTypeOf } from './opaque-results';
