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
export function wordSpelled(text: string): Word {
  let word = words.get(text);
  if (!word) {
    if (words.size >= LIMITS.rememberedWords) words.clear();
    const [image] = Object.keys({ __proto__: null, [text]: true });
    words.set(image, (word = { type: T.KEYWORDS.get(image) ?? T.Identifier, image }));
  }
  return word;
}
