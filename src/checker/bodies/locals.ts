import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { declare, isImplicitlyUnwrapped, ownershipOf } from '../declarations/declare';
import { checkMisplaced } from '../declarations/misplaced';
import { wrapperProjectionOf, wrapperStorageOf } from '../derive/wrappers';
import { check, infer } from '../inference/infer';
import { isSound, type Inferred } from '../inference/outcome';
import type { Site } from '../inference/site';
import { bindPattern, nilOf } from '../inference/synthesis';
import type { Binding, Declaration, File, Variable } from '../model/declarations';
import { hasModifier, isNominal } from '../model/inspect';
import { startsAsNil, typeOfVariable } from '../declarations/signatures';
import { storageKindOf } from '../declarations/storage';
import { declarationsOfFile, hasUnseenImports } from '../modules';
import { query } from '../model/query';
import type { Type } from '../model/types';
import type { Expression, Statement } from '../typed';
import { HOLE, tupleOf, UNKNOWN, wrappedTypeOf } from '../types/build';
import { fillHoles } from '../types/join';
import { hasHole, mapParts, zipParts } from '../types/structure';
import { convert } from '../inference/coerce';
import { startChildTask } from './child-tasks';
import { annotationIn, PatternChecker } from './patterns';
import { initialValueOf } from './queries';

/** Functions and types are in scope in their whole block. */
export function hoistDeclarations(
  statements: readonly syntax.Statement[],
  site: Site,
): Map<syntax.Statement, Statement[]> | undefined {
  checkMisplaced(statements, site.scope);
  let hoisted: Map<syntax.Statement, Statement[]> | undefined;
  for (const node of statements) {
    if (node.kind === 'variable' || !('modifiers' in node)) continue;
    const declarations = declare(node, site.scope, site.file).filter(
      (one): one is Declaration => one.kind !== 'extension',
    );
    for (const declaration of declarations) site.introduce(declaration);
    (hoisted ??= new Map()).set(
      node,
      declarations.flatMap((declaration) =>
        declaration.kind === 'function' || isNominal(declaration)
          ? [{ kind: 'declaration', declaration, span: node }]
          : [],
      ),
    );
  }
  return hoisted;
}

export function checkVariables(node: syntax.VariableDeclaration, site: Site): Statement[] {
  return node.bindings.flatMap((binding) => checkBinding(binding, node, site));
}

/** The wrapper of a local variable is a plain variable, which the accessors of the others find by its name. */
function declareWrapped(variable: Variable, storage: Variable, span: Span, site: Site): Statement[] {
  const [initial] = initialValueOf(storage.binding!)?.statements ?? [];
  const plain = site.variable(storage.name, storage.nameSpan, typeOfVariable(storage), { isMutable: true });
  const value = initial?.kind === 'return' ? initial.value : undefined;
  if (!value) site.frame.attempt.doubt(site.unsupported(span, 'a wrapped local variable without an initial value'));
  const computed = [variable, wrapperProjectionOf(variable)].filter((each) => each !== undefined);
  for (const each of [plain, ...computed]) site.introduce(each);
  return [
    { kind: 'binding', pattern: bindPattern(plain, span), value, span },
    ...computed.map((declaration): Statement => ({ kind: 'declaration', declaration, span })),
  ];
}

function checkBinding(binding: syntax.Binding, node: syntax.VariableDeclaration, site: Site): Statement[] {
  const { pattern, value: written } = binding;
  if (binding.accessors.length > 0 || hasModifier(node, 'lazy') || node.attributes.some(({ type }) => type)) {
    const variables = declare({ ...node, bindings: [binding] }, site.scope, site.file) as Variable[];
    const storage = variables[0] && wrapperStorageOf(variables[0]);
    if (storage) return declareWrapped(variables[0], storage, binding, site);
    // Its initial value must not see the variable itself.
    if (variables[0]) initialValueOf(variables[0].binding!);
    for (const variable of variables) site.introduce(variable);
    return variables.map((declaration) => ({ kind: 'declaration', declaration, span: binding }));
  }
  const annotation = binding.type ? withoutLocalOpaques(site.resolve(binding.type)) : annotationIn(pattern, site);
  if (hasModifier(node, 'async') && written) return startChildTask(pattern, written, annotation, site);
  const ownership = ownershipOf(node);
  let value: Expression | undefined =
    written && site.frame.attempt.take(checkValue(written, pattern, annotation, site));
  if (value && ownership === 'weak' && !wrappedTypeOf(value.type))
    value = convert(value, site.optional(value.type), site);
  let type: Type = fillHoles(annotation, value?.type ?? HOLE);
  if (!value && hasHole(type)) {
    // A generic type's bare name, such as `Task`, may be that of a plain type in a module that we cannot see.
    const isUncertain = binding.type !== undefined && hasUnseenImports(site.file.module);
    site.frame.attempt.fail(site.error(pattern, 'cannot-infer', 'a variable needs a type or a value', { isUncertain }));
    type = UNKNOWN;
  }
  if (!value && node.isMutable && startsAsNil(binding.type)) value = nilOf(type, binding);
  const details = { ownership, isImplicitlyUnwrapped: isImplicitlyUnwrapped(binding.type) };
  return [
    { kind: 'binding', pattern: new PatternChecker(site, details).checkAndBind(pattern, type), value, span: binding },
  ];
}

/** The shape of a tuple pattern may choose among overloads that differ in their results. */
function checkValue(node: syntax.Expression, pattern: syntax.Pattern, annotation: Type, site: Site): Inferred {
  const checked = check(node, site, annotation);
  if (pattern.kind !== 'tuplePattern' || annotation.kind !== 'hole' || checked.isFixed) return checked;
  const shape = tupleOf(pattern.elements.map(() => HOLE));
  return isSound(checked) && zipParts(shape, checked.expression.type) ? checked : infer(node, site, shape);
}

const globalBindingsOf = query((file: File): ReadonlyMap<syntax.Binding, Binding> => {
  const bindings = declarationsOfFile(file).flatMap((one) =>
    one.kind === 'variable' && one.binding ? [one.binding] : [],
  );
  return new Map(bindings.map((binding) => [binding.syntax, binding]));
});

/** A script gives its globals their values where they stand. */
export function initializeGlobals(node: syntax.VariableDeclaration, site: Site): Statement[] {
  return node.bindings.flatMap((written): Statement[] => {
    const binding = globalBindingsOf(site.file).get(written);
    if (!binding || hasModifier(node, 'async')) return checkBinding(written, node, site);
    const [first] = binding.variables;
    if (storageKindOf(first) === 'computed') return [];
    const [initial] = initialValueOf(binding)?.statements ?? [];
    const value = initial?.kind === 'return' ? initial.value : undefined;
    const type = value?.type ?? (binding.variables.length === 1 ? typeOfVariable(first) : UNKNOWN);
    const pattern = new PatternChecker(site, {}, binding.variables).checkAndBind(written.pattern, type);
    return [{ kind: 'binding', pattern, value, span: written }];
  });
}

/** A local `some P` hides nothing from the code that can see its value. */
function withoutLocalOpaques(type: Type): Type {
  return type.kind === 'opaque' && type.parameter.parent.kind === 'scope' ? HOLE : mapParts(type, withoutLocalOpaques);
}
