import { ruleNamed, RULES, type Level } from '../rules';
import type { Diagnostic } from '../source/diagnostic';
import { suggestion } from '../source/spelling';

export const LEVELS = ['error', 'warning', 'off'] as const;

export type { Level };

/** The levels that the user has set, by rule code. */
export type Levels = ReadonlyMap<string, Level>;

export const ruleCodes = (): string[] => RULES.map(({ code }) => code);

export function unknownRuleMessage(code: string): string {
  return `there is no rule '${code}'; ${suggestion(code, ruleCodes())}`;
}

export function isRuleEnabled(code: string, levels: Levels): boolean {
  return (levels.get(code) ?? ruleNamed(code)?.level) !== 'off';
}

export function withLevels(diagnostics: readonly Diagnostic[], levels: Levels): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const level = levels.get(diagnostic.code) ?? diagnostic.severity;
    return level === 'off' ? [] : [{ ...diagnostic, severity: level }];
  });
}
