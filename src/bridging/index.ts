export type * from './model';
export {
  bridgeDeclaredIn,
  bridgeOf,
  bridgedClassNameOf,
  bridgesOf,
  isBridgeProtocol,
  moduleOfBridge,
  targetClassOf,
  type Bridge,
} from './bridges';
export * from './declarations';
export { exposureOf, isGuess, methodsIn, methodsOf, obstacleOf, selectorOf } from './exposure';
export { cFunctionOf } from './c-functions';
export { haveOneShape, overriddenMemberOf, witnessedRequirementsOf } from './intent';
export * from './interface';
export { rawTypeOf } from './named-types';
export * from './names';
export { hasClassPrefix, isSdkName, sdkTypeNamed } from './sdk/types';
export { writtenPartsOf, writtenType, writtenTypeOfVariable, type WrittenType } from './written-types';
export { allOrObstacle, isObstacle, obstacleIn, typeObstacle, type Obstacle } from './obstacles';
export { selectorFor, setterSelectorFor, signedSelectorOf, type CallShape } from './selectors';
export * from './spelling';
export { objectiveCResultOf, objectiveCTypeOf } from './types';
export { isTypeInHeader } from './visibility';
export { capitalized, isSwiftKeyword, listed, wordSet, wordsOf } from './words';
export * from './casts';
