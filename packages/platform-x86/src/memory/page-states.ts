import { widened } from './tables.js';

/** A page's state is two bits: whether it is taken, and whether it is a hole that no system call accepts. */
export const FOREIGN = 0;
export const FREE = 1;
export const USED = 2;
/** Taken, but not yet part of the program's memory: the room above the break. */
export const RESERVED = 3;

const EACH_HOLE_BIT = 0x55555555;
const EACH_TAKEN_BIT = EACH_HOLE_BIT << 1;

/** The bits of its word that belong to `page` and those after it. */
function from(page: number): number {
  return -1 << (page * 2);
}

/** The bits of its word that belong to `page` and those before it. */
function upTo(page: number): number {
  return ~(-4 << (page * 2));
}

/** The state of every page, 16 to a word, so that a megabyte takes 16 steps. Pages are `FOREIGN` until set. */
export class PageStates {
  private words = new Int32Array(0);
  private count = 0;

  /** Makes room for pages below `pageCount`. */
  cover(pageCount: number): void {
    this.words = widened(this.words, (pageCount + 15) >> 4);
    this.count = Math.max(this.count, pageCount);
  }

  get(page: number): number {
    return page >= 0 && page < this.count ? (this.words[page >> 4] >> (page * 2)) & 3 : FOREIGN;
  }

  set(first: number, end: number, state: number): void {
    if (first >= end) return;
    const { words } = this;
    const pattern = Math.imul(state, EACH_HOLE_BIT);
    const last = (end - 1) >> 4;
    const before = words[first >> 4];
    const after = words[last];
    for (let word = first >> 4; word <= last; word++) words[word] = pattern;
    words[first >> 4] ^= (before ^ pattern) & ~from(first);
    words[last] ^= (after ^ pattern) & ~upTo(end - 1);
  }

  areTaken(first: number, end: number): boolean {
    return end <= this.count && (this.bitsIn(first, end, -1) & EACH_TAKEN_BIT) === 0;
  }

  hasHole(first: number, end: number): boolean {
    return (this.bitsIn(first, Math.min(end, this.count), 0) & EACH_HOLE_BIT) !== 0;
  }

  countFree(): number {
    let free = 0;
    for (let page = 0; page < this.count; page++) free += Number(this.get(page) === FREE);
    return free;
  }

  /** The pages' bits, each flipped where `flip` has a 1, and all folded into one word. */
  private bitsIn(first: number, end: number, flip: number): number {
    if (first >= end) return 0;
    const { words } = this;
    const last = (end - 1) >> 4;
    let bits = 0;
    let mask = from(first);
    for (let word = first >> 4; word < last; word++, mask = -1) bits |= (words[word] ^ flip) & mask;
    return bits | ((words[last] ^ flip) & mask & upTo(end - 1));
  }
}
