import { conformsTo } from '../conformance/conforms';
import { conformancesOf } from '../conformance/declared';
import { associatedTypesOf, requirementsOf } from '../conformance/protocols';
import { typeWitnessOf } from '../conformance/type-witnesses';
import { witnessOf } from '../conformance/witnesses';
import { environmentOf } from '../declarations/generics';
import { membersNamed } from '../declarations/member-table';
import { casesOf } from '../declarations/members';
import { hasInitialValue, signatureOf, typeOfVariable } from '../declarations/signatures';
import { codedPropertiesOf, keyOf, keysOf } from '../derive/codable';
import { rawTypeOf } from '../derive/raw-values';
import { comparedPropertiesOf, payloadTypesOf } from '../derive/recipe';
import { hasUnseenAttribute, isSeenWhole } from '../lookup/partial';
import type { Conformance, Declaration, Extension, Nominal, ValueDeclaration } from '../model/declarations';
import { attributeOf, fullNameOf, hasModifier, isValueDeclaration, locationOf } from '../model/inspect';
import type { Type } from '../model/types';
import { reportError, reportUnsupported } from '../findings';
import { describeType } from '../types/describe';
import { hasUnknown } from '../types/structure';
import { mayHaveUnseenMembers } from './unseen';

/** An incomplete bridge has a rule of its own. */
const BRIDGE_PROTOCOLS = ['ObjectiveCBridgeable', '_ObjectiveCBridgeable'];

interface Fault {
  readonly reason: string;
  readonly culprit?: Declaration;
  readonly isUncertain?: boolean;
}

/** Reports, once for each name in the inheritance clause, the first requirement that the type does not meet. */
export function checkConformances(context: Nominal | Extension, nominal: Nominal): void {
  if (nominal.kind === 'protocol') return;
  const faultySpans = new Set<number>();
  for (const conformance of conformancesOf(nominal)) {
    const { protocol, span } = conformance;
    const { isLibrary } = protocol.file.module;
    if (conformance.context !== context || faultySpans.has(span.start)) continue;
    if (isLibrary && BRIDGE_PROTOCOLS.includes(protocol.name)) continue;
    if (attributeOf(protocol, '_sealed') && !context.file.module.isLibrary) {
      reportUnsupported(context.file, span, `a conformance to '${protocol.name}' outside the standard library`);
      faultySpans.add(span.start);
      continue;
    }
    const fault = faultOf(conformance);
    if (!fault) continue;
    faultySpans.add(span.start);
    const message = `'${nominal.name}' does not conform to '${protocol.name}': ${fault.reason}`;
    reportError(context.file, span, 'missing-requirement', message, {
      notes: fault.culprit && [{ location: locationOf(fault.culprit), message: 'declared here' }],
      isUncertain: fault.isUncertain || !isSeenWhole(protocol) || mayHaveUnseenMembers(nominal),
    });
  }
}

function faultOf(conformance: Conformance): Fault | undefined {
  const { protocol, nominal } = conformance;
  for (const requirement of requirementsOf(protocol)) {
    if (hasModifier(requirement, 'optional')) continue;
    const witness = witnessOf(conformance, requirement)?.declaration;
    if (!witness || lacksBothForms(conformance, requirement)) return missing(requirement, nominal);
    if (mustBeRequired(witness, nominal))
      return { reason: `'${fullNameOf(witness)}' must be 'required'`, culprit: witness };
    const fault = witness.isImplicit && witness.parent.kind === 'extension' && faultOfDerivation(conformance);
    if (fault) return fault;
  }
  const unbound = associatedTypesOf(protocol).find((associated) => !typeWitnessOf(conformance, associated));
  return unbound && { reason: `nothing tells what its '${unbound.name}' is`, isUncertain: true };
}

/** An imported requirement with a completion handler has an `async` twin, and the default of each calls the other. */
function lacksBothForms(conformance: Conformance, requirement: ValueDeclaration): boolean {
  const forwards = (form: ValueDeclaration): boolean => {
    const witness = witnessOf(conformance, form)?.declaration;
    return witness !== undefined && attributeOf(witness, '_forwards') !== undefined;
  };
  const selectorOf = (form: ValueDeclaration): string | undefined => attributeOf(form, 'objc')?.argumentText;
  return (
    forwards(requirement) &&
    requirementsOf(conformance.protocol).every((form) => selectorOf(form) !== selectorOf(requirement) || forwards(form))
  );
}

/** A subclass conforms too, so it must have the initializer. */
function mustBeRequired(witness: ValueDeclaration, nominal: Nominal): boolean {
  const isWritten = witness.kind === 'initializer' && witness.parent === nominal && !witness.isImplicit;
  return isWritten && nominal.kind === 'class' && !hasModifier(nominal, 'final') && !hasModifier(witness, 'required');
}

function missing(requirement: ValueDeclaration, nominal: Nominal): Fault {
  const name = fullNameOf(requirement);
  const namesakes = membersNamed(nominal, requirement.name)
    .filter(isValueDeclaration)
    .filter((member) => fullNameOf(member) === name);
  return {
    reason: namesakes.length > 0 ? `its '${name}' does not match the requirement` : `it lacks '${name}'`,
    culprit: requirement.file.module.isLibrary ? undefined : requirement,
    isUncertain: [requirement, ...namesakes].some((each) => typesOf(each).some(hasUnknown)),
  };
}

function typesOf(declaration: ValueDeclaration): Type[] {
  if (declaration.kind === 'variable') return [typeOfVariable(declaration)];
  const { parameters, result } = signatureOf(declaration);
  return [...parameters.map(({ type }) => type), result];
}

function faultOfDerivation({ nominal, protocol, context }: Conformance): Fault | undefined {
  const isCoding = protocol.name === 'Encodable' || protocol.name === 'Decodable';
  if (rawTypeOf(nominal) || !(isCoding || ['Equatable', 'Hashable', 'Comparable'].includes(protocol.name)))
    return undefined;
  const properties = isCoding ? codedPropertiesOf(nominal) : comparedPropertiesOf(nominal);
  const parts = [
    ...properties.map((culprit) => ({ culprit, type: typeOfVariable(culprit) })),
    ...casesOf(nominal).flatMap((culprit) => payloadTypesOf(culprit).map((type) => ({ culprit, type }))),
  ];
  for (const { culprit, type } of parts) {
    if (hasUnseenAttribute(culprit) || conformsTo(type, protocol, environmentOf(context)) !== 'no') continue;
    return { reason: `'${culprit.name}' holds a '${describeType(type)}', which does not`, culprit };
  }
  return isCoding && nominal.kind !== 'enum' ? faultOfKeys(nominal, protocol.name === 'Decodable') : undefined;
}

function faultOfKeys(nominal: Nominal, isDecoded: boolean): Fault | undefined {
  const keys = keysOf(nominal);
  const properties = comparedPropertiesOf(nominal);
  const stray = keys.find((key) => !properties.some((property) => keyOf(property) === key));
  if (stray) return { reason: `the coding key '${stray}' matches no stored property` };
  const culprit = properties.find(
    (property) => isDecoded && !keys.includes(keyOf(property)) && !hasInitialValue(property),
  );
  return culprit && { reason: `'${keyOf(culprit)}' has neither a coding key nor an initial value`, culprit };
}
