import type { Int } from '../core';
import { compilePattern, expandTemplate } from '../strings/patterns';

/** The number of capture groups; null for a pattern that cannot be read. */
export function patternGroupCount(pattern: string): Int | null {
  const compiled = compilePattern(pattern, '');
  // The empty alternative always matches, and the match has a place for every group.
  const match = compiled && new RegExp(`${compiled.source}|`, compiled.flags).exec('');
  return match ? match.length - 1 : null;
}

/** For each match, its groups as name, start and end. A group that took no part has the ends -1. */
export function patternGroups(pattern: string, flags: string, text: string): [string | null, Int, Int][][] {
  const matches = [...text.matchAll(compilePattern(pattern, `d${flags}`) as RegExp)];
  return matches.map(({ indices }) => {
    const named = Object.entries(indices?.groups ?? {});
    return Array.from(indices ?? [], (bounds) => {
      const name = named.find(([, candidate]) => bounds && candidate === bounds)?.[0];
      return [name ?? null, bounds?.[0] ?? -1, bounds?.[1] ?? -1];
    });
  });
}

export function patternReplacement(template: string, groups: readonly (string | null)[]): string {
  return expandTemplate(template, groups);
}
