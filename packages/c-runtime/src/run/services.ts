import type { Ptr } from '@undercroft/platform-x86';
import type { Paths } from '../wasi/paths.js';
import type { Guest, Imports } from './guest.js';
import type { LooseCalls } from './loose-calls.js';
import { Status, Stop } from './report.js';

/** What the C in `libc/` imports from `undercroft`. */
export function runtimeServices(guest: Guest, paths: Paths, calls: LooseCalls): Imports {
  const { heap } = guest.platform;
  return {
    alloc: (size: number) => heap.alloc(size >>> 0),
    calloc: (count: number, size: number) => heap.calloc(count >>> 0, size >>> 0),
    realloc: (ptr: Ptr, size: number) => heap.realloc(ptr >>> 0, size >>> 0),
    allocAligned: (alignment: number, size: number) => heap.allocAligned(alignment >>> 0, size >>> 0),
    free: (ptr: Ptr) => heap.free(ptr >>> 0),
    usableSize: (ptr: Ptr) => heap.usableSize(ptr >>> 0),
    syscall: (number: number, ...args: number[]) => guest.syscall(number, ...args),
    open: (path: Ptr, flags: number, mode: number) => paths.open(path >>> 0, flags, mode),
    call: (pointer: Ptr, argument: number) => void calls.call(pointer, [argument]),
    signatureOf: (pointer: Ptr) => calls.signatureOf(pointer >>> 0),
    abort() {
      throw new Stop('the program aborted', Status.aborted);
    },
  };
}
