import { ancestryOf, attributeOf, isDesignated, libraryNameOf, ownerOf, type Callable } from '../../checker';
import {
  identifierFor,
  isMemberInHeader,
  isReservedInC,
  overriddenMemberOf,
  setterSelectorFor,
  spellFunction,
  spellMethod,
  spellType,
  wordsOf,
  type CFunction,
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
  const family = isInInitFamily(initializer) ? '' : ' SWIFT_METHOD_FAMILY(init)';
  const line = `${spellMethod(initializer)}${designated}${family}${availabilityOf(declaration)};`;
  const owner = ownerOf(declaration);
  const restoresNew =
    initializer.selector === 'init' && !overridden && owner && ancestryOf(owner).at(-1)?.name === 'NSObject';
  return restoresNew ? [line, '+ (nonnull instancetype)new;'] : [line];
}

/** clang takes a method whose first word is `init` for an initializer. */
function isInInitFamily({ selector }: ObjCMethod): boolean {
  return wordsOf(selector.replace(/^_+|:.*/g, ''))[0] === 'init';
}

function resultAttributesOf({ declaration, parameters, result }: ObjCMethod | CFunction): string {
  if (libraryNameOf(result.swift) === 'Never') return ' SWIFT_NORETURN';
  const isStatus = result.kind === 'scalar' && parameters.some(({ role }) => role === 'error');
  const isDiscardable = result.kind === 'void' || isStatus || attributeOf(declaration, 'discardableResult');
  return isDiscardable ? '' : ' SWIFT_WARN_UNUSED_RESULT';
}

function methodLine(method: ObjCMethod): string {
  const { declaration, role } = method;
  const signature = spellMethod(method, undefined, attributeOf(declaration, 'IBAction') && 'IBAction');
  const family = isInInitFamily(method) ? ' SWIFT_METHOD_FAMILY(none)' : '';
  return `${signature}${family}${resultAttributesOf(method)}${role === 'method' ? availabilityOf(declaration) : ''};`;
}

export function functionLine(exported: CFunction): string {
  const attributes = resultAttributesOf(exported) + availabilityOf(exported.declaration);
  return `SWIFT_EXTERN ${spellFunction(exported)} SWIFT_NOEXCEPT${attributes};`;
}

function propertyLines(property: ObjCProperty): string[] {
  const { declaration, getter, setter } = property;
  const line = `${propertyLine(property)}${availabilityOf(declaration)};`;
  if (!getter.isClassMember) return isInInitFamily(getter) ? [line, methodLine(getter)] : [line];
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
