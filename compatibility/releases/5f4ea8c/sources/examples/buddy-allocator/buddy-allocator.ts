import {
  type Allocator,
  type AllocatorContext,
  type AllocatorStats,
  checkSize,
  formatAddress,
  MemoryFault,
  type Ptr,
} from '@undercroft/platform-x86';

/** A block of order n has 2^n bytes. */
const MIN_ORDER = 4;
const ARENA_ORDER = 18;
const MAX_ORDER = 30;

/**
 * A buddy allocator: a block is halved until it fits, and a freed block joins its twin whenever that is free too.
 * Each arena is aligned to its own size, so a block's twin differs from it in a single address bit.
 */
export class BuddyAllocator implements Allocator, Disposable {
  private readonly freeByOrder = Array.from({ length: MAX_ORDER + 1 }, () => new FreeSet());
  private readonly liveOrders = new Map<Ptr, number>();
  private liveBytes = 0;
  private footprintBytes = 0;
  private peakFootprintBytes = 0;

  constructor(private readonly context: AllocatorContext) {}

  alloc(size: number): Ptr {
    checkSize(size);
    const { tracker } = this.context;
    const order = Math.max(MIN_ORDER, Math.ceil(Math.log2(size + tracker.redZone)));
    const ptr = order <= MAX_ORDER ? this.take(order) : 0;
    if (ptr === 0) return 0;
    this.liveOrders.set(ptr, order);
    this.liveBytes += 2 ** order;
    tracker.allocated(ptr, 2 ** order - tracker.redZone);
    return ptr;
  }

  free(ptr: Ptr): void {
    if (ptr === 0) return;
    let order = this.orderOf(ptr);
    this.context.tracker.freed(ptr);
    this.liveOrders.delete(ptr);
    this.liveBytes -= 2 ** order;
    for (; order < ARENA_ORDER; order++) {
      const twin = (ptr ^ (1 << order)) >>> 0;
      if (!this.freeByOrder[order].remove(twin)) return this.freeByOrder[order].add(ptr);
      ptr = Math.min(ptr, twin);
    }
    this.context.pages.free(ptr, 2 ** order);
    this.footprintBytes -= 2 ** order;
  }

  usableSize(ptr: Ptr): number {
    return 2 ** this.orderOf(ptr) - this.context.tracker.redZone;
  }

  stats(): AllocatorStats {
    const { liveBytes, footprintBytes, peakFootprintBytes } = this;
    return { liveBlocks: this.liveOrders.size, liveBytes, footprintBytes, peakFootprintBytes };
  }

  [Symbol.dispose](): void {
    for (const ptr of this.liveOrders.keys()) this.free(ptr);
  }

  private take(order: number): Ptr {
    if (order >= ARENA_ORDER) return this.newArena(2 ** order);
    const free = this.freeByOrder[order].pop();
    if (free !== 0) return free;
    const pair = this.take(order + 1);
    if (pair !== 0) this.freeByOrder[order].add(pair + 2 ** order);
    return pair;
  }

  private newArena(size: number): Ptr {
    const arena = this.context.pages.alloc(size, 2 ** ARENA_ORDER);
    if (arena === 0) return 0;
    this.context.tracker.carve(arena, size);
    this.footprintBytes += size;
    this.peakFootprintBytes = Math.max(this.peakFootprintBytes, this.footprintBytes);
    return arena;
  }

  private orderOf(ptr: Ptr): number {
    const order = this.liveOrders.get(ptr);
    if (order === undefined) throw new MemoryFault('invalid-free', ptr, `${formatAddress(ptr)} is no live buddy block`);
    return order;
  }
}

/** Free blocks of one order, with constant-time removal of any member. */
class FreeSet {
  private readonly blocks: Ptr[] = [];
  private readonly positions = new Map<Ptr, number>();

  add(ptr: Ptr): void {
    this.positions.set(ptr, this.blocks.push(ptr) - 1);
  }

  /** Any member, or 0. */
  pop(): Ptr {
    const ptr = this.blocks.pop() ?? 0;
    this.positions.delete(ptr);
    return ptr;
  }

  remove(ptr: Ptr): boolean {
    const position = this.positions.get(ptr);
    if (position === undefined) return false;
    const last = this.pop();
    if (last !== ptr) {
      this.blocks[position] = last;
      this.positions.set(last, position);
      this.positions.delete(ptr);
    }
    return true;
  }
}
