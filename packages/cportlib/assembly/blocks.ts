import { NONE } from '../../platform-x86/assembly/blocks';
import { compare, mismatch } from '../../platform-x86/assembly/compare';
import { find } from '../../platform-x86/assembly/find';
import { copy, isRange } from '../../platform-x86/assembly/hot';
import * as api from './api';

function areRanges(a: u32, b: u32, size: u32): bool {
  return inline.always(isRange(a, size)) && inline.always(isRange(b, size));
}

/** Copies, if both blocks are ordinary. */
function copied(dest: u32, src: u32, size: u32): bool {
  if (!inline.always(areRanges(dest, src, size))) return false;
  inline.always(copy(dest, src, size));
  return true;
}

export function memchr(buffer: u32, c: u32, n: u32): u32 {
  if (!inline.always(isRange(buffer, n))) return api.memchr(buffer, c, n);
  const at = inline.always(find(buffer, n, c));
  return at === NONE ? 0 : buffer + at;
}

export function memcmp(a: u32, b: u32, n: u32): i32 {
  if (!inline.always(areRanges(a, b, n))) return api.memcmp(a, b, n);
  return min(max(compare(a, b, n), -1), 1);
}

export function bcmp(a: u32, b: u32, size: u32): u32 {
  if (!inline.always(areRanges(a, b, size))) return api.bcmp(a, b, size);
  const at = mismatch(a, b, size);
  return at === NONE ? 0 : size - at;
}

export function memcpy(dest: u32, src: u32, n: u32): u32 {
  return inline.always(copied(dest, src, n)) ? dest : api.memcpy(dest, src, n);
}

export function memmove(dest: u32, src: u32, n: u32): u32 {
  return copied(dest, src, n) ? dest : api.memmove(dest, src, n);
}

export function bcopy(src: u32, dest: u32, size: u32): void {
  if (!copied(dest, src, size)) api.bcopy(src, dest, size);
}

export function memset(dest: u32, c: u32, n: u32): u32 {
  if (!isRange(dest, n)) return api.memset(dest, c, n);
  memory.fill(dest, <u8>c, n);
  return dest;
}

export function bzero(buffer: u32, size: u32): void {
  if (isRange(buffer, size)) memory.fill(buffer, 0, size);
  else api.bzero(buffer, size);
}
