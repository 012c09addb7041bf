// Blocks. They are not objects in every runtime, so an object holds each. The layout is that of clang's Block ABI.

#import "swiftbridge-internal.h"
#import <Block.h>
#import <Foundation/Foundation.h>

@interface SwiftBridgeBlock : NSObject {
@public
  void *block;
}
@end

@implementation SwiftBridgeBlock

/// Holds a copy of `original` until the pool is drained.
+ (SwiftBridgeBlock *)holderOf:(const void *)original {
  SwiftBridgeBlock *holder = [[[self alloc] init] autorelease];
  holder->block = _Block_copy(original);
  return holder;
}

- (void)dealloc {
  _Block_release(block);
  [super dealloc];
}

@end

typedef struct ClosureBlock ClosureBlock;

typedef struct {
  unsigned long reserved;
  unsigned long size;
  void (*copy)(ClosureBlock *copy, const ClosureBlock *original);
  void (*dispose)(const ClosureBlock *block);
} BlockDescriptor;

/// Laid out by hand because a block literal would not retain `closure` on GNUstep. Every block begins like this one.
struct ClosureBlock {
  void *isa;
  int flags;
  int reserved;
  SwiftBridgeFunction function;
  const BlockDescriptor *descriptor;
  id closure;
};

enum { blockHasCopyAndDispose = 1 << 25 };

static void copy_closure(ClosureBlock *copy, const ClosureBlock *original) {
  copy->closure = [original->closure retain];
}

static void dispose_closure(const ClosureBlock *block) {
  [block->closure release];
}

void *swiftbridge_take_block(SwiftBridgeCall *call, SwiftBridgeFunction thunk) {
  static const BlockDescriptor descriptor = {0, sizeof(ClosureBlock), copy_closure, dispose_closure};
  id closure = swiftbridge_take_object(call);
  if (!closure) return NULL;

  // Only a literal can tell the class of a block on the stack; it must capture something to be one.
  void (^literal)(void) = ^{
    (void)closure;
  };
  ClosureBlock block = {*(void **)(void *)literal, blockHasCopyAndDispose, 0, thunk, &descriptor, closure};
  return [SwiftBridgeBlock holderOf:&block]->block;
}

id swiftbridge_closure_of(void *block) {
  return ((ClosureBlock *)block)->closure;
}

void swiftbridge_put_block(SwiftBridgeCall *call, void *value) {
  @autoreleasepool {
    swiftbridge_put_reference(call, value ? [SwiftBridgeBlock holderOf:value] : nil);
  }
}

void *swiftbridge_take_callee(SwiftBridgeCall *call) {
  return ((SwiftBridgeBlock *)swiftbridge_take_object(call))->block;
}

SwiftBridgeFunction swiftbridge_function_of(void *block) {
  SwiftBridgeFunction function;
  memcpy(&function, (char *)block + offsetof(ClosureBlock, function), sizeof function);
  return function;
}
