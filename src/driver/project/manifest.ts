// Reads the targets of a Package.swift from its syntax tree. The manifest is a program, and we never run it.
import { readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { placeOf } from '../../report/text';
import type { LanguageOptions } from '../../syntax/options';
import type { Call, Expression, ParsedFile } from '../../syntax/tree';
import { UsageError } from '../errors';
import { isInside, statOf } from '../files';
import { parsedFileOf } from '../modules';
import { readSource } from '../sources';
import type { Target } from './targets';

export const MANIFEST_FILE = 'Package.swift';

const SOURCE_FOLDERS = ['Sources', 'Source', 'src', 'srcs'];
const FOLDERS_BY_KIND = new Map([
  ['target', SOURCE_FOLDERS],
  ['executableTarget', SOURCE_FOLDERS],
  ['macro', SOURCE_FOLDERS],
  ['testTarget', ['Tests', ...SOURCE_FOLDERS]],
]);

const calleeOf = ({ callee }: Call): string => (callee.kind === 'member' ? callee.name.text : '');

const argumentOf = (call: Call, label?: string): Expression | undefined =>
  call.arguments.find((each) => each.label?.text === label)?.value;

export function targetsOfManifest(folder: string, language: LanguageOptions): Target[] {
  const parsed = parsedFileOf(readSource(relative('', join(folder, MANIFEST_FILE))), language);
  const problem = parsed.diagnostics.find(({ severity }) => severity === 'error');
  if (problem) throw new UsageError(`${placeOf(problem.location)} ${problem.message}`);
  const constants = new Constants(parsed);
  const targets = targetCallsIn(parsed).flatMap((call) => targetOf(call, folder, constants, language.os) ?? []);
  return targets.filter((target, index) => targets.findIndex(({ name }) => name === target.name) === index);
}

function targetCallsIn({ statements }: ParsedFile): Call[] {
  const calls: Call[] = [];
  const pending: unknown[] = [statements];
  for (const node of pending) {
    if (typeof node !== 'object' || node === null) continue;
    const call = node as Call;
    // Within a target, `.target(name:)` names a dependency.
    if (call.kind === 'call' && FOLDERS_BY_KIND.has(calleeOf(call))) calls.push(call);
    else for (const child of Object.values(node)) pending.push(child);
  }
  // So does one that says nothing but its name, if another of that name says more.
  return calls.sort((a, b) => Number(a.arguments.length === 1) - Number(b.arguments.length === 1) || a.start - b.start);
}

function targetOf(call: Call, packageFolder: string, constants: Constants, os: string): Target | undefined {
  const [name] = constants.strings(argumentOf(call, 'name'));
  if (name === undefined) return undefined;
  const [path] = constants.strings(argumentOf(call, 'path'));
  const candidates =
    path === undefined ? FOLDERS_BY_KIND.get(calleeOf(call))?.map((parent) => join(parent, name)) : [path];
  const folder = [
    ...(candidates ?? []),
    ...(path === undefined && calleeOf(call) !== 'testTarget' ? lonelySourceFolders(packageFolder) : []),
  ]
    .map((candidate) => resolve(packageFolder, candidate))
    .find((candidate) => statOf(candidate)?.isDirectory());
  if (folder === undefined) return undefined;
  const within = (label: string): string[] =>
    constants.strings(argumentOf(call, label)).map((each) => resolve(folder, each));
  const sources = within('sources').filter(statOf);
  const resources = constants
    .elements(argumentOf(call, 'resources'))
    .flatMap((rule) => (rule.kind === 'call' ? constants.strings(argumentOf(rule)) : []));
  const excluded = [...within('exclude'), ...resources.map((each) => resolve(folder, each))];
  const defines = constants.elements(argumentOf(call, 'swiftSettings')).flatMap((setting) => {
    const isDefine = setting.kind === 'call' && calleeOf(setting) === 'define' && applies(setting, constants, os);
    return isDefine ? constants.strings(argumentOf(setting)) : [];
  });
  return {
    name: name.replace(/[^\p{L}\p{N}_]/gu, '_'),
    paths: sources.length > 0 ? sources : [folder],
    isExcluded: (each) => excluded.some((left) => isInside(each, left)),
    defines: ['SWIFT_PACKAGE', ...defines],
    mayBeScript: calleeOf(call) === 'executableTarget',
  };
}

/** A package of one target may keep its files directly in `Sources`. */
function lonelySourceFolders(packageFolder: string): string[] {
  return SOURCE_FOLDERS.filter((name) => hasSwiftFile(join(packageFolder, name)));
}

function hasSwiftFile(folder: string): boolean {
  return statOf(folder)?.isDirectory() === true && readdirSync(folder).some((name) => name.endsWith('.swift'));
}

/** Whether the `.when(…)` of a setting holds in a debug build for `os`. */
function applies(setting: Call, constants: Constants, os: string): boolean {
  const condition = setting.arguments[1]?.value;
  if (condition?.kind !== 'call') return condition === undefined;
  const allows = (label: string, wanted: string): boolean => {
    const given = constants.elements(argumentOf(condition, label));
    return (
      given.length === 0 || given.some((each) => each.kind === 'member' && each.name.text.toLowerCase() === wanted)
    );
  };
  return allows('platforms', os.toLowerCase()) && allows('configuration', 'debug');
}

/** Evaluates literals, the manifest's top-level names for them, and `+` between arrays. Anything else gives nothing. */
class Constants {
  private readonly values = new Map<string, Expression>();

  constructor({ statements }: ParsedFile) {
    for (const { pattern, value } of statements.flatMap((each) => (each.kind === 'variable' ? each.bindings : []))) {
      if (pattern.kind === 'bindingPattern' && value) this.values.set(pattern.name.text, value);
    }
  }

  elements(expression: Expression | undefined, seen = new Set<string>()): Expression[] {
    if (!expression) return [];
    switch (expression.kind) {
      case 'identifier': {
        const { text } = expression.name;
        return seen.has(text) ? [] : this.elements(this.values.get(text), seen.add(text));
      }
      case 'arrayLiteral':
        return expression.elements.flatMap((element) => this.elements(element, seen));
      case 'sequence': {
        const added = expression.steps.flatMap((step) =>
          step.kind === 'operatorStep' && step.operator.text === '+' ? [step.operand] : [],
        );
        if (added.length < expression.steps.length || expression.first.kind === 'stringLiteral') return [];
        return [expression.first, ...added].flatMap((operand) => this.elements(operand, seen));
      }
      default:
        return [expression];
    }
  }

  strings(expression: Expression | undefined): string[] {
    return this.elements(expression).flatMap((each) =>
      each.kind === 'stringLiteral' && each.segments.length === 1 && typeof each.segments[0] === 'string'
        ? [each.segments[0]]
        : [],
    );
  }
}
