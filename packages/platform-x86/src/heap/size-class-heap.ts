import { checkSize, formatAddress, MemoryFault } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import { checkAlignment, type Pages } from '../memory/pages.js';
import { invariant, widened } from '../memory/tables.js';
import type { Ptr } from '../types.js';
import type { AllocatorStats } from './allocator.js';
import { Heap } from './heap.js';
import { BLOCK_SIZE, CLASS_COUNT, CLASS_OF, MAX_SMALL } from './size-classes.js';
import { Slabs } from './slabs.js';
import { Spans } from './spans.js';

/** A granule's tag is the class of the live block that starts there, one of these two, or 0. */
const LARGE = CLASS_COUNT + 1;
const FREED = CLASS_COUNT + 2;

/** Each class has this many slots in the cache, and leaves at least one empty. */
const CACHE_SLOTS = 256;
const CACHE_BYTES = 65536;

/**
 * The default heap. A small block comes from its class's stack of recently freed blocks, which is refilled from
 * and drained to slabs; a large block is a span of pages.
 *
 * Every record lives outside the address space. No stray write can corrupt the heap, and the fast path
 * never touches the memory, so it does not care whether that has grown.
 */
export class SizeClassHeap extends Heap {
  private tags = new Uint8Array(0);
  private readonly cache = new Int32Array((CLASS_COUNT + 1) * CACHE_SLOTS);
  /** By tag, the next slot and the last. Both are 0 for a tag that is no class, which sends it to the slow path. */
  private readonly tops = new Int32Array(FREED + 1);
  private readonly limits = new Int32Array(FREED + 1);
  private readonly spans: Spans;
  private readonly slabs: Slabs;
  private readonly stopReclaiming: () => void;
  private largeBlocks = 0;
  private largeBytes = 0;

  constructor(
    memory: Memory,
    private readonly pages: Pages,
  ) {
    super(memory);
    this.spans = new Spans(pages);
    this.slabs = new Slabs(this.spans);
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
      this.tops[sizeClass] = sizeClass * CACHE_SLOTS;
      this.limits[sizeClass] = this.tops[sizeClass] + Math.min(CACHE_SLOTS - 2, CACHE_BYTES / BLOCK_SIZE[sizeClass]);
    }
    this.stopReclaiming = pages.onPressure(() => this.emptyCaches());
  }

  alloc(size: number): Ptr {
    if ((size & (MAX_SMALL - 1)) === size) {
      const sizeClass = CLASS_OF[(size + 15) >> 4];
      const top = this.tops[sizeClass];
      if ((top & (CACHE_SLOTS - 1)) !== 0) {
        const granule = this.cache[top - 1];
        this.tops[sizeClass] = top - 1;
        this.tags[granule] = sizeClass;
        return granule * 16;
      }
    }
    return this.allocSlowly(size);
  }

  free(ptr: Ptr): void {
    const { tags } = this;
    const granule = ptr >>> 4;
    if (granule * 16 === ptr && granule < tags.length) {
      const tag = tags[granule];
      const top = this.tops[tag];
      if (top < this.limits[tag]) {
        tags[granule] = FREED;
        this.cache[top] = granule;
        this.tops[tag] = top + 1;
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
    if (tag !== LARGE) {
      if (size <= BLOCK_SIZE[tag] && size * 2 + 16 >= BLOCK_SIZE[tag]) return ptr;
    } else if (size > MAX_SMALL) {
      const oldSize = this.spans.sizeOf(ptr);
      if (this.spans.resize(ptr, size)) {
        this.largeBytes += this.spans.sizeOf(ptr) - oldSize;
        return ptr;
      }
    }
    return super.realloc(ptr, size);
  }

  usableSize(ptr: Ptr): number {
    if (ptr === 0) return 0;
    const tag = this.liveTag(ptr, 'usableSize');
    return tag === LARGE ? this.spans.sizeOf(ptr) : BLOCK_SIZE[tag];
  }

  stats(): AllocatorStats {
    let liveBlocks = this.largeBlocks;
    let liveBytes = this.largeBytes;
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
      const live = this.slabs.taken[sizeClass] - (this.tops[sizeClass] % CACHE_SLOTS);
      liveBlocks += live;
      liveBytes += live * BLOCK_SIZE[sizeClass];
    }
    return { liveBlocks, liveBytes, footprintBytes: this.spans.bytes, peakFootprintBytes: this.spans.peakBytes };
  }

  validate(): void {
    const cached = new Map<number, number>();
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
      for (let slot = sizeClass * CACHE_SLOTS; slot < this.tops[sizeClass]; slot++) {
        invariant(!cached.has(this.cache[slot]), 'a block is cached twice');
        cached.set(this.cache[slot], sizeClass);
      }
    }
    this.slabs.validate((granule, sizeClass, inSlab) => {
      const inCache = cached.get(granule) === sizeClass && cached.delete(granule);
      const live = this.tags[granule] === sizeClass;
      invariant(Number(inSlab) + Number(inCache) + Number(live) === 1, 'a block is not in exactly one place');
    });
    invariant(cached.size === 0, 'a cached block is in no slab of its class');
    let largeBytes = 0;
    let end = 0;
    for (const span of this.spans) {
      const size = this.spans.sizeOf(span);
      invariant(span >= end && !this.pages.hasHole(span, size), 'a span overlaps another, or a free page');
      invariant((this.tags[span >>> 4] === LARGE) === (this.slabs.classAt(span) === 0), 'a span is mislabelled');
      if (this.tags[span >>> 4] === LARGE) largeBytes += size;
      end = span + size;
    }
    invariant(largeBytes === this.largeBytes, 'large blocks are miscounted');
    this.pages.validate();
  }

  /** Frees every block and gives the pages back. */
  [Symbol.dispose](): void {
    this.tags.forEach((tag, granule) => {
      if (tag !== 0 && tag !== FREED) this.free(granule * 16);
    });
    this.emptyCaches();
    this.stopReclaiming();
  }

  protected override allocZeroed(size: number): Ptr {
    return size > MAX_SMALL ? this.allocLarge(size, PAGE_SIZE, true) : super.allocZeroed(size);
  }

  private allocSlowly(size: number): Ptr {
    checkSize(size);
    if (size > MAX_SMALL) return this.allocLarge(size, PAGE_SIZE, false);
    if (size === MAX_SMALL) return this.alloc(size - 1);
    const sizeClass = CLASS_OF[(size + 15) >> 4];
    const bottom = sizeClass * CACHE_SLOTS;
    const count = this.slabs.take(sizeClass, this.cache, bottom, (this.limits[sizeClass] - bottom) >> 1);
    if (count === 0) return 0;
    this.tops[sizeClass] = bottom + count;
    this.tags = widened(this.tags, this.cache[bottom] + 1);
    return this.alloc(size);
  }

  private allocLarge(size: number, alignment: number, zeroed: boolean): Ptr {
    const ptr = this.spans.alloc(size, alignment, zeroed);
    if (ptr === 0) return 0;
    this.tags = widened(this.tags, (ptr >>> 4) + 1);
    this.tags[ptr >>> 4] = LARGE;
    this.largeBlocks++;
    this.largeBytes += this.spans.sizeOf(ptr);
    return ptr;
  }

  private freeSlowly(ptr: Ptr): void {
    if (ptr === 0) return;
    const tag = this.liveTag(ptr, 'free');
    if (tag === LARGE) {
      this.tags[ptr >>> 4] = FREED;
      this.largeBlocks--;
      this.largeBytes -= this.spans.sizeOf(ptr);
      this.spans.free(ptr);
    } else {
      this.drain(tag, (this.tops[tag] % CACHE_SLOTS) >> 1);
      this.free(ptr);
    }
  }

  /** Returns cached blocks to their slabs until `keep` are left. */
  private drain(sizeClass: number, keep: number): void {
    const bottom = sizeClass * CACHE_SLOTS + keep;
    const top = this.tops[sizeClass];
    this.tops[sizeClass] = bottom;
    for (let slot = bottom; slot < top; slot++) this.slabs.give(sizeClass, this.cache[slot]);
  }

  private emptyCaches(): void {
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) this.drain(sizeClass, 0);
  }

  private liveTag(ptr: Ptr, operation: string): number {
    const granule = ptr >>> 4;
    const tag = granule * 16 === ptr && granule < this.tags.length ? this.tags[granule] : 0;
    if (tag !== 0 && tag !== FREED) return tag;
    const call = `${operation}(${formatAddress(ptr)})`;
    const block = this.blockAround(ptr);
    if (block !== 0) {
      const place = `${ptr - block} bytes into the block at ${formatAddress(block)}`;
      throw new MemoryFault('invalid-free', ptr, `${call} points ${place}; pass the block's start`);
    }
    if (tag !== FREED) throw new MemoryFault('invalid-free', ptr, `${call} is not a block from this heap`);
    const kind = operation === 'usableSize' ? 'use-after-free' : 'double-free';
    throw new MemoryFault(kind, ptr, `${call} names a block that is already free`);
  }

  /** The live block that holds `ptr`, or 0. */
  private blockAround(ptr: Ptr): Ptr {
    for (const span of this.spans) {
      if (!(ptr >= span && ptr < span + this.spans.sizeOf(span))) continue;
      const sizeClass = this.slabs.classAt(span);
      if (sizeClass === 0) return span;
      const block = ptr - ((ptr - span) % BLOCK_SIZE[sizeClass]);
      return this.tags[block >>> 4] === sizeClass ? block : 0;
    }
    return 0;
  }
}
