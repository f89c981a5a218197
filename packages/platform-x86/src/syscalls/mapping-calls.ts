import { PAGE_SIZE } from '../memory/page-source.js';
import { EINVAL, ENODEV, ENOMEM } from '../linux/errno.js';
import { MAP_ANONYMOUS, MAP_FIXED, MAP_PRIVATE, MAP_SHARED } from '../linux/flags.js';
import type { Kernel } from './kernel.js';
import { SYS_mmap2, SYS_munmap } from '../linux/numbers.js';
import { fail } from '../linux/system-error.js';

const PAGE_COUNT = 2 ** 20;

/** `mmap2` and `munmap`. Protections are accepted and not enforced: WebAssembly has none. */
export function defineMappingCalls(kernel: Kernel): void {
  const { platform, memory } = kernel;
  let mapped: Uint8Array | undefined;

  /** One mark for each page of the range: 1 where `mmap2` gave it out. */
  function marks(ptr: number, size: number): Uint8Array {
    if (size === 0 || ptr % PAGE_SIZE !== 0 || ptr + size > PAGE_COUNT * PAGE_SIZE) fail(EINVAL);
    return (mapped ??= new Uint8Array(PAGE_COUNT)).subarray(ptr / PAGE_SIZE, Math.ceil((ptr + size) / PAGE_SIZE));
  }

  function mmap2(wanted: number, size: number, _protection: number, flags: number): number {
    if (size === 0 || !(flags & (MAP_SHARED | MAP_PRIVATE))) fail(EINVAL);
    if (!(flags & MAP_ANONYMOUS)) fail(ENODEV);
    if (flags & MAP_FIXED) {
      // Only a mapping may be replaced: any other page may be the heap's.
      const replaced = marks(wanted, size);
      if (replaced.includes(0)) fail(ENOMEM);
      memory.fill(wanted, 0, replaced.length * PAGE_SIZE);
      return wanted;
    }
    const ptr = platform.pages.allocZeroed(size) || fail(ENOMEM);
    marks(ptr, size).fill(1);
    return ptr;
  }

  function munmap(ptr: number, size: number): void {
    const range = marks(ptr, size);
    const address = (page: number): number => ptr + page * PAGE_SIZE;
    // As on Linux, a hole is no error. A page that belongs to someone else is.
    if (range.some((mark, page) => !mark && platform.isMapped(address(page), PAGE_SIZE))) fail(EINVAL);
    for (let first, end = 0; (first = range.indexOf(1, end)) >= 0;) {
      for (end = first; range[end]; end++) range[end] = 0;
      platform.pages.free(address(first), (end - first) * PAGE_SIZE);
    }
  }

  kernel.define(SYS_mmap2, 'mmap2 ptr uint hex hex int uint', mmap2, 'ptr');
  kernel.define(SYS_munmap, 'munmap ptr uint', munmap);
}
