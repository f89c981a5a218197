// Keiser and Lemire's method. Each kind of error in a pair of bytes is a bit; three nibbles of the pair each look
// up the errors that they allow, and a bit that survives all three is real.
import { highNibbles, LANES, maskOf, peek, splat } from './blocks';

/** A lead byte, then no continuation. */
const CUT: i8 = 1;
/** ASCII, then a continuation. */
const STRAY: i8 = 2;
/** C0 or C1. */
const OVERLONG_2: i8 = 4;
/** E0, then 80 to 9F. */
const OVERLONG_3: i8 = 8;
/** ED, then A0 to BF. */
const SURROGATE: i8 = 16;
/** F0, or F5 and up, then 80 to 8F. */
const BAD_4_LOW: i8 = 32;
/** F4 and up, then 90 to BF. */
const BAD_4_HIGH: i8 = 64;
/** Two continuations: required as a sequence's third or fourth byte, and wrong anywhere else. */
const RUN: i8 = -128;

const ANY: i8 = CUT | STRAY | RUN;
const BAD_4: i8 = BAD_4_LOW | BAD_4_HIGH;
const TAIL: i8 = STRAY | RUN | OVERLONG_2;

// prettier-ignore
const BY_FIRST_HIGH = i8x16(
  STRAY, STRAY, STRAY, STRAY, STRAY, STRAY, STRAY, STRAY,
  RUN, RUN, RUN, RUN,
  CUT | OVERLONG_2, CUT, CUT | OVERLONG_3 | SURROGATE, CUT | BAD_4,
);
// prettier-ignore
const BY_FIRST_LOW = i8x16(
  ANY | OVERLONG_2 | OVERLONG_3 | BAD_4_LOW, ANY | OVERLONG_2, ANY, ANY,
  ANY | BAD_4_HIGH, ANY | BAD_4, ANY | BAD_4, ANY | BAD_4,
  ANY | BAD_4, ANY | BAD_4, ANY | BAD_4, ANY | BAD_4,
  ANY | BAD_4, ANY | BAD_4 | SURROGATE, ANY | BAD_4, ANY | BAD_4,
);
// prettier-ignore
const BY_SECOND_HIGH = i8x16(
  CUT, CUT, CUT, CUT, CUT, CUT, CUT, CUT,
  TAIL | OVERLONG_3 | BAD_4_LOW, TAIL | OVERLONG_3 | BAD_4_HIGH, TAIL | SURROGATE | BAD_4_HIGH, TAIL | SURROGATE | BAD_4_HIGH,
  CUT, CUT, CUT, CUT,
);

/** Nonzero in the lanes of `block` that cannot follow what is before them. */
function errorsIn(block: v128, before: v128): v128 {
  const back1 = i8x16.shuffle(before, block, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
  const back2 = i8x16.shuffle(before, block, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29);
  const back3 = i8x16.shuffle(before, block, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28);
  const nibble = splat(15);
  const byFirst = v128.and(
    i8x16.swizzle(BY_FIRST_HIGH, highNibbles(back1, nibble)),
    i8x16.swizzle(BY_FIRST_LOW, v128.and(back1, nibble)),
  );
  const pairs = v128.and(byFirst, i8x16.swizzle(BY_SECOND_HIGH, highNibbles(block, nibble)));
  // The top bit survives where a lead of three bytes is two back, or a lead of four is three back.
  const needsRun = v128.or(i8x16.sub_sat_u(back2, splat(0xe0 - 0x80)), i8x16.sub_sat_u(back3, splat(0xf0 - 0x80)));
  return v128.xor(pairs, v128.and(needsRun, splat(RUN)));
}

export function isUtf8(ptr: u32, size: u32): bool {
  let before = splat(0);
  // Two blocks a step: four would not fit in x86's registers.
  for (; size >= 32; size -= 32, ptr += 32) {
    const a = v128.load(ptr);
    const b = v128.load(ptr, 16);
    if (maskOf(v128.or(before, v128.or(a, b)))) {
      if (v128.any_true(v128.or(inline.always(errorsIn(a, before)), inline.always(errorsIn(b, a))))) return false;
    }
    before = b;
  }
  // The rest is padded with at least one zero, which shows up a last sequence that is cut short.
  for (let left = <i32>size; left >= 0; left -= 16, ptr += 16) {
    const block = left ? v128.and(peek(ptr), i8x16.lt_s(LANES, splat(left))) : splat(0);
    if (v128.any_true(inline.always(errorsIn(block, before)))) return false;
    before = block;
  }
  return true;
}
