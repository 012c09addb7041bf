// Where our view of a declaration is partial, so that a verdict on it would be a guess.

import { hasUnseenSupertype } from '../conformance/declared';
import { extensionsOf } from '../declarations/extensions';
import { ancestryOf } from '../declarations/inheritance';
import { mayHideMembers } from '../lookup/partial';
import type { Nominal } from '../model/declarations';
import type { Environment, Type } from '../model/types';
import { hasSyntaxErrors } from '../modules';
import { boundsOf } from '../types/reduce';
import { isAbstract } from '../types/structure';

/** It may have members, or inherit some, that its source does not show. */
export function mayHaveUnseenMembers(nominal: Nominal): boolean {
  return (
    hasSyntaxErrors(nominal.file.module) ||
    hasUnseenSupertype(nominal) ||
    ancestryOf(nominal).some(
      (each) =>
        each.file.module.isLibrary || each.file.isGenerated || [each, ...extensionsOf(each)].some(mayHideMembers),
    )
  );
}

/** The type has a bound that we cannot see, which may confine it to classes. */
export function mayHaveUnseenBound(type: Type, environment: Environment): boolean {
  return isAbstract(type) ? boundsOf(type, environment).isPartial : type.kind === 'unknown';
}
