import { closest, distance } from 'fastest-levenshtein';

/** The end of a message about a word that is none of `known`: the nearest, or else all of them. */
export function suggestion(word: string, known: readonly string[]): string {
  const nearest = closest(word, known);
  const isNear = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, nearest.length / 2);
  return isNear ? `did you mean '${nearest}'?` : `expected one of ${known.join(', ')}`;
}
