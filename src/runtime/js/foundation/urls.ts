// The engine's own `URL` follows the WHATWG standard, which rewrites what it parses, and JavaScriptCore lacks it.

/** RFC 3986, appendix B. */
const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const AUTHORITY = /^(?:([^:]*)(?::(.*))?@)?(\[[^\]]*\]|[^\s:@[\]<>"{}|\\^`]*)(?::(\d*))?$/s;
const FORBIDDEN = /[^\w.~!$&'()*+,;=:@/?%-]|%(?![\da-f]{2})/giu;

function escapeForbidden(part: string | undefined): string | null {
  if (part === undefined) return null;
  return part.replace(FORBIDDEN, (character) => encodeURIComponent(character));
}

/** Scheme, user, password, host, port, path, query and fragment. */
export function splitURL(text: string): (string | null)[] | null {
  const parts: readonly (string | undefined)[] | null = PARTS.exec(text);
  if (!parts) return null;
  const [, scheme, authority, ...rest] = parts;
  const server: readonly (string | undefined)[] | null = authority === undefined ? [] : AUTHORITY.exec(authority);
  if (!server || (scheme !== undefined && !SCHEME.test(scheme))) return null;
  const [, user, password, host, port] = server;
  return [
    scheme ?? null,
    ...[user, password].map(escapeForbidden),
    host ?? null,
    port ?? null,
    ...rest.map(escapeForbidden),
  ];
}
