// Where our view of a declaration is partial, so that a verdict on it would be a guess.

import { extensionsOf } from '../declarations/extensions';
import { ancestryOf, inheritedEntriesOf, protocolsInheritedBy } from '../declarations/inheritance';
import { nominalsNamedBy } from '../lookup/nominal-names';
import type * as syntax from '../../syntax/tree';
import type { Context, Declaration, Extension, Nominal } from '../model/declarations';
import { attributeOf } from '../model/inspect';
import type { Environment } from '../model/types';
import { hasSyntaxErrors } from '../modules';
import type { Expression } from '../typed';
import { boundsOf } from '../types/reduce';
import { isAbstract } from '../types/structure';

export type AttributeRole = 'builtIn' | 'propertyWrapper' | 'resultBuilder' | 'globalActor' | 'unseen';

export function roleOf({ type, name }: syntax.Attribute, context: Context): AttributeRole {
  if (!type || name === 'MainActor') return 'builtIn';
  const [nominal] = nominalsNamedBy(type, context).nominals;
  const roles = ['propertyWrapper', 'resultBuilder', 'globalActor'] as const;
  return (nominal && roles.find((role) => attributeOf(nominal, role))) ?? 'unseen';
}

/** A macro, or a wrapper or result builder from a module that we cannot see. */
export function hasUnseenAttribute({ attributes, parent }: Declaration | Extension): boolean {
  return attributes.some((attribute) => roleOf(attribute, parent) === 'unseen');
}

/** It may have members, or inherit some, that its source does not show. */
export function mayHaveUnseenMembers(nominal: Nominal): boolean {
  const pending = new Set([...ancestryOf(nominal)]);
  for (const current of pending) {
    const { file } = current;
    if (file.module.isLibrary || file.isGenerated) {
      if (current === nominal || current.kind === 'class') return true;
      continue;
    }
    if (hasSyntaxErrors(file.module)) return true;
    for (const context of [current, ...extensionsOf(current)]) {
      if (hasUnseenAttribute(context)) return true;
      if (context.syntax.members.some(({ kind }) => kind === 'macroExpansionDeclaration')) return true;
      for (const entry of inheritedEntriesOf(context)) {
        if (entry.isUnknown) return true;
        for (const inherited of entry.nominals) if (inherited.kind === 'protocol') pending.add(inherited);
      }
    }
  }
  return false;
}

export function refinesUnseenProtocol(protocol: Nominal): boolean {
  return [protocol, ...protocolsInheritedBy(protocol)].some((each) =>
    inheritedEntriesOf(each).some(({ isUnknown }) => isUnknown),
  );
}

/** The value's type has a bound that we cannot see, which may confine it to classes. */
export function mayHaveUnseenBound({ type }: Expression, environment: Environment): boolean {
  if (!isAbstract(type)) return type.kind === 'unknown';
  const hasUnknownBound = environment.requirements.some(({ kind }) => kind === 'unknown');
  return hasUnknownBound || boundsOf(type, environment).protocols.some(refinesUnseenProtocol);
}
