/// A `Double` by another name, as on every 64-bit platform.
@_primitive("number")
public struct CGFloat: BinaryFloatingPoint {
    public typealias NativeType = Double
    public typealias IntegerLiteralType = CGFloat
    public typealias FloatLiteralType = CGFloat
    public typealias Magnitude = CGFloat
    public typealias Stride = CGFloat
    public typealias RawSignificand = UInt64

    @_intrinsic("identity")
    public init(_ value: Double)

    public var native: Double { @_intrinsic("identity") get }
}

extension Double {
    @_intrinsic("identity")
    public init(_ value: CGFloat)
}
