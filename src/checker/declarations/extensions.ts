import { nominalsNamedBy } from '../lookup/nominal-names';
import type { Extension, Module, Nominal } from '../model/declarations';
import { programOf, qualifiedNameOf } from '../model/inspect';
import { append, query } from '../model/query';
import { extensionsIn, indexedExtensions, revisable } from '../modules';
import { implicitExtensionOf } from './members';

interface Bindings {
  readonly byNominal: Map<Nominal, Extension[]>;
  /** How many of the module's extensions have been tried. */
  count: number;
  unbound: Extension[];
  isUnderWay: boolean;
}

const extended = new WeakMap<Extension, Nominal>();
const bindingsOf = query<Module, Bindings>(() => ({ byNominal: new Map(), count: 0, unbound: [], isUnderWay: false }));

function bind(extension: Extension): Nominal | undefined {
  const [nominal] = nominalsNamedBy(extension.syntax.extended, extension.parent).nominals;
  if (nominal) extended.set(extension, nominal);
  return nominal;
}

/** An extension may name a type that another extension declares, so binding goes round until nothing changes. */
function boundExtensions(module: Module): ReadonlyMap<Nominal, Extension[]> {
  const bindings = bindingsOf(module);
  const all = extensionsIn(module);
  if (bindings.count === all.length) return bindings.byNominal;
  // The modules that it imports come first, for it may extend a type that one of their extensions declares.
  const { modules } = module.program;
  const earlier = modules.slice(0, modules.indexOf(module));
  if (earlier.some((other) => bindingsOf(other).isUnderWay)) return bindings.byNominal;
  bindings.isUnderWay = true;
  let pending = [...bindings.unbound, ...all.slice(bindings.count)];
  bindings.count = all.length;
  for (let before = Infinity; pending.length < before;) {
    before = pending.length;
    pending = pending.filter((extension) => {
      const nominal = bind(extension);
      if (nominal) append(bindings.byNominal, nominal, extension);
      return !nominal;
    });
  }
  bindings.unbound = pending;
  bindings.isUnderWay = false;
  return bindings.byNominal;
}

/** Absent where it extends a type that we cannot see. */
export function extendedNominalOf(extension: Extension): Nominal | undefined {
  const known = extended.get(extension) ?? implicitExtensionOf(extension)?.nominal;
  if (known) return known;
  const { module } = extension.file;
  if (module.index) return bind(extension);
  boundExtensions(module);
  return extended.get(extension);
}

/** Not cached, because binding calls it while extensions are still being found. */
export function extensionsBoundSoFar(nominal: Nominal): Extension[] {
  return programOf(nominal).modules.flatMap((module) => {
    if (!module.index) return boundExtensions(module).get(nominal) ?? [];
    if (!nominal.file.module.isLibrary) return [];
    const extensions = indexedExtensions(module, qualifiedNameOf(nominal));
    for (const extension of extensions) extended.set(extension, nominal);
    return extensions;
  });
}

/** The written extensions of `nominal`, in every module. */
export const extensionsOf = revisable<Nominal, readonly Extension[]>(programOf, extensionsBoundSoFar);
