import {
  type Allocator,
  asFlag,
  asInt,
  asPtr,
  checkOptions,
  checkSize,
  type Memory,
  type Ptr,
  wrongType,
} from '@undercroft/platform-x86';
import { BlockLog } from './block-log.js';
import { allocate, disposedOf } from './blocks.js';
import { DirectView } from './direct-view.js';
import { HashIndex, NO_SLOT } from './hash-index.js';
import { hashInteger } from './hashing.js';

// The words of the root block.
const INDEX = 0;
const LIVE = 4;
const HISTORY = 8;
const ROOT_SIZE = 16;

const NO_ROW = -1;

/** The log of live blocks is closed up when it has this many rows for each. */
const ROWS_PER_BLOCK = 4;

const DEBUG_BYTE = 0xaa;

/** Options of a `MemList`. */
export interface MemListOptions {
  /** Keeps the records of freed blocks, for `history`. */
  readonly profiling?: boolean;
  /** Fills blocks with 0xAA when they are allocated and when they are freed. Otherwise new blocks are zeroed. */
  readonly debug?: boolean;
}

/** What a `MemList` knows of a block. */
export interface MemBlock {
  /** NULL once the block is freed. */
  readonly address: Ptr;
  readonly size: number;
  readonly tag: number;
  /** 0 until the block is freed. */
  readonly freeTag: number;
}

/** What a `MemList` has done. */
export interface MemListStats {
  readonly allocations: number;
  readonly frees: number;
  readonly liveBytes: number;
  readonly peakBytes: number;
}

/** Heap blocks that are tagged, counted, and freed together. One is found by its address in constant time. */
export class MemList implements Iterable<MemBlock>, Disposable {
  /**
   * A block that points to the list's other blocks, for a search for leaks; 0 once the list has been disposed of.
   * @internal
   */
  root: Ptr;
  private readonly memory: Memory;
  private readonly view: DirectView;
  private readonly heap: Allocator;
  private readonly debug: boolean;
  /** The live blocks, each marked with the number of its allocation. A freed one leaves a gap, but never at the end. */
  private readonly live: BlockLog;
  /** When profiling: every block, by the number of its allocation, and marked with its free tag. */
  private readonly all: BlockLog | undefined;
  /** Finds a row of `live`, plus one, by its address. It has room for all, so that no search needs memory. */
  private readonly index: HashIndex;
  /**
   * The rows from here on are not in the index yet. Blocks that are freed together, or newest first, are never looked
   * for, and so never get there.
   */
  private indexed = 0;
  private allocations = 0;
  private frees = 0;
  private liveBytes = 0;
  private peakBytes = 0;

  /** Takes a platform, or its memory with another allocator to draw on. */
  constructor(platform: { readonly memory: Memory; readonly heap: Allocator }, options: MemListOptions = {}) {
    if (!platform?.memory || !platform.heap)
      throw wrongType('platform', 'a platform, or its memory and a heap', platform);
    const { memory, heap } = platform;
    checkOptions(options, ['profiling', 'debug']);
    this.memory = memory;
    this.heap = heap;
    this.debug = asFlag(options.debug, 'debug');
    const profiling = asFlag(options.profiling, 'profiling');
    this.root = allocate(heap, ROOT_SIZE, 'memlist');
    memory.fill(this.root, 0, ROOT_SIZE);
    this.view = new DirectView(memory);
    this.index = new HashIndex(memory, heap, this.root + INDEX);
    this.live = new BlockLog(memory, this.view, heap, this.root + LIVE);
    this.all = profiling ? new BlockLog(memory, this.view, heap, this.root + HISTORY) : undefined;
  }

  /** The number of live blocks. */
  get size(): number {
    return this.allocations - this.frees;
  }

  /** A block of `size` bytes. If there is no room it throws `OutOfMemory`. */
  alloc(size: number, tag = 0): Ptr {
    const { live, all } = this;
    this.checkLive();
    if (typeof size !== 'number' || size >>> 0 !== size) checkSize(size);
    if (tag !== 0) tag = asInt(tag, 'tag');
    live.makeRoom();
    this.index.makeRoom(this.size);
    all?.makeRoom();
    const block = allocate(this.heap, size, 'memlist block');
    live.push(block, size, tag, this.allocations);
    all?.push(block, size, tag, 0);
    this.view.fill(block, this.debug ? DEBUG_BYTE : 0, size);
    this.allocations++;
    this.liveBytes += size;
    if (this.liveBytes > this.peakBytes) this.peakBytes = this.liveBytes;
    return block;
  }

  /** A block that holds a copy of the `size` bytes at `source`. */
  duplicate(source: Ptr, size: number, tag = 0): Ptr {
    source = asPtr(source, 'source');
    checkSize(size);
    this.memory.check(source, size);
    const block = this.alloc(size, tag);
    this.memory.copy(block, source, size);
    return block;
  }

  /** Frees a block. Anything but a live block of this list gives false, and is left alone. */
  free(block: Ptr, tag = 0): boolean {
    if (tag !== 0) tag = asInt(tag, 'tag');
    const { live, index } = this;
    const newest = live.length - 1;
    if (newest >= this.indexed && live.addressAt(newest) === block) {
      this.release(newest, block, tag);
      live.length = newest;
    } else {
      const slot = this.slotOf(block);
      const row = index.nodeAt(slot) - 1;
      if (row === NO_ROW) return false;
      this.release(row, block, tag);
      index.vacate(slot);
    }
    if (live.length !== this.size) this.closeGaps();
    return true;
  }

  /** Frees every block. The list stays usable. */
  freeAll(tag = 0): void {
    tag = asInt(tag, 'tag');
    this.checkLive();
    const { live } = this;
    this.forgetIndex();
    for (; live.length > 0; live.length--) {
      const block = live.addressAt(live.length - 1);
      if (block !== 0) this.release(live.length - 1, block, tag);
    }
  }

  /** Whether `block` is a live block of this list. */
  has(block: Ptr): boolean {
    return this.index.nodeAt(this.slotOf(block)) !== 0;
  }

  /** The size and tag of a live block; `undefined` for anything else. */
  lookup(block: Ptr): MemBlock | undefined {
    const row = this.index.nodeAt(this.slotOf(block)) - 1;
    return row === NO_ROW ? undefined : describe(this.live, row, 0);
  }

  /** The counts so far. */
  stats(): MemListStats {
    const { allocations, frees, liveBytes, peakBytes } = this;
    return { allocations, frees, liveBytes, peakBytes };
  }

  /** Each live block, newest first. Blocks may be freed meanwhile. */
  *[Symbol.iterator](): Generator<MemBlock, void> {
    this.checkLive();
    const { live } = this;
    // Rows move, so the place is kept as the number of an allocation.
    for (let row = live.length, allocation = this.allocations; ;) {
      row = live.countBelow(allocation, row) - 1;
      while (row >= 0 && live.addressAt(row) === 0) row--;
      if (row < 0) return;
      allocation = live.markAt(row);
      yield describe(live, row, 0);
    }
  }

  /** Each live block and, when profiling, each freed one, newest first. */
  *history(): Generator<MemBlock, void> {
    const { all } = this;
    if (all === undefined) return yield* this;
    this.checkLive();
    for (let row = all.length - 1; row >= 0 && this.root !== 0; row--) yield describe(all, row, all.markAt(row));
  }

  /** Frees every block, and the list. */
  [Symbol.dispose](): void {
    if (this.root === 0) return;
    this.freeAll();
    this.live.clear();
    this.all?.clear();
    this.index.clear();
    this.heap.free(this.root);
    this.root = 0;
  }

  private checkLive(): void {
    if (this.root === 0) throw disposedOf('memlist');
  }

  private release(row: number, block: Ptr, tag: number): void {
    const { live, all } = this;
    const size = live.sizeAt(row);
    if (this.debug) this.memory.fill(block, DEBUG_BYTE, size);
    this.heap.free(block);
    live.clearAddress(row);
    all?.clearAddress(live.markAt(row));
    all?.setMark(live.markAt(row), tag);
    this.frees++;
    this.liveBytes -= size;
  }

  private closeGaps(): void {
    const { live } = this;
    while (live.length > 0 && live.addressAt(live.length - 1) === 0) live.length--;
    this.indexed = Math.min(this.indexed, live.length);
    if (live.length <= ROWS_PER_BLOCK * this.size) return;
    this.forgetIndex();
    live.compact();
  }

  private slotOf(block: Ptr): number {
    this.checkLive();
    block = asPtr(block, 'block');
    const { live, index } = this;
    for (; this.indexed < live.length; this.indexed++) {
      const address = live.addressAt(this.indexed);
      const hash = hashAddress(address);
      if (address !== 0) index.fill(index.find(hash), hash, this.indexed + 1);
    }
    return block >>> 0 === block ? index.find(hashAddress(block)) : NO_SLOT;
  }

  private forgetIndex(): void {
    this.index.empty();
    this.indexed = 0;
  }
}

function describe(log: BlockLog, row: number, freeTag: number): MemBlock {
  return { address: log.addressAt(row), size: log.sizeAt(row), tag: log.tagAt(row), freeTag };
}

/** The allocator chooses the addresses, so they need no secret. */
function hashAddress(block: Ptr): number {
  return hashInteger(block, 0, 0);
}
