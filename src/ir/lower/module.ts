import * as checker from '../../checker';
import { unsupported, type Diagnostic } from '../../source/diagnostic';
import type { Location } from '../../source/file';
import { resolveBorrows } from '../passes/borrows';
import { moveLastUses } from '../passes/moves';
import type { Module, Unit } from '../units';
import { generatedKindsOf, lowerAccessor } from './accessors';
import type { ModuleContext } from './context';
import { lowerDefaultArguments, lowerFunction } from './functions';
import { globalsUsedBy, lowerEntry, lowerGlobal, mainCallOf } from './globals';
import { isGlue } from '../../bridging';
import { Hierarchy } from './hierarchy';
import { lowerInitializer } from './initializers';
import { Inventory } from './inventory';
import { lowerNominal } from './nominals';
import { hasStorage, isMarker, isPublic, isScriptGlobal } from './representation';
import { lowerSelectorTable } from './selectors';
import { idOf } from './symbols';
import { UnsupportedConstruct } from './types';
import { lowerConformance } from './witnesses';

export interface LoweredModule {
  readonly module: Module;
  /** What could not be lowered is missing from the module. */
  readonly diagnostics: readonly Diagnostic[];
}

function lowerValueDeclaration(shared: ModuleContext, value: checker.ValueDeclaration): Unit[] {
  const defaults = lowerDefaultArguments(shared, value);
  switch (value.kind) {
    case 'case':
      return defaults;
    case 'initializer':
      return [...defaults, ...lowerInitializer(shared, value)];
    case 'deinitializer':
      throw new UnsupportedConstruct('a deinitializer');
    case 'variable':
    case 'subscript': {
      const isGlobal = value.kind === 'variable' && hasStorage(value) && (value.isStatic || value.role === 'global');
      const accessors = generatedKindsOf(shared, value).map((kind) => lowerAccessor(shared, value, kind));
      return [...defaults, ...(isGlobal ? lowerGlobal(shared, value) : []), ...accessors];
    }
    default:
      return [...defaults, lowerFunction(shared, value)];
  }
}

function faultAt(location: Location, error: unknown): Diagnostic {
  if (error instanceof UnsupportedConstruct) return unsupported(error.location ?? location, error.construct);
  const [, origin = ''] = (error as Error).stack?.split('\n') ?? [];
  const message = `swiftbridge failed while compiling this, through no fault of the code: ${error} ${origin.trim()}`;
  return { severity: 'error', code: 'internal-error', message, location };
}

/** Lowers modules that have been checked. Several are lowered as one: the library's are. */
export function lowerModule(...modules: checker.Module[]): LoweredModule {
  const [module] = modules;
  const inventory = new Inventory(modules);
  const shared: ModuleContext = { module, hierarchy: new Hierarchy(inventory.values), glue: module.files.find(isGlue) };
  let units: Unit[] = [];
  const diagnostics: Diagnostic[] = [];
  const attempt = (locate: () => Location, lower: () => Unit | Unit[]): void => {
    try {
      units.push(...[lower()].flat());
    } catch (error) {
      // The command line answers a stack overflow by trying again with a deeper stack.
      if (error instanceof RangeError) throw error;
      diagnostics.push(faultAt(locate(), error));
    }
  };

  for (const nominal of inventory.nominals)
    attempt(
      () => checker.locationOf(nominal),
      () => lowerNominal(shared, nominal),
    );
  for (const nominal of inventory.extendedNominals)
    attempt(
      () => checker.locationOf(nominal),
      () => lowerSelectorTable(shared, nominal),
    );
  for (const value of inventory.values)
    attempt(
      () => checker.locationOf(value),
      () => lowerValueDeclaration(shared, value),
    );
  for (const conformance of inventory.conformances) {
    if (isMarker(conformance.protocol)) continue;
    const locate = (): Location => conformance.context.file.source.locate(conformance.span);
    attempt(locate, () => {
      const { unit, witnesses } = lowerConformance(shared, conformance);
      for (const lower of witnesses) attempt(locate, lower);
      return unit;
    });
  }

  const entryPoint = checker.entryPointOf(module);
  const script = module.files.find((file) => file.isScript);
  const body = entryPoint ? mainCallOf(entryPoint) : script && checker.scriptOf(script);
  let entry: string | undefined;
  if (body && body.statements.length > 0) {
    const used = globalsUsedBy(units);
    const unshared = [...inventory.values].filter(
      (value): value is checker.Variable =>
        value.kind === 'variable' &&
        isScriptGlobal(value) &&
        checker.storageKindOf(value) === 'stored' &&
        !used.has(idOf(value)) &&
        !isPublic(value),
    );
    const localized = new Set(unshared.map(idOf));
    units = units.filter(({ id }) => !localized.has(id));
    attempt(
      () => body.file.source.locate(body.statements[0].span),
      () => {
        const unit = lowerEntry(shared, body, unshared);
        entry = unit.id;
        return unit;
      },
    );
  }
  return {
    module: { name: module.name, units: resolveBorrows(units, module.isLibrary).map(moveLastUses), entry },
    diagnostics,
  };
}
