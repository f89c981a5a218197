import { asPtr, type Kernels, type Memory, type Ptr } from '@undercroft/platform-x86';
import type { DirectView } from './direct-view.js';

// A constant, since V8 checks at each call that a declared function has not been replaced.
const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/**
 * The string key that a table is working on. It is measured and checked once, and is then hashed, compared and
 * copied a word at a time. A table's own copy has zeros up to a whole word, so that its last word compares at once.
 */
export class StringKey {
  /** The bytes in the key's whole words. */
  private whole = 0;
  /** The bytes after those, as a little-endian number. */
  private last = 0;

  constructor(
    private readonly memory: Memory,
    private readonly view: DirectView,
    private readonly kernels: Kernels,
    private readonly secret0: number,
    private readonly secret1: number,
  ) {}

  /** The room that `copyTo` needs. */
  get copySize(): number {
    return this.whole + 4;
  }

  /**
   * Turns to the string at `text`, and gives its hash. The other methods must be given the same address.
   *
   * The hash is HalfSipHash-1-3, by Aumasson and Bernstein; the quicker mixers have collisions that hold for every
   * seed. The search for the NUL shares its loop, so that only one loop's end is mispredicted.
   */
  load(text: Ptr): number {
    if (text >>> 0 !== text) this.kernels.length(asPtr(text, 'key'));
    const data = this.view.upTo(text + 4);
    const lastWord = this.view.end - 4;
    let v0 = this.secret0;
    let v1 = this.secret1;
    let v2 = v0 ^ 0x6c796765;
    let v3 = v1 ^ 0x74656462;
    let zeros = 0;
    for (let at = text; zeros === 0; at += 4) {
      let word = at <= lastWord ? data.getInt32(at, true) : this.wordAtEnd(text, at);
      // The lowest bit that this sets is the top bit of the first NUL.
      zeros = (word - 0x01010101) & ~word & 0x80808080;
      if (zeros !== 0) {
        const bits = 24 - Math.clz32(zeros & -zeros);
        this.whole = at - text;
        this.last = word &= ~(-1 << bits);
        const size = at - text + (bits >> 3);
        this.memory.check(text, size + 1);
        word |= size << 24;
      }
      v3 ^= word;
      v0 = (v0 + v1) | 0;
      v1 = rotate(v1, 5) ^ v0;
      v2 = (v2 + v3) | 0;
      v3 = rotate(v3, 8) ^ v2;
      v0 = (rotate(v0, 16) + v3) | 0;
      v3 = rotate(v3, 7) ^ v0;
      v2 = (v2 + v1) | 0;
      v1 = rotate(v1, 13) ^ v2;
      v2 = rotate(v2, 16);
      v0 ^= word;
    }
    v2 ^= 0xff;
    for (let round = 0; round < 3; round++) {
      v0 = (v0 + v1) | 0;
      v1 = rotate(v1, 5) ^ v0;
      v2 = (v2 + v3) | 0;
      v3 = rotate(v3, 8) ^ v2;
      v0 = (rotate(v0, 16) + v3) | 0;
      v3 = rotate(v3, 7) ^ v0;
      v2 = (v2 + v1) | 0;
      v1 = rotate(v1, 13) ^ v2;
      v2 = rotate(v2, 16);
    }
    return v1 ^ v3;
  }

  /** Whether the word at `link` points to a copy of an equal key. Nothing may have been allocated since `load`. */
  equals(text: Ptr, link: Ptr): boolean {
    const { whole } = this;
    const { data } = this.view;
    const copy = data.getUint32(link, true);
    // A shorter copy differs at the word that holds its NUL, so nothing past it is read.
    for (let at = 0; at < whole; at += 4) {
      if (data.getInt32(text + at, true) !== data.getInt32(copy + at, true)) return false;
    }
    return data.getInt32(copy + whole, true) === this.last;
  }

  copyTo(text: Ptr, copy: Ptr): void {
    const { whole } = this;
    const data = this.view.upTo(copy + whole + 4);
    for (let at = 0; at < whole; at += 4) data.setInt32(copy + at, data.getInt32(text + at, true), true);
    data.setInt32(copy + whole, this.last, true);
  }

  /** The word at `at`, where the view ends: with zeros after the NUL, or a fault if there is none. */
  private wordAtEnd(text: Ptr, at: Ptr): number {
    // A shared memory may have grown past the view.
    this.view.upTo(at + 4);
    let word = 0;
    for (let i = 0; i < 4; i++) {
      if (!this.memory.contains(at + i, 1)) this.kernels.length(text);
      const byte = this.memory.getU8(at + i);
      if (byte === 0) break;
      word |= byte << (8 * i);
    }
    return word;
  }
}
