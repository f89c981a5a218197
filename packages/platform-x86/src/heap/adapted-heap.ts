import { checkSize } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import { checkAlignment } from '../memory/pages.js';
import type { Ptr } from '../types.js';
import type { Allocator, AllocatorStats } from './allocator.js';
import { Heap } from './heap.js';

/** Makes a whole heap of any allocator, supplying the optional operations that it lacks. */
export class AdaptedHeap extends Heap {
  /** For each over-aligned pointer that was cut from a larger block, that block. */
  private readonly enclosing = new Map<Ptr, Ptr>();

  constructor(
    memory: Memory,
    private readonly allocator: Allocator,
  ) {
    super(memory);
  }

  alloc(size: number): Ptr {
    checkSize(size);
    return this.allocator.alloc(size);
  }

  allocAligned(alignment: number, size: number): Ptr {
    checkAlignment(alignment);
    checkSize(size);
    if (alignment <= 16) return this.allocator.alloc(size);
    if (this.allocator.allocAligned) return this.allocator.allocAligned(alignment, size);
    const block = size + alignment < 2 ** 32 ? this.allocator.alloc(size + alignment) : 0;
    const ptr = Math.ceil(block / alignment) * alignment;
    if (ptr !== block) this.enclosing.set(ptr, block);
    return ptr;
  }

  free(ptr: Ptr): void {
    if (ptr === 0) return;
    this.allocator.free(this.enclosing.get(ptr) ?? ptr);
    this.enclosing.delete(ptr);
  }

  override realloc(ptr: Ptr, size: number): Ptr {
    checkSize(size);
    if (ptr === 0 || !this.allocator.realloc || this.enclosing.has(ptr)) return super.realloc(ptr, size);
    return this.allocator.realloc(ptr, size);
  }

  usableSize(ptr: Ptr): number {
    if (ptr === 0) return 0;
    const block = this.enclosing.get(ptr) ?? ptr;
    return this.allocator.usableSize(block) - (ptr - block);
  }

  stats(): AllocatorStats {
    return this.allocator.stats();
  }

  validate(): void {
    this.allocator.validate?.();
  }
}
