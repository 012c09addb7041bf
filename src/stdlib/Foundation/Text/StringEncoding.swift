extension String {
    public struct Encoding: RawRepresentable, Hashable, Sendable {
        public let rawValue: UInt

        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static var ascii: String.Encoding { String.Encoding(rawValue: 1) }
        public static var utf8: String.Encoding { String.Encoding(rawValue: 4) }
        public static var isoLatin1: String.Encoding { String.Encoding(rawValue: 5) }
        public static var unicode: String.Encoding { String.Encoding.utf16 }
        public static var utf16: String.Encoding { String.Encoding(rawValue: 10) }
        public static var utf16BigEndian: String.Encoding { String.Encoding(rawValue: 0x9000_0100) }
        public static var utf16LittleEndian: String.Encoding { String.Encoding(rawValue: 0x9400_0100) }

        /// For the encodings that give each scalar one byte: the first scalar that has none.
        var _limit: UInt32? {
            if self == .ascii { return 0x80 }
            return self == .isoLatin1 ? 0x100 : nil
        }

        var _isUTF16: Bool { self == .utf16 || self == .utf16BigEndian || self == .utf16LittleEndian }
    }

    public init?(data: Data, encoding: String.Encoding) { self.init(bytes: data._bytes, encoding: encoding) }

    public init?<S: Sequence>(bytes: S, encoding: String.Encoding) where S.Element == UInt8 {
        guard let text = _decode([UInt8](bytes), encoding) else { return nil }
        self = text
    }
}

private func _decode(_ bytes: [UInt8], _ encoding: String.Encoding) -> String? {
    if encoding == .utf8 {
        let hasMark = bytes.starts(with: [0xEF, 0xBB, 0xBF])
        return String(validating: bytes.dropFirst(hasMark ? 3 : 0), as: Unicode.UTF8.self)
    }
    if let limit = encoding._limit {
        let values = bytes.map { UInt32($0) }
        return values.allSatisfy({ $0 < limit }) ? Unicode.UTF32._decode(values) : nil
    }
    guard encoding._isUTF16 && bytes.count % 2 == 0 else { return nil }
    let isLittleEndian = encoding == .utf16LittleEndian || (encoding == .utf16 && bytes.starts(with: [0xFF, 0xFE]))
    var units: [UInt16] = []
    for index in 0..<bytes.count / 2 {
        let unit = UInt16(bytes[2 * index]) << 8 | UInt16(bytes[2 * index + 1])
        units.append(isLittleEndian ? unit.byteSwapped : unit)
    }
    let hasMark = encoding == .utf16 && units.first == 0xFEFF
    return String(validating: units.dropFirst(hasMark ? 1 : 0), as: Unicode.UTF16.self)
}

extension StringProtocol {
    public func data(using encoding: String.Encoding, allowLossyConversion: Bool = false) -> Data? {
        if encoding == .utf8 { return Data(Unicode.UTF8._encode(_text)) }
        var bytes: [UInt8] = []
        if let limit = encoding._limit {
            for scalar in unicodeScalars {
                guard scalar.value < limit || allowLossyConversion else { return nil }
                bytes.append(scalar.value < limit ? UInt8(scalar.value) : UInt8(ascii: "?"))
            }
            return Data(bytes)
        }
        guard encoding._isUTF16 else { return nil }
        if encoding == .utf16 { bytes = [0xFF, 0xFE] }
        for unit in utf16 {
            let ordered = encoding == .utf16BigEndian ? unit.byteSwapped : unit
            bytes.append(UInt8(truncatingIfNeeded: ordered))
            bytes.append(UInt8(ordered >> 8))
        }
        return Data(bytes)
    }

    public func canBeConverted(to encoding: String.Encoding) -> Bool { data(using: encoding) != nil }

    public func lengthOfBytes(using encoding: String.Encoding) -> Int {
        encoding._isUTF16 ? 2 * utf16.count : data(using: encoding)?.count ?? 0
    }
}
