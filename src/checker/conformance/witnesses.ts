import { environmentOf, declaredTypeOf, genericParametersInScope, protocolSelfOf } from '../declarations/generics';
import { ownRequirementsOf } from '../declarations/requirements';
import { isFailable, signatureOf, typeOfVariable } from '../declarations/signatures';
import { accessorOf, isMutating, isSettable } from '../declarations/storage';
import { memberSubstitution, valueMembers } from '../lookup/members';
import { searchedModules } from '../lookup/scopes';
import type { Callable, Conformance, Reference, Signature, ValueDeclaration, Variable } from '../model/declarations';
import { attributeOf, isOperatorName, isValueDeclaration, labelsOf, typeContextOf } from '../model/inspect';
import { query } from '../model/query';
import type { Environment, Substitution, Type } from '../model/types';
import { topLevelNamed } from '../modules';
import { NO_SUBSTITUTION, withoutOptionals } from '../types/build';
import { compare } from '../types/conversions';
import { reduce } from '../types/reduce';
import { Solution } from '../types/solution';
import { mostSpecialized } from '../types/specialization';
import { mapSignature, substitute, substituteRequirement } from '../types/substitute';
import { checkRequirements } from './conforms';

const witnessesOf = query<Conformance, Map<ValueDeclaration, Reference | undefined>>(() => new Map());

/** In terms of the conforming type's generic parameters, and the requirement's own. */
export function witnessOf(conformance: Conformance, requirement: ValueDeclaration): Reference | undefined {
  const witnesses = witnessesOf(conformance);
  if (!witnesses.has(requirement)) {
    const self = declaredTypeOf(conformance.nominal);
    const candidates = [...valueMembers(self, requirement.name, environmentOf(conformance.context))];
    if (isOperatorName(requirement.name)) {
      const modules = searchedModules(conformance.context);
      candidates.push(
        ...modules.flatMap((module) => topLevelNamed(module, requirement.name).filter(isValueDeclaration)),
      );
    }
    witnesses.set(requirement, bestWitness(conformance, requirement, candidates));
  }
  return witnesses.get(requirement);
}

function bestWitness(
  conformance: Conformance,
  requirement: ValueDeclaration,
  candidates: readonly ValueDeclaration[],
): Reference | undefined {
  const alike = candidates.filter((candidate) => hasFormOf(candidate, requirement));
  if (alike.length === 0) return undefined;
  const self = declaredTypeOf(conformance.nominal);
  const onSelf: Substitution = new Map([[protocolSelfOf(conformance.protocol), self]]);
  const outer = environmentOf(conformance.context);
  const own = ownRequirementsOf(requirement).map((one) => substituteRequirement(one, onSelf));
  const environment = own.length === 0 ? outer : { requirements: [...outer.requirements, ...own] };

  const wanted = mapSignature(signatureOfValue(requirement), (type) => reduce(substitute(type, onSelf), environment));
  const matches = alike.flatMap((declaration) => {
    const known = typeContextOf(declaration) ? memberSubstitution(self, declaration, environment) : NO_SUBSTITUTION;
    const substitution = matchSignature(declaration, known, requirement, wanted, environment);
    return substitution ? [{ declaration, substitution }] : [];
  });
  return matches.length === 0 ? undefined : mostSpecialized(matches, ({ declaration }) => declaration);
}

/** A property counts as a function of nothing. */
export function signatureOfValue(declaration: ValueDeclaration): Signature {
  return declaration.kind === 'variable' ? signatureOfVariable(declaration) : signatureOf(declaration);
}

const signatureOfVariable = query((declaration: Variable): Signature => {
  const getter = accessorOf(declaration, 'get');
  const effects = getter?.syntax?.effects;
  if (getter && (effects?.throws || effects?.isAsync)) return signatureOf(getter);
  const isResultImplicitlyUnwrapped = declaration.isImplicitlyUnwrapped;
  return { parameters: [], result: typeOfVariable(declaration), isAsync: false, isResultImplicitlyUnwrapped };
});

function hasFormOf(candidate: ValueDeclaration, requirement: ValueDeclaration): boolean {
  const caseKind = candidate.kind === 'case' && (candidate.syntax.payload ? 'function' : 'variable');
  if ((caseKind || candidate.kind) !== requirement.kind) return false;
  if (candidate.isStatic !== requirement.isStatic && typeContextOf(candidate)) return false;
  const [labels, wanted] = [labelsOf(candidate), labelsOf(requirement)];
  if (labels.length !== wanted.length || labels.some((label, index) => label !== wanted[index])) return false;
  if (requirement.kind === 'variable' || requirement.kind === 'subscript') {
    const isWritable = (candidate.kind === 'variable' || candidate.kind === 'subscript') && isSettable(candidate);
    if (isSettable(requirement) && !isWritable) return false;
  }
  const fixityOf = ({ modifiers }: ValueDeclaration): string | undefined =>
    modifiers.find(({ name }) => name === 'prefix' || name === 'postfix')?.name;
  if (fixityOf(candidate) !== fixityOf(requirement)) return false;
  return candidate.kind === 'case' || requirement.kind === 'case' || !isMutating(candidate) || isMutating(requirement);
}

function matchSignature(
  candidate: ValueDeclaration,
  known: Substitution,
  requirement: ValueDeclaration,
  wanted: Signature,
  environment: Environment,
): Substitution | undefined {
  const solution = new Solution(genericParametersInScope(candidate), known, environment);
  const offered = mapSignature(signatureOfValue(candidate), (type) => solution.open(type));
  // Objective-C passes an async requirement a completion handler, which no other method would call.
  const needsAsync = wanted.isAsync && attributeOf(requirement, 'objc') !== undefined;
  if (
    (offered.isAsync ? !wanted.isAsync : needsAsync) ||
    (offered.thrown && !wanted.thrown && !offered.isRethrowing && offered.thrown.kind !== 'parameter')
  )
    return undefined;
  if (offered.parameters.some(({ isInout }, index) => !isInout !== !wanted.parameters[index].isInout)) return undefined;
  const pairs = offered.parameters.map(({ type }, index): [Type, Type] => [type, wanted.parameters[index].type]);
  if (candidate.kind !== 'initializer') pairs.push([offered.result, wanted.result]);
  else if (isFailable(candidate) && !isFailable(requirement as Callable) && !offered.isResultImplicitlyUnwrapped)
    return undefined;
  for (const [opened, actual] of pairs) solution.bindExactly(opened, actual);
  const { requirements } = environmentOf(candidate);
  solution.propagate(requirements);
  // Objective-C protocols let a witness differ in what is optional.
  const isLenient = attributeOf(typeContextOf(requirement)!, 'objc') !== undefined;
  const normal = isLenient ? withoutOptionals : (type: Type): Type => type;
  if (
    !solution.isComplete ||
    pairs.some(([opened, actual]) => compare(normal(solution.apply(opened)), normal(actual)) === 'no')
  ) {
    return undefined;
  }
  const { substitution } = solution;
  return checkRequirements(requirements, substitution, environment) === 'no' ? undefined : substitution;
}
