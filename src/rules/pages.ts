import { RULES } from './catalog';
import type { Example, Rule } from './rule';

function codeBlocksOf({ header, swift }: Example): string {
  const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\``;
  return [...(header ? [fenced('objc', header)] : []), fenced('swift', swift)].join('\n\n');
}

/** The rule's page, in Markdown. */
export function pageOf({ code, level, summary, explanation, wrong, right }: Rule): string {
  const status =
    level === 'off'
      ? `Off by default; \`--warn ${code}\` turns it on.`
      : `${level === 'error' ? 'An error' : 'A warning'} by default.`;
  const paragraphs = [
    `## ${code}`,
    `${summary} ${status}`,
    explanation,
    'Reported:',
    codeBlocksOf(wrong),
    'Accepted:',
    codeBlocksOf(right),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

/** The text of `docs/rules.md`. */
export function rulesManual(): string {
  const rows = RULES.map(({ code, level, summary }) => `| [\`${code}\`](#${code}) | ${level} | ${summary} |`);
  const introduction = `<!-- Generated from src/rules by \`npm run docs\`. Edit the rule's file, not this one. -->

# Rules

\`swiftbridge check\` runs these rules, and \`swiftbridge explain CODE\` prints a page. \`--warn CODE\`, \`--error CODE\` and
\`--allow CODE\` set a rule's level. Classes in the module's headers belong to the module, and an "\`@objc\` class" is any
descendant of \`NSObject\`. A rule stays silent where its verdict would rest on a type that swiftbridge cannot see. The
examples assume \`import Foundation\`.

| code | default | fires when |
| --- | --- | --- |
${rows.join('\n')}
`;
  return [introduction, ...RULES.map(pageOf)].join('\n');
}
