import { PAGE_SIZE } from '../memory/page-source.js';
import { type Pages, pagesFor } from '../memory/pages.js';
import { widened } from '../memory/tables.js';
import type { Ptr } from '../types.js';

/** The page ranges that one heap holds, each a slab or a large block. */
export class Spans {
  /** The pages in all of them. */
  total = 0;
  peak = 0;
  /** A span's length in pages, at its first page. */
  private lengths = new Int32Array(0);
  private covered = 0;

  constructor(private readonly pages: Pages) {}

  /** A new span of `size` bytes, or 0. The arguments have been checked. */
  alloc(size: number, alignment = 0, zeroed = false): Ptr {
    const length = pagesFor(size);
    const ptr = zeroed ? this.pages.allocZeroed(size) : this.pages.allocPages(length, pagesFor(alignment));
    if (ptr === 0) return 0;
    if (ptr >>> 12 >= this.covered) {
      this.lengths = widened(this.lengths, (ptr >>> 12) + 1);
      this.covered = this.lengths.length;
    }
    this.setLength(ptr, length);
    return ptr;
  }

  free(ptr: Ptr): void {
    this.pages.giveBack(ptr, this.lengths[ptr >>> 12]);
    this.setLength(ptr, 0);
  }

  /** Shrinks or extends a span where it stands, if it can. */
  resize(ptr: Ptr, size: number): boolean {
    const length = pagesFor(size);
    const oldSize = this.sizeOf(ptr);
    const change = length * PAGE_SIZE - oldSize;
    if (change > 0 && !this.pages.extend(ptr + oldSize, change)) return false;
    if (change < 0) this.pages.free(ptr + oldSize + change, -change);
    this.setLength(ptr, length);
    return true;
  }

  sizeOf(ptr: Ptr): number {
    return this.lengths[ptr >>> 12] * PAGE_SIZE;
  }

  /** The start of each span, in address order. */
  *[Symbol.iterator](): Generator<Ptr> {
    for (let page = 1; page < this.covered; page++) if (this.lengths[page] > 0) yield page * PAGE_SIZE;
  }

  private setLength(ptr: Ptr, length: number): void {
    this.total += length - this.lengths[ptr >>> 12];
    this.peak = Math.max(this.peak, this.total);
    this.lengths[ptr >>> 12] = length;
  }
}
