import { compareText } from '../../source/text';
import type { ApiSymbol, Entry, Exposed, Snapshot } from './snapshot';

export interface Change {
  readonly kind: 'removed' | 'renamed' | 'changed' | 'required' | 'bridge' | 'added';
  /** Code that compiled against the earlier header may not compile, link or behave against this one. */
  readonly isBreaking: boolean;
  /** The Swift name. */
  readonly declaration: string;
  readonly message: string;
}

interface Placed extends ApiSymbol {
  readonly entry: Entry;
  readonly container: string;
}

/** A snapshot by its Objective-C names, which are what callers depend on. */
class Surface {
  readonly types = new Map<string, Entry & { exposed: Exposed }>();
  readonly symbols = new Map<string, Placed>();
  readonly entriesNamed = new Map<string, Entry[]>();

  constructor({ declarations }: Snapshot) {
    for (const entry of declarations) {
      this.entriesNamed.set(entry.name, [...(this.entriesNamed.get(entry.name) ?? []), entry]);
      const { exposed } = entry;
      if (!exposed) continue;
      const { container } = exposed;
      if (entry.kind === 'type') this.types.set(container, { ...entry, exposed });
      for (const symbol of exposed.symbols)
        this.symbols.set(`${container} ${symbol.name}`, { ...symbol, entry, container });
    }
  }

  /** The container, then all that it inherits or adopts. */
  supertypesOf(container: string): string[] {
    const found = new Set([container]);
    for (const key of found) {
      const { superclass, protocols = [] } = this.types.get(key)?.exposed ?? {};
      if (superclass) found.add(`class ${superclass}`);
      for (const name of protocols) found.add(`protocol ${name}`);
    }
    return [...found];
  }

  /** What a message to `container` reaches. `unavailable` where a class on the way takes it away. */
  resolve({ container, name }: Placed): Placed | 'unavailable' | undefined {
    for (const key of this.supertypesOf(container)) {
      if (this.types.get(key)?.exposed.unavailable?.includes(name)) return 'unavailable';
      const symbol = this.symbols.get(`${key} ${name}`);
      if (symbol) return symbol;
    }
    return undefined;
  }
}

/** What an Objective-C caller would notice between two snapshots: the breaking changes first. */
export function compareSnapshots(earlier: Snapshot, later: Snapshot): Change[] {
  const [before, after] = [new Surface(earlier), new Surface(later)];
  const changes = [...typeChanges(before, after), ...symbolChanges(before, after), ...bridgeChanges(earlier, after)];
  const rank = ({ isBreaking, declaration }: Change): string => `${isBreaking ? 0 : 1}${declaration}`;
  return changes.sort((first, second) => compareText(rank(first), rank(second)));
}

function change(kind: Change['kind'], { name }: Entry, message: string): Change {
  return { kind, isBreaking: kind !== 'added', declaration: name, message };
}

/** Where Swift still has the declaration, why Objective-C no longer does. */
function causeOfRemoval({ name }: Entry, after: Surface): string {
  const hidden = after.entriesNamed.get(name)?.find((entry) => entry.hidden)?.hidden;
  return hidden ? `: ${hidden.reason}` : '';
}

function* typeChanges(before: Surface, after: Surface): Iterable<Change> {
  const renamedTo = new Set<string>();
  for (const [key, type] of before.types) {
    if (!after.types.has(key)) {
      const successor = after.entriesNamed
        .get(type.name)
        ?.find(({ exposed }) => exposed && !before.types.has(exposed.container))?.exposed;
      if (successor) renamedTo.add(successor.container);
      yield successor
        ? change('renamed', type, `${key} is now ${successor.container}`)
        : change('removed', type, `${key} is gone${causeOfRemoval(type, after)}`);
      continue;
    }
    const [old, current] = [before.supertypesOf(key), after.supertypesOf(key)];
    const { superclass, protocols = [] } = type.exposed;
    // Every class is an NSObject, whether or not we see the way there.
    const direct = [
      ...(superclass && superclass !== 'NSObject' ? [`class ${superclass}`] : []),
      ...protocols.map((name) => `protocol ${name}`),
    ];
    for (const lost of direct.filter((name) => !current.includes(name))) {
      yield change(
        'changed',
        type,
        `${key} no longer ${lost.startsWith('class') ? 'inherits from' : 'adopts'} ${lost}`,
      );
    }
    for (const gained of current.filter((name) => name.startsWith('protocol') && !old.includes(name))) {
      yield change(key.startsWith('protocol') ? 'required' : 'added', type, `${key} now adopts ${gained}`);
    }
  }
  for (const [key, type] of after.types) {
    if (!before.types.has(key) && !renamedTo.has(key)) yield change('added', type, key);
  }
}

function spell({ container, name }: Placed): string {
  return /^[-+]/.test(name) ? `${name[0]}[${container.replace(/^\w+ /, '')} ${name.slice(1)}]` : name;
}

function* symbolChanges(before: Surface, after: Surface): Iterable<Change> {
  // The members of a type that came or went are not listed one by one. A category's class is in neither snapshot.
  const isInBoth = ({ container }: Placed): boolean => before.types.has(container) === after.types.has(container);
  const added = new Set(
    [...after.symbols.values()].filter((symbol) => isInBoth(symbol) && typeof before.resolve(symbol) !== 'object'),
  );
  for (const old of [...before.symbols.values()].filter(isInBoth)) {
    const current = after.resolve(old);
    if (typeof current === 'object') {
      if (current.signature !== old.signature)
        yield change('changed', old.entry, `${spell(old)} was ${old.signature} and is now ${current.signature}`);
      if (current.isRequired && !old.isRequired && old.container.startsWith('protocol'))
        yield change('required', old.entry, `${spell(old)} was optional and is now required`);
    } else if (current === 'unavailable' || !old.isOverride) {
      const successor = [...added].find((symbol) => isRenaming(old, symbol));
      if (successor) added.delete(successor);
      yield successor
        ? change('renamed', old.entry, `${spell(old)} is now ${spell(successor)}`)
        : change('removed', old.entry, `${spell(old)} is ${current ?? 'gone'}${causeOfRemoval(old.entry, after)}`);
    }
  }
  for (const symbol of added) {
    yield symbol.isRequired
      ? change('required', symbol.entry, `${spell(symbol)} is new, and every adopter must implement it`)
      : change('added', symbol.entry, spell(symbol));
  }
}

function isRenaming(old: Placed, current: Placed): boolean {
  return (
    old.entry.name === current.entry.name && old.container === current.container && old.signature === current.signature
  );
}

/** A bridge decides which object a value becomes in `id` and in collections, so even a new one changes behaviour. */
function* bridgeChanges(earlier: Snapshot, after: Surface): Iterable<Change> {
  for (const old of earlier.declarations.filter(({ kind }) => kind === 'type')) {
    const current = after.entriesNamed.get(old.name)?.find(({ kind }) => kind === 'type');
    if (old.bridge === current?.bridge) continue;
    const was = old.bridge ? `bridged to ${old.bridge}` : 'had no bridge';
    const now = !current ? 'is gone' : current.bridge ? `now bridges to ${current.bridge}` : 'now has no bridge';
    yield change('bridge', old, `${old.name} ${was}, and ${now}`);
  }
}
