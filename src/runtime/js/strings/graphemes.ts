// Finds the boundaries between characters. `Intl.Segmenter` is the authority, but it is slow, so it is asked only where
// the two neighbouring scalars leave a doubt.

/** Below this, no scalar combines with its neighbour or changes under NFC. */
export const FIRST_COMBINING = 0x300;

const CARRIAGE_RETURN = 13;
const LINE_FEED = 10;

/** Common scalars that neither extend a character nor draw in the next: letters, symbols, CJK and most emoji. */
function standsAlone(scalar: number): boolean {
  return (
    scalar < FIRST_COMBINING ||
    (scalar >= 0x370 && scalar <= 0x482) ||
    (scalar >= 0x2010 && scalar <= 0x20cf) ||
    (scalar >= 0x2100 && scalar <= 0x2bff) ||
    (scalar >= 0x3041 && scalar <= 0x3096) ||
    (scalar >= 0x30a1 && scalar <= 0xa4cf) ||
    (scalar >= 0xac00 && scalar <= 0xd7a3) ||
    (scalar >= 0x1f300 && scalar <= 0x1f3fa) ||
    (scalar >= 0x1f400 && scalar <= 0x1faff)
  );
}

const isTrailingSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

export function scalarEnd(text: string, start: number): number {
  return start + (isTrailingSurrogate(text.charCodeAt(start + 1)) ? 2 : 1);
}

/** The start of the scalar that holds the unit at `offset`. */
export function scalarStart(text: string, offset: number): number {
  return isTrailingSurrogate(text.charCodeAt(offset)) ? offset - 1 : offset;
}

function isSureBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  const before = text.charCodeAt(offset - 1);
  const after = text.charCodeAt(offset);
  if (before < FIRST_COMBINING && after < FIRST_COMBINING) return before !== CARRIAGE_RETURN || after !== LINE_FEED;
  const previous = text.codePointAt(scalarStart(text, offset - 1)) as number;
  return standsAlone(previous) && standsAlone(text.codePointAt(offset) as number);
}

let segmenter: Intl.Segmenter | undefined;

/** The segmenter copies its input, so it gets a window that grows until the character ends inside it. */
function segmentEnd(text: string, start: number): number {
  segmenter ??= new Intl.Segmenter();
  for (let size = 16; ; size *= 4) {
    const window = text.slice(start, start + size);
    const length = (segmenter.segment(window).containing(0) as Intl.SegmentData).segment.length;
    // The window's last unit may be half a scalar.
    if (length < size - 1) return start + length;
  }
}

/** The end of the character that starts at `start`. */
export function characterEnd(text: string, start: number): number {
  if (isSureBoundary(text, start + 1)) return start + 1;
  const end = scalarEnd(text, start);
  return isSureBoundary(text, end) ? end : segmentEnd(text, start);
}

/** The start of the character that holds the unit at `offset`. */
export function characterStart(text: string, offset: number): number {
  let start = offset;
  while (!isSureBoundary(text, start)) {
    if (offset - start > LONGEST_WALK) return startInLayout(text, offset);
    start--;
  }
  while (start < offset) {
    const end = characterEnd(text, start);
    if (end > offset) break;
    start = end;
  }
  return start;
}

export const isCharacterBoundary = (text: string, offset: number): boolean => characterStart(text, offset) === offset;

/** Up to this many steps, walking is cheaper than laying the whole text out. */
export const LONGEST_WALK = 24;

/** Every boundary of a text, both ends included; undefined where each unit is a character. */
export type Layout = readonly number[] | undefined;

/** Loops index the same few strings again and again. */
const REMEMBERED_LAYOUTS = 4;
const recentLayouts: { text: string; layout: Layout }[] = [];

/** Whether each unit is sure to be a character. */
export const hasOnlySingleUnits = (text: string): boolean => !/[\u0300-\uffff\r]/.test(text);

function computeLayout(text: string): Layout {
  if (hasOnlySingleUnits(text)) return undefined;
  const boundaries = [0];
  for (let offset = 0; offset < text.length;) boundaries.push((offset = characterEnd(text, offset)));
  return boundaries;
}

export function layoutOf(text: string): Layout {
  for (const recent of recentLayouts) if (recent.text === text) return recent.layout;
  const layout = computeLayout(text);
  if (recentLayouts.unshift({ text, layout }) > REMEMBERED_LAYOUTS) recentLayouts.pop();
  return layout;
}

/** How many characters end at or before `offset`. */
export function ordinalIn(layout: Layout, offset: number): number {
  if (!layout) return offset;
  let low = 0;
  for (let high = layout.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (layout[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

function startInLayout(text: string, offset: number): number {
  const layout = layoutOf(text);
  return layout ? layout[ordinalIn(layout, offset)] : offset;
}
