import {
  type Allocator,
  type AllocatorContext,
  type AllocatorStats,
  asPtr,
  type BlockTracker,
  checkSize,
  PAGE_SIZE,
  type Pages,
  type Ptr,
} from '@undercroft/platform-x86';
import { asContext, firstFrom, grown, misuse, roomFor } from './support.js';

const MIN_SEGMENT = 16384;
/** Added to the recorded start of a block that was freed out of turn. */
const DEAD = 1;

interface Segment {
  readonly start: Ptr;
  readonly size: number;
  /** The index of its first block. */
  first: number;
}

/**
 * Linear memory on pages of its own: allocating moves a pointer up, and `release` moves it back to a `mark`.
 * `free` makes room only once every later block is free too.
 */
export class LinearAllocator implements Allocator, Disposable {
  private readonly pages: Pages;
  private readonly tracker: BlockTracker;
  private readonly gap: number;
  private top = 0;
  private limit = 0;
  /** The blocks in order of allocation, recorded outside the address space, where no stray write reaches them. */
  private starts: Uint32Array = new Uint32Array(64);
  private sizes: Uint32Array = new Uint32Array(64);
  private count = 0;
  /** The length of `starts` and of `sizes`, which V8 reads faster from a field. */
  private capacity = 64;
  /** Blocks from here up can be popped at once: they are in the current segment, with no dead block or mark beneath. */
  private floor = 0;
  /** The highest mark that is still valid. */
  private marked = 0;
  /** How many blocks were freed out of turn, and still take up room. */
  private dead = 0;
  /** Where the next `free` looks first, which suits freeing in order of allocation. */
  private hint = 0;
  /** Those after `current` are empty, and kept for reuse. */
  private readonly segments: Segment[] = [];
  private current = -1;
  private footprint = 0;
  private peak = 0;

  constructor(context: Pick<AllocatorContext, 'pages' | 'tracker'>) {
    const { pages, tracker } = asContext(context, 'pages', 'tracker');
    this.pages = pages;
    this.tracker = tracker;
    this.gap = tracker.redZone;
  }

  /** A block of `size` bytes, aligned to 16; or 0 when there is no room. */
  alloc(size: number): Ptr {
    if ((size & 0xffffff) === size) {
      const end = this.top + ((size + 15) & ~15 || 16) + this.gap;
      if (end <= this.limit && this.count < this.capacity) return this.push(size, end);
    }
    return this.allocSlowly(size) >>> 0;
  }

  /** Frees a block. NULL is ignored; anything else that is not a live block throws a `MemoryFault`. */
  free(ptr: Ptr): void {
    const last = this.count - 1;
    if (last >= this.floor && this.starts[last] === ptr) {
      this.count = last;
      this.top = ptr;
      this.tracker.freed(ptr);
    } else if (asPtr(ptr, 'ptr') !== 0) {
      this.freeOutOfTurn(ptr);
    }
  }

  /** The present position, for `release`. */
  mark(): number {
    this.floor = Math.max(this.floor, this.count);
    return (this.marked = this.count);
  }

  /** Frees every block allocated since `mark`, or every block at all. The pages are kept for reuse. */
  release(mark = 0): void {
    checkSize(mark, 'mark');
    if (mark > this.marked) throw new RangeError(`mark ${mark} was never made, or has been released`);
    for (let i = mark; i < this.count && this.dead > 0; i++) this.dead -= this.starts[i] & DEAD;
    this.marked = mark;
    this.rewind(mark);
  }

  /** The size that the live block at `ptr` was allocated with. */
  usableSize(ptr: Ptr): number {
    return this.sizes[this.indexOf(asPtr(ptr, 'ptr'), 'usableSize')];
  }

  /** What the allocator holds now. */
  stats(): AllocatorStats {
    let liveBytes = 0;
    for (let i = 0; i < this.count; i++) if ((this.starts[i] & DEAD) === 0) liveBytes += this.sizes[i];
    return {
      liveBlocks: this.count - this.dead,
      liveBytes,
      footprintBytes: this.footprint,
      peakFootprintBytes: this.peak,
    };
  }

  /** Frees every block and gives the pages back. */
  [Symbol.dispose](): void {
    this.release();
    this.current = -1;
    this.top = this.limit = 0;
    this.dropSpareSegments();
  }

  private push(size: number, end: Ptr): Ptr {
    const { top, count } = this;
    this.starts[count] = top;
    this.sizes[count] = size;
    this.count = count + 1;
    this.top = end;
    this.tracker.allocated(top, size);
    return top;
  }

  private allocSlowly(size: number): Ptr {
    checkSize(size);
    const room = roomFor(size) + this.gap;
    if (this.top + room > this.limit && !this.advance(room)) return 0;
    this.starts = grown(this.starts, this.count + 1);
    this.sizes = grown(this.sizes, this.count + 1);
    this.capacity = this.starts.length;
    return this.push(size, this.top + room);
  }

  /** Moves on to a segment of at least `room` bytes. */
  private advance(room: number): boolean {
    if ((this.segments.at(this.current + 1)?.size ?? 0) < room) {
      this.dropSpareSegments();
      if (!this.addSegment(Math.max(room, MIN_SEGMENT, this.footprint / 4)) && !this.addSegment(room)) return false;
    }
    const segment = this.segments[++this.current];
    segment.first = this.count;
    this.floor = Math.max(this.floor, this.count);
    this.top = segment.start;
    this.limit = segment.start + segment.size;
    return true;
  }

  private addSegment(bytes: number): boolean {
    const size = Math.ceil(bytes / PAGE_SIZE) * PAGE_SIZE;
    const start = size < 2 ** 32 ? this.pages.alloc(size) : 0;
    if (start === 0) return false;
    this.tracker.carve(start, size);
    this.segments.push({ start, size, first: 0 });
    this.footprint += size;
    this.peak = Math.max(this.peak, this.footprint);
    return true;
  }

  private dropSpareSegments(): void {
    for (const { start, size } of this.segments.splice(this.current + 1)) {
      this.pages.free(start, size);
      this.footprint -= size;
    }
  }

  private freeOutOfTurn(ptr: Ptr): void {
    const { starts } = this;
    const index =
      this.hint < this.count && starts[this.hint] === ptr && (ptr & DEAD) === 0 ? this.hint : this.indexOf(ptr, 'free');
    starts[index] += DEAD;
    this.dead++;
    this.hint = index + 1;
    this.tracker.freed(ptr);
    if (index + 1 < this.count) {
      if (this.floor < index + 2) this.floor = index + 2;
      return;
    }
    let count = this.count;
    while (count > this.marked && starts[count - 1] & DEAD) count--;
    this.dead -= this.count - count;
    this.rewind(count);
  }

  /** Forgets every block from index `count` on. */
  private rewind(count: number): void {
    while (this.current >= 0) {
      const { start, size, first } = this.segments[this.current];
      const top = count > first ? this.endOf(count - 1) : start;
      this.tracker.freedRange(top, start + size - top);
      if (count > first || this.current === 0) {
        this.top = top;
        this.limit = start + size;
        this.floor = this.dead > 0 ? count + (this.starts[count - 1] & DEAD) : Math.max(first, this.marked);
        break;
      }
      this.current--;
    }
    this.count = count;
    if (this.hint >= count) this.hint = 0;
  }

  private endOf(index: number): Ptr {
    return this.starts[index] - (this.starts[index] & DEAD) + roomFor(this.sizes[index]) + this.gap;
  }

  private indexOf(ptr: Ptr, operation: string): number {
    for (let i = this.current, end = this.count; i >= 0; end = this.segments[i--].first) {
      const { start, size, first } = this.segments[i];
      if (!(ptr >= start && ptr < start + size && ptr % 16 === 0)) continue;
      const index = firstFrom(this.starts, ptr, first, end);
      if (index < end && this.starts[index] === ptr) return index;
      throw misuse(operation, ptr, 'linear allocator', this.starts[index] - (this.starts[index] & DEAD) === ptr);
    }
    throw misuse(operation, ptr, 'linear allocator', false);
  }
}
