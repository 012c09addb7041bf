import { checkIn, folderWith } from '../support/cli';

const repeated = (count: number, piece: (index: number) => string, separator: string): string =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);

const PROGRAMS = {
  'a sum of 20,000 terms': `func sum(_ a: Int) -> Int { ${repeated(20_000, () => 'a', ' + ')} }`,
  'a condition of 2,000 terms': `func all(_ a: Int) -> Bool { ${repeated(2_000, (n) => `a != ${n}`, ' && ')} }`,
  '5,000 else-ifs': `func pick(_ a: Int) -> Int {\n${repeated(5_000, (n) => `if a == ${n} { return ${n} }`, ' else ')}\nreturn 0 }`,
  'a literal of 100,000 elements': `let all = [${repeated(100_000, String, ', ')}]`,
  '5,000 defaults': `func first(_ a: Int?) -> Int { ${repeated(5_000, () => 'a', ' ?? ')} ?? 0 }`,
  'a chain of 20,000 members': `struct Step { var next: Step? { self } }\nlet last = Step()${repeated(20_000, () => '.next!', '')}`,
  'a chain of 5,000 aliases': `${repeated(5_000, (n) => `typealias A${n} = A${n + 1}`, '\n')}\ntypealias A5000 = Int`,
  'a dictionary of 5,000 entries': `let all = [${repeated(5_000, (n) => `"k${n}": ${n}`, ', ')}]`,
  'a chain of 2,000 calls': `let text = "a"${repeated(2_000, () => '.uppercased()', '')}`,
  '10,000 local variables': `func many() {\nlet v0 = 0\n${repeated(10_000, (n) => `let v${n + 1} = v${n}`, '\n')}\n}`,
  'an enum of 5,000 cases': `enum Code: Int, CaseIterable { ${repeated(5_000, (n) => `case c${n}`, '\n')} }
    func number(_ code: Code) -> Int { switch code { ${repeated(5_000, (n) => `case .c${n}: return ${n}`, '\n')} } }`,
};

test.each(Object.entries(PROGRAMS))('long flat input is no nesting: %s', async (_, text) => {
  const { status, found } = await checkIn(folderWith({ 'main.swift': text }), '--strict', 'main.swift');
  expect({ status, found }).toEqual({ status: 0, found: [] });
});
