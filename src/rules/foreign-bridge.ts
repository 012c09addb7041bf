import { extendedNominalOf, inheritedTypesOf, type Extension, type Module, type Nominal } from '../checker';
import { bridgeDeclaredIn, containersIn, isBridgeProtocol, isSdkName, nominalsIn, targetClassOf } from '../bridging';
import type { Finding, Rule } from './rule';
import { bridgesWithFault, faultOf, severityUnder } from './support/bridge-faults';
import { MONEY_BRIDGE, bridgedStruct } from './support/examples';
import { noteAtTargetClaim, quoted, quotedType } from './support/wording';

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

  checkModule: (_, files) =>
    files
      .flatMap(containersIn)
      .flatMap((container) => (container.kind === 'extension' && checkExtension(container)) || []),
  checkType: (nominal: Nominal, module: Module) =>
    bridgesWithFault(nominal, module, 'foreignTarget').map((bridge) => ({
      location: bridge.location,
      severity: severityUnder(bridge),
      message: `${quoted(nominal)} bridges to ${quotedType(bridge.target!)}, which belongs to ${homeOf(targetClassOf(bridge))} and may have a bridge there; bridge to a class of your own`,
      notes: noteAtTargetClaim(bridge),
    })),
};

function homeOf(nominal: Nominal | undefined): string {
  return nominal ? `the module '${nominal.file.module.name}'` : "a framework of Apple's";
}

/** The extension is read, and not the bridge table, which has no entry for an unseen type nor a second for `String`. */
function checkExtension(extension: Extension): Finding | undefined {
  const { file, syntax } = extension;
  const extended = extendedNominalOf(extension);
  const name = file.source.textOf(syntax.extended);
  if (extended ? extended.file.module === file.module : !isSdkName(name)) return undefined;
  const bridge = extended && bridgeDeclaredIn(file.module, extended);
  if (bridge && faultOf(bridge) === 'objcClass') return undefined;
  const adoption = inheritedTypesOf(extension).find(({ type }) => nominalsIn(type).some(isBridgeProtocol));
  return (
    adoption && {
      location: file.source.locate(adoption.span),
      message: `'${name}' belongs to ${homeOf(extended)}, and only that may bridge it; wrap it in a struct of your own and bridge that`,
    }
  );
}
