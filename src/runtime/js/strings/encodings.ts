import { stringSlice } from './characters';
import { endingOf } from './endings';
import { scalarEnd, scalarStart } from './graphemes';
import { scalarAt, scalarText } from './scalars';

const REPLACEMENT = '\ufffd';
/** What a byte inside a scalar adds to a `String.Index`. */
const BYTE_STEP = 0.25;

const utf8Width = (scalar: number): number => (scalar < 0x80 ? 1 : scalar < 0x800 ? 2 : scalar < 0x10000 ? 3 : 4);

function utf8Byte(scalar: number, position: number): number {
  if (scalar < 0x80) return scalar;
  const width = utf8Width(scalar);
  const bits = scalar >> (6 * (width - 1 - position));
  return position === 0 ? ((0xf00 >> width) & 0xff) | bits : 0x80 | (bits & 0x3f);
}

const bytePosition = (index: number): number => (index % 1) / BYTE_STEP;

export function utf8ByteAt(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  return unit < 0x80 ? unit : utf8Byte(scalarAt(text, index), bytePosition(index));
}

export function utf8IndexAfter(text: string, index: number): number {
  if (text.charCodeAt(index) < 0x80) return index + 1;
  return bytePosition(index) + 1 < utf8Width(scalarAt(text, index)) ? index + BYTE_STEP : scalarEnd(text, index | 0);
}

export function utf8IndexBefore(text: string, index: number): number {
  if (bytePosition(index) > 0) return index - BYTE_STEP;
  const start = scalarStart(text, index - 1);
  return start + (utf8Width(scalarAt(text, start)) - 1) * BYTE_STEP;
}

function countBytes(text: string): number {
  let count = text.length;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    // Each half of a surrogate pair stands for two bytes.
    if (unit >= 0x80) count += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return count;
}

function utf8Length(text: string): number {
  const ending = endingOf(text);
  const { size, unmeasured } = ending.measure ?? { size: 0, unmeasured: ending.head };
  ending.measure = { size: size + countBytes(unmeasured), unmeasured: '' };
  return ending.measure.size + countBytes(ending.tail);
}

export function utf8Distance(text: string, from: number, to: number): number {
  if (from > to) return 0 - utf8Distance(text, to, from);
  if (from === 0 && to === text.length) return utf8Length(text);
  const part = stringSlice(text, scalarStart(text, from | 0), scalarStart(text, to | 0));
  return countBytes(part) + bytePosition(to) - bytePosition(from);
}

export function encodeUtf8(text: string): number[] {
  const bytes: number[] = [];
  for (let offset = 0; offset < text.length; offset = scalarEnd(text, offset)) {
    const scalar = text.codePointAt(offset) as number;
    for (let position = 0; position < utf8Width(scalar); position++) bytes.push(utf8Byte(scalar, position));
  }
  return bytes;
}

/** The second byte's range is what rules out overlong forms, surrogates and values beyond U+10FFFF. */
function continues(lead: number, position: number, byte: number | undefined): boolean {
  const least = position === 1 && lead === 0xe0 ? 0xa0 : position === 1 && lead === 0xf0 ? 0x90 : 0x80;
  const most = position === 1 && lead === 0xed ? 0x9f : position === 1 && lead === 0xf4 ? 0x8f : 0xbf;
  return byte !== undefined && byte >= least && byte <= most;
}

/** Each longest start of a valid sequence that breaks off becomes one U+FFFD, as Unicode recommends. */
export function decodeUtf8(bytes: ArrayLike<number>): string {
  let text = '';
  for (let start = 0; start < bytes.length;) {
    const lead = bytes[start];
    const width = lead < 0x80 ? 1 : lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let scalar = width === 1 ? lead : lead & (0x7f >> width);
    let position = 1;
    for (; position < width && continues(lead, position, bytes[start + position]); position++) {
      scalar = (scalar << 6) | (bytes[start + position] & 0x3f);
    }
    text += position === width ? scalarText(scalar) : REPLACEMENT;
    start += position;
  }
  return text;
}

export function decodeUtf16(units: readonly number[]): string {
  const text = units.map((unit) => String.fromCharCode(unit)).join('');
  return text.replace(/\p{Surrogate}/gu, REPLACEMENT);
}

export const stringNormalized = (text: string, form: string): string => text.normalize(form);

/** Null for a broken escape, or for bytes that are not UTF-8. */
export function percentDecoded(text: string): string | null {
  try {
    return decodeURIComponent(text);
  } catch {
    return null;
  }
}
