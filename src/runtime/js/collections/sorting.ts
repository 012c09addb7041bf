// A stable merge sort. JavaScript's own wants a three-way comparison, which would call Swift's predicate twice.

import type { Cell } from '../core';
import { arrayCopyRange } from './arrays';

type Less<Element> = (a: Element, b: Element) => boolean;

/** Swift sorts shorter arrays by insertion, which shows when the predicate is not a strict order, like `>=`. */
const SHORTEST_MERGED_ARRAY = 64;
const LONGEST_INSERTED_RUN = 8;

function insertionSort<Element>(array: Element[], start: number, end: number, less: Less<Element>): void {
  for (let next = start + 1; next < end; next++) {
    const element = array[next];
    let position = next;
    for (; position > start && less(element, array[position - 1]); position--) array[position] = array[position - 1];
    array[position] = element;
  }
}

/** Sorts a range of `target`. `scratch` starts with the same elements there. */
function mergeSort<Element>(
  target: Element[],
  scratch: Element[],
  start: number,
  end: number,
  less: Less<Element>,
): void {
  if (end - start <= LONGEST_INSERTED_RUN) return insertionSort(target, start, end, less);
  const middle = (start + end) >>> 1;
  mergeSort(scratch, target, start, middle, less);
  mergeSort(scratch, target, middle, end, less);
  for (let position = start, left = start, right = middle; position < end; position++) {
    const takesRight = left === middle || (right < end && less(scratch[right], scratch[left]));
    target[position] = takesRight ? scratch[right++] : scratch[left++];
  }
}

/** Works on a copy, so that a predicate that throws loses no element. */
export function arraySort<Element>(cell: Cell<Element[]>, less: Less<Element>): void {
  const array = arrayCopyRange(cell.value, 0, cell.value.length);
  if (array.length < SHORTEST_MERGED_ARRAY) insertionSort(array, 0, array.length, less);
  else mergeSort(array, array.slice(), 0, array.length, less);
  cell.value = array;
}
