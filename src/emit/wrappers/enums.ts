import { casesOf, optionalOf, rawValuesOf, signatureOf, type EnumCase, type Parameter } from '../../checker';
import { capitalized, isObstacle, obstacleIn, writtenType } from '../../bridging';
import { conversionOf, nullableValueOf, optionalConversionOf } from './conversions';
import type { Draft } from './draft';
import { attributesNamed, block, documentationOf, identifier, memberName, separated } from './swift-text';

const dotted = ({ name }: EnumCase): string => `.${memberName(name)}`;

function switchLines(subject: string, cases: readonly EnumCase[], action: (name: string) => string): string[] {
  return [
    `switch ${subject} {`,
    ...cases.map((enumCase) => `case ${dotted(enumCase)}: ${action(dotted(enumCase))}`),
    '}',
  ];
}

/** The values are written out, because Objective-C callers depend on them. Integer raw values stay as they are. */
function caseLines(draft: Draft): string[] {
  const cases = casesOf(draft.nominal);
  const rawValues = cases.map((enumCase) => rawValuesOf(draft.nominal)?.get(enumCase));
  const keepsValues = rawValues.every((value) => typeof value === 'bigint' && BigInt.asIntN(64, value) === value);
  return cases.flatMap((enumCase, index) => [
    ...documentationOf(enumCase),
    ...attributesNamed(enumCase, 'available'),
    `case ${identifier(enumCase.name)} = ${keepsValues ? rawValues[index] : index}`,
  ]);
}

/** An enum without payloads becomes an `@objc` enum. */
export function plainEnumLines(draft: Draft): string[] {
  const { access, name, valueType, nominal } = draft;
  const cases = casesOf(nominal);
  const body = separated([
    caseLines(draft),
    block(
      `${access}init(wrapping value: ${valueType})`,
      switchLines('value', cases, (enumCase) => `self = ${enumCase}`),
    ),
    [
      '/// For a raw value that Objective-C has put in a collection.',
      ...block('init(checking rawValue: Int)', [
        ...block(`guard let known = ${name}(rawValue: rawValue) else`, [
          `preconditionFailure("\\(rawValue) is not a value of ${name}")`,
        ]),
        'self = known',
      ]),
    ],
    block(
      `${access}var wrapped: ${valueType}`,
      switchLines('self', cases, (enumCase) => `return ${enumCase}`),
    ),
  ]);
  return [...draft.prelude, ...block(`${access}enum ${name}: Int`, body)];
}

/** The enum that tells which case a wrapper holds. */
export function kindEnumLines(draft: Draft): string[] {
  const { swift, objectiveC } = draft.converter.names.of(draft.nominal, 'Kind');
  return [
    `/// The cases of \`${draft.valueType}\`, without their payloads.`,
    ...draft.availability,
    `@objc(${objectiveC})`,
    ...block(`${draft.access}enum ${swift}: Int`, caseLines(draft)),
  ];
}

export function kindPropertyLines(draft: Draft): string[] {
  const name = draft.members.claimName('kind', false, false);
  const head = `@objc ${draft.access}var ${name}: ${draft.converter.names.of(draft.nominal, 'Kind').swift}`;
  return [
    '/// Which case this is.',
    ...block(
      head,
      switchLines('wrapped', casesOf(draft.nominal), (enumCase) => `return ${enumCase}`),
    ),
  ];
}

/** A nullable property for each part of the case's payload. */
export function accessorsOf(enumCase: EnumCase, draft: Draft): string[][] {
  const { parameters } = signatureOf(enumCase);
  return parameters.map((parameter, index) => {
    const part = parameter.label ?? (parameters.length === 1 ? 'value' : `value${index + 1}`);
    const pattern = parameters.map((other) => (other === parameter ? 'let value' : '_')).join(', ');
    return accessorLines(enumCase, parameter, part, `${dotted(enumCase)}(${pattern})`, draft);
  });
}

function accessorLines(
  enumCase: EnumCase,
  { type, syntax }: Parameter,
  part: string,
  pattern: string,
  draft: Draft,
): string[] {
  const inner = conversionOf(type, writtenType(syntax?.type, enumCase), draft.converter);
  // The factory has already told of a payload that cannot cross at all.
  if (isObstacle(inner) || inner.form === 'void') return [];
  const optional =
    inner.form === 'optional' ? inner : optionalConversionOf(optionalOf(enumCase.file.module.program, type), inner);
  if (isObstacle(optional)) return draft.omit(enumCase, obstacleIn(`the accessor for '${part}'`, type, optional));
  draft.use(inner);
  const name = draft.members.claimName(enumCase.name + capitalized(part), false, false);
  const hasOtherCases = casesOf(draft.nominal).length > 1;
  return [
    `/// The \`${part}\` of \`${enumCase.name}\`${hasOtherCases ? ', or nil for any other case' : ''}.`,
    ...attributesNamed(enumCase, 'available'),
    ...block(`@objc ${draft.access}var ${name}: ${optional.type}`, [
      `guard case ${pattern} = wrapped else { return nil }`,
      `return ${nullableValueOf('value', inner)}`,
    ]),
  ];
}
