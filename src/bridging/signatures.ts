// A member's Objective-C parameters and result, or what keeps it from having them.

import {
  VOID,
  describeType,
  isVoid,
  ownGenericParameters,
  signatureOf,
  typeOfVariable,
  wrappedTypeOf,
  type Callable,
  type Parameter,
  type Signature,
  type Storage,
  type Type,
} from '../checker';
import type { Member } from './declarations';
import type { ObjCMethod, ObjCParameter, ObjCType } from './model';
import { objectType } from './named-types';
import { allOrObstacle, isObstacle, obstacleIn, type Obstacle } from './obstacles';
import { errorPositionOf, passedParametersOf, shapeOf } from './selectors';
import { markNoEscape, objectiveCResultOf, objectiveCTypeOf, withNullability, type Representation } from './types';
import { writtenPartsOf, writtenType, writtenTypeOfVariable, type WrittenType } from './written-types';

export type ObjCSignature = Pick<ObjCMethod, 'parameters' | 'result'>;

/** @param inherited The method that it overrides or witnesses, whose callers pass their own kind of completion handler. */
export function callableSignatureOf(
  callable: Callable,
  selector: string,
  inherited?: ObjCMethod,
): ObjCSignature | Obstacle {
  const signature = signatureOf(callable);
  const generic = genericObstacleOf(callable);
  if (generic) return generic;
  const parameters = allOrObstacle(
    passedParametersOf(callable).map((parameter) => representParameter(parameter, callable)),
  );
  if (isObstacle(parameters)) return parameters;
  const { thrown } = signature;
  const written = writtenType(
    callable.syntax && 'result' in callable.syntax ? callable.syntax.result : undefined,
    callable,
  );
  if (signature.isAsync) return asyncSignatureOf(callable, parameters, written, thrown ?? handledErrorOf(inherited));

  const result = callable.kind === 'initializer' ? newInstanceOf(signature) : representResult(signature, written);
  if (isObstacle(result)) return result;
  if (!thrown) return { parameters, result };
  const failable = failableResultOf(result);
  if (isObstacle(failable)) return failable;
  const error: ObjCParameter = { name: 'error', role: 'error', type: { kind: 'errorPointer', swift: thrown } };
  return { parameters: parameters.toSpliced(errorPositionOf(shapeOf(callable), selector), 0, error), result: failable };
}

function handledErrorOf(method: ObjCMethod | undefined): Type | undefined {
  const handler = method?.parameters.find(({ takesError }) => takesError)?.type;
  return handler?.kind === 'block' ? handler.parameters.at(-1)?.swift : undefined;
}

/** The getter's. */
export function storageSignatureOf(storage: Storage): ObjCSignature | Obstacle {
  const accessors = storage.kind === 'variable' ? storage.binding?.syntax.accessors : storage.syntax.accessors;
  if (accessors?.some(({ effects }) => effects.isAsync || effects.throws)) {
    return { reason: 'its getter is async or throws', advice: 'make it a method' };
  }
  if (storage.kind === 'variable') {
    const type = typeOfVariable(storage);
    const result = finish(
      'it',
      type,
      objectiveCTypeOf(type, writtenTypeOfVariable(storage)),
      storage.isImplicitlyUnwrapped,
    );
    return isObstacle(result) ? result : { parameters: [], result };
  }
  const signature = signatureOf(storage);
  if (storage.isStatic) return { reason: 'it is a static subscript', advice: 'make it a class method' };
  if (signature.parameters.length !== 1) {
    return {
      reason: 'an Objective-C subscript takes exactly one index',
      advice: 'make it a method',
      isTolerated: true,
    };
  }
  const index = genericObstacleOf(storage) ?? representParameter(signature.parameters[0], storage);
  if (isObstacle(index)) return index;
  const result = representResult(signature, writtenType(storage.syntax.result, storage));
  return isObstacle(result) ? result : { parameters: [index], result };
}

function genericObstacleOf(member: Exclude<Member, { kind: 'variable' }>): Obstacle | undefined {
  if (ownGenericParameters(member).length > 0) {
    return { reason: 'it is generic', advice: "take a class, an @objc protocol or 'Any' instead", isInSignature: true };
  }
  const isConstrained = member.syntax && 'requirements' in member.syntax && member.syntax.requirements.length > 0;
  return isConstrained ? { reason: "it has a 'where' clause", advice: 'remove that' } : undefined;
}

function finish(
  part: string,
  type: Type,
  representation: Representation,
  isImplicitlyUnwrapped = false,
): Representation {
  if (isObstacle(representation)) return obstacleIn(part, type, representation);
  return isImplicitlyUnwrapped ? withNullability(representation, 'unspecified') : representation;
}

function representParameter(parameter: Parameter, member: Member): ObjCParameter | Obstacle {
  const { name } = parameter;
  const part = `parameter '${name === '_' ? (parameter.label ?? name) : name}'`;
  if (parameter.isInout)
    return {
      reason: `${part} is inout`,
      advice: "take an 'UnsafeMutablePointer', or return the new value",
      isInSignature: true,
    };
  if (parameter.isVariadic)
    return {
      reason: `${part} is variadic`,
      advice: 'take an array',
      isInSignature: true,
      isTolerated: member.kind === 'subscript',
    };
  const representation = objectiveCTypeOf(parameter.type, writtenType(parameter.syntax?.type, member));
  const type = finish(part, parameter.type, representation, parameter.isImplicitlyUnwrapped);
  return isObstacle(type) ? type : { name, role: 'argument', type: markNoEscape(type, parameter.isEscaping) };
}

function representResult({ result, isResultImplicitlyUnwrapped }: Signature, written?: WrittenType): Representation {
  return finish('its result', result, objectiveCResultOf(result, written), isResultImplicitlyUnwrapped);
}

function newInstanceOf({ result, isResultImplicitlyUnwrapped }: Signature): ObjCType {
  const nullability = isResultImplicitlyUnwrapped ? 'unspecified' : wrappedTypeOf(result) ? 'nullable' : 'nonnull';
  return objectType(result, 'reference', { isInstanceType: true, nullability });
}

/** A throwing method needs a result that can tell of failure. */
function failableResultOf(result: ObjCType): Representation {
  const { swift } = result;
  if (isVoid(swift)) return { kind: 'scalar', swift, name: 'BOOL', primitive: 'bool' };
  const isObject = result.kind === 'object' || result.kind === 'class' || result.kind === 'block';
  if (isObject && result.nullability === 'nonnull') return withNullability(result, 'nullable');
  const reason = `it throws and returns '${describeType(swift)}'`;
  return isObject
    ? {
        reason: `${reason}, but in Objective-C nil means failure`,
        advice: "drop the '?', and throw instead of returning nil",
        blocker: swift,
      }
    : {
        reason: `${reason}, which has no nil to mean failure`,
        advice: "return an object such as 'NSNumber', or nothing",
        blocker: swift,
      };
}

function asyncSignatureOf(
  callable: Callable,
  parameters: ObjCParameter[],
  written: WrittenType | undefined,
  thrown: Type | undefined,
): ObjCSignature | Obstacle {
  if (callable.kind === 'initializer')
    return { reason: 'it is an async initializer', advice: 'offer an async class method' };
  const { result } = signatureOf(callable);
  const values = allOrObstacle(
    result.kind === 'tuple'
      ? result.elements.map(({ type }, index) => objectiveCTypeOf(type, writtenPartsOf(written)[index]))
      : [objectiveCTypeOf(result, written)],
  );
  if (isObstacle(values)) return obstacleIn('its result', result, values);
  if (values.some((value) => value.kind === 'object' && value.isInstanceType)) {
    return {
      reason: "it is async and returns 'Self', which no block can take",
      advice: 'name the class',
      blocker: result,
    };
  }

  const error = thrown && objectType(thrown, 'error', { className: 'NSError', nullability: 'nullable' });
  const blockParameters = error ? [...values.map((value) => withNullability(value, 'nullable')), error] : values;
  const nothing: ObjCType = { kind: 'void', swift: VOID };
  const type: ObjCType = {
    kind: 'block',
    swift: {
      kind: 'function',
      parameters: blockParameters.map(({ swift }) => ({ type: swift })),
      result: VOID,
      isAsync: false,
    },
    nullability: 'nonnull',
    parameters: blockParameters,
    result: nothing,
    isNoEscape: false,
    isFunctionPointer: false,
  };
  const handler: ObjCParameter = { name: 'completionHandler', role: 'completion', type, takesError: !!error };
  return { parameters: [...parameters, handler], result: nothing };
}
