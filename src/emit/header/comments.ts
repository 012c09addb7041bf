/** A documentation comment, with Swift's Markdown callouts as the commands that clang reads. */
export function commentLines(documentation: string | undefined, indentation = ''): string[] {
  if (!documentation?.trim()) return [];
  let isInParameterList = false;
  return documentation
    .trim()
    .split(/\r\n?|\n/)
    .flatMap((line) => {
      if (/^\s*[-*] Parameters:\s*$/i.test(line)) {
        isInParameterList = true;
        return [];
      }
      if (/^ ?\S/.test(line)) isInParameterList = false;
      const parameter = isInParameterList ? /^\s+[-*] (\w+):/ : /^\s*[-*] Parameter (\w+):/i;
      const text = line
        .replace(parameter, '\\param $1')
        .replace(/^\s*[-*] (returns|throws):/i, (_, callout: string) => `\\${callout.toLowerCase()}`)
        // In C, a backslash at the end of a comment, or its trigraph, would swallow the next line.
        .replace(/(?:[\\\s]|\?\?\/)+$/, '');
      return [`${indentation}/// ${text}`.trimEnd()];
    });
}
