import type { TokenType } from 'chevrotain';
import { LIMITS } from '../../../src/source/limits';
import * as T from '../tokens';

interface Word {
  readonly type: TokenType;
  readonly image: string;
}

const words = new Map<string, Word>();

/**
 * Every occurrence of a word gets one string, the engine's own for a property of that name. Names are compared and
 * looked up far more often than they are read, and the engine tells such strings apart by address.
 */
function wordSpelled(text: string): Word {
  let word = words.get(text);
  if (!word) {
    if (words.size >= LIMITS.rememberedWords) words.clear();
    const [image] = Object.keys({ __proto__: null, [text]: true });
    words.set(image, (word = { type: T.KEYWORDS.get(image) ?? T.Identifier, image }));
  }
  return word;
}

const RECENT_SLOTS = 8192;
const recent = new Array<Word | undefined>(RECENT_SLOTS).fill(undefined);

/** Most words have stood shortly before, and are then found without cutting them out of the text. */
export function wordAt(text: string, start: number, end: number): Word {
  const length = end - start;
  const ends = (text.charCodeAt(start) * 31 + text.charCodeAt(end - 1)) * 31;
  const slot = ((ends + text.charCodeAt(start + (length >> 1))) * 31 + length) % RECENT_SLOTS;
  const known = recent[slot];
  if (known?.image.length === length && text.startsWith(known.image, start)) return known;
  return (recent[slot] = wordSpelled(text.slice(start, end)));
}
