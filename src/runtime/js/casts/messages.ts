import { erase, unbox, type Existential, type FunctionType, type Type } from '../core';

export function parameterTypesOf(method: Existential): Type[] {
  return [...(method.$type as FunctionType).parameters];
}

/** Calls a function whose type is known only at run time. Each argument already has its parameter's type. */
export function applyErased(method: Existential, values: readonly Existential[]): Existential {
  const { parameters, result } = method.$type as FunctionType;
  const opened = values.map((value, index) => (parameters[index].kind === 'existential' ? value : unbox(value)));
  return erase(unbox<(...values: unknown[]) => unknown>(method)(...opened), result);
}
