import { casesOf, conformanceOf, fullNameOf, libraryType, type Callable, type Nominal } from '../../checker';
import { isOperator, isPublic, type Member } from '../../bridging';
import { callLines, defaultsInitializerLines } from './calls';
import type { Draft } from './draft';
import { accessorsOf, kindPropertyLines } from './enums';
import { propertyLines, subscriptLines } from './properties';
import { storageNameIn } from './storage';
import { block, separated } from './swift-text';
import { canSet, isMutable, mayNotApply, offeredMembersOf } from './wrappable';

function conforms(nominal: Nominal, protocol: string): boolean {
  return conformanceOf(nominal, libraryType(nominal.file.module.program, protocol)) !== undefined;
}

/** The wrapper has it under `NSObject`'s name. */
function isCovered(member: Member, nominal: Nominal): boolean {
  if (member.name === 'description')
    return conforms(nominal, 'CustomStringConvertible') && !member.isStatic && !canSet(member, nominal);
  if (member.name === '==') return conforms(nominal, 'Equatable');
  return ['hash(into:)', 'hashValue'].includes(fullNameOf(member)) && conforms(nominal, 'Hashable');
}

/** The class for a struct, or for an enum with payloads. */
export function classLines(draft: Draft): string[] {
  const { nominal } = draft;
  const cases = nominal.kind === 'enum' ? casesOf(nominal) : [];
  const offered = offeredMembersOf(nominal).filter((member) => !isCovered(member, nominal));
  for (const member of offered.filter((each) => mayNotApply(each, nominal)))
    draft.omit(member, { reason: "its extension's 'where' clause rests on a type that we cannot see" });
  const members = offered.filter((member) => !mayNotApply(member, nominal));
  const initializers = members.filter((member): member is Callable => member.kind === 'initializer');
  const others = members.filter((member) => member.kind !== 'initializer');
  // Properties claim their names first, so that a method gives way to a setter and not the reverse.
  const kind = cases.length > 0 ? kindPropertyLines(draft) : [];
  const properties = new Map(
    others.filter(({ kind }) => kind === 'variable').map((member) => [member, memberLines(member, draft)]),
  );
  const constructors = [
    ...initializers.map((initializer) => callLines(initializer, draft)),
    ...initializers.map((initializer) => defaultsInitializerLines(initializer, draft)),
  ];
  const forwarded = [
    ...constructors,
    ...cases.map((enumCase) => callLines(enumCase, draft)),
    kind,
    ...cases.flatMap((enumCase) => accessorsOf(enumCase, draft)),
    ...others.map((member) => properties.get(member) ?? memberLines(member, draft)),
  ];
  const body = separated([...storageMembers(draft), ...forwarded, ...objectMembers(draft)]);
  const [opening, ...rest] = block(`${draft.access}final class ${draft.name}: NSObject`, body);
  // Objective-C gets such a value from a factory or from another wrapper, so `check` has nothing to warn of.
  const lacksInitializer = isPublic(nominal) && constructors.flat().length === 0;
  return [...draft.prelude, opening + (lacksInitializer ? ' // swiftbridge-ignore no-objc-initializer' : ''), ...rest];
}

function memberLines(member: Member, draft: Draft): string[] {
  if (member.kind === 'variable') return propertyLines(member, draft);
  if (member.kind === 'subscript') return subscriptLines(member, draft);
  return isOperator(member) ? draft.omit(member, { reason: 'it is an operator' }) : callLines(member, draft);
}

function storageMembers({ nominal, access, valueType, links, converter }: Draft): string[][] {
  const comment = '/// The Swift value.';
  const initializer = `${access}init(wrapping value: ${valueType})`;
  if (!isMutable(nominal))
    return [
      links,
      [comment, `${access}let wrapped: ${valueType}`],
      block(initializer, ['wrapped = value', 'super.init()']),
    ];
  const storage = `${storageNameIn(converter.names)}<${valueType}>`;
  return [
    [`private let storage: ${storage}`, ...links],
    [
      comment,
      ...block(`${access}var wrapped: ${valueType}`, ['get { storage.read() }', 'set { storage.write(newValue) }']),
    ],
    block(`init(storage: ${storage})`, ['self.storage = storage', 'super.init()']),
    block(`${access}convenience init(wrapping value: ${valueType})`, [`self.init(storage: ${storage}(value))`]),
  ];
}

function objectMembers({ nominal, access, name }: Draft): string[][] {
  const hash = conforms(nominal, 'Hashable')
    ? [`${access}override var hash: Int { wrapped.hashValue }`]
    : [
        '/// Equal objects must have equal hashes, and the value is not `Hashable`.',
        `${access}override var hash: Int { 0 }`,
      ];
  const isEqual = block(`${access}override func isEqual(_ object: Any?) -> Bool`, [
    `guard let other = object as? ${name} else { return false }`,
    'return wrapped == other.wrapped',
  ]);
  return [
    ...(conforms(nominal, 'Equatable') ? [isEqual, hash] : []),
    [`${access}override var description: String { String(describing: wrapped) }`],
    [`${access}override func copy() -> Any { ${name}(wrapping: wrapped) }`],
  ];
}

/** For `copy` properties and dictionary keys. It needs `NSZone`, which not every Foundation declares. */
export function copyingLines({ access, name, availability }: Draft): string[] {
  const copying = block(`extension ${name}: NSCopying`, [`${access}func copy(with zone: NSZone?) -> Any { copy() }`]);
  return ['#if canImport(Darwin)', ...availability, ...copying, '#endif'];
}

/** The conformance that lets the Swift type itself stand in `@objc` signatures. */
export function bridgeLines({ access, name, valueType, availability }: Draft): string[] {
  const fromObjectiveC = `(_ source: ${name}, result: inout ${valueType}?)`;
  const body = separated([
    block(`${access}func _bridgeToObjectiveC() -> ${name}`, [`${name}(wrapping: self)`]),
    block(`${access}static func _forceBridgeFromObjectiveC${fromObjectiveC}`, ['result = source.wrapped']),
    block(`${access}static func _conditionallyBridgeFromObjectiveC${fromObjectiveC} -> Bool`, [
      'result = source.wrapped',
      'return true',
    ]),
    block(`${access}static func _unconditionallyBridgeFromObjectiveC(_ source: ${name}?) -> ${valueType}`, [
      `guard let source = source else { preconditionFailure("Objective-C passed nil in place of ${valueType}") }`,
      'return source.wrapped',
    ]),
  ]);
  return [...availability, ...block(`extension ${valueType}: _ObjectiveCBridgeable`, body)];
}
