import { type BlockAction, checkSize } from '../errors.js';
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
  private liveBytes = 0;

  constructor(
    memory: Memory,
    private readonly checker: Checker,
    createInner: () => Heap,
  ) {
    super(memory);
    // Registered before the inner heap's handler: the quarantine must free its blocks before that one can return
    // their pages. While the inner heap itself is allocating, it must not be asked to free.
    checker.pages.onPressure((exhausted) => {
      if (exhausted && !checker.inHeap) this.shrinkQuarantine(0);
    });
    checker.inHeap = true;
    this.inner = createInner();
    checker.inHeap = false;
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
    let base = this.allocInner(front, total);
    if (base === 0) {
      this.shrinkQuarantine(0);
      base = this.allocInner(front, total);
      if (base === 0) return 0;
    }
    const ptr = base + front;
    checker.bits.forbid(base, front);
    checker.bits.forbid(ptr + size, total - front - size);
    checker.heapBlocks.set(ptr, checker.open(ptr, size, base));
    checker.uncheckedMemory.fill(ptr, JUNK, Math.min(size, JUNK_BYTES));
    this.liveBytes += size;
    return ptr;
  }

  free(ptr: Ptr): void {
    if (ptr === 0) return;
    const block = this.liveBlock(ptr, 'free');
    this.checker.close(block);
    this.checker.heapBlocks.set(ptr, undefined);
    this.liveBytes -= block.size;
    // The newest block stays however large it is, so a use straight after its free is always named.
    this.shrinkQuarantine(Math.min(QUARANTINE_BYTES, this.checker.pages.maxBytes / 8));
    this.checker.quarantine.add(block);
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
    return { ...this.inner.stats(), liveBlocks: this.checker.heapBlocks.size, liveBytes: this.liveBytes };
  }

  validate(): void {
    this.inner.validate();
  }

  private allocInner(alignment: number, size: number): Ptr {
    const { checker } = this;
    checker.inHeap = true;
    try {
      return alignment === 16 ? this.inner.alloc(size) : this.inner.allocAligned(alignment, size);
    } finally {
      checker.inHeap = false;
    }
  }

  private shrinkQuarantine(limit: number): void {
    const { quarantine } = this.checker;
    while (quarantine.bytes > limit) this.inner.free(quarantine.release());
  }

  private liveBlock(ptr: Ptr, action: BlockAction): Block {
    const { checker } = this;
    const live = checker.heapBlocks.get(ptr);
    if (live) return live;
    const attempt = { action, start: ptr };
    for (const block of checker.quarantine) {
      if (block.address !== ptr) continue;
      const kind = action === 'usableSize' ? 'use-after-free' : 'double-free';
      throw checker.fault(kind, ptr, attempt, `of the ${block.size}-byte block that is already free`, block);
    }
    const near = checker.blame(ptr);
    throw checker.fault(
      'invalid-free',
      ptr,
      attempt,
      `which is no block of the heap${near ? `, but ${placeOf(near, ptr)}` : ''}`,
      near,
    );
  }
}
