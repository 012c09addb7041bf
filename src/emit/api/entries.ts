import {
  casesOf,
  declarationsOfFile,
  describeType,
  extensionsOf,
  hasModifier,
  hasReferenceSemantics,
  ownerOf,
  setterAccessLevelOf,
  type EnumCase,
  type Module,
  type Nominal,
} from '../../checker';
import {
  bridgedClassNameOf,
  bridgeOf,
  categoryOf,
  cFunctionOf,
  classOf,
  containersOf,
  displayNameOf,
  enumOf,
  exposureOf,
  isDeclaredInObjectiveC,
  isMember,
  isMemberInHeader,
  isObstacle,
  isPublic,
  isPublicLevel,
  isTypeInHeader,
  membersIn,
  methodsIn,
  nominalsOf,
  objectiveCNameOf,
  overriddenMemberOf,
  protocolOf,
  signedSelectorOf,
  spellFunction,
  spellMethod,
  spellResult,
  spellType,
  writtenFilesOf,
  type CFunction,
  type Member,
  type ObjCMethod,
  type Obstacle,
} from '../../bridging';
import { compareText } from '../../source/text';
import { enumOpeningOf, openingLineOf } from '../header/declarations';
import { propertyLine } from '../header/members';
import { isWithdrawn, whyMemberIsHidden, whyTypeIsHidden } from './reasons';
import { SNAPSHOT_VERSION, type ApiSymbol, type Entry, type Exposed, type Hidden, type Snapshot } from './snapshot';

/** Every public declaration of the module, and what Objective-C sees of it. */
export function snapshotOf(module: Module): Snapshot {
  const nominals = nominalsOf(module).filter(isPublic);
  const globals = writtenFilesOf(module).flatMap((file) =>
    declarationsOfFile(file).flatMap((declaration) =>
      declaration.kind !== 'extension' && isMember(declaration) ? [declaration] : [],
    ),
  );
  const members = [...globals, ...containersOf(module).flatMap(membersIn)].filter(isPublic);
  const declarations = [
    ...nominals.map(typeEntryOf),
    ...nominals.flatMap((nominal) => (enumOf(nominal)?.isInHeader ? casesOf(nominal).map(caseEntryOf) : [])),
    ...[...members, ...nominals.flatMap(inheritedInitializersOf)].map(memberEntryOf),
  ];
  const keyOf = (entry: Entry): string =>
    `${entry.name.replaceAll('.', '\0')}\0\0${entry.exposed?.header ?? entry.hidden?.reason}`;
  declarations.sort((first, second) => compareText(keyOf(first), keyOf(second)));
  return { version: SNAPSHOT_VERSION, module: module.name, declarations };
}

function inheritedInitializersOf(nominal: Nominal): Member[] {
  if (!hasReferenceSemantics(nominal) || !isTypeInHeader(nominal)) return [];
  return classOf(nominal)
    .members.flatMap(methodsIn)
    .filter(({ declaration }) => declaration.isImplicit && isInheritedPublicly(declaration))
    .map(({ declaration }) => declaration);
}

function isInheritedPublicly(initializer: Member): boolean {
  const original = originalOf(initializer);
  return isDeclaredInObjectiveC(original) || isPublic(original);
}

/** The declaration at the top of a chain of overrides. */
function originalOf(member: Member): Member {
  const overridden = overriddenMemberOf(member);
  return overridden ? originalOf(overridden) : member;
}

function hiddenBy({ reason, advice, blocker }: Obstacle): Hidden {
  return { reason, advice, blocker: blocker && describeType(blocker) };
}

function containerKeyOf(nominal: Nominal): string {
  return `${hasReferenceSemantics(nominal) ? 'class' : nominal.kind} ${objectiveCNameOf(nominal)}`;
}

export function typeEntryOf(nominal: Nominal): Entry {
  const bridge = bridgeOf(nominal);
  const entry = {
    name: displayNameOf(nominal),
    kind: 'type',
    bridge: bridge && (bridgedClassNameOf(bridge) ?? 'NSObject'),
  } as const;
  const exposed = isTypeInHeader(nominal) && !isWithdrawn(nominal) ? exposedTypeOf(nominal) : undefined;
  if (exposed) return { ...entry, exposed };
  return bridge ? entry : { ...entry, hidden: hiddenBy(whyTypeIsHidden(nominal)) };
}

function exposedTypeOf(nominal: Nominal): Exposed | undefined {
  const container = containerKeyOf(nominal);
  if (nominal.kind === 'protocol') {
    const protocol = protocolOf(nominal);
    return { header: openingLineOf(protocol), container, symbols: [], protocols: [...protocol.protocols] };
  }
  if (!hasReferenceSemantics(nominal)) {
    const objcEnum = enumOf(nominal);
    if (!objcEnum) return undefined;
    const { name, raw, errorDomain } = objcEnum;
    const domain = errorDomain ? [{ name: `${name}Domain`, signature: errorDomain }] : [];
    return { header: enumOpeningOf(objcEnum), container, symbols: [{ name, signature: raw.name }, ...domain] };
  }
  const objcClass = classOf(nominal);
  const adopted = extensionsOf(nominal).flatMap((extension) => categoryOf(extension)?.protocols ?? []);
  const takenAway = objcClass.members.flatMap((member) => {
    if (member.kind === 'unavailableInitializer') return [member.inherited];
    if (member.kind !== 'method' || member.role !== 'initializer') return [];
    const { declaration } = member;
    const isOffered = declaration.isImplicit ? isInheritedPublicly(declaration) : isPublic(declaration);
    return overriddenMemberOf(declaration) && (!isOffered || isWithdrawn(declaration)) ? [member] : [];
  });
  return {
    header: openingLineOf(objcClass),
    container,
    symbols: [],
    superclass: objcClass.superclassName,
    protocols: [...new Set([...objcClass.protocols, ...adopted])].sort(),
    unavailable: takenAway.map(signedSelectorOf).sort(),
  };
}

export function caseEntryOf(enumCase: EnumCase): Entry {
  const entry = { name: displayNameOf(enumCase), kind: 'member' } as const;
  const found = enumOf(enumCase.parent)?.cases.find(({ declaration }) => declaration === enumCase);
  if (!found || !isTypeInHeader(enumCase.parent)) {
    return {
      ...entry,
      hidden: hiddenBy({ reason: 'its enum is not in the header', advice: whyTypeIsHidden(enumCase.parent).advice }),
    };
  }
  const symbols = [{ name: found.name, signature: String(found.value) }];
  return {
    ...entry,
    exposed: { header: `${found.name} = ${found.value}`, container: containerKeyOf(enumCase.parent), symbols },
  };
}

function functionEntryOf(exported: CFunction): Entry {
  const symbols = [{ name: exported.name, signature: signatureTextOf(exported) }];
  const exposed = { header: spellFunction(exported), container: 'function', symbols };
  return { name: displayNameOf(exported.declaration), kind: 'member', exposed };
}

export function memberEntryOf(member: Member): Entry {
  const exported = cFunctionOf(member);
  if (exported && !isObstacle(exported)) return functionEntryOf(exported);
  const { parent } = member;
  const owner = ownerOf(member);
  const name =
    !owner && parent.kind === 'extension' ? `${parent.name}.${displayNameOf(member)}` : displayNameOf(member);
  const container = owner ? containerKeyOf(owner) : parent.kind === 'extension' && `class ${categoryOf(parent)?.name}`;
  const forms = exposureOf(member).members.filter(isMemberInHeader);
  if (!container || forms.length === 0 || isWithdrawn(member) || (owner && !isTypeInHeader(owner))) {
    return { name, kind: 'member', hidden: hiddenBy(whyMemberIsHidden(member)) };
  }
  const header = forms.map((form) => (form.kind === 'property' ? propertyLine(form) : spellMethod(form))).join('; ');
  // Outside the module, a setter is there only if it is public.
  const isCallable = ({ role, isInHeader }: ObjCMethod): boolean =>
    isInHeader && (role !== 'setter' || isPublicLevel(setterAccessLevelOf(member)));
  return {
    name,
    kind: 'member',
    exposed: { header, container, symbols: forms.flatMap(methodsIn).filter(isCallable).map(symbolOf) },
  };
}

function signatureTextOf({ parameters, result }: ObjCMethod | CFunction): string {
  return `(${parameters.map(({ type }) => spellType(type)).join(', ')}) -> ${spellResult(result)}`;
}

function symbolOf(method: ObjCMethod): ApiSymbol {
  const { declaration, isOptional } = method;
  const original = originalOf(declaration);
  const isOverride =
    original === declaration
      ? hasModifier(declaration, 'override')
      : isDeclaredInObjectiveC(original) || hasModifier(original, 'override');
  return {
    name: signedSelectorOf(method),
    signature: signatureTextOf(method),
    isRequired: (declaration.parent.kind === 'protocol' && !isOptional) || undefined,
    isOverride: isOverride || undefined,
  };
}
