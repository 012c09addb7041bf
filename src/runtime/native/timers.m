// The thread on which Swift's tasks run. The script keeps the timers, and only says when it next wants to be woken.

#import "swiftbridge-internal.h"
#import <Foundation/Foundation.h>
#include <math.h>

@interface SwiftBridgeAlarm : NSObject {
@public
  SwiftBridgeModule *module;
  NSCondition *condition;
  /// Seconds since the reference date; infinite while there is nothing to wait for.
  NSTimeInterval deadline;
}
@end

@implementation SwiftBridgeAlarm

- (void)waitForDeadline {
  [condition lock];
  while ([NSDate timeIntervalSinceReferenceDate] < deadline) {
    if (isinf(deadline)) [condition wait];
    else [condition waitUntilDate:[NSDate dateWithTimeIntervalSinceReferenceDate:deadline]];
  }
  deadline = INFINITY;
  [condition unlock];
}

- (void)run {
  for (;;) {
    @autoreleasepool {
      [self waitForDeadline];
      SwiftBridgeCall call = swiftbridge_begin(module, SwiftBridgeEntryRunTimers);
      swiftbridge_send(&call);
      swiftbridge_end(&call);
    }
  }
}

@end

static SwiftBridgeAlarm *start_alarm(SwiftBridgeModule *module) {
  SwiftBridgeAlarm *alarm = [[SwiftBridgeAlarm alloc] init];
  alarm->module = module;
  alarm->condition = [[NSCondition alloc] init];
  alarm->deadline = INFINITY;
  NSThread *thread = [[NSThread alloc] initWithTarget:alarm selector:@selector(run) object:nil];
  // As much as a main thread has: the default is too small for the engine on some systems.
  [thread setStackSize:8 << 20];
  [thread start];
  [thread release];
  return alarm;
}

static SwiftBridgeAlarm *alarm_of(SwiftBridgeModule *module) {
  static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&starting);
  if (!module->alarm) module->alarm = start_alarm(module);
  pthread_mutex_unlock(&starting);
  return module->alarm;
}

void swiftbridge_wake_after(SwiftBridgeModule *module, double seconds) {
  NSTimeInterval deadline = [NSDate timeIntervalSinceReferenceDate] + seconds;
  SwiftBridgeAlarm *alarm = alarm_of(module);
  [alarm->condition lock];
  if (deadline < alarm->deadline) alarm->deadline = deadline;
  [alarm->condition signal];
  [alarm->condition unlock];
}

void swiftbridge_run_main(SwiftBridgeModule *module) {
  @autoreleasepool {
    SwiftBridgeCall call = swiftbridge_begin(module, SwiftBridgeEntryRunMain);
    swiftbridge_send(&call);
    swiftbridge_end(&call);
  }
  // The script exits when its top-level code ends. It has not, so that code is waiting for a task.
  for (;;) [NSThread sleepUntilDate:[NSDate distantFuture]];
}
