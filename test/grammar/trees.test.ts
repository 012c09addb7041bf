import { outlineOf } from '../support/syntax';

// The snapshots hold each text beside its tree.
const AREAS: Record<string, string[]> = {
  operators: [
    'a - b',
    'a-b',
    '-1',
    '-1.5.x',
    'a! + b?.c',
    'a ? b : c',
    '1...',
    '..<5',
    'x = &y',
    'try? await f() + 1',
    'a as? B ?? c',
    'reduce(1, /) / 2',
    'a ∪ b',
    'consume x',
    'copy(x)',
  ],
  'generic arguments or comparisons': [
    'Array<Int>()',
    'a < b',
    'f(a<b, c>d)',
    'A<B<C>>.d',
    'A<B<C>?>(x)',
    'i<n && j>(k)',
    'let x: A<B>=c',
    'x.y<Int, (A) -> B>.self',
    'f(a<b[0], c>(d))',
  ],
  suffixes: [
    't.0.1',
    'a\n  .b',
    'a\n(b)',
    'f(_:to:)',
    'f(x) { 1 } next: { 2 }',
    'a[i, default: 0]',
    'f(a, b,)',
    'x.default.init(a)',
  ],
  literals: [
    '0x1.8p3',
    '0xff.description',
    '1_000',
    '[:]',
    '[a: b]',
    '[+, -]',
    '()',
    '(a)',
    '(a: 1)',
    'f(/a+b/)',
    '#/a/b/#',
    '#selector(getter: a.b)',
    '#Preview { a }',
  ],
  'key paths': ['\\.a.b', '\\A.b?[0]', '\\.[0]', '\\[Int].count', '\\.self', '\\.?.a'],
  closures: [
    'f { $0 + $2 }',
    'f { a, _ in g { $0 } }',
    'f { [weak self, x = y] (a: inout A) async throws -> B in b }',
    'f { @MainActor in a }',
    'f { [a] }',
    'f { (a) }',
  ],
  types: [
    'let x: [A: B]!',
    'let x: @Sendable (A, _ b: B...) async throws(E) -> C?',
    'let x: any P & Q',
    'let x: some P?',
    'let x: A.B<C>.Type',
    '[(A) -> B]()',
    '(any P).self',
    'let x: (repeat each T)',
  ],
  patterns: [
    'if case let .a(x, y: _)? = v {}',
    'if case A<B>.c(var x) = v {}',
    'if case (1...2, let x as A) = v {}',
    'if case 1? = v {}',
    'if case is A = v {}',
    'if case .a + 1 = v {}',
    'for (a, _) in v where a {}',
    'for try await case let x? in v {}',
  ],
  statements: [
    'if let a, b { c } else if d { e } else { f }',
    'if a.contains { $0 }, b {}',
    'outer: while #available(iOS 13, *) { break outer }',
    'repeat {} while a',
    'switch a { case 1, 2 where b: return\n@unknown default: fallthrough }',
    'do throws(E) {} catch let e as E {} catch {}',
    'let x = if a { 1 } else { 2 }',
    'return\na',
    'yield &a',
    'yield(a)',
  ],
  declarations: [
    '@objc(a:b:) public private(set) class var a: A { b }',
    '@Wrapper(a: 1) var a = b { didSet(old) {} }',
    'var a, b: A',
    'var a: A { get async throws }',
    'var a: A { set.count }',
    'func ==<T>(a: T, b: T) -> Bool',
    'func f(a: A, _ b: B, in c: C... ) rethrows where A == B',
    'init?<T: P>(a: T = b) {}',
    'subscript(a: A, b c: B) -> C { get set }',
    'indirect enum E<T>: Int { case a = -1, `default`(A, b: B = c) }',
    'protocol P<A>: class, ~Copyable { associatedtype A: B = C }',
    'actor A { nonisolated(unsafe) let a = 1 }',
    'actor = lazy',
    'import struct A.B',
    'infix operator <>: G',
    'macro m<T>(a: T) = #externalMacro(module: "A", type: "B")',
    '/// One.\n/// Two.\nstruct A { #m(a) }',
  ],
};

test.each(Object.entries(AREAS))('%s', (_, texts) => {
  expect(texts.map((text) => `${text.replaceAll('\n', '⏎')}\n    ${outlineOf(text)}`).join('\n')).toMatchSnapshot();
});

test('the words of language options are names until the option is on', () => {
  expect(outlineOf('bridge(really_is, really_as)')).toBe('call(bridge [really_is, really_as])');
  expect(outlineOf('a really_as? B', { features: new Set(['exact-casts']) })).toBe(
    'sequence(a castStep(as? isExact B))',
  );
  expect(outlineOf('protocol P { bridge throws B }', { features: new Set(['bridge-declarations']) })).toBe(
    'protocol(P bridge(bridge throws B))',
  );
});

test('module selectors', () => {
  expect(outlineOf('Kit::f(a.Kit::b, #Kit::m)')).toBe(outlineOf('Kit.f(a.b, #m)'));
});
