import type { TokenType } from 'chevrotain';
import * as T from '../tokens';

interface Word {
  readonly type: TokenType;
  readonly image: string;
}

/**
 * Every occurrence of a word gets one string, the engine's own for a property of that name. Names are compared and
 * looked up far more often than they are read, and the engine tells such strings apart by address.
 */
function wordSpelled(text: string): Word {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  const [image] = Object.keys(holder);
  return { type: T.KEYWORDS.get(image) ?? T.Identifier, image };
}

const RECENT_SLOTS = 1 << 14;
const recent = new Array<Word | undefined>(RECENT_SLOTS).fill(undefined);

function standsAt(image: string, text: string, start: number): boolean {
  for (let index = 0; index < image.length; index++)
    if (image.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  return true;
}

/** Most words have stood before, and are then found without cutting them out of the text. */
export function wordAt(text: string, start: number, end: number): Word {
  let slot = 0;
  for (let index = start; index < end; index++) slot = (slot * 31 + text.charCodeAt(index)) & (RECENT_SLOTS - 1);
  const known = recent[slot];
  if (known?.image.length === end - start && standsAt(known.image, text, start)) return known;
  return (recent[slot] = wordSpelled(text.slice(start, end)));
}
