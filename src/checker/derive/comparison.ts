import { casesOf, declaredMembersByName } from '../declarations/members';
import { signatureOf } from '../declarations/signatures';
import type { Declaration, EnumCase, Nominal } from '../model/declarations';
import { rawTypeOf } from './raw-values';
import { casePattern, comparedPropertiesOf, hasLabels, payloadNames, quoted, type Recipe, switchOver } from './recipe';

/** `Equatable`, `Hashable`, `Comparable` and `CaseIterable`. */
export function comparisonRecipes(nominal: Nominal): Recipe[] {
  const hashesByValue = declaredMembersByName(nominal).has('hashValue');
  const hash = (body: (nominal: Nominal) => string): Recipe =>
    hashRecipe(() => (hashesByValue ? 'hasher.combine(self.hashValue)' : body(nominal)));
  if (nominal.kind === 'struct') return [operatorRecipe(nominal, '==', 'Equatable', structEquality), hash(structHash)];
  if (nominal.kind !== 'enum') return hashesByValue ? [hash(structHash)] : [];
  const cases = casesOf(nominal);
  const recipes = [operatorRecipe(nominal, '==', 'Equatable', enumEquality), hash(enumHash)];
  if (!rawTypeOf(nominal)) recipes.push(operatorRecipe(nominal, '<', 'Comparable', enumOrder));
  recipes.push({ name: '_ordinal', protocols: ['Equatable'], serves: [...recipes], write: () => ordinal(cases) });
  if (!cases.some(hasPayload)) {
    const list = (): string => cases.map((each) => `Self.${quoted(each)}`).join(', ');
    recipes.push({
      name: 'allCases',
      protocols: ['CaseIterable'],
      write: () => `static var allCases: [Self] { [${list()}] }`,
    });
  }
  return recipes;
}

function hasPayload(enumCase: EnumCase): boolean {
  return enumCase.syntax.payload !== undefined;
}

function operatorRecipe(nominal: Nominal, name: string, protocol: string, body: (nominal: Nominal) => string): Recipe {
  return {
    name,
    protocols: [protocol],
    isProvidedBy: (declaration) => comparesTwoOf(nominal, declaration),
    write: () => `static func ${name} (lhs: Self, rhs: Self) -> Swift.Bool { ${body(nominal)} }`,
  };
}

function comparesTwoOf(nominal: Nominal, declaration: Declaration): boolean {
  if (declaration.kind !== 'function') return false;
  const { parameters } = signatureOf(declaration);
  return (
    parameters.length === 2 &&
    parameters.every(({ type }) =>
      type.kind === 'parameter'
        ? type.parameter.role === 'protocolSelf'
        : type.kind === 'nominal' && type.declaration === nominal,
    )
  );
}

function hashRecipe(body: () => string): Recipe {
  return {
    name: 'hash',
    protocols: ['Hashable'],
    isProvidedBy: (member) => hasLabels(member, 'into'),
    write: () => `func hash(into hasher: inout Swift.Hasher) { ${body()} }`,
  };
}

function ordinal(cases: readonly EnumCase[]): string {
  const clauses = cases.map((each, index) => `case .${quoted(each)}: return ${index}`);
  return `var _ordinal: Swift.Int { ${switchOver('self', clauses)} }`;
}

function structEquality(nominal: Nominal): string {
  const tests = comparedPropertiesOf(nominal).map((each) => `lhs.${quoted(each)} == rhs.${quoted(each)}`);
  return `return ${tests.join(' && ') || 'true'}`;
}

function structHash(nominal: Nominal): string {
  return comparedPropertiesOf(nominal)
    .map((each) => `hasher.combine(self.${quoted(each)})`)
    .join('\n');
}

/** Compares payloads where both sides are the same case, and otherwise the cases' positions. */
function compareCases(nominal: Nominal, operator: string, comparePayloads: (indices: string[]) => string): string {
  const byPosition = `return lhs._ordinal ${operator} rhs._ordinal`;
  const clauses = casesOf(nominal)
    .filter(hasPayload)
    .map((each) => {
      const patterns = `${casePattern(each, 'left')}, ${casePattern(each, 'right')}`;
      return `case (${patterns}): ${comparePayloads(payloadNames(each, ''))}`;
    });
  return clauses.length > 0 ? switchOver('(lhs, rhs)', [...clauses, `default: ${byPosition}`]) : byPosition;
}

function enumEquality(nominal: Nominal): string {
  return compareCases(nominal, '==', (indices) => {
    return `return ${indices.map((index) => `left${index} == right${index}`).join(' && ') || 'true'}`;
  });
}

function enumOrder(nominal: Nominal): string {
  return compareCases(nominal, '<', (indices) => {
    const steps = indices.map((index) => `if left${index} != right${index} { return left${index} < right${index} }`);
    return [...steps, 'return false'].join('\n');
  });
}

function enumHash(nominal: Nominal): string {
  const payloads = casesOf(nominal)
    .filter(hasPayload)
    .map((each) => {
      const steps = payloadNames(each, 'part').map((name) => `hasher.combine(${name})`);
      return `if case ${casePattern(each, 'part')} = self { ${steps.join('\n')} }`;
    });
  return ['hasher.combine(self._ordinal)', ...payloads].join('\n');
}
