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

void swiftbridge_grow_slots(SwiftBridgeChannel *channel, size_t slotCount) {
  size_t top = swiftbridge_top_of(channel);
  SwiftBridgeSlot *old = channel->slots;
  channel->capacity = 2 * top + slotCount;
  channel->slots = swiftbridge_checked(calloc(channel->capacity, sizeof(SwiftBridgeSlot)));
  memcpy(channel->slots, old, top * sizeof(SwiftBridgeSlot));
  if (old == channel->published) old[SwiftBridgeHeaderHasMoved].integer = 1;
  else free(old);
}

void swiftbridge_grow_held(SwiftBridgeChannel *channel) {
  channel->heldCapacity = channel->heldCapacity ? 2 * channel->heldCapacity : initialHeldCount;
  channel->held = swiftbridge_checked(realloc(channel->held, channel->heldCapacity * sizeof(id)));
}

// A retain or a release may cross again, so the list is consistent before each.

void swiftbridge_retain_lent(SwiftBridgeChannel *channel) {
  while (channel->retainedCount < channel->heldCount) swiftbridge_retain(channel->held[channel->retainedCount++]);
}

void swiftbridge_release_held(SwiftBridgeChannel *channel, size_t keptCount) {
  while (channel->retainedCount > keptCount) {
    channel->heldCount = --channel->retainedCount;
    swiftbridge_release(channel->held[channel->heldCount]);
  }
}
