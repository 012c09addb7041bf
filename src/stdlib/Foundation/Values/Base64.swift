private let _base64Digits: [UInt8] = Array("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".utf8)
private let _base64Padding: UInt8 = UInt8(ascii: "=")

extension Data {
    public struct Base64DecodingOptions: OptionSet {
        public let rawValue: UInt
        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static let ignoreUnknownCharacters: Base64DecodingOptions = Base64DecodingOptions(rawValue: 1)
    }

    public init?(base64Encoded text: String, options: Base64DecodingOptions = []) {
        self.init(base64Encoded: Data(text.utf8), options: options)
    }

    public init?(base64Encoded encoded: Data, options: Base64DecodingOptions = []) {
        var bytes: [UInt8] = []
        var pending = 0
        var pendingBits = 0
        var digitCount = 0
        var paddingCount = 0
        for character in encoded._bytes {
            if character == _base64Padding {
                paddingCount += 1
            } else if let digit = _base64Digits.firstIndex(of: character) {
                if paddingCount > 0 { return nil }
                digitCount += 1
                pending = (pending * 64 + digit) % 65536
                pendingBits += 6
                if pendingBits >= 8 {
                    pendingBits -= 8
                    bytes.append(UInt8(truncatingIfNeeded: pending >> pendingBits))
                }
            } else if !options.contains(.ignoreUnknownCharacters) {
                return nil
            }
        }
        if paddingCount > 2 || (digitCount + paddingCount) % 4 != 0 { return nil }
        self.init(bytes)
    }

    public func base64EncodedData() -> Data {
        var digits: [UInt8] = []
        var pending = 0
        var pendingBits = 0
        for byte in _bytes {
            pending = (pending * 256 + Int(byte)) % 65536
            pendingBits += 8
            while pendingBits >= 6 {
                pendingBits -= 6
                digits.append(_base64Digits[(pending >> pendingBits) % 64])
            }
        }
        if pendingBits > 0 { digits.append(_base64Digits[(pending << (6 - pendingBits)) % 64]) }
        while digits.count % 4 != 0 { digits.append(_base64Padding) }
        return Data(digits)
    }

    public func base64EncodedString() -> String { String(decoding: base64EncodedData()._bytes, as: UTF8.self) }
}
