import { fullNameOf, libraryNameOf, signatureOf, type typed } from '../checker';
import type { Fix } from '../source/diagnostic';
import type { Location } from '../source/file';
import type { Rule } from './rule';
import { insertion, quotedType } from './support/wording';

const example = (label: string): Rule['wrong'] => ({
  swift: `func level(from number: NSNumber) -> Int8? {
    Int8(${label}number)
}`,
});

const NUMBER_NAME = /^(U?Int(8|16|32|64)?|Float|Double|CGFloat|Bool)$/;

export const lossyNumber: Rule = {
  code: 'lossy-number',
  level: 'warning',
  summary: 'A number is made from an `NSNumber` by the initializer without a label.',
  explanation: `\`Int8(number)\` turns 300 into 44, and nothing at the call says so (SE-0170). Write \`exactly:\` to get nil for a value
that does not fit, or \`truncating:\` to keep the behaviour and say that it is meant.`,
  wrong: example(''),
  right: example('exactly: '),

  expressionKinds: ['call'],
  *checkExpression(call: typed.Expression, { file }: typed.Body) {
    if (call.kind !== 'call' || !NUMBER_NAME.test(libraryNameOf(call.type) ?? '')) return;
    const { declaration } = call.reference;
    if (!declaration.file.module.isLibrary || fullNameOf(declaration) !== 'init(_:)') return;
    if (libraryNameOf(signatureOf(declaration).parameters[0].type) !== 'NSNumber') return;
    // For an argument that we cannot type, the choice of this overload was a guess.
    const [argument] = call.arguments;
    if (argument.kind === 'invalid' || argument.type.kind === 'unknown') return;
    const location = file.source.locate(call.span);
    yield {
      location,
      message: `${quotedType(call.type)} silently changes an 'NSNumber' that does not fit; write 'exactly:' to get nil instead, or 'truncating:' to accept that`,
      fixes: labelFixes(location),
    };
  },
};

function labelFixes(call: Location): Fix[] {
  // `numbers.map(Int8.init)` has no argument list to put a label in.
  const opening = /^[\w.]+\(\s*/.exec(call.file.textOf(call));
  if (!opening) return [];
  return ['exactly', 'truncating'].map((label) => ({
    title: `Use '${label}:'`,
    edits: [insertion(call, call.start + opening[0].length, `${label}: `)],
  }));
}
