extension Bool {
    public static func random<G: RandomNumberGenerator>(using generator: inout G) -> Bool {
        let bits: UInt64 = generator.next()
        return (bits >> 17) & 1 == 0
    }

    public static func random() -> Bool {
        var generator = SystemRandomNumberGenerator()
        return random(using: &generator)
    }
}

extension Sequence {
    public func shuffled<G: RandomNumberGenerator>(using generator: inout G) -> [Element] {
        var result = Array<Element>(self)
        result.shuffle(using: &generator)
        return result
    }

    public func shuffled() -> [Element] {
        var generator = SystemRandomNumberGenerator()
        return shuffled(using: &generator)
    }
}

extension Collection {
    public func randomElement<G: RandomNumberGenerator>(using generator: inout G) -> Element? {
        if isEmpty { return nil }
        return .some(self[index(startIndex, offsetBy: Int.random(in: 0..<count, using: &generator))])
    }

    public func randomElement() -> Element? {
        var generator = SystemRandomNumberGenerator()
        return randomElement(using: &generator)
    }
}

extension MutableCollection where Self: RandomAccessCollection {
    /// Draws in the order that Swift does, so that a seeded generator gives the same result.
    public mutating func shuffle<G: RandomNumberGenerator>(using generator: inout G) {
        var remaining = count
        var position = startIndex
        while remaining > 1 {
            swapAt(position, index(position, offsetBy: Int.random(in: 0..<remaining, using: &generator)))
            position = index(after: position)
            remaining -= 1
        }
    }

    public mutating func shuffle() {
        var generator = SystemRandomNumberGenerator()
        shuffle(using: &generator)
    }
}
