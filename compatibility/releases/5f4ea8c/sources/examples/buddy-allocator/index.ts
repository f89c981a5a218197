// A third party's plugin. It adds an allocator, a system call, condition codes and C functions.
import { type AllocatorDefinition, definePlugin, MemoryFault, type Ptr } from '@undercroft/platform-x86';
import { constants, defineAbi } from '@undercroft/platform-x86/abi';
import { BuddyAllocator } from './buddy-allocator.js';

/** Gives the number of live blocks. The number is well above Linux's own. */
export const SYS_buddy_live = 1000;

/** The allocator as a kind: for `platform.allocators`, or for `createPlatform({ heap: buddyHeap })`. */
export const buddyHeap: AllocatorDefinition = { name: 'buddy', create: (context) => new BuddyAllocator(context) };

/** What `platform.use(buddy)` gives. */
export interface Buddy {
  /** A block of at least `size` bytes, or NULL. */
  buddy_alloc(size: number): Ptr;
  /** Frees a block, and returns a condition code. */
  buddy_free(ptr: Ptr): number;
  /** The message of any condition code. */
  buddy_message(code: number): string;
}

/** The plugin. */
export const buddy = definePlugin({
  name: 'buddy',
  setup(platform): Buddy {
    platform.allocators.register(buddyHeap);
    const allocator = platform.allocators.create('buddy');
    const codes = platform.conditions.register({ module: 'buddy', failures: { not_live: 'not a live buddy block' } });
    platform.syscalls.register({
      number: SYS_buddy_live,
      name: 'buddy_live',
      params: [],
      handler: () => allocator.stats().liveBlocks,
    });
    return {
      buddy_alloc: (size) => allocator.alloc(size),
      buddy_free(ptr) {
        try {
          allocator.free(ptr);
          return codes.ok;
        } catch (error) {
          if (error instanceof MemoryFault) return codes.not_live;
          throw error;
        }
      },
      buddy_message: (code) => platform.conditions.describe(code)?.message ?? 'unknown condition',
    };
  },
});

/** The C face, from which `buddy.h` is generated. */
export const abi = defineAbi({
  plugin: buddy,
  headers: {
    'buddy.h': [
      '#include <stddef.h>',
      constants({ SYS_buddy_live }),
      'void *buddy_alloc(size_t size)',
      'int buddy_free(void *ptr)',
      'const char *buddy_message(int code)',
    ],
  },
});
