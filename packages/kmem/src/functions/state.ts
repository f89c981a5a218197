import type { Platform } from '@undercroft/platform-x86';
import { HeapAllocator } from '../allocators/heap.js';
import { ProgramBreak } from '../allocators/program-break.js';
import { RefAllocator } from '../allocators/ref.js';
import { TreeAllocator } from '../allocators/tree.js';
import { PoolTable } from './pool-table.js';

/** The allocators behind one platform's kmem functions. */
export interface State {
  readonly platform: Platform;
  readonly linear: ProgramBreak;
  readonly heap: HeapAllocator;
  readonly pools: PoolTable;
  readonly refs: RefAllocator;
  readonly tree: TreeAllocator;
}

export function createState(platform: Platform): State {
  const pools = new PoolTable();
  return {
    platform,
    linear: new ProgramBreak(platform, (block) => pools.end(block)),
    heap: new HeapAllocator(platform),
    pools,
    refs: new RefAllocator(platform),
    tree: new TreeAllocator(platform),
  };
}
