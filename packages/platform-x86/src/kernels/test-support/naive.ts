// What each kernel must answer, a byte at a time.
import { isUtf8 } from 'node:buffer';

export const terminated = (bytes) => (bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
export const lower = (bytes) => bytes.map((byte) => (byte >= 65 && byte <= 90 ? byte + 32 : byte));
export const upper = (bytes) => bytes.map((byte) => (byte >= 97 && byte <= 122 ? byte - 32 : byte));
export const count = (bytes, wanted) => bytes.filter((byte) => byte === wanted).length;
export const mismatch = (a, b) => a.findIndex((byte, at) => byte !== b[at]);
export { isUtf8 };

export function span(bytes, set, members) {
  const stop = bytes.findIndex((byte) => set.includes(byte) !== members);
  return stop < 0 ? bytes.length : stop;
}

export function search(bytes, needle) {
  for (let at = 0; at + needle.length <= bytes.length; at++) {
    if (needle.every((byte, index) => byte === bytes[at + index])) return at;
  }
  return -1;
}

export function compare(a, b) {
  const at = mismatch(a, b);
  return at < 0 ? 0 : a[at] - b[at];
}
