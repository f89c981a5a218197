import { PAGE_SIZE } from '../memory/page-source.js';
import { type Pages, pagesFor } from '../memory/pages.js';
import { widened } from '../memory/tables.js';
import type { Ptr } from '../types.js';

/** The page ranges that one heap holds, each a slab or a large block. */
export class Spans {
  bytes = 0;
  peakBytes = 0;
  /** A span's length in pages, at its first page. */
  private lengths = new Int32Array(0);

  constructor(private readonly pages: Pages) {}

  /** A new span of `size` bytes, or 0. */
  alloc(size: number, alignment = PAGE_SIZE, zeroed = false): Ptr {
    const ptr = zeroed ? this.pages.allocZeroed(size, alignment) : this.pages.alloc(size, alignment);
    if (ptr === 0) return 0;
    if (ptr >>> 12 >= this.lengths.length) this.lengths = widened(this.lengths, (ptr >>> 12) + 1);
    this.setLength(ptr, pagesFor(size));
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
    for (let page = 1; page < this.lengths.length; page++) if (this.lengths[page] > 0) yield page * PAGE_SIZE;
  }

  private setLength(ptr: Ptr, length: number): void {
    this.bytes += length * PAGE_SIZE - this.sizeOf(ptr);
    this.peakBytes = Math.max(this.peakBytes, this.bytes);
    this.lengths[ptr >>> 12] = length;
  }
}
