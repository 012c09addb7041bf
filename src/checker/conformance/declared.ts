import { extensionsOf } from '../declarations/extensions';
import { ancestryOf, hasUnseenAncestor, inheritedEntriesOf, protocolsInheritedBy } from '../declarations/inheritance';
import { casesOf } from '../declarations/members';
import { ownRequirementsOf } from '../declarations/requirements';
import type { Conformance, Extension, Nominal } from '../model/declarations';
import { programOf } from '../model/inspect';
import { cached, query } from '../model/query';
import type { Requirement } from '../model/types';
import { findLibraryType, revisable } from '../modules';
import type { Span } from '../../source/file';

/** Conformances keep their identity when a later file makes the table be built again. */
const conformancesDeclaredIn = query<Nominal | Extension, Map<Nominal, Conformance>>(() => new Map());

/** The library protocols that a type adopts without saying so. */
function implicitProtocolNames(nominal: Nominal): string[] {
  if (nominal.kind === 'actor') return ['Actor'];
  if (nominal.kind !== 'enum') return [];
  const cases = casesOf(nominal);
  const isSimple = cases.length > 0 && cases.every((element) => !element.syntax.payload);
  const [first] = inheritedEntriesOf(nominal);
  const hasRawType = first?.nominals.some(({ kind }) => kind !== 'protocol');
  return [...(hasRawType ? ['RawRepresentable'] : []), ...(isSimple ? ['Hashable', 'Equatable'] : [])];
}

/** A conformance that is written out wins over one that another implies, and an unconditional one over the rest. */
const ownConformances = revisable(programOf, (nominal: Nominal): ReadonlyMap<Nominal, Conformance> => {
  const table = new Map<Nominal, Conformance>();
  if (nominal.kind === 'protocol') return table;
  const add = (protocol: Nominal, context: Nominal | Extension, span: Span): void => {
    if (table.has(protocol)) return;
    table.set(
      protocol,
      cached(conformancesDeclaredIn(context), protocol, () => ({ nominal, protocol, context, span })),
    );
  };
  for (const context of [nominal, ...extensionsOf(nominal)]) {
    for (const { nominals, node } of inheritedEntriesOf(context)) {
      for (const protocol of nominals) if (protocol.kind === 'protocol') add(protocol, context, node);
    }
  }
  for (const name of implicitProtocolNames(nominal)) {
    const protocol = findLibraryType(programOf(nominal), name);
    if (protocol) add(protocol, nominal, nominal.nameSpan);
  }
  const clauses = ({ context }: Conformance): number => (context === nominal ? 0 : context.syntax.requirements.length);
  for (const { protocol, context, span } of [...table.values()].sort((left, right) => clauses(left) - clauses(right))) {
    for (const inherited of protocolsInheritedBy(protocol)) add(inherited, context, span);
  }
  return table;
});

/** By protocol, with those of its ancestors. A subclass cannot conform anew to what its superclass conforms to. */
export const conformancesInherited = revisable(programOf, (nominal: Nominal): ReadonlyMap<Nominal, Conformance> => {
  const ancestry = ancestryOf(nominal);
  if (ancestry.length === 1) return ownConformances(nominal);
  return new Map(ancestry.flatMap((ancestor) => [...ownConformances(ancestor)]));
});

export function conformanceOf(nominal: Nominal, protocol: Nominal): Conformance | undefined {
  return conformancesInherited(nominal).get(protocol);
}

/** Those that the type declares itself, and does not have from a superclass. */
export function conformancesOf(nominal: Nominal): Conformance[] {
  return [...conformancesInherited(nominal).values()].filter((conformance) => conformance.nominal === nominal);
}

export function conditionsOf({ context }: Conformance): readonly Requirement[] {
  return context.kind === 'extension' ? ownRequirementsOf(context) : [];
}

/** It inherits from, or conforms to, a name that we cannot see. */
export const hasUnseenSupertype = revisable(programOf, (nominal: Nominal): boolean => {
  const contexts = [
    ...ancestryOf(nominal).flatMap((ancestor) => [ancestor, ...extensionsOf(ancestor)]),
    ...conformancesInherited(nominal).keys(),
  ];
  return (
    hasUnseenAncestor(nominal) ||
    contexts.some((context) => inheritedEntriesOf(context).some(({ isUnknown }) => isUnknown))
  );
});
