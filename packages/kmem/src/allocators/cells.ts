import type { kmkind } from '@undercroft/kcore';
import {
  type Allocator,
  type AllocatorStats,
  asPtr,
  type BlockTracker,
  checkSize,
  type Heap,
  type Memory,
  type Ptr,
} from '@undercroft/platform-x86';
import { getShred, HEADER_BYTES, setShred, writeHeader } from '../kmcell.js';
import { type AddressIndex, indexOf } from './address-index.js';
import { asContext, grown, misuse } from './support.js';

/** The fields that begin every record. In an unused record, `ADDRESS` is 0 and `SIZE` links to the next unused one. */
export const ADDRESS = 0;
const SIZE = 1;
export const COMMON_FIELDS = 2;

/** The index holds the number of an object's record, counting from 1, or this once the object is freed. */
const FREED = -1;

/** What an allocator on the heap is built from. A platform is one. */
export interface HeapContext {
  readonly memory: Memory;
  readonly heap: Heap;
  readonly tracker: BlockTracker;
}

/**
 * What the heap, reference-counted and tree allocators share: each object is a heap block that begins with a `kmcell`.
 * That header is for C to look at. The records that count lie outside the address space, safe from stray writes.
 */
export abstract class CellAllocator implements Allocator, Iterable<Ptr>, Disposable {
  /** How far an object lies after its `kmcell`. */
  readonly headerSize: number;
  /**
   * A record is known by its offset here, which is never 0.
   * @internal
   */
  protected records: Uint32Array = new Uint32Array(256);
  private readonly memory: Memory;
  private readonly heap: Heap;
  /** @internal */
  protected readonly tracker: BlockTracker;
  private readonly index: AddressIndex;
  private lastRecord = 0;
  private unusedRecord = 0;
  private liveBlocks = 0;
  private liveBytes = 0;
  private footprint = 0;
  private peak = 0;

  /** @internal */
  constructor(
    context: HeapContext,
    private readonly kind: kmkind,
    private readonly fields: number,
  ) {
    const { memory, heap, tracker } = asContext(context, 'memory', 'heap', 'tracker');
    this.memory = memory;
    this.heap = heap;
    this.tracker = tracker;
    this.index = indexOf(heap);
    this.headerSize = HEADER_BYTES + tracker.redZone;
  }

  /** An object of `size` bytes, aligned to 16; or 0 when there is no room. */
  abstract alloc(size: number): Ptr;

  /** Frees an object. NULL is ignored; anything else that is not a live object throws a `MemoryFault`. */
  abstract free(ptr: Ptr): void;

  /** Resizes an object, keeping its bytes. NULL allocates. On failure it returns 0 and the object stays whole. */
  realloc(ptr: Ptr, size: number): Ptr {
    if (asPtr(ptr, 'ptr') === 0) return this.alloc(size);
    checkSize(size);
    const record = this.recordOf(ptr, 'realloc');
    if (size + this.headerSize >= 2 ** 32) return 0;
    const { heap, memory, headerSize } = this;
    const oldCell = ptr - headerSize;
    const oldRoom = heap.usableSize(oldCell);
    const oldSize = this.records[record + SIZE];
    const tainted = getShred(memory, oldCell);
    const needed = headerSize + size;
    let cell = oldCell;
    if (!tainted) {
      cell = heap.realloc(oldCell, needed);
    } else if (size < oldSize || needed > oldRoom) {
      // The heap's own `realloc` would leave the old bytes unwiped. The spare room keeps growth in small steps linear.
      const ample = Math.floor(oldRoom * 1.25);
      cell = (size > oldSize && ample > needed && ample < 2 ** 32 && heap.alloc(ample)) || heap.alloc(needed);
      if (cell === 0) return 0;
      memory.copy(cell + headerSize, ptr, Math.min(size, oldSize));
      memory.fill(ptr, 0, oldSize);
      heap.free(oldCell);
    }
    if (cell === 0) return 0;
    this.close(record, oldRoom);
    return this.open(record, cell, size, tainted);
  }

  /** Whether `ptr` is a live object. */
  has(ptr: Ptr): boolean {
    if (this.find(ptr) !== 0) return true;
    asPtr(ptr, 'ptr');
    return false;
  }

  /** The size of the live object at `ptr`. */
  usableSize(ptr: Ptr): number {
    return this.records[this.recordOf(ptr, 'usableSize') + SIZE];
  }

  /** Has the object wiped when it is freed or moved. */
  taint(ptr: Ptr): void {
    this.recordOf(ptr, 'taint');
    setShred(this.memory, ptr - this.headerSize, true);
  }

  /** Whether the object will be wiped when it is freed or moved. */
  isTainted(ptr: Ptr): boolean {
    return this.has(ptr) && getShred(this.memory, ptr - this.headerSize);
  }

  /** What the allocator holds now. Its footprint is the heap blocks of its objects. */
  stats(): AllocatorStats {
    const { liveBlocks, liveBytes } = this;
    return { liveBlocks, liveBytes, footprintBytes: this.footprint, peakFootprintBytes: this.peak };
  }

  /** Each live object. */
  *[Symbol.iterator](): Generator<Ptr> {
    for (let record = this.fields; record <= this.lastRecord; record += this.fields) {
      if (this.records[record + ADDRESS] !== 0) yield this.records[record + ADDRESS];
    }
  }

  /** Frees every object. */
  [Symbol.dispose](): void {
    for (const ptr of this) this.free(ptr);
  }

  /**
   * Makes an object and returns its record, or 0. The caller sets the fields that it added.
   * @internal
   */
  protected create(size: number): number {
    if (size >>> 0 !== size) checkSize(size);
    const cell = size + this.headerSize < 2 ** 32 ? this.heap.alloc(size + this.headerSize) : 0;
    if (cell === 0) return 0;
    let record = this.unusedRecord;
    if (record !== 0) {
      this.unusedRecord = this.records[record + SIZE];
    } else {
      record = this.lastRecord += this.fields;
      this.records = grown(this.records, record + this.fields);
    }
    this.open(record, cell, size, false);
    return record;
  }

  /** @internal */
  protected destroy(record: number): void {
    const { records, memory } = this;
    const cell = records[record + ADDRESS] - this.headerSize;
    const room = this.heap.usableSize(cell);
    if (getShred(memory, cell)) memory.fill(records[record + ADDRESS], 0, records[record + SIZE]);
    this.close(record, room);
    records[record + ADDRESS] = 0;
    records[record + SIZE] = this.unusedRecord;
    this.unusedRecord = record;
    this.heap.free(cell);
  }

  /** @internal */
  protected recordOf(ptr: Ptr, operation: string): number {
    const record = this.find(ptr);
    if (record === 0) throw this.faultFor(ptr, operation);
    return record;
  }

  private faultFor(ptr: Ptr, operation: string): Error {
    return misuse(operation, asPtr(ptr, 'ptr'), 'allocator', this.index.get(ptr) === FREED);
  }

  /**
   * The record of a live object, or 0. The index also has other allocators' objects, whose records are not here.
   * @internal
   */
  protected find(ptr: Ptr): number {
    const record = this.index.get(ptr) * this.fields;
    return record > 0 && record <= this.lastRecord && this.records[record + ADDRESS] === ptr ? record : 0;
  }

  private open(record: number, cell: Ptr, size: number, shred: boolean): Ptr {
    const { tracker, headerSize } = this;
    const ptr = cell + headerSize;
    writeHeader(this.memory, cell, this.kind, headerSize + size, shred);
    this.records[record + ADDRESS] = ptr;
    this.records[record + SIZE] = size;
    this.index.set(ptr, (record / this.fields) | 0);
    this.liveBlocks++;
    this.liveBytes += size;
    const room = this.heap.usableSize(cell);
    this.footprint += room;
    if (this.footprint > this.peak) this.peak = this.footprint;
    // Checked mode should report the object that the caller knows, not the block around it.
    tracker.keep(cell);
    tracker.carve(cell + HEADER_BYTES, room - HEADER_BYTES);
    tracker.allocated(ptr, size);
    return ptr;
  }

  private close(record: number, room: number): void {
    const ptr = this.records[record + ADDRESS];
    this.index.set(ptr, FREED);
    this.liveBlocks--;
    this.liveBytes -= this.records[record + SIZE];
    this.footprint -= room;
    this.tracker.freed(ptr);
  }
}
