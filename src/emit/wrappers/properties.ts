import {
  describeType,
  ownGenericParameters,
  signatureOf,
  typeOfVariable,
  withoutOptionals,
  wrappedTypeOf,
  type Subscript,
  type Variable,
} from '../../checker';
import { isObstacle, obstacleIn, writtenType, writtenTypeOfVariable } from '../../bridging';
import { conversionOf, type Conversion } from './conversions';
import type { Draft } from './draft';
import { linkNameIn } from './storage';
import { block, identifier, list, memberName, shortBlock } from './swift-text';
import { canSet, isMutable, isPlainEnum } from './wrappable';

export function propertyLines(property: Variable, draft: Draft): string[] {
  if (property.binding?.syntax.accessors.some(({ effects }) => effects.isAsync || effects.throws)) {
    return draft.omit(property, { reason: 'its getter is async or throws' });
  }
  const type = typeOfVariable(property);
  const conversion = conversionOf(type, writtenTypeOfVariable(property), draft.converter);
  if (isObstacle(conversion)) return draft.omit(property, obstacleIn('it', type, conversion));
  if (conversion.form === 'void') return draft.omit(property, { reason: 'it has no value' });
  draft.use(conversion);

  const { isStatic } = property;
  const isSettable = canSet(property, draft.nominal);
  const name = draft.members.claimName(property.name, isStatic, isSettable);
  const place = `${isStatic ? draft.valueType : 'wrapped'}.${memberName(property.name)}`;
  const head = `@objc ${draft.access}${isStatic ? 'static ' : ''}var ${identifier(name)}: ${conversion.type}`;
  const prelude = draft.preludeOf(property, numberNotesOf(conversion, draft));
  if (!isSettable) return [...prelude, ...shortBlock(head, conversion.outward(place), 1)];

  const part = withoutOptionals(type);
  const isLinked =
    part.kind === 'nominal' && conversion.wrappers.includes(part.declaration) && isMutable(part.declaration);
  const accessors = isLinked
    ? linkedAccessors(property, name, place, conversion, draft)
    : plainAccessors(place, conversion);
  return [...prelude, ...block(head, accessors)];
}

/** Where an enum crosses as a number, only a comment can tell which enum it is. */
function numberNotesOf({ wrappers, form }: Conversion, { converter }: Draft): string[] {
  if (form === 'enum' || form === 'closure') return [];
  return wrappers
    .filter(isPlainEnum)
    .map((each) => `/// The numbers are values of \`${converter.names.of(each).objectiveC}\`.`);
}

/** Objective-C has one subscript for integers and one for objects. */
export function subscriptLines(subscript: Subscript, draft: Draft): string[] {
  const { parameters, result } = signatureOf(subscript);
  const hasEffects = subscript.syntax.accessors.some(({ effects }) => effects.isAsync || effects.throws);
  if (subscript.isStatic || parameters.length !== 1 || hasEffects || ownGenericParameters(subscript).length > 0) {
    return draft.omit(subscript, { reason: 'an Objective-C subscript takes one plain index of an instance' });
  }
  const [{ label, type, syntax }] = parameters;
  const index = conversionOf(type, writtenType(syntax?.type, subscript), draft.converter);
  if (isObstacle(index)) return draft.omit(subscript, obstacleIn('its index', type, index));
  const element = conversionOf(result, writtenType(subscript.syntax.result, subscript), draft.converter);
  if (isObstacle(element)) return draft.omit(subscript, obstacleIn('its result', result, element));
  const isIndexed = index.type === 'Int' || index.type === 'UInt';
  if (!isIndexed && index.form !== 'object')
    return draft.omit(subscript, { reason: 'its index is neither an integer nor an object' });
  if (!draft.members.claimSelector([isIndexed ? 'objectAtIndexedSubscript:' : 'objectForKeyedSubscript:'], false)) {
    return draft.omit(subscript, { reason: 'an earlier subscript has its selector' });
  }
  draft.use(index, element);

  const name = isIndexed ? 'index' : 'key';
  const place = `wrapped[${label ? `${label}: ` : ''}${index.inward(name)}]`;
  const head = `@objc ${draft.access}subscript(${name}: ${index.type}) -> ${element.type}`;
  const lines = canSet(subscript, draft.nominal)
    ? block(head, plainAccessors(place, element))
    : shortBlock(head, element.outward(place), 1);
  return [...draft.preludeOf(subscript), ...lines];
}

function plainAccessors(place: string, { outward, inward }: Conversion): string[] {
  return [...shortBlock('get', outward(place), 2), ...shortBlock('set', `${place} = ${inward('newValue')}`, 2)];
}

/** The getter hands out a wrapper that reads and writes the property in place. */
function linkedAccessors(
  property: Variable,
  name: string,
  place: string,
  conversion: Conversion,
  draft: Draft,
): string[] {
  const { names } = draft.converter;
  const { isStatic } = property;
  const type = typeOfVariable(property);
  const link = draft.members.claimName(`${name}Link`, isStatic, false);
  draft.links.push(
    `private ${isStatic ? 'static ' : ''}var ${link} = ${linkNameIn(names)}<${describeType(withoutOptionals(type))}>()`,
  );

  const isOptional = wrappedTypeOf(type) !== undefined;
  const captured = isStatic ? place : `self.${place}`;
  const storageArguments = [
    `for: ${isOptional ? 'current' : place}`,
    `read: { ${captured} }`,
    `write: { ${captured} = $0 }`,
  ];
  return [
    ...block('get', [
      ...(isOptional ? [`guard let current = ${place} else { return nil }`] : []),
      ...list(`let part = ${link}.storage`, storageArguments, '', 3),
      `return ${names.of(conversion.wrappers[0]).swift}(storage: part)`,
    ]),
    ...block('set', [
      `let replacement = ${conversion.inward('newValue')}`,
      `${link} = ${link}.release(${place})`,
      `${place} = replacement`,
    ]),
  ];
}
