import {
  declaredMembersOf,
  environmentOf,
  isRequirement,
  isSubclass,
  locationOf,
  ownerOf,
  query,
  sameType,
  signatureOf,
  visibleModules,
  wrappedTypeOf,
  type Callable,
  type Module,
  type Nominal,
  type Type,
} from '../checker';
import {
  areRelated,
  bridgeDeclaredIn,
  bridgesOf,
  containersOf,
  targetClassOf,
  unseenAncestorOf,
  type Bridge,
} from '../bridging';
import type { Finding, Rule } from './rule';
import { faultOf } from './support/bridge-faults';
import { MONEY_BRIDGE, bridgedStruct } from './support/examples';
import { quoted, quotedType } from './support/wording';

export const ambiguousBridge: Rule = {
  code: 'ambiguous-bridge',
  level: 'error',
  summary: 'Two types bridge to one class, or to classes of which one inherits from the other.',
  explanation: `An object that comes from Objective-C must have one Swift value. With two bridges, a cast from the class, or a
signature that mentions it, could mean either type (SE-0058). Give each type a class of its own; the classes may share a
superclass that nothing bridges to.

The later conformance is reported, with files in path order, after the modules that they import. Under
\`bridge-declarations\`, so is a type's second \`bridge\` to one type, in any of the three forms.`,
  wrong: { swift: `${MONEY_BRIDGE}\n\n${bridgedStruct('Price', 'MoneyBox')}` },
  right: { swift: `${MONEY_BRIDGE}\n\nclass PriceBox: NSObject {}\n\n${bridgedStruct('Price', 'PriceBox')}` },

  checkModule: repeatedDeclarations,
  *checkType(nominal: Nominal, module: Module) {
    const bridge = bridgeDeclaredIn(module, nominal);
    if (!bridge || !takesPart(bridge)) return;
    // A local type is in no table, so every other bridge counts as earlier.
    const all = visibleBridgesOf(module);
    const rival = (all.includes(bridge) ? all.slice(0, all.indexOf(bridge)) : all).find((other) =>
      overlap(bridge, other),
    );
    if (rival) yield report(bridge, rival);
  },
};

/** Those of the modules that it imports, then its own. */
const visibleBridgesOf = query((module: Module): Bridge[] =>
  [...visibleModules(module).filter((other) => other !== module && !other.isLibrary), module]
    .flatMap(bridgesOf)
    .filter(takesPart),
);

function takesPart(bridge: Bridge): boolean {
  const fault = faultOf(bridge);
  if (fault === 'objcClass' || fault === 'valueTarget' || bridge.dissenters.length > 0) return false;
  const target = targetClassOf(bridge);
  return target ? !target.file.module.isLibrary : fault !== 'foreignTarget';
}

function overlap(first: Bridge, second: Bridge): boolean {
  const [one, other] = [targetClassOf(first), targetClassOf(second)];
  if (one && other) return areRelated(one, other);
  // Two bridges that name one class are ambiguous even where we cannot see the class.
  return reachesUnseenTargetOf(first, second) || reachesUnseenTargetOf(second, first);
}

function reachesUnseenTargetOf(bridge: Bridge, { target }: Bridge): boolean {
  if (target?.kind !== 'unknown' || !target.name) return false;
  const own = targetClassOf(bridge);
  return target.name === (own ? unseenAncestorOf(own) : bridge.target?.kind === 'unknown' && bridge.target.name);
}

function report(bridge: Bridge, rival: Bridge): Finding {
  const [name, rivalName] = [quoted(bridge.nominal), quoted(rival.nominal)];
  const [target, rivalTarget] = [quotedType(bridge.target!), quotedType(rival.target!)];
  const [own, other] = [targetClassOf(bridge), targetClassOf(rival)];
  const kinship = own && (!other || isSubclass(own, other)) ? 'subclass' : 'superclass';
  const fault =
    target === rivalTarget
      ? `${name} and ${rivalName} both bridge to ${target}`
      : `${name} bridges to ${target}, a ${kinship} of ${rivalTarget}, to which ${rivalName} bridges`;
  return {
    location: bridge.location,
    message: `${fault}, so one object could come back as either; give ${name} an unrelated class of its own`,
    notes: [{ location: rival.location, message: `${rivalName} bridges to ${rivalTarget} here` }],
  };
}

function declaredTargetOf(declaration: Callable): Type {
  const { result } = signatureOf(declaration);
  return wrappedTypeOf(result) ?? result;
}

/** A protocol's requirement may have a default, and a constrained extension may refine a bridge. */
function compete(first: Callable, second: Callable): boolean {
  return (
    ownerOf(first) === ownerOf(second) &&
    isRequirement(first) === isRequirement(second) &&
    environmentOf(first).requirements.length === environmentOf(second).requirements.length &&
    sameType(declaredTargetOf(first), declaredTargetOf(second))
  );
}

function* repeatedDeclarations(module: Module): Iterable<Finding> {
  const declarations = containersOf(module)
    .flatMap(declaredMembersOf)
    .filter((member): member is Callable => member.kind === 'bridge');
  for (const [index, declaration] of declarations.entries()) {
    const owner = ownerOf(declaration);
    const rival = declarations.slice(0, index).find((other) => compete(declaration, other));
    if (!owner || !rival) continue;
    yield {
      location: locationOf(declaration),
      message: `${quoted(owner)} already has a bridge to ${quotedType(declaredTargetOf(declaration))}; keep one of the two`,
      notes: [{ location: locationOf(rival), message: 'the first is here' }],
    };
  }
}
