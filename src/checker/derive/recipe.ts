import { storedPropertiesOf } from '../declarations/member-table';
import { signatureOf } from '../declarations/signatures';
import type { Callable, Declaration, EnumCase, Nominal, Variable } from '../model/declarations';
import { hasModifier, labelsOf } from '../model/inspect';
import type { Type } from '../model/types';

/** How to write one member that a conformance needs and the programmer may leave out. */
export interface Recipe {
  readonly name: string;
  /** The library protocols that call for it; a conformance to any one does. */
  readonly protocols: readonly string[];
  /** Whether a declaration of the same name makes it needless. Any does, where this is absent. */
  readonly isProvidedBy?: (declaration: Declaration) => boolean;
  /** For a helper: it is needed only where one of these is. */
  readonly serves?: readonly Recipe[];
  /** The member as Swift text. `spell` gives a name that stands for a type there. */
  readonly write: (spell: (type: Type) => string) => string;
}

/** In backticks, because it may be a keyword. */
export function quoted({ name }: { readonly name: string }): string {
  return `\`${name}\``;
}

export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\\p{Cc}]/gu, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)}"`;
}

export function hasLabels(declaration: Declaration, ...labels: string[]): declaration is Callable {
  if (declaration.kind !== 'function' && declaration.kind !== 'initializer') return false;
  return labelsOf(declaration).join() === labels.join();
}

/** The properties that equality, hashing and coding look at. */
export function comparedPropertiesOf(nominal: Nominal): Variable[] {
  return storedPropertiesOf(nominal).filter((property) => !hasModifier(property, 'lazy'));
}

/** `prefix0`, `prefix1` and so on: one name for each part of the payload. */
export function payloadNames(enumCase: EnumCase, prefix: string): string[] {
  return (enumCase.syntax.payload ?? []).map((_, index) => `${prefix}${index}`);
}

/** A pattern that binds the payload to `payloadNames`. */
export function casePattern(enumCase: EnumCase, prefix: string): string {
  const bindings = payloadNames(enumCase, prefix).map((name) => `let ${name}`);
  return `.${quoted(enumCase)}${bindings.length > 0 ? `(${bindings.join(', ')})` : ''}`;
}

export function payloadTypesOf(enumCase: EnumCase): Type[] {
  return signatureOf(enumCase).parameters.map(({ type }) => type);
}

export function switchOver(subject: string, clauses: readonly string[]): string {
  return `switch ${subject} {\n${clauses.join('\n')}\n}`;
}
