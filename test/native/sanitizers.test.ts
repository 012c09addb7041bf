import { casesOf, named } from '../support/cases';
import { execute, folderWith, swiftbridge } from '../support/cli';

const env = {
  CFLAGS: '-O1 -g -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all',
  // The cases' own Objective-C need not be as clean as what we write.
  SOURCE_FLAGS: '-w',
  // GNUstep and JavaScriptCore keep memory until the process ends. The soak benchmark looks for our leaks.
  ASAN_OPTIONS: 'detect_leaks=0',
};

test.concurrent.each(named(casesOf('boundary')))('%s builds without a warning, and runs clean', async (_, program) => {
  const folder = folderWith();
  const built = await swiftbridge(['build', program.input, '--module-name', 'Kit', '-o', folder], { env });
  expect({ status: built.status, stderr: built.status === 0 ? '' : built.stderr }).toEqual({ status: 0, stderr: '' });

  const { status, stdout, stderr } = await execute('./Kit', [], { cwd: folder, env });
  expect(stderr).not.toMatch(/Sanitizer|runtime error/);
  expect({ status, stdout }).toEqual({ status: program.trap ? 'SIGABRT' : 0, stdout: program.expected('.out') });
});
