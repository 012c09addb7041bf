import { ambiguousBridge } from './ambiguous-bridge';
import { bridgeMayFail } from './bridge-may-fail';
import { bridgeOnObjCClass } from './bridge-on-objc-class';
import { bridgeTargetNotObjC } from './bridge-target-not-objc';
import { bridgedNameMismatch } from './bridged-name-mismatch';
import { bridgingCast } from './bridging-cast';
import { castAlwaysFails } from './cast-always-fails';
import { foreignBridge } from './foreign-bridge';
import { hiddenFromObjC } from './hidden-from-objc';
import { implicitBridge } from './implicit-bridge';
import { incompleteBridge } from './incomplete-bridge';
import { lossyNumber } from './lossy-number';
import { mutableBridgeTarget } from './mutable-bridge-target';
import { noObjCInitializer } from './no-objc-initializer';
import { notRepresentable } from './not-representable';
import { objcNameConflict } from './objc-name-conflict';
import { opaqueBox } from './opaque-box';
import { selectorConflict } from './selector-conflict';
import { unreachableCastCase } from './unreachable-cast-case';
import type { Rule } from './rule';

/** In the order of the manual. */
export const RULES: readonly Rule[] = [
  ambiguousBridge,
  foreignBridge,
  bridgeTargetNotObjC,
  bridgeOnObjCClass,
  incompleteBridge,
  bridgedNameMismatch,
  implicitBridge,
  bridgeMayFail,
  notRepresentable,
  selectorConflict,
  objcNameConflict,
  hiddenFromObjC,
  noObjCInitializer,
  opaqueBox,
  lossyNumber,
  castAlwaysFails,
  unreachableCastCase,
  mutableBridgeTarget,
  bridgingCast,
];

const BY_CODE = new Map(RULES.map((rule) => [rule.code, rule]));

export function ruleNamed(code: string): Rule | undefined {
  return BY_CODE.get(code);
}
