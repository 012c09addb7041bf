import type * as syntax from '../../syntax/tree';
import type { Declaration, EnumCase, Extension, File, Nominal, TypeAlias } from '../model/declarations';
import { append, query } from '../model/query';
import type { Requirement, Type } from '../model/types';
import { declare } from './declare';

/** What the compiler has settled for an extension that it wrote itself. */
interface ImplicitExtension {
  readonly nominal: Nominal;
  readonly aliases: ReadonlyMap<string, TypeAlias>;
  readonly requirements: readonly Requirement[];
}

const implicitExtensions = new WeakMap<Extension, ImplicitExtension>();

export function implicitExtensionOf(extension: Extension): ImplicitExtension | undefined {
  return implicitExtensions.get(extension);
}

/**
 * Hosts generated members of `nominal`: those of the one extension in `parsed`, whatever type that names. Inside it,
 * `aliases` name types that might have no spelling there.
 */
export function implicitExtension(
  nominal: Nominal,
  parsed: syntax.ParsedFile,
  aliases: Readonly<Record<string, Type>> = {},
  requirements: readonly Requirement[] = [],
): Extension {
  const file: File = {
    ...nominal.file,
    source: parsed.source,
    statements: [],
    syntaxDiagnostics: parsed.diagnostics,
    isScript: false,
    isGenerated: true,
  };
  const [declared] = declare(parsed.statements[0], nominal.parent, file);
  if (declared?.kind !== 'extension') throw new Error(`generated code for '${nominal.name}' is not an extension`);
  const extension: Extension = { ...declared, name: nominal.name, isImplicit: true };
  const { nameSpan } = extension;
  const named = Object.entries(aliases).map(([name, target]): [string, TypeAlias] => [
    name,
    { kind: 'typealias', name, nameSpan, parent: extension, file, attributes: [], modifiers: [], target },
  ]);
  implicitExtensions.set(extension, { nominal, aliases: new Map(named), requirements });
  return extension;
}

export const declaredMembersOf = query((context: Nominal | Extension): readonly Declaration[] => {
  const members = context.syntax.members
    .flatMap((member) => declare(member, context, context.file))
    .filter((member) => member.kind !== 'extension');
  if (context.isImplicit) for (const member of members) Object.assign(member, { isImplicit: true });
  return members;
});

export const declaredMembersByName = query((context: Nominal | Extension): ReadonlyMap<string, Declaration[]> => {
  const byName = new Map<string, Declaration[]>();
  for (const member of declaredMembersOf(context)) append(byName, member.name, member);
  return byName;
});

export const casesOf = query((nominal: Nominal): readonly EnumCase[] =>
  declaredMembersOf(nominal).filter((member) => member.kind === 'case'),
);
