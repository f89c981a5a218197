import {
  type AllocatorContext,
  type AllocatorDefinition,
  defaultHeap,
  type Heap,
  type Platform,
} from '@undercroft/platform-x86';
import type { HeapContext } from './cells.js';
import { HeapAllocator } from './heap.js';
import { LinearAllocator } from './linear.js';
import { PoolAllocator } from './pool.js';
import { RefAllocator } from './ref.js';
import { TreeAllocator } from './tree.js';

const DEFAULT_CELL_SIZE = 256;

/** The five kinds, for `platform.allocators`. */
export function allocatorDefinitions(platform: Platform): AllocatorDefinition[] {
  // Given to `createPlatform` as the heap of another address space, a kind needs a heap of its own there.
  const withHeap = (context: AllocatorContext): HeapContext =>
    context.memory === platform.memory ? platform : { ...context, heap: defaultHeap.create(context) as Heap };
  return [
    { name: 'kmem linear', create: (context) => new LinearAllocator(context) },
    { name: 'kmem heap', create: (context) => new HeapAllocator(withHeap(context)) },
    { name: 'kmem pool', create: (context) => new PoolAllocator(context, context.maxBlockSize ?? DEFAULT_CELL_SIZE) },
    { name: 'kmem ref', create: (context) => new RefAllocator(withHeap(context)) },
    { name: 'kmem tree', create: (context) => new TreeAllocator(withHeap(context)) },
  ];
}
