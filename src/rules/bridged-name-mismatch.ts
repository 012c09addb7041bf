import {
  attributeOf,
  hasSyntaxErrors,
  hasUnseenSupertype,
  lookUpType,
  qualifiedNameOf,
  type Module,
  type Nominal,
} from '../checker';
import { bridgeOf, bridgesOf, containersIn, targetClassOf } from '../bridging';
import type { Fix } from '../source/diagnostic';
import type { Location } from '../source/file';
import type { Finding, Rule } from './rule';
import { bridgedStruct } from './support/examples';
import { quoted } from './support/wording';

const example = (name: string): Rule['wrong'] => ({
  header: `SWIFT_BRIDGED("${name}")\n@interface KTMoney : NSObject\n@end`,
  swift: bridgedStruct('Money', 'KTMoney'),
});

export const bridgedNameMismatch: Rule = {
  code: 'bridged-name-mismatch',
  level: 'error',
  summary: '`SWIFT_BRIDGED("T")` names no type, or one that does not bridge to the class.',
  explanation: `The annotation makes every imported signature use \`T\` in place of the class, which works only if \`T\` bridges to
that very class. It takes \`T\` or \`Module.T\`. The \`swift_bridge\` attribute is checked in the same way.`,
  wrong: example('Monye'),
  right: example('Money'),

  checkModule: (module: Module) =>
    module.files
      .filter(({ isGenerated }) => isGenerated)
      .flatMap(containersIn)
      .flatMap((container) => (container.kind === 'class' && checkAnnotation(container)) || []),
};

function checkAnnotation(annotated: Nominal): Finding | undefined {
  const attribute = attributeOf(annotated, '_swiftBridged');
  if (!attribute) return undefined;
  const name = attribute.argumentText?.replace(/[\s"]/g, '') ?? '';
  const fault = faultOfName(name, annotated);
  if (!fault) return undefined;
  const location = annotated.file.source.locate(attribute);
  const actual = bridgesOf(annotated.file.module).find((bridge) => targetClassOf(bridge) === annotated);
  const advice = actual
    ? `name ${quoted(actual.nominal)}, which does bridge to it`
    : 'declare that bridge, or remove the annotation';
  return {
    location,
    message: `${quoted(annotated)} is marked as bridged to '${name}', but ${fault}; ${advice}`,
    notes: actual
      ? [{ location: actual.location, message: `${quoted(actual.nominal)} bridges to ${quoted(annotated)} here` }]
      : [],
    fixes: actual ? renameFixes(location, name, qualifiedNameOf(actual.nominal)) : [],
  };
}

function faultOfName(name: string, annotated: Nominal): string | undefined {
  const { file } = annotated;
  // A module that was given no name may ship under any.
  const isUnnamed = file.module.name === 'main';
  const type = lookUpType(name, file) ?? (isUnnamed ? lookUpType(name.replace(/^\w+\./, ''), file) : undefined);
  if (hasSyntaxErrors(file.module) && (type?.kind !== 'nominal' || !bridgeOf(type.declaration))) return undefined;
  if (!type) return 'there is no such type';
  if (type.kind !== 'nominal') return 'that is not a type that can have a bridge';
  const bridge = bridgeOf(type.declaration);
  if (!bridge) return hasUnseenSupertype(type.declaration) ? undefined : 'that type has no bridge';
  const target = targetClassOf(bridge);
  return target && target !== annotated ? `that type bridges to ${quoted(target)}` : undefined;
}

function renameFixes({ file, start }: Location, name: string, newName: string): Fix[] {
  const offset = file.text.indexOf(name, file.text.indexOf('(', start));
  if (name === '' || offset < 0 || file.positionAt(offset).line !== file.positionAt(start).line) return [];
  const edits = [{ location: { file, start: offset, end: offset + name.length }, text: newName }];
  return [{ title: `Name '${newName}'`, edits, isSafe: true }];
}
