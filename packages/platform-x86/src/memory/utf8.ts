import { asText } from '../arguments.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

/** The bytes that `text` takes in UTF-8, without a terminator. A lone surrogate takes three, as U+FFFD. */
export function utf8Length(text: string): number {
  let size = asText(text, 'text').length;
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
  return decoder.decode(isShared(bytes) ? bytes.slice(start, end) : bytes.subarray(start, end));
}

/** Encodes `text`, whose `utf8Length` is `size`, at `start`. */
export function encodeUtf8(text: string, bytes: Uint8Array, start: number, size: number): void {
  if (isShared(bytes)) bytes.set(encoder.encode(text), start);
  else encoder.encodeInto(text, bytes.subarray(start, start + size));
}

/** Browsers' codecs refuse shared memory. The test avoids `SharedArrayBuffer`, which a page may lack. */
function isShared(bytes: Uint8Array): boolean {
  return !(bytes.buffer instanceof ArrayBuffer);
}
