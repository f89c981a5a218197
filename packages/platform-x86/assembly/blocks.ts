// A block is 16 bytes, and a mask has one bit for each. Loops count offsets, since an end address can wrap at 4 GiB.
// V8 hoists a vector constant out of a loop only if no exit comes before its use, so hot loops test at the bottom.

/** The position of what is not there. */
export const NONE: u32 = 0xffffffff;

/** The result for a string that has no terminator before the end of memory. */
export const UNTERMINATED: u32 = 0xfffffffe;

export const LANES = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);

/** The bytes from `ptr` to the end of memory: the range in which a string must end. */
export function roomAt(ptr: u32): u32 {
  return ((<u32>memory.size()) << 16) - ptr;
}

/** The block at `ptr`, with zeros for any part past the end of memory. */
export function peek(ptr: u32): v128 {
  const last = roomAt(16);
  if (ptr <= last) return v128.load(ptr);
  return i8x16.swizzle(v128.load(last), i8x16.add(LANES, splat(ptr - last)));
}

export function splat(byte: u32): v128 {
  return i8x16.splat(<i8>byte);
}

/** Also the way to ask whether any comparison held: in V8 on x86 it is cheaper than `any_true`. */
export function maskOf(lanes: v128): u32 {
  return i8x16.bitmask(lanes);
}

/** The mask of four blocks in a row. */
export function maskOf64(a: v128, b: v128, c: v128, d: v128): u64 {
  return ((<u64>(maskOf(c) | (maskOf(d) << 16))) << 32) | (maskOf(a) | (maskOf(b) << 16));
}

/** The mask of the zeros in four blocks in a row. */
export function zerosIn64(a: v128, b: v128, c: v128, d: v128): u64 {
  const zero = splat(0);
  return inline.always(maskOf64(i8x16.eq(a, zero), i8x16.eq(b, zero), i8x16.eq(c, zero), i8x16.eq(d, zero)));
}

/** The mask of the first `count` bytes of a block. */
export function firstBits(count: u32): u32 {
  return (1 << min(count, 16)) - 1;
}

export function either(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.or(v128.or(a, b), v128.or(c, d));
}

/** Zero in each lane in which any of the four has a zero. */
export function least(a: v128, b: v128, c: v128, d: v128): v128 {
  return i8x16.min_u(i8x16.min_u(a, b), i8x16.min_u(c, d));
}

/** x86 cannot shift bytes, so this shifts pairs and drops what crossed over. `nibble` is 15 in every lane. */
export function highNibbles(block: v128, nibble: v128): v128 {
  return v128.and(i16x8.shr_u(block, 4), nibble);
}
