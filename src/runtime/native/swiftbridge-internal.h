// What the runtime's own files share.

#ifndef SWIFTBRIDGE_INTERNAL_H
#define SWIFTBRIDGE_INTERNAL_H

#include "swiftbridge.h"
#include <pthread.h>

// These three lists are the protocol. Their twins are in js/native/protocol.ts and Foundation's NativeProtocol.swift.

/// What the script's runtime answers by itself. A module's own entries count from 0.
typedef enum {
  SwiftBridgeEntryRoot = -1,
  SwiftBridgeEntryWillDeallocate = -2,
  SwiftBridgeEntryDidDeallocate = -3,
  SwiftBridgeEntryRunTimers = -4,
  SwiftBridgeEntryRunMain = -5,
  SwiftBridgeEntryIsEqual = -6,
  SwiftBridgeEntryHash = -7,
  SwiftBridgeEntryDescription = -8,
  SwiftBridgeEntryWillObserve = -9,
} SwiftBridgeEntry;

/// What the native runtime answers by itself. It travels as `-1 - service`; a module's own callouts count from 0.
typedef enum {
  SwiftBridgeServiceWrite,
  SwiftBridgeServiceExit,
  SwiftBridgeServiceFindClass,
  SwiftBridgeServiceDescribeClass,
  SwiftBridgeServiceConforms,
  SwiftBridgeServiceResponds,
  SwiftBridgeServiceAllocate,
  SwiftBridgeServiceMakeBox,
  SwiftBridgeServiceMakeError,
  SwiftBridgeServiceRetain,
  SwiftBridgeServiceRelease,
  SwiftBridgeServiceSettle,
  SwiftBridgeServiceMakeWeak,
  SwiftBridgeServiceLoadWeak,
  SwiftBridgeServiceSendObjects,
  SwiftBridgeServiceShare,
  SwiftBridgeServiceInitialize,
  SwiftBridgeServiceCount,
} SwiftBridgeService;

/// What follows, where any object may.
typedef enum {
  SwiftBridgeTagNil,
  SwiftBridgeTagReference,
  SwiftBridgeTagString,
  SwiftBridgeTagBool,
  SwiftBridgeTagSigned,
  SwiftBridgeTagUnsigned,
  SwiftBridgeTagFloat,
  SwiftBridgeTagDouble,
  SwiftBridgeTagNull,
  SwiftBridgeTagArray,
  SwiftBridgeTagSet,
  SwiftBridgeTagDictionary,
  SwiftBridgeTagData,
  SwiftBridgeTagDate,
  SwiftBridgeTagURL,
  SwiftBridgeTagUUID,
  SwiftBridgeTagRange,
  SwiftBridgeTagPoint,
  SwiftBridgeTagSize,
  SwiftBridgeTagRect,
  SwiftBridgeTagError,
  SwiftBridgeTagClass,
  SwiftBridgeTagNotification,
} SwiftBridgeTag;

// channel.c
SwiftBridgeChannel *swiftbridge_make_channel(SwiftBridgeModule *module);
void swiftbridge_free_channel(SwiftBridgeChannel *channel);

void swiftbridge_retain_lent(SwiftBridgeChannel *channel);
void *swiftbridge_checked(void *memory);

// engine.c
void swiftbridge_write(SwiftBridgeCall *call);

// services.m
void swiftbridge_serve(SwiftBridgeCall *call, int64_t callout);

// peers.m
void swiftbridge_make_box(SwiftBridgeCall *call);
void swiftbridge_make_error(SwiftBridgeCall *call);
void swiftbridge_settle(SwiftBridgeCall *call);
bool swiftbridge_is_own_error(SwiftBridgeModule *module, id error);

// weak.m
void swiftbridge_make_weak(SwiftBridgeCall *call);
void swiftbridge_load_weak(SwiftBridgeCall *call);

// timers.m
void swiftbridge_wake_after(SwiftBridgeModule *module, double seconds);

#endif
