// Answers the script's messages: a module's own callouts, and the services that every module needs.

#import "swiftbridge-internal.h"
#import <Foundation/Foundation.h>

#ifdef __GNU_LIBOBJC__
// clang registers a file's protocols as a category of this class, which GCC's runtime lacks. Without it, a
// `@protocol()` expression equals no protocol of another file.
@interface __ObjC_Protocol_Holder_Ugly_Hack : NSObject
@end
@implementation __ObjC_Protocol_Holder_Ugly_Hack
@end
#endif

static void exit_process(SwiftBridgeCall *call) {
  int64_t status = swiftbridge_take_int(call);
  // A negative status is a trap, which stops where a debugger can see it.
  if (status >= 0) exit((int)status);
  fflush(stdout);
  abort();
}

static void find_class(SwiftBridgeCall *call) {
  swiftbridge_put_class(call, NSClassFromString(swiftbridge_take_string(call)));
}

static SwiftBridgeFunction method_of(Class owner, SEL selector) {
  return (SwiftBridgeFunction)class_getMethodImplementation(owner, selector);
}

static void describe_class(SwiftBridgeCall *call) {
  Class described = swiftbridge_take_class(call);
  swiftbridge_put_string(call, [NSString stringWithUTF8String:class_getName(described)]);
  Class parent = class_getSuperclass(described);
  swiftbridge_put_class(call, parent);
  SEL dealloc = @selector(dealloc);
  swiftbridge_put_int(call, parent && method_of(described, dealloc) != method_of(parent, dealloc));
}

/// Compares names, because the GNU runtime cannot look up a protocol that no `@protocol()` expression mentions.
static bool includes_protocol(Protocol **protocols, const char *name) {
  bool isIncluded = false;
  for (Protocol **each = protocols; each && *each && !isIncluded; each++) {
    isIncluded =
        strcmp(protocol_getName(*each), name) == 0 || includes_protocol(protocol_copyProtocolList(*each, NULL), name);
  }
  free(protocols);
  return isIncluded;
}

static void conforms(SwiftBridgeCall *call) {
  Class adopter = swiftbridge_take_class(call);
  const char *name = [swiftbridge_take_string(call) UTF8String];
  while (adopter && !includes_protocol(class_copyProtocolList(adopter, NULL), name)) {
    adopter = class_getSuperclass(adopter);
  }
  swiftbridge_put_int(call, adopter != Nil);
}

static void responds(SwiftBridgeCall *call) {
  id object = swiftbridge_take_address(call);
  swiftbridge_put_int(call, [object respondsToSelector:swiftbridge_take_selector(call)]);
}

static void allocate(SwiftBridgeCall *call) {
  swiftbridge_put_address(call, [swiftbridge_take_class(call) alloc]);
}

static void retain(SwiftBridgeCall *call) {
  [(id)swiftbridge_take_address(call) retain];
}

static void release(SwiftBridgeCall *call) {
  for (int64_t count = swiftbridge_take_int(call); count > 0; count--) [(id)swiftbridge_take_address(call) release];
}

SwiftBridgeMessage swiftbridge_message_to(id receiver, SEL selector) {
#ifdef GNUSTEP
  return (SwiftBridgeMessage){receiver, selector, (SwiftBridgeFunction)objc_msg_lookup(receiver, selector)};
#else
  return (SwiftBridgeMessage){receiver, selector, method_of(object_getClass(receiver), selector)};
#endif
}

SwiftBridgeMessage swiftbridge_take_message(SwiftBridgeCall *call, SEL selector) {
  id receiver = swiftbridge_take_address(call);
  Class swiftClass = swiftbridge_take_class(call);
  Class importedClass = swiftbridge_take_class(call);

  // Swift's own overrides have had their turn in the script. Sending them the message would only lead back there.
  if (swiftClass && class_isMetaClass(object_getClass(receiver))) {
    swiftClass = object_getClass((id)swiftClass);
    importedClass = object_getClass((id)importedClass);
  }
  if (swiftClass && method_of(swiftClass, selector) != method_of(importedClass, selector)) {
    return (SwiftBridgeMessage){receiver, selector, method_of(importedClass, selector)};
  }
  return swiftbridge_message_to(receiver, selector);
}

static bool is_copying(SEL selector) {
  NSString *name = [NSStringFromSelector(selector) stringByReplacingOccurrencesOfString:@"WithZone:" withString:@""];
  return [name isEqualToString:@"copy"] || [name isEqualToString:@"mutableCopy"];
}

/// Sends any message that takes up to two objects. A word or a flag comes back as a number, and other results as nil.
static void send_objects(SwiftBridgeCall *call) {
  SEL selector = swiftbridge_take_selector(call);
  SwiftBridgeMessage message = swiftbridge_take_message(call, selector);
  id first = swiftbridge_take_object(call);
  id second = swiftbridge_take_object(call);
  NSMethodSignature *signature = [message.receiver methodSignatureForSelector:selector];
  if (!signature) [message.receiver doesNotRecognizeSelector:selector];

  char encoding = [signature methodReturnType][0];
  id result = ((id(*)(id, SEL, id, id))message.function)(message.receiver, selector, first, second);
  if (encoding == '@') {
    swiftbridge_put_object(call, result);
    if (is_copying(selector)) [result release];
  } else if (strchr("BcCqQlL", encoding)) {
    swiftbridge_put_int(call, SwiftBridgeTagSigned);
    swiftbridge_put_int(call, [signature methodReturnLength] == 1 ? (uint8_t)(uintptr_t)result : (intptr_t)result);
  } else {
    swiftbridge_put_object(call, nil);
  }
}

/// Makes the object that will hold the contents of a mutable collection from now on.
static void share(SwiftBridgeCall *call) {
  swiftbridge_put_reference(call, [[swiftbridge_take_object(call) mutableCopy] autorelease]);
}

/// Sends `init` to an object of a class that no header declares.
static void initialize(SwiftBridgeCall *call) {
  SwiftBridgeMessage message = swiftbridge_take_message(call, @selector(init));
  id initialized = ((id(*)(id, SEL))message.function)(message.receiver, message.selector);
  swiftbridge_put_reference(call, initialized);
  [initialized release];
}

static const SwiftBridgeCallout services[SwiftBridgeServiceCount] = {
    [SwiftBridgeServiceWrite] = swiftbridge_write,
    [SwiftBridgeServiceExit] = exit_process,
    [SwiftBridgeServiceFindClass] = find_class,
    [SwiftBridgeServiceDescribeClass] = describe_class,
    [SwiftBridgeServiceConforms] = conforms,
    [SwiftBridgeServiceResponds] = responds,
    [SwiftBridgeServiceAllocate] = allocate,
    [SwiftBridgeServiceMakeBox] = swiftbridge_make_box,
    [SwiftBridgeServiceMakeError] = swiftbridge_make_error,
    [SwiftBridgeServiceRetain] = retain,
    [SwiftBridgeServiceRelease] = release,
    [SwiftBridgeServiceSettle] = swiftbridge_settle,
    [SwiftBridgeServiceMakeWeak] = swiftbridge_make_weak,
    [SwiftBridgeServiceLoadWeak] = swiftbridge_load_weak,
    [SwiftBridgeServiceSendObjects] = send_objects,
    [SwiftBridgeServiceShare] = share,
    [SwiftBridgeServiceInitialize] = initialize,
};

void swiftbridge_serve(SwiftBridgeCall *call, int64_t callout) {
  @autoreleasepool {
    @try {
      swiftbridge_retain_lent(call->channel);
      (callout < 0 ? services[-1 - callout] : call->channel->module->callouts[callout])(call);
    } @catch (id thrown) {
      // Unwinding further would run through the engine's frames, which cannot survive it.
      NSString *text = [thrown isKindOfClass:[NSException class]]
                           ? [NSString stringWithFormat:@"%@: %@", [thrown name], [thrown reason]]
                           : [thrown description];
      swiftbridge_fail("an Objective-C exception reached Swift, which cannot catch it: %s", [text UTF8String]);
    }
  }
}
