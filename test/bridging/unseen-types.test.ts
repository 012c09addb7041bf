import { emitHeader } from '../../src/emit/header';
import { moduleOf } from '../support/module';

test.each([
  ['@objc var view: UIView?', '@property (nonatomic, strong) UIView * _Nullable view;'],
  ['@objc var tint = UIColor.red', '@property (nonatomic, strong) UIColor * _Nonnull tint;'],
  [
    '@objc lazy var title = { let label = UILabel(); return label }()',
    '@property (nonatomic, strong) UILabel * _Nonnull title;',
  ],
  ['@objc var path: IndexPath?', '@property (nonatomic, copy) NSIndexPath * _Nullable path;'],
  ['@objc var insets: UIEdgeInsets = .zero', '@property (nonatomic) UIEdgeInsets insets;'],
  ['@objc var queue: DispatchQueue?', '@property (nonatomic, strong) dispatch_queue_t _Nullable queue;'],
  ['@objc weak var next: UITextFieldDelegate?', '@property (nonatomic, weak) id <UITextFieldDelegate> _Nullable next;'],
  [
    '@objc func buy(_ all: [SKProduct], in bundle: Bundle) {}',
    '- (void)buy:(NSArray<SKProduct *> * _Nonnull)all in:(NSBundle * _Nonnull)bundle;',
  ],
  ['@objc func use(_ cell: any UIView & Sizing) {}', '- (void)use:(UIView <Sizing> * _Nonnull)cell;'],
  ['override func draw(_ rect: CGRect) {}', '- (void)drawRect:(CGRect)rect;'],
  [
    'required init?(coder: NSCoder) {}',
    '- (nullable instancetype)initWithCoder:(NSCoder * _Nonnull)coder OBJC_DESIGNATED_INITIALIZER;',
  ],
])('%s keeps its line', (member, line) => {
  const header = emitHeader(moduleOf(`import UIKit\nclass Card: UIView { ${member} }`));
  expect(header).toContain(`@interface Card : UIView\n${line}\n@end`);
});

test('a class whose first inherited name looks like a Swift protocol is left out', () => {
  expect(emitHeader(moduleOf('import Combine\nclass Model: ObservableObject {}'))).not.toContain('@interface');
});

test('documentation comments become the commands that clang reads', () => {
  const header = emitHeader(
    moduleOf(`class Tally: NSObject {
      /// Adds visits.
      /// - Parameters:
      ///   - amount: How many.
      /// - Returns: The total.
      @objc func add(_ amount: Int) -> Int { 0 }
    }`),
  );
  expect(header).toContain(
    '/// Adds visits.\n/// \\param amount How many.\n/// \\returns The total.\n- (NSInteger)add:',
  );
});

test('a witness of a well-known unseen protocol has the selector of its requirement', () => {
  const header = emitHeader(
    moduleOf(`import UIKit
      class List: NSObject, UITableViewDelegate {
        func tableView(_ view: UITableView, didSelectRowAt path: IndexPath) {}
        func scrollViewDidScroll(_ view: UIScrollView) {}
        func reload() {}
      }`),
  );
  expect(header).toContain('tableView:(UITableView * _Nonnull)view didSelectRowAtIndexPath:');
  expect(header).toContain('- (void)scrollViewDidScroll:(UIScrollView * _Nonnull)view;');
  expect(header).not.toContain('reload');
});

test('a @_cdecl function is declared under its C name', () => {
  expect(emitHeader(moduleOf('@_cdecl("kit_add") func add(_ a: Int32, to b: Int32) -> Int32 { a + b }'))).toContain(
    'SWIFT_EXTERN int32_t kit_add(int32_t a, int32_t b) SWIFT_NOEXCEPT SWIFT_WARN_UNUSED_RESULT;',
  );
});
