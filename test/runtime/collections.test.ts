import fc from 'fast-check';
import { arrayReplace, arraySort, HashMap, HashSet } from '../../src/runtime/js/collections';
import { share } from '../../src/runtime/js/core';

test('sorting is stable at every length', () => {
  const property = fc.property(fc.array(fc.nat(20), { maxLength: 300, size: 'max' }), (keys) => {
    const entries = keys.map((key, position) => ({ key, position }));
    const cell = { value: [...entries] };
    arraySort(cell, (a, b) => a.key < b.key);
    expect(cell.value).toEqual(entries.toSorted((a, b) => a.key - b.key));
  });
  fc.assert(property, { seed: 1 });
});

test('replacing a range agrees with splice, and leaves a copy alone', () => {
  const property = fc.property(fc.array(fc.nat()), fc.array(fc.nat()), fc.nat(), fc.nat(), (array, added, a, b) => {
    const [start, end] = [a % (array.length + 1), b % (array.length + 1)].sort((x, y) => x - y);
    const original = share([...array]);
    const cell = { value: original };
    arrayReplace(cell, start, end, added);
    expect([...cell.value]).toEqual(array.toSpliced(start, end - start, ...added));
    expect([...original]).toEqual(array);
  });
  fc.assert(property, { seed: 1 });
});

test('TypeScript can build and read dictionaries and sets', () => {
  const prices = HashMap.from(Object.entries({ 'caf\u00e9': 3, tea: 2 }));
  expect([prices.size, prices.get('cafe\u0301'), prices.get('jam')]).toEqual([2, 3, undefined]);
  expect(Object.fromEntries(prices)).toEqual({ 'caf\u00e9': 3, tea: 2 });
  expect([...HashSet.from([1, 2, 1])]).toEqual([1, 2]);
});
