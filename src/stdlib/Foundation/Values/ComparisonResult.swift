@objc public enum ComparisonResult: Int {
    case orderedAscending = -1
    case orderedSame = 0
    case orderedDescending = 1

    init<Value: Comparable>(_comparing left: Value, _ right: Value) {
        if left < right {
            self = .orderedAscending
        } else {
            self = left == right ? ComparisonResult.orderedSame : ComparisonResult.orderedDescending
        }
    }
}
