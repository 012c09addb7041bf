// Objective-C calls a requirement by its selector, so the member that meets it must have one.

import {
  ancestryOf,
  conformancesOf,
  hasModifier,
  hasReferenceSemantics,
  hasUnseenSupertype,
  ownerOf,
  requirementsOf,
  witnessOf,
  type Conformance,
  type Nominal,
} from '../../checker';
import { exposureOf, isDeclaredInObjectiveC, isMember, isObjCProtocol, methodsOf, type Member } from '../../bridging';
import type { Finding } from '../rule';
import { noteAt, quoted } from './wording';

export function hiddenWitnessesOf(nominal: Nominal): Finding[] {
  // An ancestor that we see in part may have the real witness.
  const isPartlySeen = (ancestor: Nominal): boolean => isDeclaredInObjectiveC(ancestor) && ancestor.name !== 'NSObject';
  if (!hasReferenceSemantics(nominal) || hasUnseenSupertype(nominal) || ancestryOf(nominal).some(isPartlySeen))
    return [];
  return conformancesOf(nominal)
    .filter(({ protocol }) => isObjCProtocol(protocol))
    .flatMap((conformance) => firstHiddenWitnessOf(conformance) ?? []);
}

function firstHiddenWitnessOf(conformance: Conformance): Finding | undefined {
  const { nominal, protocol, context, span } = conformance;
  for (const requirement of requirementsOf(protocol)) {
    if (hasModifier(requirement, 'optional') || methodsOf(requirement).length === 0) continue;
    const witness = witnessOf(conformance, requirement)?.declaration;
    if (!witness || !isMember(witness) || witness.isImplicit || isDeclaredInObjectiveC(witness)) continue;
    const advice = adviceFor(witness, nominal);
    if (!advice) continue;
    return {
      location: context.file.source.locate(span),
      message: `${quoted(nominal)} meets ${quoted(requirement)} with a member that Objective-C cannot call; ${advice}`,
      notes: noteAt(witness, 'this is not @objc'),
    };
  }
  return undefined;
}

function adviceFor(witness: Member, nominal: Nominal): string | undefined {
  const owner = ownerOf(witness);
  if (owner?.kind === 'protocol') return `a protocol extension has no selectors, so implement it in ${quoted(nominal)}`;
  const { kind } = exposureOf(witness).intent;
  if (kind === 'refused') return "remove its '@nonobjc'";
  return kind === 'none' && owner !== nominal ? `mark ${quoted(witness)} '@objc'` : undefined;
}
