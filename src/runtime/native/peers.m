// The native halves of Swift's objects.
//
// While Objective-C holds a peer, the script keeps its other half alive. Now and then the script asks which peers only
// it still holds. Those are "settled": left to the collector, until somebody retains them again.

#import "swiftbridge-internal.h"
#import <Foundation/Foundation.h>

static pthread_mutex_t settledLock = PTHREAD_MUTEX_INITIALIZER;
static NSHashTable *_Atomic settled;

/// Whether it was settled.
static bool unsettle(id object) {
  if (!settled) return false;
  pthread_mutex_lock(&settledLock);
  bool wasSettled = [settled member:object] != nil;
  if (wasSettled) [settled removeObject:object];
  pthread_mutex_unlock(&settledLock);
  return wasSettled;
}

void swiftbridge_settle(SwiftBridgeCall *call) {
  pthread_mutex_lock(&settledLock);
  if (!settled) {
    NSPointerFunctionsOptions byAddress = NSPointerFunctionsOpaqueMemory | NSPointerFunctionsOpaquePersonality;
    settled = [[NSHashTable alloc] initWithOptions:byAddress capacity:0];
  }
  for (int64_t count = swiftbridge_take_int(call); count > 0; count--) {
    id peer = swiftbridge_take_address(call);
    bool isScriptsAlone = [peer retainCount] == 1;
    if (isScriptsAlone) [settled addObject:peer];
    swiftbridge_put_int(call, isScriptsAlone);
  }
  pthread_mutex_unlock(&settledLock);
}

static void notify(SwiftBridgeModule *module, SwiftBridgeEntry entry, void *address) {
  SwiftBridgeCall call = swiftbridge_begin(module, entry);
  swiftbridge_put_address(&call, address);
  swiftbridge_send(&call);
  swiftbridge_end(&call);
}

void swiftbridge_did_retain(SwiftBridgeModule *module, id object) {
  if (unsettle(object)) notify(module, SwiftBridgeEntryRoot, object);
}

void swiftbridge_will_deallocate(SwiftBridgeModule *module, id object) {
  unsettle(object);
  notify(module, SwiftBridgeEntryWillDeallocate, object);
}

void swiftbridge_did_deallocate(SwiftBridgeModule *module, void *address) {
  notify(module, SwiftBridgeEntryDidDeallocate, address);
}

void swiftbridge_will_observe(SwiftBridgeModule *module, id object) {
  notify(module, SwiftBridgeEntryWillObserve, object);
}

void swiftbridge_put_allocated(SwiftBridgeCall *call, id allocated) {
  swiftbridge_put_address(call, allocated);
  swiftbridge_put_class(call, [allocated class]);
}

id swiftbridge_take_initialized(SwiftBridgeCall *call, id allocated) {
  id initialized = [(id)swiftbridge_take_address(call) retain];
  [allocated release];
  return initialized;
}

/// A Swift value, a closure, or an instance of a class that does not descend from `NSObject`.
@interface SwiftBridgeBox : NSObject <NSCopying> {
@public
  SwiftBridgeModule *module;
}
@end

@implementation SwiftBridgeBox

SWIFTBRIDGE_LIFETIME(self->module)

- (SwiftBridgeCall)ask:(SwiftBridgeEntry)entry about:(id)other {
  SwiftBridgeCall call = swiftbridge_begin(module, entry);
  swiftbridge_put_reference(&call, self);
  if (other) swiftbridge_put_reference(&call, other);
  swiftbridge_send(&call);
  return call;
}

- (BOOL)isEqual:(id)other {
  if (other == self) return YES;
  if (![other isKindOfClass:[SwiftBridgeBox class]]) return NO;
  SwiftBridgeCall call = [self ask:SwiftBridgeEntryIsEqual about:other];
  BOOL isEqual = swiftbridge_take_int(&call) != 0;
  swiftbridge_end(&call);
  return isEqual;
}

- (NSUInteger)hash {
  SwiftBridgeCall call = [self ask:SwiftBridgeEntryHash about:nil];
  NSUInteger hash = (NSUInteger)swiftbridge_take_int(&call);
  swiftbridge_end(&call);
  return hash;
}

- (NSString *)description {
  SwiftBridgeCall call = [self ask:SwiftBridgeEntryDescription about:nil];
  NSString *description = swiftbridge_take_string(&call);
  swiftbridge_end(&call);
  return description;
}

- (id)copyWithZone:(__attribute__((unused)) NSZone *)zone {
  return [self retain];
}

@end

void swiftbridge_make_box(SwiftBridgeCall *call) {
  SwiftBridgeBox *box = [[SwiftBridgeBox alloc] init];
  box->module = call->channel->module;
  swiftbridge_put_address(call, box);
}

/// A Swift error, which comes back as itself.
@interface SwiftBridgeError : NSError {
@public
  SwiftBridgeModule *module;
}
@end

@implementation SwiftBridgeError

SWIFTBRIDGE_LIFETIME(self->module)

- (id)copyWithZone:(__attribute__((unused)) NSZone *)zone {
  return [self retain];
}

@end

void swiftbridge_make_error(SwiftBridgeCall *call) {
  NSError *contents = swiftbridge_take_object(call);
  SwiftBridgeError *error = [SwiftBridgeError alloc];
  error->module = call->channel->module;
  swiftbridge_put_address(call, [error initWithDomain:[contents domain]
                                                 code:[contents code]
                                             userInfo:[contents userInfo]]);
}

bool swiftbridge_is_own_error(SwiftBridgeModule *module, id error) {
  return [error isKindOfClass:[SwiftBridgeError class]] && ((SwiftBridgeError *)error)->module == module;
}
