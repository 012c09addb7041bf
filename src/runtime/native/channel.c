// The memory that messages travel in.

#include "swiftbridge-internal.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { initialSlotCount = 1024, initialHeldCount = 64 };

void swiftbridge_fail(const char *format, ...) {
  fflush(stdout);
  va_list arguments;
  va_start(arguments, format);
  fputs("Fatal error: ", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  abort();
}

void *swiftbridge_checked(void *memory) {
  if (!memory) swiftbridge_fail("out of memory");
  return memory;
}

SwiftBridgeChannel *swiftbridge_make_channel(SwiftBridgeModule *module) {
  SwiftBridgeChannel *channel = swiftbridge_checked(calloc(1, sizeof *channel));
  channel->module = module;
  channel->capacity = initialSlotCount;
  channel->slots = swiftbridge_checked(calloc(channel->capacity, sizeof(SwiftBridgeSlot)));
  channel->slots[SwiftBridgeHeaderTop].integer = SwiftBridgeHeaderSize;
  return channel;
}

void swiftbridge_free_channel(SwiftBridgeChannel *channel) {
  if (channel->slots != channel->published) free(channel->slots);
  free(channel->held);
  free(channel);
}

static size_t top_of(const SwiftBridgeChannel *channel) {
  return (size_t)channel->slots[SwiftBridgeHeaderTop].integer;
}

void swiftbridge_reserve(SwiftBridgeChannel *channel, size_t slotCount) {
  size_t top = top_of(channel);
  if (top + slotCount <= channel->capacity) return;

  SwiftBridgeSlot *old = channel->slots;
  channel->capacity = 2 * top + slotCount;
  channel->slots = swiftbridge_checked(calloc(channel->capacity, sizeof(SwiftBridgeSlot)));
  memcpy(channel->slots, old, top * sizeof(SwiftBridgeSlot));
  if (old == channel->published) old[SwiftBridgeHeaderHasMoved].integer = 1;
  else free(old);
}

void swiftbridge_hold(SwiftBridgeChannel *channel, id object) {
  swiftbridge_retain(object);
  if (channel->heldCount == channel->heldCapacity) {
    channel->heldCapacity = channel->heldCapacity ? 2 * channel->heldCapacity : initialHeldCount;
    channel->held = swiftbridge_checked(realloc(channel->held, channel->heldCapacity * sizeof(id)));
  }
  channel->held[channel->heldCount++] = object;
}

SwiftBridgeCall swiftbridge_begin(SwiftBridgeModule *module, int entry) {
  SwiftBridgeChannel *channel = swiftbridge_channel_of(module);
  SwiftBridgeCall call = {.channel = channel, .start = top_of(channel), .heldBefore = channel->heldCount};
  swiftbridge_put_int(&call, entry);
  return call;
}

void swiftbridge_end(SwiftBridgeCall *call) {
  SwiftBridgeChannel *channel = call->channel;
  // A release may cross again, so the list is consistent before each.
  while (channel->heldCount > call->heldBefore) swiftbridge_release(channel->held[--channel->heldCount]);
  channel->slots[SwiftBridgeHeaderTop].integer = (int64_t)call->start;
}

static size_t slots_for(size_t size) {
  return (size + sizeof(SwiftBridgeSlot) - 1) / sizeof(SwiftBridgeSlot);
}

void *swiftbridge_put_bytes(SwiftBridgeCall *call, size_t size) {
  SwiftBridgeChannel *channel = call->channel;
  swiftbridge_reserve(channel, slots_for(size));
  SwiftBridgeSlot *room = channel->slots + top_of(channel);
  channel->slots[SwiftBridgeHeaderTop].integer += (int64_t)slots_for(size);
  return room;
}

const void *swiftbridge_take_bytes(SwiftBridgeCall *call, size_t size) {
  const SwiftBridgeSlot *bytes = call->channel->slots + call->cursor;
  call->cursor += slots_for(size);
  return bytes;
}

#define DEFINE_PLAIN_DATA(name, Type)                                                                                  \
  void swiftbridge_put_##name(SwiftBridgeCall *call, Type value) {                                                     \
    memcpy(swiftbridge_put_bytes(call, sizeof value), &value, sizeof value);                                           \
  }                                                                                                                    \
  Type swiftbridge_take_##name(SwiftBridgeCall *call) {                                                                \
    Type value;                                                                                                        \
    memcpy(&value, swiftbridge_take_bytes(call, sizeof value), sizeof value);                                          \
    return value;                                                                                                      \
  }

_Static_assert(sizeof(void *) == sizeof(SwiftBridgeSlot), "swiftbridge needs a 64-bit target");

DEFINE_PLAIN_DATA(int, int64_t)
DEFINE_PLAIN_DATA(double, double)
DEFINE_PLAIN_DATA(range, SwiftBridgeRange)
DEFINE_PLAIN_DATA(pair, SwiftBridgePair)
DEFINE_PLAIN_DATA(rect, SwiftBridgeRect)
DEFINE_PLAIN_DATA(class, Class)

void swiftbridge_put_address(SwiftBridgeCall *call, const void *address) {
  swiftbridge_put_int(call, (intptr_t)address);
}

void *swiftbridge_take_address(SwiftBridgeCall *call) {
  return (void *)(intptr_t)swiftbridge_take_int(call);
}
