// The checker's interface. Every function is a query: computed on first use, then cached with the declaration.

export type * from './model/declarations';
export type * from './model/types';
export type * as typed from './typed';

// Programs and modules
export { LibraryIndex, indexLibrary } from './library-index';
export {
  addFile,
  addModule,
  createProgram,
  declarationsOfFile,
  libraryType,
  libraryValues,
  hasSyntaxErrors,
  visibleModules,
} from './modules';
export { append, query } from './model/query';
export { checkFile, checkModule, type CheckResult } from './validate/module';

// Declarations
export * from './model/inspect';
export { accessLevelOf, setterAccessLevelOf } from './declarations/access';
export { accessorOf, isSettable, isMutating, storageKindOf } from './declarations/storage';
export { extendedNominalOf, extensionsOf } from './declarations/extensions';
export { casesOf, declaredMembersOf } from './declarations/members';
export { allMembersOf, initializersOf, membersNamed, storedPropertiesOf } from './declarations/member-table';
export {
  ancestryOf,
  hasUnseenAncestor,
  inheritedTypesOf,
  protocolsInheritedBy,
  superclassOf,
  isSubclass,
} from './declarations/inheritance';
export { environmentOf, genericParametersInScope, ownGenericParameters, selfTypeOf } from './declarations/generics';
export { isDesignated } from './declarations/implicit-initializers';
export { mayHideMembers } from './lookup/partial';
export { overriddenBy } from './declarations/overrides';
export { wrapperCompanionsOf } from './derive/wrappers';
export { rawValuesOf } from './derive/raw-values';
export { signatureOf, typeOfVariable } from './declarations/signatures';
export { lookUpType } from './lookup/resolve-type';

// Types
export * from './types/build';
export { sameType, typeKey, containsType } from './types/structure';
export { conversionBetween } from './types/conversions';
export { describeType } from './types/describe';
export { reduce, substitute } from './types/reduce';
export { conformsTo, extensionApplies, isClassBound } from './conformance/conforms';
export { conditionsOf, conformanceOf, conformancesOf, hasUnseenSupertype } from './conformance/declared';
export { associatedTypesOf, requirementsOf } from './conformance/protocols';
export { typeWitnessOf } from './conformance/type-witnesses';
export { witnessOf } from './conformance/witnesses';
export { bridgedClassOf } from './conformance/bridged';

// Bodies
export {
  bodyOf,
  defaultArgumentOf,
  guardedGlobalsOf,
  initialValueOf,
  scriptOf,
  underlyingTypeOf,
} from './bodies/queries';
export { bodiesOfFile, nominalsOfFile } from './validate/file';
export { entryPointOf } from './validate/entry-point';
export { walk, type Visitor } from './typed/walk';
export { nodesOf } from './typed/nodes';
