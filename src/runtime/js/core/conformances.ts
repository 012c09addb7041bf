import { trap } from './errors';
import {
  superclassOf,
  type Declaration,
  type NominalType,
  type Protocol,
  type Type,
  type WitnessFactory,
} from './types';

/** Declares a conformance. Any module may, for any type, before its code starts to run. */
export function conform(target: Declaration | NominalType, protocol: Protocol, factory: WitnessFactory): void {
  ('declaration' in target ? target.declaration : target).conformances.set(protocol, factory);
}

const NO_REQUIREMENTS = {};

function findTable(type: Type, protocol: Protocol): object | undefined {
  // `any Error` is the one existential that conforms to its own protocol.
  if (type.kind === 'existential' && protocol.module === 'Swift' && protocol.name === 'Error') {
    return type.protocols.includes(protocol) ? NO_REQUIREMENTS : undefined;
  }
  for (let owner = type.kind === 'nominal' ? type : undefined; owner; owner = superclassOf(owner)) {
    const factory = owner.declaration.conformances.get(protocol);
    if (factory) return factory(type, ...owner.arguments);
  }
  return undefined;
}

export function conforms(type: Type, protocol: Protocol): boolean {
  if (type.tables[protocol.id] === undefined) type.tables[protocol.id] = findTable(type, protocol) ?? null;
  return type.tables[protocol.id] !== null;
}

/** The table through which `type` meets the requirements of `protocol`. */
export function witness<Table>(type: Type, protocol: Protocol<Table>): Table {
  if (!type.tables[protocol.id] && !conforms(type, protocol)) trap(`a type does not conform to '${protocol.name}'`);
  return type.tables[protocol.id] as Table;
}

/** A table holds an associated type as a function until its first use, because types refer to each other in circles. */
export function associatedType(type: Type, protocol: Protocol, name: string): Type {
  const table = witness(type, protocol) as Record<string, Type | (() => Type)>;
  const entry = table[name];
  return typeof entry === 'function' ? (table[name] = entry()) : entry;
}
