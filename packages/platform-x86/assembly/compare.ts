import { either, firstBits, maskOf, NONE, peek, roomAt, splat } from './blocks';
import { flipBlock, flipByte } from './case';

const CAPITAL_A: u32 = 0x41;

/** Outside the range of differences: the strings agree until the higher one runs off the end of memory. */
export const BOTH_UNFINISHED = 256;

function differIn64(a: u32, b: u32): bool {
  return v128.any_true(
    either(
      v128.xor(v128.load(a), v128.load(b)),
      v128.xor(v128.load(a, 16), v128.load(b, 16)),
      v128.xor(v128.load(a, 32), v128.load(b, 32)),
      v128.xor(v128.load(a, 48), v128.load(b, 48)),
    ),
  );
}

/** The mask of the bytes that differ in one block, of which only the first `size` count. */
export function differences(a: u32, b: u32, size: u32): u32 {
  return ~maskOf(i8x16.eq(peek(a), peek(b))) & firstBits(size);
}

export function mismatch(a: u32, b: u32, size: u32): u32 {
  let at: u32 = 0;
  while (size - at >= 64 && !differIn64(a + at, b + at)) at += 64;
  for (; at < size; at += min(size - at, 16)) {
    const mask = inline.always(differences(a + at, b + at, size - at));
    if (mask) return at + ctz(mask);
  }
  return NONE;
}

export function compare(a: u32, b: u32, size: u32): i32 {
  const at = mismatch(a, b, size);
  return at === NONE ? 0 : <i32>load<u8>(a + at) - <i32>load<u8>(b + at);
}

/** Compares at most the first `limit` bytes of two strings. */
export function compareWithin(a: u32, b: u32, limit: u32, foldCase: bool): i32 {
  const room = min(roomAt(max(a, b)), limit);
  for (let at: u32 = 0; at < room; at += 16) {
    let left = peek(a + at);
    let right = peek(b + at);
    if (foldCase) {
      left = flipBlock(left, CAPITAL_A);
      right = flipBlock(right, CAPITAL_A);
    }
    const stops = maskOf(i8x16.eq(v128.and(i8x16.eq(left, right), left), splat(0)));
    if (!stops) continue;
    at += ctz(stops);
    if (at >= room) break;
    const x: u32 = load<u8>(a + at);
    const y: u32 = load<u8>(b + at);
    return foldCase ? flipByte(x, CAPITAL_A) - flipByte(y, CAPITAL_A) : x - y;
  }
  return room === limit ? 0 : BOTH_UNFINISHED;
}

export function compareStrings(a: u32, b: u32, foldCase: bool): i32 {
  return inline.always(compareWithin(a, b, u32.MAX_VALUE, foldCase));
}
