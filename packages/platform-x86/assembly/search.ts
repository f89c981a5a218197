// Two bytes of the needle, the probes, are compared at 64 positions a step, and each candidate is then verified.
// The probes start as the needle's ends, which cost nothing to choose, and become its rarest bytes if the ends let
// false candidates through. If verifying still costs more than scanning, Two-Way takes over.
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
import { differences, mismatch } from './compare';
import { find, findInString, length } from './find';
import { twoWay } from './two-way';

const MISSES_BEFORE_CHOOSING: u32 = 4;
const NEAR: u32 = 2048;
const FIRST_WINDOW: u32 = 1024;
const WIDEST_WINDOW: u32 = 16384;

/** Bytes of English text and source code, the most common first: NUL and " etaoinsrlhcdu\n", then the next 16. */
const COMMON = i8x16(0, 32, 101, 116, 97, 111, 105, 110, 115, 114, 108, 104, 99, 100, 117, 10);
/** "mpfg.,ybw-v_()k\t" */
const LESS_COMMON = i8x16(109, 112, 102, 103, 46, 44, 121, 98, 119, 45, 118, 95, 40, 41, 107, 9);

/** From 0 to 32. A few lead bytes start every letter of a script, so they count as common. */
function rarity(byte: u32): u32 {
  if (byte >= 0xc0) return 1;
  return ctz(maskOf(i8x16.eq(COMMON, splat(byte))) | (maskOf(i8x16.eq(LESS_COMMON, splat(byte))) << 16));
}

/** The position of the needle's rarest byte, preferring any other value to `avoided`. */
function rarest(needle: u32, size: u32, avoided: u32): u32 {
  let best: u32 = 0;
  let bestScore: u32 = 0;
  for (let at: u32 = 0; at < size; at++) {
    const byte: u32 = load<u8>(needle + at);
    const score: u32 = byte === avoided ? 0 : rarity(byte) + 1;
    if (score >= bestScore) {
      best = at;
      bestScore = score;
    }
  }
  return best;
}

function both(a: v128, first: v128, b: v128, second: v128): v128 {
  return v128.and(i8x16.eq(a, first), i8x16.eq(b, second));
}

export function search(ptr: u32, size: u32, needle: u32, needleSize: u32): u32 {
  if (needleSize > size) return NONE;
  if (needleSize < 2) return needleSize ? find(ptr, size, load<u8>(needle)) : 0;
  const starts = size - needleSize + 1;
  let firstProbe: u32 = 0;
  let secondProbe = needleSize - 1;
  let misses: u32 = 0;
  let wasted: u64 = 0;
  let at: u32 = 0;
  while (at < starts) {
    const first = v128.load8_splat(needle + firstProbe);
    const second = v128.load8_splat(needle + secondProbe);
    let p = ptr + firstProbe + at;
    let q = ptr + secondProbe + at;
    let step = min(starts - at, 16);
    let candidates: u64;
    if (starts - at < 64) {
      candidates = maskOf(both(peek(p), first, peek(q), second)) & firstBits(step);
    } else {
      let a: v128, b: v128, c: v128, d: v128;
      for (; ; at += 64, p += 64, q += 64) {
        a = both(v128.load(p), first, v128.load(q), second);
        b = both(v128.load(p, 16), first, v128.load(q, 16), second);
        c = both(v128.load(p, 32), first, v128.load(q, 32), second);
        d = both(v128.load(p, 48), first, v128.load(q, 48), second);
        if (maskOf(either(a, b, c, d)) || starts - at < 128) break;
      }
      candidates = maskOf64(a, b, c, d);
      step = 64;
    }
    for (; candidates; candidates &= candidates - 1) {
      const start = at + <u32>ctz(candidates);
      if (!inline.always(differences(ptr + start, needle, needleSize))) {
        const agreed = needleSize <= 16 ? NONE : mismatch(ptr + start, needle, needleSize);
        if (agreed === NONE) return start;
        wasted += agreed;
        if (wasted >> 3 > start + needleSize) return twoWay(ptr, size, needle, needleSize, start);
      }
      if (++misses === MISSES_BEFORE_CHOOSING) {
        firstProbe = rarest(needle, needleSize, NONE);
        secondProbe = rarest(needle, needleSize, load<u8>(needle + firstProbe));
      }
    }
    at += step;
  }
  return NONE;
}

/** Looks for the terminator one growing window ahead, so the cost follows the match and not the string. */
function searchFar(text: u32, needle: u32, needleSize: u32): u32 {
  const room = roomAt(text);
  let measured: u32 = 0;
  // A window is never shorter than the needle, so the overlap at most doubles the work.
  for (let window = FIRST_WINDOW; measured < room; window = min(window * 4, WIDEST_WINDOW)) {
    const from = measured - min(measured, needleSize);
    const step = min(max(window, needleSize), room - measured);
    const end = find(text + measured, step, 0);
    measured += min(end, step);
    const found = search(text + from, measured - from, needle, needleSize);
    if (found !== NONE) return from + found;
    if (end !== NONE) return NONE;
  }
  return UNTERMINATED;
}

/**
 * Most searches end soon, so the first bytes get one pass that looks for the needle's ends and the terminator at once.
 * It may read past the terminator, but a needle holds none, so no match can span it.
 */
export function searchString(text: u32, needle: u32): u32 {
  const needleSize = inline.always(length(needle));
  if (needleSize === UNTERMINATED) return UNTERMINATED;
  if (needleSize < 2) return needleSize ? findInString(text, load<u8>(needle)) : 0;
  const room = roomAt(text);
  const near = min(room - min(room, needleSize), NEAR) & ~63;
  const first = v128.load8_splat(needle);
  const last = v128.load8_splat(needle + needleSize - 1);
  let misses: u32 = 0;
  let at: u32 = 0;
  for (; at < near; at += 64) {
    const p = text + at;
    const q = p + needleSize - 1;
    const w = v128.load(p);
    const x = v128.load(p, 16);
    const y = v128.load(p, 32);
    const z = v128.load(p, 48);
    const a = both(w, first, v128.load(q), last);
    const b = both(x, first, v128.load(q, 16), last);
    const c = both(y, first, v128.load(q, 32), last);
    const d = both(z, first, v128.load(q, 48), last);
    const terminators = i8x16.eq(least(w, x, y, z), splat(0));
    if (!maskOf(v128.or(either(a, b, c, d), terminators))) continue;
    const ends: u64 = maskOf(terminators) ? inline.always(zerosIn64(w, x, y, z)) : 0;
    let candidates = inline.always(maskOf64(a, b, c, d)) & (ends - 1) & ~ends;
    for (; candidates && misses < 2 * MISSES_BEFORE_CHOOSING; candidates &= candidates - 1, misses++) {
      const start = at + <u32>ctz(candidates);
      if (inline.always(differences(text + start, needle, needleSize))) continue;
      if (needleSize <= 16 || mismatch(text + start, needle, needleSize) === NONE) return start;
    }
    if (candidates) break;
    if (ends) return NONE;
  }
  const found = searchFar(text + at, needle, needleSize);
  return found < UNTERMINATED ? at + found : found;
}
