import type { Span } from '../../../source/file';
import { signatureOfValue } from '../../conformance/witnesses';
import {
  declaredTypeOf,
  dynamicSelfOf,
  environmentOf,
  genericParametersInScope,
  ownGenericParameters,
} from '../../declarations/generics';
import { ownRequirementsOf } from '../../declarations/requirements';
import { isFailable } from '../../declarations/signatures';
import { storageKindOf } from '../../declarations/storage';
import { memberSubstitution } from '../../lookup/members';
import type {
  Callable,
  GenericParameter,
  Reference,
  Signature,
  ValueDeclaration,
  Variable,
} from '../../model/declarations';
import { ownerOf, typeContextOf } from '../../model/inspect';
import { query } from '../../model/query';
import type { FunctionType, Requirement, Substitution, Type } from '../../model/types';
import type { Expression } from '../../typed';
import {
  libraryNameOf,
  NO_SUBSTITUTION,
  optionalOf,
  parameterType,
  substitutionOf,
  VOID,
  wrappedTypeOf,
} from '../../types/build';
import { Solution } from '../../types/solution';
import { hasHole } from '../../types/structure';
import { existentialIn, open } from '../existentials';
import type { Site } from '../site';
import { metatype, operation } from '../synthesis';

/** One thing that a call, a subscript or a name could refer to. */
export interface Callee {
  /** Absent for a value of function type. */
  readonly declaration?: ValueDeclaration;
  /** What it is a member of, or the function value. */
  readonly base?: Expression;
  readonly isSuper?: boolean;
  /** `self.init` or `super.init`. */
  readonly isDelegation?: boolean;
  /** Makes the expression in some other way than by using the declaration. */
  readonly build?: (callArguments: readonly Expression[], type: Type, span: Span) => Expression;
}

export function freeCallee(declaration: ValueDeclaration): Callee {
  return { declaration };
}

export function instanceTypeOf(callee: Callee): Type {
  const { base: written, declaration, isSuper } = callee;
  // Through `super`, `Self` is still the type of `self`.
  const base = isSuper && written?.kind === 'upcast' ? written.operand : written;
  const isOnType = declaration!.isStatic || declaration!.kind === 'initializer' || isUnbound({ base, declaration });
  return isOnType && base!.type.kind === 'metatype' ? base!.type.instance : base!.type;
}

/** An instance member that is named through its type: `String.uppercased`. */
export function isUnbound({ base, declaration }: Callee): boolean {
  return base?.type.kind === 'metatype' && !!declaration && !declaration.isStatic && declaration.kind !== 'initializer';
}

/** `members` as reached through `base`. A protocol's member sees the type inside an existential. */
export function memberCallees(
  base: Expression,
  members: readonly ValueDeclaration[],
  site: Site,
  isSuper?: boolean,
): Callee[] {
  const isOpened = members.length > 0 && base.kind !== 'metatype' && existentialIn(base.type);
  const value = isOpened ? open(base, site) : base;
  return members.map((declaration) => ({ declaration, base: value, isSuper }));
}

export function signatureOfCallee({ declaration, base }: Callee): Signature {
  if (!declaration) {
    const { parameters, result, thrown, isAsync } = base!.type as FunctionType;
    return { parameters: parameters.map((one) => ({ ...one, name: '_', hasDefault: false })), result, thrown, isAsync };
  }
  return declaration.kind === 'initializer' ? signatureOfConstruction(declaration) : signatureOfValue(declaration);
}

const signatureOfConstruction = query((initializer: Callable): Signature => {
  const signature = signatureOfValue(initializer);
  const owner = ownerOf(initializer);
  if (owner?.kind !== 'class') return signature;
  const made = parameterType(dynamicSelfOf(owner));
  return { ...signature, result: wrappedTypeOf(signature.result) ? optionalOf(owner.file.module.program, made) : made };
});

export interface Opened {
  readonly solution: Solution;
  readonly requirements: readonly Requirement[];
  /** The type that it is a member of, where that has generic arguments still to infer. */
  readonly owner?: Type;
}

/** Sets up the inference of a callee's generic arguments, and of those that its base leaves open: `Array(…)`. */
export function openCallee(callee: Callee, site: Site): Opened {
  const { declaration, base } = callee;
  const { environment } = site;
  if (!declaration) return { solution: new Solution([], NO_SUBSTITUTION, environment), requirements: [] };
  const own = ownGenericParameters(declaration);
  if (!base || !typeContextOf(declaration)) {
    const identity = new Map<GenericParameter, Type>();
    for (const parameter of genericParametersInScope(declaration))
      if (!own.includes(parameter)) identity.set(parameter, site.reduce(parameterType(parameter)));
    return { solution: new Solution(own, identity, environment), requirements: ownRequirementsOf(declaration) };
  }
  const instance = instanceTypeOf(callee);
  const { requirements } = environmentOf(declaration);
  if (instance.kind !== 'nominal' || !hasHole(instance)) {
    const known = memberSubstitution(instance, declaration, environment);
    // The base's type is well formed, so what its own declaration requires holds already.
    // A generic type's conformance to a protocol may have conditions, though.
    const owner = ownerOf(declaration);
    const mayNotConform = owner?.kind === 'protocol' && instance.kind === 'nominal' && instance.arguments.length > 0;
    const given =
      mayNotConform || requirements.length === 0 ? 0 : environmentOf(owner ?? declaration).requirements.length;
    return {
      solution: new Solution(own, known, environment),
      requirements: given === 0 ? requirements : requirements.slice(given),
    };
  }
  const nominal = instance.declaration;
  const solution = new Solution([...genericParametersInScope(nominal), ...own], substitutionOf(instance), environment);
  const owner = solution.open(declaredTypeOf(nominal));
  solution.assume(memberSubstitution(owner, declaration, environment));
  const all =
    ownerOf(declaration) === nominal ? requirements : [...environmentOf(nominal).requirements, ...requirements];
  return { solution, requirements: all, owner };
}

/** The expression that uses `callee`, once its arguments and generic arguments are settled. */
export function useOf(
  callee: Callee,
  substitution: Substitution,
  callArguments: readonly Expression[],
  type: Type,
  span: Span,
  site: Site,
): Expression {
  const { declaration, base, isSuper } = callee;
  if (callee.build) return callee.build(callArguments, type, span);
  if (!declaration) return { kind: 'apply', callee: base!, arguments: callArguments, type, span };
  switch (declaration.kind) {
    case 'case':
      if (libraryNameOf(type) !== 'Optional')
        return { kind: 'enumValue', reference: { declaration, substitution }, arguments: callArguments, type, span };
      return callArguments.length === 0 ? { kind: 'nil', type, span } : operation('wrap', callArguments[0], type, span);
    case 'variable':
      return {
        kind: 'property',
        base,
        reference: { declaration, substitution },
        isSuper,
        isDirect: isDirect(declaration, callee, site),
        type,
        span,
      };
    case 'subscript':
      return {
        kind: 'subscript',
        base,
        reference: { declaration, substitution },
        isSuper,
        arguments: callArguments,
        type,
        span,
      };
    default: {
      const reference: Reference<Callable> = { declaration, substitution };
      if (!callee.isDelegation) return { kind: 'call', base, reference, isSuper, arguments: callArguments, type, span };
      const isForced = isFailable(declaration) && !isFailable(site.frame.callable!);
      return {
        kind: 'delegation',
        reference,
        isSuper: !!isSuper,
        isForced,
        arguments: callArguments,
        type: VOID,
        span,
      };
    }
  }
}

/** The callee with its base's generic arguments filled in. */
export function withOwner(callee: Callee, owner: Type): Callee {
  const base = callee.base!;
  return {
    ...callee,
    base: base.kind === 'metatype' ? metatype(owner, base.span) : ({ ...base, type: owner } as Expression),
  };
}

/** Observers stay silent inside themselves, and while their type's initializer runs. */
function isDirect(variable: Variable, { base, isSuper }: Callee, site: Site): boolean {
  const { callable, isClosure } = site.frame;
  if (!callable || isClosure || isSuper) return false;
  const isOnSelf = base?.kind === 'local' && base.variable.role === 'self';
  if (callable.storage === variable && (callable.name === 'willSet' || callable.name === 'didSet')) {
    return isOnSelf || !base || variable.isStatic;
  }
  if (!isOnSelf || callable.kind !== 'initializer' || variable.isStatic || ownerOf(callable) !== ownerOf(variable))
    return false;
  const kind = storageKindOf(variable);
  return kind === 'stored' || kind === 'observed';
}
