export {
  kmcond_bad_address,
  kmcond_bad_kind,
  kmcond_cycle,
  kmcond_fail,
  kmcond_no_room,
  kmcond_ok,
  kmcond_shared,
  kmcond_too_large,
  kmcond_unnecessary,
  type kmkind,
  kmkind_heap,
  kmkind_linear,
  kmkind_none,
  kmkind_pool,
  kmkind_ref,
  kmkind_tree,
  type kmptr,
  kmptr_kind_static,
  kmptrLayout,
  kokay,
} from '@undercroft/kcore';
export type { HeapContext } from './allocators/cells.js';
export { HeapAllocator } from './allocators/heap.js';
export { LinearAllocator } from './allocators/linear.js';
export { PoolAllocator } from './allocators/pool.js';
export { type Destructor, RefAllocator } from './allocators/ref.js';
export { TreeAllocator } from './allocators/tree.js';
export { kmcellLayout } from './kmcell.js';
export { type kmcond, type kmres, kmstat, Kmsz } from './kmres.js';
export { type Kmem, kmem } from './plugin.js';
