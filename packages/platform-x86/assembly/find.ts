import {
  either,
  firstBits,
  least,
  maskOf,
  maskOf64,
  NONE,
  peek,
  roomAt,
  splat,
  UNTERMINATED,
  zerosIn64,
} from './blocks';

function equalAt(ptr: u32, wanted: v128): v128 {
  return i8x16.eq(v128.load(ptr), wanted);
}

/** Most finds end within this many bytes. Only later ones repay a loop that must go back over its last step. */
const NEAR: u32 = 512;

/** Ten blocks a step was the fastest on x86; many more do not fit in its registers. */
const STRIDE: u32 = 160;

function hasInStride(ptr: u32, wanted: v128): u32 {
  const front = either(
    i8x16.eq(v128.load(ptr), wanted),
    i8x16.eq(v128.load(ptr, 16), wanted),
    i8x16.eq(v128.load(ptr, 32), wanted),
    i8x16.eq(v128.load(ptr, 48), wanted),
  );
  const middle = either(
    i8x16.eq(v128.load(ptr, 64), wanted),
    i8x16.eq(v128.load(ptr, 80), wanted),
    i8x16.eq(v128.load(ptr, 96), wanted),
    i8x16.eq(v128.load(ptr, 112), wanted),
  );
  return maskOf(either(front, middle, i8x16.eq(v128.load(ptr, 128), wanted), i8x16.eq(v128.load(ptr, 144), wanted)));
}

/** The bytes, in whole strides, that certainly lack the wanted one. */
function skip(ptr: u32, size: u32, wanted: v128): u32 {
  if (size < STRIDE) return 0;
  const last = ptr + size - STRIDE;
  let next = ptr;
  while (!inline.always(hasInStride(next, wanted)) && last - next >= STRIDE) next += STRIDE;
  return next - ptr;
}

export function find(ptr: u32, size: u32, byte: u32): u32 {
  const wanted = splat(byte);
  let at: u32 = 0;
  while (size - at >= 64) {
    const a = equalAt(ptr + at, wanted);
    const b = equalAt(ptr + at + 16, wanted);
    const c = equalAt(ptr + at + 32, wanted);
    const d = equalAt(ptr + at + 48, wanted);
    if (maskOf(either(a, b, c, d))) return at + <u32>ctz(maskOf64(a, b, c, d));
    at += 64;
    if (at === NEAR) {
      // Step back to a 16-byte boundary, so that the long loop's loads are aligned. The bytes seen twice hold no match.
      at -= ptr & 15;
      at += skip(ptr + at, size - at, wanted);
    }
  }
  for (; at < size; at += min(size - at, 16)) {
    const mask = maskOf(i8x16.eq(peek(ptr + at), wanted)) & firstBits(size - at);
    if (mask) return at + ctz(mask);
  }
  return NONE;
}

/** A string's length, or `UNTERMINATED` if its first `limit` bytes have no terminator. */
export function lengthWithin(text: u32, limit: u32): u32 {
  const room = min(roomAt(text), limit);
  const near = ctz(maskOf(i8x16.eq(peek(text), splat(0))));
  if (near < min(room, 16)) return near;
  return min(find(text, room, 0), UNTERMINATED);
}

export function length(text: u32): u32 {
  return inline.always(lengthWithin(text, u32.MAX_VALUE));
}

/** Zero in the lanes that hold the wanted byte or a terminator. */
function zeroAtStops(block: v128, wanted: v128): v128 {
  return i8x16.min_u(v128.xor(block, wanted), block);
}

/** The position of the first `byte` or of the terminator, whichever comes first. */
export function findOrEnd(text: u32, byte: u32): u32 {
  const room = roomAt(text);
  const wanted = splat(byte);
  const zero = splat(0);
  let at: u32 = 0;
  while (room - at >= 64) {
    const next = text + at;
    const a = zeroAtStops(v128.load(next), wanted);
    const b = zeroAtStops(v128.load(next, 16), wanted);
    const c = zeroAtStops(v128.load(next, 32), wanted);
    const d = zeroAtStops(v128.load(next, 48), wanted);
    if (maskOf(i8x16.eq(least(a, b, c, d), zero))) return at + <u32>ctz(inline.always(zerosIn64(a, b, c, d)));
    // The first step may be shorter, so that the later ones are aligned.
    at += 64 - (next & 15);
  }
  for (; at < room; at += min(room - at, 16)) {
    const mask = maskOf(i8x16.eq(zeroAtStops(peek(text + at), wanted), zero)) & firstBits(room - at);
    if (mask) return at + ctz(mask);
  }
  return UNTERMINATED;
}

export function findInString(text: u32, byte: u32): u32 {
  const at = inline.always(findOrEnd(text, byte));
  return at === UNTERMINATED || load<u8>(text + at) === <u8>byte ? at : NONE;
}

export function findLast(ptr: u32, size: u32, byte: u32): u32 {
  const wanted = splat(byte);
  while (size >= STRIDE && !inline.always(hasInStride(ptr + size - STRIDE, wanted))) size -= STRIDE;
  while (size) {
    const step = min(size, 16);
    size -= step;
    const mask = maskOf(i8x16.eq(peek(ptr + size), wanted)) & firstBits(step);
    if (mask) return size + 31 - clz(mask);
  }
  return NONE;
}

export function count(ptr: u32, size: u32, byte: u32): u32 {
  const wanted = splat(byte);
  let totals = splat(0);
  while (size >= 64) {
    // A match is -1, and a lane's tally holds 63 rounds of four.
    let rounds = min(size >> 6, 63);
    let tally = splat(0);
    size -= rounds << 6;
    for (; rounds; rounds--, ptr += 64) {
      const front = i8x16.add(equalAt(ptr, wanted), equalAt(ptr + 16, wanted));
      const back = i8x16.add(equalAt(ptr + 32, wanted), equalAt(ptr + 48, wanted));
      tally = i8x16.sub(tally, i8x16.add(front, back));
    }
    totals = i32x4.add(totals, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(tally)));
  }
  totals = i32x4.add(totals, i32x4.shuffle(totals, totals, 2, 3, 0, 1));
  let total: u32 = i32x4.extract_lane(totals, 0) + i32x4.extract_lane(totals, 1);
  for (let at: u32 = 0; at < size; at += 16) {
    total += popcnt(maskOf(i8x16.eq(peek(ptr + at), wanted)) & firstBits(size - at));
  }
  return total;
}
