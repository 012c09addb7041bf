import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import draft04 from 'ajv/lib/refs/json-schema-draft-04.json';
import reportSchema from '../../schemas/report.schema.json';
import { folderWith, ROOT, swiftbridge } from '../support/cli';
import { AMBIGUOUS, MISNAMED } from '../support/samples';

const ambiguous = folderWith({ 'a b.swift': AMBIGUOUS });
const misnamed = folderWith(MISNAMED);

async function report(cwd: string, format: string, env?: NodeJS.ProcessEnv): Promise<string> {
  const { status, stdout } = await swiftbridge(['check', '--format', format], { cwd, env });
  expect(status).toBe(1);
  return stdout;
}

function violationsOf(schema: object, text: string): unknown {
  const ajv = new Ajv({ schemaId: 'auto', logger: false }).addMetaSchema(draft04);
  return ajv.validate(schema, JSON.parse(text)) ? [] : ajv.errors;
}

test('text shows the line and the range, under tabs and wide characters too', async () => {
  expect(await report(folderWith({ 'a.swift': '\tlet 名前 = "😀" 12\n' }), 'text')).toBe(
    [
      "a.swift:1:16: error: expected a new line or ';', found '12' [syntax]",
      '    1 | \tlet 名前 = "😀" 12',
      '      | \t                ^~',
      '',
      'Checked 1 file: 1 error.\n',
    ].join('\n'),
  );
});

test('text shows notes and fixes', async () => {
  expect(await report(ambiguous, 'text')).toMatch(
    /^a b\.swift:4:\d+: error: .*\[ambiguous-bridge\]\n.*\n.*\na b\.swift:3:\d+: note: /,
  );
  expect(await report(misnamed, 'text')).toMatch(/ {2}fix: .*\n {4}2 \| SWIFT_BRIDGED\("First"\)\n/);
});

test('text has colour on request, and no control character of the source', async () => {
  expect(await report(ambiguous, 'text', { FORCE_COLOR: '1' })).toContain('\x1b[31merror:');
  expect(await report(folderWith({ 'a.swift': '#error("\\u{1b}[2J\\n") // \x1b[2J\n' }), 'text')).not.toContain('\x1b');
});

test.concurrent.each([
  ['json', reportSchema],
  ['sarif', sarifSchema],
])('%s follows its schema, with notes and with fixes', async (format, schema) => {
  expect(violationsOf(schema, await report(ambiguous, format))).toEqual([]);
  expect(violationsOf(schema, await report(misnamed, format))).toEqual([]);
});

test('SARIF names the rule, and the file as a URI', async () => {
  const [{ tool, results }] = JSON.parse(await report(ambiguous, 'sarif')).runs;
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('ambiguous-bridge');
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'a%20b.swift' },
    region: { startLine: 4 },
  });
});

test('neither a path nor a message breaks out of a GitHub annotation', async () => {
  const cwd = folderWith({ 'a,b::c\n.swift': '#error("100%\\n::stop-commands::x")\n' });
  expect(await report(cwd, 'github')).toBe(
    '::error file=a%2Cb%3A%3Ac%0A.swift,line=1,endLine=1,col=1,endColumn=35,title=error-directive::100%25%0A::stop-commands::x\n',
  );
});

test("the manual's problem matcher for VS Code reads the text report", async () => {
  const task = /```json\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'))?.[1] ?? '';
  const { pattern } = JSON.parse(task).tasks[0].problemMatcher;
  const matches = [...(await report(ambiguous, 'text')).matchAll(new RegExp(pattern.regexp, 'gm'))];
  expect(matches.map((match) => ['file', 'line', 'severity', 'code'].map((part) => match[pattern[part]]))).toEqual([
    ['a b.swift', '4', 'error', 'ambiguous-bridge'],
  ]);
});
