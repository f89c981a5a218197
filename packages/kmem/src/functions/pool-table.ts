import type { Ptr } from '@undercroft/platform-x86';
import type { PoolAllocator } from '../allocators/pool.js';

/** The live pools, by the address of each one's `kmcell`. */
export class PoolTable {
  private readonly pools = new Map<Ptr, PoolAllocator>();
  /** A look-up costs more than an allocation, and calls come in runs on one pool. */
  private lastCell = 0;
  private lastPool: PoolAllocator | undefined = undefined;

  get(cell: Ptr): PoolAllocator | undefined {
    if (cell !== this.lastCell) {
      this.lastCell = cell;
      this.lastPool = this.pools.get(cell);
    }
    return this.lastPool;
  }

  add(cell: Ptr, pool: PoolAllocator): void {
    this.pools.set(cell, pool);
    this.lastCell = cell;
    this.lastPool = pool;
  }

  /** Ends the pool at `cell`, and says whether there was one. */
  end(cell: Ptr): boolean {
    this.get(cell)?.[Symbol.dispose]();
    this.lastPool = undefined;
    return this.pools.delete(cell);
  }
}
