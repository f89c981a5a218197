/** Up to this length, a JavaScript loop beats the fixed cost of a call into the native codec. */
export const SHORT = 48;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

/** The bytes that `text` takes in UTF-8, without a terminator. A lone surrogate takes three, as U+FFFD. */
export function utf8Length(text: string): number {
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) continue;
    size += unit < 0x800 ? 1 : 2;
    if ((unit & 0xfc00) === 0xd800 && (text.charCodeAt(i + 1) & 0xfc00) === 0xdc00) i++;
  }
  return size;
}

/** Decodes `size` bytes. A byte-order mark is kept, and bad sequences become U+FFFD. */
export function decodeUtf8(bytes: Uint8Array, start: number, size: number): string {
  const end = start + size;
  const text = size <= SHORT ? decodeShort(bytes, start, end) : undefined;
  return text ?? decoder.decode(isShared(bytes) ? bytes.slice(start, end) : bytes.subarray(start, end));
}

/** Encodes `text`, whose `utf8Length` is `size`, at `start`. */
export function encodeLong(text: string, bytes: Uint8Array, start: number, size: number): void {
  if (isShared(bytes)) bytes.set(encoder.encode(text), start);
  else encoder.encodeInto(text, bytes.subarray(start, start + size));
}

/** Encodes `text` into an array with three bytes for each of its units, and returns how many it used. */
export function encodeShort(text: string, bytes: Uint8Array): number {
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    let point = text.charCodeAt(i);
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    if ((point & 0xf800) === 0xd800) {
      point = text.codePointAt(i) ?? 0;
      if (point > 0xffff) i++;
      else point = 0xfffd;
    }
    let more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[at++] = (-0x80 >> more) | (point >> (6 * more));
    while (more-- > 0) bytes[at++] = 0x80 | ((point >> (6 * more)) & 0x3f);
  }
  return at;
}

/** Browsers' codecs refuse shared memory. The test avoids `SharedArrayBuffer`, which a page may lack. */
function isShared(bytes: Uint8Array): boolean {
  return !(bytes.buffer instanceof ArrayBuffer);
}

/** Well-formed sequences of up to three bytes. Anything else is left to the native decoder. */
function decodeShort(bytes: Uint8Array, at: number, end: number): string | undefined {
  const units: number[] = [];
  while (at < end) {
    let unit = bytes[at++];
    if (unit >= 0x80) {
      if (unit < 0xc2 || unit >= 0xf0) return undefined;
      const isPair = unit < 0xe0;
      unit &= 0x1f;
      for (let more = isPair ? 1 : 2; more > 0; more--) {
        if (at === end || (bytes[at] & 0xc0) !== 0x80) return undefined;
        unit = (unit << 6) | (bytes[at++] & 0x3f);
      }
      if (!isPair && (unit < 0x800 || (unit & 0xf800) === 0xd800)) return undefined;
    }
    units.push(unit);
  }
  return String.fromCharCode.apply(null, units);
}
