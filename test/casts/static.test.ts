import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, swiftbridge } from '../support/cli';
import { linesPrintedBy } from './support';

/** The module's TypeScript, with the part of the library that it links. */
async function emitted(swift: string): Promise<string> {
  const cwd = folderWith({ 'main.swift': swift });
  expect(await swiftbridge(['build', 'main.swift', '-o', 'out'], { cwd })).toMatchObject({ status: 0 });
  return ['main.ts', 'swift-library.ts'].map((name) => readFileSync(join(cwd, 'out', name), 'utf8')).join('');
}

test('a cast that the types decide does not reach the cast engine', async () => {
  const code = await emitted(`
    protocol Pet {}
    class Animal {}
    class Dog: Animal, Pet {}
    public func answers(_ count: Int) -> [Bool] {
      let animal: Animal = Dog()
      return [count is Int, count is String, Dog() is Animal, Dog() is any Pet, (animal as? Dog) != nil]
    }`);
  expect(code).not.toContain('castValue');
});

test('a cast to Int links no Foundation class by itself', async () => {
  const code = await emitted('public func number(in value: Any) -> Int? { value as? Int }');
  expect(code).toContain('castValue');
  expect(code).not.toContain('NSObject');
});

test('a cast with a known answer still evaluates its operand', async () => {
  const printed = await linesPrintedBy(`
    func next() -> Int { print("called"); return 1 }
    print(next() is Int, next() is String)`);
  expect(printed).toEqual(['called', 'called', 'true false']);
});

test('a failed as! names both types and the Swift line', async () => {
  const cwd = folderWith({ 'main.swift': 'let value: Any? = 1\n\nprint(value as! [String])' });
  const { status, stderr } = await swiftbridge(['run', 'main.swift'], { cwd });
  expect(stderr).toContain("Could not cast value of type 'Swift.Int' to 'Swift.Array<Swift.String>'");
  expect(stderr).toContain('main.swift:3');
  expect(status).not.toBe(0);
});

test('a checked cast to a constrained protocol is refused at its line', async () => {
  const cwd = folderWith({ 'main.swift': 'let value: Any = [1]\nprint(value is any Collection<String>)' });
  const { status, stderr } = await swiftbridge(['run', 'main.swift'], { cwd });
  expect(stderr).toMatch(/main.swift:2:.*\[unsupported\]/);
  expect(status).toBe(1);
});
