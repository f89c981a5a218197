import type { Allocator, Memory, Ptr } from '@undercroft/platform-x86';
import { allocate } from './blocks.js';

/** A slot is a hash and then a node, which is NULL if the slot is vacant. */
const SLOT_SIZE = 8;
const NODE = 4;
const MIN_BITS = 3;
/** An index that deletions have left this many doublings too large shrinks at the next insertion. */
const SPARSE_BITS = 8;

/**
 * Finds nodes by their 32-bit hashes: open addressing with linear probing, in the address space.
 * The hash is in the slot, so a search touches one cache line and no node but the one that it finds. A hash's top bits
 * choose its slot, so slots are nearly sorted, and resizing reads and writes memory in order.
 */
export class HashIndex {
  private slots: Ptr = 0;
  private end: Ptr = 0;
  private shift = 32;
  private count = 0;
  private limit = 0;

  /** The word at `root` will point to the slots, so that a search for leaks can reach them. */
  constructor(
    private readonly memory: Memory,
    private readonly heap: Allocator,
    private readonly root: Ptr,
  ) {}

  /** The first slot that holds `hash` or is vacant; NULL while there are no slots. */
  find(hash: number): Ptr {
    return this.slots === 0 ? 0 : this.scan(this.home(hash), hash);
  }

  /** Like `find`, going on from a slot whose node was not the one. */
  findAfter(slot: Ptr, hash: number): Ptr {
    return this.scan(this.after(slot), hash);
  }

  /** The node in a slot that `find` gave; NULL if there is none. */
  nodeAt(slot: Ptr): Ptr {
    return slot === 0 ? 0 : this.memory.getU32(slot + NODE);
  }

  /** Makes room for one more node. Given the vacant slot that `find` gave, it returns the one to `fill`. */
  reserve(slot: Ptr, hash: number): Ptr {
    const { count, limit } = this;
    if (count < limit && count >= limit >> SPARSE_BITS) return slot;
    this.resize(Math.max(MIN_BITS, 33 - Math.clz32(count)));
    return this.vacancy(hash);
  }

  fill(slot: Ptr, hash: number, node: Ptr): void {
    this.memory.setI32(slot, hash);
    this.memory.setU32(slot + NODE, node);
    this.count++;
  }

  /** Empties a slot, and moves later ones back into the gap, so that deletions leave nothing to search through. */
  vacate(slot: Ptr): void {
    const { memory } = this;
    const mask = this.end - this.slots - 1;
    let gap = slot;
    for (let at = this.after(gap); memory.getU32(at + NODE) !== 0; at = this.after(at)) {
      if (((at - this.home(memory.getI32(at))) & mask) < ((at - gap) & mask)) continue;
      memory.copy(gap, at, SLOT_SIZE);
      gap = at;
    }
    memory.setU32(gap + NODE, 0);
    this.count--;
  }

  /** Whether any hash, read as unsigned, is from `low` to `high`. */
  holdsBetween(low: number, high: number): boolean {
    if (this.count === 0) return false;
    let left = (high >>> this.shift) - (low >>> this.shift);
    for (let at = this.home(low); ; at = this.after(at), left--) {
      const hash = this.memory.getU32(at);
      if (this.memory.getU32(at + NODE) === 0) {
        if (left <= 0) return false;
      } else if (hash >= low && hash <= high) return true;
    }
  }

  /** Forgets every node, and gives the slots back. */
  clear(): void {
    this.heap.free(this.slots);
    this.slots = this.end = this.count = this.limit = 0;
    this.shift = 32;
  }

  private home(hash: number): Ptr {
    return this.slots + (hash >>> this.shift) * SLOT_SIZE;
  }

  private after(slot: Ptr): Ptr {
    return slot + SLOT_SIZE === this.end ? this.slots : slot + SLOT_SIZE;
  }

  private scan(from: Ptr, hash: number): Ptr {
    const { memory } = this;
    let slot = from;
    while (memory.getI32(slot) !== hash && memory.getI32(slot + NODE) !== 0) slot = this.after(slot);
    return slot;
  }

  private vacancy(hash: number): Ptr {
    let slot = this.home(hash);
    while (this.memory.getI32(slot + NODE) !== 0) slot = this.after(slot);
    return slot;
  }

  private resize(bits: number): void {
    const { memory, slots: oldSlots, end: oldEnd } = this;
    const size = 2 ** bits * SLOT_SIZE;
    this.slots = allocate(this.heap, size, 'hash index');
    this.end = this.slots + size;
    this.shift = 32 - bits;
    this.limit = 5 << (bits - 3);
    memory.fill(this.slots, 0, size);
    memory.setU32(this.root, this.slots);
    for (let old = oldSlots; old < oldEnd; old += SLOT_SIZE) {
      const node = memory.getI32(old + NODE);
      if (node === 0) continue;
      const hash = memory.getI32(old);
      const slot = this.vacancy(hash);
      memory.setI32(slot, hash);
      memory.setI32(slot + NODE, node);
    }
    this.heap.free(oldSlots);
  }
}
