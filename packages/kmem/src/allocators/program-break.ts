import { checkSize, PAGE_SIZE, type Platform, type Ptr, SYS_brk } from '@undercroft/platform-x86';
import { firstFrom } from './support.js';

/**
 * Linear memory on the program break, which it moves by exactly what is asked for.
 * It holds no copy of the break, since anyone may call `brk` between two of its calls.
 */
export class ProgramBreak {
  private readonly starts: Ptr[] = [];
  private readonly sizes: number[] = [];
  private readonly tainted = new Set<Ptr>();
  /** The lowest break that has been seen: nothing beneath it is ours to release. */
  private bottom = Infinity;

  constructor(
    private readonly platform: Platform,
    /** Told of each block as it is released. */
    private readonly onRelease: (ptr: Ptr) => void,
  ) {}

  mark(): Ptr {
    const top = this.moveTo(0);
    if (top === 0) return 0;
    this.bottom = Math.min(this.bottom, top);
    this.forgetAbove(top, false);
    return top;
  }

  alloc(size: number, alignment: number): Ptr {
    checkSize(size);
    const { tracker } = this.platform;
    const top = this.mark();
    if (size === 0 || top === 0) return top;
    const ptr = Math.ceil(top / alignment) * alignment;
    if (!this.raise(top, ptr + size)) return 0;
    this.starts.push(ptr);
    this.sizes.push(size);
    tracker.allocated(ptr, size);
    return ptr;
  }

  /** Frees everything above `mark`. It refuses one that is above the break, too low, or inside a block. */
  release(mark: Ptr): boolean {
    const top = this.mark();
    const below = firstFrom(this.starts, mark, 0, this.starts.length) - 1;
    const splitsBlock = below >= 0 && this.starts[below] + this.sizes[below] > mark;
    if (mark >>> 0 !== mark || mark < this.bottom || mark > top || splitsBlock) return false;
    this.forgetAbove(mark, true);
    this.moveTo(mark);
    return true;
  }

  has(ptr: Ptr): boolean {
    this.mark();
    return this.starts[this.indexOf(ptr)] === ptr;
  }

  usableSize(ptr: Ptr): number {
    return this.sizes[this.indexOf(ptr)];
  }

  /** The block at the break grows where it is. Any other is copied, and the old one stays until it is released. */
  realloc(ptr: Ptr, size: number): Ptr {
    const oldSize = this.usableSize(ptr);
    if (size <= oldSize) return ptr;
    const { tracker } = this.platform;
    const top = this.mark();
    if (ptr + oldSize + tracker.redZone === top && ptr % 16 === 0) {
      if (!this.raise(top, ptr + size)) return 0;
      this.sizes[this.sizes.length - 1] = size;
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
    const { tracker } = this.platform;
    const end = blockEnd + tracker.redZone;
    // The raw system call reports failure by returning the old break.
    if (end >= 2 ** 32 || this.moveTo(end) !== end) return false;
    // The rest of the page is mapped too, and an overflow may skip the red zone.
    tracker.carve(top, Math.ceil(end / PAGE_SIZE) * PAGE_SIZE - top);
    return true;
  }

  private indexOf(ptr: Ptr): number {
    return firstFrom(this.starts, ptr, 0, this.starts.length);
  }

  private forgetAbove(mark: Ptr, stillMapped: boolean): void {
    const { starts, sizes, platform } = this;
    for (let last = starts.length - 1; last >= 0 && starts[last] + sizes[last] > mark; last--) {
      const ptr = starts[last];
      this.onRelease(ptr);
      if (this.tainted.delete(ptr) && stillMapped) platform.memory.fill(ptr, 0, sizes[last]);
      platform.tracker.freed(ptr);
      starts.length = sizes.length = last;
    }
  }

  private moveTo(address: Ptr): Ptr {
    const { ret, error } = this.platform.syscall(SYS_brk, address);
    return error === 0 ? ret : 0;
  }
}
