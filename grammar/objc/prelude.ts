// The macros that headers get from the compiler and from Apple's SDK, as far as they bear on Swift.

import type { LanguageOptions } from '../../src/syntax/options';

const ATTRIBUTES: Record<string, string> = {
  'NS_SWIFT_NAME(name)': 'swift_name(#name)',
  'CF_SWIFT_NAME(name)': 'swift_name(#name)',
  'NS_SWIFT_ASYNC_NAME(name)': 'swift_async_name(#name)',
  'NS_SWIFT_UNAVAILABLE(message)': 'availability(swift, unavailable)',
  'SWIFT_BRIDGED(name)': 'swift_bridge(name)',
  NS_SWIFT_DISABLE_ASYNC: 'swift_async(none)',
  NS_SWIFT_NOTHROW: 'swift_error(none)',
  NS_REFINED_FOR_SWIFT: 'swift_private',
  CF_REFINED_FOR_SWIFT: 'swift_private',
  NS_UNAVAILABLE: 'unavailable',
  UNAVAILABLE_ATTRIBUTE: 'unavailable',
  NS_DESIGNATED_INITIALIZER: 'objc_designated_initializer',
  NS_NOESCAPE: 'noescape',
  NS_RETURNS_RETAINED: 'ns_returns_retained',
  NS_RETURNS_NOT_RETAINED: 'ns_returns_not_retained',
  NS_TYPED_ENUM: 'swift_wrapper(enum)',
  NS_STRING_ENUM: 'swift_wrapper(enum)',
  NS_TYPED_EXTENSIBLE_ENUM: 'swift_wrapper(struct)',
  NS_EXTENSIBLE_STRING_ENUM: 'swift_wrapper(struct)',
};

const ENUMS = `
#define __ENUM_PICK(first, second, chosen, ...) chosen
#define __NAMED_ENUM(kind, type, name) enum __attribute__((kind)) name : type name; enum name : type
#define __ANONYMOUS_ENUM(kind, type) enum : type
#define __ENUM(kind, ...) __ENUM_PICK(__VA_ARGS__, __NAMED_ENUM, __ANONYMOUS_ENUM, )(kind, __VA_ARGS__)
#define NS_ENUM(...) __ENUM(enum_extensibility(open), __VA_ARGS__)
#define NS_CLOSED_ENUM(...) __ENUM(enum_extensibility(closed), __VA_ARGS__)
#define NS_OPTIONS(...) __ENUM(flag_enum, __VA_ARGS__)
#define __NAMED_ERROR(domain, name) __NAMED_ENUM(ns_error_domain(domain), NSInteger, name)
#define __ANONYMOUS_ERROR(domain) enum : NSInteger
#define NS_ERROR_ENUM(...) __ENUM_PICK(__VA_ARGS__, __NAMED_ERROR, __ANONYMOUS_ERROR, )(__VA_ARGS__)
#define CF_ENUM NS_ENUM
#define CF_CLOSED_ENUM NS_CLOSED_ENUM
#define CF_OPTIONS NS_OPTIONS`;

const VALUES: Record<string, string> = {
  NS_ASSUME_NONNULL_BEGIN: '_Pragma("clang assume_nonnull begin")',
  NS_ASSUME_NONNULL_END: '_Pragma("clang assume_nonnull end")',
  CF_ASSUME_NONNULL_BEGIN: 'NS_ASSUME_NONNULL_BEGIN',
  CF_ASSUME_NONNULL_END: 'NS_ASSUME_NONNULL_END',
  'NS_HEADER_AUDIT_BEGIN(...)': 'NS_ASSUME_NONNULL_BEGIN',
  'NS_HEADER_AUDIT_END(...)': 'NS_ASSUME_NONNULL_END',
  IBOutlet: '',
  IBInspectable: '',
  IBAction: 'void',
  __OBJC__: '1',
  __OBJC2__: '1',
  __BLOCKS__: '1',
  __APPLE__: '1',
  __clang__: '1',
  __GNUC__: '4',
  __LP64__: '1',
  __swift__: '60000',
  TARGET_OS_MAC: '1',
  '__has_attribute(name)': '1',
  '__has_feature(name)': '1',
  '__has_extension(name)': '1',
  '__has_builtin(name)': '1',
  YES: '1',
  NO: '0',
  NSIntegerMax: '9223372036854775807L',
  NSIntegerMin: '(-NSIntegerMax - 1)',
  NSUIntegerMax: '18446744073709551615UL',
  NSNotFound: 'NSIntegerMax',
  NSOrderedAscending: '(-1L)',
  NSOrderedSame: '0L',
  NSOrderedDescending: '1L',
  UINT8_MAX: '255',
  UINT16_MAX: '65535',
  UINT64_MAX: 'NSUIntegerMax',
  INT64_MAX: 'NSIntegerMax',
  INT_MAX: '2147483647',
  UINT_MAX: '4294967295U',
  INT32_MAX: 'INT_MAX',
  UINT32_MAX: 'UINT_MAX',
};

const PLATFORMS: Record<string, readonly string[]> = {
  iOS: ['IPHONE', 'IOS'],
  tvOS: ['IPHONE', 'TV'],
  watchOS: ['IPHONE', 'WATCH'],
  visionOS: ['IPHONE', 'VISION'],
  macOS: ['OSX'],
};

/** The SDK's other annotations, which say nothing that the importer needs. */
const IGNORED_ANNOTATIONS = [
  /^(?:NS|CF|API|UI|UIKIT|APPKIT|IB|OBJC|FOUNDATION|DEPRECATED|AVAILABLE|SWIFT)_[A-Z\d_]+$/,
  /^__(?:API|OSX|IOS|TVOS|WATCHOS)_[A-Z\d_]+$/,
  /^__(?:BEGIN_DECLS|END_DECLS|deprecated\w*|unused|printflike|asm|asm__)$/,
];

export const isIgnoredAnnotation = (word: string): boolean => IGNORED_ANNOTATIONS.some((pattern) => pattern.test(word));

export function preludeFor({ os, defines }: LanguageOptions): string {
  return [
    ...Object.entries(ATTRIBUTES).map(([name, attribute]) => `#define ${name} __attribute__((${attribute}))`),
    ...Object.entries(VALUES).map(([name, value]) => `#define ${name} ${value}`),
    ...(PLATFORMS[os] ?? []).map((platform) => `#define TARGET_OS_${platform} 1`),
    ...[...defines].map((name) => `#define ${name} 1`),
    ENUMS,
  ].join('\n');
}
