// A compiled set is a bitmap of all 256 bytes, laid out for table look-ups: the low nibble of a byte picks a row
// in one of two tables (below 0x80, and from it), and the other three bits pick a bit of that row.
import { firstBits, highNibbles, LANES, maskOf, NONE, peek, roomAt, splat, UNTERMINATED } from './blocks';
import { mismatch } from './compare';
import { length } from './find';

// A slot holds the two tables, the size of their text, a history and the text. All zeros is the empty set.
// For TypeScript, src/kernels/workspace.ts hands out the slots. C has eight, from which `slotFor` picks.
const HIGH_TABLE = 16;
const TEXT_SIZE = 32;
const HISTORY = 36;
const TEXT = 48;
const SLOT_SIZE: u32 = 256;

const ROW_BITS = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
const ONLY_NUL = i8x16(1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

/** One of the eight slots at `slots`. It is picked by a hash, so sets that take turns seldom evict each other. */
export function slotFor(set: u32, slots: u32): u32 {
  return slots + ((set * 0x9e3779b1) >> 29) * SLOT_SIZE;
}

/** Fills the tables of `slot` from a terminated string. */
export function compileSet(set: u32, slot: u32): void {
  let low = splat(0);
  let high = splat(0);
  for (let byte: u32; (byte = load<u8>(set)); set++) {
    const entry = v128.and(i8x16.eq(LANES, splat(byte & 15)), splat(1 << ((byte >> 4) & 7)));
    if (byte < 0x80) low = v128.or(low, entry);
    else high = v128.or(high, entry);
  }
  v128.store(slot, low);
  v128.store(slot, high, HIGH_TABLE);
}

function reload(set: u32, slot: u32): bool {
  const size = length(set);
  if (size === UNTERMINATED) return false;
  if (size >= SLOT_SIZE - TEXT) {
    store<u32>(slot, UNTERMINATED, TEXT_SIZE);
  } else if (size === load<u32>(slot, TEXT_SIZE) && mismatch(set, slot + TEXT, size) > size) {
    return true;
  } else {
    store<u32>(slot, size, TEXT_SIZE);
    for (let at: u32 = 0; at <= size; at += 16) v128.store(slot + at, peek(set + at), TEXT);
  }
  compileSet(set, slot);
  return true;
}

/** Whether `slot` certainly matches the string at `set`, whose bytes may have changed. A `set` of 0 is compiled. */
function isCurrent(set: u32, slot: u32): bool {
  if (!set) return true;
  if (set > roomAt(16)) return false;
  return ctz(~maskOf(i8x16.eq(v128.load(set), v128.load(slot, TEXT)))) > load<u32>(slot, TEXT_SIZE);
}

/** All ones in the lanes whose bit is set in `rows`. */
function hasBit(rows: v128, block: v128): v128 {
  const bit = i8x16.swizzle(ROW_BITS, highNibbles(block, splat(15)));
  return i8x16.eq(v128.and(rows, bit), bit);
}

/** The mask of the bytes that are in the tables. An index of 16 or more looks up zero. */
function lookUp(block: v128, low: v128, high: v128): u32 {
  const row = v128.and(block, splat(0x8f));
  const rows = v128.or(i8x16.swizzle(low, row), i8x16.swizzle(high, v128.xor(row, splat(0x80))));
  return maskOf(inline.always(hasBit(rows, block)));
}

/** `lookUp` for a set that is all ASCII. */
function lookUpAscii(block: v128, low: v128): u32 {
  return maskOf(inline.always(hasBit(i8x16.swizzle(low, v128.and(block, splat(0x8f))), block)));
}

/** A table of the bytes that end a span. */
function stopsAt(table: u32, members: bool): v128 {
  return v128.xor(v128.load(table), splat(-(<i32>members)));
}

/** `size` must not be 0. */
function scan(ptr: u32, size: u32, low: v128, high: v128): u32 {
  let at: u32 = 0;
  let mask: u32;
  while (!(mask = inline.always(lookUp(peek(ptr + at), low, high))) && size - at > 16) at += 16;
  return mask ? min(at + ctz(mask), size) : size;
}

/** `scan` for at least 128 bytes that only ASCII can stop. Four blocks a step make the loop's end easier to predict. */
function scanAscii(ptr: u32, size: u32, low: v128, high: v128): u32 {
  let at: u32 = 0;
  do {
    const next = ptr + at;
    const front =
      inline.always(lookUpAscii(v128.load(next), low)) | (inline.always(lookUpAscii(v128.load(next, 16), low)) << 16);
    const back =
      inline.always(lookUpAscii(v128.load(next, 32), low)) |
      (inline.always(lookUpAscii(v128.load(next, 48), low)) << 16);
    const mask = ((<u64>back) << 32) | front;
    if (mask) return at + <u32>ctz(mask);
    at += 64;
  } while (size - at > 64);
  return at + scan(ptr + at, size - at, low, high);
}

/**
 * Trying one block first is faster between words, but slower where spans are of mixed lengths, since the processor
 * then guesses wrongly. So a slot remembers which of its last 32 spans were long.
 */
function scanQuickly(ptr: u32, size: u32, slot: u32, low: v128, high: v128): u32 {
  if (size < 128 || v128.any_true(high)) return scan(ptr, size, low, high);
  const history = load<u32>(slot, HISTORY);
  let count: u32 = 32;
  if (popcnt(history) < 6) count = ctz(inline.always(lookUpAscii(v128.load(ptr), low)));
  if (count === 32) count = inline.always(scanAscii(ptr, size, low, high));
  store<u32>(slot, (history << 1) | (<u32>(count >= 16)), HISTORY);
  return count;
}

export function span(ptr: u32, size: u32, set: u32, slot: u32, members: bool): u32 {
  if (!inline.always(isCurrent(set, slot))) return reload(set, slot) ? span(ptr, size, 0, slot, members) : UNTERMINATED;
  return size
    ? inline.always(scanQuickly(ptr, size, slot, stopsAt(slot, members), stopsAt(slot + HIGH_TABLE, members)))
    : 0;
}

function spanCompiled(text: u32, slot: u32, members: bool): u32 {
  const room = roomAt(text);
  const low = v128.or(stopsAt(slot, members), ONLY_NUL);
  const size = inline.always(scanQuickly(text, room, slot, low, stopsAt(slot + HIGH_TABLE, members)));
  return size < room ? size : UNTERMINATED;
}

export function spanString(text: u32, set: u32, slot: u32, members: bool): u32 {
  if (!inline.always(isCurrent(set, slot)))
    return reload(set, slot) ? spanString(text, 0, slot, members) : UNTERMINATED;
  return inline.always(spanCompiled(text, slot, members));
}

export function spanBack(ptr: u32, size: u32, set: u32, slot: u32, members: bool): u32 {
  if (set && !reload(set, slot)) return UNTERMINATED;
  const low = stopsAt(slot, members);
  const high = stopsAt(slot + HIGH_TABLE, members);
  for (let left = size; left;) {
    const step = min(left, 16);
    left -= step;
    const mask = inline.always(lookUp(peek(ptr + left), low, high)) & firstBits(step);
    if (mask) return size - (left + 32 - clz(mask));
  }
  return size;
}

/**
 * The step of `strtok`: skips the members of `set`, ends the token that follows with a NUL, and gives its position.
 * `rest` is where the address of the remaining text goes, or 0 if there is none. `UNTERMINATED` changes nothing.
 */
export function cutToken(text: u32, set: u32, slot: u32, rest: u32): u32 {
  let start: u32 = 16;
  let size: u32 = 32;
  if (inline.always(isCurrent(set, slot)) && text <= roomAt(16)) {
    // One look-up shows both ends of most words. A token that is not wholly in the block gets a size of 32.
    const block = v128.load(text);
    const members = inline.always(lookUp(block, v128.load(slot), v128.load(slot, HIGH_TABLE)));
    start = ctz(~members);
    size = ctz((members | maskOf(i8x16.eq(block, splat(0)))) >> start);
  }
  if (size === 32) {
    if (start === 16) start = spanString(text, set, slot, true);
    if (start === UNTERMINATED) return UNTERMINATED;
    size = inline.always(spanCompiled(text + start, slot, false));
    if (size === UNTERMINATED) return UNTERMINATED;
  }
  const end = text + start + size;
  if (load<u8>(end)) {
    store<u8>(end, 0);
    store<u32>(rest, end + 1);
  } else {
    store<u32>(rest, 0);
  }
  return size ? start : NONE;
}
