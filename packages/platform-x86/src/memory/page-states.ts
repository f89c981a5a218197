import { widened } from './tables.js';

/** A page's state is two bits: whether it is taken, and whether it is a hole that no system call accepts. */
export const FOREIGN = 0;
export const FREE = 1;
export const USED = 2;
/** Taken, but not yet part of the program's memory: the room above the break. */
export const RESERVED = 3;

const EACH_HOLE_BIT = 0x55555555;
const EACH_TAKEN_BIT = EACH_HOLE_BIT << 1;

/** The bits of a word that belong to the pages from `first` up to `end`. The word must hold one of them. */
function maskIn(word: number, first: number, end: number): number {
  const below = Math.max(first - (word << 4), 0);
  const above = Math.max((word << 4) + 16 - end, 0);
  return (-1 << (below * 2)) & (-1 >>> (above * 2));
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
    const { words } = this;
    const pattern = Math.imul(state, EACH_HOLE_BIT);
    for (let word = first >> 4; word << 4 < end; word++)
      words[word] ^= (words[word] ^ pattern) & maskIn(word, first, end);
  }

  areTaken(first: number, end: number): boolean {
    if (end > this.count) return false;
    for (let word = first >> 4; word << 4 < end; word++) {
      if ((~this.words[word] & EACH_TAKEN_BIT & maskIn(word, first, end)) !== 0) return false;
    }
    return true;
  }

  hasHole(first: number, end: number): boolean {
    end = Math.min(end, this.count);
    for (let word = first >> 4; word << 4 < end; word++) {
      if ((this.words[word] & EACH_HOLE_BIT & maskIn(word, first, end)) !== 0) return true;
    }
    return false;
  }

  countFree(): number {
    let free = 0;
    for (let page = 0; page < this.count; page++) free += Number(this.get(page) === FREE);
    return free;
  }
}
