// JavaScriptCore. Each thread has a channel of its own, so the engine's lock is the only one that a crossing takes.

#include "swiftbridge-internal.h"
#include <JavaScriptCore/JavaScript.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>

struct SwiftBridgeEngine {
  JSGlobalContextRef context;
  /// The script's function that makes the `enter` of a new channel.
  JSObjectRef open;
  pthread_key_t channelKey;
};

_Thread_local SwiftBridgeChannel *swiftbridge_active_channel;

/// The caller frees the result. `size` leaves out the closing NUL.
static char *copy_utf8(JSStringRef string, size_t *size) {
  size_t capacity = JSStringGetMaximumUTF8CStringSize(string);
  char *bytes = swiftbridge_checked(malloc(capacity));
  size_t written = JSStringGetUTF8CString(string, bytes, capacity);
  *size = written ? written - 1 : 0;
  return bytes;
}

void swiftbridge_write(SwiftBridgeCall *call) {
  bool isError = swiftbridge_take_int(call);
  size_t length = (size_t)swiftbridge_take_int(call) - 1;
  JSStringRef text = JSStringCreateWithCharacters(swiftbridge_take_bytes(call, length * sizeof(JSChar)), length);
  size_t size;
  char *bytes = copy_utf8(text, &size);
  if (isError) fflush(stdout);
  fwrite(bytes, 1, size, isError ? stderr : stdout);
  free(bytes);
  JSStringRelease(text);
}

/// The script reports its own traps. What still comes out as an exception kept it from doing so.
static void check(JSContextRef context, JSValueRef exception) {
  if (!exception) return;
  JSStringRef text = JSValueToStringCopy(context, exception, NULL);
  size_t size;
  swiftbridge_fail("%s", text ? copy_utf8(text, &size) : "the script failed");
}

static JSValueRef call_function(JSContextRef context, JSObjectRef function, size_t count, const JSValueRef *arguments) {
  JSValueRef exception = NULL;
  JSValueRef result = JSObjectCallAsFunction(context, function, NULL, count, arguments, &exception);
  check(context, exception);
  return result;
}

#define HOST_FUNCTION(name)                                                                                            \
  static JSValueRef name(JSContextRef context, __attribute__((unused)) JSObjectRef function,                           \
                         __attribute__((unused)) JSObjectRef receiver, __attribute__((unused)) size_t count,           \
                         __attribute__((unused)) const JSValueRef arguments[],                                         \
                         __attribute__((unused)) JSValueRef *exception)

/// `send()`: serves the message that the script has written.
HOST_FUNCTION(host_send) {
  SwiftBridgeChannel *channel = swiftbridge_active_channel;
  size_t start = (size_t)channel->slots[SwiftBridgeHeaderStart].integer;
  SwiftBridgeCall call = {.channel = channel, .start = start, .cursor = start};
  swiftbridge_serve(&call, swiftbridge_take_int(&call));
  swiftbridge_active_channel = channel;
  return JSValueMakeUndefined(context);
}

static void free_memory(void *memory, __attribute__((unused)) void *context) {
  free(memory);
}

/// `memory(slotCount)`: the channel's new memory, once it has moved or must move to make room for so many slots more.
HOST_FUNCTION(host_memory) {
  SwiftBridgeChannel *channel = swiftbridge_active_channel;
  size_t slotCount = (size_t)JSValueToNumber(context, arguments[0], NULL);
  if (swiftbridge_top_of(channel) + slotCount > channel->capacity) swiftbridge_grow_slots(channel, slotCount);
  channel->published = channel->slots;
  size_t size = channel->capacity * sizeof(SwiftBridgeSlot);
  return JSObjectMakeArrayBufferWithBytesNoCopy(context, channel->slots, size, free_memory, NULL, exception);
}

static void close_channel(void *closing) {
  SwiftBridgeChannel *channel = closing;
  swiftbridge_active_channel = NULL;
  JSValueUnprotect(channel->context, channel->enter);
  swiftbridge_free_channel(channel);
}

static JSValueRef evaluate(JSContextRef context, const char *text, const char *name) {
  JSStringRef script = JSStringCreateWithUTF8CString(text);
  JSStringRef url = JSStringCreateWithUTF8CString(name);
  JSValueRef exception = NULL;
  JSValueRef value = JSEvaluateScript(context, script, NULL, url, 1, &exception);
  JSStringRelease(url);
  JSStringRelease(script);
  check(context, exception);
  return value;
}

/// A tail call would take its caller's frame off the stack, and with it the Swift line that a trap must name.
static void keep_every_frame(void) {
#ifdef GNUSTEP
  extern int jsc_options_set_boolean(const char *option, int value);
  // The options are frozen once an engine has started.
  static bool isSet;
  if (!isSet) jsc_options_set_boolean("useTailCalls", false);
  isSet = true;
#endif
}

/// The script's value is a function that takes the two host functions and returns `open`.
static SwiftBridgeEngine *start_engine(const SwiftBridgeModule *module) {
  SwiftBridgeEngine *engine = swiftbridge_checked(calloc(1, sizeof *engine));
  if (pthread_key_create(&engine->channelKey, close_channel) != 0) swiftbridge_fail("out of thread keys");
  keep_every_frame();
  JSGlobalContextRef context = engine->context = JSGlobalContextCreate(NULL);
  JSObjectRef connect = (JSObjectRef)evaluate(context, module->script, module->name);
  JSValueRef host[] = {JSObjectMakeFunctionWithCallback(context, NULL, host_send),
                       JSObjectMakeFunctionWithCallback(context, NULL, host_memory)};
  engine->open = (JSObjectRef)call_function(context, connect, 2, host);
  JSValueProtect(context, engine->open);
  return engine;
}

static SwiftBridgeEngine *engine_of(SwiftBridgeModule *module) {
  static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
  if (!module->engine) {
    pthread_mutex_lock(&starting);
    if (!module->engine) module->engine = start_engine(module);
    pthread_mutex_unlock(&starting);
  }
  return module->engine;
}

SwiftBridgeChannel *swiftbridge_find_channel(SwiftBridgeModule *module) {
  SwiftBridgeEngine *engine = engine_of(module);
  SwiftBridgeChannel *channel = pthread_getspecific(engine->channelKey);
  if (channel) return channel;

  swiftbridge_active_channel = channel = swiftbridge_make_channel(module);
  pthread_setspecific(engine->channelKey, channel);
  channel->context = engine->context;
  channel->enter = (void *)call_function(engine->context, engine->open, 0, NULL);
  JSValueProtect(engine->context, channel->enter);
  return channel;
}

static void enter(SwiftBridgeChannel *channel) {
  JSValueRef exception = NULL;
  swiftbridge_active_channel = channel;
  JSObjectCallAsFunction(channel->context, channel->enter, NULL, 0, NULL, &exception);
  if (exception) check(channel->context, exception);
}

/// Does what the script has asked for in the header.
SWIFTBRIDGE_SELDOM static void attend(SwiftBridgeChannel *channel) {
  while (channel->slots[SwiftBridgeHeaderIsRefused].integer) {
    channel->slots[SwiftBridgeHeaderIsRefused].integer = 0;
    sched_yield();
    enter(channel);
  }
  double seconds = channel->slots[SwiftBridgeHeaderWakeAfter].real;
  channel->slots[SwiftBridgeHeaderWakeAfter].real = 0;
  if (seconds > 0) swiftbridge_wake_after(channel->module, seconds);
}

void swiftbridge_enter(SwiftBridgeChannel *channel) {
  enter(channel);
  const SwiftBridgeSlot *header = channel->slots;
  if (header[SwiftBridgeHeaderIsRefused].integer | header[SwiftBridgeHeaderWakeAfter].integer) attend(channel);
}
