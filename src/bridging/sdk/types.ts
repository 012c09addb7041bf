// The types of Apple's SDK that commonly stand in `@objc` signatures, by their Swift names. We cannot see most of
// their declarations, and any name that is not here is taken for an Objective-C class.

import type { Primitive } from '../model';
import { wordSet } from '../words';

export type SdkType =
  | { readonly kind: 'scalar'; readonly name: string; readonly primitive: Primitive }
  /** A C struct; `isBoxed` where collections hold it in an `NSValue`. */
  | { readonly kind: 'struct'; readonly name: string; readonly isBoxed: boolean }
  /** A value type that bridges to the class. */
  | { readonly kind: 'bridged'; readonly name: string; readonly isTypedef: boolean }
  | { readonly kind: 'class'; readonly name: string; readonly isTypedef: boolean }
  | { readonly kind: 'protocol'; readonly name: string }
  /** A value type that only Swift has. */
  | { readonly kind: 'swift' };

const table = new Map<string, SdkType>();

/** An entry is `SwiftName:ObjCName`, or a name from which `derive` makes the Objective-C one. */
function add(
  entries: string,
  make: (name: string) => SdkType,
  derive = (name: string): string => name.replaceAll('.', ''),
): void {
  for (const entry of wordSet(entries)) {
    const [swiftName, name = derive(swiftName)] = entry.split(':');
    table.set(swiftName, make(name.replaceAll('+', ' ')));
  }
}

function addScalars(primitive: Primitive, entries: string): void {
  add(entries, (name) => ({ kind: 'scalar', name, primitive }));
}

const withPrefix = (name: string): string => `NS${name.replaceAll('.', '')}`;

addScalars('bool', 'Bool:BOOL ObjCBool:BOOL CBool:bool DarwinBoolean:Boolean');
addScalars('int8', 'Int8:int8_t CChar:char CSignedChar:signed+char');
addScalars('uint8', 'UInt8:uint8_t CUnsignedChar:unsigned+char');
addScalars('int16', 'Int16:int16_t CShort:short');
addScalars('uint16', 'UInt16:uint16_t CUnsignedShort:unsigned+short CChar16:char16_t unichar mode_t');
addScalars('int32', 'Int32:int32_t CInt:int OSStatus pid_t CLAuthorizationStatus CGBlendMode CGLineCap CGLineJoin');
addScalars(
  'uint32',
  'UInt32:uint32_t CUnsignedInt:unsigned+int Unicode.Scalar:char32_t CChar32:char32_t CWideChar:wchar_t thread_t mach_port_t',
);
addScalars('float', 'Float:float Float32:float CFloat:float UILayoutPriority');
addScalars(
  'double',
  `Double:double Float64:double CDouble:double CGFloat TimeInterval:NSTimeInterval CFTimeInterval CFAbsoluteTime
   CLLocationDegrees CLLocationDistance CLLocationAccuracy CLLocationSpeed CLLocationDirection UIFont.Weight
   UIWindow.Level`,
);
addScalars(
  'int64',
  `Int:NSInteger Int64:int64_t NSInteger CLong:long CLongLong:long+long CFIndex ComparisonResult:NSComparisonResult
   QualityOfService:NSQualityOfService NSTextAlignment NSLineBreakMode NSLayoutConstraint.Axis:UILayoutConstraintAxis
   ProcessInfo.ThermalState:NSProcessInfoThermalState URLSessionTask.State:NSURLSessionTaskState
   URLSession.AuthChallengeDisposition:NSURLSessionAuthChallengeDisposition UIApplication.State UIDeviceOrientation
   UIInterfaceOrientation UIStatusBarStyle UIStatusBarAnimation UIUserInterfaceStyle UIUserInterfaceIdiom
   UIModalPresentationStyle UIModalTransitionStyle UIKeyboardType UIReturnKeyType UIBarStyle UIView.ContentMode
   UITableView.Style UITableViewCell.CellStyle:UITableViewCellStyle UITableViewCell.EditingStyle
   UIGestureRecognizer.State UIImage.Orientation UIDevice.BatteryState UIScrollView.ContentInsetAdjustmentBehavior
   UNAuthorizationStatus AVAuthorizationStatus AVCaptureDevice.Position PHAuthorizationStatus WKNavigationActionPolicy
   WKNavigationResponsePolicy WKPermissionDecision SKPaymentTransactionState`,
);
addScalars(
  'uint64',
  `UInt:NSUInteger UInt64:uint64_t CUnsignedLong:unsigned+long CUnsignedLongLong:unsigned+long+long
   UIInterfaceOrientationMask UIControl.State UIControl.Event:UIControlEvents UIRectEdge UIRectCorner
   UIView.AnimationOptions UIView.AutoresizingMask:UIViewAutoresizing UIBackgroundFetchResult UIAccessibilityTraits
   UNAuthorizationOptions UNNotificationPresentationOptions NSKeyValueObservingOptions
   URLRequest.CachePolicy:NSURLRequestCachePolicy NSURLRequest.CachePolicy Data.WritingOptions:NSDataWritingOptions
   Data.ReadingOptions:NSDataReadingOptions NSData.WritingOptions NSData.ReadingOptions
   JSONSerialization.ReadingOptions:NSJSONReadingOptions JSONSerialization.WritingOptions:NSJSONWritingOptions
   ISO8601DateFormatter.Options:NSISO8601DateFormatOptions String.CompareOptions:NSStringCompareOptions
   NSString.CompareOptions Data.Base64DecodingOptions:NSDataBase64DecodingOptions DateFormatter.Style:NSDateFormatterStyle
   Data.Base64EncodingOptions:NSDataBase64EncodingOptions NumberFormatter.Style:NSNumberFormatterStyle
   NSRegularExpression.Options FileManager.SearchPathDirectory:NSSearchPathDirectory
   FileManager.SearchPathDomainMask:NSSearchPathDomainMask`,
);

add(
  `CGPoint CGSize CGRect CGVector CGAffineTransform NSPoint NSSize NSRect NSRange UIEdgeInsets UIOffset CATransform3D
   CLLocationCoordinate2D MKCoordinateSpan CMTime CMTimeRange SCNVector3 SCNVector4 SCNMatrix4`,
  (name) => ({ kind: 'struct', name, isBoxed: true }),
);
add(
  `NSEdgeInsets NSDirectionalEdgeInsets MKCoordinateRegion MKMapRect MKMapPoint CMVideoDimensions CFRange
   AudioStreamBasicDescription AudioBufferList OperatingSystemVersion:NSOperatingSystemVersion timeval timespec`,
  (name) => ({ kind: 'struct', name, isBoxed: false }),
);

add(
  `String Data Date URL UUID Decimal:NSDecimalNumber IndexPath IndexSet CharacterSet Calendar Locale
   TimeZone DateComponents DateInterval URLRequest URLComponents URLQueryItem Notification PersonNameComponents`,
  (name) => ({ kind: 'bridged', name, isTypedef: false }),
  withPrefix,
);
add(
  `Notification.Name:NSNotificationName NSNotification.Name NSAttributedString.Key FileAttributeKey:NSFileAttributeKey
   URLResourceKey:NSURLResourceKey NSKeyValueChangeKey NSExceptionName RunLoop.Mode:NSRunLoopMode UIFont.TextStyle
   UIApplication.LaunchOptionsKey UIApplication.OpenURLOptionsKey UIContentSizeCategory AVMediaType`,
  (name) => ({ kind: 'bridged', name, isTypedef: true }),
);

add(
  `Bundle ByteCountFormatter CachedURLResponse DateComponentsFormatter DateFormatter FileHandle FileManager FileWrapper
   Formatter HTTPCookie HTTPCookieStorage HTTPURLResponse InputStream ISO8601DateFormatter JSONSerialization
   NotificationCenter NumberFormatter Operation BlockOperation OperationQueue OutputStream Pipe Port ProcessInfo Progress
   RunLoop Scanner Stream Thread Timer UndoManager URLAuthenticationChallenge URLCache URLCredential URLProtectionSpace
   URLProtocol URLResponse URLSession URLSessionConfiguration URLSessionDataTask URLSessionDownloadTask URLSessionTask
   URLSessionTaskMetrics URLSessionUploadTask URLSessionWebSocketTask UserDefaults ValueTransformer
   AVCaptureDevice.Format:AVCaptureDeviceFormat`,
  (name) => ({ kind: 'class', name, isTypedef: false }),
  withPrefix,
);
add(
  `DispatchQueue:dispatch_queue_t DispatchGroup:dispatch_group_t DispatchSemaphore:dispatch_semaphore_t OSLog:os_log_t`,
  (name) => ({ kind: 'class', name, isTypedef: true }),
);
add(
  `CGContext CGImage CGColor CGColorSpace CGPath CGGradient CFString CFData CFURL CFArray CFDictionary CFRunLoop
   CVPixelBuffer CVImageBuffer CMSampleBuffer SecTrust SecCertificate SecKey SecIdentity`,
  (name) => ({ kind: 'class', name, isTypedef: true }),
  (name) => `${name}Ref`,
);

add(
  `NSObjectProtocol:NSObject NSCopying NSMutableCopying NSCoding NSSecureCoding NSFastEnumeration NSLocking
   URLSessionDelegate:NSURLSessionDelegate URLSessionTaskDelegate:NSURLSessionTaskDelegate
   URLSessionDataDelegate:NSURLSessionDataDelegate URLSessionDownloadDelegate:NSURLSessionDownloadDelegate
   URLSessionWebSocketDelegate:NSURLSessionWebSocketDelegate StreamDelegate:NSStreamDelegate
   XMLParserDelegate:NSXMLParserDelegate UIViewControllerTransitionCoordinator UIViewControllerAnimatedTransitioning
   UIViewControllerContextTransitioning UIActivityItemSource UITextInput UITextInputTraits MKAnnotation MKOverlay
   MTLDevice MTLTexture MTLBuffer MTLCommandQueue CAAction WKScriptMessageHandler WKURLSchemeHandler WKURLSchemeTask
   SKPaymentTransactionObserver MXMetricManagerSubscriber`,
  (name) => ({ kind: 'protocol', name }),
);

add(
  `Substring DispatchTime DispatchTimeInterval DispatchQoS AttributedString String.Encoding AnyPublisher AnyCancellable
   PassthroughSubject CurrentValueSubject JSONEncoder JSONDecoder ContiguousArray Int128 UInt128 CVaListPointer Regex
   UnsafeBufferPointer UnsafeMutableBufferPointer UnsafeRawBufferPointer UnsafeMutableRawBufferPointer`,
  () => ({ kind: 'swift' }),
);

const MODULE_PREFIX = /^(Swift|Foundation|ObjectiveC|Dispatch|CoreGraphics|UIKit|AppKit)\./;

export function withoutSdkModule(name: string): string {
  return name.replace(MODULE_PREFIX, '');
}

export function sdkTypeNamed(name: string): SdkType | undefined {
  return table.get(withoutSdkModule(name));
}

/** It is Apple's for certain. */
export function isSdkName(name: string): boolean {
  return sdkTypeNamed(name) !== undefined || /^(NS|UI|CG)[A-Z][A-Za-z]/.test(withoutSdkModule(name));
}

/** It is a class of Apple's, and no protocol. */
export function isSdkClassName(name: string): boolean {
  const suffix =
    /(View|Controller|Object|Label|Button|Control|Cell|Window|Responder|Field|Recognizer|Image|Color|Font)$/;
  return sdkTypeNamed(name)?.kind === 'class' || (isSdkName(name) && suffix.test(name));
}

/** The Objective-C name of a class or protocol that we know only by its Swift name. */
export function sdkNameOf(swiftName: string): string {
  const known = sdkTypeNamed(swiftName);
  if (known && known.kind !== 'swift') return known.name;
  const [first, ...nested] = withoutSdkModule(swiftName).split('.');
  // A prefixed first name is a class, as in `UIButton.Configuration`; any other is a module's.
  return hasClassPrefix(first) || nested.length === 0 ? first + nested.join('') : nested.join('');
}

/** Objective-C has no namespaces, so its names start with initials: `UIView`, `SKProduct`. */
export function hasClassPrefix(name: string): boolean {
  return /^_?[A-Z]{3}/.test(withoutSdkModule(name));
}

export function isProtocolName(name: string): boolean {
  const known = sdkTypeNamed(name);
  return known ? known.kind === 'protocol' : /(Delegate|DataSource|Protocol)$/.test(name);
}
