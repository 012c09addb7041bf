public typealias uuid_t = (
    UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8
)

/// Sixteen bytes that identify something.
public struct UUID: Hashable, Comparable, CustomStringConvertible, CustomDebugStringConvertible {
    private let bytes: [UInt8]

    /// A random identifier, of RFC 4122's version 4.
    public init() {
        var random: [UInt8] = []
        for _ in 0..<16 { random.append(UInt8.random(in: UInt8.min...UInt8.max)) }
        random[6] = random[6] % 0x10 + 0x40
        random[8] = random[8] % 0x40 + 0x80
        bytes = random
    }

    public init(uuid u: uuid_t) {
        bytes = [u.0, u.1, u.2, u.3, u.4, u.5, u.6, u.7, u.8, u.9, u.10, u.11, u.12, u.13, u.14, u.15]
    }

    public init?(uuidString text: String) {
        let characters: [UInt8] = Array(text.utf8)
        if characters.count != 36 { return nil }
        var parsed: [UInt8] = []
        var position = 0
        while parsed.count < 16 {
            if UUID.hasDash(beforeByte: parsed.count) {
                if characters[position] != UInt8(ascii: "-") { return nil }
                position += 1
            }
            guard let byte = _byte(hexadecimal: characters[position], characters[position + 1]) else { return nil }
            parsed.append(byte)
            position += 2
        }
        bytes = parsed
    }

    private static func hasDash(beforeByte index: Int) -> Bool { index >= 4 && index <= 10 && index % 2 == 0 }

    public var uuid: uuid_t {
        let b = bytes
        return (b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10], b[11], b[12], b[13], b[14], b[15])
    }

    public var uuidString: String {
        var text = ""
        for index in 0..<16 { text += (UUID.hasDash(beforeByte: index) ? "-" : "") + _hexadecimal([bytes[index]]) }
        return text.uppercased()
    }

    public static func < (left: UUID, right: UUID) -> Bool { left.bytes.lexicographicallyPrecedes(right.bytes) }

    public var description: String { uuidString }
    public var debugDescription: String { uuidString }
}
