// The numbers that both sides of the boundary agree on. Their twins are in `swiftbridge-internal.h`.

/// What follows in a message, where any object may.
enum _NativeTag: Int {
    case absent, reference, string, bool, signed, unsigned, float, double, null
    case array, set, dictionary, data, date, url, uuid, range, point, size, rect, error, `class`
    case notification
}

/// The services that Swift code asks for. The script's runtime has the others.
enum _NativeService {
    static var sendObjects: Int { -15 }
    static var share: Int { -16 }
    static var initialize: Int { -17 }
}

/// The entries behind a box's methods.
enum _NativeEntry {
    static var isEqual: Int { -6 }
    static var hash: Int { -7 }
    static var description: Int { -8 }
}
