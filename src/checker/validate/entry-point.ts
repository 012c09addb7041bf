import { extensionsOf } from '../declarations/extensions';
import { conformancesOf } from '../conformance/declared';
import { declaredTypeOf, protocolSelfOf } from '../declarations/generics';
import { ancestryOf, asAncestor } from '../declarations/inheritance';
import { declaredMembersByName, declaredMembersOf } from '../declarations/members';
import type { Callable, Declaration, Extension, Module, Nominal, Reference } from '../model/declarations';
import { attributeOf, isNominal, labelsOf, locationOf } from '../model/inspect';
import { declarationsOfFile } from '../modules';
import { reportError } from '../findings';
import { substitutionOf } from '../types/build';
import { mayHaveUnseenMembers } from './unseen';

/** The `static func main()` of the type that is marked `@main`. */
export interface EntryPoint extends Reference<Callable> {
  readonly nominal: Nominal;
}

export function entryPointOf(module: Module): EntryPoint | undefined {
  const [nominal] = mainTypesOf(module);
  return nominal && mainFunctionOf(nominal);
}

export function checkEntryPoint(module: Module): void {
  const [first, ...others] = mainTypesOf(module);
  if (!first) return;
  // A folder of sources may hold several programs.
  for (const other of others) {
    reportError(other.file, other.nameSpan, 'invalid-entry-point', "a module has only one '@main' type", {
      notes: [{ location: locationOf(first), message: 'the other is here' }],
      isUncertain: true,
    });
  }
  if (mainFunctionOf(first)) return;
  const message = `'${first.name}' is marked '@main', so it needs a 'static func main()'`;
  reportError(first.file, first.nameSpan, 'invalid-entry-point', message, { isUncertain: mayHaveUnseenMembers(first) });
}

function mainTypesOf(module: Module): Nominal[] {
  const search = (declaration: Declaration | Extension): Nominal[] => {
    if (declaration.kind !== 'extension' && !isNominal(declaration)) return [];
    const isMain = declaration.kind !== 'extension' && attributeOf(declaration, 'main');
    return [...(isMain ? [declaration] : []), ...declaredMembersOf(declaration).flatMap(search)];
  };
  return module.files.flatMap(declarationsOfFile).flatMap(search);
}

function mainFunctionOf(nominal: Nominal): EntryPoint | undefined {
  const type = declaredTypeOf(nominal);
  for (const owner of [...ancestryOf(nominal), ...conformancesOf(nominal).map(({ protocol }) => protocol)]) {
    const isProtocol = owner.kind === 'protocol';
    const declaration = [...(isProtocol ? [] : [owner]), ...extensionsOf(owner)]
      .flatMap((context) => declaredMembersByName(context).get('main') ?? [])
      .find(
        (member): member is Callable => member.kind === 'function' && member.isStatic && labelsOf(member).length === 0,
      );
    if (!declaration) continue;
    const substitution = isProtocol
      ? new Map([[protocolSelfOf(owner), type]])
      : substitutionOf(asAncestor(type, owner) ?? type);
    return { nominal, declaration, substitution };
  }
  return undefined;
}
