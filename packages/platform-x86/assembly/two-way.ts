// Crochemore and Perrin's Two-Way search: linear time in constant space, whatever the input.
import { NONE } from './blocks';
import { mismatch } from './compare';

/** The start (high half) and period (low half) of the greatest suffix. An `order` of 0xff reverses the alphabet. */
function greatestSuffix(needle: u32, size: u32, order: u32): u64 {
  let best: u32 = 0;
  let rival: u32 = 1;
  let agreed: u32 = 0;
  let period: u32 = 1;
  while (rival + agreed < size) {
    const ours = load<u8>(needle + best + agreed) ^ order;
    const theirs = load<u8>(needle + rival + agreed) ^ order;
    agreed++;
    if (theirs > ours) {
      best = rival++;
      period = 1;
    } else if (theirs < ours || agreed === period) {
      rival += agreed;
      if (theirs < ours) period = rival - best;
    } else {
      continue;
    }
    agreed = 0;
  }
  return ((<u64>best) << 32) | period;
}

/** The first match that starts at `at` or later. */
export function twoWay(ptr: u32, size: u32, needle: u32, needleSize: u32, at: u32): u32 {
  const critical = max(greatestSuffix(needle, needleSize, 0), greatestSuffix(needle, needleSize, 0xff));
  const split = <u32>(critical >> 32);
  const isPeriodic = mismatch(needle, needle + <u32>critical, split) === NONE;
  const shift = isPeriodic ? <u32>critical : min(max(split, needleSize - split) + 1, needleSize);
  // How much of the needle's start is known to match, from the last attempt.
  let known: u32 = 0;
  while (at <= size - needleSize) {
    let right = max(split, known);
    while (right < needleSize && load<u8>(needle + right) === load<u8>(ptr + at + right)) right++;
    if (right < needleSize) {
      at += right - split + 1;
      known = 0;
    } else {
      if (known >= split || mismatch(needle + known, ptr + at + known, split - known) === NONE) return at;
      at += shift;
      known = isPeriodic ? needleSize - shift : 0;
    }
  }
  return NONE;
}
