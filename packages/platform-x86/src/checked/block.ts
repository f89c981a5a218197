import type { Ptr } from '../types.js';

/** Checked mode's record of a block. Origins are tokens of the checker's `Origins`. */
export class Block {
  live = true;
  /** A library's own state, which is no leak. */
  kept = false;
  /** Other blocks are cut out of this one. */
  carved = false;
  freedAt: unknown = undefined;
  freedIn: string | undefined = undefined;

  constructor(
    readonly address: Ptr,
    readonly size: number,
    /** Where the underlying heap's block starts; 0 for a block in a carved range. */
    readonly base: Ptr,
    /** Counts up with each allocation. */
    readonly serial: number,
    readonly allocatedAt: unknown,
    readonly allocatedIn: string | undefined,
  ) {}

  /** Whether the `size` bytes at `ptr` lie inside. */
  holds(ptr: Ptr, size: number): boolean {
    return ptr >= this.address && ptr + size <= this.address + this.size;
  }
}
