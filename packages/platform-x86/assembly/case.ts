import { splat } from './blocks';

const LETTERS: u32 = 26;
const CASE_BIT: u32 = 0x20;

/** `block` with the other case for the 26 letters from `first`. */
export function flipBlock(block: v128, first: u32): v128 {
  // This moves the letters to the bottom of the signed range, where one comparison finds them.
  const isLetter = i8x16.lt_s(i8x16.add(block, splat(0x80 - first)), splat(0x80 + LETTERS));
  return v128.xor(block, v128.and(isLetter, splat(CASE_BIT)));
}

export function flipByte(byte: u32, first: u32): u32 {
  return byte - first < LETTERS ? byte ^ CASE_BIT : byte;
}

/** Never stores outside the range, even the same bytes: another thread may own them. */
export function flipCase(ptr: u32, size: u32, first: u32): void {
  for (; size >= 16; size -= 16, ptr += 16) v128.store(ptr, flipBlock(v128.load(ptr), first));
  for (; size; size--, ptr++) store<u8>(ptr, flipByte(load<u8>(ptr), first));
}
