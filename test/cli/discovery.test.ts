import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { checkIn, folderWith, swiftbridge } from '../support/cli';
import { AMBIGUOUS, BOX, bridge } from '../support/samples';

const BROKEN = 'let\n';
const SAME = 'struct Same {}\n';

test("a package's targets are its modules, and its manifest is not run", async () => {
  const root = folderWith({
    'Package.swift': `import PackageDescription
      FileManager.default.createFile(atPath: "ran", contents: nil)
      let shared: [SwiftSetting] = [.define("SHARED")]
      let package = Package(name: "Kit", targets: [
        .target(name: "Core", exclude: ["Old"], swiftSettings: shared + [.define("MAC", .when(platforms: [.macOS]))]),
        .target(name: "app-kit", dependencies: [.target(name: "Core")], path: "Code", sources: ["Used"]),
      ])
      package.targets.append(.testTarget(name: "CoreTests", resources: [.copy("Samples")]))`,
    'Sources/Core/A.swift': `${SAME}#if SHARED && SWIFT_PACKAGE && !MAC\n#warning("defined")\n#endif\n`,
    'Sources/Core/Old/B.swift': BROKEN,
    'Code/Used/A.swift': SAME,
    'Code/Unused/B.swift': BROKEN,
    'Tests/CoreTests/A.swift': SAME,
    'Tests/CoreTests/Samples/B.swift': BROKEN,
    'Examples/B.swift': BROKEN,
  });
  expect(await checkIn(root)).toMatchObject({
    found: ['Sources/Core/A.swift:3 warning warning-directive'],
    summary: { files: 3 },
  });
  expect(existsSync(join(root, 'ran'))).toBe(false);
});

test('dependencies, build products and what git ignores are skipped', async () => {
  const skipped = ['.build/a', 'Pods/a', 'Carthage/a', 'Generated/a', 'App/a.gen', 'App/Deep/local'];
  const root = folderWith({
    '.gitignore': 'Generated/\n*.gen.swift\n',
    'App/Deep/.gitignore': '/local.swift\n!kept.gen.swift\n',
    'App/Deep/kept.gen.swift': '',
    'App/local.swift': '',
    ...Object.fromEntries(skipped.map((name) => [`${name}.swift`, BROKEN])),
  });
  expect(await checkIn(root)).toMatchObject({ found: [], summary: { files: 2 } });
});

test('a module sees what its imports, and theirs, add to a type that an extension declares', async () => {
  const root = folderWith({
    'Package.swift': `import PackageDescription
      let package = Package(name: "Kit", targets: [.target(name: "Core"), .target(name: "Http"), .target(name: "Web"), .target(name: "App")])`,
    'Sources/Core/A.swift': `public struct Pipe {}
      extension Pipe.Steps.Step {}
      extension Pipe.Steps { public struct Step {} }
      extension Pipe { public struct Steps {} }`,
    'Sources/Http/A.swift': 'import Core\nextension Pipe.Steps { public func addHttp() {} }',
    'Sources/Web/A.swift': 'import Http',
    'Sources/App/A.swift':
      'import Core\nimport Web\nfunc use(_ steps: Pipe.Steps) {\nsteps.addHttp()\nsteps.addFtp()\n}',
  });
  expect((await checkIn(root)).found).toEqual(['Sources/App/A.swift:5 error no-member']);
});

test.each(['App.xcodeproj/project.pbxproj', 'project.yml'])('each folder beside %s is a module', async (project) => {
  const root = folderWith({
    [`ios/${project}`]: '',
    'ios/App/A.swift': SAME,
    'ios/Widget/A.swift': SAME,
  });
  expect(await checkIn(root)).toMatchObject({ found: [], summary: { files: 2 } });
});

test.concurrent.each(['Old', 'Sources/Old', 'Old/**', '**/Old/*.swift', 'B.swift', './Sources/Old/'])(
  '--exclude %s',
  async (glob) => {
    const root = folderWith({ 'Sources/A.swift': '', 'Sources/Old/B.swift': BROKEN });
    expect(await checkIn(root, 'Sources', '--exclude', glob)).toMatchObject({ found: [], summary: { files: 1 } });
  },
);

test('a syntax error neither hides the results of other files nor causes errors in them', async () => {
  const root = folderWith({
    'a.swift': AMBIGUOUS,
    'b.swift': 'struct Lost: {}\n',
    'c.swift': 'func use(_ lost: Lost) {}\n',
  });
  expect((await checkIn(root)).found).toEqual(['a.swift:4 error ambiguous-bridge', 'b.swift:1 error syntax']);
});

test('standard input stands for a file of its module', async () => {
  const cwd = folderWith({ 'Sources/A.swift': BOX + bridge('First'), 'Sources/B.swift': BROKEN });
  for (const name of ['Sources/B.swift', 'Sources/New.swift']) {
    const input = `import Foundation\n${bridge('Second')}`;
    const { status, stdout } = await swiftbridge(['check', '-', '--stdin-filename', name], { cwd, input });
    expect([status, stdout.match(/^\S+: error/gm)]).toEqual([1, [expect.stringMatching(`^${name}:2:`)]]);
  }
});
