// What generated thunks use of the native runtime.

#ifndef SWIFTBRIDGE_H
#define SWIFTBRIDGE_H

#include "swiftbridge-channel.h"
#include <objc/message.h>
#include <stdbool.h>

#if __has_feature(objc_arc)
#error "swiftbridge's files count references by hand: compile them with -fno-objc-arc"
#endif

typedef struct SwiftBridgeEngine SwiftBridgeEngine;

/// A thunk that the script calls.
typedef void (*SwiftBridgeCallout)(SwiftBridgeCall *call);

/// A compiled Swift module. Its engine starts at the first crossing.
struct SwiftBridgeModule {
  const char *name;
  const char *script;
  const SwiftBridgeCallout *callouts;
  SwiftBridgeEngine *_Atomic engine;
  /// What wakes its tasks, from the first one on.
  id alarm;
};

/// Reinterprets a geometry struct as its twin.
#define SWIFTBRIDGE_CAST(From, To, ...) (((union { From from; To to; }){.from = __VA_ARGS__}).to)

// The objects in a message. `swiftbridge-channel.h` has the plain data.
void swiftbridge_put_selector(SwiftBridgeCall *call, SEL value);
void swiftbridge_put_string(SwiftBridgeCall *call, id value);
void swiftbridge_put_block(SwiftBridgeCall *call, void *value);
/// Copies a Foundation value, and passes any other object by reference.
void swiftbridge_put_object(SwiftBridgeCall *call, id value);
void swiftbridge_put_reference(SwiftBridgeCall *call, id value);

// The objects and blocks that these return are autoreleased.
SEL swiftbridge_take_selector(SwiftBridgeCall *call);
id swiftbridge_take_string(SwiftBridgeCall *call);
id swiftbridge_take_object(SwiftBridgeCall *call);

// Blocks. A thunk that stands for a closure takes its block first, and finds the closure in it.
typedef void (*SwiftBridgeFunction)(void);
void *swiftbridge_take_block(SwiftBridgeCall *call, SwiftBridgeFunction thunk);
id swiftbridge_closure_of(void *block);
/// The block that the script is calling, and the function to call it with.
void *swiftbridge_take_callee(SwiftBridgeCall *call);
SwiftBridgeFunction swiftbridge_function_of(void *block);

/// Whom Swift is sending a message, and the method that must run.
typedef struct {
  id receiver;
  SEL selector;
  SwiftBridgeFunction function;
} SwiftBridgeMessage;
SwiftBridgeMessage swiftbridge_message_to(id receiver, SEL selector);
SwiftBridgeMessage swiftbridge_take_message(SwiftBridgeCall *call, SEL selector);

/// A selector, looked up once.
#define SWIFTBRIDGE_SELECTOR(name)                                                                                     \
  ({                                                                                                                   \
    static _Atomic(SEL) cached;                                                                                        \
    if (!cached) cached = sel_registerName(name);                                                                      \
    (SEL) cached;                                                                                                      \
  })

id swiftbridge_retain(id object);
void swiftbridge_release(id object);

/// Begins an initializer's message.
void swiftbridge_put_allocated(SwiftBridgeCall *call, id allocated);
/// Ends an initializer's crossing: returns the initialized object, owned, and gives up `allocated`.
id swiftbridge_take_initialized(SwiftBridgeCall *call, id allocated);

// The lifetime of Swift's classes.
void swiftbridge_did_retain(SwiftBridgeModule *module, id object);
void swiftbridge_will_deallocate(SwiftBridgeModule *module, id object);
void swiftbridge_did_deallocate(SwiftBridgeModule *module, void *address);

/// Stands in each Swift class whose superclass is not Swift's.
#define SWIFTBRIDGE_LIFETIME(module)                                                                                   \
  -(id)retain {                                                                                                        \
    [super retain];                                                                                                    \
    swiftbridge_did_retain(module, self);                                                                              \
    return self;                                                                                                       \
  }                                                                                                                    \
  -(void)dealloc {                                                                                                     \
    SwiftBridgeModule *owner = module;                                                                                 \
    swiftbridge_will_deallocate(owner, self);                                                                          \
    [super dealloc];                                                                                                   \
    swiftbridge_did_deallocate(owner, self);                                                                           \
  }

void swiftbridge_will_observe(SwiftBridgeModule *module, id object);

/// Stands there too. From its first observer on, an object's `dynamic` properties are set by message.
#define SWIFTBRIDGE_OBSERVING(module)                                                                                  \
  -(void)addObserver:(NSObject *)observer forKeyPath:(NSString *)path options:(NSKeyValueObservingOptions)options      \
             context:(void *)context {                                                                                 \
    swiftbridge_will_observe(module, self);                                                                            \
    [super addObserver:observer forKeyPath:path options:options context:context];                                      \
  }

/// Runs the module's top-level code, and exits when that ends.
__attribute__((noreturn)) void swiftbridge_run_main(SwiftBridgeModule *module);

/// Ends the process as a Swift trap does. No `@catch` sees it.
__attribute__((noreturn, format(printf, 1, 2))) void swiftbridge_fail(const char *format, ...);

#endif
