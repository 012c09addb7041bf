import { casesOf, named, type Case } from '../support/cases';
import { swiftbridge } from '../support/cli';

async function expectOutput(program: Case, ...flags: string[]): Promise<void> {
  const { status, stdout, stderr } = await swiftbridge(['run', program.input, ...flags, ...program.flags]);
  if (program.trap === undefined) {
    expect({ status, stderr: status === 0 ? '' : stderr }).toEqual({ status: 0, stderr: '' });
  } else {
    expect(stderr.toLowerCase()).toContain(program.trap);
    expect(status).not.toBe(0);
  }
  expect(stdout).toBe(program.expected('.out'));
}

const swiftOnly = ['core', 'language', 'library', 'casts', 'proposals', 'apps'].flatMap(casesOf);

describe.each([
  ['with -O', []],
  ['without -O', ['--no-optimize']],
])('%s', (_, flags) => {
  test.concurrent.each(named(swiftOnly))('%s', (_, program) => expectOutput(program, ...flags));

  test.concurrent.each(named(casesOf('boundary')))('%s', (_, program) =>
    expectOutput(program, '--module-name', 'Kit', ...flags),
  );
});
