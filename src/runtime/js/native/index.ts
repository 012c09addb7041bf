export { nativeKeep } from './barrier';
export {
  begin as nativeBegin,
  end as nativeEnd,
  putBool as nativePutBool,
  putBytes as nativePutBytes,
  putString as nativePutString,
  send as nativeSend,
  takeBool as nativeTakeBool,
  takeBytes as nativeTakeBytes,
  takeDouble as nativeTakeReal,
  takeIf as nativeTakeIf,
  takeInt as nativeTakeSigned,
  takeString as nativeTakeString,
  takeUnsigned as nativeTakeUnsigned,
} from './channel';
export { nativeClassName, nativeHasClass, nativeRegisterClass, nativeRegisterProtocol } from './classes';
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
