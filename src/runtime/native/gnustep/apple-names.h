// What code written for Apple's SDK expects and GNUstep lacks. The Makefile includes it before each Objective-C file.

#import <Foundation/Foundation.h>

typedef NSPoint CGPoint;
typedef NSSize CGSize;
typedef NSRect CGRect;
#define CGPointMake NSMakePoint
#define CGSizeMake NSMakeSize
#define CGRectMake NSMakeRect
#define CGPointZero NSZeroPoint
#define CGSizeZero NSZeroSize
#define CGRectZero NSZeroRect

// GCC's runtime defines these as casts, which cannot follow an `@`.
#undef YES
#undef NO
#define YES __objc_yes
#define NO __objc_no

#define FOUNDATION_EXTERN extern
#define NS_CLOSED_ENUM NS_ENUM
#define NS_ERROR_ENUM(domain, name) NS_ENUM(NSInteger, name)
#define NS_HEADER_AUDIT_BEGIN(...) NS_ASSUME_NONNULL_BEGIN
#define NS_HEADER_AUDIT_END(...) NS_ASSUME_NONNULL_END
#define NS_NOESCAPE __attribute__((noescape))
#define NS_REQUIRES_SUPER __attribute__((objc_requires_super))

// Only Swift's importer reads these.
#define API_AVAILABLE(...)
#define API_DEPRECATED(...)
#define API_DEPRECATED_WITH_REPLACEMENT(...)
#define API_UNAVAILABLE(...)
#define NS_EXTENSIBLE_STRING_ENUM
#define NS_REFINED_FOR_SWIFT
#define NS_STRING_ENUM
#define NS_SWIFT_ASYNC_NAME(...)
#define NS_SWIFT_DISABLE_ASYNC
#define NS_SWIFT_NAME(...)
#define NS_SWIFT_NOTHROW
#define NS_SWIFT_SENDABLE
#define NS_SWIFT_UI_ACTOR
#define NS_SWIFT_UNAVAILABLE(...)
#define NS_TYPED_ENUM
#define NS_TYPED_EXTENSIBLE_ENUM
#define SWIFT_BRIDGED(...)

typedef NSString *NSErrorUserInfoKey;
