import fc from 'fast-check';
import { checkTexts, programsIn } from '../support/checker';
import { fuzzParameters, mutationsOf } from '../support/mutations';

const SUITES = ['core', 'language', 'library', 'casts', 'diagnostics', 'refusals'];
const programs = SUITES.flatMap(programsIn).map(([, text]) => text);

test('the checker ends on any mutation of the fixtures, with no fault of its own and every range in its file', () => {
  const property = fc.property(mutationsOf(programs), (text) => {
    for (const { code, message, location } of checkTexts(text).diagnostics) {
      if (code === 'internal-error') throw new Error(message);
      expect(location.start).toBeGreaterThanOrEqual(0);
      expect(location.end).toBeGreaterThanOrEqual(location.start);
      expect(location.end).toBeLessThanOrEqual(location.file.text.length);
    }
  });
  fc.assert(property, fuzzParameters(150));
});
