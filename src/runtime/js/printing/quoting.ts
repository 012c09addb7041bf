import { isCharacterBoundary } from '../strings/graphemes';

const ESCAPES: Readonly<Record<string, string>> = {
  '\0': '\\0',
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '"': '\\"',
  "'": "\\'",
  '\\': '\\\\',
};

/** A scalar as it would stand in a string literal. */
export function escapeScalar(scalar: number, asAscii: boolean): string {
  const text = String.fromCodePoint(scalar);
  if (text in ESCAPES) return ESCAPES[text];
  if (scalar < 0x80 ? scalar >= 0x20 && scalar < 0x7f : !asAscii) return text;
  const width = scalar < 0x80 ? 2 : scalar <= 0xffff ? 4 : 8;
  return `\\u{${scalar.toString(16).toUpperCase().padStart(width, '0')}}`;
}

/** A scalar that would form one character with a quotation mark or an escape is escaped too. */
export function quoteString(text: string): string {
  let quoted = '"';
  let followsSyntax = true;
  for (const scalar of text) {
    const joinsSyntax: boolean = followsSyntax && !isCharacterBoundary(`"${scalar}`, 1);
    const escaped = escapeScalar(scalar.codePointAt(0) as number, joinsSyntax);
    followsSyntax = escaped !== scalar;
    quoted += escaped;
  }
  return `${quoted}"`;
}

export function quoteJson(text: string, escapesSlashes: boolean): string {
  return escapesSlashes ? JSON.stringify(text).replaceAll('/', '\\/') : JSON.stringify(text);
}

export function unquoteJson(quoted: string): string | null {
  try {
    const text = JSON.parse(quoted) as string;
    return /\p{Surrogate}/u.test(text) ? null : text;
  } catch {
    return null;
  }
}
