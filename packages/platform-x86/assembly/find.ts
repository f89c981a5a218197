import { either, firstBits, maskOf, NONE, peek, roomAt, splat, UNTERMINATED } from './blocks';

function equalAt(ptr: u32, wanted: v128): v128 {
  return i8x16.eq(v128.load(ptr), wanted);
}

/** The lanes in which any of the four blocks at `ptr` has the wanted byte. */
function equalIn64(ptr: u32, wanted: v128): v128 {
  return either(
    i8x16.eq(v128.load(ptr), wanted),
    i8x16.eq(v128.load(ptr, 16), wanted),
    i8x16.eq(v128.load(ptr, 32), wanted),
    i8x16.eq(v128.load(ptr, 48), wanted),
  );
}

export function find(ptr: u32, size: u32, byte: u32): u32 {
  const wanted = splat(byte);
  let at: u32 = 0;
  while (at < size) {
    const mask = maskOf(i8x16.eq(peek(ptr + at), wanted));
    if (mask) return at + ctz(mask) < size ? at + ctz(mask) : NONE;
    if (size - at <= 16) break;
    at += 16;
    // Most finds are near, so the wide loop starts only after four blocks.
    if (at === 64) {
      at -= ptr & 15;
      while (size - at >= 128 && !v128.any_true(v128.or(equalIn64(ptr + at, wanted), equalIn64(ptr + at + 64, wanted))))
        at += 128;
    }
  }
  return NONE;
}

export function length(text: u32): u32 {
  const room = roomAt(text);
  const near = ctz(maskOf(i8x16.eq(peek(text), splat(0))));
  if (near < min(room, 16)) return near;
  return min(find(text, room, 0), UNTERMINATED);
}

/** Zero in the lanes that hold the wanted byte or a terminator. */
function zeroAtStops(block: v128, wanted: v128): v128 {
  return i8x16.min_u(v128.xor(block, wanted), block);
}

function hasStopIn64(ptr: u32, wanted: v128): bool {
  const front = i8x16.min_u(zeroAtStops(v128.load(ptr), wanted), zeroAtStops(v128.load(ptr, 16), wanted));
  const back = i8x16.min_u(zeroAtStops(v128.load(ptr, 32), wanted), zeroAtStops(v128.load(ptr, 48), wanted));
  return !i8x16.all_true(i8x16.min_u(front, back));
}

export function findInString(text: u32, byte: u32): u32 {
  const room = roomAt(text);
  const wanted = splat(byte);
  let at: u32 = 0;
  while (at < room) {
    const mask = maskOf(i8x16.eq(zeroAtStops(peek(text + at), wanted), splat(0)));
    if (mask) {
      at += ctz(mask);
      if (at >= room) break;
      return load<u8>(text + at) === <u8>byte ? at : NONE;
    }
    at += 16;
    if (at === 64 && at < room) {
      at -= text & 15;
      while (room - at >= 64 && !inline.always(hasStopIn64(text + at, wanted))) at += 64;
    }
  }
  return UNTERMINATED;
}

export function findLast(ptr: u32, size: u32, byte: u32): u32 {
  const wanted = splat(byte);
  while (size >= 64 && !v128.any_true(equalIn64(ptr + size - 64, wanted))) size -= 64;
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
