// The protocols between a header's angle brackets, in swiftc's order.

import { protocolsInheritedBy, type Nominal } from '../checker';
import { compareText } from '../source/text';
import { isImported } from './declarations';
import { objectiveCNameOf } from './names';
import { sdkNameOf } from './sdk/types';

/** By module, then by Swift name, and without those that another implies. One that we cannot see is given by its name. */
export function protocolListOf(protocols: readonly (Nominal | string)[]): string[] {
  const implied = new Set<Nominal | string>(
    protocols.flatMap((protocol) => (typeof protocol === 'string' ? [] : [...protocolsInheritedBy(protocol)])),
  );
  const names = protocols
    .filter((protocol) => !implied.has(protocol))
    .sort((first, second) => compareText(sortKeyOf(first), sortKeyOf(second)))
    .map((protocol) => (typeof protocol === 'string' ? sdkNameOf(protocol) : objectiveCNameOf(protocol)));
  return [...new Set(names)];
}

function sortKeyOf(protocol: Nominal | string): string {
  if (typeof protocol === 'string') return `${sdkModuleOf(protocol)} ${protocol}`;
  const { name, file } = protocol;
  return `${file.module.isLibrary ? sdkModuleOf(name) : isImported(protocol) ? '__ObjC' : file.module.name} ${name}`;
}

/** Any other framework's name starts much as its types' names do. */
function sdkModuleOf(name: string): string {
  if (name === 'NSObjectProtocol') return 'ObjectiveC';
  return /^(NS|URL|XML|Stream)/.test(name) ? 'Foundation' : name;
}
