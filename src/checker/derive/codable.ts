import { membersNamed } from '../declarations/member-table';
import { casesOf } from '../declarations/members';
import { signatureOf, typeOfVariable } from '../declarations/signatures';
import { lookUpType } from '../lookup/resolve-type';
import type { Declaration, EnumCase, Nominal, Variable } from '../model/declarations';
import type { Type } from '../model/types';
import { wrappedTypeOf } from '../types/build';
import { rawTypeOf } from './raw-values';
import { casePattern, comparedPropertiesOf, hasLabels, quoted, type Recipe, switchOver } from './recipe';

type Spell = (type: Type) => string;

/** A property, or a part of a payload, under its key. */
interface Field {
  readonly name: string;
  readonly type: Type;
}

const EITHER = ['Encodable', 'Decodable'];

export function codableRecipes(nominal: Nominal): Recipe[] {
  if (nominal.kind === 'protocol' || nominal.kind === 'actor') return [];
  const rawType = rawTypeOf(nominal);
  if (rawType) return witnessRecipes(nominal, encodeRawValue, (spell) => decodeRawValue(spell(rawType)));
  const isEnum = nominal.kind === 'enum';
  const witnesses = witnessRecipes(
    nominal,
    () => (isEnum ? encodeCase : encodeProperties)(nominal),
    (spell) => (isEnum ? decodeCase : decodeProperties)(nominal, spell),
  );
  const cases = casesOf(nominal);
  const keys = [
    keysRecipe('CodingKeys', () => (isEnum ? cases.map(({ name }) => name) : comparedPropertiesOf(nominal).map(keyOf))),
    ...cases.map((each) => keysRecipe(payloadKeysName(each), () => payloadFieldsOf(each).map(({ name }) => name))),
  ];
  return [...keys.map((recipe) => ({ ...recipe, serves: witnesses })), ...witnesses];
}

/** The names of the cases of a nested enum of keys, written or derived. */
export function keysOf(nominal: Nominal, enumName = 'CodingKeys'): string[] {
  const keys = membersNamed(nominal, enumName).length > 0 ? lookUpType(enumName, nominal) : undefined;
  return keys?.kind === 'nominal' ? casesOf(keys.declaration).map(({ name }) => name) : [];
}

/** The stored properties that have a key, in the order of the keys. */
export function codedPropertiesOf(nominal: Nominal): Variable[] {
  const properties = new Map(comparedPropertiesOf(nominal).map((property) => [keyOf(property), property]));
  return keysOf(nominal).flatMap((key) => properties.get(key) ?? []);
}

export function keyOf(property: Variable): string {
  return (property.wrapped ?? property).name;
}

function keysRecipe(name: string, keys: () => string[]): Recipe {
  const cases = (): string[] => keys().map((key) => `case ${quoted({ name: key })}`);
  return { name, protocols: EITHER, write: () => `enum ${name}: Swift.CodingKey { ${cases().join('\n')} }` };
}

function witnessRecipes(nominal: Nominal, encode: () => string, decode: (spell: Spell) => string): Recipe[] {
  const modifier = nominal.kind === 'class' ? 'required ' : '';
  return [
    {
      name: 'encode',
      protocols: ['Encodable'],
      isProvidedBy: (member) => takesCoder(member, 'to', 'Encoder'),
      write: () => `func encode(to encoder: any Swift.Encoder) throws { ${encode()} }`,
    },
    {
      name: 'init',
      protocols: ['Decodable'],
      isProvidedBy: (member) => takesCoder(member, 'from', 'Decoder'),
      write: (spell) => `${modifier}init(from decoder: any Swift.Decoder) throws { ${decode(spell)} }`,
    },
  ];
}

function takesCoder(member: Declaration, label: string, coder: string): boolean {
  if (!hasLabels(member, label)) return false;
  const [{ type }] = signatureOf(member).parameters;
  return type.kind === 'existential' && type.protocols[0]?.name === coder;
}

function encodeField(container: string, value: string, field: Field): string {
  const method = wrappedTypeOf(field.type) ? 'encodeIfPresent' : 'encode';
  return `try ${container}.${method}(${value}, forKey: .${quoted(field)})`;
}

function decodeField(container: string, field: Field, spell: Spell): string {
  const wrapped = wrappedTypeOf(field.type);
  const method = wrapped ? 'decodeIfPresent' : 'decode';
  return `try ${container}.${method}(${spell(wrapped ?? field.type)}.self, forKey: .${quoted(field)})`;
}

function encodeRawValue(): string {
  return 'var container = encoder.singleValueContainer()\ntry container.encode(self.rawValue)';
}

function decodeRawValue(rawType: string): string {
  const description = `"Cannot initialize \\(Self.self) from invalid \\(${rawType}.self) value \\(raw)"`;
  return `let raw = try decoder.singleValueContainer().decode(${rawType}.self)
    guard let value = Self(rawValue: raw) else {
      throw Swift.DecodingError.dataCorrupted(${errorContext(description)})
    }
    self = value`;
}

function errorContext(description: string): string {
  return `Swift.DecodingError.Context(codingPath: decoder.codingPath, debugDescription: ${description})`;
}

function fieldOf(property: Variable): Field {
  return { name: keyOf(property), type: typeOfVariable(property) };
}

function encodeProperties(nominal: Nominal): string {
  const steps = codedPropertiesOf(nominal).map((each) =>
    encodeField('container', `self.${quoted(each)}`, fieldOf(each)),
  );
  return ['var container = encoder.container(keyedBy: CodingKeys.self)', ...steps].join('\n');
}

function decodeProperties(nominal: Nominal, spell: Spell): string {
  const steps = codedPropertiesOf(nominal)
    .filter((each) => each.isMutable || !each.binding?.syntax.value)
    .map((each) => `self.${quoted(each)} = ${decodeField('container', fieldOf(each), spell)}`);
  // Without keys Swift asks for no container, and so an empty struct skips a value of any kind.
  if (keysOf(nominal).length === 0) return '';
  return ['let container = try decoder.container(keyedBy: CodingKeys.self)', ...steps].join('\n');
}

function payloadKeysName({ name }: EnumCase): string {
  return `${name[0].toUpperCase()}${name.slice(1)}CodingKeys`;
}

function payloadFieldsOf(enumCase: EnumCase): Field[] {
  return signatureOf(enumCase).parameters.map(({ label, type }, index) => ({ name: label ?? `_${index}`, type }));
}

function nestedContainer(enumCase: EnumCase): string {
  return `container.nestedContainer(keyedBy: ${payloadKeysName(enumCase)}.self, forKey: .${quoted(enumCase)})`;
}

function encodeCase(nominal: Nominal): string {
  const caseKeys = keysOf(nominal);
  const clauses = casesOf(nominal).map((each) => {
    const head = `case ${casePattern(each, 'part')}:`;
    if (!caseKeys.includes(each.name)) {
      const context = 'Swift.EncodingError.Context(codingPath: encoder.codingPath, debugDescription: "No coding key")';
      return `${head} throw Swift.EncodingError.invalidValue(self, ${context})`;
    }
    const keys = keysOf(nominal, payloadKeysName(each));
    const steps = payloadFieldsOf(each).flatMap((field, index) =>
      keys.includes(field.name) ? [encodeField('payload', `part${index}`, field)] : [],
    );
    return [head, `var payload = ${nestedContainer(each)}`, ...steps].join('\n');
  });
  return `var container = encoder.container(keyedBy: CodingKeys.self)\n${switchOver('self', clauses)}`;
}

function decodeCase(nominal: Nominal, spell: Spell): string {
  const caseKeys = keysOf(nominal);
  const clauses = casesOf(nominal)
    .filter(({ name }) => caseKeys.includes(name))
    .map((each) => {
      const keys = keysOf(nominal, payloadKeysName(each));
      const values = payloadFieldsOf(each).flatMap((field, index) => {
        const label = each.syntax.payload![index].label ? `${quoted(field)}: ` : '';
        return keys.includes(field.name) ? [label + decodeField('payload', field, spell)] : [];
      });
      return `case .${quoted(each)}:
        let payload = try ${nestedContainer(each)}
        self = .${quoted(each)}${each.syntax.payload ? `(${values.join(', ')})` : ''}`;
    });
  const context = errorContext('"Invalid number of keys found, expected one."');
  return `let container = try decoder.container(keyedBy: CodingKeys.self)
    let keys = container.allKeys
    guard keys.count == 1 else { throw Swift.DecodingError.typeMismatch(Self.self, ${context}) }
    ${switchOver('keys[0]', clauses)}`;
}
