/** Rewrites the parts of ICU's syntax that JavaScript spells differently. */
export function compilePattern(pattern: string, flags: string): RegExp | undefined {
  const [leading, inlineFlags = ''] = /^(?:\(\?([ims]+)\))?/.exec(pattern) as RegExpExecArray;
  const source = pattern.slice(leading.length).replace(/\\(.)/gsu, (escape, character: string) => {
    if (character === 'A') return '(?<![^])';
    if (character === 'z' || character === 'Z') return character === 'z' ? '(?![^])' : '(?=\\n?(?![^]))';
    return /\w/.test(character) ? escape : `\\u{${(character.codePointAt(0) as number).toString(16)}}`;
  });
  const allFlags = [...new Set(`g${inlineFlags}${flags}`)].join('');
  // Unicode mode refuses some everyday ICU, such as `[\w-.]`.
  return tryPattern(source, `${allFlags}u`) ?? tryPattern(pattern.slice(leading.length), allFlags);
}

function tryPattern(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    // Foundation finds no match for a pattern that it cannot read.
    return undefined;
  }
}

export function expandTemplate(template: string, groups: readonly (string | null)[]): string {
  return template.replace(
    /\\(.)|\$(\d)/gs,
    (_, escaped?: string, group?: string) => escaped ?? groups[Number(group)] ?? '',
  );
}
