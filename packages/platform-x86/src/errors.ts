import { describeValue } from './arguments.js';
import type { Ptr } from './types.js';

/** The kinds of misuse. `overflow` and `use-after-free` are found by checked mode. */
export type FaultKind =
  'null' | 'out-of-bounds' | 'overflow' | 'use-after-free' | 'double-free' | 'invalid-free' | 'invalid-handle';

/** What the faulty code was doing. `access` is a read or a write, where the two cannot be told apart. */
export type FaultAction = 'read' | 'write' | 'access' | BlockAction;

/** What can be done to a whole block. */
export type BlockAction = 'free' | 'realloc' | 'usableSize';

/** What a `MemoryFault` knows besides its kind and address. */
export interface FaultFacts {
  readonly start?: Ptr;
  readonly size?: number;
  readonly action?: FaultAction;
  readonly call?: string;
  readonly frames?: readonly string[];
}

/** Misuse that C leaves undefined. It is thrown before the misuse does any damage. */
export class MemoryFault extends Error {
  override readonly name = 'MemoryFault';
  /** Where the access began. `address` is its first bad byte, which may lie further on. */
  readonly start: Ptr;
  /** How many bytes the access was to touch; `undefined` where the fault is no access, or its size is unknown. */
  readonly size: number | undefined;
  /** What was being done; `undefined` for the misuse of a handle. */
  readonly action: FaultAction | undefined;
  /** The library function or system call that was running. Only checked mode knows it. */
  readonly call: string | undefined;
  /** Where it happened, innermost first, as the message lists them. Only checked mode has any. */
  readonly frames: readonly string[];

  constructor(
    readonly kind: FaultKind,
    readonly address: Ptr,
    detail: string,
    { start = address, size, action, call, frames = [] }: FaultFacts = {},
  ) {
    super(`${kind}: ${detail}`);
    this.start = start;
    this.size = size;
    this.action = action;
    this.call = call;
    this.frames = frames;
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
  return ptr >>> 0 === ptr ? `0x${ptr.toString(16).padStart(8, '0')}` : describeValue(ptr);
}

/** The fault of a string that has no terminator. */
export function unterminatedString(text: Ptr): MemoryFault {
  const detail = `the string at ${formatAddress(text)} runs off the end of memory`;
  return new MemoryFault('out-of-bounds', text, detail, { action: 'read' });
}

/** Throws a `RangeError` that names `value` unless it fits a `size_t`. */
export function checkSize(value: number, what = 'size'): void {
  if (typeof value !== 'number' || value >>> 0 !== value) {
    throw new RangeError(`${what} must be an integer from 0 to 4294967295, not ${describeValue(value)}`);
  }
}
