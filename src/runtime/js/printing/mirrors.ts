import {
  caseOf,
  conforms,
  copy,
  erase,
  fieldsOf,
  libraryNameOf,
  readField,
  tupleType,
  unbox,
  type Case,
  type Existential,
  type ExistentialType,
  type Field,
  type Type,
} from '../core';

type Child = [label: string | null, value: Existential];

/** The value, if its own type conforms. Unlike a cast, this neither opens an optional nor bridges. */
export function asConforming(value: Existential, target: Type): Existential | null {
  return (target as ExistentialType).protocols.every((protocol) => conforms(value.$type, protocol))
    ? copy(value)
    : null;
}

export const typeInExistential = (value: Existential): Type => value.$type;

export function metatypeInExistential(value: Existential): Type | null {
  return value.$type.kind === 'metatype' ? unbox<Type>(value) : null;
}

export const holdsFunction = (value: Existential): boolean => value.$type.kind === 'function';

/** A case of `Mirror.DisplayStyle`. The library's numbers and strings have none. */
export function displayStyleOf(value: Existential): 'tuple' | 'struct' | 'enum' | 'class' | null {
  const type = value.$type;
  if (type.kind !== 'nominal') return type.kind === 'tuple' ? 'tuple' : null;
  const { kind } = type.declaration;
  return kind === 'struct' && libraryNameOf(type) && typeof unbox(value) !== 'object' ? null : kind;
}

export function caseNameOf(value: Existential): string | null {
  return caseOf(unbox(value), value.$type)?.name ?? null;
}

function fieldValue(owner: unknown, field: Field): Existential {
  return erase(copy(readField(owner, field)), field.type);
}

/** A payload is a tuple, unless it is one value without a label. */
function payloadOf(owner: unknown, { payload }: Case): Existential {
  if (payload.length === 1 && !payload[0].label) return fieldValue(owner, payload[0]);
  const type = tupleType(
    payload.map((field) => field.type),
    payload.map((field) => field.label),
  );
  return erase(
    payload.map((field) => copy(readField(owner, field))),
    type,
  );
}

/** The payload of an enum, or what `type` itself stores: it is the value's type or one of its superclasses. */
export function childrenOf(value: Existential, type: Type): Child[] {
  const owner = unbox(value);
  const enumCase = caseOf(owner, type);
  if (enumCase) return enumCase.payload.length > 0 ? [[enumCase.name, payloadOf(owner, enumCase)]] : [];
  return fieldsOf(type).map((field, index) => [field.label ?? `.${index}`, fieldValue(owner, field)]);
}

export const isPositionLabel = (label: string): boolean => label.startsWith('.');
