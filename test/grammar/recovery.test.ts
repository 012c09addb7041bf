import { errorsOf, outline, parse } from '../support/syntax';

test.each([
  ['let a =\nlet b = 1', ["1:8 expected an expression, found 'let'"]],
  ['f(a\nlet b = 1', ["1:4 expected ')', found 'let'"]],
  ['let a = 1 let b = 2', ["1:11 expected a new line or ';', found 'let'"]],
  ['}\n)', ["1:1 expected a statement, found '}'"]],
  ['struct A {\n  print(1)\n}', ["2:3 expected a declaration, found 'print'"]],
  ['func f() {\n  a()\n', ["1:10 expected '}', found the end of the file: this '{' is never closed"]],
  ['if {\n}\na', ["1:4 expected a condition, found '{'"]],
  ['switch a {\ncase 1:\ncase 2: b\n}', ["2:1 a case needs at least one statement, such as 'break'"]],
  ['func f() throws async {}', ["1:17 'async' must precede 'throws'"]],
  ['let a = [1: 2, 3]', ["1:17 expected ':', found ']'"]],
  ['f(<#T##Int#>)', ["1:3 an editor's placeholder is still to be filled in"]],
  ['let a = 12ab', ["1:9 '12ab' is not a number"]],
  ['/* a /* b */', ["1:1 this comment has no closing '*/'"]],
])('%j', (text, errors) => {
  expect(errorsOf(parse(text))).toEqual(errors);
});

test('an error costs only its own member or statement', () => {
  const parsed = parse('struct A {\n  var a: = 0\n  func b() {\n    c(,\n    d()\n  }\n  let e: E\n}');
  expect(errorsOf(parsed)).toHaveLength(2);
  expect(outline(parsed.statements)).toBe(
    'struct(A [errorDeclaration, func(b [errorDeclaration, call(d)] hasErrors), variable(bindingPattern(e) E)])',
  );
});

test('the errors of one file are bounded', () => {
  expect(parse('let = 1\n'.repeat(5000)).diagnostics).toHaveLength(100);
});
