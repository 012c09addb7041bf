/// The elements of the commonest arrays, which cross without becoming objects on the script's side.
protocol _PlainElement: _ObjectiveCBridgeable {
    static var _tag: _NativeTag { get }
    static func _take() -> Self
    func _put()
}

extension Int: _PlainElement {
    static var _tag: _NativeTag { .signed }
    static func _take() -> Int { _Native.takeInt() }
    func _put() { _Native.putInteger(self) }
}

extension Double: _PlainElement {
    static var _tag: _NativeTag { .double }
    static func _take() -> Double { _Native.takeDouble() }
    func _put() { _Native.putReal(self) }
}

extension String: _PlainElement {
    static var _tag: _NativeTag { .string }
    static func _take() -> String { _Native.takeString()! }
    func _put() { _Native.putString(self) }
}

extension _Native {
    static func putPlainArray<Element: _PlainElement>(_ array: [Element]?) {
        guard let elements = array else { return put(.absent) }
        put(.array)
        putInteger(elements.count)
        for element in elements {
            put(Element._tag)
            element._put()
        }
    }

    static func takePlainArray<Element: _PlainElement>(_ type: [Element].Type) -> [Element]? {
        guard takeIf(.array) else {
            return takeObject().map { (object: AnyObject) -> [Element] in object as! [Element] }
        }
        var elements: [Element] = []
        for _ in 0..<takeInt() {
            if takeIf(Element._tag) {
                elements.append(Element._take())
            } else {
                let object = expect(takeObject()!, as: Element._ObjectiveCType.self)
                elements.append(Element._unconditionallyBridgeFromObjectiveC(object))
            }
        }
        return elements
    }
}
