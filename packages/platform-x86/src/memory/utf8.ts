/** Up to this many bytes, a JavaScript loop beats the fixed cost of a call into the native codec. */
const SHORT = 64;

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
  if (size <= SHORT && isAscii(bytes, start, end)) return decodeAscii(bytes, start, end);
  return decoder.decode(isShared(bytes) ? bytes.slice(start, end) : bytes.subarray(start, end));
}

/** Encodes `text`, whose `utf8Length` is `size`, at `start`. */
export function encodeUtf8(text: string, bytes: Uint8Array, start: number, size: number): void {
  if (size <= SHORT && size === text.length) {
    for (let i = 0; i < size; i++) bytes[start + i] = text.charCodeAt(i);
  } else if (isShared(bytes)) {
    bytes.set(encoder.encode(text), start);
  } else {
    encoder.encodeInto(text, bytes.subarray(start, start + size));
  }
}

/** Browsers' codecs refuse shared memory. The test avoids `SharedArrayBuffer`, which a page may lack. */
function isShared(bytes: Uint8Array): boolean {
  return !(bytes.buffer instanceof ArrayBuffer);
}

function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= bytes[at];
  return bits < 0x80;
}

function decodeAscii(b: Uint8Array, start: number, end: number): string {
  let text = '';
  let at = start;
  for (; at + 8 <= end; at += 8) {
    text += String.fromCharCode(b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4], b[at + 5], b[at + 6], b[at + 7]);
  }
  if (at + 4 <= end) {
    text += String.fromCharCode(b[at], b[at + 1], b[at + 2], b[at + 3]);
    at += 4;
  }
  for (; at < end; at++) text += String.fromCharCode(b[at]);
  return text;
}
