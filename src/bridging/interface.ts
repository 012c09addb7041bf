import {
  ancestryOf,
  casesOf,
  declarationsOfFile,
  declaredMembersOf,
  extendedNominalOf,
  hasReferenceSemantics,
  inheritedTypesOf,
  initializersOf,
  isDesignated,
  isNominal,
  qualifiedNameOf,
  query,
  rawValuesOf,
  superclassOf,
  type Extension,
  type Module,
  type Nominal,
} from '../checker';
import { cFunctionOf } from './c-functions';
import {
  containersOf,
  isPrivate,
  isUnavailable,
  libraryConformanceOf,
  membersIn,
  nominalsOf,
  writtenFilesOf,
} from './declarations';
import { exposureOf, methodsOf } from './exposure';
import { overriddenMemberOf } from './intent';
import type { ObjCCategory, ObjCClass, ObjCEnum, ObjCMember, ObjCProtocol, ObjectiveCInterface } from './model';
import { rawTypeOf } from './named-types';
import {
  explicitNameOf,
  hasObjCAttribute,
  isObjCClass,
  isObjCProtocol,
  objectiveCNameOf,
  runtimeNameOf,
} from './names';
import { isObstacle } from './obstacles';
import { protocolListOf } from './protocol-lists';
import { hasClassPrefix, isProtocolName, sdkNameOf } from './sdk/types';
import { isTypeInHeader } from './visibility';
import { capitalized } from './words';

export const objectiveCInterfaceOf = query((module: Module): ObjectiveCInterface => {
  const nominals = nominalsOf(module);
  const own = new Set(nominals);
  const parentsFirst = (roots: Nominal[]): Nominal[] => {
    const ordered = new Set<Nominal>();
    const entered = new Set<Nominal>();
    const visit = (nominal: Nominal): void => {
      if (entered.has(nominal) || !own.has(nominal)) return;
      entered.add(nominal);
      (hasReferenceSemantics(nominal) ? ancestryOf(nominal).slice(1, 2) : namedProtocolsOf(nominal)).forEach(visit);
      ordered.add(nominal);
    };
    roots.forEach(visit);
    const wanted = new Set(roots);
    return [...ordered].filter((nominal) => wanted.has(nominal));
  };
  return {
    moduleName: module.name,
    classes: parentsFirst(nominals.filter(isObjCClass)).map(classOf),
    protocols: parentsFirst(nominals.filter(isObjCProtocol)).map(protocolOf),
    get categories() {
      return containersOf(module).flatMap(
        (container) => (container.kind === 'extension' && categoryOf(container)) || [],
      );
    },
    enums: nominals.flatMap((nominal) => enumOf(nominal) ?? []),
    functions: writtenFilesOf(module)
      .flatMap((file) => declarationsOfFile(file))
      .flatMap((declaration) => {
        const exported = declaration.kind === 'function' ? cFunctionOf(declaration) : undefined;
        return exported && !isObstacle(exported) ? [exported] : [];
      }),
  };
});

/** Members are found only when asked for: they need their types, and most rules want only the names of the classes. */
const membersOfClass = query((declaration: Nominal) => [
  ...exposedMembersOf(declaration),
  ...superclassInitializersOf(declaration),
]);

/** For any class that `isObjCClass`, a local one too. */
export const classOf = query((declaration: Nominal): ObjCClass => {
  const superclass = superclassOf(declaration);
  const unseenName = superclass?.kind === 'unknown' && superclass.name ? sdkNameOf(superclass.name) : 'NSObject';
  return {
    kind: 'class',
    declaration,
    name: objectiveCNameOf(declaration),
    runtimeName: runtimeNameOf(declaration),
    superclassName: superclass?.kind === 'nominal' ? objectiveCNameOf(superclass.declaration) : unseenName,
    protocols: adoptedProtocolsOf(declaration),
    get members() {
      return membersOfClass(declaration);
    },
    isInHeader: isTypeInHeader(declaration),
  };
});

export const protocolOf = query((declaration: Nominal): ObjCProtocol => ({
  kind: 'protocol',
  declaration,
  name: objectiveCNameOf(declaration),
  runtimeName: runtimeNameOf(declaration),
  protocols: adoptedProtocolsOf(declaration),
  get members() {
    return exposedMembersOf(declaration);
  },
  isInHeader: isTypeInHeader(declaration),
}));

export const categoryOf = query((declaration: Extension): ObjCCategory | undefined => {
  const extended = extendedNominalOf(declaration);
  if (extended && !isObjCClass(extended)) return undefined;
  const members = exposedMembersOf(declaration);
  const protocols = adoptedProtocolsOf(declaration);
  const hasNestedType = declaredMembersOf(declaration).some((member) => isNominal(member) && isTypeInHeader(member));
  if (members.length === 0 && !hasNestedType && (protocols.length === 0 || !extended)) return undefined;
  const name = extended
    ? objectiveCNameOf(extended)
    : sdkNameOf(declaration.file.source.textOf(declaration.syntax.extended));
  const hasContent = hasNestedType || protocols.length > 0 || members.some(isMemberInHeader);
  return {
    kind: 'category',
    declaration,
    name,
    protocols,
    members,
    isInHeader: hasContent && (!extended || isTypeInHeader(extended)),
  };
});

export const enumOf = query((declaration: Nominal): ObjCEnum | undefined => {
  const raw = declaration.kind === 'enum' && hasObjCAttribute(declaration) ? rawTypeOf(declaration) : undefined;
  if (!raw) return undefined;
  const name = objectiveCNameOf(declaration);
  const values = rawValuesOf(declaration);
  const isError = libraryConformanceOf(declaration, 'Error') !== undefined;
  return {
    kind: 'enum',
    declaration,
    name,
    raw,
    cases: casesOf(declaration).map((enumCase, index) => {
      const value = values?.get(enumCase);
      return {
        declaration: enumCase,
        name: explicitNameOf(enumCase) ?? name + capitalized(enumCase.name),
        value: typeof value === 'bigint' ? value : BigInt(index),
      };
    }),
    errorDomain: isError ? `${declaration.file.module.name}.${qualifiedNameOf(declaration)}` : undefined,
    isInHeader: isTypeInHeader(declaration),
  };
});

export function isMemberInHeader(member: ObjCMember): boolean {
  return member.kind === 'unavailableInitializer' || (member.kind === 'property' ? member.getter : member).isInHeader;
}

function exposedMembersOf(container: Nominal | Extension): ObjCMember[] {
  return membersIn(container).flatMap((member) => exposureOf(member).members);
}

function namedProtocolsOf(container: Nominal | Extension): Nominal[] {
  return inheritedTypesOf(container).flatMap(({ type }) => (type.kind === 'existential' ? type.protocols : []));
}

function adoptedProtocolsOf(container: Nominal | Extension): string[] {
  const unseen = inheritedTypesOf(container).flatMap(({ type }, index) => {
    if (type.kind !== 'unknown' || !type.name || (index === 0 && container.kind === 'class')) return [];
    // Nothing else tells an unseen Objective-C protocol from a Swift one, but an @objc protocol inherits only its kind.
    const isObjC = container.kind === 'protocol' || hasClassPrefix(type.name) || isProtocolName(type.name);
    return isObjC ? [type.name] : [];
  });
  const seen = namedProtocolsOf(container).filter((protocol) => isObjCProtocol(protocol) && !isPrivate(protocol));
  return protocolListOf([...seen, ...unseen]);
}

/** Each designated initializer of the superclass that the class does not override is inherited, or unavailable. */
function superclassInitializersOf(nominal: Nominal): ObjCMember[] {
  const [, superclass] = ancestryOf(nominal);
  if (!superclass) return [];
  const own = initializersOf(nominal);
  const selectors = new Set(
    own.flatMap((initializer) => (initializer.inherited ? [] : methodsOf(initializer).map(({ selector }) => selector))),
  );
  return initializersOf(superclass)
    .filter((initializer) => isDesignated(initializer) && !isUnavailable(initializer))
    .flatMap((initializer): ObjCMember[] => {
      const [inherited] = methodsOf(initializer);
      if (inherited && selectors.has(inherited.selector)) return [];
      const successor = own.find((candidate) => overriddenMemberOf(candidate) === initializer);
      if (successor?.inherited) {
        return methodsOf(successor).map((method) => ({ ...method, isInHeader: (inherited ?? method).isInHeader }));
      }
      return inherited?.isInHeader && !successor ? [{ kind: 'unavailableInitializer', inherited }] : [];
    });
}

/** Whether Objective-C can make one. A superclass's convenience initializer counts only if Swift inherits it too. */
export function offersInitializer(nominal: Nominal): boolean {
  return initializersOf(nominal)
    .flatMap(methodsOf)
    .some(({ isInHeader, declaration }) => isInHeader && !isUnavailable(declaration));
}
