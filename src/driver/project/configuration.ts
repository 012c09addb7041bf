import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import * as v from 'valibot';
import { LANGUAGE_FEATURES } from '../../syntax/options';
import { OPERATING_SYSTEMS } from '../../syntax/platforms';
import { readJson } from '../json-file';
import { LEVELS, ruleCodes } from '../levels';
import { IDENTIFIER, IDENTIFIER_RULE } from '../module-name';

export const CONFIGURATION_FILE = 'swiftbridge.json';

function setting<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.OptionalSchema<v.GenericSchema<unknown, v.InferOutput<Schema>>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

const texts = v.array(v.string());

export const CONFIGURATION = v.strictObject({
  $schema: v.optional(v.string()),
  modules: setting(
    v.array(
      v.strictObject({
        name: v.pipe(v.string(), v.regex(IDENTIFIER, IDENTIFIER_RULE)),
        paths: v.pipe(texts, v.minLength(1, 'must name a file or folder')),
        exclude: setting(texts, 'Globs of files and folders that are no part of this module.'),
        defines: setting(texts, "Flags that are true in this module's #if."),
      }),
    ),
    'The modules to check. Without it they are found as they would be without this file.',
  ),
  exclude: setting(texts, 'Globs of files and folders to leave out.'),
  defines: setting(texts, 'Flags that are true in #if.'),
  os: setting(v.picklist(OPERATING_SYSTEMS), 'The system that #if os(…) sees.'),
  features: setting(v.array(v.picklist(LANGUAGE_FEATURES)), 'Language options to turn on.'),
  rules: setting(
    v.strictObject(Object.fromEntries(ruleCodes().map((code) => [code, v.optional(v.picklist(LEVELS))]))),
    'The level of each rule that is not to have its default.',
  ),
  baseline: setting(v.string(), 'A file of known findings, which are not reported.'),
  maxWarnings: setting(
    v.pipe(v.number(), v.integer('must be whole'), v.minValue(0, 'cannot be negative')),
    'Fail with more warnings than this.',
  ),
});

export type Configuration = v.InferOutput<typeof CONFIGURATION>;

/** The nearest folder at or above `folder`, within its repository, that has a configuration. */
export function configurationRootOf(folder: string): string | undefined {
  for (let root = folder; ; root = dirname(root)) {
    if (existsSync(join(root, CONFIGURATION_FILE))) return root;
    if (existsSync(join(root, '.git')) || dirname(root) === root) return undefined;
  }
}

/** Its paths count from `root`. */
export function readConfiguration(root: string): Configuration {
  return readJson(relative('', join(root, CONFIGURATION_FILE)), CONFIGURATION);
}
