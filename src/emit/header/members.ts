import { ancestryOf, attributeOf, isDesignated, libraryNameOf, ownerOf, type Callable } from '../../checker';
import {
  identifierFor,
  isMemberInHeader,
  isReservedInC,
  overriddenMemberOf,
  setterSelectorFor,
  spellMethod,
  spellType,
  wordsOf,
  type ObjCMember,
  type ObjCMethod,
  type ObjCProperty,
} from '../../bridging';
import { availabilityOf } from './availability';

/** The member's lines in the header, without its comment. */
export function memberLines(member: ObjCMember): string[] {
  if (member.kind === 'unavailableInitializer') return unavailableLines(member.inherited);
  if (member.kind === 'method' && member.role === 'initializer') return initializerLines(member);
  if (!isMemberInHeader(member)) return [];
  return member.kind === 'property' ? propertyLines(member) : [methodLine(member)];
}

function unavailableLines(initializer: ObjCMethod): string[] {
  const line = `${spellMethod(initializer)} SWIFT_UNAVAILABLE;`;
  if (initializer.selector !== 'init') return [line];
  return [line, '+ (nonnull instancetype)new SWIFT_UNAVAILABLE_MSG("-init is unavailable");'];
}

function initializerLines(initializer: ObjCMethod): string[] {
  const declaration = initializer.declaration as Callable;
  const overridden = overriddenMemberOf(declaration);
  // A private override takes away what the superclass's header offers.
  if (!initializer.isInHeader) return overridden && !declaration.inherited ? unavailableLines(initializer) : [];
  const designated =
    isDesignated(declaration) && declaration.parent.kind !== 'protocol' ? ' OBJC_DESIGNATED_INITIALIZER' : '';
  const line = `${spellMethod(initializer)}${designated}${availabilityOf(declaration)};`;
  const owner = ownerOf(declaration);
  const restoresNew =
    initializer.selector === 'init' && !overridden && owner && ancestryOf(owner).at(-1)?.name === 'NSObject';
  return restoresNew ? [line, '+ (nonnull instancetype)new;'] : [line];
}

function methodLine(method: ObjCMethod): string {
  const { declaration, result, role } = method;
  const returnsValue =
    result.kind !== 'void' &&
    !(result.kind === 'scalar' && method.parameters.some((parameter) => parameter.role === 'error'));
  const attributes = [
    wordsOf(method.selector.replace(/^_+|:.*/g, ''))[0] === 'init' && 'SWIFT_METHOD_FAMILY(none)',
    libraryNameOf(result.swift) === 'Never' && 'SWIFT_NORETURN',
    returnsValue && !attributeOf(declaration, 'discardableResult') && 'SWIFT_WARN_UNUSED_RESULT',
  ].filter(Boolean);
  const signature = spellMethod(method, undefined, attributeOf(declaration, 'IBAction') && 'IBAction');
  const availability = role === 'method' || declaration.kind === 'subscript' ? availabilityOf(declaration) : '';
  return `${[signature, ...attributes].join(' ')}${availability};`;
}

function propertyLines(property: ObjCProperty): string[] {
  const { declaration, getter, setter } = property;
  const line = `${propertyLine(property)}${availabilityOf(declaration)};`;
  if (!getter.isClassMember) return [line];
  return [`SWIFT_CLASS_PROPERTY(${line})`, methodLine(getter), ...(setter?.isInHeader ? [methodLine(setter)] : [])];
}

/** Without its availability or a semicolon. */
export function propertyLine(property: ObjCProperty): string {
  const { name, getter } = property;
  const setter = property.setter?.isInHeader ? property.setter : undefined;
  const isRenamed = isReservedInC(name);
  const attributes = [
    'nonatomic',
    getter.isClassMember && 'class',
    !setter && 'readonly',
    property.ownership,
    (isRenamed || getter.selector !== name) && `getter=${getter.selector}`,
    setter && (isRenamed || setter.selector !== setterSelectorFor(name)) && `setter=${setter.selector}`,
  ].filter(Boolean);
  const declarator = spellType(property.type, identifierFor(name));
  return `@property (${attributes.join(', ')}) ${interfaceBuilderMarkOf(property)}${declarator}`;
}

function interfaceBuilderMarkOf({ declaration, type }: ObjCProperty): string {
  if (attributeOf(declaration, 'IBInspectable')) return 'IBInspectable ';
  if (!attributeOf(declaration, 'IBOutlet')) return '';
  const element = type.kind === 'object' && type.className === 'NSArray' ? type.arguments[0] : undefined;
  return element?.kind === 'object' ? `IBOutletCollection(${element.className ?? 'id'}) ` : 'IBOutlet ';
}
