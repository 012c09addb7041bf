import { imported } from './support';

test.each([
  ['- (void)addItem:(id)item;', 'func addItem(_: Any)'],
  ['- (void)addString:(NSString *)text;', 'func add(_: String)'],
  ['- (void)removeObjectAtIndex:(NSInteger)index;', 'func removeObject(at: Int)'],
  ['- (void)moveToX:(double)x y:(double)y;', 'func moveTo(x: Double, y: Double)'],
  ['- (void)setText:(NSString *)text forKey:(NSString *)key;', 'func setText(_: String, forKey: String)'],
  ['- (void)dismissPageAnimated:(BOOL)flag;', 'func dismiss(animated: Bool)'],
  ['- (KITPage *)pageByAppendingString:(NSString *)text;', 'func appending(_: String) -> KITPage'],
  ['- (BOOL)isEqualToPage:(KITPage *)page;', 'func isEqual(to: KITPage) -> Bool'],
  ['- (NSURL *)URLForDate:(NSDate *)date;', 'func url(for: Date) -> URL'],
  ['- (void)loadWithHandler:(void (^)(void))handler;', 'func load(handler: @escaping () -> Void)'],
  ['- (void)finish:(BOOL)flag done:(nullable void (^)(void))done;', 'func finish(_: Bool, done: (() -> Void)? = nil)'],
  ['- (BOOL)saveAndReturnError:(NSError **)error;', 'func save() throws'],
  [
    '- (nullable NSData *)dataForKey:(NSString *)key error:(NSError **)error;',
    'func data(forKey: String) throws -> Data',
  ],
  ['- (void)hide NS_REFINED_FOR_SWIFT;', 'func __hide()'],
  ['- (void)turn:(int)by NS_SWIFT_NAME(flip(pages:));', 'func flip(pages: Int32)'],
  ['- (nullable instancetype)initWithContentsOfURL:(NSURL *)url;', 'init?(contentsOf: URL)'],
  ['- (instancetype)initBlank;', 'init(blank: ())'],
  ['+ (instancetype)pageWithNumber:(NSUInteger)number;', 'convenience init(number: UInt)'],
  ['+ (instancetype)sharedInstance;', 'class func sharedInstance() -> Self'],
  ['@property (getter=isHidden) BOOL hidden;', 'var isHidden: Bool'],
  ['@property (weak) id delegate;', 'var delegate: Any?'],
  ['@property NSDictionary<NSString *, NSSet *> *URLTags;', 'var urlTags: [String: Set<AnyHashable>]'],
  ['- (void)getSizeWithCompletionHandler:(void (^)(double))handler;', 'func size() async -> (Double)'],
])('%s', (member, expected) => {
  expect(imported(`@interface KITPage : NSObject\n${member}\n@end`).map((line) => line.replaceAll('`', ''))).toContain(
    expected,
  );
});

test('cases lose their common prefix, but never all of a name or down to a digit', () => {
  const lines = imported(`
    typedef NS_ENUM(NSInteger, KITSize) { KITSizeSmall = -1, KITSizeURLSafe, KITSizeTiny = KITSizeSmall };
    typedef NS_OPTIONS(uint8_t, KITEdges) { KITEdgeNone = 0, KITEdgeTop = 1 << 1, KITEdgeAll = ~0 };
    typedef NS_ENUM(int, KITRate) { KITRate_30, KITRate_60 };
    typedef NS_ENUM(int, KITMode) { KITModeOnlyOne };`);
  expect(lines).toEqual(
    expect.arrayContaining([
      'case small = -1',
      'case urlSafe = 0',
      'static var tiny: KITSize',
      'struct KITEdges: OptionSet, Hashable',
      'static var top: KITEdges',
      'case _30 = 0',
      'case onlyOne = 0',
    ]),
  );
  expect(lines).not.toContain('static var none: KITEdges');
});

test('SWIFT_BRIDGED replaces the class in signatures, but not its subclass', () => {
  const lines = imported(`
    SWIFT_BRIDGED("Kit.Money") @interface KITMoney : NSObject @end
    @interface KITMutableMoney : KITMoney @end
    NSArray<KITMoney *> *KITSplit(KITMutableMoney *total);`);
  expect(lines).toContain('func KITSplit(_: KITMutableMoney) -> [Money]');
});

test('outside an audited region a pointer is implicitly unwrapped', () => {
  expect(imported({ 'Old.h': 'NSString *KITName(id _Nullable key);' })).toContain('func KITName(_: Any?) -> String!');
});

test('a build leaves out what cannot cross, and a check keeps it', () => {
  const header = '@interface KITPage : NSObject\n- (void)show:(UIView *)target;\n@end';
  expect(imported(header)).toContain('func show(_: UIView)');
  expect(imported(header, true).join()).not.toContain('show');
});
