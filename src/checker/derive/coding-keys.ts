import { casesOf } from '../declarations/members';
import type { Nominal } from '../model/declarations';
import { libraryNameOf } from '../types/build';
import { rawTypeOf } from './raw-values';
import { hasLabels, quoted, type Recipe, stringLiteral, switchOver } from './recipe';

/** `CodingKey`, for an enum: a key is its raw value where that has the right type, and otherwise its name. */
export function codingKeyRecipes(nominal: Nominal): Recipe[] {
  if (nominal.kind !== 'enum') return [];
  const protocols = ['CodingKey'];
  const rawType = rawTypeOf(nominal);
  const rawName = rawType && libraryNameOf(rawType);
  const clauses = (write: (name: string, text: string) => string): string[] =>
    casesOf(nominal).map((each) => write(quoted(each), stringLiteral(each.name)));
  const nameOfCase = (): string =>
    switchOver(
      'self',
      clauses((name, text) => `case .${name}: return ${text}`),
    );
  const caseOfName = (): string =>
    switchOver('stringValue', [...clauses((name, text) => `case ${text}: self = .${name}`), 'default: return nil']);
  return [
    {
      name: 'stringValue',
      protocols,
      write: () => `var stringValue: Swift.String { ${rawName === 'String' ? 'self.rawValue' : nameOfCase()} }`,
    },
    {
      name: 'intValue',
      protocols,
      write: () => `var intValue: Swift.Int? { ${rawName === 'Int' ? 'self.rawValue' : 'nil'} }`,
    },
    {
      name: 'init',
      protocols,
      isProvidedBy: (member) => hasLabels(member, 'stringValue'),
      write: () =>
        `init?(stringValue: Swift.String) { ${rawName === 'String' ? 'self.init(rawValue: stringValue)' : caseOfName()} }`,
    },
    {
      name: 'init',
      protocols,
      isProvidedBy: (member) => hasLabels(member, 'intValue'),
      write: () =>
        `init?(intValue: Swift.Int) { ${rawName === 'Int' ? 'self.init(rawValue: intValue)' : 'return nil'} }`,
    },
  ];
}
