import type { Ptr } from '@undercroft/platform-x86';
import type { Guest, Imports } from './guest.js';
import type { LooseCalls } from './loose-calls.js';
import { Status, Stop } from './report.js';

/** What the C in `libc/` imports from `undercroft`. Stored programs import these names, so none may change. */
export function runtimeServices(guest: Guest, calls: LooseCalls): Imports {
  const { heap } = guest.platform;
  return {
    systemCall: (number: number, ...args: number[]) => guest.syscall(number, ...args),
    alloc: (size: number) => heap.alloc(size >>> 0),
    calloc: (count: number, size: number) => heap.calloc(count >>> 0, size >>> 0),
    realloc: (ptr: Ptr, size: number) => heap.realloc(ptr >>> 0, size >>> 0),
    allocAligned: (alignment: number, size: number) => heap.allocAligned(alignment >>> 0, size >>> 0),
    free: (ptr: Ptr) => heap.free(ptr >>> 0),
    usableSize: (ptr: Ptr) => heap.usableSize(ptr >>> 0),
    arguments: () => guest.argv(),
    environment: () => guest.envp(),
    call: (pointer: Ptr, argument: number) => void calls.call(pointer, [argument]),
    signatureOf: (pointer: Ptr) => calls.signatureOf(pointer >>> 0),
    exit: (status: number) => guest.exit(status),
    abort() {
      throw new Stop('the program aborted', Status.aborted);
    },
  };
}
