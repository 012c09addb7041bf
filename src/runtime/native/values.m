// Objects in messages: Foundation's values by copy, and all others by reference.

#import "swiftbridge-internal.h"
#import <Foundation/Foundation.h>

enum { byteOrderMark = 0xFEFF, swappedByteOrderMark = 0xFFFE };

/// The GNU runtime looks a class up by its name each time that the source names it.
#define IS(Name)                                                                                                       \
  ({                                                                                                                   \
    static _Atomic(Class) cached;                                                                                      \
    if (!cached) cached = [Name class];                                                                                \
    [value isKindOfClass:cached];                                                                                      \
  })

id swiftbridge_retain(id object) {
  return [object retain];
}

void swiftbridge_release(id object) {
  [object release];
}

// A string begins with its length plus one, so that a zero slot is nil as it is for every other kind of object.

void swiftbridge_put_string(SwiftBridgeCall *call, id value) {
  if (!value) return swiftbridge_put_int(call, 0);
  if (!IS(NSString)) {
    swiftbridge_fail("Could not cast value of type '%s' to 'NSString'", object_getClassName(value));
  }
  NSString *string = value;
  NSUInteger length = [string length];
  swiftbridge_put_int(call, (int64_t)length + 1);
  [string getCharacters:swiftbridge_put_bytes(call, length * sizeof(unichar)) range:NSMakeRange(0, length)];
}

id swiftbridge_take_string(SwiftBridgeCall *call) {
  int64_t length = swiftbridge_take_int(call) - 1;
  if (length < 0) return nil;
  size_t size = (size_t)length * sizeof(unichar);
  const unichar *units = swiftbridge_take_bytes(call, size);
#ifdef GNUSTEP
  // It would read the first unit as a byte-order mark, so a space goes before it for a moment.
  if (length > 0 && (units[0] == byteOrderMark || units[0] == swappedByteOrderMark)) {
    const unichar space = ' ';
    NSMutableData *padded = [NSMutableData dataWithBytes:&space length:sizeof space];
    [padded appendBytes:units length:size];
    return [[NSString stringWithCharacters:[padded bytes] length:(NSUInteger)length + 1] substringFromIndex:1];
  }
#endif
  return [NSString stringWithCharacters:units length:(NSUInteger)length];
}

void swiftbridge_put_selector(SwiftBridgeCall *call, SEL value) {
  swiftbridge_put_string(call, value ? NSStringFromSelector(value) : nil);
}

SEL swiftbridge_take_selector(SwiftBridgeCall *call) {
  NSString *name = swiftbridge_take_string(call);
  return name ? NSSelectorFromString(name) : NULL;
}

void swiftbridge_put_reference(SwiftBridgeCall *call, id value) {
  if (!value) return swiftbridge_put_int(call, SwiftBridgeTagNil);
  swiftbridge_put_int(call, SwiftBridgeTagReference);
  swiftbridge_put_lent(call, value);
  swiftbridge_put_class(call, [value class]);
  swiftbridge_retain_lent(call->channel);
}

static void put_number(SwiftBridgeCall *call, NSNumber *number) {
  char encoding = [number objCType][0];
  if (number == [NSNumber numberWithBool:[number boolValue]]) {
    swiftbridge_put_int(call, SwiftBridgeTagBool);
    swiftbridge_put_int(call, [number boolValue]);
  } else if (encoding == 'f' || encoding == 'd') {
    swiftbridge_put_int(call, encoding == 'f' ? SwiftBridgeTagFloat : SwiftBridgeTagDouble);
    swiftbridge_put_double(call, [number doubleValue]);
  } else if (encoding == 'Q' || encoding == 'L') {
    swiftbridge_put_int(call, SwiftBridgeTagUnsigned);
    swiftbridge_put_int(call, (int64_t)[number unsignedLongLongValue]);
  } else {
    swiftbridge_put_int(call, SwiftBridgeTagSigned);
    swiftbridge_put_int(call, [number longLongValue]);
  }
}

static void put_elements(SwiftBridgeCall *call, SwiftBridgeTag tag, id collection) {
  swiftbridge_put_int(call, tag);
  swiftbridge_put_int(call, (int64_t)[collection count]);
  for (id element in collection) {
    swiftbridge_put_object(call, element);
    if (tag == SwiftBridgeTagDictionary) swiftbridge_put_object(call, [collection objectForKey:element]);
  }
}

typedef struct {
  SwiftBridgeTag tag;
  const char *encoding;
  size_t size;
} Geometry;

static const Geometry geometries[] = {
    {SwiftBridgeTagRange, @encode(NSRange), sizeof(NSRange)},
    {SwiftBridgeTagPoint, @encode(CGPoint), sizeof(CGPoint)},
    {SwiftBridgeTagSize, @encode(CGSize), sizeof(CGSize)},
    {SwiftBridgeTagRect, @encode(CGRect), sizeof(CGRect)},
};

static void get_geometry(NSValue *value, SwiftBridgeTag tag, void *bytes) {
#ifdef GNUSTEP
  // Its `getValue:` copies only the first eight bytes of these.
  if (tag == SwiftBridgeTagPoint) *(NSPoint *)bytes = [value pointValue];
  else if (tag == SwiftBridgeTagSize) *(NSSize *)bytes = [value sizeValue];
  else if (tag == SwiftBridgeTagRect) *(NSRect *)bytes = [value rectValue];
  else *(NSRange *)bytes = [value rangeValue];
#else
  [value getValue:bytes size:geometries[tag - SwiftBridgeTagRange].size];
#endif
}

static void put_value(SwiftBridgeCall *call, NSValue *value) {
  for (size_t index = 0; index < sizeof geometries / sizeof *geometries; index++) {
    if (strcmp([value objCType], geometries[index].encoding) != 0) continue;
    swiftbridge_put_int(call, geometries[index].tag);
    return get_geometry(value, geometries[index].tag, swiftbridge_put_bytes(call, geometries[index].size));
  }
  swiftbridge_put_reference(call, value);
}

static void put_data(SwiftBridgeCall *call, NSData *data) {
  swiftbridge_put_int(call, SwiftBridgeTagData);
  swiftbridge_put_int(call, (int64_t)[data length]);
  [data getBytes:swiftbridge_put_bytes(call, [data length]) length:[data length]];
}

/// GNUstep's keys for an error's dictionary are other strings than Apple's, which are the ones that Swift uses.
static NSDictionary *with_error_keys(NSDictionary *info, bool isForSwift) {
  NSString *const keys[][2] = {
      {NSLocalizedDescriptionKey, @"NSLocalizedDescription"},
      {NSLocalizedFailureReasonErrorKey, @"NSLocalizedFailureReason"},
      {NSLocalizedRecoveryOptionsErrorKey, @"NSLocalizedRecoveryOptions"},
      {NSLocalizedRecoverySuggestionErrorKey, @"NSLocalizedRecoverySuggestion"},
      {NSUnderlyingErrorKey, @"NSUnderlyingError"},
      {NSFilePathErrorKey, @"NSFilePath"},
  };
  NSMutableDictionary *renamed = [[info mutableCopy] autorelease];
  for (size_t index = 0; index < sizeof keys / sizeof *keys; index++) {
    id value = [info objectForKey:keys[index][!isForSwift]];
    if (!value) continue;
    [renamed removeObjectForKey:keys[index][!isForSwift]];
    [renamed setObject:value forKey:keys[index][isForSwift]];
  }
  return renamed;
}

static void put_error(SwiftBridgeCall *call, NSError *error) {
  if (swiftbridge_is_own_error(call->channel->module, error)) return swiftbridge_put_reference(call, error);
  swiftbridge_put_int(call, SwiftBridgeTagError);
  swiftbridge_put_string(call, [error domain]);
  swiftbridge_put_int(call, [error code]);
  swiftbridge_put_object(call, with_error_keys([error userInfo], true));
}

static void put_text(SwiftBridgeCall *call, SwiftBridgeTag tag, NSString *text) {
  swiftbridge_put_int(call, tag);
  swiftbridge_put_string(call, text);
}

static void put_notification(SwiftBridgeCall *call, NSNotification *notification) {
  put_text(call, SwiftBridgeTagNotification, [notification name]);
  swiftbridge_put_object(call, [notification object]);
  swiftbridge_put_object(call, [notification userInfo]);
}

static void put_class_object(SwiftBridgeCall *call, Class value) {
  swiftbridge_put_int(call, SwiftBridgeTagClass);
  swiftbridge_put_class(call, value);
}

void swiftbridge_put_object(SwiftBridgeCall *call, id value) {
  if (value && class_isMetaClass(object_getClass(value))) return put_class_object(call, (Class)value);
  if (IS(NSString)) return put_text(call, SwiftBridgeTagString, value);
  if (IS(NSNumber)) return put_number(call, value);
  if (IS(NSArray)) return put_elements(call, SwiftBridgeTagArray, value);
  if (IS(NSDictionary)) return put_elements(call, SwiftBridgeTagDictionary, value);
  if (IS(NSSet)) return put_elements(call, SwiftBridgeTagSet, value);
  if (IS(NSNull)) return swiftbridge_put_int(call, SwiftBridgeTagNull);
  if (IS(NSData)) return put_data(call, value);
  if (IS(NSURL)) return put_text(call, SwiftBridgeTagURL, [value absoluteString]);
  if (IS(NSUUID)) return put_text(call, SwiftBridgeTagUUID, [value UUIDString]);
  if (IS(NSValue)) return put_value(call, value);
  if (IS(NSError)) return put_error(call, value);
  if (IS(NSNotification)) return put_notification(call, value);
  if (!IS(NSDate)) return swiftbridge_put_reference(call, value);
  swiftbridge_put_int(call, SwiftBridgeTagDate);
  swiftbridge_put_double(call, [value timeIntervalSinceReferenceDate]);
}

static NSArray *take_array(SwiftBridgeCall *call) {
  NSUInteger count = (NSUInteger)swiftbridge_take_int(call);
  id *elements = swiftbridge_checked(calloc(count + 1, sizeof(id)));
  for (NSUInteger index = 0; index < count; index++) elements[index] = swiftbridge_take_object(call);
  NSArray *array = [NSArray arrayWithObjects:elements count:count];
  free(elements);
  return array;
}

static NSDictionary *take_dictionary(SwiftBridgeCall *call) {
  NSUInteger count = (NSUInteger)swiftbridge_take_int(call);
  id *keys = swiftbridge_checked(calloc(2 * count + 1, sizeof(id)));
  id *values = keys + count;
  for (NSUInteger index = 0; index < count; index++) {
    keys[index] = swiftbridge_take_object(call);
    values[index] = swiftbridge_take_object(call);
    if (![keys[index] respondsToSelector:@selector(copyWithZone:)]) {
      swiftbridge_fail("'%s' cannot be a key of an NSDictionary: it does not conform to NSCopying",
                       object_getClassName(keys[index]));
    }
  }
  NSDictionary *dictionary = [NSDictionary dictionaryWithObjects:values forKeys:keys count:count];
  free(keys);
  return dictionary;
}

static NSData *take_data(SwiftBridgeCall *call) {
  NSUInteger length = (NSUInteger)swiftbridge_take_int(call);
  return [NSData dataWithBytes:swiftbridge_take_bytes(call, length) length:length];
}

static NSURL *take_url(SwiftBridgeCall *call) {
  NSString *text = swiftbridge_take_string(call);
  NSURL *url = [NSURL URLWithString:text];
  if (!url) swiftbridge_fail("NSURL does not accept '%s'", [text UTF8String]);
  return url;
}

static NSError *take_error(SwiftBridgeCall *call) {
  NSString *domain = swiftbridge_take_string(call);
  NSInteger code = swiftbridge_take_int(call);
  return [NSError errorWithDomain:domain code:code userInfo:with_error_keys(swiftbridge_take_object(call), false)];
}

static NSNotification *take_notification(SwiftBridgeCall *call) {
  NSString *name = swiftbridge_take_string(call);
  id object = swiftbridge_take_object(call);
  return [NSNotification notificationWithName:name object:object userInfo:swiftbridge_take_object(call)];
}

id swiftbridge_take_object(SwiftBridgeCall *call) {
  SwiftBridgeTag tag = (SwiftBridgeTag)swiftbridge_take_int(call);
  switch (tag) {
  case SwiftBridgeTagNil:
    return nil;
  case SwiftBridgeTagReference:
    return [[(id)swiftbridge_take_address(call) retain] autorelease];
  case SwiftBridgeTagString:
    return swiftbridge_take_string(call);
  case SwiftBridgeTagBool:
    return [NSNumber numberWithBool:swiftbridge_take_int(call) != 0];
  case SwiftBridgeTagSigned:
    return [NSNumber numberWithLongLong:swiftbridge_take_int(call)];
  case SwiftBridgeTagUnsigned:
    return [NSNumber numberWithUnsignedLongLong:(uint64_t)swiftbridge_take_int(call)];
  case SwiftBridgeTagFloat:
    return [NSNumber numberWithFloat:(float)swiftbridge_take_double(call)];
  case SwiftBridgeTagDouble:
    return [NSNumber numberWithDouble:swiftbridge_take_double(call)];
  case SwiftBridgeTagNull:
    return [NSNull null];
  case SwiftBridgeTagArray:
    return take_array(call);
  case SwiftBridgeTagSet:
    return [NSSet setWithArray:take_array(call)];
  case SwiftBridgeTagDictionary:
    return take_dictionary(call);
  case SwiftBridgeTagData:
    return take_data(call);
  case SwiftBridgeTagDate:
    return [NSDate dateWithTimeIntervalSinceReferenceDate:swiftbridge_take_double(call)];
  case SwiftBridgeTagURL:
    return take_url(call);
  case SwiftBridgeTagUUID:
    return [[[NSUUID alloc] initWithUUIDString:swiftbridge_take_string(call)] autorelease];
  case SwiftBridgeTagError:
    return take_error(call);
  case SwiftBridgeTagNotification:
    return take_notification(call);
  case SwiftBridgeTagClass:
    return (id)swiftbridge_take_class(call);
  case SwiftBridgeTagRange:
  case SwiftBridgeTagPoint:
  case SwiftBridgeTagSize:
  case SwiftBridgeTagRect: {
    const Geometry *geometry = &geometries[tag - SwiftBridgeTagRange];
    return [NSValue valueWithBytes:swiftbridge_take_bytes(call, geometry->size) objCType:geometry->encoding];
  }
  }
}
