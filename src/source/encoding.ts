export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Decoded {
  /** Without its byte-order mark. Bytes that could not be decoded have become U+FFFD. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
  /** Where in `text` the first bytes stand that are not valid in the encoding. */
  readonly invalidOffset?: number;
}

const BYTE_ORDER_MARK = '\uFEFF';

function encodingOf([first, second]: Uint8Array): Encoding {
  // Without a mark UTF-16 still shows: source begins with ASCII, and holds no NUL.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8';
}

export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  const whole = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
  const decoded = { text: hasByteOrderMark ? whole.slice(1) : whole, encoding, hasByteOrderMark };
  if (!whole.includes('\uFFFD')) return decoded;
  // The file may hold U+FFFD in its own right, so look for the first byte that does not come back.
  const again = encode(decoded);
  const firstChange = bytes.findIndex((byte, index) => byte !== again[index]);
  if (firstChange < 0) return decoded;
  const valid = new TextDecoder(encoding).decode(bytes.subarray(0, firstChange), { stream: true });
  return { ...decoded, invalidOffset: valid.length };
}

export function encode({ text, encoding, hasByteOrderMark }: Decoded): Uint8Array {
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let index = 0; index < whole.length; index++)
    view.setUint16(index * 2, whole.charCodeAt(index), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
