import { InvalidArgumentError, Option, type Command } from 'commander';
import { unknownRuleMessage, type Level } from '../driver/levels';
import type { Request } from '../driver/project';
import { IDENTIFIER, IDENTIFIER_RULE, moduleNameProblem } from '../driver/module-name';
import { FORMATS, type Format } from '../report';
import { ruleNamed } from '../rules';
import { suggestion } from '../source/spelling';
import { LANGUAGE_FEATURES, type LanguageFeature } from '../syntax/options';
import { OPERATING_SYSTEMS } from '../syntax/platforms';

/** The flags of every command that reads Swift. */
export interface ModuleOptions {
  readonly moduleName?: string;
  readonly exclude?: string[];
  readonly define?: string[];
  readonly os?: string;
  readonly enableFeature?: LanguageFeature[];
}

/** Those of a command that reports diagnostics. */
export interface CommonOptions extends ModuleOptions {
  readonly format: Format;
  readonly levels?: Map<string, Level>;
}

function oneOf(known: readonly string[]): (value: string) => string {
  return (value) => {
    if (known.includes(value)) return value;
    const advice = suggestion(value, known);
    throw new InvalidArgumentError(advice[0].toUpperCase() + advice.slice(1));
  };
}

export function repeatable(parse: (value: string) => string = String): (value: string, earlier?: string[]) => string[] {
  return (value, earlier = []) => [...earlier, parse(value)];
}

export function identifier(value: string): string {
  if (!IDENTIFIER.test(value)) throw new InvalidArgumentError(`It ${IDENTIFIER_RULE}.`);
  return value;
}

function moduleName(value: string): string {
  const problem = moduleNameProblem(value);
  if (problem) throw new InvalidArgumentError(`It ${problem}.`);
  return value;
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}

export function addModuleOptions(command: Command): Command {
  return command
    .option('--module-name <name>', 'the name of the module (default: "main")', moduleName)
    .option('--exclude <glob>', 'leave out the files and folders that match', repeatable())
    .option('-D, --define <flag>', 'make a flag true in #if', repeatable(identifier))
    .option('--os <name>', 'the system that #if os(…) sees (default: "iOS")', oneOf(OPERATING_SYSTEMS))
    .option(
      '--enable-feature <name>',
      `turn on a language option: ${LANGUAGE_FEATURES.join(', ')}`,
      repeatable(oneOf(LANGUAGE_FEATURES)),
    );
}

export function formatOption(formats: readonly string[]): Option {
  return new Option('--format <format>', `the form of the report: ${formats.join(', ')}`)
    .argParser(oneOf(formats))
    .default('text');
}

export function addCommonOptions(command: Command): Command {
  // The three flags share one table, so that the last word on a rule wins.
  const levels = new Map<string, Level>();
  const setting = (level: Level) => (code: string) => {
    if (!ruleNamed(code)) command.error(`error: ${unknownRuleMessage(code)}`);
    levels.set(code, level);
  };
  return addModuleOptions(command)
    .setOptionValue('levels', levels)
    .addOption(formatOption(FORMATS))
    .option('--error <code>', 'report a rule as an error', setting('error'))
    .option('--warn <code>', 'report a rule as a warning', setting('warning'))
    .option('--allow <code>', 'turn a rule off', setting('off'));
}

export function addExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    'after',
    `\nExamples:\n${examples.map((example) => `  swiftbridge ${example}`).join('\n')}`,
  );
}

export function requestOf(paths: readonly string[], options: Omit<CommonOptions, 'format'>): Request {
  const { moduleName, exclude, define, os, enableFeature, levels } = options;
  return { paths, moduleName, exclude, defines: define, os, features: enableFeature, levels };
}
