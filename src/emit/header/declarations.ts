import {
  explicitNameOf,
  methodsIn,
  spellProtocols,
  type ObjCContainer,
  type ObjCEnum,
  type ObjCEnumCase,
} from '../../bridging';
import { availabilityOf } from './availability';
import { commentLines } from './comments';
import { memberLines } from './members';

/** `@interface Photo : NSObject <Shareable>`. */
export function openingLineOf(container: ObjCContainer): string {
  const protocols = spellProtocols(container.protocols);
  if (container.kind === 'protocol') return `@protocol ${container.name}${protocols}`;
  if (container.kind === 'class') return `@interface ${container.name} : ${container.superclassName}${protocols}`;
  return `@interface ${container.name}${typeParametersOf(container.name)} (SWIFT_EXTENSION(${container.declaration.file.module.name}))${protocols}`;
}

/** A category on one of Foundation's collections repeats its lightweight generics. */
function typeParametersOf(className: string): string {
  if (/^NS(Mutable)?Dictionary$/.test(className)) return '<KeyType, ObjectType>';
  return /^NS(Mutable)?(Array|Set|OrderedSet)$/.test(className) ? '<ObjectType>' : '';
}

export function containerLines(container: ObjCContainer): string[] {
  const { declaration } = container;
  const attributes = (markOf(container) + availabilityOf(declaration)).trim();
  const lines = [
    ...commentLines(declaration.documentation),
    ...(attributes ? [attributes] : []),
    openingLineOf(container),
  ];
  let isInOptionalSection = false;
  for (const member of container.members) {
    const own = memberLines(member);
    const [method] = methodsIn(member);
    if (method && own.length > 0) {
      if (method.isOptional !== isInOptionalSection) lines.push(method.isOptional ? '@optional' : '@required');
      isInOptionalSection = method.isOptional;
      if (method.role !== 'setter') lines.push(...commentLines(method.declaration.documentation));
    }
    lines.push(...own);
  }
  return [...lines, '@end'];
}

function markOf(container: ObjCContainer): string {
  if (container.kind === 'category') return '';
  const macro = container.kind === 'class' ? 'SWIFT_CLASS' : 'SWIFT_PROTOCOL';
  const { declaration, runtimeName } = container;
  return explicitNameOf(declaration) ? `${macro}_NAMED("${declaration.name}")` : `${macro}("${runtimeName}")`;
}

export function enumOpeningOf({ declaration, name, raw }: ObjCEnum): string {
  return explicitNameOf(declaration)
    ? `typedef SWIFT_ENUM_NAMED(${raw.name}, ${name}, "${declaration.name}", closed)`
    : `typedef SWIFT_ENUM(${raw.name}, ${name}, closed)`;
}

export function enumLines(objcEnum: ObjCEnum): string[] {
  const { declaration, name, cases, errorDomain } = objcEnum;
  return [
    ...commentLines(declaration.documentation),
    `${enumOpeningOf(objcEnum)} {`,
    ...cases.flatMap((enumCase) => [
      ...commentLines(enumCase.declaration.documentation, '  '),
      `  ${caseLine(enumCase)},`,
    ]),
    '};',
    ...(errorDomain ? [`static NSString * _Nonnull const ${name}Domain = @"${errorDomain}";`] : []),
  ];
}

function caseLine({ declaration, name, value }: ObjCEnumCase): string {
  const { rawValue } = declaration.syntax;
  // A literal keeps its radix where C reads it as Swift does; `0o17` and `017` are not among those.
  const isPortable = rawValue?.kind === 'integerLiteral' && /^-?0[xb]/.test(rawValue.text);
  const swiftName = explicitNameOf(declaration) ? ` SWIFT_COMPILE_NAME("${declaration.name}")` : '';
  return `${name}${swiftName} = ${isPortable ? rawValue.text : value}`;
}
