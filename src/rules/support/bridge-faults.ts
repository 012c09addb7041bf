import {
  extensionsOf,
  hasReferenceSemantics,
  hasSyntaxErrors,
  hasUnseenSupertype,
  mayHideMembers,
  type Module,
} from '../../checker';
import {
  bridgesOf,
  hasObjCAttribute,
  moduleOfBridge,
  objectiveCAncestryOf,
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
  if (targetClass ? !hasReferenceSemantics(targetClass) : target?.kind === 'tuple' || target?.kind === 'function')
    return 'valueTarget';
  if (bridge.dissenters.length > 0 || (bridge.missing.length > 0 && !mayHaveUnseenWitnesses(bridge)))
    return 'incomplete';
  if (!targetClass) return undefined;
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

export function bridgesWithFault(module: Module, fault: BridgeFault): Bridge[] {
  return bridgesOf(module).filter((bridge) => faultOf(bridge) === fault);
}

/** swiftc accepts some faults under its own spelling of the protocol, and there they only warn. */
export function severityUnder({ spelling }: Bridge): 'warning' | undefined {
  return spelling === '_ObjectiveCBridgeable' ? 'warning' : undefined;
}
