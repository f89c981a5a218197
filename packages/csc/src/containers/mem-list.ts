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
import { allocate } from './blocks.js';
import { Chain, FIELDS, FIRST_SPARE, OLDER, SECOND_SPARE } from './chain.js';
import { HashIndex, NO_SLOT } from './hash-index.js';
import { hashInteger } from './hashing.js';

// A record is a heap block apart from the user's. Were it a header in that block, checked mode would miss underruns.
const DATA = FIELDS;
const SIZE = 16;
const TAG = 20;
const FREE_TAG = 24;
/** When profiling: the record that was made before this one, live or freed. */
const EARLIER = 28;
const RECORD_SIZE = 32;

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
   * The records of the live blocks.
   * @internal
   */
  readonly records: Chain;
  private readonly memory: Memory;
  private readonly heap: Allocator;
  private readonly index: HashIndex;
  /** The word that points to the newest record, from which a profiling list's history runs back. */
  private readonly newestLink: Ptr;
  private readonly profiling: boolean;
  private readonly debug: boolean;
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
    this.profiling = asFlag(options.profiling, 'profiling');
    this.debug = asFlag(options.debug, 'debug');
    this.records = new Chain(memory, heap, 'memlist');
    this.index = new HashIndex(memory, heap, this.records.anchor + FIRST_SPARE);
    this.newestLink = this.records.anchor + SECOND_SPARE;
  }

  /** The number of live blocks. */
  get size(): number {
    return this.allocations - this.frees;
  }

  /** A block of `size` bytes. If there is no room it throws `OutOfMemory`. */
  alloc(size: number, tag = 0): Ptr {
    const { memory, heap, index } = this;
    this.records.checkLive();
    checkSize(size);
    tag = asInt(tag, 'tag');
    const block = allocate(heap, size, 'memlist block');
    const hash = hashAddress(block);
    let record: Ptr;
    try {
      const slot = index.reserve(index.find(hash), hash);
      record = allocate(heap, RECORD_SIZE, 'memlist record');
      index.fill(slot, hash, record);
    } catch (error) {
      heap.free(block);
      throw error;
    }
    memory.setU32(record + DATA, block);
    memory.setU32(record + SIZE, size);
    memory.setI32(record + TAG, tag);
    memory.setI32(record + FREE_TAG, 0);
    memory.fill(block, this.debug ? DEBUG_BYTE : 0, size);
    this.records.append(record);
    if (this.profiling) {
      memory.setU32(record + EARLIER, memory.getU32(this.newestLink));
      memory.setU32(this.newestLink, record);
    }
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
    tag = asInt(tag, 'tag');
    const slot = this.slotOf(block);
    const record = this.index.nodeAt(slot);
    if (record === 0) return false;
    this.freeData(record);
    this.index.vacate(slot);
    this.records.unlink(record);
    if (this.profiling) {
      this.memory.setU32(record + DATA, 0);
      this.memory.setI32(record + FREE_TAG, tag);
    } else {
      this.heap.free(record);
    }
    return true;
  }

  /** Frees every block. The list stays usable. */
  freeAll(tag = 0): void {
    tag = asInt(tag, 'tag');
    for (const { address } of this) this.free(address, tag);
  }

  /** Whether `block` is a live block of this list. */
  has(block: Ptr): boolean {
    return this.index.nodeAt(this.slotOf(block)) !== 0;
  }

  /** The size and tag of a live block; `undefined` for anything else. */
  lookup(block: Ptr): MemBlock | undefined {
    const record = this.index.nodeAt(this.slotOf(block));
    return record === 0 ? undefined : this.describe(record);
  }

  /** The counts so far. */
  stats(): MemListStats {
    const { allocations, frees, liveBytes, peakBytes } = this;
    return { allocations, frees, liveBytes, peakBytes };
  }

  /** Each live block, newest first. Blocks may be freed meanwhile. */
  *[Symbol.iterator](): Generator<MemBlock, void> {
    for (const record of this.records.walk(OLDER)) yield this.describe(record);
  }

  /** Each live block and, when profiling, each freed one, newest first. */
  *history(): Generator<MemBlock, void> {
    for (const record of this.allRecords()) yield this.describe(record);
  }

  /** Frees every block, and the list. */
  [Symbol.dispose](): void {
    if (this.records.anchor === 0) return;
    const history = this.profiling ? [...this.allRecords()] : [];
    this.records.end((record) => {
      this.freeData(record);
      if (!this.profiling) this.heap.free(record);
    });
    for (const record of history) this.heap.free(record);
    this.index.clear();
  }

  private *allRecords(): Generator<Ptr, void> {
    if (!this.profiling) return yield* this.records.walk(OLDER);
    this.records.checkLive();
    for (let link = this.newestLink; this.records.anchor !== 0;) {
      const record = this.memory.getU32(link);
      if (record === 0) return;
      yield record;
      link = record + EARLIER;
    }
  }

  private slotOf(block: Ptr): number {
    this.records.checkLive();
    block = asPtr(block, 'block');
    return block >>> 0 === block ? this.index.find(hashAddress(block)) : NO_SLOT;
  }

  private freeData(record: Ptr): void {
    const block = this.memory.getU32(record + DATA);
    const size = this.memory.getU32(record + SIZE);
    if (this.debug) this.memory.fill(block, DEBUG_BYTE, size);
    this.heap.free(block);
    this.frees++;
    this.liveBytes -= size;
  }

  private describe(record: Ptr): MemBlock {
    const { memory } = this;
    return {
      address: memory.getU32(record + DATA),
      size: memory.getU32(record + SIZE),
      tag: memory.getI32(record + TAG),
      freeTag: memory.getI32(record + FREE_TAG),
    };
  }
}

/** The allocator chooses the addresses, so they need no secret. */
function hashAddress(block: Ptr): number {
  return hashInteger(block, 0, 0);
}
