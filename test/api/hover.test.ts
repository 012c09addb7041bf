import { hoverAt } from '../../src/emit/api';
import { moduleOf } from '../support/module';

const [file] = moduleOf(`
struct Point {}
class Box: NSObject {
    @objc func move(to page: String) {}
    var limit: Int?
}
struct Coin: ObjectiveCBridgeable {
    func bridgeToObjectiveC() -> Box { Box() }
    init?(bridgedFromObjectiveC source: Box) {}
}
func f(coin: Coin, box: Box, point: Point, object: NSObject) {
    _ = coin as Box
    _ = box as? Coin
    _ = point as AnyObject
    _ = object as! Box
}`).files;

const at = (text: string): ReturnType<typeof hoverAt> => hoverAt(file, file.source.text.indexOf(text) + 1);

test.each([
  ['move(', '```objc\n- (void)moveTo:(NSString * _Nonnull)page\n```'],
  ['limit', 'Objective-C does not see this: it has the type `Int?`'],
  ['Coin:', 'Objective-C sees this as `Box`, through its bridge.'],
  ['as Box', 'A bridge from `Coin` to `Box`, through the conformance of `Coin` to `ObjectiveCBridgeable`.'],
  ['as? Coin', 'A bridge from `Box` to `Coin`'],
  ['as AnyObject', 'An opaque box: `Point` has no bridge'],
  ['as! Box', 'A plain cast from `NSObject` to `Box`'],
])('over %s', (text, expected) => {
  expect(at(text)?.markdown).toContain(expected);
});

test('a bridging cast leads to the conformance', () => {
  expect(at('as Box')?.definition?.start).toBe(file.source.text.indexOf('ObjectiveCBridgeable'));
});
