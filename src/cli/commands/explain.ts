import type { Command } from 'commander';
import { UsageError } from '../../driver/errors';
import { unknownRuleMessage } from '../../driver/levels';
import { pageOf, ruleNamed, RULES } from '../../rules';
import { addExamples } from '../options';
import { write } from '../output';

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description("print a rule's page, or list the rules")
    .argument('[code]', 'the code that a report shows in brackets')
    .action((code?: string) => write('stdout', code === undefined ? listOfRules() : pageFor(code)));
  addExamples(command, 'explain ambiguous-bridge', 'explain');
}

function listOfRules(): string {
  const width = Math.max(...RULES.map(({ code }) => code.length));
  return RULES.map(({ code, level, summary }) => `${code.padEnd(width)}  ${level.padEnd(7)}  ${summary}\n`).join('');
}

function pageFor(code: string): string {
  const rule = ruleNamed(code);
  if (!rule) throw new UsageError(unknownRuleMessage(code));
  return `${pageOf(rule).trimEnd()}\n`;
}
