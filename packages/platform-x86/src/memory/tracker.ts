import type { Ptr } from '../types.js';

/**
 * How an allocator that cuts blocks out of a larger range (a pool, linear memory) tells checked mode about them.
 * Call it unconditionally: on an unchecked platform every method is empty, and the JIT removes the call.
 */
export interface BlockTracker {
  /** The gap to leave after each block, so that an overflow lands in it: 0 unless checked, and a multiple of 16. */
  readonly redZone: number;
  /** The range now holds blocks: none of it may be touched until it is `allocated`. */
  carve(ptr: Ptr, size: number): void;
  /** A block in a carved range has been handed out. */
  allocated(ptr: Ptr, size: number): void;
  /** The block that starts at `ptr` has been freed. */
  freed(ptr: Ptr): void;
  /** Every block in the range has been freed at once. */
  freedRange(ptr: Ptr, size: number): void;
  /** The range is plain memory again. Needed only where it is not about to be freed or unmapped. */
  uncarve(ptr: Ptr, size: number): void;
  /** The live block at `ptr` is a library's own state, and no leak. */
  keep(ptr: Ptr): void;
}

export class IdleTracker implements BlockTracker {
  readonly redZone = 0;
  carve(): void {}
  allocated(): void {}
  freed(): void {}
  freedRange(): void {}
  uncarve(): void {}
  keep(): void {}
}
