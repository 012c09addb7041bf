import type { Int } from '../core';
import { canonical } from '../strings';

const serialNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let lastSerialNumber = 0;

/** Stands in for the address of an object. */
export function serialNumber(object: object): number {
  let number = serialNumbers.get(object);
  if (number === undefined) serialNumbers.set(object, (number = ++lastSerialNumber));
  return number;
}

/** The result has 31 bits, which engines keep unboxed. */
function mix(state: number, bits: number): number {
  const mixed = Math.imul(state ^ bits, 0x9e3779b1) + 0x7f4a7c15;
  return (mixed ^ (mixed >>> 15)) >> 1;
}

function mixText(state: number, text: string): number {
  let result = mix(state, text.length);
  for (let offset = 0; offset < text.length; offset++) result = mix(result, text.charCodeAt(offset));
  return result;
}

const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function mixNumber(state: number, value: number): number {
  if ((value | 0) === value) return mix(state, value);
  floatBits.setFloat64(0, value);
  return mix(mix(state, floatBits.getInt32(0)), floatBits.getInt32(4));
}

export function mixHash(state: Int, primitive: unknown): number {
  switch (typeof primitive) {
    case 'number':
      return mixNumber(state as number, primitive);
    case 'string':
      return mixText(state as number, canonical(primitive));
    case 'bigint':
      return mix(mixNumber(state as number, Number(primitive)), Number(BigInt.asIntN(32, primitive)));
    case 'boolean':
      return mix(state as number, primitive ? 1 : 0);
    default:
      return mix(state as number, serialNumber(primitive as object));
  }
}
