import { checkSize, formatAddress } from '../errors.js';
import type { AllocatorStats } from '../heap/allocator.js';
import { Heap } from '../heap/heap.js';
import type { Memory } from '../memory/memory.js';
import { checkAlignment } from '../memory/pages.js';
import type { Ptr } from '../types.js';
import type { Block } from './block.js';
import type { Checker } from './checker.js';
import { placeOf } from './report.js';

const QUARANTINE_BYTES = 16 * 2 ** 20;

/** New blocks start with this, so that code which trusts them to be zero fails at once. */
const JUNK = 0xcd;
const JUNK_BYTES = 4096;

/** The gap after a block grows with it, since strides over a large block are longer. */
function redZoneAfter(size: number): number {
  return Math.min(32 + (size >>> 3), 2048);
}

/** Any heap, with red zones around its blocks and a quarantine that delays their reuse. */
export class CheckedHeap extends Heap {
  private readonly inner: Heap;
  private quarantine: Block[] = [];
  private oldest = 0;
  private quarantinedBytes = 0;
  private liveBlocks = 0;
  private liveBytes = 0;

  constructor(
    memory: Memory,
    private readonly checker: Checker,
    createInner: () => Heap,
  ) {
    super(memory);
    this.inner = checker.asHeap(createInner);
  }

  alloc(size: number): Ptr {
    return this.allocAligned(16, size);
  }

  allocAligned(alignment: number, size: number): Ptr {
    checkAlignment(alignment);
    checkSize(size);
    const { checker } = this;
    const front = Math.max(alignment, 16);
    const total = front + size + redZoneAfter(size);
    if (total >= 2 ** 32) return 0;
    const base = checker.asHeap(() => {
      const first = this.inner.allocAligned(front, total);
      if (first !== 0) return first;
      this.shrinkQuarantine(0);
      return this.inner.allocAligned(front, total);
    });
    if (base === 0) return 0;
    const ptr = base + front;
    checker.bits.forbid(base, front);
    checker.bits.forbid(ptr + size, total - front - size);
    checker.heapBlocks.set(ptr, checker.open(ptr, size, base));
    checker.uncheckedMemory.fill(ptr, JUNK, Math.min(size, JUNK_BYTES));
    this.liveBlocks++;
    this.liveBytes += size;
    return ptr;
  }

  free(ptr: Ptr): void {
    if (ptr === 0) return;
    const block = this.liveBlock(ptr, 'free');
    this.checker.close(block);
    this.liveBlocks--;
    this.liveBytes -= block.size;
    this.quarantine.push(block);
    // The newest block stays however large it is, so a use straight after its free is always named.
    this.shrinkQuarantine(Math.min(QUARANTINE_BYTES, this.checker.pages.maxBytes / 8));
    this.quarantinedBytes += block.size + 64;
  }

  /** It always moves the block, so that a pointer kept from before is caught. */
  override realloc(ptr: Ptr, size: number): Ptr {
    if (ptr === 0) return this.alloc(size);
    const old = this.liveBlock(ptr, 'realloc');
    const moved = this.alloc(size);
    if (moved === 0) return size <= old.size ? ptr : 0;
    this.checker.uncheckedMemory.copy(moved, ptr, Math.min(old.size, size));
    if (old.kept) this.liveBlock(moved, 'realloc').kept = true;
    this.free(ptr);
    return moved;
  }

  usableSize(ptr: Ptr): number {
    return ptr === 0 ? 0 : this.liveBlock(ptr, 'usableSize').size;
  }

  stats(): AllocatorStats {
    return { ...this.inner.stats(), liveBlocks: this.liveBlocks, liveBytes: this.liveBytes };
  }

  validate(): void {
    this.inner.validate();
  }

  private shrinkQuarantine(limit: number): void {
    while (this.quarantinedBytes > limit) {
      const block = this.quarantine[this.oldest++];
      this.quarantinedBytes -= block.size + 64;
      this.checker.heapBlocks.delete(block.address);
      this.inner.free(block.base);
    }
    if (this.oldest * 2 > this.quarantine.length) {
      this.quarantine = this.quarantine.slice(this.oldest);
      this.oldest = 0;
    }
  }

  private liveBlock(ptr: Ptr, operation: string): Block {
    const { checker } = this;
    const block = checker.heapBlocks.get(ptr);
    if (block?.live) return block;
    const call = `${operation}(${formatAddress(ptr)})`;
    if (block) {
      const kind = operation === 'usableSize' ? 'use-after-free' : 'double-free';
      throw checker.fault(kind, ptr, call, `of a ${block.size}-byte block that is already free`, block);
    }
    const near = checker.blame(ptr);
    throw checker.fault('invalid-free', ptr, call, `which is no block of the heap, but ${placeOf(near, ptr)}`, near);
  }
}
