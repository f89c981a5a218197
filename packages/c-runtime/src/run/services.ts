import type { HeapFunctions, Ptr } from '@undercroft/platform-x86';
import type { Guest, Imports } from './guest.js';
import type { LooseCalls } from './loose-calls.js';
import { Status, Stop } from './report.js';

const HEAP_FUNCTIONS = ['alloc', 'allocAligned', 'calloc', 'realloc', 'free', 'usableSize'];

/** Whether an import from `undercroft` is one of the heap's. */
export function isHeapFunction(name: string): name is keyof HeapFunctions {
  return HEAP_FUNCTIONS.includes(name);
}

/** What else the C in `libc/` imports from `undercroft`. Stored programs import these names, so none may change. */
export function runtimeServices(guest: Guest, calls: LooseCalls): Imports {
  return {
    systemCall: (number: number, ...args: number[]) => guest.syscall(number, ...args),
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
