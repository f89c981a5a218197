// To Linux a file's name, an argument or a variable is bytes, which need not be UTF-8. As text, each byte that is not
// part of a UTF-8 sequence becomes a lone surrogate, U+DC80 to U+DCFF, so that no two names become one.
import { asBytes, asText } from '../arguments.js';

const ESCAPE_BASE = 0xdc00;

/** With the `u` flag, half of a surrogate pair does not match. */
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

function strictly(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of a name. `encodeName` gives the same bytes back, whatever they are. */
export function decodeName(bytes: Uint8Array): string {
  // A browser's decoder refuses shared memory, hence the copy.
  bytes = asBytes(bytes, 'bytes').slice();
  let text = strictly(bytes);
  if (text !== undefined) return text;
  text = '';
  for (let at = 0; at < bytes.length;) {
    const size = Math.max(Math.clz32(~bytes[at] << 24), 1);
    const character = strictly(bytes.subarray(at, at + size));
    text += character ?? String.fromCharCode(ESCAPE_BASE + bytes[at]);
    at += character === undefined ? 1 : size;
  }
  return text;
}

/** The bytes of a name, without a NUL: UTF-8, but for the bytes that `decodeName` escaped. */
export function encodeName(name: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!hasEscapedBytes(asText(name, 'name'))) return encoder.encode(name);
  const parts = name.split(ESCAPED_BYTE);
  return Uint8Array.from(
    parts.flatMap((part, i) => (i % 2 ? part.charCodeAt(0) - ESCAPE_BASE : [...encoder.encode(part)])),
  );
}

/** Whether a name stands for bytes that are not UTF-8. */
export function hasEscapedBytes(name: string): boolean {
  return ESCAPED_BYTE.test(name);
}
