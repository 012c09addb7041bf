// We do not apply result builders. Code that one may transform is checked as if its result were unknown.

import type * as syntax from '../../syntax/tree';
import { conformancesInherited } from '../conformance/declared';
import { hasUnseenAttribute, roleOf } from '../lookup/partial';
import type { Callable, Context } from '../model/declarations';
import { ownerOf } from '../model/inspect';
import { declaredMembersByName } from './members';

export function mayNameBuilder(attributes: readonly syntax.Attribute[], context: Context): boolean {
  return attributes.some((attribute) => ['resultBuilder', 'unseen'].includes(roleOf(attribute, context)));
}

/** A member also takes the builder of the requirement that it meets. */
export function mayHaveBuilder(callable: Callable): boolean {
  if (callable.file.module.isLibrary || callable.isImplicit) return false;
  const member = callable.storage ?? callable;
  const owner = ownerOf(member);
  // A macro may add the conformance whose requirement has one.
  if (owner && member.name === 'body' && hasUnseenAttribute(owner)) return true;
  const protocols = owner ? [...conformancesInherited(owner).keys()].filter(({ file }) => !file.module.isLibrary) : [];
  const requirements = protocols.flatMap((protocol) => declaredMembersByName(protocol).get(member.name) ?? []);
  return [callable, member, ...requirements].some(({ attributes, parent }) => mayNameBuilder(attributes, parent));
}
