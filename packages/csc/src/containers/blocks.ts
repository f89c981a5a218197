import { type Allocator, formatAddress, MemoryFault, OutOfMemory, type Ptr } from '@undercroft/platform-x86';

/** A container or node was used after its end, or is of the wrong kind. The historical functions say `CSC_CORRUPT`. */
export class StaleHandle extends MemoryFault {
  constructor(address: Ptr, what: string) {
    super('invalid-handle', address, `${formatAddress(address)} is not ${what}`);
  }
}

/** The fault for any use of a container after its end. */
export function disposedOf(container: string): StaleHandle {
  return new StaleHandle(0, `a live ${container}: it has been disposed of`);
}

/** A new block. No room throws `OutOfMemory`, which the historical functions report as `CSC_NOMEM` or NULL. */
export function allocate(heap: Allocator, size: number, purpose: string): Ptr {
  const block = size <= 0xffffffff ? heap.alloc(size) : 0;
  if (block === 0) throw new OutOfMemory(size, purpose);
  return block;
}
