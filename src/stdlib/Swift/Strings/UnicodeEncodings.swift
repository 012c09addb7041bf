public protocol _UnicodeEncoding {
    associatedtype CodeUnit: FixedWidthInteger, UnsignedInteger

    /// Puts U+FFFD for whatever is ill-formed.
    static func _decode(_ units: [CodeUnit]) -> String

    /// Leaves out what the encoding cannot express.
    static func _encode(_ text: String) -> [CodeUnit]
}

public typealias UTF8 = Unicode.UTF8
public typealias UTF16 = Unicode.UTF16
public typealias UTF32 = Unicode.UTF32

extension Unicode {
    public typealias Encoding = _UnicodeEncoding

    public enum UTF8: _UnicodeEncoding {
        public typealias CodeUnit = UInt8

        @_intrinsic("decodeUtf8")
        public static func _decode(_ units: [UInt8]) -> String

        @_intrinsic("encodeUtf8")
        public static func _encode(_ text: String) -> [UInt8]

        public static func width(_ scalar: Unicode.Scalar) -> Int { scalar.utf8.count }
        public static func isASCII(_ unit: UInt8) -> Bool { unit < 0x80 }
        public static func isContinuation(_ byte: UInt8) -> Bool { byte & 0xC0 == 0x80 }
    }

    public enum UTF16: _UnicodeEncoding {
        public typealias CodeUnit = UInt16

        @_intrinsic("decodeUtf16")
        public static func _decode(_ units: [UInt16]) -> String

        public static func _encode(_ text: String) -> [UInt16] { [UInt16](text.utf16) }

        public static func width(_ scalar: Unicode.Scalar) -> Int { scalar.value > 0xFFFF ? 2 : 1 }
        public static func isASCII(_ unit: UInt16) -> Bool { unit < 0x80 }
        public static func isLeadSurrogate(_ unit: UInt16) -> Bool { unit & 0xFC00 == 0xD800 }
        public static func isTrailSurrogate(_ unit: UInt16) -> Bool { unit & 0xFC00 == 0xDC00 }
    }

    public enum UTF32: _UnicodeEncoding {
        public typealias CodeUnit = UInt32

        public static func _encode(_ text: String) -> [UInt32] { text.unicodeScalars.map { $0.value } }

        public static func _decode(_ units: [UInt32]) -> String {
            var text = ""
            for unit in units {
                if let scalar = Unicode.Scalar(unit) { text += String(scalar) } else { text += "\u{FFFD}" }
            }
            return text
        }
    }

    public enum ASCII: _UnicodeEncoding {
        public typealias CodeUnit = UInt8

        public static func _encode(_ text: String) -> [UInt8] { Unicode.UTF8._encode(text).filter { $0 < 0x80 } }

        public static func _decode(_ units: [UInt8]) -> String {
            var text = ""
            for unit in units { text += unit < 0x80 ? String(Unicode.Scalar(unit)) : "\u{FFFD}" }
            return text
        }
    }
}

extension String {
    public init<C: Collection, Codec: _UnicodeEncoding>(decoding codeUnits: C, as sourceEncoding: Codec.Type)
    where C.Element == Codec.CodeUnit {
        self = Codec._decode([Codec.CodeUnit](codeUnits))
    }

    public init?<S: Sequence, Codec: _UnicodeEncoding>(validating codeUnits: S, as encoding: Codec.Type)
    where S.Element == Codec.CodeUnit {
        let units = [Codec.CodeUnit](codeUnits)
        let text = Codec._decode(units)
        guard Codec._encode(text) == units else { return nil }
        self = text
    }
}
