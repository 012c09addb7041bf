import type * as syntax from '../../syntax/tree';
import { conformanceOf } from '../conformance/declared';
import { inheritedEntriesOf } from '../declarations/inheritance';
import { casesOf } from '../declarations/members';
import { signatureOf, typeOfVariable } from '../declarations/signatures';
import { resolveType } from '../lookup/resolve-type';
import type { Callable, EnumCase, Nominal } from '../model/declarations';
import { programOf, ownerOf } from '../model/inspect';
import type { NominalType } from '../model/types';
import { libraryType } from '../modules';
import { sameType } from '../types/structure';
import { hasLabels, quoted, type Recipe, stringLiteral, switchOver } from './recipe';

export type RawValue = bigint | number | string;

export function rawTypeOf(nominal: Nominal): NominalType | undefined {
  const first = nominal.kind === 'enum' ? inheritedEntriesOf(nominal)[0] : undefined;
  if (!first?.nominals.some(({ kind }) => kind !== 'protocol')) return undefined;
  const type = resolveType(first.node, nominal.parent, { isQuiet: true });
  return type.kind === 'nominal' ? type : undefined;
}

export function takesLiteral(rawType: NominalType, kind: 'Integer' | 'Float' | 'String' | 'UnicodeScalar'): boolean {
  const protocol = libraryType(programOf(rawType.declaration), `ExpressibleBy${kind}Literal`);
  return conformanceOf(rawType.declaration, protocol) !== undefined;
}

/** Absent without a raw type. A case is left out where its value is faulty or cannot be implied. */
export function rawValuesOf(nominal: Nominal): Map<EnumCase, RawValue> | undefined {
  const rawType = rawTypeOf(nominal);
  if (!rawType) return undefined;
  const isCounted = takesLiteral(rawType, 'Integer');
  const isNamed = !isCounted && takesLiteral(rawType, 'String');
  const values = new Map<EnumCase, RawValue>();
  let next = isCounted ? 0n : undefined;
  for (const enumCase of casesOf(nominal)) {
    const { rawValue } = enumCase.syntax;
    const value: RawValue | undefined = rawValue ? valueOfLiteral(rawValue) : isNamed ? enumCase.name : next;
    if (value !== undefined) values.set(enumCase, value);
    next = typeof value === 'bigint' ? value + 1n : undefined;
  }
  return values;
}

function valueOfLiteral(literal: syntax.Expression): RawValue | undefined {
  switch (literal.kind) {
    case 'integerLiteral':
      return literal.text.startsWith('-') ? -BigInt(literal.text.slice(1)) : BigInt(literal.text);
    case 'floatLiteral':
      return Number(literal.text);
    case 'stringLiteral':
      return literal.segments.every((segment) => typeof segment === 'string') ? literal.segments.join('') : undefined;
    default:
      return undefined;
  }
}

export function rawRepresentableRecipes(nominal: Nominal): Recipe[] {
  const rawType = rawTypeOf(nominal);
  if (!rawType) return [];
  const protocols = ['RawRepresentable'];
  const clauses = (write: (name: string, literal: string) => string): string[] =>
    [...rawValuesOf(nominal)!].map(([enumCase, value]) => write(quoted(enumCase), spellLiteral(enumCase, value)));
  return [
    { name: 'RawValue', protocols, write: (spell) => `typealias RawValue = ${spell(rawType)}` },
    {
      name: 'rawValue',
      protocols,
      isProvidedBy: (member) =>
        member.kind === 'variable' &&
        !member.isStatic &&
        (ownerOf(member) === nominal || typeOfVariable(member).kind !== 'existential'),
      write(spell) {
        const cases = clauses((name, literal) => `case .${name}: return ${literal}`);
        return `var rawValue: ${spell(rawType)} { ${switchOver('self', cases)} }`;
      },
    },
    {
      name: 'init',
      protocols,
      isProvidedBy: (member) => hasLabels(member, 'rawValue') && takesOnly(member, rawType),
      write(spell) {
        const cases = clauses((name, literal) => `case ${literal}: self = .${name}`);
        return `init?(rawValue: ${spell(rawType)}) { ${switchOver('rawValue', [...cases, 'default: return nil'])} }`;
      },
    },
  ];
}

function takesOnly(initializer: Callable, type: NominalType): boolean {
  return sameType(signatureOf(initializer).parameters[0].type, type);
}

function spellLiteral({ syntax: { rawValue } }: EnumCase, value: RawValue): string {
  if (rawValue?.kind === 'floatLiteral') return rawValue.text;
  return typeof value === 'string' ? stringLiteral(value) : String(value);
}
