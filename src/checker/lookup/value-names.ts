import type * as syntax from '../../syntax/tree';
import { environmentOf, selfTypeOf } from '../declarations/generics';
import type {
  Context,
  Declaration,
  Extension,
  File,
  Module,
  Nominal,
  Scope,
  ValueDeclaration,
} from '../model/declarations';
import { isValueDeclaration, moduleOf } from '../model/inspect';
import { cached, query } from '../model/query';
import { revisable, topLevelNamed } from '../modules';
import { reduce } from '../types/reduce';
import { valueMembers } from './members';
import { canUse, searchedModules, topLevelType } from './scopes';
import { lookUpMemberType, type FoundType } from './type-members';
import { inScope, isTypeContext, lookUpTypeName, outerContextOf, typeIntroducedBy } from './type-names';

/** What a name means at one level of nesting: a type, or overloaded values. */
export interface Meaning {
  readonly type?: FoundType;
  readonly values: readonly ValueDeclaration[];
  /** The values are members, reached through this type's `self`. */
  readonly through?: Nominal | Extension;
}

/** Holds what a script's top-level `guard`s bind. */
export const scriptScopeOf = query((file: File): Scope => ({ kind: 'scope', parent: file, names: new Map() }));

/** A variable is in scope from its declaration on, and hides earlier ones. Functions are in scope in their whole block. */
function visibleAt(declarations: readonly Declaration[], offset: number): ValueDeclaration[] {
  const values = declarations.filter(isValueDeclaration);
  const variable = values.findLast((value) => value.kind === 'variable' && value.nameSpan.start <= offset);
  return variable ? [variable] : values.filter((value) => value.kind !== 'variable');
}

/** The first of `lookUpName`. */
export function nearestMeaning(name: syntax.Name, context: Context): Meaning | undefined {
  // Most names are the one variable of that name in a scope of the body itself.
  let current = context;
  for (; current.kind === 'scope'; current = current.parent) {
    const declarations = current.names.get(name.text);
    if (!declarations) continue;
    const last = declarations[declarations.length - 1];
    if (last.kind === 'variable' && last.nameSpan.start <= name.start) return { values: [last] };
    break;
  }
  return lookUpName(name, current).next().value;
}

/** The meanings of a name, the nearest first. */
export function* lookUpName({ text, start }: syntax.Name, context: Context): Generator<Meaning, undefined> {
  let declaredLater: Declaration | undefined;
  let current = context;
  for (; current.kind !== 'file'; current = outerContextOf(current)) {
    const declarations = current.kind === 'scope' ? current.names.get(text) : undefined;
    if (declarations) {
      const values = visibleAt(declarations, start);
      if (values.length > 0) yield { values };
      else declaredLater ??= declarations[0];
    }
    const introduced = typeIntroducedBy(current, text);
    if (introduced) yield { type: inScope(introduced), values: [] };
    if (!isTypeContext(current) || text === 'self') continue;
    const environment = environmentOf(context);
    const self = reduce(selfTypeOf(current), environment);
    const values = valueMembers(self, text, environment).filter((member) => canUse(member, context));
    if (values.length > 0) yield { values, through: current };
    const type = lookUpMemberType(selfTypeOf(current), text, context);
    if (type) yield { type, values: [] };
  }
  const bound = current.isScript ? visibleAt(scriptScopeOf(current).names.get(text) ?? [], start) : [];
  if (bound.length > 0) yield { values: bound };
  yield* topLevelMeanings(text, context, searchedModules(context));
  // A local function may use a variable that its block declares further down.
  if (declaredLater && isValueDeclaration(declaredLater)) yield { values: [declaredLater] };
  const surrounding = /^[A-Z]/.test(text) && !topLevelType(text, context) ? lookUpTypeName(text, context) : undefined;
  if (surrounding) yield { type: surrounding, values: [] };
  return undefined;
}

/** Functions overload across modules; a type or a variable hides what farther modules declare. */
export function* topLevelMeanings(name: string, context: Context, modules: readonly Module[]): Generator<Meaning> {
  const values: ValueDeclaration[] = [];
  let type: FoundType | undefined;
  for (const module of modules) {
    const declarations = topLevelNamed(module, name);
    if (declarations.length === 0) continue;
    const own = declarations.filter(isValueDeclaration).filter((value) => canUse(value, context));
    const found = type ? undefined : topLevelType(name, context, [module]);
    if (found) type = inScope(found);
    if (found && values.length === 0) yield { type, values: [] };
    if (values.length === 0 && own.some(({ kind }) => kind === 'variable')) yield { values: own };
    else values.push(...own);
  }
  if (values.length > 0) yield { values };
  if (type && values.length > 0) yield { type, values: [] };
}

const operatorsSeenBy = revisable<Module, Map<string, ValueDeclaration[]>>(
  (module) => module.program,
  () => new Map(),
);

/** The operator functions that belong to no type, whatever their access level. */
export function globalOperatorsNamed(name: string, context: Context): readonly ValueDeclaration[] {
  const module = moduleOf(context);
  let operators = cached(operatorsSeenBy(module), name, () =>
    module.program.modules.flatMap((other) => topLevelNamed(other, name)).filter(isValueDeclaration),
  );
  for (let current = context; current.kind !== 'file'; current = current.parent) {
    const locals = current.kind === 'scope' ? current.names.get(name) : undefined;
    if (locals) operators = [...locals.filter(isValueDeclaration), ...operators];
  }
  return operators;
}
