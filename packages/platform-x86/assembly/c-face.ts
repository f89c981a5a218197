// The kernels as C's own functions, which libc imports. Stored programs rely on these names and parameters.
// Each traps where a loop over single bytes would run off the memory.
// `slots` is 2 KiB of the program's, zero at first, in which sets stay compiled.
import { NONE, roomAt, UNTERMINATED } from './blocks';
import { BOTH_UNFINISHED, compareWithin, mismatch } from './compare';
import { find, findLast, findOrEnd } from './find';
import { search, searchString } from './search';
import { cutToken, slotFor, spanString } from './sets';

/** Traps as any access outside the memory does: this word would cross 4 GiB. */
function leaveMemory(): void {
  store<u32>(u32.MAX_VALUE, 0);
}

function inside(ptr: u32): u32 {
  if (ptr > roomAt(1)) leaveMemory();
  return ptr;
}

/** How much of a range lies in the memory. C lets a size overstate a block if the answer comes first. */
function reachable(ptr: u32, size: u32): u32 {
  return size ? min(size, roomAt(inside(ptr))) : 0;
}

function whole(ptr: u32, size: u32): u32 {
  if (reachable(ptr, size) < size) leaveMemory();
  return size;
}

function ended(result: u32): u32 {
  if (result === UNTERMINATED) leaveMemory();
  return result;
}

function addressOf(start: u32, position: u32): u32 {
  return position === NONE ? 0 : start + position;
}

function order(a: u32, b: u32, limit: u32, foldCase: bool): i32 {
  const difference = limit ? inline.always(compareWithin(inside(a), inside(b), limit, foldCase)) : 0;
  if (difference === BOTH_UNFINISHED) leaveMemory();
  return difference;
}

/** To the kernels a set at 0 is one that is already compiled. Address 0 holds a NUL, and so does address 1. */
function setAt(set: u32): u32 {
  return max(inside(set), 1);
}

export function strlen(text: u32): u32 {
  return ended(min(inline.always(find(text, roomAt(inside(text)), 0)), UNTERMINATED));
}

export function strchrnul(text: u32, byte: u32): u32 {
  return text + ended(inline.always(findOrEnd(inside(text), byte)));
}

export function memchr(ptr: u32, byte: u32, size: u32): u32 {
  const found = inline.always(find(ptr, reachable(ptr, size), byte));
  if (found !== NONE) return ptr + found;
  whole(ptr, size);
  return 0;
}

export function memrchr(ptr: u32, byte: u32, size: u32): u32 {
  return addressOf(ptr, findLast(ptr, whole(ptr, size), byte));
}

export function strstr(text: u32, needle: u32): u32 {
  return addressOf(text, ended(searchString(inside(text), inside(needle))));
}

export function memmem(ptr: u32, size: u32, needle: u32, needleSize: u32): u32 {
  if (needleSize > size) return 0;
  const found = search(ptr, reachable(ptr, size), needle, whole(needle, needleSize));
  if (found === NONE) whole(ptr, size);
  return addressOf(ptr, found);
}

export function memcmp(a: u32, b: u32, size: u32): i32 {
  const at = inline.always(mismatch(a, b, reachable(max(a, b), size)));
  if (at !== NONE) return <i32>load<u8>(a + at) - <i32>load<u8>(b + at);
  whole(max(a, b), size);
  return 0;
}

export function strncmp(a: u32, b: u32, limit: u32): i32 {
  return inline.always(order(a, b, limit, false));
}

export function strncasecmp(a: u32, b: u32, limit: u32): i32 {
  return inline.always(order(a, b, limit, true));
}

export function strspn(text: u32, set: u32, slots: u32): u32 {
  return ended(spanString(inside(text), setAt(set), slotFor(set, slots), true));
}

export function strcspn(text: u32, set: u32, slots: u32): u32 {
  return ended(spanString(inside(text), setAt(set), slotFor(set, slots), false));
}

/** `text` is where to go on from, and is not NULL. */
export function strtok_r(text: u32, set: u32, rest: u32, slots: u32): u32 {
  return addressOf(text, ended(inline.always(cutToken(inside(text), setAt(set), slotFor(set, slots), rest))));
}
