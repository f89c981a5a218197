import { type BlockAction, checkSize, formatAddress, MemoryFault } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import { checkAlignment, type Pages, pagesFor } from '../memory/pages.js';
import { invariant } from '../memory/tables.js';
import type { Ptr } from '../types.js';
import type { AllocatorStats } from './allocator.js';
import { Heap, sizeWithRoom } from './heap.js';
import { BLOCK_SIZE, CLASS_OF } from './size-classes.js';
import { giveToSlab, openSlab, refill, skipsCache, staysInPlace, takeIdle } from './slab-steps.js';
import { Spans } from './spans.js';
import {
  CLASS,
  CLASS_COUNT,
  CLASS_FIELDS,
  FLOOR,
  FREED,
  LARGE,
  MAX_SMALL,
  PAGE_FIELDS,
  ROW,
  SLAB_PAGES,
  TAKEN,
} from './table-layout.js';
import { HeapTables } from './tables.js';
import { validateSpans } from './validate.js';

// V8 treats a module's own constants as such, but loads imported ones on every use.
const classOf = CLASS_OF;
const maxSmall = MAX_SMALL;
const rowMask = ROW - 1;
const freed = FREED;

/**
 * The default heap. A small block comes from its class's stack of recently freed blocks, which is refilled from
 * and drained to slabs; a large block is a span of pages. `assembly/heap` works on the same tables, for C.
 *
 * Every record lives outside the address space. No stray write can corrupt the heap, and the fast path
 * never touches the memory, so it does not care whether that has grown.
 */
export class SizeClassHeap extends Heap {
  readonly tables = new HeapTables();
  private readonly spans: Spans;
  private readonly stopReclaiming: () => void;
  private largeBlocks = 0;
  private slabPages = 0;

  constructor(
    memory: Memory,
    private readonly pages: Pages,
  ) {
    super(memory);
    this.spans = new Spans(pages, this.tables);
    this.stopReclaiming = pages.onPressure((exhausted) => {
      this.emptyCaches();
      this.spans.releaseSpares(exhausted);
    });
  }

  alloc(size: number): Ptr {
    if ((size & (maxSmall - 1)) === size) {
      const { cache, tags } = this.tables;
      const sizeClass = classOf[(size + 15) >> 4];
      const top = cache[sizeClass];
      const granule = cache[top];
      if (granule !== 0) {
        cache[sizeClass] = (top - 1) | 0;
        tags[granule] = sizeClass;
        return (granule << 4) >>> 0;
      }
    }
    // The shift lets V8 keep the result of either path as a bare integer.
    return this.allocSlowly(size) >>> 0;
  }

  free(ptr: Ptr): void {
    const granule = ptr >>> 4;
    const { cache, tags, tagged } = this.tables;
    if (granule * 16 === ptr && granule < tagged) {
      const tag = tags[granule];
      const top = (cache[tag] + 1) | 0;
      if ((top & rowMask) !== 0) {
        cache[top] = granule;
        cache[tag] = top;
        tags[granule] = freed;
        return;
      }
    }
    this.freeSlowly(ptr);
  }

  allocAligned(alignment: number, size: number): Ptr {
    checkAlignment(alignment);
    checkSize(size);
    if (size > MAX_SMALL || alignment > PAGE_SIZE) return this.allocLarge(size, alignment, false);
    // Slabs start on a page, so every block of a class is aligned to whatever divides its size.
    let sizeClass = CLASS_OF[(size + 15) >> 4];
    while (BLOCK_SIZE[sizeClass] % alignment !== 0) sizeClass++;
    return this.alloc(BLOCK_SIZE[sizeClass]);
  }

  override realloc(ptr: Ptr, size: number): Ptr {
    if (ptr === 0) return this.alloc(size);
    checkSize(size);
    const tag = this.liveTag(ptr, 'realloc');
    if (tag === LARGE) {
      const oldSize = this.spans.sizeOf(ptr);
      if (size > maxSmall && this.spans.resize(ptr, size)) return ptr;
      return this.move(ptr, oldSize, size, this.allocToGrow(oldSize, size));
    }
    const oldSize = BLOCK_SIZE[tag];
    if (staysInPlace(oldSize, size)) return ptr;
    const moved = size > maxSmall ? this.allocToGrow(oldSize, size) : this.alloc(size);
    if (moved === 0 || !skipsCache(oldSize)) return this.move(ptr, oldSize, size, moved);
    this.memory.copy(moved, ptr, Math.min(oldSize, size));
    this.tables.tags[ptr >>> 4] = freed;
    giveToSlab(this.tables, tag, ptr >>> 4);
    return moved;
  }

  usableSize(ptr: Ptr): number {
    if (ptr === 0) return 0;
    const tag = this.liveTag(ptr, 'usableSize');
    return tag === LARGE ? this.spans.sizeOf(ptr) : BLOCK_SIZE[tag];
  }

  stats(): AllocatorStats {
    let liveBlocks = this.largeBlocks;
    let liveBytes = this.largeBytes();
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
      const live = this.field(sizeClass, TAKEN) - this.cachedCount(sizeClass);
      liveBlocks += live;
      liveBytes += live * BLOCK_SIZE[sizeClass];
    }
    return {
      liveBlocks,
      liveBytes,
      footprintBytes: this.spans.total * PAGE_SIZE,
      peakFootprintBytes: this.spans.peak * PAGE_SIZE,
    };
  }

  validate(): void {
    invariant(validateSpans(this.tables, this.spans, this.pages) === this.largeBytes(), 'large blocks are miscounted');
    this.pages.validate();
  }

  /** Frees every block and gives the pages back. */
  [Symbol.dispose](): void {
    this.tables.tags.forEach((tag, granule) => {
      if (tag !== 0 && tag !== FREED) this.free(granule * 16);
    });
    this.emptyCaches();
    this.stopReclaiming();
  }

  protected override allocZeroed(size: number): Ptr {
    return size > MAX_SMALL ? this.allocLarge(size, 0, true) : super.allocZeroed(size);
  }

  private allocToGrow(oldSize: number, size: number): Ptr {
    const needed = sizeWithRoom(oldSize, size);
    // After a longer step the block needs no room, but pages that would lie idle may save it the next copy.
    const ample = size + (size >>> 1);
    const borrows = needed === size && size > oldSize && size < 2 ** 31 && this.pages.canSpare(pagesFor(ample));
    const ptr = borrows || needed > size ? this.allocLarge(borrows ? ample : needed, 0, false) : 0;
    if (ptr === 0) return this.alloc(size);
    this.spans.keepAsSpare(ptr, size, borrows);
    return ptr;
  }

  private allocSlowly(size: number): Ptr {
    checkSize(size);
    if (size > maxSmall) return this.allocLarge(size, 0, false);
    if (size === maxSmall) return this.alloc(size - 1);
    const sizeClass = classOf[(size + 15) >> 4];
    if (!refill(this.tables, sizeClass)) {
      this.addSlab(sizeClass);
      if (!refill(this.tables, sizeClass)) return 0;
    }
    return this.alloc(size);
  }

  private addSlab(sizeClass: number): void {
    const length = this.field(sizeClass, SLAB_PAGES);
    const slab = this.spans.alloc(length * PAGE_SIZE) >>> 12;
    if (slab === 0) return;
    this.slabPages += length;
    this.tables.cover(slab + length);
    openSlab(this.tables, slab, sizeClass);
  }

  private field(sizeClass: number, field: number): number {
    return this.tables.classes[sizeClass * CLASS_FIELDS + field];
  }

  private largeBytes(): number {
    return (this.spans.total - this.spans.spareTotal - this.slabPages) * PAGE_SIZE;
  }

  private cachedCount(sizeClass: number): number {
    return this.tables.cache[sizeClass] - this.field(sizeClass, FLOOR);
  }

  private allocLarge(size: number, alignment: number, zeroed: boolean): Ptr {
    const ptr = this.spans.alloc(size, alignment, zeroed);
    if (ptr === 0) return 0;
    this.tables.tags[ptr >>> 4] = LARGE;
    this.largeBlocks++;
    return ptr;
  }

  private freeSlowly(ptr: Ptr): void {
    if (ptr === 0) return;
    const tag = this.liveTag(ptr, 'free');
    if (tag === LARGE) {
      this.tables.tags[ptr >>> 4] = FREED;
      this.largeBlocks--;
      this.spans.free(ptr);
    } else {
      this.drain(tag, this.cachedCount(tag) >> 1);
      this.free(ptr);
    }
  }

  /** Returns cached blocks to their slabs until `keep` are left, and idle slabs of that length to the pages. */
  private drain(sizeClass: number, keep: number): void {
    const { tables } = this;
    const { cache } = tables;
    const top = cache[sizeClass];
    cache[sizeClass] = this.field(sizeClass, FLOOR) + keep;
    for (let slot = cache[sizeClass] + 1; slot <= top; slot++) giveToSlab(tables, sizeClass, cache[slot]);
    const length = this.field(sizeClass, SLAB_PAGES);
    for (let slab; (slab = takeIdle(tables, length)) !== 0; this.slabPages -= length) {
      tables.records[slab * PAGE_FIELDS + CLASS] = 0;
      this.spans.free(slab * PAGE_SIZE);
    }
  }

  private emptyCaches(): void {
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) this.drain(sizeClass, 0);
  }

  private liveTag(ptr: Ptr, action: BlockAction): number {
    const granule = ptr >>> 4;
    const tag = granule * 16 === ptr && granule < this.tables.tagged ? this.tables.tags[granule] : 0;
    if (tag === 0 || tag === freed) throw this.faultFor(ptr, action, tag);
    return tag;
  }

  private faultFor(ptr: Ptr, action: BlockAction, tag: number): MemoryFault {
    const call = `${action}(${formatAddress(ptr)})`;
    const block = this.blockAround(ptr);
    if (block !== 0) {
      const place = `${ptr - block} bytes into the block at ${formatAddress(block)}`;
      return new MemoryFault('invalid-free', ptr, `${call} points ${place}; pass the block's start`, { action });
    }
    if (tag !== FREED) return new MemoryFault('invalid-free', ptr, `${call} is not a block from this heap`, { action });
    const kind = action === 'usableSize' ? 'use-after-free' : 'double-free';
    return new MemoryFault(kind, ptr, `${call} names a block that is already free`, { action });
  }

  /** The live block that holds `ptr`, or 0. */
  private blockAround(ptr: Ptr): Ptr {
    const { records, tags } = this.tables;
    for (const span of this.spans) {
      if (!(ptr >= span && ptr < span + this.spans.sizeOf(span))) continue;
      const sizeClass = records[(span >>> 12) * PAGE_FIELDS + CLASS];
      if (sizeClass === 0) return span;
      const block = ptr - ((ptr - span) % BLOCK_SIZE[sizeClass]);
      return tags[block >>> 4] === sizeClass ? block : 0;
    }
    return 0;
  }
}
