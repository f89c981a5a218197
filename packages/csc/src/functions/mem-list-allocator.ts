import {
  type Allocator,
  type AllocatorDefinition,
  defaultHeap,
  formatAddress,
  MemoryFault,
  OutOfMemory,
  type Ptr,
} from '@undercroft/platform-x86';
import { MemList } from '../containers/mem-list.js';

/** A memlist as a kind of allocator. It has a heap of its own, so that its footprint includes its records. */
export const memListAllocator: AllocatorDefinition = {
  name: 'libcsc memlist',
  create(context): Allocator {
    const heap = defaultHeap.create(context);
    const list = new MemList({ memory: context.memory, heap });

    function refuse(ptr: Ptr): never {
      // The heap can tell a freed block from a stray pointer. What it accepts is one of the list's own blocks.
      try {
        heap.usableSize(ptr);
      } catch (error) {
        if (!(error instanceof MemoryFault) || error.kind !== 'use-after-free') throw error;
        throw new MemoryFault('double-free', ptr, `the block at ${formatAddress(ptr)} is already free`);
      }
      throw new MemoryFault('invalid-free', ptr, `${formatAddress(ptr)} is not a block of this memlist`);
    }

    return {
      alloc(size) {
        try {
          return list.alloc(size);
        } catch (error) {
          if (error instanceof OutOfMemory) return 0;
          throw error;
        }
      },
      free(ptr) {
        if (ptr !== 0 && !list.free(ptr)) refuse(ptr);
      },
      usableSize: (ptr) => (ptr === 0 ? 0 : (list.lookup(ptr) ?? refuse(ptr)).size),
      stats: () => ({ ...heap.stats(), liveBlocks: list.size, liveBytes: list.stats().liveBytes }),
      validate: () => heap.validate?.(),
      [Symbol.dispose]() {
        list[Symbol.dispose]();
        heap[Symbol.dispose]?.();
      },
    };
  },
};
