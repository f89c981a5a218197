import { checkSize } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import { utf8Length } from '../memory/utf8.js';
import { safeFromGrowth } from '../memory/views.js';
import type { Bytes, Ptr } from '../types.js';
import type { Allocator, AllocatorStats } from './allocator.js';
import { MAX_SMALL } from './table-layout.js';

/**
 * How much to ask for when a block must move to reach `size`. A large block that grows by a small step gets half
 * as much again, or a series of such steps would copy it each time, and take quadratic time.
 */
export function sizeWithRoom(oldSize: number, size: number): number {
  const isSmallStep = oldSize > MAX_SMALL && size > oldSize && size < oldSize * 1.25;
  return isSmallStep && oldSize < 2 ** 31 ? oldSize + (oldSize >>> 1) : size;
}

/** The allocator under every library, with C's `malloc` family. A function that allocates returns 0 for no room. */
export abstract class Heap implements Allocator {
  /**
   * Whoever replaces one of the heap's methods, or restores it, calls this, so that WebAssembly's calls follow.
   * @internal
   */
  onReplaced: (() => void) | undefined = undefined;

  /** @internal */
  constructor(protected readonly memory: Memory) {}

  /** A block of at least `size` bytes, aligned to 16. Its contents are unspecified. */
  abstract alloc(size: number): Ptr;

  /** Like `alloc`, aligned to `alignment`, a power of two. */
  abstract allocAligned(alignment: number, size: number): Ptr;

  /** Frees a block. NULL is ignored; a double free or a foreign pointer throws a `MemoryFault`. */
  abstract free(ptr: Ptr): void;

  /** The bytes that the live block at `ptr` can hold; 0 for NULL. */
  abstract usableSize(ptr: Ptr): number;

  /** What the heap holds now. */
  abstract stats(): AllocatorStats;

  /** Throws if the heap's own records are inconsistent. It is slow, and meant for tests. */
  abstract validate(): void;

  /** Resizes a block, keeping its bytes. NULL allocates, size 0 keeps a block, and failure leaves the old one whole. */
  realloc(ptr: Ptr, size: number): Ptr {
    if (ptr === 0) return this.alloc(size);
    const oldSize = this.usableSize(ptr);
    if (oldSize > MAX_SMALL && size <= oldSize && size * 2 > oldSize) return ptr;
    const roomy = sizeWithRoom(oldSize, size);
    return this.move(ptr, oldSize, size, (roomy > size && this.alloc(roomy)) || this.alloc(size));
  }

  /** A zeroed block for `count` items of `size` bytes; 0 if the product overflows. */
  calloc(count: number, size: number): Ptr {
    checkSize(count, 'count');
    checkSize(size);
    return count * size < 2 ** 32 ? this.allocZeroed(count * size) : 0;
  }

  /** A block that holds `text` as UTF-8 with a NUL. */
  allocString(text: string): Ptr {
    const ptr = this.alloc(utf8Length(text) + 1);
    if (ptr !== 0) this.memory.writeString(ptr, text);
    return ptr;
  }

  /** A block that holds a copy of `bytes`, which may be a view of the address space. */
  allocBytes(bytes: Bytes): Ptr {
    const source = safeFromGrowth(this.memory, bytes, 'bytes');
    const ptr = this.alloc(source.length);
    if (ptr !== 0) this.memory.writeBytes(ptr, source);
    return ptr;
  }

  /**
   * Ends a `realloc`, given the new block or 0.
   * @internal
   */
  protected move(ptr: Ptr, oldSize: number, size: number, moved: Ptr): Ptr {
    if (moved === 0) return size <= oldSize ? ptr : 0;
    this.memory.copy(moved, ptr, Math.min(oldSize, size));
    this.free(ptr);
    return moved;
  }

  /** @internal */
  protected allocZeroed(size: number): Ptr {
    const ptr = this.alloc(size);
    if (ptr !== 0) this.memory.fill(ptr, 0, size);
    return ptr;
  }
}
