import { casesOf, named } from '../support/cases';
import { swiftbridge } from '../support/cli';

const DECLARATION =
  /^@interface[^]*?^@end|^@protocol[^;\n]*\n[^]*?^@end|^typedef SWIFT_ENUM[^]*?^\};|^static NSString.*/gm;

/** A header's interfaces, protocols, enums and constants, without comments or layout, in an order of their own. */
function declarationsOf(header: string): string[] {
  const code = header.replace(/\\\n/g, '').replace(/\/\*[^]*?\*\/|^\s*(\/\/|#).*$/gm, '');
  return (code.match(DECLARATION) ?? [])
    .map((block) =>
      block
        .replace(/\s*\n\s*/g, '\n')
        .replace(/[ \t]+/g, ' ')
        .trim(),
    )
    .sort();
}

test.concurrent.each(named(casesOf('headers')))('%s', async (_, example) => {
  const { status, stdout, stderr } = await swiftbridge([
    'header',
    example.input,
    '--module-name',
    'Kit',
    ...example.flags,
  ]);
  expect({ status, stderr: status === 0 ? '' : stderr }).toEqual({ status: 0, stderr: '' });
  expect(declarationsOf(stdout)).toEqual(declarationsOf(example.expected('.h')));
});
