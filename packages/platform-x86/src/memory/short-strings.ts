// For a short string, the fixed cost of a call into the native codec is more than a whole conversion in JavaScript.

/** The most bytes that are decoded here. */
export const SHORT_READ = 24;
/** The most UTF-16 units that are encoded here. */
export const SHORT_WRITE = 48;

const HIGH_BITS = 0x80808080 | 0;
const { fromCharCode } = String;

/** The offset of the first NUL in the `SHORT_READ` bytes at `start`, or -1. */
export function findNearNul(data: DataView, start: number): number {
  for (let at = 0; at < SHORT_READ; at += 4) {
    const word = data.getInt32(start + at, true);
    const zeros = (word - 0x01010101) & ~word & HIGH_BITS;
    if (zeros !== 0) return at + ((31 - Math.clz32(zeros & -zeros)) >> 3);
  }
  return -1;
}

/** Decodes a short text, or gives `undefined` for one that the native decoder must see. It looks at `SHORT_READ` bytes. */
export function decodeShort(data: DataView, start: number, size: number): string | undefined {
  const a = data.getInt32(start, true);
  const b = data.getInt32(start + 4, true);
  const c = data.getInt32(start + 8, true);
  const d = data.getInt32(start + 12, true);
  const e = data.getInt32(start + 16, true);
  const f = data.getInt32(start + 20, true);
  if (((a | b | c | d | e | f) & HIGH_BITS) !== 0) {
    // The high bit may lie past the text's end.
    for (let at = start; at < start + size; at++)
      if (data.getInt8(at) < 0) return decodeSequences(data, start, start + size);
  }
  // V8 makes a string fastest from a fixed number of arguments, even if it must then be cut.
  // prettier-ignore
  if (size <= 12) {
    return fromCharCode(
      a & 255, (a >> 8) & 255, (a >> 16) & 255, a >>> 24,
      b & 255, (b >> 8) & 255, (b >> 16) & 255, b >>> 24,
      c & 255, (c >> 8) & 255, (c >> 16) & 255, c >>> 24,
    ).slice(0, size);
  }
  // prettier-ignore
  return fromCharCode(
      a & 255, (a >> 8) & 255, (a >> 16) & 255, a >>> 24,
      b & 255, (b >> 8) & 255, (b >> 16) & 255, b >>> 24,
      c & 255, (c >> 8) & 255, (c >> 16) & 255, c >>> 24,
      d & 255, (d >> 8) & 255, (d >> 16) & 255, d >>> 24,
      e & 255, (e >> 8) & 255, (e >> 16) & 255, e >>> 24,
      f & 255, (f >> 8) & 255, (f >> 16) & 255, f >>> 24,
  ).slice(0, size);
}

/** Well-formed sequences of up to three bytes; `undefined` if there is anything else. */
function decodeSequences(data: DataView, at: number, end: number): string | undefined {
  const units: number[] = [];
  while (at < end) {
    let unit = data.getUint8(at++);
    if (unit >= 0x80) {
      if (unit < 0xc2 || unit >= 0xf0) return undefined;
      const isPair = unit < 0xe0;
      unit &= 0x1f;
      for (let more = isPair ? 1 : 2; more > 0; more--) {
        if (at === end || (data.getUint8(at) & 0xc0) !== 0x80) return undefined;
        unit = (unit << 6) | (data.getUint8(at++) & 0x3f);
      }
      if (!isPair && (unit < 0x800 || (unit & 0xf800) === 0xd800)) return undefined;
    }
    units.push(unit);
  }
  return fromCharCode(...units);
}

/** Encodes a short text at the start of `staging`, which has three bytes for each unit, and returns its size. */
export function encodeShort(text: string, staging: DataView): number {
  const { length } = text;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const a = text.charCodeAt(at);
    const b = text.charCodeAt(at + 1);
    const c = text.charCodeAt(at + 2);
    const d = text.charCodeAt(at + 3);
    if ((a | b | c | d) >= 0x80) break;
    staging.setInt32(at, a | (b << 8) | (c << 16) | (d << 24), true);
  }
  for (let i = at; i < length; i++) {
    let point = text.charCodeAt(i);
    if (point < 0x80) {
      staging.setUint8(at++, point);
      continue;
    }
    if ((point & 0xf800) === 0xd800) {
      point = text.codePointAt(i) ?? 0;
      if (point > 0xffff) i++;
      else point = 0xfffd;
    }
    let more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    staging.setUint8(at++, (-0x80 >> more) | (point >> (6 * more)));
    while (more-- > 0) staging.setUint8(at++, 0x80 | ((point >> (6 * more)) & 0x3f));
  }
  return at;
}

/** Copies the first `size` bytes of `staging` to `start`. */
export function copyStaged(staging: DataView, data: DataView, start: number, size: number): void {
  if (size < 4) {
    for (let at = 0; at < size; at++) data.setUint8(start + at, staging.getUint8(at));
    return;
  }
  for (let at = 0; at < size - 4; at += 4) data.setInt32(start + at, staging.getInt32(at, true), true);
  data.setInt32(start + size - 4, staging.getInt32(size - 4, true), true);
}
