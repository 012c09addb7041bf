import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CodeAction, Diagnostic, Hover, Location } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { folderWith } from '../support/cli';
import { Client } from '../support/lsp-client';
import { BOX, bridge, LONG_CHAIN } from '../support/samples';

const FIRST = BOX + bridge('First');
const SECOND = `import Foundation\n${bridge('Second')}`;

let client: Client;
let root: string;

async function start(files: Record<string, string>): Promise<void> {
  root = folderWith(files);
  client = await new Client(root).start();
}

afterEach(async () => expect(await client.stop()).toBe(0));

const codesOf = (diagnostics: Diagnostic[]): unknown[] => diagnostics.map(({ code }) => code);

test('an unsaved second bridge is marked, with the first and the page of the rule', async () => {
  await start({ 'a.swift': FIRST, 'b.swift': '' });
  expect(await client.open('b.swift', '')).toEqual([]);
  expect(await client.edit('b.swift', SECOND)).toMatchObject([
    {
      code: 'ambiguous-bridge',
      severity: 1,
      range: { start: { line: 1 } },
      relatedInformation: expect.arrayContaining([
        expect.objectContaining({ location: expect.objectContaining({ uri: client.uri('a.swift') }) }),
      ]),
      codeDescription: { href: expect.stringMatching(/docs\/rules\.md#ambiguous-bridge$/) },
    },
  ]);
  // Closing it without saving goes back to what is on disk.
  await client.close('b.swift');
  await client.untilCodes('b.swift');
});

test('a long chain of calls does not exhaust the stack', async () => {
  await start({ 'a.swift': '' });
  expect(codesOf(await client.open('a.swift', LONG_CHAIN))).toEqual(['cast-always-fails']);
});

test('a change in one file updates another that is not open', async () => {
  await start({ 'a.swift': FIRST, 'b.swift': SECOND });
  await client.untilCodes('b.swift', 'ambiguous-bridge');
  await client.open('a.swift', FIRST);
  await client.edit('a.swift', '', { start: { line: 2, character: 0 }, end: { line: 3, character: 0 } });
  await client.untilCodes('b.swift');
  expect(client.messages).toEqual([]);
});

test('files that come, move and go on disk are picked up', async () => {
  await start({ 'a.swift': FIRST });
  writeFileSync(join(root, 'b.swift'), SECOND);
  await client.untilCodes('b.swift', 'ambiguous-bridge');
  renameSync(join(root, 'b.swift'), join(root, 'c.swift'));
  await client.untilCodes('c.swift', 'ambiguous-bridge');
  await client.untilCodes('b.swift');
  rmSync(join(root, 'c.swift'));
  await client.untilCodes('c.swift');
  expect(client.messages).toEqual([]);
});

test('the configuration is picked up, and a wrong one is said once and survived', async () => {
  await start({ 'a.swift': FIRST, 'b.swift': SECOND });
  await client.untilCodes('b.swift', 'ambiguous-bridge');
  writeFileSync(join(root, 'swiftbridge.json'), '{ "rule": {} }');
  await client.until(() => client.messages.length > 0);
  writeFileSync(join(root, 'swiftbridge.json'), '{ "rules": { "ambiguous-bridge": "off" } }');
  await client.untilCodes('b.swift');
  expect(client.messages).toEqual([expect.stringContaining("did you mean 'rules'?")]);
});

test("each quick fix, the rule's or the ignore comment, removes the diagnostic", async () => {
  const text = 'import Foundation\nfunc small(_ number: NSNumber) -> Int8? {\n    return Int8(number)\n}\n';
  await start({ 'a.swift': text });
  const [{ range, code }] = await client.open('a.swift', text);
  const actions = await client.ask<CodeAction[]>('codeAction', 'a.swift', { range, context: { diagnostics: [] } });
  const fixed = actions.map(({ edit }) =>
    TextDocument.applyEdits(TextDocument.create('', '', 0, text), edit?.changes?.[client.uri('a.swift')] ?? []),
  );
  expect([code, fixed[0], fixed.at(-1)]).toEqual([
    'lossy-number',
    expect.stringMatching(/Int8\((exactly|truncating): number\)/),
    expect.stringContaining('\n    // swiftbridge-ignore lossy-number\n    return'),
  ]);
  for (const each of fixed) expect(await client.edit('a.swift', each)).toEqual([]);
});

test('hover shows what Objective-C sees and what a cast does, and a bridging cast leads to its conformance', async () => {
  const text =
    'import Foundation\n@objc public class Shop: NSObject {\n  @objc public func sell(count: Int) {}\n}\nfunc wrap(_ first: First) -> Box { first as Box }\n';
  await start({ 'a.swift': FIRST, 'b.swift': text });
  await client.open('b.swift', text);
  const hover = (line: number, character: number) =>
    client.ask<Hover | null>('hover', 'b.swift', { position: { line, character } });
  expect(JSON.stringify(await hover(2, 21))).toContain('- (void)sellWithCount:(NSInteger)count');
  expect(JSON.stringify(await hover(4, 42))).toMatch(/bridge/i);
  expect(await hover(0, 2)).toBeNull();
  const definition = await client.ask<Location>('definition', 'b.swift', { position: { line: 4, character: 42 } });
  expect(definition).toMatchObject({ uri: client.uri('a.swift'), range: { start: { line: 2 } } });
});

test('code gives few errors, and none of ours, at every stage of being typed', async () => {
  const text =
    'import Foundation\nextension First {\n  func names(_ all: [Int]) -> [String] {\n    all.map { "\\($0 + 1)" }\n  }\n}\n';
  await start({ 'a.swift': FIRST, 'b.swift': '' });
  await client.open('b.swift', '');
  for (let length = 1; length <= text.length; length++) {
    const codes = codesOf(await client.edit('b.swift', text.slice(0, length)));
    expect(codes.length).toBeLessThanOrEqual(3);
    expect(codes).not.toContain('internal-error');
  }
  expect([client.diagnostics('b.swift'), client.messages]).toEqual([[], []]);
});
