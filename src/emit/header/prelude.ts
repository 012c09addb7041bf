/** Each macro that the declarations use, and what it stands for. */
const MACROS: Readonly<Record<string, string>> = {
  'SWIFT_CLASS(runtimeName)': '',
  'SWIFT_CLASS_NAMED(swiftName)': '',
  'SWIFT_PROTOCOL(runtimeName)': '',
  'SWIFT_PROTOCOL_NAMED(swiftName)': '',
  'SWIFT_COMPILE_NAME(swiftName)': '',
  'SWIFT_JOIN_TOKENS(first, second)': 'first##second',
  'SWIFT_JOIN(first, second)': 'SWIFT_JOIN_TOKENS(first, second)',
  'SWIFT_EXTENSION(module)': 'SWIFT_JOIN(module##_Swift_, __LINE__)',
  'SWIFT_ENUM(type, name, extensibility)': 'enum name : type name; enum name : type',
  'SWIFT_ENUM_NAMED(type, name, swiftName, extensibility)': 'SWIFT_ENUM(type, name, extensibility)',
  'SWIFT_METATYPE(name)': 'Class',
  'SWIFT_CLASS_PROPERTY(...)': '__VA_ARGS__',
  'SWIFT_METHOD_FAMILY(family)': '__attribute__((objc_method_family(family)))',
  SWIFT_EXTERN: 'FOUNDATION_EXPORT',
  SWIFT_NOEXCEPT: '',
  SWIFT_NOESCAPE: '__attribute__((noescape))',
  SWIFT_NORETURN: '__attribute__((noreturn))',
  SWIFT_WARN_UNUSED_RESULT: '__attribute__((warn_unused_result))',
  SWIFT_UNAVAILABLE: '__attribute__((unavailable))',
  'SWIFT_UNAVAILABLE_MSG(message)': '__attribute__((unavailable(message)))',
  SWIFT_DEPRECATED: '__attribute__((deprecated))',
  'SWIFT_DEPRECATED_MSG(...)': '__attribute__((deprecated(__VA_ARGS__)))',
  'SWIFT_AVAILABILITY(platform, ...)': '__attribute__((availability(platform, __VA_ARGS__)))',
  OBJC_DESIGNATED_INITIALIZER: '__attribute__((objc_designated_initializer))',
  IBAction: 'void',
  IBOutlet: '',
  'IBOutletCollection(name)': '',
  IBInspectable: '',
};

/** Every definition yields to an earlier one, so that the headers of several modules can meet in one file. */
export function macroDefinitions(): string[] {
  return Object.entries(MACROS).flatMap(([signature, body]) => [
    `#ifndef ${signature.replace(/\(.*/, '')}`,
    `#define ${signature} ${body}`.trimEnd(),
    '#endif',
  ]);
}

/** What clang would say of declarations that are right for Swift, such as a subclass's own `description`. */
export const SILENCED_WARNINGS = [
  'objc-property-no-attribute',
  'property-attribute-mismatch',
  'duplicate-method-arg',
  'nullability',
];
