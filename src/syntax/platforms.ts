const APPLE = ['iOS', 'macOS', 'tvOS', 'watchOS', 'visionOS'];

/** What `--os` may name. */
export const OPERATING_SYSTEMS = [...APPLE, 'Linux', 'Windows', 'Android', 'FreeBSD', 'WASI'];

/** The language and compiler version that `#if` sees. */
export const SWIFT_VERSION = [6, 0, 3];

/** The modules of the platforms' own SDKs, after the systems that have them. */
const SYSTEM_MODULES: [systems: string[], modules: string][] = [
  [OPERATING_SYSTEMS, 'Swift Foundation Dispatch _Concurrency Observation Synchronization RegexBuilder'],
  [
    APPLE,
    `Accelerate AVFoundation CloudKit Combine Compression CommonCrypto CoreData CoreFoundation CoreGraphics CoreLocation
     CoreMedia CoreServices CoreText CoreVideo CryptoKit Darwin ImageIO MachO MapKit Network ObjectiveC os OSLog Security
     simd StoreKit SwiftData SwiftUI System UniformTypeIdentifiers UserNotifications zlib`,
  ],
  [['iOS', 'macOS', 'tvOS', 'visionOS'], 'CoreImage Metal MetalKit QuartzCore ReplayKit SystemConfiguration'],
  [['iOS', 'macOS', 'visionOS'], 'MetricKit WebKit'],
  [['iOS', 'tvOS', 'watchOS', 'visionOS'], 'UIKit MobileCoreServices'],
  [['iOS'], 'ActivityKit ARKit CallKit CoreTelephony'],
  [['macOS'], 'AppKit Cocoa IOKit ScreenCaptureKit'],
  [['watchOS'], 'WatchKit'],
  [['Linux', 'FreeBSD'], 'Glibc'],
  [['Linux', 'FreeBSD', 'Windows', 'Android'], 'FoundationEssentials FoundationNetworking FoundationXML'],
  [['Windows'], 'WinSDK ucrt CRT'],
  [['Android'], 'Android'],
  [['WASI'], 'WASILibc'],
];

export function isApple(os: string): boolean {
  return APPLE.includes(os);
}

/** We cannot see a project's dependencies, so only the system's own modules count as importable. */
export function canImport(module: string, os: string): boolean {
  return SYSTEM_MODULES.some(([systems, modules]) => systems.includes(os) && modules.split(/\s+/).includes(module));
}
