import type { Module, Nominal } from '../checker';
import { targetClassOf } from '../bridging';
import type { Rule } from './rule';
import { bridgesWithFault, severityUnder } from './support/bridge-faults';
import { MONEY_BRIDGE, bridgedStruct } from './support/examples';
import { noteAt, noteAtTargetClaim, quoted, quotedType } from './support/wording';

export const bridgeTargetNotObjC: Rule = {
  code: 'bridge-target-not-objc',
  level: 'error',
  summary: '`ObjectiveCType` is not a class that Objective-C can see.',
  explanation: `A bridge hands Objective-C an instance of \`ObjectiveCType\`, so that must be a class with \`NSObject\` among its
ancestors.

Under the \`_ObjectiveCBridgeable\` spelling a plain Swift class is only a warning, because swiftc accepts it.`,
  wrong: { swift: `class MoneyBox {}\n\n${bridgedStruct('Money', 'MoneyBox')}` },
  right: { swift: MONEY_BRIDGE },

  *checkType(nominal: Nominal, module: Module) {
    for (const bridge of bridgesWithFault(nominal, module, 'valueTarget')) {
      yield {
        location: bridge.location,
        message: `${quoted(bridge.nominal)} bridges to ${quotedType(bridge.target!)}, which is not a class; bridge to a subclass of NSObject`,
        notes: noteAtTargetClaim(bridge),
      };
    }
    for (const bridge of bridgesWithFault(nominal, module, 'swiftClassTarget')) {
      const target = targetClassOf(bridge)!;
      yield {
        location: bridge.location,
        severity: severityUnder(bridge),
        message: `${quoted(bridge.nominal)} bridges to ${quoted(target)}, which Objective-C cannot see; make ${quoted(target)} inherit from NSObject`,
        notes: noteAt(target, `${quoted(target)} is declared here`),
      };
    }
  },
};
