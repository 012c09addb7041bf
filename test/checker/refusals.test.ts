import { checkTexts, lineAndCode, programsIn } from '../support/checker';

function expectedIn(text: string): string[] {
  return text.split('\n').flatMap((line, index) => {
    const code = /\/\/ expect: error (\S+)/.exec(line)?.[1];
    return code ? [`${index + 1} ${code}`] : [];
  });
}

test.each(programsIn('refusals'))('%s gives one error for each mistake', (_, text) => {
  expect(checkTexts(text).diagnostics.map(lineAndCode)).toEqual(expectedIn(text));
});

test.each(programsIn('partial-knowledge'))('%s gives no certain error', (_, text) => {
  const certain = checkTexts(text).diagnostics.filter(({ isUncertain }) => !isUncertain);
  expect(certain.map((diagnostic) => `${lineAndCode(diagnostic)} ${diagnostic.message}`)).toEqual([]);
});

test('a switch that is not exhaustive names a missing value', () => {
  const [{ message }] = checkTexts(`
    enum Light { case off, on(Bool) }
    func show(_ light: Light?) { switch light { case nil, .off, .on(true): break } }`).diagnostics;
  expect(message).toContain("add 'case .some(.on(false))'");
});

test('what is private to one file is hidden from the others, and clashes with nothing there', () => {
  const { diagnostics } = checkTexts(
    'private func helper() {}\nstruct Safe { fileprivate var code = 0 }',
    'private func helper() {}\nfunc peek(_ safe: Safe) -> Int { safe.code }',
  );
  expect(diagnostics.map(({ location, message }) => [location.file.path, message])).toEqual([
    ['file1.swift', expect.stringContaining('fileprivate')],
  ]);
});

test('a body that uses an unseen type is not fully typed', () => {
  const result = checkTexts('import UIKit', 'func known() -> Int { 1 }\nfunc unseen() { print(UIView()) }');
  expect(result).toMatchObject({ bodies: 2, bodiesFullyTyped: 1 });
});

test('top-level code outside a script is refused, not dropped', () => {
  expect(checkTexts('let one = 1\nprint(one)', 'let two = 2').diagnostics.map(lineAndCode)).toEqual([
    '2 invalid-declaration',
  ]);
});
