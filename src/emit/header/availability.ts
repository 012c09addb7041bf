// `@available` as Objective-C attributes.

import { fullNameOf, membersNamed, ownerOf, type Declaration, type Extension } from '../../checker';
import { exposureOf, isMember } from '../../bridging';

const PLATFORMS = new Map([
  ['iOS', 'ios'],
  ['macOS', 'macos'],
  ['OSX', 'macos'],
  ['tvOS', 'tvos'],
  ['watchOS', 'watchos'],
  ['visionOS', 'visionos'],
  ['macCatalyst', 'maccatalyst'],
]);

const VERSION_KEYS = ['introduced', 'deprecated', 'obsoleted'];

/** Each with a space before it. swiftc prints them from the last to the first. */
export function availabilityOf(declaration: Declaration | Extension): string {
  return declaration.attributes
    .filter(({ name }) => name === 'available')
    .flatMap(({ argumentText }) => translate(splitArguments(argumentText ?? ''), declaration))
    .reverse()
    .map((attribute) => ` ${attribute}`)
    .join('');
}

function splitArguments(text: string): string[] {
  return (text.match(/(?:"""[^]*?"""|"(?:\\.|[^"\\])*"|[^,"])+/g) ?? []).map((argument) => argument.trim());
}

function platformNamed(name: string): string | undefined {
  const platform = PLATFORMS.get(name.replace(/ApplicationExtension$/, ''));
  return platform && (name.endsWith('ApplicationExtension') ? `${platform}_app_extension` : platform);
}

function translate(parts: string[], declaration: Declaration | Extension): string[] {
  if (/\s\d/.test(parts[0] ?? '')) {
    return parts.flatMap((part) => {
      const [name, version] = part.split(/\s+/);
      const platform = platformNamed(name);
      return platform ? [`SWIFT_AVAILABILITY(${platform},introduced=${versionIn(version)})`] : [];
    });
  }
  const options = new Map(
    parts.slice(1).map((part) => [part.split(':')[0].trim(), unquoted(part.replace(/^[^:]*:?/, ''))]),
  );
  const renamed = options.get('renamed');
  const newName = renamed && objectiveCNameFor(renamed, declaration);
  const message = options.get('message');
  const explanation = newName
    ? `'${declaration.name}' has been renamed to '${newName}'${message ? `: ${message}` : ''}`
    : message;
  if (parts[0] === '*') {
    if (options.has('unavailable'))
      return [explanation ? `SWIFT_UNAVAILABLE_MSG("${explanation}")` : 'SWIFT_UNAVAILABLE'];
    if (!options.has('deprecated')) return [];
    if (newName) return [`SWIFT_DEPRECATED_MSG("${message ?? ''}", "${newName}")`];
    return [message ? `SWIFT_DEPRECATED_MSG("${message}")` : 'SWIFT_DEPRECATED'];
  }
  const platform = platformNamed(parts[0] ?? '');
  const states = options.has('unavailable')
    ? ['unavailable']
    : VERSION_KEYS.filter((key) => options.has(key)).map((key) => `${key}=${versionIn(options.get(key))}`);
  if (!platform || states.length === 0) return [];
  return [
    `SWIFT_AVAILABILITY(${[platform, ...states, ...(explanation ? [`message="${explanation}"`] : [])].join(',')})`,
  ];
}

/** The inside of a Swift string literal, as the inside of a C one. */
function unquoted(literal: string): string {
  const text = literal.trim();
  const inside = text.startsWith('"""') ? text.slice(3, -3).trim() : text.replace(/^"|"$/g, '');
  return inside
    .replace(/\\[\r\n]\s*/g, '')
    .replace(/\\[^]|["\\]/g, (found) => (found.length === 2 ? found : `\\${found}`))
    .replace(/[\r\n]\s*/g, '\\n');
}

/** The digits and dots that `text` starts with. swiftc prints 0.0.1 for a state without a version. */
function versionIn(text = ''): string {
  return /^[\d.]+/.exec(text)?.[0] ?? '0.0.1';
}

/** A renamed member is called by its selector, where it can be found. */
function objectiveCNameFor(swiftName: string, declaration: Declaration | Extension): string {
  const owner = declaration.kind === 'extension' ? undefined : ownerOf(declaration);
  const memberName = owner ? swiftName.replace(`${owner.name}.`, '') : swiftName;
  const candidates = (owner ? membersNamed(owner, memberName.replace(/\(.*/, '')) : [])
    .filter(isMember)
    .filter((member) => member !== declaration && (member.name === memberName || fullNameOf(member) === memberName));
  const [exposed] = candidates.length === 1 ? exposureOf(candidates[0]).members : [];
  if (!exposed) return swiftName;
  return exposed.kind === 'property' ? exposed.name : exposed.selector;
}
