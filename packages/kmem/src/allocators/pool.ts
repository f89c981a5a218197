import {
  type Allocator,
  type AllocatorContext,
  type AllocatorStats,
  asPtr,
  type BlockTracker,
  checkSize,
  type Memory,
  PAGE_SIZE,
  type Pages,
  type Ptr,
} from '@undercroft/platform-x86';
import { CellTags } from './cell-tags.js';
import { asContext, grown, misuse, roomFor } from './support.js';

/** The tag of a cell's first 16 bytes. All other bytes, and cells that were never used, have 0. */
const FREE = 1;
const LIVE = 2;
const TAINTED = 3;

/** How many unused cells are made ready at a time. */
const BATCH = 64;

/** A range of the address space. */
export interface Range {
  readonly ptr: Ptr;
  readonly size: number;
}

/** Cells of one size, allocated and freed in constant time. Its records lie outside the address space. */
export class PoolAllocator implements Allocator, Iterable<Ptr>, Disposable {
  private readonly memory: Memory;
  private readonly pages: Pages;
  private readonly tracker: BlockTracker;
  private readonly stride: number;
  private table = new CellTags();
  /** The free cells, as indexes of their tags. */
  private stack: Uint32Array = new Uint32Array(0);
  private spare = 0;
  private readonly slabs: Range[] = [];
  /** The part of the newest slab that is not yet cut into cells. */
  private fresh = 0;
  private freshEnd = 0;
  private cells = 0;
  private everTainted = false;
  private footprint = 0;
  private peak = 0;

  /** A pool that grows as needed; or, given a `range` (of linear memory, say), one that stays inside it. */
  constructor(
    context: AllocatorContext,
    /** The bytes that a cell holds. */
    readonly cellSize: number,
    private readonly range?: Range,
  ) {
    const { memory, pages, tracker } = asContext(context, 'memory', 'pages', 'tracker');
    checkSize(cellSize, 'cellSize');
    this.memory = memory;
    this.pages = pages;
    this.tracker = tracker;
    this.stride = roomFor(cellSize) + tracker.redZone;
    if (range === undefined || range === null) return;
    asPtr(range.ptr, 'range.ptr');
    checkSize(range.size, 'range.size');
    memory.check(range.ptr, range.size);
    this.addSlab(range);
  }

  /** A cell, aligned to 16; or 0 when there is none, or `size` is more than a cell holds. */
  alloc(size = 0): Ptr {
    const { spare } = this;
    if (spare === 0 || size >>> 0 !== size || size > this.cellSize) return this.allocSlowly(size) >>> 0;
    const index = this.stack[spare - 1];
    const ptr = this.table.addressAt(index);
    this.spare = spare - 1;
    this.table.tags[index] = LIVE;
    this.tracker.allocated(ptr, this.cellSize);
    return ptr;
  }

  /** Frees a cell. NULL is ignored; anything else that is not a live cell throws a `MemoryFault`. */
  free(ptr: Ptr): void {
    if (!this.freeQuickly(ptr)) this.freeSlowly(ptr);
  }

  /**
   * Frees `ptr` if it is a live cell that needs no wiping, and says whether it did.
   * @internal
   */
  freeQuickly(ptr: Ptr): boolean {
    const { table } = this;
    const index = table.indexOf(ptr);
    if (index < 0 || table.tags[index] !== LIVE) return false;
    table.tags[index] = FREE;
    this.stack[this.spare++] = index;
    this.tracker.freed(ptr);
    return true;
  }

  /** Whether `ptr` is a live cell. */
  has(ptr: Ptr): boolean {
    return this.tagOf(ptr) >= LIVE;
  }

  /** The size of a cell, if `ptr` is a live one. */
  usableSize(ptr: Ptr): number {
    this.indexOf(ptr, 'usableSize');
    return this.cellSize;
  }

  /** Has the cell wiped when it is freed. */
  taint(ptr: Ptr): void {
    this.table.tags[this.indexOf(ptr, 'taint')] = TAINTED;
    this.everTainted = true;
  }

  /** Whether the cell will be wiped when it is freed. */
  isTainted(ptr: Ptr): boolean {
    return this.tagOf(ptr) === TAINTED;
  }

  /** What the pool holds now. */
  stats(): AllocatorStats {
    const liveBlocks = this.cells - this.spare;
    return {
      liveBlocks,
      liveBytes: liveBlocks * this.cellSize,
      footprintBytes: this.footprint,
      peakFootprintBytes: this.peak,
    };
  }

  /** Each live cell. */
  *[Symbol.iterator](): Generator<Ptr> {
    for (const { ptr, size } of this.slabs) {
      for (let cell = Math.ceil(ptr / 16) * 16; cell + this.stride <= ptr + size; cell += this.stride)
        if (this.has(cell)) yield cell;
    }
  }

  /** Frees every cell, and gives back the pages or the range. */
  [Symbol.dispose](): void {
    if (this.everTainted) for (const cell of this) this.free(cell);
    for (const { ptr, size } of this.slabs.splice(0)) {
      if (this.range) {
        this.tracker.uncarve(ptr, size);
      } else {
        this.tracker.freedRange(ptr, size);
        this.pages.free(ptr, size);
      }
    }
    this.table = new CellTags();
    this.spare = this.cells = this.fresh = this.freshEnd = this.footprint = 0;
  }

  private allocSlowly(size: number): Ptr {
    checkSize(size);
    const { stride } = this;
    if (size > this.cellSize) return 0;
    if (this.fresh + stride > this.freshEnd && !this.grow(Math.max(stride, this.footprint / 4)) && !this.grow(stride))
      return 0;
    const count = Math.min(BATCH, Math.floor((this.freshEnd - this.fresh) / stride));
    this.cells += count;
    this.stack = grown(this.stack, this.cells);
    // No cell is free, so no index is on the stack while the table changes.
    for (let i = 0; i < count; i++) this.table.add(this.fresh + i * stride);
    for (let slot = count - 1; slot >= 0; slot--, this.fresh += stride)
      this.stack[slot] = this.table.indexOf(this.fresh);
    this.spare = count;
    return this.alloc(size);
  }

  private freeSlowly(ptr: Ptr): void {
    if (asPtr(ptr, 'ptr') === 0) return;
    const index = this.indexOf(ptr, 'free');
    this.memory.fill(ptr, 0, this.cellSize);
    this.table.tags[index] = LIVE;
    this.free(ptr);
  }

  private grow(bytes: number): boolean {
    const size = Math.ceil(bytes / PAGE_SIZE) * PAGE_SIZE;
    const ptr = this.range || size >= 2 ** 32 ? 0 : this.pages.alloc(size);
    if (ptr !== 0) this.addSlab({ ptr, size });
    return ptr !== 0;
  }

  private addSlab({ ptr, size }: Range): void {
    this.fresh = Math.ceil(ptr / 16) * 16;
    this.freshEnd = ptr + size;
    this.slabs.push({ ptr, size });
    this.footprint += size;
    this.peak = Math.max(this.peak, this.footprint);
    this.tracker.carve(ptr, size);
  }

  private tagOf(ptr: Ptr): number {
    const index = this.table.indexOf(asPtr(ptr, 'ptr'));
    return index < 0 ? 0 : this.table.tags[index];
  }

  private indexOf(ptr: Ptr, operation: string): number {
    if (!this.has(ptr)) throw misuse(operation, ptr, 'pool', this.tagOf(ptr) === FREE);
    return this.table.indexOf(ptr);
  }
}
