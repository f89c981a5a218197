import type { Memory, Ptr } from '@undercroft/platform-x86';

/** The last four of `size` bytes, most significant first, as an unsigned number. Missing bytes are zeros. */
export function readLastWord(memory: Memory, ptr: Ptr, size: number): number {
  let word = 0;
  for (let i = Math.max(size - 4, 0); i < size; i++) word = (word << 8) | memory.getU8(ptr + i);
  return word >>> 0;
}

/** Writes the low `size` bytes of a 64-bit number, most significant first, with zeros in front beyond eight. */
export function writeBigEndian(memory: Memory, ptr: Ptr, size: number, hi: number, low: number): void {
  if (size <= 0) return;
  memory.fill(ptr, 0, size);
  for (let i = 0; i < size && i < 8; i++) memory.setU8(ptr + size - 1 - i, (i < 4 ? low : hi) >>> ((i % 4) * 8));
}
