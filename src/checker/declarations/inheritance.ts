import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { nominalsNamedBy, type NamedNominals } from '../lookup/nominal-names';
import { resolveType } from '../lookup/resolve-type';
import type { Extension, Nominal } from '../model/declarations';
import { query } from '../model/query';
import type { NominalType, Type, UnknownType } from '../model/types';
import { nominalType, substitutionOf } from '../types/build';
import { substitute } from '../types/substitute';
import { writtenName } from './declare';
import { extendedNominalOf } from './extensions';

export interface InheritedEntry extends NamedNominals {
  readonly node: syntax.TypeNode;
}

/** A protocol's `where Self: P` says the same as `: P`. */
export const inheritedEntriesOf = query(
  (context: Nominal | Extension): readonly InheritedEntry[] => {
    const nodes = [...context.syntax.inherited];
    if (context.kind === 'protocol') {
      for (const { kind, left, right } of context.syntax.requirements) {
        if (kind === 'conformanceRequirement' && writtenName(left) === 'Self') nodes.push(right);
      }
    }
    const outside = (context.kind === 'extension' ? extendedNominalOf(context)?.parent : undefined) ?? context.parent;
    return nodes.map((node) => {
      const named = nominalsNamedBy(node, context.parent);
      const nearby = named.isUnknown && outside.kind !== 'file' ? nominalsNamedBy(node, outside) : named;
      // `extension Money.FormatStyle: FormatStyle` does not mean itself.
      const isItself =
        context.kind === 'extension' && nearby.nominals.some((one) => one === extendedNominalOf(context));
      return { node, ...(isItself ? named : nearby) };
    });
  },
  () => [],
);

export const inheritedTypesOf = query(
  (context: Nominal | Extension): readonly { readonly type: Type; readonly span: Span }[] =>
    context.syntax.inherited.map((node) => ({ type: resolveType(node, context, { isHeader: true }), span: node })),
  () => [],
);

/** Every protocol that `protocol` refines, at any distance, the nearest first. */
export const protocolsInheritedBy = query((protocol: Nominal): readonly Nominal[] => {
  const found = new Set([protocol]);
  for (const current of found) {
    for (const entry of inheritedEntriesOf(current)) {
      for (const nominal of entry.nominals) if (nominal.kind === 'protocol') found.add(nominal);
    }
  }
  return [...found].slice(1);
});

export function refines(protocol: Nominal, other: Nominal): boolean {
  return protocol === other || protocolsInheritedBy(protocol).includes(other);
}

export function directSuperclassOf(nominal: Nominal): Nominal | undefined {
  if (nominal.kind !== 'class' && nominal.kind !== 'protocol' && nominal.kind !== 'actor') return undefined;
  for (const entry of inheritedEntriesOf(nominal)) {
    const superclass = entry.nominals.find(({ kind }) => kind === 'class');
    if (superclass) return superclass;
  }
  return undefined;
}

/** It would be its own ancestor. */
export function inheritsFromItself(nominal: Nominal): boolean {
  const ancestors = new Set<Nominal>();
  for (let next = directSuperclassOf(nominal); next && !ancestors.has(next); next = directSuperclassOf(next)) {
    ancestors.add(next);
  }
  return ancestors.has(nominal);
}

/** Unknown where a class's first inherited name is one that we cannot see: that may be a protocol as well. */
export const superclassOf = query(
  (nominal: Nominal): NominalType | UnknownType | undefined => {
    const superclass = directSuperclassOf(nominal);
    const entries = inheritedEntriesOf(nominal);
    if (!superclass) {
      const mayHaveOne = nominal.kind === 'class' && entries[0]?.isUnknown;
      return mayHaveOne ? { kind: 'unknown', name: writtenName(entries[0].node) } : undefined;
    }
    if (inheritsFromItself(nominal)) return { kind: 'unknown' };
    const entry = entries.find(({ nominals }) => nominals.includes(superclass))!;
    const type = resolveType(entry.node, nominal, { isHeader: true });
    if (type.kind === 'existential') return type.superclass;
    return type.kind === 'nominal' ? type : { kind: 'unknown', name: superclass.name };
  },
  (nominal) => {
    const superclass = directSuperclassOf(nominal);
    return superclass && !inheritsFromItself(nominal) ? nominalType(superclass) : undefined;
  },
);

/** The class and its ancestors, as far as we can see them. */
export const ancestryOf = query((nominal: Nominal): readonly Nominal[] => {
  const superclass = inheritsFromItself(nominal) ? undefined : directSuperclassOf(nominal);
  return superclass ? [nominal, ...ancestryOf(superclass)] : [nominal];
});

export function isSubclass(nominal: Nominal, ancestor: Nominal): boolean {
  return nominal === ancestor || (ancestor.kind === 'class' && ancestryOf(nominal).includes(ancestor));
}

export function hasUnseenAncestor(nominal: Nominal): boolean {
  const root = ancestryOf(nominal).at(-1)!;
  return root.kind === 'class' && superclassOf(root)?.kind === 'unknown';
}

/** `type` seen as its ancestor, with that one's generic arguments. */
export function asAncestor(type: NominalType, ancestor: Nominal): NominalType | undefined {
  if (type.declaration === ancestor) return type;
  if (!isSubclass(type.declaration, ancestor)) return undefined;
  const superclass = superclassOf(type.declaration);
  if (superclass?.kind !== 'nominal') return undefined;
  return asAncestor(substitute(superclass, substitutionOf(type)) as NominalType, ancestor);
}
