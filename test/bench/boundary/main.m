// `times` prints the nanoseconds of each kind of crossing. `soak COUNT` makes so many crossings, and `array COUNT`
// sends so many bridged values there and back; both print their milliseconds and their peak kilobytes.

#import "Bench.h"
#import "Kit-Swift.h"
#include <JavaScriptCore/JavaScript.h>
#include <sys/resource.h>

enum { batchSize = 1000, batchesPerTurn = 5, turns = 100 };

typedef struct {
    const char *name;
    /// Makes `batchSize` crossings.
    void (^batch)(void);
} Kind;

#define KIND(name, ...) {name, ^{ for (int index = 0; index < batchSize; index++) (void)(__VA_ARGS__); }}

NSInteger BenchAdd(NSInteger first, NSInteger second) { return first + second; }

static PriceObject *priceOf(long cents) { return [[[PriceObject alloc] initWithCents:cents] autorelease]; }

static double seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

/// Each one's best turn counts. They take turns, so that a busy machine slows all alike.
static void race(const Kind *kinds, size_t count) {
    double best[count];
    for (int turn = 0; turn < turns; turn++) {
        for (size_t kind = 0; kind < count; kind++) {
            double start = seconds();
            for (int batch = 0; batch < batchesPerTurn; batch++) {
                @autoreleasepool { kinds[kind].batch(); }
            }
            double time = seconds() - start;
            if (turn == 0 || time < best[kind]) best[kind] = time;
        }
    }
    for (size_t kind = 0; kind < count; kind++) {
        printf("%s\t%.1f\n", kinds[kind].name, best[kind] * 1e9 / (batchesPerTurn * batchSize));
    }
}

static JSObjectRef functionFrom(JSContextRef context, const char *text) {
    JSStringRef source = JSStringCreateWithUTF8CString(text);
    JSObjectRef function = JSValueToObject(context, JSEvaluateScript(context, source, NULL, NULL, 1, NULL), NULL);
    JSValueProtect(context, function);
    JSStringRelease(source);
    return function;
}

/// The peer of a thunk: the same call, as one would write it by hand.
static double addInScript(JSContextRef context, JSObjectRef add) {
    JSValueRef arguments[] = {JSValueMakeNumber(context, 1), JSValueMakeNumber(context, 2)};
    return JSValueToNumber(context, JSObjectCallAsFunction(context, add, NULL, 2, arguments, NULL), NULL);
}

/// The peer of a call out of Swift.
static JSValueRef addForScript(JSContextRef context, JSObjectRef function, JSObjectRef receiver, size_t count,
                               const JSValueRef arguments[], JSValueRef *exception) {
    double first = JSValueToNumber(context, arguments[0], exception);
    return JSValueMakeNumber(context, BenchAdd(first, JSValueToNumber(context, arguments[1], exception)));
}

static void printTimes(Bench *bench) {
    JSGlobalContextRef context = JSGlobalContextCreate(NULL);
    JSObjectRef add = functionFrom(context, "(first, second) => first + second");
    JSObjectRef repeat =
        functionFrom(context, "(add, times) => { for (let n = 0, sum = 0; n < times; n++) sum = add(sum, n) }");
    JSObjectRef callback = JSObjectMakeFunctionWithCallback(context, NULL, addForScript);
    JSValueProtect(context, callback);
    NSObject *object = [[[NSObject alloc] init] autorelease];
    NSArray *numbers = @[@1, @2, @3, @4, @5, @6, @7, @8, @9, @10];
    PriceObject *storage[batchSize], **prices = storage;
    for (int cents = 0; cents < batchSize; cents++) prices[cents] = priceOf(cents);
    Kind kinds[] = {
        KIND("call by hand", addInScript(context, add)),
        KIND("method", [bench add:1 to:2]),
        KIND("class method", [Bench scale:1.5 by:2.5]),
        KIND("property", bench.count = index),
        KIND("a method of another object each time", prices[index].cents),
        {"callback by hand", ^{
            JSValueRef arguments[] = {callback, JSValueMakeNumber(context, batchSize)};
            JSObjectCallAsFunction(context, repeat, NULL, 2, arguments, NULL);
        }},
        {"C function", ^{ (void)[bench addInCWithTimes:batchSize]; }},
        KIND("a short string, there and back", [bench echo:@"hello, world"]),
        KIND("an object, there and back", [bench pass:object]),
        KIND("an array of ten numbers", [bench sum:numbers]),
        KIND("a call that calls a block", [bench call:^(NSInteger value) { return value; }]),
    };
    race(kinds, sizeof kinds / sizeof *kinds);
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
}

static void sendArray(Bench *bench, long count) {
    NSMutableArray *prices = [NSMutableArray array];
    for (long cents = 0; cents < count; cents++) [prices addObject:priceOf(cents)];
    NSArray<PriceObject *> *reversed = [bench reverse:prices];
    if (reversed.firstObject.cents != count - 1) abort();
}

int main(int argumentCount, char **arguments) {
    @autoreleasepool {
        Bench *bench = [[[Bench alloc] init] autorelease];
        if (argumentCount < 3) return printTimes(bench), 0;

        double start = seconds();
        (strcmp(arguments[1], "soak") == 0 ? soak : sendArray)(bench, atol(arguments[2]));
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        printf("%.1f %ld\n", (seconds() - start) * 1000, usage.ru_maxrss);
    }
    return 0;
}
