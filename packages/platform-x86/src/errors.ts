import type { Ptr } from './types.js';

/** The kinds of misuse. `overflow` and `use-after-free` are found by checked mode. */
export type FaultKind =
  'null' | 'out-of-bounds' | 'overflow' | 'use-after-free' | 'double-free' | 'invalid-free' | 'invalid-handle';

/** Misuse that C leaves undefined. It is thrown before the misuse does any damage. */
export class MemoryFault extends Error {
  override readonly name = 'MemoryFault';

  constructor(
    readonly kind: FaultKind,
    readonly address: Ptr,
    detail: string,
  ) {
    super(`${kind}: ${detail}`);
  }
}

/** Thrown only by helpers that have no NULL or status with which to report a full address space. */
export class OutOfMemory extends Error {
  override readonly name = 'OutOfMemory';

  constructor(size: number, purpose: string) {
    super(`no room for ${size} bytes of ${purpose}`);
  }
}

/** Thrown by the `exit` system call, to unwind to whoever launched the program. */
export class ProcessExit extends Error {
  override readonly name = 'ProcessExit';

  constructor(readonly status: number) {
    super(`the program exited with status ${status}`);
  }
}

/** An address as people read it: `0x0001a2b0`. */
export function formatAddress(ptr: Ptr): string {
  return ptr >>> 0 === ptr ? `0x${ptr.toString(16).padStart(8, '0')}` : String(ptr);
}

/** Throws a `RangeError` that names `value` unless it fits a `size_t`. */
export function checkSize(value: number, what = 'size'): void {
  if (typeof value !== 'number' || value >>> 0 !== value) {
    const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
    throw new RangeError(`${what} must be an integer from 0 to 4294967295, not ${shown}`);
  }
}
