import type { BlockTracker } from '../memory/tracker.js';
import type { Ptr } from '../types.js';
import type { Block } from './block.js';
import type { Checker } from './checker.js';

/** How far into its block a carved range may start, past a header or padding. */
const MAX_HEADER = 256;

/** Brings the blocks of other allocators under the checker. */
export class CheckedTracker implements BlockTracker {
  readonly redZone = 16;

  constructor(private readonly checker: Checker) {}

  carve(ptr: Ptr, size: number): void {
    for (let start = ptr; start > ptr - MAX_HEADER; start--) {
      const outer = this.blockAt(start);
      if (!outer) continue;
      if (outer.holds(ptr, size)) outer.carved = true;
      break;
    }
    this.checker.bits.forbid(ptr, size);
  }

  allocated(ptr: Ptr, size: number): void {
    this.checker.carvedBlocks.add(this.checker.open(ptr, size, 0));
  }

  freed(ptr: Ptr): void {
    const block = this.checker.carvedBlocks.at(ptr);
    if (block) this.checker.close(block);
  }

  freedRange(ptr: Ptr, size: number): void {
    let origin: unknown;
    for (const block of this.checker.carvedBlocks.liveIn(ptr, size)) {
      // A pool that empties its chunk has not freed the chunk.
      if (block.carved && block.holds(ptr, size)) continue;
      this.checker.close(block, (origin ??= this.checker.origins.capture()));
    }
  }

  uncarve(ptr: Ptr, size: number): void {
    this.freedRange(ptr, size);
    this.checker.bits.allow(ptr, size);
  }

  keep(ptr: Ptr): void {
    const block = this.blockAt(ptr);
    if (block) block.kept = true;
  }

  private blockAt(ptr: Ptr): Block | undefined {
    const block = this.checker.carvedBlocks.at(ptr) ?? this.checker.heapBlocks.get(ptr);
    return block?.live ? block : undefined;
  }
}
