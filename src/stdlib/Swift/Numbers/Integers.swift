@_primitive("number | bigint")
public struct Int: FixedWidthInteger, SignedInteger {
    public typealias IntegerLiteralType = Int
    public typealias Magnitude = UInt
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: UInt)
}

@_primitive("number | bigint")
public struct UInt: FixedWidthInteger, UnsignedInteger {
    public typealias IntegerLiteralType = UInt
    public typealias Magnitude = UInt
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: Int)
}

@_primitive("number")
public struct Int8: FixedWidthInteger, SignedInteger {
    public typealias IntegerLiteralType = Int8
    public typealias Magnitude = UInt8
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: UInt8)
}

@_primitive("number")
public struct UInt8: FixedWidthInteger, UnsignedInteger {
    public typealias IntegerLiteralType = UInt8
    public typealias Magnitude = UInt8
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: Int8)
}

@_primitive("number")
public struct Int16: FixedWidthInteger, SignedInteger {
    public typealias IntegerLiteralType = Int16
    public typealias Magnitude = UInt16
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: UInt16)
}

@_primitive("number")
public struct UInt16: FixedWidthInteger, UnsignedInteger {
    public typealias IntegerLiteralType = UInt16
    public typealias Magnitude = UInt16
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: Int16)
}

@_primitive("number")
public struct Int32: FixedWidthInteger, SignedInteger {
    public typealias IntegerLiteralType = Int32
    public typealias Magnitude = UInt32
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: UInt32)
}

@_primitive("number")
public struct UInt32: FixedWidthInteger, UnsignedInteger {
    public typealias IntegerLiteralType = UInt32
    public typealias Magnitude = UInt32
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: Int32)
}

@_primitive("number | bigint")
public struct Int64: FixedWidthInteger, SignedInteger {
    public typealias IntegerLiteralType = Int64
    public typealias Magnitude = UInt64
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: UInt64)
}

@_primitive("number | bigint")
public struct UInt64: FixedWidthInteger, UnsignedInteger {
    public typealias IntegerLiteralType = UInt64
    public typealias Magnitude = UInt64
    public typealias Stride = Int

    @_intrinsic("integerTruncate", Self)
    public init(bitPattern: Int64)
}

public typealias CChar = Int8
public typealias CSignedChar = Int8
public typealias CUnsignedChar = UInt8
public typealias CShort = Int16
public typealias CUnsignedShort = UInt16
public typealias CInt = Int32
public typealias CUnsignedInt = UInt32
public typealias CLong = Int
public typealias CUnsignedLong = UInt
public typealias CLongLong = Int64
public typealias CUnsignedLongLong = UInt64

/// What the optimizer computes 64-bit wrapping arithmetic in.
@_primitive("bigint")
struct _Bits {}
