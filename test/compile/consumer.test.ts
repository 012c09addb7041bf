import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { execute, folderWith, swiftbridge } from '../support/cli';
import { checkStrictly } from './support';

const KIT = `
/// A point in the plane.
public struct Point {
    public static let origin = Point(x: 0, y: 0)
    public var x: Double, y: Double
    public init(x: Double, y: Double) { self.x = x; self.y = y }
    public var length: Double { (x * x + y * y).squareRoot() }
    public mutating func move(by offset: Double) { x += offset }
    public mutating func move(to other: Point) { self = other }
}
public enum Shape {
    case circle(radius: Double), dot
    public var width: Double { if case .circle(let radius) = self { radius * 2 } else { 0 } }
}
public struct Stack<Element> {
    private var items: [Element] = []
    public init() {}
    public mutating func push(_ item: Element) { items.append(item) }
    public mutating func pop() -> Element? { items.popLast() }
}
open class Animal {
    public init?(name: String) { if name.isEmpty { return nil } }
    open func sound() -> String { "..." }
}
public final class Dog: Animal { public override func sound() -> String { "woof" } }
public func double(_ value: inout Int) { value *= 2 }
public func later(_ text: String) async -> String { text.uppercased() }
public func third(of values: [Int]) -> Int {
    values[2]
}
`;

const APP = `
import { Animal, Dog, double, later, Point, Shape, Stack, third } from './out/Kit';
declare const console: { log(...values: unknown[]): void };
const point: Point = Point.init(0, 4);
point.moveBy(3);
const length: number = point.length;
point.moveTo(Point.origin);
point.x = 1;
const shape: Shape = Shape.circle(2);
const stack = Stack.init<string>();
stack.push('top');
const pet: Animal | null = Dog.init('Rex');
const cell = { value: 2 ** 52 };
double(cell);
console.log(length, Point.origin.x, Shape.width(shape), shape.kind, stack.pop(), stack.pop());
console.log(pet?.sound(), Animal.init(''), cell.value);
void later('async').then(console.log).then(() => third([]));
`;

test.concurrent.each([[[]], [['-O']]])('TypeScript uses a module that is built with %j', async (flags) => {
  const cwd = folderWith({ 'Kit.swift': KIT, 'app.ts': APP });
  const built = await swiftbridge(['build', 'Kit.swift', '--module-name', 'Kit', '-o', 'out', ...flags], { cwd });
  expect(built.status).toBe(0);
  expect(readFileSync(join(cwd, 'out/Kit.ts'), 'utf8')).toContain('/** A point in the plane. */\nexport class Point');
  expect(await checkStrictly(cwd, ['app.ts'])).toMatchObject({ status: 0, stdout: '' });

  buildSync({ absWorkingDir: cwd, entryPoints: ['app.ts'], outfile: 'app.js', bundle: true, sourcemap: true });
  const { stdout, stderr } = await execute(process.execPath, ['--enable-source-maps', 'app.js'], { cwd });
  expect(stdout).toBe('5 0 4 circle top null\nwoof null 9007199254740992n\nASYNC\n');
  expect(stderr).toMatch(/Index out of range[^]*Kit\.swift:29:/);
});

test('print("hi") runs on import, and is at most 30 kB when bundled and minified', async () => {
  const cwd = folderWith({ 'hello.swift': 'print("hi", terminator: "")' });
  expect((await swiftbridge(['build', 'hello.swift', '-o', 'out'], { cwd })).status).toBe(0);
  buildSync({ absWorkingDir: cwd, entryPoints: ['out/main.ts'], outfile: 'hello.js', bundle: true, minify: true });
  expect((await execute(process.execPath, ['hello.js'], { cwd })).stdout).toBe('hi');
  expect(readFileSync(join(cwd, 'hello.js')).length).toBeLessThanOrEqual(30_000);
});
