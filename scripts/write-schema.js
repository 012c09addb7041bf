// Writes the JSON schema of swiftbridge.json from the definition that enforces it. Run it after adding a key or a rule.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { toJsonSchema } = require('@valibot/to-json-schema');
const { buildSync } = require('esbuild');

const ROOT = join(__dirname, '..');
const outfile = join(ROOT, 'dist/.build/configuration.js');

buildSync({
  entryPoints: [join(ROOT, 'src/driver/project/configuration.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
});
const schema = toJsonSchema(require(outfile).CONFIGURATION);
writeFileSync(join(ROOT, 'schemas/swiftbridge.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
