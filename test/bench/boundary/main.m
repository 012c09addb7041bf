// Without an argument, times each kind of crossing. With a number, makes so many crossings and prints the peak memory.

#import "Kit-Swift.h"
#include <JavaScriptCore/JavaScript.h>
#include <sys/resource.h>

static double measure(const char *name, void (^crossing)(void)) {
    enum { rounds = 7, batches = 40, batchSize = 1000 };
    double best = INFINITY;
    for (int round = 0; round < rounds; round++) {
        clock_t start = clock();
        for (int batch = 0; batch < batches; batch++) {
            @autoreleasepool {
                for (int index = 0; index < batchSize; index++) crossing();
            }
        }
        best = fmin(best, (double)(clock() - start) / CLOCKS_PER_SEC);
    }
    printf("%-36s %6.0f ns\n", name, best * 1e9 / (batches * batchSize));
    return best;
}

/// The peer of a thunk: the same call, as one would write it by hand.
static double measureBoxedCall(void) {
    JSGlobalContextRef context = JSGlobalContextCreate(NULL);
    JSStringRef source = JSStringCreateWithUTF8CString("(first, second) => first + second");
    JSObjectRef add = JSValueToObject(context, JSEvaluateScript(context, source, NULL, NULL, 1, NULL), NULL);
    JSValueProtect(context, add);
    double time = measure("two boxed numbers, by hand", ^{
        JSValueRef arguments[] = {JSValueMakeNumber(context, 1), JSValueMakeNumber(context, 2)};
        (void)JSValueToNumber(context, JSObjectCallAsFunction(context, add, NULL, 2, arguments, NULL), NULL);
    });
    JSStringRelease(source);
    JSGlobalContextRelease(context);
    return time;
}

static void soak(Bench *bench, long crossings) {
    enum { crossingsPerRound = 7 };
    for (long round = 0; round < crossings / crossingsPerRound; round++) {
        @autoreleasepool {
            NSString *name = [bench make:[NSString stringWithFormat:@"item %ld", round]].name;
            [bench store:[[[NSObject alloc] init] autorelease]];
            [bench storeWithHandler:^(NSString *text) { return (NSInteger)text.length + round; }];
            [bench counter:round](name);
            [[[Item alloc] initWithName:name] release];
        }
    }
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("%ld\n", usage.ru_maxrss);
}

int main(int argumentCount, char **arguments) {
    @autoreleasepool {
        Bench *bench = [[[Bench alloc] init] autorelease];
        if (argumentCount > 1) return soak(bench, atol(arguments[1])), 0;

        NSObject *object = [[[NSObject alloc] init] autorelease];
        NSArray *numbers = @[@1, @2, @3, @4, @5, @6, @7, @8, @9, @10];
        double thunk = measure("two integers", ^{ (void)[bench add:1 to:2]; });
        printf("%-36s %6.2f times; the target is 0.8\n", "  the thunk against that", thunk / measureBoxedCall());
        measure("a short string, there and back", ^{ (void)[bench echo:@"hello, world"]; });
        measure("an object, there and back", ^{ (void)[bench pass:object]; });
        measure("an array of ten numbers", ^{ (void)[bench sum:numbers]; });
        measure("a call that calls a block", ^{ (void)[bench call:^(NSInteger value) { return value; }]; });
    }
    return 0;
}
