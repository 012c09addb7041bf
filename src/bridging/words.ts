/** As swiftc does it: only an ASCII letter changes. */
export function capitalized(word: string): string {
  return word.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** `loadURLFor` is `load`, `URL`, `For`. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}_]+|_/gu) ?? [];
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

// The Swift project's list (lib/Basic/PartsOfSpeech.def, Apache License 2.0 with Runtime Library Exception).
const PREPOSITIONS = wordSet(`
  above after along alongside as at before below by following for from given in including inside into matching of on
  passing preceding since to until using via when with within`);

export function isPreposition(word: string | undefined): boolean {
  return word !== undefined && PREPOSITIONS.has(word.toLowerCase());
}

const SWIFT_KEYWORDS =
  wordSet(`as associatedtype break case catch class continue default defer deinit do else enum extension
  fallthrough false fileprivate for func guard if import in init inout internal is let nil operator precedencegroup
  private protocol public repeat rethrows return self Self static struct subscript super switch throw throws true try
  typealias var where while Any`);

export function isSwiftKeyword(word: string): boolean {
  return SWIFT_KEYWORDS.has(word);
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
