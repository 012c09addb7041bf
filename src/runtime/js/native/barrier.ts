// What runs where Swift stores a value that may hold a borrowed object.

import { libraryNameOf, type Type } from '../core';
import { holdings, isHosted } from './channel';
import { borrowReceiver, keepHandle, type Instance } from './handles';
import { constructions, handleOf } from './objects';

/** How many parts the barriers of one crossing may look at. After that all that it borrows is kept, which is safe. */
const SEARCH_BUDGET = 2048;

let budget = SEARCH_BUDGET;

export function renewSearchBudget(): void {
  budget = SEARCH_BUDGET;
}

const isDescriptor = (value: Partial<Type>): boolean =>
  Array.isArray(value.tables) && typeof value.kind === 'string' && typeof value.id === 'number';

function search(value: unknown): void {
  if (typeof value !== 'object' || value === null || --budget < 0) return;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
    for (const element of value) {
      search(element);
      if (budget < 0) return;
    }
    return;
  }

  const { $type: type } = value as Partial<Instance>;
  if (type?.kind === 'nominal' && type.declaration.kind === 'class') {
    const handle = handleOf(value as Instance);
    if (handle) keepHandle(handle);
    // The module's own classes have barriers on their fields; the library's have none.
    if (libraryNameOf(type) === undefined) return;
  }
  if (type?.kind === 'metatype' || isDescriptor(value) || ArrayBuffer.isView(value)) return;
  for (const [key, field] of Object.entries(value)) if (key !== '$type' && key !== '$handle') search(field);
}

function keepObjectsIn(value: unknown): void {
  const current = holdings();
  borrowReceiver(current);
  const { borrowed } = current;
  while (current.keptCount < borrowed.length && borrowed[current.keptCount].isKept) current.keptCount++;
  const isConstructing = constructions.some((construction) => !construction.isClaimed);
  if (current.keptCount === borrowed.length && !isConstructing) return;

  search(value);
  if (budget >= 0) return;
  for (const handle of borrowed.slice(current.keptCount)) keepHandle(handle);
  for (const construction of constructions) construction.mustBeKept = true;
}

/** Keeps the Objective-C objects in `value` beyond the crossing that lent them. */
export function nativeKeep<Value>(value: Value): Value {
  if (isHosted()) keepObjectsIn(value);
  return value;
}
