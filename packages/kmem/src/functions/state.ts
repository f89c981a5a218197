import type { Platform, Ptr } from '@undercroft/platform-x86';
import { HeapAllocator } from '../allocators/heap.js';
import type { PoolAllocator } from '../allocators/pool.js';
import { ProgramBreak } from '../allocators/program-break.js';
import { RefAllocator } from '../allocators/ref.js';
import { TreeAllocator } from '../allocators/tree.js';

/** The allocators behind one platform's kmem functions. */
export interface State {
  readonly platform: Platform;
  readonly linear: ProgramBreak;
  readonly heap: HeapAllocator;
  /** By the address of each pool's `kmcell`. */
  readonly pools: Map<Ptr, PoolAllocator>;
  readonly refs: RefAllocator;
  readonly tree: TreeAllocator;
}

export function createState(platform: Platform): State {
  const pools = new Map<Ptr, PoolAllocator>();
  return {
    platform,
    linear: new ProgramBreak(platform, (block) => endPool(pools, block)),
    heap: new HeapAllocator(platform),
    pools,
    refs: new RefAllocator(platform),
    tree: new TreeAllocator(platform),
  };
}

/** Ends the pool at `cell`, and says whether there was one. */
export function endPool(pools: State['pools'], cell: Ptr): boolean {
  pools.get(cell)?.[Symbol.dispose]();
  return pools.delete(cell);
}
