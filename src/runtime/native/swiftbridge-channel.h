// A crossing is one message and one reply, written to memory that C and the script share. The sender puts its
// arguments in order, the receiver takes them in the same order, and so again for the results.
//
// All of this is inline, so that a thunk with scalar arguments makes one call: into the engine.

#ifndef SWIFTBRIDGE_CHANNEL_H
#define SWIFTBRIDGE_CHANNEL_H

#include <objc/runtime.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define SWIFTBRIDGE_SELDOM __attribute__((cold, noinline))

typedef struct SwiftBridgeModule SwiftBridgeModule;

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
typedef struct {
  SwiftBridgeModule *module;
  SwiftBridgeSlot *slots;
  size_t capacity;
  /// The memory that the script has been given, which its collector frees.
  SwiftBridgeSlot *published;
  /// The engine, and its function that serves this channel.
  void *context;
  void *enter;
  /// What the script has borrowed, until the crossing into Swift ends.
  id *held;
  size_t heldCount;
  /// So many of the first `held` are retained. The rest are receivers, which are safe until other native code runs.
  size_t retainedCount;
  size_t heldCapacity;
} SwiftBridgeChannel;

/// One crossing, in either direction.
typedef struct {
  SwiftBridgeChannel *channel;
  size_t start;
  size_t cursor;
  size_t heldBefore;
} SwiftBridgeCall;

// The geometry structs, for C files that cannot import Foundation.
typedef struct {
  uint64_t location, length;
} SwiftBridgeRange;
typedef struct {
  double x, y;
} SwiftBridgePair;
typedef struct {
  SwiftBridgePair origin, size;
} SwiftBridgeRect;

/// The channel that this thread used last. While the script runs, that is the one which it serves.
extern _Thread_local SwiftBridgeChannel *swiftbridge_active_channel;

SWIFTBRIDGE_SELDOM SwiftBridgeChannel *swiftbridge_find_channel(SwiftBridgeModule *module);
SWIFTBRIDGE_SELDOM void swiftbridge_grow_slots(SwiftBridgeChannel *channel, size_t slotCount);
SWIFTBRIDGE_SELDOM void swiftbridge_grow_held(SwiftBridgeChannel *channel);
void swiftbridge_release_held(SwiftBridgeChannel *channel, size_t keptCount);

static inline size_t swiftbridge_top_of(const SwiftBridgeChannel *channel) {
  return (size_t)channel->slots[SwiftBridgeHeaderTop].integer;
}

static inline size_t swiftbridge_slots_for(size_t size) {
  return (size + sizeof(SwiftBridgeSlot) - 1) / sizeof(SwiftBridgeSlot);
}

/// Room for `size` bytes, which is good until the next put or crossing.
static inline void *swiftbridge_put_bytes(SwiftBridgeCall *call, size_t size) {
  SwiftBridgeChannel *channel = call->channel;
  size_t top = swiftbridge_top_of(channel), slotCount = swiftbridge_slots_for(size);
  if (top + slotCount > channel->capacity) swiftbridge_grow_slots(channel, slotCount);
  channel->slots[SwiftBridgeHeaderTop].integer = (int64_t)(top + slotCount);
  return channel->slots + top;
}

/// The next `size` bytes, which are good for as long.
static inline const void *swiftbridge_take_bytes(SwiftBridgeCall *call, size_t size) {
  const SwiftBridgeSlot *bytes = call->channel->slots + call->cursor;
  call->cursor += swiftbridge_slots_for(size);
  return bytes;
}

#define SWIFTBRIDGE_PLAIN_DATA(name, Type)                                                                             \
  static inline void swiftbridge_put_##name(SwiftBridgeCall *call, Type value) {                                       \
    memcpy(swiftbridge_put_bytes(call, sizeof value), &value, sizeof value);                                           \
  }                                                                                                                    \
  static inline Type swiftbridge_take_##name(SwiftBridgeCall *call) {                                                  \
    Type value;                                                                                                        \
    memcpy(&value, swiftbridge_take_bytes(call, sizeof value), sizeof value);                                          \
    return value;                                                                                                      \
  }

_Static_assert(sizeof(void *) == sizeof(SwiftBridgeSlot), "swiftbridge needs a 64-bit target");

SWIFTBRIDGE_PLAIN_DATA(int, int64_t)
SWIFTBRIDGE_PLAIN_DATA(double, double)
SWIFTBRIDGE_PLAIN_DATA(range, SwiftBridgeRange)
SWIFTBRIDGE_PLAIN_DATA(pair, SwiftBridgePair)
SWIFTBRIDGE_PLAIN_DATA(rect, SwiftBridgeRect)
SWIFTBRIDGE_PLAIN_DATA(class, Class)
SWIFTBRIDGE_PLAIN_DATA(address, void *)

/// Lends the script an object, by its address alone. It is retained only once Swift calls out, which could free it.
static inline void swiftbridge_put_lent(SwiftBridgeCall *call, id value) {
  SwiftBridgeChannel *channel = call->channel;
  if (channel->heldCount == channel->heldCapacity) swiftbridge_grow_held(channel);
  channel->held[channel->heldCount++] = value;
  swiftbridge_put_address(call, value);
}

// Calling Swift: begin, put, send, take, end.

static inline SwiftBridgeCall swiftbridge_begin(SwiftBridgeModule *module, int entry) {
  SwiftBridgeChannel *channel = swiftbridge_active_channel;
  if (!channel || channel->module != module) channel = swiftbridge_find_channel(module);
  SwiftBridgeCall call = {.channel = channel, .start = swiftbridge_top_of(channel), .heldBefore = channel->heldCount};
  swiftbridge_put_int(&call, entry);
  return call;
}

/// Runs the script on the message that the channel's header points to.
void swiftbridge_enter(SwiftBridgeChannel *channel);

static inline void swiftbridge_send(SwiftBridgeCall *call) {
  call->channel->slots[SwiftBridgeHeaderStart].integer = (int64_t)call->start;
  call->cursor = swiftbridge_top_of(call->channel);
  swiftbridge_enter(call->channel);
}

static inline void swiftbridge_end(SwiftBridgeCall *call) {
  SwiftBridgeChannel *channel = call->channel;
  if (channel->retainedCount > call->heldBefore) swiftbridge_release_held(channel, call->heldBefore);
  channel->heldCount = call->heldBefore;
  channel->slots[SwiftBridgeHeaderTop].integer = (int64_t)call->start;
}

#endif
