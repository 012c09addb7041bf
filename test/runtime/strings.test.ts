import fc from 'fast-check';
import * as strings from '../../src/runtime/js/strings';

const RUNS = { seed: 58, numRuns: 500 };

// Scalars from every class that the rules for breaking characters tell apart, and from each range of the fast path.
const SCALARS = [...'ae\r\n é\u0301\u0323\u200d\ufe0f\u0600Ж€✌あ\u3099語\u1100\u1161\u11a8가क\u094d\u093f～👩🏽🚀🇳🇴'];
const texts = fc.array(fc.constantFrom(...SCALARS), { maxLength: 60, size: 'max' }).map((scalars) => scalars.join(''));
const shortTexts = fc.array(fc.constantFrom(...SCALARS), { maxLength: 3 }).map((scalars) => scalars.join(''));

test('indices move by the characters that the segmenter finds', () => {
  const segmenter = new Intl.Segmenter();
  const agrees = fc.property(texts, (text) => {
    const segments = [...segmenter.segment(text)];
    expect(strings.stringCount(text)).toBe(segments.length);
    expect(strings.stringIndexOffset(text, 0, segments.length + 1)).toBeNull();
    const actual = segments.map(({ index, segment }, ordinal) => [
      strings.stringCharacterAt(text, index),
      strings.stringIndexAfter(text, index) - segment.length,
      strings.stringIndexBefore(text, index + segment.length),
      strings.stringIndexOffset(text, 0, ordinal),
      strings.stringIndexOffset(text, text.length, ordinal - segments.length),
    ]);
    expect(actual).toEqual(segments.map(({ index, segment }) => [segment, index, index, index, index]));
  });
  fc.assert(agrees, RUNS);
});

test('strings order as the UTF-8 of their NFC forms', () => {
  const agrees = fc.property(shortTexts, shortTexts, shortTexts, (shared, left, right) => {
    const [a, b] = [shared + left, shared + right];
    const order = Buffer.compare(Buffer.from(a.normalize()), Buffer.from(b.normalize()));
    expect([strings.stringLess(a, b), strings.stringEqual(a, b)]).toEqual([order < 0, order === 0]);
    expect(strings.stringEqual(a, a.normalize('NFD'))).toBe(true);
  });
  fc.assert(agrees, { ...RUNS, numRuns: 3000 });
});

test('UTF-8 is written as Node writes it', () => {
  const agrees = fc.property(texts, (text) => {
    expect(strings.encodeUtf8(text)).toEqual([...Buffer.from(text)]);
    expect(strings.utf8Distance(text, 0, text.length)).toBe(Buffer.byteLength(text));
  });
  fc.assert(agrees, RUNS);
});

test('broken UTF-8 is repaired as Node repairs it', () => {
  const bytes = fc.array(
    fc.constantFrom(0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5),
  );
  const agrees = fc.property(bytes, (input) => {
    expect(strings.decodeUtf8(input)).toBe(Buffer.from(input).toString());
  });
  fc.assert(agrees, { ...RUNS, numRuns: 3000 });
});

test('a format with too few arguments traps', () => {
  expect(() => strings.formatString('%d and %d', [1])).toThrow('too few arguments for the format "%d and %d"');
});

test('the end of a long string stays right as it grows and shrinks', () => {
  const piece = fc.constantFrom('a', 'word ', '\r', '\n', '\u0301', 'é', '🇳', '🇴', '👩', '\u200d', 'x'.repeat(300));
  const property = fc.property(fc.array(fc.option(piece, { freq: 3 }), { minLength: 200, maxLength: 200 }), (steps) => {
    let text = '-'.repeat(1000);
    for (const step of steps) {
      const last = new Intl.Segmenter().segment(text).containing(text.length - 1)!.segment;
      expect([
        strings.stringLast(text),
        strings.stringHasSuffix(text, last),
        strings.utf8Distance(text, 0, text.length),
      ]).toEqual([last, true, Buffer.byteLength(text)]);
      const expected = step === null ? text.slice(0, -last.length) : text + step;
      text = step === null ? strings.stringWithoutLast(text, last) : strings.stringAppend(text, step);
      expect(text).toBe(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});
