import { type BlockTracker, checkSize, PAGE_SIZE, type Platform, type Ptr } from '@undercroft/platform-x86';
import { firstFrom, grown } from './support.js';

/**
 * Linear memory on the program break, which it moves by exactly what is asked for.
 * It holds no copy of the break, since anyone may call `brk` between two of its calls.
 */
export class ProgramBreak {
  private readonly syscalls: Platform['syscalls'];
  private readonly tracker: BlockTracker;
  /** A mask of the sizes that `take` serves itself: none, where blocks are tracked. */
  private readonly shortSizes: number;
  private starts: Uint32Array = new Uint32Array(16);
  private sizes: Uint32Array = new Uint32Array(16);
  private count = 0;
  private capacity = 16;
  /** The break as this last saw or set it. While it is still there, no block can have been lost. */
  private seen = -1;
  private readonly tainted = new Set<Ptr>();
  /** The blocks that `onRelease` is to hear of, in ascending order. */
  private readonly watched: Ptr[] = [];
  /** The lowest break that has been seen: nothing beneath it is ours to release. */
  private bottom = Infinity;

  constructor(
    private readonly platform: Platform,
    /** Told of each watched block as it is released. */
    private readonly onRelease: (ptr: Ptr) => void,
  ) {
    this.syscalls = platform.syscalls;
    this.tracker = platform.tracker;
    this.shortSizes = platform.tracker.redZone === 0 ? 0xffffff : 0;
  }

  mark(): Ptr {
    const top = this.syscalls.brk(0);
    if (top !== this.seen && top !== 0) this.followTo(top);
    return top;
  }

  /** `alignment` is a power of two. */
  alloc(size: number, alignment: number): Ptr {
    if (size >>> 0 !== size) checkSize(size);
    const top = this.mark();
    if (size === 0 || top === 0) return top;
    const ptr = top + (-top & (alignment - 1));
    if (!this.raise(top, ptr + size)) return 0;
    this.record(ptr, size);
    this.tracker.allocated(ptr, size);
    return ptr;
  }

  /** `alloc` with no alignment, short enough for V8 to inline with its caller's result. */
  take(size: number): Ptr {
    if (!(typeof size === 'number' && size > 0 && (size & this.shortSizes) === size)) return this.alloc(size, 1);
    const top = this.mark();
    const end = (top + size) >>> 0;
    if (top === 0 || end < top || this.syscalls.brk(end) !== end) return 0;
    this.seen = end;
    this.record(top, size);
    return top;
  }

  /** Has `onRelease` hear of `ptr`, the newest block. */
  watch(ptr: Ptr): void {
    this.watched.push(ptr);
  }

  /** Frees everything above `mark`. It refuses one that is above the break, too low, or inside a block. */
  release(mark: Ptr): boolean {
    const top = this.mark();
    const below = firstFrom(this.starts, mark, 0, this.count) - 1;
    const splitsBlock = below >= 0 && this.starts[below] + this.sizes[below] > mark;
    if (mark >>> 0 !== mark || mark < this.bottom || mark > top || splitsBlock) return false;
    this.forgetAbove(mark, true);
    this.syscalls.brk(mark);
    this.seen = mark;
    return true;
  }

  has(ptr: Ptr): boolean {
    this.mark();
    const index = this.indexOf(ptr);
    return index < this.count && this.starts[index] === ptr;
  }

  usableSize(ptr: Ptr): number {
    return this.sizes[this.indexOf(ptr)];
  }

  /** The block at the break grows where it is. Any other is copied, and the old one stays until it is released. */
  realloc(ptr: Ptr, size: number): Ptr {
    const oldSize = this.usableSize(ptr);
    if (size <= oldSize) return ptr;
    const { tracker } = this;
    const top = this.mark();
    if (ptr + oldSize + tracker.redZone === top && ptr % 16 === 0) {
      if (!this.raise(top, ptr + size)) return 0;
      this.sizes[this.count - 1] = size;
      tracker.freed(ptr);
      tracker.allocated(ptr, size);
      return ptr;
    }
    const moved = this.alloc(size, 16);
    if (moved === 0) return 0;
    this.platform.memory.copy(moved, ptr, oldSize);
    if (this.isTainted(ptr)) this.taint(moved);
    return moved;
  }

  taint(ptr: Ptr): void {
    this.tainted.add(ptr);
  }

  isTainted(ptr: Ptr): boolean {
    return this.tainted.has(ptr);
  }

  /** Moves the break from `top` to hold a block that ends at `blockEnd`. */
  private raise(top: Ptr, blockEnd: Ptr): boolean {
    const { tracker } = this;
    const end = blockEnd + tracker.redZone;
    // The raw system call reports failure by returning the old break.
    if (end >= 2 ** 32 || this.syscalls.brk(end) !== end) return false;
    this.seen = end;
    // The rest of the page is mapped too, and an overflow may skip the red zone.
    tracker.carve(top, end + (-end & (PAGE_SIZE - 1)) - top);
    return true;
  }

  /** Someone else has moved the break. */
  private followTo(top: Ptr): void {
    this.seen = top;
    this.bottom = Math.min(this.bottom, top);
    this.forgetAbove(top, false);
  }

  private record(ptr: Ptr, size: number): void {
    const at = this.count;
    if (at === this.capacity) this.widen();
    this.starts[at] = ptr;
    this.sizes[at] = size;
    this.count = at + 1;
  }

  private widen(): void {
    this.starts = grown(this.starts, this.count + 1);
    this.sizes = grown(this.sizes, this.count + 1);
    this.capacity = this.starts.length;
  }

  private indexOf(ptr: Ptr): number {
    return firstFrom(this.starts, ptr, 0, this.count);
  }

  private forgetAbove(mark: Ptr, stillMapped: boolean): void {
    const { starts, sizes, tainted, watched } = this;
    for (let last = this.count - 1; last >= 0 && starts[last] + sizes[last] > mark; last--) {
      const ptr = starts[last];
      if (watched.length > 0 && watched.at(-1) === ptr) this.onRelease(watched.pop() as Ptr);
      if (tainted.size > 0 && tainted.delete(ptr) && stillMapped) this.platform.memory.fill(ptr, 0, sizes[last]);
      this.tracker.freed(ptr);
      this.count = last;
    }
  }
}
