export { nativeKeep } from './barrier';
export { nativeRegisterClass, nativeRegisterProtocol } from './classes';
export { hostModule, nativeExport } from './host';
export * from './messages';
export {
  nativeBeginConstruction,
  nativeEndConstruction,
  nativeHasPeer,
  nativeMakeErrorPeer,
  nativePutAddress,
  nativePutAllocated,
  nativePutClass,
  nativePutClassReceiver,
  nativePutReceiver,
  nativePutUninitialized,
  nativeRegisterObserved,
  nativeResponds,
  nativeTakeClass,
  nativeTakeInitialized,
  nativeTakeReference,
} from './objects';
