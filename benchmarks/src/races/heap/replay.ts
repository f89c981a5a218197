import { withOwnCallSites } from '@undercroft/compare/internal';
import type { Script } from './scripts.js';

/** The part of an allocator that a script uses. */
export interface Blocks {
  alloc(size: number): number;
  free(ptr: number): unknown;
  realloc?(ptr: number, size: number): number;
}

/** Access to the blocks' bytes. */
export interface Bytes {
  getU8(ptr: number): number;
  setU8(ptr: number, value: number): void;
}

/** Makes a function that plays a script, with call sites of its own. */
export type Player = (script: Script, heap: Blocks, memory: Bytes) => () => number;

function replace(steps: Int32Array, slots: Uint32Array, heap: Blocks, memory: Bytes): () => number {
  const end = steps.length;
  return () => {
    let sum = 0;
    for (let at = 0; at < end; at += 2) {
      const slot = steps[at];
      const size = steps[at + 1];
      let block = slots[slot];
      if (block !== 0) {
        sum += memory.getU8(block);
        heap.free(block);
      }
      block = size === 0 ? 0 : heap.alloc(size);
      if (block !== 0) memory.setU8(block, (at >> 1) & 255);
      slots[slot] = block;
    }
    return sum;
  };
}

function resize(steps: Int32Array, slots: Uint32Array, heap: Required<Blocks>, memory: Bytes): () => number {
  const end = steps.length;
  return () => {
    let sum = 0;
    for (let at = 0; at < end; at += 2) {
      const slot = steps[at];
      const size = steps[at + 1];
      const block = slots[slot];
      if (size === 0) {
        sum += memory.getU8(block);
        heap.free(block);
        slots[slot] = 0;
      } else {
        slots[slot] = heap.realloc(block, size);
        if (block === 0) memory.setU8(slots[slot], slot & 255);
      }
    }
    return sum;
  };
}

function playerOf(loop: typeof resize): Player {
  return ({ steps, slots }, heap, memory) =>
    withOwnCallSites(loop)(steps, new Uint32Array(slots), heap as Required<Blocks>, memory);
}

/** Plays a script whose steps replace blocks. */
export const replacing = playerOf(replace);

/** Plays a script whose steps resize blocks. */
export const resizing = playerOf(resize);

/** Plays a script on Node's buffers, which the garbage collector frees. */
export function replaceBuffers(steps: Int32Array, slots: (Buffer | null)[]): number {
  let sum = 0;
  for (let at = 0, end = steps.length; at < end; at += 2) {
    const slot = steps[at];
    const size = steps[at + 1];
    const old = slots[slot];
    if (old !== null) sum += old[0];
    const block = size === 0 ? null : Buffer.allocUnsafe(size);
    if (block !== null) block[0] = at >> 1;
    slots[slot] = block;
  }
  return sum;
}
