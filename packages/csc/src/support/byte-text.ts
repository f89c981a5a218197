// Names and keys may hold any bytes, UTF-8 or not. They are kept as "byte text": strings with one byte in each
// character, which can be joined, searched and used as keys of a `Map` without loss.
import { byteKernels, type Memory, type Platform, type Ptr, type Scratch, type Str } from '@undercroft/platform-x86';

const PRINTABLE_ASCII = /^[ -~]*$/;
const CHUNK = 4096;

export function toByteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function fromByteText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The bytes of a string argument, up to its NUL. */
export function readByteText(platform: Platform, text: Str): string {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  if (typeof text !== 'string') return toByteText(memory.view(text, kernels.length(text)));
  return PRINTABLE_ASCII.test(text) ? text : toByteText(new TextEncoder().encode(text.split('\0', 1)[0]));
}

/** Writes byte text and a NUL, and returns `to`. */
export function writeByteText(memory: Memory, to: Ptr, text: string): Ptr {
  memory.writeBytes(to, fromByteText(`${text}\0`));
  return to;
}

export function scratchByteText(scratch: Scratch, text: string): Ptr {
  return scratch.bytes(fromByteText(`${text}\0`));
}

/** Byte text as people read it. */
export function decodeByteText(text: string): string {
  return new TextDecoder().decode(fromByteText(text));
}

/** What `%08X` prints. */
export function hexWord(value: number): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(8, '0');
}

/** What `%p` prints. */
export function pointerText(ptr: Ptr): string {
  return ptr === 0 ? '(nil)' : `0x${ptr.toString(16)}`;
}
