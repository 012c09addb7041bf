import { checkedIndex, copy, own, trap, type Cell, type Flagged, type Int } from '../core';

const writable = <Element>(cell: Cell<Element[]>): Element[] => (cell.value = own(cell.value));

/** Whether a sequence is an `Array`. A tuple has the same form, but is no sequence. */
export const isArray = (sequence: unknown): boolean => Array.isArray(sequence);

export const arrayCount = (array: readonly unknown[]): number => array.length;

/** Each element has to be given by `arrayInitialize`, which may also go on past the end. */
export const arrayWithRoom = <Element>(count: Int): Element[] => new Array<Element>(count as number);

/** An array that starts with whole numbers would be converted at the first fraction, and slow down the code that does it. */
export function floatsWithRoom(count: Int): number[] {
  const array = [0.5];
  array.length = count as number;
  return array;
}

export function arrayInitialize<Element>(cell: Cell<Element[]>, index: Int, element: Element): void {
  cell.value[index as number] = element;
}

export function arrayGet<Element>(array: readonly Element[], index: Int): Element {
  return copy(array[checkedIndex(index, array.length)]);
}

export function arraySet<Element>(cell: Cell<Element[]>, index: Int, element: Element): void {
  writable(cell)[checkedIndex(index, cell.value.length)] = element;
}

/** As `arrayCopyRange`, for elements that need no copy. */
export function arraySlice<Element>(array: readonly Element[], start: Int, end: Int): Element[] {
  return array.slice(start as number, end as number);
}

export function arrayCopyRange<Element>(array: readonly Element[], start: Int, end: Int): Element[] {
  const result = arraySlice(array, start, end);
  for (let index = 0; index < result.length; index++) {
    if (typeof result[index] === 'object') result[index] = copy(result[index]);
  }
  return result;
}

export function arrayAppend<Element>(cell: Cell<Element[]>, element: Element): void {
  writable(cell).push(element);
}

export function arrayInsert<Element>(cell: Cell<Element[]>, element: Element, index: Int): void {
  if (index < 0) trap('Negative Array index is out of range');
  if (index > cell.value.length) trap('Array index is out of range');
  writable(cell).splice(index as number, 0, element);
}

export function arrayRemove<Element>(cell: Cell<Element[]>, index: Int): Element {
  const position = checkedIndex(index, cell.value.length);
  return position === 0 ? (writable(cell).shift() as Element) : writable(cell).splice(position, 1)[0];
}

export const arrayPop = <Element>(cell: Cell<Element[]>): Element => writable(cell).pop() as Element;

export function arrayReplace<Element>(cell: Cell<Element[]>, start: Int, end: Int, source: readonly Element[]): void {
  if (start < 0) trap('Array replace: subrange start is negative');
  if (end > cell.value.length) trap('Array replace: subrange extends past the end');
  const elements = arrayCopyRange(source, 0, source.length);
  const array = writable(cell);
  const first = start as number;
  const excess = (end as number) - first - elements.length;
  if (excess > 0) array.splice(first, excess);
  // Spreading the elements into `splice` would overflow the stack when there are many.
  const tail = excess < 0 ? array.splice(end as number) : [];
  for (let index = 0; index < elements.length; index++) array[first + index] = elements[index];
  for (const element of tail) array.push(element);
}

export function arraySwap<Element>(cell: Cell<Element[]>, i: Int, j: Int): void {
  const array = writable(cell);
  const first = checkedIndex(i, array.length);
  const second = checkedIndex(j, array.length);
  const element = array[first];
  array[first] = array[second];
  array[second] = element;
}

export function arrayReverse<Element>(cell: Cell<Element[]>): void {
  writable(cell).reverse();
}

export function arrayReserve<Element>(cell: Cell<Element[]>, capacity: Int): void {
  if (capacity > arrayCapacity(cell.value)) (writable(cell) as Flagged).$reserved = Number(capacity);
}

export const arrayCapacity = (array: readonly unknown[]): number =>
  Math.max((array as Flagged).$reserved ?? 0, array.length);
