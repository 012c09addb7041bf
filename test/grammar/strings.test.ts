import type { ExpressionStatement, StringLiteral } from '../../src/syntax/tree';
import { errorsOf, outline, parse } from '../support/syntax';

function segmentsOf(text: string): string[] {
  const parsed = parse(text);
  expect(errorsOf(parsed)).toEqual([]);
  const { segments } = (parsed.statements[0] as ExpressionStatement).expression as StringLiteral;
  return segments.map((segment) => (typeof segment === 'string' ? segment : `<${outline(segment)}>`));
}

test.each([
  ['""', ['']],
  ['"a\\n\\t\\0\\"\\\\\\u{1F600}"', ['a\n\t\0"\\😀']],
  ['"a\\(b)c\\(d, e: "\\(f)")"', ['a', '<b>', 'c', '<[d, e stringLiteral(f)]>']],
  ['#"a\\n"\\#(b)\\#n"#', ['a\\n"', '<b>', '\n']],
  ['#"""#', ['"']],
  ['"""\n"""', ['']],
  ['"""\n  a\n\n   b "c"\n  """', ['a\n\n b "c"']],
  ['"""\r\n  a\r\n  b\r\n  """', ['a\nb']],
  ['"""\n  a \\\n  b\\(\n c)  d\n  \\(e)\n  """', ['a b', '<c>', '  d\n', '<e>']],
])('%j', (text, expected) => {
  expect(segmentsOf(text)).toEqual(expected);
});

test.each([
  ['"a', '1:1 this string has no closing "'],
  ['"a\\(b\nc', '1:1 this string has no closing "'],
  ['"\\q"', '1:2 this is not an escape sequence'],
  ['"\\u{D800}"', '1:2 this is not a Unicode scalar'],
  ['"""a\n"""', '1:1 the text of a multi-line string must begin on a new line'],
  ['"""\na"""', '2:2 the closing quotes of a multi-line string must begin their line'],
  ['"""\n a\n  """', '2:2 this line is indented less than the closing quotes of its string'],
  ["'a'", '1:1 strings and characters are written in double quotes'],
])('%j is refused', (text, error) => {
  expect(errorsOf(parse(text))).toEqual([error]);
});
