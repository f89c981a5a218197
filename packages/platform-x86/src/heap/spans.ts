import { PAGE_SIZE } from '../memory/page-source.js';
import { type Pages, pagesFor } from '../memory/pages.js';
import type { Ptr } from '../types.js';
import { LENGTH, PAGE_FIELDS } from './table-layout.js';
import type { HeapTables } from './tables.js';

/** The page ranges that one heap holds, each a slab or a large block. */
export class Spans {
  /** The pages in all of them, spare ones included. */
  total = 0;
  spareTotal = 0;
  peak = 0;
  /** For a span that has been growing, how many pages after its end are held for it to grow into. */
  private readonly spares = new Map<Ptr, number>();
  /** Those of them that have their spare pages only while nobody else wants any. */
  private readonly borrowers = new Set<Ptr>();

  constructor(
    private readonly pages: Pages,
    private readonly tables: HeapTables,
  ) {}

  /** A new span of `size` bytes, or 0. The arguments have been checked. The tables then cover its first page. */
  alloc(size: number, alignment = 0, zeroed = false): Ptr {
    const length = pagesFor(size);
    const ptr = zeroed ? this.pages.allocZeroed(size) : this.pages.allocPages(length, pagesFor(alignment));
    if (ptr === 0) return 0;
    this.tables.cover((ptr >>> 12) + 1);
    this.setLength(ptr, length);
    return ptr;
  }

  free(ptr: Ptr): void {
    if (this.spareTotal > 0) this.releaseSpare(ptr);
    this.pages.giveBack(ptr, this.lengthOf(ptr));
    this.setLength(ptr, 0);
  }

  /** Shrinks or extends a span where it stands, if it can. */
  resize(ptr: Ptr, size: number): boolean {
    const length = pagesFor(size);
    const added = length - this.lengthOf(ptr);
    if (added < 0) {
      this.releaseSpare(ptr);
      this.pages.giveBack(ptr + length * PAGE_SIZE, -added);
    } else if (added > 0) {
      const spare = this.spares.get(ptr) ?? 0;
      const heldEnd = ptr + this.sizeOf(ptr) + spare * PAGE_SIZE;
      if (added > spare && !this.pages.extend(heldEnd, (added - spare) * PAGE_SIZE)) return false;
      if (spare > 0) this.setSpare(ptr, Math.max(spare - added, 0));
    }
    this.setLength(ptr, length);
    return true;
  }

  /** Cuts a new span down to `size` bytes, and holds the rest for it to grow into. */
  keepAsSpare(ptr: Ptr, size: number, isBorrowed: boolean): void {
    if (isBorrowed) this.borrowers.add(ptr);
    const spare = this.lengthOf(ptr) - pagesFor(size);
    this.setLength(ptr, pagesFor(size));
    this.setSpare(ptr, spare);
  }

  /** Gives up the borrowed spare pages, or all. */
  releaseSpares(all: boolean): void {
    for (const ptr of all ? this.spares.keys() : this.borrowers) this.releaseSpare(ptr);
  }

  sizeOf(ptr: Ptr): number {
    return this.lengthOf(ptr) * PAGE_SIZE;
  }

  /** The start of each span, in address order. */
  *[Symbol.iterator](): Generator<Ptr> {
    for (let ptr = PAGE_SIZE; ptr < Math.min(this.tables.tagged * 16, 2 ** 32); ptr += PAGE_SIZE) {
      if (this.lengthOf(ptr) > 0) yield ptr;
    }
  }

  private lengthOf(ptr: Ptr): number {
    return this.tables.records[(ptr >>> 12) * PAGE_FIELDS + LENGTH];
  }

  private releaseSpare(ptr: Ptr): void {
    const spare = this.spares.get(ptr);
    if (!spare) return;
    this.setSpare(ptr, 0);
    this.pages.giveBack(ptr + this.sizeOf(ptr), spare);
  }

  private setSpare(ptr: Ptr, spare: number): void {
    const change = spare - (this.spares.get(ptr) ?? 0);
    this.total += change;
    this.spareTotal += change;
    if (spare > 0) this.spares.set(ptr, spare);
    else if (this.spares.delete(ptr)) this.borrowers.delete(ptr);
  }

  private setLength(ptr: Ptr, length: number): void {
    this.total += length - this.lengthOf(ptr);
    this.peak = Math.max(this.peak, this.total);
    this.tables.records[(ptr >>> 12) * PAGE_FIELDS + LENGTH] = length;
  }
}
