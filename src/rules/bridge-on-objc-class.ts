import type { Module, Nominal } from '../checker';
import type { Rule } from './rule';
import { bridgesWithFault } from './support/bridge-faults';
import { MONEY_BRIDGE } from './support/examples';
import { quoted } from './support/wording';

export const bridgeOnObjCClass: Rule = {
  code: 'bridge-on-objc-class',
  level: 'error',
  summary: 'An `@objc` class declares a bridge.',
  explanation: `A descendant of \`NSObject\` crosses as itself, so its bridge would never be used (SE-0058). Remove the conformance,
or make the type a struct or a class without an Objective-C ancestor.`,
  wrong: {
    swift: `class MoneyBox: NSObject {}

final class Money: NSObject, ObjectiveCBridgeable {
    func bridgeToObjectiveC() -> MoneyBox { MoneyBox() }
    init?(bridgedFromObjectiveC source: MoneyBox) { super.init() }
}`,
  },
  right: { swift: MONEY_BRIDGE },

  checkType: (nominal: Nominal, module: Module) =>
    bridgesWithFault(nominal, module, 'objcClass').map(({ location, spelling }) => ({
      location,
      message: `${quoted(nominal)} is an Objective-C class and crosses as itself, so it cannot conform to '${spelling}'; remove the conformance, or make it a struct`,
    })),
};
