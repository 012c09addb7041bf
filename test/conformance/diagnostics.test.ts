import { basename } from 'node:path';
import { casesOf, named, type Case } from '../support/cases';
import { checkIn, ROOT, swiftbridge } from '../support/cli';

interface Finding {
  readonly file: string;
  readonly line: number;
  readonly severity: string;
  /** An expectation without one is met by any code. */
  readonly code?: string;
}

const ruleCodes = swiftbridge(['explain']).then(({ stdout }) => new Set(stdout.match(/^\S+/gm)));

function expectationsOf({ sources }: Case): Finding[] {
  return sources.flatMap(({ path, text }) =>
    text.split('\n').flatMap((line, index) =>
      (/\/\/ expect: (.*)/.exec(line)?.[1].split(',') ?? []).map((words) => {
        const [severity, code] = words.trim().split(/\s+/);
        return { file: basename(path), line: index + 1, severity, code };
      }),
    ),
  );
}

function meets(found: Finding, { file, line, severity, code = found.code }: Finding): boolean {
  return found.file === file && found.line === line && found.severity === severity && found.code === code;
}

test.concurrent.each(named(casesOf('diagnostics')))('%s', async (_, example) => {
  const { status, diagnostics } = await checkIn(ROOT, example.input, ...example.flags);
  const rules = await ruleCodes;
  const expected = expectationsOf(example);
  const found = diagnostics.map(({ file, range, severity, code, message }) => {
    return { file: basename(file), line: range.start.line, severity, code, message };
  });
  expect({
    missing: expected.filter((wanted) => !found.some((each) => meets(each, wanted))),
    unexpected: found.filter(
      (each) => (each.severity === 'error' || rules.has(each.code)) && !expected.some((wanted) => meets(each, wanted)),
    ),
  }).toEqual({ missing: [], unexpected: [] });
  expect(status).toBe(expected.some(({ severity }) => severity === 'error') ? 1 : 0);
});
