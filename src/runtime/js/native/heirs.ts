// A native object ends after the collector has freed its script half, and an Objective-C `dealloc` may then still send
// it messages that Swift answers. So such a half keeps its fields apart, and leaves them to an heir.

import type { Handle, Instance } from './handles';

type Fields = Record<string, unknown>;

/** These belong to the one object, and would keep it alive. */
const OWN_KEYS = ['$handle', '$weak'];

function forward(object: Instance, key: string, fields: Fields): void {
  Object.defineProperty(object, key, { get: () => fields[key], set: (value) => (fields[key] = value) });
}

/** Nothing in reach of the result may refer to the object or its handle. */
function heirFrom(prototype: object, fields: Fields, handle: Omit<Handle, 'object'>): () => Handle {
  return () => {
    const object: Instance = Object.assign(Object.create(prototype), fields);
    return (object.$handle = { ...handle, object });
  };
}

/** Gives the function that makes the heir: a peer with the fields as they were last, which only Objective-C holds. */
export function appointHeir({ object, ...handle }: Handle): () => Handle {
  const fields: Fields = Object.fromEntries(Object.entries(object).filter(([key]) => !OWN_KEYS.includes(key)));
  for (const key of Object.keys(fields)) forward(object, key, fields);
  return heirFrom(Object.getPrototypeOf(object), fields, { ...handle, isKept: false, isSettling: false, borrowers: 0 });
}
