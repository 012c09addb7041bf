// The two small classes that let a write to a nested struct reach its owner.

import type { TypeNames } from './naming';

export const storageNameIn = (names: TypeNames): string => names.named('WrapperStorage').swift;
export const linkNameIn = (names: TypeNames): string => names.named('WrapperLink').swift;

export function storageSource(names: TypeNames): string[] {
  const [storage, link] = [storageNameIn(names), linkNameIn(names)];
  return `/// Where a wrapper keeps its value: by itself, or in a property of another wrapper's value.
final class ${storage}<Value> {
    let read: () -> Value
    let write: (Value) -> Void

    init(read: @escaping () -> Value, write: @escaping (Value) -> Void) {
        self.read = read
        self.write = write
    }

    convenience init(_ initial: Value) {
        var value = initial
        self.init(read: { value }, write: { value = $0 })
    }
}

/// Ties the wrappers that a property hands out to that property, so that \`user.address.city = …\` changes the user.
/// Once the property is assigned they keep its old value, as the old object would in a class.
final class ${link}<Part> {
    private var released: Part?

    func storage(for part: Part, read: @escaping () -> Part?, write: @escaping (Part) -> Void) -> ${storage}<Part> {
        ${storage}<Part>(
            read: { self.released ?? read() ?? part },
            write: { newValue in
                if self.released == nil && read() != nil {
                    write(newValue)
                } else {
                    self.released = newValue
                }
            }
        )
    }

    /// Leaves \`part\` to the wrappers handed out so far, and returns the link for those to come.
    func release(_ part: Part?) -> ${link}<Part> {
        released = part
        return ${link}<Part>()
    }
}`.split('\n');
}
