// Mutable Foundation objects that both languages see. The native object holds the contents; each use here fetches
// them, and each change writes them back.

private final class _SharedArray: NSMutableArray {
    override var _objects: [Any] {
        get { _Native.contents(of: self, as: NSArray.self)._objects }
        set { _ = _Native.send("setArray:", to: self, NSArray(array: newValue)) }
    }
}

private final class _SharedDictionary: NSMutableDictionary {
    override var _storage: [_ObjectKey: AnyObject] {
        get { _Native.contents(of: self, as: NSDictionary.self)._storage }
        set {
            let contents = NSDictionary()
            contents._storage = newValue
            _ = _Native.send("setDictionary:", to: self, contents)
        }
    }
}

private final class _SharedSet: NSMutableSet {
    override var _members: Set<_ObjectKey> {
        get { _Native.contents(of: self, as: NSSet.self)._members }
        set {
            let contents = NSSet()
            contents._members = newValue
            _ = _Native.send("setSet:", to: self, contents)
        }
    }
}

private final class _SharedString: NSMutableString {
    override var _text: String {
        get { _Native.contents(of: self, as: NSString.self)._text }
        set { _ = _Native.send("setString:", to: self, newValue) }
    }
}

private final class _SharedData: NSMutableData {
    override var _data: Data {
        get { _Native.contents(of: self, as: NSData.self)._data }
        set { _ = _Native.send("setData:", to: self, newValue) }
    }
}

extension _Native {
    static func registerSharedCollections() {
        register(_SharedArray.self, names: ["NSMutableArray"], isSwift: false, overrider: nil)
        register(_SharedDictionary.self, names: ["NSMutableDictionary"], isSwift: false, overrider: nil)
        register(_SharedSet.self, names: ["NSMutableSet"], isSwift: false, overrider: nil)
        register(_SharedString.self, names: ["NSMutableString"], isSwift: false, overrider: nil)
        register(_SharedData.self, names: ["NSMutableData"], isSwift: false, overrider: nil)
    }

    /// A collection is copied as it comes back from a message, even from `self`.
    fileprivate static func contents<Copy>(of object: NSObject, as type: Copy.Type) -> Copy {
        expect(send("self", to: object)!, as: type)
    }

    /// One that Swift has made moves its contents to a native object first.
    static func putShared(_ collection: NSObject?) {
        if let object = collection, !hasPeer(object) {
            begin(_NativeService.share)
            putObject(object)
            send()
            _ = takeInitialized(object)
            end()
            keep(object)
        }
        putReference(collection)
    }
}
