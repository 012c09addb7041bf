import { count } from '../../source/text';
import type { Change } from './compare';
import { SNAPSHOT_VERSION, type Entry, type Snapshot } from './snapshot';

export const API_FORMATS = ['text', 'json', 'markdown'] as const;
export type ApiFormat = (typeof API_FORMATS)[number];

const BLOCKERS_SHOWN = 10;

function shareOf({ declarations }: Snapshot): string {
  if (declarations.length === 0) return 'The module has no public declarations.';
  const seen = declarations.filter(({ hidden }) => !hidden).length;
  const percent = Math.floor((100 * seen) / declarations.length);
  return `Objective-C sees ${seen} of ${count(declarations.length, 'public declaration')} (${percent}%).`;
}

/** The types that keep the most members out of the header. */
function blockersOf({ declarations }: Snapshot): [type: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { hidden } of declarations) {
    if (hidden?.blocker) counts.set(hidden.blocker, (counts.get(hidden.blocker) ?? 0) + 1);
  }
  return [...counts].sort((first, second) => second[1] - first[1]).slice(0, BLOCKERS_SHOWN);
}

function verdictOf(changes: readonly Change[]): string {
  if (changes.length === 0) return 'No change that Objective-C can see.';
  const breaking = changes.filter(({ isBreaking }) => isBreaking).length;
  return `${count(breaking, 'breaking change')}, ${count(changes.length - breaking, 'addition')}.`;
}

function asJson(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function paragraphs(...parts: (string | readonly string[])[]): string {
  const texts = parts.map((part) => (typeof part === 'string' ? part : part.join('\n')));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(headings), line(headings.map(() => '---')), ...rows.map(line)];
}

function folded(title: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : paragraphs(`<details><summary>${title}</summary>`, lines, '</details>').trimEnd();
}

const code = (text: string): string => `\`${text}\``;

/** Quoted names become code, so that Markdown leaves their `<`, `_` and `@` alone. */
export function prose(text: string): string {
  return text.replace(/'([^']+)'|@\w+/g, (whole, quoted?: string) => code(quoted ?? whole));
}

function seenAs({ exposed, bridge }: Entry): string {
  return exposed?.header ?? `bridged to ${bridge}`;
}

export function renderSnapshot(snapshot: Snapshot, format: ApiFormat): string {
  if (format === 'json') return asJson(snapshot);
  const { declarations } = snapshot;
  const blockers = blockersOf(snapshot);
  if (format === 'text') {
    const lines = declarations.flatMap((entry) =>
      entry.hidden
        ? [`- ${entry.name}`, `    hidden: ${entry.hidden.reason}`, `    to expose: ${entry.hidden.advice}`]
        : [`+ ${entry.name}`, `    ${seenAs(entry)}`],
    );
    const ranking = blockers.map(([type, members]) => `${String(members).padStart(5)}  ${type}`);
    return paragraphs(
      lines,
      shareOf(snapshot),
      ranking.length > 0 ? ['Types that block the most members:', ...ranking] : [],
    );
  }
  const hidden = declarations.flatMap(({ name, hidden }) =>
    hidden ? [[code(name), prose(hidden.reason), prose(hidden.advice)]] : [],
  );
  const exposed = declarations.filter((entry) => !entry.hidden).map((entry) => [code(entry.name), code(seenAs(entry))]);
  return paragraphs(
    `## ${snapshot.module} in Objective-C`,
    shareOf(snapshot),
    table(
      ['Type', 'Members that it blocks'],
      blockers.map(([type, members]) => [code(type), String(members)]),
    ),
    folded(`Hidden (${hidden.length})`, table(['Swift', 'Why', 'To expose it'], hidden)),
    folded(`Exposed (${exposed.length})`, table(['Swift', 'Objective-C'], exposed)),
  );
}

export function renderChanges(moduleName: string, changes: readonly Change[], format: ApiFormat): string {
  if (format === 'json') return asJson({ version: SNAPSHOT_VERSION, module: moduleName, changes });
  const breaking = changes.filter(({ isBreaking }) => isBreaking);
  const additions = changes.filter(({ isBreaking }) => !isBreaking);
  if (format === 'text') {
    return paragraphs(
      breaking.map(({ kind, message }) => `breaking (${kind}): ${message}`),
      additions.map(({ message }) => `added: ${message}`),
      verdictOf(changes),
    );
  }
  return paragraphs(
    `## Changes to ${moduleName} in Objective-C`,
    verdictOf(changes),
    table(
      ['Breaking', 'Swift', 'Objective-C'],
      breaking.map(({ kind, declaration, message }) => [kind, code(declaration), code(message)]),
    ),
    folded(
      `Additions (${additions.length})`,
      table(
        ['Swift', 'Objective-C'],
        additions.map(({ declaration, message }) => [code(declaration), code(message)]),
      ),
    ),
  );
}
