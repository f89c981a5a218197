import { EINVAL, ENOMEM } from '../linux/errno.js';
import {
  MADV_DONTNEED,
  MAP_ANONYMOUS,
  MAP_FIXED,
  MAP_FIXED_NOREPLACE,
  MAP_PRIVATE,
  MAP_SHARED,
  MS_ASYNC,
  MS_SYNC,
  PROT_WRITE,
} from '../linux/flags.js';
import { SYS_madvise, SYS_mmap2, SYS_mprotect, SYS_msync, SYS_munmap } from '../linux/numbers.js';
import { fail } from '../linux/system-error.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import type { Ptr } from '../types.js';
import type { Machine } from './machine.js';

const PAGE_COUNT = 2 ** 20;

/** A bit for `MADV_DONTNEED`, and for each advice that Linux too may leave unheeded, such as `MADV_HUGEPAGE`. */
const KNOWN_ADVICE = 0x33fd1f;

/** The mark of a page that `mmap2` gave out; any other page has 0. */
const ANONYMOUS = 1;
const SHARED = 2;
const FILE_COPY = 3;

/** `mmap2` and its kin. Protections are accepted and not enforced: WebAssembly has none. */
export function defineMappingCalls({ syscalls, process, memory, pages }: Machine): void {
  const { caller } = syscalls;
  let allMarks: Uint8Array | undefined;

  /** One mark for each page of the range. */
  function marks(ptr: Ptr, size: number): Uint8Array {
    if (ptr % PAGE_SIZE !== 0 || ptr + size > PAGE_COUNT * PAGE_SIZE) fail(EINVAL);
    return (allMarks ??= new Uint8Array(PAGE_COUNT)).subarray(ptr / PAGE_SIZE, Math.ceil((ptr + size) / PAGE_SIZE));
  }

  /** The marks of a range that must have no hole. */
  function whole(ptr: Ptr, size: number): Uint8Array {
    const range = marks(ptr, size);
    return caller.isMapped(ptr, size) ? range : fail(ENOMEM);
  }

  function mmap2(wanted: Ptr, length: number, protection: number, flags: number, fd: number, page: number): Ptr {
    const open = flags & MAP_ANONYMOUS ? undefined : process.get(fd);
    if (length === 0 || !(flags & (MAP_SHARED | MAP_PRIVATE))) fail(EINVAL);
    const size = Math.ceil(length / PAGE_SIZE) * PAGE_SIZE;
    // Only a mapping may be replaced: any other page may be the heap's.
    if (flags & MAP_FIXED_NOREPLACE || (flags & MAP_FIXED && marks(wanted, size).includes(0))) fail(ENOMEM);
    const [isShared, isWritable] = [(flags & MAP_SHARED) !== 0, (protection & PROT_WRITE) !== 0];
    const fill = open && process.hooks.mapFile({ open, offset: page * PAGE_SIZE, size, isShared, isWritable });
    if (flags & MAP_FIXED) {
      process.hooks.mapping('unmap', wanted, size);
      memory.fill(wanted, 0, size);
    }
    const ptr = flags & MAP_FIXED ? wanted : pages.allocZeroed(length) || fail(ENOMEM);
    marks(ptr, size).fill(isShared ? SHARED : fill ? FILE_COPY : ANONYMOUS);
    try {
      fill?.(ptr);
    } catch (error) {
      munmap(ptr, size);
      throw error;
    }
    return ptr;
  }

  function munmap(ptr: Ptr, size: number): void {
    const range = marks(ptr, size || fail(EINVAL));
    const address = (page: number): number => ptr + page * PAGE_SIZE;
    // As on Linux, a hole is no error. A page that belongs to someone else is.
    if (range.some((mark, page) => !mark && caller.isMapped(address(page), PAGE_SIZE))) fail(EINVAL);
    process.hooks.mapping('unmap', ptr, range.length * PAGE_SIZE);
    for (let first = 0, end = 0; first < range.length; first = ++end) {
      for (; range[end]; end++) range[end] = 0;
      if (end > first) pages.free(address(first), (end - first) * PAGE_SIZE);
    }
  }

  syscalls.define(SYS_mmap2, 'mmap2 ptr uint hex hex int uint', mmap2, 'ptr');
  syscalls.define(SYS_munmap, 'munmap ptr uint', munmap);
  syscalls.offer(SYS_msync, 'msync ptr uint hex', (ptr, size, flags) => {
    if (flags > 7 || (flags & MS_ASYNC && flags & MS_SYNC)) fail(EINVAL);
    process.hooks.mapping('sync', ptr, whole(ptr, size).length * PAGE_SIZE);
  });
  syscalls.offer(SYS_mprotect, 'mprotect ptr uint hex', (ptr, size, protection) => {
    const range = whole(ptr, protection > 7 ? fail(EINVAL) : size);
    if (protection & PROT_WRITE) process.hooks.mapping('allow writes', ptr, range.length * PAGE_SIZE);
  });
  syscalls.offer(SYS_madvise, 'madvise ptr uint int', (ptr, size, advice) => {
    const range = whole(ptr, advice < 32 && (KNOWN_ADVICE >> advice) & 1 ? size : fail(EINVAL));
    if (advice !== MADV_DONTNEED) return;
    // This advice alone has an effect: private pages start afresh, which those copied from a file no longer can.
    if (range.includes(FILE_COPY)) fail(EINVAL);
    range.forEach((mark, page) => mark === SHARED || memory.fill(ptr + page * PAGE_SIZE, 0, PAGE_SIZE));
  });
}
