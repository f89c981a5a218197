// The heap's work on the blocks' contents, for C. This module's memory is the address space.
// A small block is whole granules, so it can be cleared and copied 16 bytes at a time.
import { tryAlloc, tryResize } from './books';
import * as methods from './methods';

/** Up to this size a loop costs less than the engine's call for `memory.fill` or `memory.copy`. */
const SHORT: u32 = 256;

export function calloc(count: u32, size: u32): u32 {
  const total = <u64>count * size;
  const ptr = total >> 32 ? 0 : tryAlloc(<u32>total);
  if (!ptr) return methods.calloc(count, size);
  if (total > SHORT) memory.fill(ptr, 0, <u32>total);
  else for (let at: u32 = 0; at < <u32>total; at += 16) v128.store(ptr + at, i32x4.splat(0));
  return ptr;
}

export function realloc(ptr: u32, size: u32): u32 {
  const plan = tryResize(ptr, size);
  const moved = <u32>plan;
  const kept = <u32>(plan >> 32);
  if (!moved) return methods.realloc(ptr, size);
  if (kept > SHORT) memory.copy(moved, ptr, kept);
  else for (let at: u32 = 0; at < kept; at += 16) v128.store(moved + at, v128.load(ptr + at));
  return moved;
}
