import {
  accessLevelOf,
  extensionsOf,
  hasModifier,
  hasReferenceSemantics,
  hasSyntaxErrors,
  hasUnseenSupertype,
  mayHideMembers,
  type Declaration,
  type Module,
  type Nominal,
  type Type,
} from '../../checker';
import {
  bridgeDeclaredIn,
  hasObjCAttribute,
  isObjCProtocol,
  isPrivate,
  isPublic,
  isPublicLevel,
  isSdkName,
  moduleOfBridge,
  objectiveCAncestryOf,
  sdkTypeNamed,
  targetClassOf,
  type Bridge,
} from '../../bridging';

export type BridgeFault =
  'objcClass' | 'foreignType' | 'valueTarget' | 'incomplete' | 'swiftClassTarget' | 'foreignTarget';

/** One fault gives one diagnostic, so a bridge has only its first: the later ones often follow from it. */
export function faultOf(bridge: Bridge): BridgeFault | undefined {
  const { nominal, target } = bridge;
  const module = moduleOfBridge(bridge);
  const targetClass = targetClassOf(bridge);
  if (objectiveCAncestryOf(nominal) === 'yes' || (nominal.kind === 'class' && hasObjCAttribute(nominal)))
    return 'objcClass';
  if (nominal.file.module !== module) return 'foreignType';
  if (target && cannotBeAnObject(target)) return 'valueTarget';
  if (bridge.dissenters.length > 0 || (bridge.missing.length > 0 && !mayHaveUnseenWitnesses(bridge)))
    return 'incomplete';
  if (weakWitnessesOf(bridge).length > 0) return 'incomplete';
  if (!targetClass) return target?.kind === 'unknown' && isSdkName(target.name ?? '') ? 'foreignTarget' : undefined;
  if (objectiveCAncestryOf(targetClass) === 'no' && !hasObjCAttribute(targetClass)) return 'swiftClassTarget';
  return targetClass.file.module === module ? undefined : 'foreignTarget';
}

function mayHaveUnseenWitnesses(bridge: Bridge): boolean {
  const { nominal } = bridge;
  return (
    [nominal, ...extensionsOf(nominal)].some(mayHideMembers) ||
    hasUnseenSupertype(nominal) ||
    hasSyntaxErrors(moduleOfBridge(bridge))
  );
}

/** The type's bridge, if the module declares it and it has that fault. */
export function bridgesWithFault(nominal: Nominal, module: Module, fault: BridgeFault): Bridge[] {
  const bridge = bridgeDeclaredIn(module, nominal);
  return bridge && faultOf(bridge) === fault ? [bridge] : [];
}

function cannotBeAnObject(target: Type): boolean {
  if (target.kind === 'nominal') return !hasReferenceSemantics(target.declaration);
  if (target.kind === 'unknown')
    return ['scalar', 'struct', 'bridged'].includes(sdkTypeNamed(target.name ?? '')?.kind ?? '');
  if (target.kind !== 'existential') return target.kind === 'tuple' || target.kind === 'function';
  const isObject = target.isAnyObject || target.superclass !== undefined || target.protocols.length > 0;
  return !isObject || !target.protocols.every(isObjCProtocol);
}

/** The witnesses that lack a modifier, each with the one that it needs. */
export function weakWitnessesOf({ nominal, witnesses }: Bridge): { witness: Declaration; modifier: string }[] {
  const isSubclassable = nominal.kind === 'class' && !hasModifier(nominal, 'final');
  return witnesses.flatMap((witness) => {
    const level = accessLevelOf(witness);
    if (isPublic(nominal) && !isPublicLevel(level)) return { witness, modifier: 'public' };
    if (level === 'private') return { witness, modifier: isPrivate(nominal) ? 'fileprivate' : 'internal' };
    if (level === 'fileprivate' && !isPrivate(nominal)) return { witness, modifier: 'internal' };
    const mustBeRequired = isSubclassable && witness.kind === 'initializer' && !hasModifier(witness, 'required');
    return mustBeRequired ? { witness, modifier: 'required' } : [];
  });
}

/** swiftc accepts some faults under its own spelling of the protocol, and there they only warn. */
export function severityUnder({ spelling }: Bridge): 'warning' | undefined {
  return spelling === '_ObjectiveCBridgeable' ? 'warning' : undefined;
}
