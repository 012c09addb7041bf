// What an editor shows for the declaration or the cast under the pointer.

import {
  bodiesOfFile,
  declarationsOfFile,
  declaredMembersOf,
  describeType,
  isNominal,
  walk,
  withoutOptionals,
  type Declaration,
  type File,
  type typed,
} from '../../checker';
import { bridgeOf, containersIn, isMember, isOpaquelyBoxed, relationBetween, type Bridge } from '../../bridging';
import type { Location, Span } from '../../source/file';
import { caseEntryOf, memberEntryOf, typeEntryOf } from './entries';
import { prose } from './render';
import type { Entry } from './snapshot';

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
  /** For a cast through one of the user's bridges, the conformance. */
  readonly definition?: Location;
}

export function hoverAt(file: File, offset: number): Hover | undefined {
  return declarationHover(file, offset) ?? castHover(file, offset);
}

function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

function declarationHover(file: File, offset: number): Hover | undefined {
  const declarations = [
    ...declarationsOfFile(file),
    ...containersIn(file).flatMap((container) => declaredMembersOf(container)),
  ];
  const declaration = declarations.find(({ nameSpan }) => holds(nameSpan, offset));
  const entry = declaration && declaration.kind !== 'extension' ? entryOf(declaration) : undefined;
  if (!declaration || !entry) return undefined;
  const { exposed, hidden, bridge } = entry;
  const markdown = exposed
    ? `\`\`\`objc\n${exposed.header}\n\`\`\``
    : prose(
        hidden
          ? `Objective-C does not see this: ${hidden.reason}. To expose it, ${hidden.advice}.`
          : `Objective-C sees this as '${bridge}', through its bridge.`,
      );
  return { span: declaration.nameSpan, markdown };
}

function entryOf(declaration: Declaration): Entry | undefined {
  if (isNominal(declaration)) return typeEntryOf(declaration);
  if (declaration.kind === 'case') return caseEntryOf(declaration);
  return isMember(declaration) ? memberEntryOf(declaration) : undefined;
}

type CastLike = typed.Cast | typed.Operation;

/** A cast answers from the end of its operand on: over its operator and its type. */
function castHover(file: File, offset: number): Hover | undefined {
  let found: { cast: CastLike; span: Span } | undefined;
  const visit = (expression: typed.Expression): void => {
    if (
      expression.kind !== 'cast' &&
      expression.kind !== 'bridge' &&
      expression.kind !== 'upcast' &&
      expression.kind !== 'erase'
    )
      return;
    const tail = { start: expression.operand.span.end, end: expression.span.end };
    const gap = /^[\s)]*(?=(really_)?(as|is)\b)/.exec(file.source.textOf(tail));
    const span = gap && { start: tail.start + gap[0].length, end: tail.end };
    if (span && holds(span, offset)) found = { cast: expression, span };
  };
  for (const body of bodiesOfFile(file)) walk(body.statements, { expression: visit });
  if (!found) return undefined;
  const { text, bridge } = explain(found.cast);
  const isWritten = bridge && !bridge.conformance.context.file.module.isLibrary;
  return { span: found.span, markdown: prose(text), definition: isWritten ? bridge.location : undefined };
}

function explain(cast: CastLike): { text: string; bridge?: Bridge } {
  const source = withoutOptionals(cast.operand.type);
  const target = withoutOptionals(cast.kind === 'cast' ? cast.target : cast.type);
  const [from, to] = [source, target].map((type) => `'${describeType(type)}'`);
  const plain = { text: `A plain cast from ${from} to ${to}: the value does not change.` };
  if (cast.kind === 'upcast' || cast.kind === 'erase') return plain;
  if (cast.kind === 'cast' && cast.isExact) return { text: `An exact cast from ${from} to ${to}: it never bridges.` };
  const isToObject = target.kind === 'existential' && target.isAnyObject;
  if (isToObject && isOpaquelyBoxed(source)) {
    return { text: `An opaque box: ${from} has no bridge, so Objective-C can only hand the object back.` };
  }
  const relation = relationBetween(cast.operand.type, target);
  if (relation.kind === 'plain') return plain;
  if (relation.kind === 'unrelated') return { text: `This cast always fails: nothing relates ${from} to ${to}.` };
  const concrete = [source, target].find((type) => type.kind === 'nominal');
  const bridge = relation.kind === 'bridged' ? relation.bridge : concrete && bridgeOf(concrete.declaration);
  const isCertain = relation.kind === 'bridged' || cast.kind === 'bridge';
  if (!bridge)
    return {
      text: isCertain
        ? `A bridge from ${from} to ${to}.`
        : `A cast from ${from} to ${to}, decided by the value at run time.`,
    };
  const conformance = `the conformance of '${bridge.nominal.name}' to '${bridge.spelling}'`;
  const text = isCertain
    ? `A bridge from ${from} to ${to}, through ${conformance}.`
    : `A cast from ${from} to ${to}, decided by the value at run time. It may bridge, through ${conformance}.`;
  return { text, bridge };
}
