import { describeType, locationOf, type Declaration, type Type } from '../../checker';
import { displayNameOf, type Bridge, type Member } from '../../bridging';
import type { Edit, Fix, Note } from '../../source/diagnostic';
import type { Location } from '../../source/file';

export function quoted(declaration: Declaration): string {
  return `'${displayNameOf(declaration)}'`;
}

export function quotedType(type: Type): string {
  return `'${describeType(type)}'`;
}

export function noteAt(declaration: Declaration, message: string): Note[] {
  return declaration.file.module.isLibrary ? [] : [{ location: locationOf(declaration), message }];
}

export function noteAtBlocker(blocker: Type | undefined): Note[] {
  const declaration =
    blocker?.kind === 'nominal'
      ? blocker.declaration
      : blocker?.kind === 'existential'
        ? blocker.protocols[0]
        : undefined;
  return declaration ? noteAt(declaration, `${quoted(declaration)} is declared here`) : [];
}

export function noteAtTargetClaim({ claim }: Bridge): Note[] {
  return claim ? noteAt(claim.declaration, `this makes ${quotedType(claim.type)} the bridged class`) : [];
}

export function insertion({ file }: Location, offset: number, text: string): Edit {
  return { location: { file, start: offset, end: offset }, text };
}

/** Where the member's attributes and modifiers begin. A variable's own syntax starts only at its name. */
export function startOf(member: Member): number | undefined {
  const starts = [...member.attributes, ...member.modifiers].map(({ start }) => start);
  if (member.kind !== 'variable') return member.syntax && Math.min(member.syntax.start, ...starts);
  const keyword = /\b(?:var|let)\s+$/.exec(
    member.file.source.text.slice(Math.max(0, member.nameSpan.start - 16), member.nameSpan.start),
  );
  return keyword ? Math.min(member.nameSpan.start - keyword[0].length, ...starts) : undefined;
}

export function nonobjcFixes(member: Member): Fix[] {
  const start = startOf(member);
  if (start === undefined) return [];
  return [{ title: 'Mark it @nonobjc', edits: [insertion(locationOf(member), start, '@nonobjc ')] }];
}
