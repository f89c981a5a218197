import type { Platform } from '../plugins/contract.js';
import type { Ptr } from '../types.js';

const ESCAPES: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r', 34: '\\"', 92: '\\\\' };

/** A C literal in printable ASCII alone, so that no data can forge a line or steer a terminal. */
function quote(bytes: Uint8Array, limit: number): string {
  const escape = (byte: number): string =>
    ESCAPES[byte] ?? (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : `\\${byte.toString(8).padStart(3, '0')}`);
  return `"${Array.from(bytes.subarray(0, limit), escape).join('')}"${bytes.length > limit ? '...' : ''}`;
}

/** Up to `limit` bytes of `text`, quoted. */
export function quoteText(text: string, limit: number): string {
  return quote(new TextEncoder().encode(text.slice(0, limit + 2)), limit);
}

/** Up to `limit` of the `size` bytes at `ptr` (or of the string there), quoted; `undefined` for a bad pointer. */
export function quoteAt(platform: Platform, ptr: Ptr, size: number | undefined, limit: number): string | undefined {
  const bytes = bytesAt(platform, ptr, size, limit);
  return bytes && quote(bytes, limit);
}

/** The string at `ptr`, quoted, if it looks like text: not empty, and with no control bytes but white space. */
export function quoteIfText(platform: Platform, ptr: Ptr, limit: number): string | undefined {
  const bytes = bytesAt(platform, ptr, undefined, limit);
  // Streaming lets the limit cut a character in two.
  const text = new TextDecoder().decode(bytes, { stream: true });
  return bytes && /^(?:[\t\n\r]|[^\p{Cc}\uFFFD])+$/u.test(text) ? quote(bytes, limit) : undefined;
}

function bytesAt(platform: Platform, ptr: Ptr, size: number | undefined, limit: number): Uint8Array | undefined {
  if (!platform.isMapped(ptr, size ?? 1)) return undefined;
  // Looking must not fault in checked mode: that is for the call itself to do.
  const bytes = new Uint8Array(platform.memory.wasm.buffer).slice(ptr, ptr + Math.min(size ?? Infinity, limit + 1));
  const end = size === undefined ? bytes.indexOf(0) : -1;
  return end < 0 ? bytes : bytes.subarray(0, end);
}
