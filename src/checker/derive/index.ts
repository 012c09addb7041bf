// Members that the compiler supplies. Each is written as Swift, and then checked and compiled like any other.

import { parseSwift } from '../../../grammar/swift';
import { SourceFile } from '../../source/file';
import { checkRequirements } from '../conformance/conforms';
import { conditionsOf, conformanceOf, conformancesOf } from '../conformance/declared';
import { extensionsOf } from '../declarations/extensions';
import { environmentOf, protocolSelfOf, selfTypeOf } from '../declarations/generics';
import { writtenMembersNamed } from '../declarations/member-table';
import { declaredMembersByName, declaredMembersOf, implicitExtension } from '../declarations/members';
import type { Conformance, Declaration, Nominal } from '../model/declarations';
import { locationOf, programOf, isOperatorName } from '../model/inspect';
import { append, query } from '../model/query';
import type { Type } from '../model/types';
import { findLibraryType, topLevelNamed } from '../modules';
import { codableRecipes } from './codable';
import { codingKeyRecipes } from './coding-keys';
import { comparisonRecipes } from './comparison';
import { rawRepresentableRecipes, rawTypeOf } from './raw-values';
import type { Recipe } from './recipe';
import { wrappedMemberwiseInitializerOf } from './wrapped-initializers';
import { wrapperCompanionsIn } from './wrappers';

const recipesOf = query(
  (nominal: Nominal): readonly Recipe[] =>
    nominal.kind === 'protocol'
      ? []
      : [rawRepresentableRecipes, comparisonRecipes, codingKeyRecipes, codableRecipes].flatMap((list) => list(nominal)),
  () => [],
);

/** The recipes for one name. */
interface Order {
  readonly nominal: Nominal;
  readonly name: string;
  readonly recipes: readonly Recipe[];
}

const ordersOf = query(
  (nominal: Nominal): ReadonlyMap<string, Order> => {
    const byName = new Map<string, Recipe[]>();
    for (const recipe of recipesOf(nominal)) append(byName, recipe.name, recipe);
    return new Map([...byName].map(([name, recipes]) => [name, { nominal, name, recipes }]));
  },
  () => new Map(),
);

const membersFor = query(
  ({ nominal, name, recipes }: Order): Declaration[] => {
    const memberwise = name === 'init' ? wrappedMemberwiseInitializerOf(nominal) : undefined;
    return [...(memberwise ? [memberwise] : []), ...recipes.flatMap((recipe) => derive(recipe, nominal))];
  },
  // Writing a member resolves types, which may look this very name up.
  () => [],
);

/** Every name for which `derivedMembersNamed` may have something. */
export function derivableNamesOf(nominal: Nominal): string[] {
  const recipes = recipesOf(nominal).filter((recipe) => conformanceCallingFor(recipe, nominal));
  const companions = wrapperCompanionsIn(nominal).map(({ name }) => name);
  return [...new Set([...recipes.map(({ name }) => name), ...companions, ...(companions.length > 0 ? ['init'] : [])])];
}

export function derivedMembersNamed(nominal: Nominal, name: string): Declaration[] {
  if (name[0] === '_' || name[0] === '$') {
    const companions = wrapperCompanionsIn(nominal).filter((companion) => companion.name === name);
    if (companions.length > 0) return companions;
  }
  const order = ordersOf(nominal).get(name);
  return order ? membersFor(order) : [];
}

function conformanceCallingFor({ protocols }: Recipe, nominal: Nominal): Conformance | undefined {
  for (const name of protocols) {
    const protocol = findLibraryType(programOf(nominal), name);
    const conformance = protocol && conformanceOf(nominal, protocol);
    if (conformance?.nominal === nominal && conformance.context.file.module === nominal.file.module) return conformance;
  }
  return undefined;
}

function derive(recipe: Recipe, nominal: Nominal): readonly Declaration[] {
  const conformance = conformanceCallingFor(recipe, nominal);
  if (!conformance || !isNeeded(recipe, conformance)) return [];
  const aliases: Record<string, Type> = {};
  const member = recipe.write((type) => {
    const alias = `_Type${Object.keys(aliases).length}`;
    aliases[alias] = type;
    return alias;
  });
  const origin = locationOf(nominal);
  const source = new SourceFile(origin.file.path, `extension _Derived {\npublic ${member}\n}`, () => origin);
  const parsed = parseSwift(source, programOf(nominal).options);
  return declaredMembersOf(implicitExtension(nominal, parsed, aliases, conditionsOf(conformance)));
}

function isNeeded(recipe: Recipe, conformance: Conformance): boolean {
  const { nominal } = conformance;
  const { name, isProvidedBy = (): boolean => true, serves } = recipe;
  const written = writtenMembersNamed(nominal, name);
  const operators = isOperatorName(name) ? topLevelNamed(nominal.file.module, name) : [];
  if (written.some(isProvidedBy) || operators.some(isProvidedBy)) return false;
  if (serves) {
    return serves.some((served) => {
      const own = conformanceCallingFor(served, nominal);
      return own && isNeeded(served, own);
    });
  }
  return !defaultsNamed(name, conformance).some(isProvidedBy);
}

/** The members that the type gets from the extensions of its protocols. */
function defaultsNamed(name: string, { nominal, context }: Conformance): Declaration[] {
  // The library's defaults for a raw type go through `rawValue`; the derived members do the same work directly.
  const skipsLibrary = rawTypeOf(nominal) !== undefined;
  return conformancesOf(nominal).flatMap(({ protocol }) =>
    extensionsOf(protocol).flatMap((extension) => {
      const members = declaredMembersByName(extension).get(name);
      if (!members || (skipsLibrary && extension.file.module.isLibrary)) return [];
      const substitution = new Map([[protocolSelfOf(protocol), selfTypeOf(nominal)]]);
      const { requirements } = environmentOf(extension);
      return checkRequirements(requirements, substitution, environmentOf(context)) === 'yes' ? members : [];
    }),
  );
}
