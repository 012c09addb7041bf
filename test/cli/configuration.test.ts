import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import publishedSchema from '../../schemas/swiftbridge.schema.json';
import { CONFIGURATION } from '../../src/driver/project/configuration';
import { checkIn, folderWith, swiftbridge } from '../support/cli';
import { AMBIGUOUS, BOX, bridge } from '../support/samples';

test('the published schema is the one that is enforced', () => {
  expect(publishedSchema).toEqual(toJsonSchema(CONFIGURATION));
});

test('modules have their own paths, excludes and defines, from any folder', async () => {
  const root = folderWith({
    'swiftbridge.json': `\uFEFF{ // Comments and trailing commas are allowed.
      "modules": [
        { "name": "Core", "paths": ["Core"], "exclude": ["Old"] },
        { "name": "App", "paths": ["App"], "defines": ["EXTRA"] },
      ], "os": "macOS" }`,
    'Core/Box.swift': `${BOX}${bridge('First')}#if EXTRA\n#error("not in this module")\n#endif\n`,
    'Core/Old/Broken.swift': 'let',
    'App/Second.swift': `import Core\n#if EXTRA && os(macOS)\n${bridge('Second')}#endif\n`,
    'Other/Broken.swift': 'let',
  });
  // The bridge is ambiguous only across the two modules.
  expect((await checkIn(root)).found).toContain('App/Second.swift:3 error ambiguous-bridge');
  expect(new Set((await checkIn(join(root, 'Core'))).diagnostics.map(({ file }) => file))).toEqual(
    new Set(['../App/Second.swift']),
  );
});

test('a flag wins over the configured level, and the last flag over the others', async () => {
  const root = folderWith({
    'swiftbridge.json': '{ "rules": { "ambiguous-bridge": "warning" } }',
    'a.swift': AMBIGUOUS,
  });
  expect(await checkIn(root)).toMatchObject({ status: 0, found: ['a.swift:4 warning ambiguous-bridge'] });
  expect(await checkIn(root, 'a.swift', '--error', 'ambiguous-bridge')).toMatchObject({ status: 1 });
  expect((await checkIn(root, '--error', 'ambiguous-bridge', '--allow', 'ambiguous-bridge')).found).toEqual([]);
});

test.concurrent.each([
  ['{ "exclud": [] }', "1:3: there is no key 'exclud'; did you mean 'exclude'?"],
  ['{ "modules": [{ "name": "A", "path": ["A"] }] }', "1:30: there is no key 'modules[0].path'; did you mean 'paths'?"],
  ['{ "modules": [{ "paths": ["A"] }] }', "1:15: 'modules[0].name' is missing"],
  ['{ "rules": { "opaque-bx": "off" } }', "1:14: there is no key 'rules.opaque-bx'; did you mean 'opaque-box'?"],
  ['{ "rules": { "opaque-box": "warn" } }', `1:14: 'rules.opaque-box' cannot be "warn"; did you mean 'warning'?`],
  ['{ "defines": "DEBUG" }', `1:3: 'defines' must be an array, not "DEBUG"`],
  ['{ "maxWarnings": -1 }', "1:3: 'maxWarnings' cannot be negative"],
  ['{ "os": "iOS"\n  "defines": [] }', '2:3: this is not JSON: comma expected'],
  ['[]', '1:1: the file must hold an object'],
])('%s is refused', async (text, message) => {
  const cwd = folderWith({ 'swiftbridge.json': text, 'a.swift': '' });
  expect(await swiftbridge(['check'], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: `error: swiftbridge.json:${message}\n`,
  });
});
