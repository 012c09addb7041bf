import { ruleNamed } from '../rules';
import { SourceFile } from '../source/file';
import { suggestion } from '../source/spelling';
import { compareText } from '../source/text';
import { DEFAULT_LANGUAGE_OPTIONS, LANGUAGE_FEATURES, type LanguageFeature } from '../syntax/options';
import { OPERATING_SYSTEMS } from '../syntax/platforms';
import { LEVELS, unknownRuleMessage, type Level, type Levels } from './levels';
import { loadModule, type LoadedModule } from './modules';
import { DEFAULT_MODULE_NAME, moduleNameProblem } from './module-name';
import { readModule } from './sources';

interface Settings {
  readonly moduleName?: string;
  readonly defines?: readonly string[];
  readonly os?: string;
  readonly features?: readonly LanguageFeature[];
  readonly rules?: Readonly<Record<string, Level>>;
}

function requireOneOf(known: readonly string[], what: string, value: string): void {
  if (!known.includes(value))
    throw new TypeError(`there is no ${what} '${value}'; ${suggestion(String(value), known)}`);
}

/** Loads a module without reading a source or a configuration from disk. Callers may be untyped, so all is checked. */
export function loadInMemory(
  texts: Readonly<Record<string, string>>,
  {
    moduleName = DEFAULT_MODULE_NAME,
    defines = [],
    os = DEFAULT_LANGUAGE_OPTIONS.os,
    features = [],
    rules = {},
  }: Settings,
  isBuilding: boolean,
): { loaded: LoadedModule; levels: Levels } {
  if (typeof texts !== 'object' || texts === null)
    throw new TypeError('the sources must be an object of texts by path');
  for (const [path, text] of Object.entries(texts)) {
    if (!/\.(swift|h)$/.test(path)) throw new TypeError(`'${path}' is not a .swift or .h file`);
    if (typeof text !== 'string') throw new TypeError(`the text of '${path}' must be a string`);
  }
  const problem = moduleNameProblem(moduleName);
  if (problem) throw new TypeError(`the module name '${moduleName}' ${problem}`);
  requireOneOf(OPERATING_SYSTEMS, 'system', os);
  for (const feature of features) requireOneOf(LANGUAGE_FEATURES, 'feature', feature);
  for (const [code, level] of Object.entries(rules)) {
    if (!ruleNamed(code)) throw new TypeError(unknownRuleMessage(code));
    requireOneOf(LEVELS, 'level', level);
  }
  const language = { os, defines: new Set(defines), features: new Set(features) };
  const plan = { name: moduleName, paths: Object.keys(texts).sort(compareText), language, mayBeScript: true };
  const sources = readModule(plan, (path) => new SourceFile(path, texts[path].replace(/^\uFEFF/, '')));
  return { loaded: loadModule(sources, [], isBuilding), levels: new Map(Object.entries(rules)) };
}
