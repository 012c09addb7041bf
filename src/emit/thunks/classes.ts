// The classes that exist at run time, and the entries behind their methods.

import {
  categoryOf,
  classOf,
  containersOf,
  isDeclaredInObjectiveC,
  isGeneric,
  isImported,
  isObjCClass,
  methodsIn,
  methodsOf,
  writtenFilesOf,
  objectiveCNameOf,
  type Member,
  type ObjCClass,
  type ObjCMethod,
} from '../../bridging';
import { namesOwnedResult } from '../../bridging/importer';
import { escaped } from '../../bridging/importer/words';
import {
  ancestryOf,
  isDesignated,
  extendedNominalOf,
  hasModifier,
  initializersOf,
  libraryNameOf,
  locationOf,
  nominalsOfFile,
  selfTypeOf,
  signatureOf,
  isVoid,
  type Callable,
  type Module,
  type Nominal,
  type Subscript,
} from '../../checker';
import { isCopiedClass, isSharedCollection } from './codecs';
import type { Entry } from './crossings';
import { spellNominal } from './swift-types';

/** What one `@implementation` holds: a class of the module's, or the module's additions to another's. */
export interface Implementation {
  readonly nominal: Nominal;
  /** As the Objective-C source calls it. */
  readonly name: string;
  /** Absent for a category. */
  readonly own?: ObjCClass;
  readonly superclass?: Implementation | string;
  readonly methods: readonly ObjCMethod[];
  /** Adopted in extensions. */
  readonly addedProtocols: readonly string[];
}

const originOf = (initializer: Callable): Callable =>
  initializer.inherited ? originOf(initializer.inherited.declaration) : initializer;

/** Each class has its own, inherited ones too, since each makes an instance of another class. */
function initializerMethodsOf(nominal: Nominal): ObjCMethod[] {
  return initializersOf(nominal)
    .filter((initializer) => isDesignated(initializer) || !isImported(originOf(initializer)))
    .flatMap(methodsOf);
}

/** The module's own, local ones too. */
export function classesOf(module: Module): Nominal[] {
  return [...new Set(writtenFilesOf(module).flatMap((file) => [...nominalsOfFile(file)]))].filter(
    (nominal) => (nominal.kind === 'class' || nominal.kind === 'actor') && !isDeclaredInObjectiveC(nominal),
  );
}

export function implementationsOf(module: Module): Implementation[] {
  const extensions = containersOf(module).filter((container) => container.kind === 'extension');
  const categoriesOf = (nominal: Nominal): ReturnType<typeof classOf | typeof categoryOf>[] =>
    extensions.filter((extension) => extendedNominalOf(extension) === nominal).map(categoryOf);
  const implementations = new Map<Nominal, Implementation>();

  const implement = (nominal: Nominal): Implementation | undefined => {
    if (implementations.has(nominal) || isGeneric(nominal)) return implementations.get(nominal);
    const isForeign = isDeclaredInObjectiveC(nominal);
    const own = isForeign ? undefined : classOf(nominal);
    const categories = categoriesOf(nominal).flatMap((category) => category ?? []);
    const declared = [...(own ? [own] : []), ...categories].flatMap(({ members }) => members.flatMap(methodsIn));
    const ancestors = ancestryOf(nominal).slice(1);
    const parent = ancestors
      .filter((each) => !isDeclaredInObjectiveC(each))
      .map(implement)
      .find(Boolean);
    // A class with no Objective-C ancestor needs one of its own only to be sent messages.
    if (own && !isObjCClass(nominal) && !parent && declared.length + own.protocols.length === 0) return undefined;

    const foreignAncestor = ancestors.find(isDeclaredInObjectiveC);
    const implementation: Implementation = {
      nominal,
      name: own && !own.isInHeader ? `${own.runtimeName}_${implementations.size + 1}` : objectiveCNameOf(nominal),
      own,
      superclass: own && (parent ?? (foreignAncestor ? objectiveCNameOf(foreignAncestor) : 'NSObject')),
      methods: own
        ? [...initializerMethodsOf(nominal), ...declared.filter(({ role }) => role !== 'initializer')]
        : declared,
      addedProtocols: [...new Set(categories.flatMap(({ protocols }) => protocols))],
    };
    implementations.set(nominal, implementation);
    return implementation;
  };

  const extended = extensions.flatMap((extension) => (categoryOf(extension) && extendedNominalOf(extension)) ?? []);
  for (const nominal of [...classesOf(module), ...extended]) implement(nominal);
  return [...implementations.values()];
}

/** Objective-C may derive a class from it. */
export function isOpenToObjectiveC({ own, nominal }: Implementation): boolean {
  return own?.isInHeader === true && nominal.kind === 'class' && !hasModifier(nominal, 'final');
}

export const isObservable = (member: Member): boolean =>
  member.kind === 'variable' && !member.isStatic && hasModifier(member, 'dynamic');

export const overriderNameOf = ({ name }: Implementation): string => `_Overrider_${name}`;

export const titleOf = (className: string, { isClassMember, selector }: ObjCMethod): string =>
  `${isClassMember ? '+' : '-'}[${className} ${selector}]`;

function labelled(declaration: Callable | Subscript, values: readonly string[]): string {
  const remaining = [...values];
  return signatureOf(declaration)
    .parameters.map(
      ({ label, type }) => (label ? `${escaped(label)}: ` : '') + (isVoid(type) ? '()' : remaining.shift()),
    )
    .join(', ');
}

/** The Swift expression or assignment that does what the method stands for. */
export function useOf(
  { declaration, role, parameters }: ObjCMethod,
  receiver: string,
  values: readonly string[],
): string {
  const passed = parameters.filter((parameter) => parameter.role === 'argument' || parameter.role === 'newValue');
  const newValue = values[passed.findIndex((parameter) => parameter.role === 'newValue')];
  const rest = values.filter((_, index) => passed[index].role === 'argument');
  const assignment = role === 'setter' ? ` = ${newValue}` : '';
  if (declaration.kind === 'variable') return `${receiver}.${escaped(declaration.name)}${assignment}`;
  if (declaration.kind === 'subscript') return `${receiver}[${labelled(declaration, rest)}]${assignment}`;
  if (declaration.kind === 'initializer') return `${receiver}(${labelled(declaration, rest)})`;

  const { isAsync, thrown } = signatureOf(declaration);
  const effects = isAsync ? `${thrown ? 'try ' : ''}await ` : '';
  return `${effects}${receiver}.${escaped(declaration.name)}(${labelled(declaration, rest)})`;
}

function receiverOf(implementation: Implementation, method: ObjCMethod): Pick<Entry, 'receiver' | 'takeReceiver'> {
  const { nominal } = implementation;
  const type = spellNominal(nominal);
  const isCopied = isCopiedClass(selfTypeOf(nominal));
  const sent = (put: string, parameter = 'id self'): Entry['receiver'] => ({
    parameter,
    put: `swiftbridge_put_${put}(call, self);`,
  });

  if (method.role === 'initializer') {
    const begin = '_Native.beginConstruction()';
    return {
      receiver: sent('allocated'),
      takeReceiver: `${isOpenToObjectiveC(implementation) ? 'let isSubclass' : '_'} = ${begin}`,
    };
  }
  if (!method.isClassMember && implementation.own)
    return { receiver: sent('lent'), takeReceiver: `let receiver: ${type} = _Native.takePeer()` };
  if (!method.isClassMember) {
    return {
      receiver: sent(isCopied && !isSharedCollection(selfTypeOf(nominal)) ? 'object' : 'reference'),
      takeReceiver: `let receiver = _Native.takeReference(${type}.self)!`,
    };
  }
  if (libraryNameOf(selfTypeOf(nominal)) === 'NSObject')
    return { receiver: sent('class', 'Class self'), takeReceiver: 'let receiver = _Native.takeRootSubclass()' };
  if (isCopied)
    return { receiver: { parameter: 'Class self', put: '(void)self;' }, takeReceiver: `let receiver = ${type}.self` };
  return {
    receiver: sent('class', 'Class self'),
    takeReceiver: `let receiver: ${type}.Type = _Native.takeSubclass()`,
  };
}

export function entryFor(implementation: Implementation, method: ObjCMethod): Entry {
  const { nominal, name } = implementation;
  const isInitializer = method.role === 'initializer';
  const construct = (values: readonly string[]): string => {
    const plain = useOf(method, spellNominal(nominal), values);
    if (!isOpenToObjectiveC(implementation)) return plain;
    return `isSubclass ? ${useOf(method, overriderNameOf(implementation), values)} : ${plain}`;
  };
  const mayBeOverridden = !isInitializer && (isOpenToObjectiveC(implementation) || isObservable(method.declaration));
  return {
    parameters: method.parameters,
    result: method.result,
    name: `${nominal.name}_${method.selector}`,
    title: titleOf(name, method),
    origin: locationOf(method.declaration),
    ...receiverOf(implementation, method),
    prepare: mayBeOverridden ? `_Native.beginSuperCall(receiver, "${method.selector}")` : undefined,
    invoke: isInitializer ? construct : (values) => useOf(method, 'receiver', values),
    isInitializer,
    ownsResult: namesOwnedResult(method.selector),
  };
}
