import { asNumber, asPtr } from '../arguments.js';
import type { Layout, LayoutInput } from '../layout/layout.js';
import { EFAULT } from '../linux/errno.js';
import { fail } from '../linux/system-error.js';
import type { Memory } from '../memory/memory.js';
import type { Pages } from '../memory/pages.js';
import type { Ptr } from '../types.js';

/** The memory of whoever made a system call. A range that is not mapped fails the call with `EFAULT`. */
export class CallerMemory {
  /** @internal */
  constructor(
    private readonly memory: Memory,
    private readonly pages: Pages,
  ) {}

  /** @internal */
  isMapped(ptr: Ptr, size: number): boolean {
    return this.memory.contains(asPtr(ptr, 'ptr'), asNumber(size, 'size')) && !this.pages.hasHole(ptr, size);
  }

  /** Returns `ptr` if the caller may use the range. Call it before doing anything that could not be undone. */
  checked(ptr: Ptr, size: number): Ptr {
    if (!this.isMapped(ptr, size)) fail(EFAULT);
    this.memory.check(ptr, size);
    return ptr;
  }

  /** The caller's bytes, valid until the memory next grows. */
  view(ptr: Ptr, size: number): Uint8Array {
    return this.memory.view(this.checked(ptr, size), size);
  }

  /** Reads a struct. */
  load<T>(layout: Layout<T>, ptr: Ptr): T {
    return layout.read(this.memory, this.checked(ptr, layout.size));
  }

  /** Fills a struct; what `value` leaves out becomes zero. */
  store<T>(layout: Layout<T>, ptr: Ptr, value: LayoutInput<T>): void {
    this.view(ptr, layout.size).fill(0);
    layout.write(this.memory, ptr, value);
  }
}
