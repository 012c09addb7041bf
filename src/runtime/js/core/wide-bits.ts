import type { Int } from './integers';

// Wrapping and bitwise operations on `Int`, `UInt` and the 64-bit types. `BigInt(…)` and `Number(…)` are slow calls,
// so a value changes its form by way of eight bytes of memory, which are seen as one integer or as two words.

const MAX_SAFE = 9007199254740991;
const WORD = 4294967296;
/** The high word of a safe integer is smaller than this. */
const SAFE_HIGH_WORDS = 0x200000;

const BYTES = /* @__PURE__ */ new ArrayBuffer(8);
const UNSIGNED = /* @__PURE__ */ new BigUint64Array(BYTES);
const SIGNED = /* @__PURE__ */ new BigInt64Array(BYTES);
/** The low word comes first, as it does on every platform that Swift and JavaScriptCore share. */
const WORDS = /* @__PURE__ */ new Int32Array(BYTES);

function load(value: Int): void {
  if (typeof value === 'bigint') UNSIGNED[0] = value;
  else if ((value | 0) === value) SIGNED[0] = BigInt(value | 0);
  else {
    WORDS[0] = value;
    WORDS[1] = Math.floor(value / WORD);
  }
}

function unsignedValue(): Int {
  const high = WORDS[1] >>> 0;
  if (high === 0 && WORDS[0] >= 0) return WORDS[0];
  return high < SAFE_HIGH_WORDS ? high * WORD + (WORDS[0] >>> 0) : UNSIGNED[0];
}

function signedValue(): Int {
  const high = WORDS[1];
  if (high === WORDS[0] >> 31) return WORDS[0];
  const value = high * WORD + (WORDS[0] >>> 0);
  return value <= MAX_SAFE && value >= -MAX_SAFE ? value : SIGNED[0];
}

export function fromWords(high: number, low: number, isSigned: boolean): Int {
  WORDS[0] = low;
  WORDS[1] = high;
  return isSigned ? signedValue() : unsignedValue();
}

// "Bits" are a `bigint` of which only the low 64 bits count. An engine compiles an operator on them to machine
// arithmetic if its result goes straight into one of these two, and the functions around it are short enough to inline.

export const cutUnsigned = BigInt.asUintN;
export const cutSigned = BigInt.asIntN;

export const bitsOf = (value: Int): bigint => (load(value), UNSIGNED[0]);
export const unsignedOfBits = (bits: bigint): Int => ((UNSIGNED[0] = bits), unsignedValue());
export const signedOfBits = (bits: bigint): Int => ((UNSIGNED[0] = bits), signedValue());
export const lowWordOfBits = (bits: bigint): number => ((UNSIGNED[0] = bits), WORDS[0]);
export const remainderByWord = (bits: bigint, divisor: number): number => ((UNSIGNED[0] = bits), longDivision(divisor));

export const lowWordOf = (value: Int): number => (load(value), WORDS[0]);
export const highWordOf = (value: Int): number => (load(value), WORDS[1]);

/** Long division in two steps, neither of which leaves the safe integers. */
function longDivision(divisor: number): number {
  const upper = (WORDS[1] >>> 0) * 0x10000 + (WORDS[0] >>> 16);
  const lower = (upper - Math.trunc(upper / divisor) * divisor) * 0x10000 + (WORDS[0] & 0xffff);
  return (lower - Math.trunc(lower / divisor) * divisor) | 0;
}

const isWord = (value: Int): value is number => typeof value === 'number' && (value | 0) === value;
const fits = (value: number, isSigned: boolean): boolean => value <= MAX_SAFE && value >= (isSigned ? -MAX_SAFE : 0);
const loaded = (isSigned: boolean): Int => (isSigned ? signedValue() : unsignedValue());

export function wrappingAdd(a: Int, b: Int, isSigned: boolean): Int {
  if (typeof a === 'number' && typeof b === 'number' && fits(a + b, isSigned)) return a + b;
  UNSIGNED[0] = BigInt.asUintN(64, bitsOf(a) + bitsOf(b));
  return loaded(isSigned);
}

export function wrappingSubtract(a: Int, b: Int, isSigned: boolean): Int {
  if (typeof a === 'number' && typeof b === 'number' && fits(a - b, isSigned)) return a - b;
  UNSIGNED[0] = BigInt.asUintN(64, bitsOf(a) - bitsOf(b));
  return loaded(isSigned);
}

export function wrappingMultiply(a: Int, b: Int, isSigned: boolean): Int {
  if (typeof a === 'number' && typeof b === 'number' && fits(a * b, isSigned)) return a * b + 0;
  UNSIGNED[0] = BigInt.asUintN(64, bitsOf(a) * bitsOf(b));
  return loaded(isSigned);
}

export function bitwiseAnd(a: Int, b: Int, isSigned: boolean): Int {
  // The low 32 bits of any safe integer are exact, and a small mask keeps no others.
  if (typeof a === 'number' && isWord(b) && (b >= 0 || isWord(a))) return a & b;
  UNSIGNED[0] = BigInt.asUintN(64, bitsOf(a) & bitsOf(b));
  return loaded(isSigned);
}

export function bitwiseOr(a: Int, b: Int, isSigned: boolean): Int {
  if (isWord(a) && isWord(b)) return a | b;
  UNSIGNED[0] = BigInt.asUintN(64, bitsOf(a) | bitsOf(b));
  return loaded(isSigned);
}

export function bitwiseXor(a: Int, b: Int, isSigned: boolean): Int {
  if (isWord(a) && isWord(b)) return a ^ b;
  UNSIGNED[0] = BigInt.asUintN(64, bitsOf(a) ^ bitsOf(b));
  return loaded(isSigned);
}

/** The distance is from 0 to 63. */
export function shiftLeft(value: Int, distance: number, isSigned: boolean): Int {
  const low = lowWordOf(value);
  if (distance >= 32) return fromWords(low << distance, 0, isSigned);
  // JavaScript takes a distance of 32 for none, so what crosses into the other word moves in two steps.
  return fromWords((WORDS[1] << distance) | ((low >>> 1) >>> (31 - distance)), low << distance, isSigned);
}

/** The distance is from 0 to 63. */
export function shiftRight(value: Int, distance: number, isSigned = value < 0): Int {
  const high = highWordOf(value);
  const moved = isSigned ? high >> distance : high >>> distance;
  if (distance >= 32) return fromWords(isSigned ? high >> 31 : 0, moved, isSigned);
  return fromWords(moved, (WORDS[0] >>> distance) | ((high << 1) << (31 - distance)), isSigned);
}
