// An engine appends to a string in constant time, but copies all of it at the next read. So that appending can
// alternate with a look at the end, the long string that was last looked at is also kept as a head and a short tail.

import { characterStart } from './graphemes';

const SHORTEST_SPLIT_TEXT = 1024;
/** A tail is cut to about this length, and cut anew once it is a quarter or four times of that. */
const TAIL_LENGTH = 128;

/** The two parts meet between two characters. */
export interface Ending {
  head: string;
  tail: string;
  /** What a caller has measured of `head`, and the parts that have joined it since. */
  measure?: { size: number; unmeasured: string };
}

let whole = '';
let ending: Ending = { head: '', tail: '' };

export function endingOf(text: string): Ending {
  if (text.length < SHORTEST_SPLIT_TEXT) return { head: '', tail: text };
  if (text !== whole || ending.tail.length < TAIL_LENGTH / 4) {
    whole = text;
    ending = { head: '', tail: text };
  }
  const { tail, measure } = ending;
  if (tail.length > TAIL_LENGTH * 4) {
    const moved = tail.slice(0, characterStart(tail, tail.length - TAIL_LENGTH));
    ending.head += moved;
    ending.tail = tail.slice(moved.length);
    if (measure) measure.unmeasured += moved;
  }
  return ending;
}

export function stringAppend(text: string, suffix: string): string {
  if (text.length < SHORTEST_SPLIT_TEXT || text !== whole || ending.tail === '') return text + suffix;
  ending.tail += suffix;
  return (whole = text + suffix);
}

export function stringLast(text: string): string | null {
  const tail = text.length < SHORTEST_SPLIT_TEXT ? text : endingOf(text).tail;
  return tail === '' ? null : tail.slice(characterStart(tail, tail.length - 1));
}

/** The text without its last character, which is `last`. */
export function stringWithoutLast(text: string, last: string): string {
  if (text.length < SHORTEST_SPLIT_TEXT) return text.slice(0, -last.length);
  const { head, tail } = endingOf(text);
  return (whole = head + (ending.tail = tail.slice(0, -last.length)));
}
