// The C spelling of the model's types and methods, as swiftc prints them.

import type { CFunction, Nullability, ObjCMethod, ObjCType, ObjectType } from './model';
import { wordSet } from './words';

const RESERVED_WORDS = wordSet(`
  auto break case char const continue default do double else enum extern float for goto if inline int long register
  restrict return short signed sizeof static struct switch typedef union unsigned void volatile while
  alignas alignof and and_eq asm bitand bitor bool catch char16_t char32_t class co_await co_return co_yield compl concept
  const_cast consteval constexpr constinit decltype delete dynamic_cast explicit export false friend half mutable namespace
  new noexcept not not_eq nullptr operator or or_eq private protected public reinterpret_cast requires static_assert
  static_cast template this thread_local throw true try typeid typename typeof using virtual wchar_t xor xor_eq
  stdin stdout stderr`);

export function isReservedInC(name: string): boolean {
  return RESERVED_WORDS.has(name);
}

export function identifierFor(name: string): string {
  return isReservedInC(name) ? `${name}_` : name;
}

const QUALIFIERS: Record<Nullability, string> = {
  nonnull: '_Nonnull',
  nullable: '_Nullable',
  unspecified: '_Null_unspecified',
};
const KEYWORDS: Record<Nullability, string> = {
  nonnull: 'nonnull',
  nullable: 'nullable',
  unspecified: 'null_unspecified',
};

/** Declares `name` with the type; without a name, the type alone. */
export function spellType(type: ObjCType, name = ''): string {
  if (type.kind === 'block') {
    const parameters = type.parameters.map((parameter) => spellParameterType(parameter)).join(', ') || 'void';
    const inner = `${type.isFunctionPointer ? '*' : '^'} ${QUALIFIERS[type.nullability]}${name && ` ${name}`}`;
    return spellType(type.result, `(${inner})(${parameters})`);
  }
  const qualifier = 'nullability' in type ? ` ${QUALIFIERS[type.nullability]}` : '';
  const ownership = type.kind === 'object' && type.isUnretained && !name ? ' __unsafe_unretained' : '';
  return spellUnqualified(type) + qualifier + ownership + (name && ` ${name}`);
}

function spellParameterType(type: ObjCType): string {
  return (type.kind === 'block' && type.isNoEscape ? 'SWIFT_NOESCAPE ' : '') + spellType(type);
}

function spellUnqualified(type: ObjCType): string {
  switch (type.kind) {
    case 'void':
      return 'void';
    case 'scalar':
    case 'struct':
      return type.name;
    case 'enum':
      return type.declaration.kind === 'enum' ? `enum ${type.name}` : type.name;
    case 'selector':
      return 'SEL';
    case 'errorPointer':
      return 'NSError * _Nullable * _Nullable';
    case 'pointer':
      return `${spellType(type.pointee)}${type.isConst ? ' const' : ''} *`;
    case 'class':
      return (type.className ? `SWIFT_METATYPE(${type.className})` : 'Class') + spellProtocols(type.protocols);
    case 'object':
      return spellObject(type);
    case 'block':
      return spellType(type).replace(/\^ \w+/, '^');
  }
}

function spellObject(type: ObjectType): string {
  if (type.className === undefined) return `id${spellProtocols(type.protocols)}`;
  if (type.isTypedef) return type.className;
  const typeArguments = type.arguments.length > 0 ? `<${type.arguments.map(spellUnqualified).join(', ')}>` : '';
  return `${type.className}${typeArguments}${spellProtocols(type.protocols)} *`;
}

export function spellProtocols(protocols: readonly string[]): string {
  return protocols.length > 0 ? ` <${protocols.join(', ')}>` : '';
}

export function spellResult(result: ObjCType): string {
  return result.kind === 'object' && result.isInstanceType
    ? `${KEYWORDS[result.nullability]} instancetype`
    : spellType(result);
}

/** `- (void)moveTo:(NSString * _Nonnull)page`, without attributes or a semicolon. */
export function spellMethod(
  method: ObjCMethod,
  parameterNames = method.parameters.map(({ name }) => identifierFor(name)),
  result = spellResult(method.result),
): string {
  const pieces = method.selector.split(':');
  const parts = method.parameters.map(
    ({ type }, index) => `${pieces[index]}:(${spellParameterType(type)})${parameterNames[index]}`,
  );
  return `${method.isClassMember ? '+' : '-'} (${result})${parts.join(' ') || method.selector}`;
}

/** `int32_t kit_add(int32_t a, int32_t b)`. */
export function spellFunction({ name, parameters, result }: CFunction): string {
  const list = parameters.map((each) => spellType(each.type, each.name === '_' ? '' : identifierFor(each.name)));
  return spellType(result, `${name}(${list.join(', ') || 'void'})`);
}

/** The type and all the types inside it. */
export function typesWithin(type: ObjCType): ObjCType[] {
  const parts =
    type.kind === 'block'
      ? [type.result, ...type.parameters]
      : type.kind === 'object'
        ? type.arguments
        : type.kind === 'pointer'
          ? [type.pointee]
          : [];
  return [type, ...parts.flatMap(typesWithin)];
}
