import type { Memory } from '../memory/memory.js';
import type { Pages } from '../memory/pages.js';
import type { BlockTracker } from '../memory/tracker.js';
import type { Ptr } from '../types.js';

/** What an allocator holds. */
export interface AllocatorStats {
  /** Blocks handed out and not yet freed. */
  readonly liveBlocks: number;
  /** The usable bytes of those blocks. */
  readonly liveBytes: number;
  /** The address space that the allocator holds, used or not. */
  readonly footprintBytes: number;
  /** The highest that the footprint has been. */
  readonly peakFootprintBytes: number;
}

/** The contract of the platform's heap, and of any allocator that a plugin registers. */
export interface Allocator {
  /**
   * A block of at least `size` bytes, aligned to 16 and distinct even for size 0; or 0 when there is no room.
   * A size that is no `size_t` throws a `RangeError` (see `checkSize`).
   */
  alloc(size: number): Ptr;
  /** Frees a block. NULL is ignored; anything else that is not a live block throws a `MemoryFault`. */
  free(ptr: Ptr): void;
  /** The bytes that the live block at `ptr` can hold. */
  usableSize(ptr: Ptr): number;
  /** What the allocator holds now. */
  stats(): AllocatorStats;
  /** Resizes a block, keeping its bytes. On failure it returns 0 and the block stays whole. */
  realloc?(ptr: Ptr, size: number): Ptr;
  /** Like `alloc`, aligned to `alignment`, a power of two. */
  allocAligned?(alignment: number, size: number): Ptr;
  /** Throws if the allocator's own records are inconsistent. It is slow, and meant for tests. */
  validate?(): void;
  /** Frees every block and gives the allocator's memory back. */
  [Symbol.dispose]?(): void;
}

/** What an allocator is built from. */
export interface AllocatorContext {
  readonly memory: Memory;
  readonly pages: Pages;
  /** Tell it of each block, and checked mode will guard them. */
  readonly tracker: BlockTracker;
  /** The largest block that will be asked for, where the caller knows. A pool sizes its cells by it. */
  readonly maxBlockSize?: number;
}

/** A kind of allocator: for `platform.allocators.register`, or to replace the heap in `createPlatform`. */
export interface AllocatorDefinition {
  /** Unique on a platform, and shown in `undercroft compare`. */
  readonly name: string;
  /** Makes a new, empty allocator. */
  create(context: AllocatorContext): Allocator;
}
