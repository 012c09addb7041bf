// What the runtime's own files share.

#ifndef SWIFTBRIDGE_INTERNAL_H
#define SWIFTBRIDGE_INTERNAL_H

#include "swiftbridge.h"
#include <pthread.h>
#include <string.h>

// These three lists are the protocol. Their twins are in js/native/protocol.ts and Foundation's NativeValues.swift.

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
} SwiftBridgeTag;

typedef union {
  int64_t integer;
  double real;
} SwiftBridgeSlot;

/// The first slots of a channel's memory.
enum {
  /// The first free slot.
  SwiftBridgeHeaderTop,
  /// Where the message being sent begins.
  SwiftBridgeHeaderStart,
  /// Set when the channel has outgrown this memory.
  SwiftBridgeHeaderHasMoved,
  /// In how many seconds the script wants its timers run, or zero.
  SwiftBridgeHeaderWakeAfter,
  /// Set when the script has not read the message, and wants it sent again.
  SwiftBridgeHeaderIsRefused,
  SwiftBridgeHeaderSize,
};

/// One thread's line to one module. Its memory is a stack, so that a crossing can begin inside another's message.
struct SwiftBridgeChannel {
  SwiftBridgeModule *module;
  SwiftBridgeSlot *slots;
  size_t capacity;
  /// The memory that the script has been given, which its collector frees.
  SwiftBridgeSlot *published;
  /// The script's function that serves this channel.
  void *enter;
  /// What the script has borrowed, retained until the crossing into Swift ends.
  id *held;
  size_t heldCount;
  size_t heldCapacity;
};

// channel.c
SwiftBridgeChannel *swiftbridge_make_channel(SwiftBridgeModule *module);
void swiftbridge_free_channel(SwiftBridgeChannel *channel);
void swiftbridge_reserve(SwiftBridgeChannel *channel, size_t slotCount);
void swiftbridge_hold(SwiftBridgeChannel *channel, id object);
void swiftbridge_put_address(SwiftBridgeCall *call, const void *address);
void *swiftbridge_take_address(SwiftBridgeCall *call);
/// Room for `size` bytes, and the next `size` bytes. Both pointers are good until the next put or crossing.
void *swiftbridge_put_bytes(SwiftBridgeCall *call, size_t size);
const void *swiftbridge_take_bytes(SwiftBridgeCall *call, size_t size);
void *swiftbridge_checked(void *memory);

// engine.c
SwiftBridgeChannel *swiftbridge_channel_of(SwiftBridgeModule *module);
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
