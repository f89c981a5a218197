import { type BlockAction, checkSize, formatAddress, MemoryFault } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import { checkAlignment, type Pages } from '../memory/pages.js';
import { invariant } from '../memory/tables.js';
import type { Ptr } from '../types.js';
import type { AllocatorStats } from './allocator.js';
import { Heap, sizeWithRoom } from './heap.js';
import { BLOCK_SIZE, CLASS_COUNT, CLASS_OF, MAX_SMALL } from './size-classes.js';
import { Slabs } from './slabs.js';
import { Spans } from './spans.js';

/** Each granule (16 bytes) has a tag: the class of the live block that starts there, one of these two, or 0. */
const LARGE = CLASS_COUNT + 1;
const FREED = CLASS_COUNT + 2;

/**
 * The cache has a row of this many words for each class, which holds a stack of its free blocks, as granules:
 *
 *     | unused … | 0 | oldest … newest | room to push |
 *                  ↑ FLOOR     ↑ top, which is kept in row 0
 */
const ROW = 256;
const CACHED_BYTES = 262144;
const REFILL_BYTES = 32768;

// V8 treats a module's own constants as such, but loads imported ones on every use.
const classOf = CLASS_OF;
const maxSmall = MAX_SMALL;

/** For each size class, the index of the 0 under its stack of free blocks. Popping that 0 means the stack is empty. */
const FLOOR = /* @__PURE__ */ BLOCK_SIZE.map(
  (size, sizeClass) => (sizeClass + 1) * ROW - 1 - Math.min(ROW - 1, Math.floor(CACHED_BYTES / size)),
);

/**
 * The default heap. A small block comes from its class's stack of recently freed blocks, which is refilled from
 * and drained to slabs; a large block is a span of pages.
 *
 * Every record lives outside the address space. No stray write can corrupt the heap, and the fast path
 * never touches the memory, so it does not care whether that has grown.
 */
export class SizeClassHeap extends Heap {
  private tags = new Uint8Array(0);
  /** The length of `tags`, which V8 reads faster from a field. */
  private tagged = 0;
  /** Row 0 is indexed by tag. For a tag that is no class it shows a full stack, which sends `free` to the slow path. */
  private readonly cache = new Int32Array((CLASS_COUNT + 1) * ROW).fill(ROW - 1, 0, ROW);
  private readonly spans: Spans;
  private readonly slabs: Slabs;
  private readonly stopReclaiming: () => void;
  private largeBlocks = 0;

  constructor(
    memory: Memory,
    private readonly pages: Pages,
  ) {
    super(memory);
    this.spans = new Spans(pages);
    this.slabs = new Slabs(this.spans);
    this.cache.set(FLOOR.subarray(1), 1);
    this.stopReclaiming = pages.onPressure((exhausted) => {
      this.emptyCaches();
      if (exhausted) this.spans.releaseSpares();
    });
  }

  alloc(size: number): Ptr {
    if ((size & (maxSmall - 1)) === size) {
      const { cache } = this;
      const sizeClass = classOf[(size + 15) >> 4];
      const top = cache[sizeClass];
      const granule = cache[top];
      if (granule !== 0) {
        cache[sizeClass] = (top - 1) | 0;
        this.tags[granule] = sizeClass;
        return (granule << 4) >>> 0;
      }
    }
    // The shift lets V8 keep the result of either path as a bare integer.
    return this.allocSlowly(size) >>> 0;
  }

  free(ptr: Ptr): void {
    const granule = ptr >>> 4;
    if (granule * 16 === ptr && granule < this.tagged) {
      const { tags, cache } = this;
      const tag = tags[granule];
      const top = (cache[tag] + 1) | 0;
      if ((top & (ROW - 1)) !== 0) {
        cache[top] = granule;
        cache[tag] = top;
        tags[granule] = FREED;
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
    const oldSize = tag === LARGE ? this.spans.sizeOf(ptr) : BLOCK_SIZE[tag];
    const stays =
      tag === LARGE ? size > maxSmall && this.spans.resize(ptr, size) : size <= oldSize && size * 2 + 16 >= oldSize;
    return stays ? ptr : this.move(ptr, oldSize, size, this.allocToGrow(oldSize, size));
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
      const live = this.slabs.taken[sizeClass] - this.cachedCount(sizeClass);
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
    const cached = new Map<number, number>();
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
      for (let slot = FLOOR[sizeClass] + 1; slot <= this.cache[sizeClass]; slot++) {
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
    invariant(largeBytes === this.largeBytes(), 'large blocks are miscounted');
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
    return size > MAX_SMALL ? this.allocLarge(size, 0, true) : super.allocZeroed(size);
  }

  private allocToGrow(oldSize: number, size: number): Ptr {
    const roomy = sizeWithRoom(oldSize, size);
    const ptr = roomy > size ? this.allocLarge(roomy, 0, false) : 0;
    if (ptr === 0) return this.alloc(size);
    this.spans.keepAsSpare(ptr, size);
    return ptr;
  }

  private allocSlowly(size: number): Ptr {
    checkSize(size);
    if (size > maxSmall) return this.allocLarge(size, 0, false);
    if (size === MAX_SMALL) return this.alloc(size - 1);
    const sizeClass = CLASS_OF[(size + 15) >> 4];
    const floor = FLOOR[sizeClass];
    const wanted = Math.min(ROW / 2, (REFILL_BYTES / BLOCK_SIZE[sizeClass]) | 0);
    const count = this.slabs.take(sizeClass, this.cache, floor + 1, wanted);
    if (count === 0) return 0;
    this.cache[sizeClass] = floor + count;
    if (this.cache[floor + 1] >= this.tagged) this.widenTags(this.cache[floor + 1]);
    return this.alloc(size);
  }

  /** The tags are a sixteenth of the memory that they cover, so they get little room to spare. */
  private widenTags(granule: number): void {
    this.tagged = granule + Math.max(granule >> 3, 4096);
    const tags = new Uint8Array(this.tagged);
    tags.set(this.tags);
    this.tags = tags;
  }

  private largeBytes(): number {
    return (this.spans.total - this.spans.spareTotal - this.slabs.pageCount) * PAGE_SIZE;
  }

  private cachedCount(sizeClass: number): number {
    return this.cache[sizeClass] - FLOOR[sizeClass];
  }

  private allocLarge(size: number, alignment: number, zeroed: boolean): Ptr {
    const ptr = this.spans.alloc(size, alignment, zeroed);
    if (ptr === 0) return 0;
    if (ptr >>> 4 >= this.tagged) this.widenTags(ptr >>> 4);
    this.tags[ptr >>> 4] = LARGE;
    this.largeBlocks++;
    return ptr;
  }

  private freeSlowly(ptr: Ptr): void {
    if (ptr === 0) return;
    const tag = this.liveTag(ptr, 'free');
    if (tag === LARGE) {
      this.tags[ptr >>> 4] = FREED;
      this.largeBlocks--;
      this.spans.free(ptr);
    } else {
      this.drain(tag, this.cachedCount(tag) >> 1);
      this.free(ptr);
    }
  }

  /** Returns cached blocks to their slabs until `keep` are left. */
  private drain(sizeClass: number, keep: number): void {
    const { cache, slabs } = this;
    const top = cache[sizeClass];
    cache[sizeClass] = FLOOR[sizeClass] + keep;
    for (let slot = cache[sizeClass] + 1; slot <= top; slot++) slabs.give(sizeClass, cache[slot]);
  }

  private emptyCaches(): void {
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) this.drain(sizeClass, 0);
  }

  private liveTag(ptr: Ptr, action: BlockAction): number {
    const granule = ptr >>> 4;
    const tag = granule * 16 === ptr && granule < this.tagged ? this.tags[granule] : 0;
    if (tag !== 0 && tag !== FREED) return tag;
    const call = `${action}(${formatAddress(ptr)})`;
    const block = this.blockAround(ptr);
    if (block !== 0) {
      const place = `${ptr - block} bytes into the block at ${formatAddress(block)}`;
      throw new MemoryFault('invalid-free', ptr, `${call} points ${place}; pass the block's start`, { action });
    }
    if (tag !== FREED) throw new MemoryFault('invalid-free', ptr, `${call} is not a block from this heap`, { action });
    const kind = action === 'usableSize' ? 'use-after-free' : 'double-free';
    throw new MemoryFault(kind, ptr, `${call} names a block that is already free`, { action });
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
