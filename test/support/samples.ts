export const BOX = 'import Foundation\n@objc public class Box: NSObject {}\n';

/** One line: a struct that bridges to `Box`. Two of them are an `ambiguous-bridge`. */
export const bridge = (name: string): string =>
  `public struct ${name}: ObjectiveCBridgeable { public func bridgeToObjectiveC() -> Box { Box() }; ` +
  `public init?(bridgedFromObjectiveC box: Box) {} }\n`;

/** Its fourth line is an `ambiguous-bridge`. */
export const AMBIGUOUS = BOX + bridge('First') + bridge('Second');

/** One line with a `cast-always-fails` warning. */
export const failingCast = (name: string): string => `func ${name}(_ text: String) -> Bool { text is Int }\n`;

/** Too tall a tree for the stack of Node's main thread, and then a `cast-always-fails` on the second line. */
export const LONG_CHAIN = `func loud(_ a: String) -> String { a${'.uppercased()'.repeat(2000)} }\n${failingCast('isInt')}`;

/** A module whose header has a fault with a safe fix, which turns `Frist` into `First`. */
export const MISNAMED = {
  'Box.h': '// é\nSWIFT_BRIDGED("Frist")\n@interface Box : NSObject\n@end\n',
  'First.swift': `import Foundation\n${bridge('First')}`,
};
