import type { Module } from '../checker';
import { targetClassOf } from '../bridging';
import type { Rule } from './rule';
import { bridgesWithFault, severityUnder } from './support/bridge-faults';
import { MONEY_BRIDGE, bridgedStruct } from './support/examples';
import { noteAtTargetClaim, quoted } from './support/wording';

export const foreignBridge: Rule = {
  code: 'foreign-bridge',
  level: 'error',
  summary: 'The bridged type, or its class, belongs to another module.',
  explanation: `If any module could bridge any type, two libraries could bridge one type differently and never know (SE-0058). So
the type, the class and the conformance must share a module. Classes in the module's headers belong to it, and so does
its own subclass of a foreign class.

Under the \`_ObjectiveCBridgeable\` spelling a foreign class is only a warning, because swiftc accepts it.`,
  wrong: { swift: bridgedStruct('Money', 'NSNull') },
  right: { swift: MONEY_BRIDGE },

  *checkModule(module: Module) {
    for (const { nominal, location } of bridgesWithFault(module, 'foreignType')) {
      yield {
        location,
        message: `${quoted(nominal)} belongs to the module '${nominal.file.module.name}', and only that module may bridge it; wrap it in a struct of your own and bridge that`,
      };
    }
    for (const bridge of bridgesWithFault(module, 'foreignTarget')) {
      const target = targetClassOf(bridge)!;
      yield {
        location: bridge.location,
        severity: severityUnder(bridge),
        message: `${quoted(bridge.nominal)} bridges to ${quoted(target)}, which belongs to the module '${target.file.module.name}' and may have a bridge there; bridge to a class of your own`,
        notes: noteAtTargetClaim(bridge),
      };
    }
  },
};
