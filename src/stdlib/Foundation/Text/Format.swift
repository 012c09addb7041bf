/// A value that `String(format:)` accepts.
public protocol CVarArg {
    var _formatArgument: _FormatArgument { get }
}

@_primitive("number | bigint | string")
public struct _FormatArgument {
    @_intrinsic("identity")
    init<Primitive>(_ value: Primitive)
}

extension BinaryInteger {
    public var _formatArgument: _FormatArgument { _FormatArgument(self) }
}

extension FloatingPoint {
    public var _formatArgument: _FormatArgument { _FormatArgument(self) }
}

extension Int: CVarArg {}
extension Int8: CVarArg {}
extension Int16: CVarArg {}
extension Int32: CVarArg {}
extension Int64: CVarArg {}
extension UInt: CVarArg {}
extension UInt8: CVarArg {}
extension UInt16: CVarArg {}
extension UInt32: CVarArg {}
extension UInt64: CVarArg {}
extension Double: CVarArg {}
extension Float: CVarArg {}
extension CGFloat: CVarArg {}

extension Bool: CVarArg {
    public var _formatArgument: _FormatArgument { _FormatArgument(self ? 1 : 0) }
}

extension String: CVarArg {
    public var _formatArgument: _FormatArgument { _FormatArgument(self) }
}

extension NSObject: CVarArg {
    public var _formatArgument: _FormatArgument { _FormatArgument(description) }
}

extension String {
    public init(format: String, _ arguments: any CVarArg...) { self.init(format: format, arguments: arguments) }

    public init(format: String, arguments: [any CVarArg]) {
        self = _format(format, arguments.map { (argument: any CVarArg) -> _FormatArgument in argument._formatArgument })
    }

    /// The locale is not consulted.
    public init(format: String, locale: Locale?, _ arguments: any CVarArg...) {
        self.init(format: format, arguments: arguments)
    }

    public func appendingFormat(_ format: String, _ arguments: any CVarArg...) -> String {
        self + String(format: format, arguments: arguments)
    }
}

@_intrinsic("formatString")
private func _format(_ format: String, _ arguments: [_FormatArgument]) -> String

extension BinaryInteger {
    /// With the digits grouped as in English.
    @_intrinsic("groupedDigits")
    public func formatted() -> String
}

extension BinaryFloatingPoint {
    /// With the digits grouped as in English, and at most six after the point.
    @_intrinsic("groupedDigits")
    public func formatted() -> String
}

/// There are no string tables, so the answer is the one that Foundation gives for a missing key.
public func NSLocalizedString(_ key: String, tableName: String? = nil, value: String = "", comment: String) -> String {
    value.isEmpty ? key : value
}
