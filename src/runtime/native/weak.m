// Weak references to objects that Objective-C owns. They become nil as the last reference goes.

#import "swiftbridge-internal.h"
#import <Foundation/Foundation.h>

@interface SwiftBridgeWeak : NSObject {
@public
  id target;
}
@end

#ifdef GNUSTEP

// This runtime has no weak references, so from the first one on, `-[NSObject release]` looks for them.

static pthread_mutex_t watchedLock = PTHREAD_MUTEX_INITIALIZER;
/// From a target's address to the one reference that all who watch it share, which the table retains.
static NSMapTable *watched;

static void release_watched(id object, __attribute__((unused)) SEL selector) {
  if (!NSDecrementExtraRefCountWasZero(object)) return;

  pthread_mutex_lock(&watchedLock);
  SwiftBridgeWeak *reference = NSMapGet(watched, object);
  // Another thread may have loaded the reference since, and then the last release is still to come.
  bool isLast = !reference || NSDecrementExtraRefCountWasZero(object);
  if (reference && isLast) {
    reference->target = nil;
    NSMapRemove(watched, object);
  }
  pthread_mutex_unlock(&watchedLock);

  if (!isLast) return;
  [reference release];
  [object dealloc];
}

static void start_watching(void) {
  watched = NSCreateMapTable(NSNonOwnedPointerMapKeyCallBacks, NSNonOwnedPointerMapValueCallBacks, 0);
  Method release = class_getInstanceMethod([NSObject class], @selector(release));
  method_setImplementation(release, (IMP)(SwiftBridgeFunction)release_watched);
}

static SwiftBridgeWeak *new_reference(id object) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, start_watching);

  pthread_mutex_lock(&watchedLock);
  SwiftBridgeWeak *reference = NSMapGet(watched, object);
  if (!reference) {
    reference = [[SwiftBridgeWeak alloc] init];
    reference->target = object;
    NSMapInsert(watched, object, reference);
  }
  [reference retain];
  pthread_mutex_unlock(&watchedLock);
  return reference;
}

static id retained_target(SwiftBridgeWeak *reference) {
  pthread_mutex_lock(&watchedLock);
  id target = reference->target;
  // Not `retain`, which may enter the script, and must not do so under this lock.
  if (target) NSIncrementExtraRefCount(target);
  pthread_mutex_unlock(&watchedLock);
  return target;
}

@implementation SwiftBridgeWeak
@end

#else

static SwiftBridgeWeak *new_reference(id object) {
  SwiftBridgeWeak *reference = [[SwiftBridgeWeak alloc] init];
  objc_storeWeak(&reference->target, object);
  return reference;
}

static id retained_target(SwiftBridgeWeak *reference) {
  return [objc_loadWeak(&reference->target) retain];
}

@implementation SwiftBridgeWeak

- (void)dealloc {
  objc_storeWeak(&target, nil);
  [super dealloc];
}

@end

#endif

void swiftbridge_make_weak(SwiftBridgeCall *call) {
  SwiftBridgeWeak *reference = new_reference(swiftbridge_take_address(call));
  swiftbridge_put_reference(call, reference);
  [reference release];
}

void swiftbridge_load_weak(SwiftBridgeCall *call) {
  id target = retained_target(swiftbridge_take_address(call));
  swiftbridge_put_reference(call, target);
  [target release];
}
