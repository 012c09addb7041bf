import { derivableNamesOf, derivedMembersNamed } from '../derive';
import { wrapperStorageOf } from '../derive/wrappers';
import type { Callable, Declaration, Nominal, Variable } from '../model/declarations';
import { programOf } from '../model/inspect';
import { append } from '../model/query';
import { revisable } from '../modules';
import { extensionsOf } from './extensions';
import { implicitInitializersOf } from './implicit-initializers';
import { declaredMembersOf } from './members';
import { storageKindOf } from './storage';

const NONE: readonly Declaration[] = [];

const writtenMembersOf = revisable(programOf, (nominal: Nominal): ReadonlyMap<string, Declaration[]> => {
  const byName = new Map<string, Declaration[]>();
  for (const context of [nominal, ...extensionsOf(nominal)]) {
    for (const member of declaredMembersOf(context)) append(byName, member.name, member);
  }
  return byName;
});

/** What the type and its extensions spell out. Initializers are named `init`, and subscripts `subscript`. */
export function writtenMembersNamed(nominal: Nominal, name: string): readonly Declaration[] {
  return writtenMembersOf(nominal).get(name) ?? NONE;
}

/** With those that the compiler supplies, but without those of a superclass or a protocol. */
export function membersNamed(nominal: Nominal, name: string): readonly Declaration[] {
  const written = writtenMembersNamed(nominal, name);
  if (nominal.kind === 'protocol') return written;
  const derived = derivedMembersNamed(nominal, name);
  const implicit = name === 'init' ? [...implicitInitializersOf(nominal), ...derived] : derived;
  return implicit.length === 0 ? written : [...written, ...implicit];
}

export function allMembersOf(nominal: Nominal): Declaration[] {
  const written = [nominal, ...extensionsOf(nominal)].flatMap(declaredMembersOf);
  if (nominal.kind === 'protocol') return written;
  const derived = derivableNamesOf(nominal).flatMap((name) => derivedMembersNamed(nominal, name));
  return [...written, ...implicitInitializersOf(nominal), ...derived];
}

export function initializersOf(nominal: Nominal): Callable[] {
  return membersNamed(nominal, 'init').filter((member): member is Callable => member.kind === 'initializer');
}

/** The instance properties that take room, in order. A wrapped property is there as its wrapper. */
export function storedPropertiesOf(nominal: Nominal): Variable[] {
  return declaredMembersOf(nominal).flatMap((member) => {
    if (member.kind !== 'variable' || member.isStatic) return [];
    const kind = storageKindOf(member);
    return wrapperStorageOf(member) ?? (kind === 'computed' || kind === 'requirement' ? [] : member);
  });
}
