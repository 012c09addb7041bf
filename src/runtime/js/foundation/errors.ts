import { caseOf, unbox, type Existential, type Int } from '../core';

/** Swift numbers the cases with payloads before the others, and an error's default code is that number. */
export function enumTagOf(value: Existential): Int | null {
  const type = value.$type;
  const name = caseOf(unbox(value), type)?.name;
  if (name === undefined || type.kind !== 'nominal') return null;
  const cases = type.declaration.cases?.(...type.arguments) ?? [];
  const ordered = [...cases].sort((a, b) => Number(a.payload.length === 0) - Number(b.payload.length === 0));
  return ordered.findIndex((candidate) => candidate.name === name);
}
