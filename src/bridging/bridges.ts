// The bridge table. A bridge's class is read from its witnesses, so that a faulty bridge still has an entry.

import {
  ancestryOf,
  bridgedClassOf,
  conformancesOf,
  fullNameOf,
  hasModifier,
  isNominal,
  isVoid,
  lookUpType,
  membersNamed,
  protocolsInheritedBy,
  query,
  sameType,
  selfTypeOf,
  signatureOf,
  wrappedTypeOf,
  type Callable,
  type Conformance,
  type Declaration,
  type Module,
  type Nominal,
  type Type,
} from '../checker';
import type { Location } from '../source/file';
import { compareLocations, containersOf, isImported, libraryConformanceOf, typesOf } from './declarations';
import { objectiveCNameOf } from './names';
import { sdkNameOf } from './sdk/types';

export type BridgeSpelling = 'ObjectiveCBridgeable' | '_ObjectiveCBridgeable';

/** A declaration that says which class the bridge leads to. */
export interface TargetClaim {
  readonly declaration: Declaration;
  readonly type: Type;
}

export interface BridgeRequirement {
  readonly baseName: string;
  readonly fullName: string;
  readonly isStatic: boolean;
  /** Where the class stands in the signature. */
  readonly position: 'result' | 'parameter' | 'optionalParameter';
  readonly hasDefault?: boolean;
  /** Its Swift declaration, with `$Class` and `$Self` to fill in. */
  readonly template: string;
}

export interface Bridge {
  readonly nominal: Nominal;
  readonly spelling: BridgeSpelling;
  readonly conformance: Conformance;
  readonly location: Location;
  /** The `ObjectiveCType`. Absent where nothing names it. */
  readonly target?: Type;
  /** The declaration that settles the target. */
  readonly claim?: TargetClaim;
  /** Witnesses that name another class than the target. */
  readonly dissenters: readonly TargetClaim[];
  readonly missing: readonly BridgeRequirement[];
  /** The type's own members that meet a requirement. */
  readonly witnesses: readonly Declaration[];
}

const REQUIREMENTS: Record<BridgeSpelling, readonly BridgeRequirement[]> = {
  ObjectiveCBridgeable: [
    {
      baseName: 'bridgeToObjectiveC',
      fullName: 'bridgeToObjectiveC()',
      isStatic: false,
      position: 'result',
      template: 'func bridgeToObjectiveC() -> $Class',
    },
    {
      baseName: 'init',
      fullName: 'init(bridgedFromObjectiveC:)',
      isStatic: false,
      position: 'parameter',
      template: 'init?(bridgedFromObjectiveC source: $Class)',
    },
    {
      baseName: 'init',
      fullName: 'init(unconditionallyBridgedFromObjectiveC:)',
      isStatic: false,
      position: 'optionalParameter',
      hasDefault: true,
      template: 'init(unconditionallyBridgedFromObjectiveC source: $Class?)',
    },
  ],
  _ObjectiveCBridgeable: [
    {
      baseName: '_bridgeToObjectiveC',
      fullName: '_bridgeToObjectiveC()',
      isStatic: false,
      position: 'result',
      template: 'func _bridgeToObjectiveC() -> $Class',
    },
    {
      baseName: '_forceBridgeFromObjectiveC',
      fullName: '_forceBridgeFromObjectiveC(_:result:)',
      isStatic: true,
      position: 'parameter',
      template: 'static func _forceBridgeFromObjectiveC(_ source: $Class, result: inout $Self?)',
    },
    {
      baseName: '_conditionallyBridgeFromObjectiveC',
      fullName: '_conditionallyBridgeFromObjectiveC(_:result:)',
      isStatic: true,
      position: 'parameter',
      template: 'static func _conditionallyBridgeFromObjectiveC(_ source: $Class, result: inout $Self?) -> Bool',
    },
    {
      baseName: '_unconditionallyBridgeFromObjectiveC',
      fullName: '_unconditionallyBridgeFromObjectiveC(_:)',
      isStatic: true,
      position: 'optionalParameter',
      template: 'static func _unconditionallyBridgeFromObjectiveC(_ source: $Class?) -> $Self',
    },
  ],
};

/** One of the two spellings, or a protocol that refines one. */
export function isBridgeProtocol(protocol: Nominal): boolean {
  return [protocol, ...protocolsInheritedBy(protocol)].some(
    ({ name, file }) => file.module.isLibrary && name in REQUIREMENTS,
  );
}

/** The bridge that a type declares, in whichever module. The built-in types have theirs too. */
export const bridgeOf = query((nominal: Nominal): Bridge | undefined => {
  if (nominal.kind === 'protocol') return undefined;
  // The proposal's protocol refines the underscored one, so it is asked first.
  for (const spelling of ['ObjectiveCBridgeable', '_ObjectiveCBridgeable'] as const) {
    const conformance = libraryConformanceOf(nominal, spelling);
    if (conformance) return readBridge(conformance, spelling);
  }
  return undefined;
});

/** The bridges that the module's Swift declares, in path order. */
export function bridgesOf(module: Module): Bridge[] {
  return typesOf(containersOf(module))
    .flatMap((nominal) => bridgeDeclaredIn(module, nominal) ?? [])
    .sort((first, second) => compareLocations(first.location, second.location));
}

export function bridgeDeclaredIn(module: Module, nominal: Nominal): Bridge | undefined {
  const bridge = bridgeOf(nominal);
  return bridge && moduleOfBridge(bridge) === module && !isImported(bridge.conformance.context) ? bridge : undefined;
}

export function moduleOfBridge(bridge: Bridge): Module {
  return bridge.conformance.context.file.module;
}

export function targetClassOf(bridge: Bridge): Nominal | undefined {
  return bridge.target?.kind === 'nominal' ? bridge.target.declaration : undefined;
}

/** What the header calls the bridge's class. */
export function bridgedClassNameOf({ target }: Bridge): string | undefined {
  if (target?.kind === 'nominal') return objectiveCNameOf(target.declaration);
  return target?.kind === 'unknown' && target.name ? sdkNameOf(target.name) : undefined;
}

function readBridge(conformance: Conformance, spelling: BridgeSpelling): Bridge {
  const { nominal } = conformance;
  const witnesses = REQUIREMENTS[spelling].map((requirement) => ({
    requirement,
    ...candidatesFor(nominal, requirement),
  }));
  const claims = witnesses.flatMap((witness) => witness.claims);
  const suitsAll = ({ type }: TargetClaim): boolean =>
    witnesses.every(({ claims }) => claims.length === 0 || claims.some((claim) => mayBeSame(claim.type, type)));
  const claim = aliasClaimOf(nominal, spelling) ?? claims.find(suitsAll) ?? claims[0];
  const required = witnesses.filter(({ requirement, isInherited }) => !requirement.hasDefault && !isInherited);
  return {
    nominal,
    spelling,
    conformance,
    location: conformance.context.file.source.locate(conformance.span),
    target: claim?.type ?? inferredTargetOf(conformance),
    claim,
    dissenters: required.flatMap(({ claims }) =>
      claims.some(({ type }) => mayBeSame(type, claim.type)) ? [] : claims.slice(0, 1),
    ),
    witnesses: claims.filter(({ type }) => mayBeSame(type, claim.type)).map(({ declaration }) => declaration),
    missing: required.filter(({ claims }) => claims.length === 0).map(({ requirement }) => requirement),
  };
}

/** Where every witness comes from a protocol extension, only the checker can tell. */
function inferredTargetOf({ nominal }: Conformance): Type | undefined {
  const target = bridgedClassOf(selfTypeOf(nominal), nominal.file.module.program);
  return target?.kind === 'nominal' ? target : undefined;
}

function aliasClaimOf(nominal: Nominal, spelling: BridgeSpelling): TargetClaim | undefined {
  const name = spelling === 'ObjectiveCBridgeable' ? 'ObjectiveCType' : '_ObjectiveCType';
  const declaration = membersNamed(nominal, name).find(
    (member) => !member.isImplicit && (member.kind === 'typealias' || isNominal(member)),
  );
  const type = declaration && lookUpType(name, declaration.parent);
  return type && { declaration, type };
}

/** `isInherited`: a superclass or a protocol extension supplies a witness, whose types we do not judge. */
function candidatesFor(
  nominal: Nominal,
  requirement: BridgeRequirement,
): { claims: TargetClaim[]; isInherited: boolean } {
  const candidatesIn = (owner: Nominal): Callable[] =>
    membersNamed(owner, requirement.baseName).filter(
      (member): member is Callable =>
        (member.kind === 'initializer' || (member.kind === 'function' && member.isStatic === requirement.isStatic)) &&
        fullNameOf(member) === requirement.fullName &&
        member.parent.kind !== 'protocol' &&
        !hasEffects(member) &&
        hasOutputsOf(requirement, member),
    );
  const claims = candidatesIn(nominal).map((declaration) => {
    const { parameters, result } = signatureOf(declaration);
    const type = requirement.position === 'result' ? result : parameters[0].type;
    return { declaration, type: (requirement.position === 'optionalParameter' && wrappedTypeOf(type)) || type };
  });
  const suppliers = [...ancestryOf(nominal).slice(1), ...conformancesOf(nominal).map(({ protocol }) => protocol)];
  const isInherited = claims.length === 0 && suppliers.some((supplier) => candidatesIn(supplier).length > 0);
  return { claims, isInherited };
}

/** No requirement of a bridge has any, so a member that does is no witness. */
function hasEffects(member: Callable): boolean {
  const { thrown, isAsync } = signatureOf(member);
  return thrown !== undefined || isAsync || hasModifier(member, 'mutating');
}

function hasOutputsOf({ template }: BridgeRequirement, member: Callable): boolean {
  if (!template.includes('inout')) return true;
  const { parameters, result } = signatureOf(member);
  const { isInout, type } = parameters[1];
  return !!isInout && (type.kind === 'unknown' || !!wrappedTypeOf(type)) && isVoid(result) !== template.includes('->');
}

function mayBeSame(first: Type, second: Type): boolean {
  return first.kind === 'unknown' || second.kind === 'unknown' || sameType(first, second);
}
