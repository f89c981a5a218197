import { formatAddress } from '../errors.js';
import type { Allocator } from '../heap/allocator.js';
import type { Memory } from '../memory/memory.js';
import type { Ptr } from '../types.js';

/** Throws unless a rule of the `Allocator` contract holds. */
export function demand(holds: boolean, rule: string): void {
  if (!holds) throw new Error(`the allocator breaks its contract: ${rule}`);
}

/** Seeded whole numbers below a bound. */
export function seededRandom(seed: number): (bound: number) => number {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

/** A naive record of an allocator's live blocks, each filled with a byte of its own. */
export class BlockModel {
  readonly blocks: { ptr: Ptr; size: number; fill: number }[] = [];
  private fills = 0;

  constructor(
    private readonly memory: Memory,
    private readonly allocator: Allocator,
  ) {}

  alloc(size: number): Ptr {
    return this.add(this.allocator.alloc(size), size);
  }

  /** Records a block that the allocator has just handed out. */
  add(ptr: Ptr, size: number, alignment = 16): Ptr {
    demand(ptr !== 0, `there is room for ${size} bytes, but it gave NULL`);
    demand(ptr >>> 0 === ptr && ptr % alignment === 0, `${formatAddress(ptr)} is not aligned to ${alignment}`);
    demand(this.allocator.usableSize(ptr) >= size, `usableSize is less than the ${size} bytes asked for`);
    const overlaps = this.blocks.some((b) => ptr < b.ptr + (b.size || 1) && b.ptr < ptr + (size || 1));
    demand(!overlaps, `the block at ${formatAddress(ptr)} overlaps a live one`);
    const fill = (this.fills++ % 255) + 1;
    this.memory.fill(ptr, fill, size);
    this.blocks.push({ ptr, size, fill });
    return ptr;
  }

  free(index: number): void {
    const [{ ptr, size, fill }] = this.blocks.splice(index, 1);
    this.demandFill(ptr, size, fill);
    this.allocator.free(ptr);
  }

  /** Resizes a block, where the allocator can. */
  realloc(index: number, size: number): void {
    if (!this.allocator.realloc) return;
    const [old] = this.blocks.splice(index, 1);
    const ptr = this.allocator.realloc(old.ptr, size);
    if (ptr !== 0) this.demandFill(ptr, Math.min(size, old.size), old.fill);
    this.add(ptr, size);
  }

  /** Frees every block, the newest first. */
  freeAll(): void {
    while (this.blocks.length > 0) this.free(this.blocks.length - 1);
  }

  /** Checks the allocator's own records, and its statistics against the model. */
  validate(): void {
    this.allocator.validate?.();
    const { liveBlocks, liveBytes, footprintBytes, peakFootprintBytes } = this.allocator.stats();
    demand(liveBlocks === this.blocks.length, `${this.blocks.length} blocks are live, but it counts ${liveBlocks}`);
    demand(liveBytes >= this.blocks.reduce((sum, { size }) => sum + size, 0), 'liveBytes is less than was asked for');
    demand(liveBytes <= footprintBytes && footprintBytes <= peakFootprintBytes, 'live ≤ footprint ≤ peak must hold');
  }

  private demandFill(ptr: Ptr, size: number, fill: number): void {
    const bytes = this.memory.view(ptr, size);
    let at = 0;
    while (at < size && bytes[at] === fill) at++;
    demand(at === size, `byte ${at} of the live block at ${formatAddress(ptr)} has changed`);
  }
}
