import type { Allocator, Memory, Ptr } from '@undercroft/platform-x86';
import { allocate } from './blocks.js';

/** What `find` gives while there are no slots. */
export const NO_SLOT = -1;

/** A slot has a mark byte, which is 0 if it is vacant, and a pair of words: a hash and then a node. */
const SLOT_BYTES = 9;
const MIN_BITS = 3;
/** An index that deletions have left this many doublings too large shrinks at the next insertion. */
const SPARSE_BITS = 8;
/** Below this many nodes an index grows fourfold, which wastes little and halves the moves. */
const SMALL_COUNT = 4096;

function markOf(hash: number): number {
  return (hash & 0xff) | 1;
}

/**
 * Finds nodes by their 32-bit hashes: open addressing with linear probing, in one block of the address space.
 * The marks lie together and stay in the cache, so a search seldom waits for any pair but the one that it finds.
 * A hash's top bits choose its slot, so resizing reads and writes memory in order.
 *
 * The block is reached through views, which make a search short enough for the processor to overlap several. Growth
 * of the memory empties them, so each operation that may follow an allocation starts by renewing them.
 */
export class HashIndex {
  private block: Ptr = 0;
  private marks: Uint8Array = new Uint8Array(0);
  private pairs: Int32Array = new Int32Array(0);
  private last = 0;
  private shift = 32;
  private count = 0;
  private limit = 0;

  /** The word at `root` will point to the block, so that a search for leaks can reach it. */
  constructor(
    private readonly memory: Memory,
    private readonly heap: Allocator,
    private readonly root: Ptr,
  ) {}

  /** The first slot that holds `hash` or is vacant. */
  find(hash: number): number {
    this.renewIfStale();
    return this.block === 0 ? NO_SLOT : this.scan(hash >>> this.shift, hash);
  }

  /** Like `find`, going on from a slot whose node was not the one. */
  findAfter(slot: number, hash: number): number {
    return this.scan((slot + 1) & this.last, hash);
  }

  /** The node in a slot that `find` has just given; NULL if there is none. */
  nodeAt(slot: number): Ptr {
    return slot < 0 || this.marks[slot] === 0 ? 0 : this.pairs[2 * slot + 1] >>> 0;
  }

  /** Makes room for one more node. Given the vacant slot that `find` gave, it returns the one to `fill`. */
  reserve(slot: number, hash: number): number {
    if (!this.makeRoom(this.count)) return slot;
    this.renewIfStale();
    return this.vacancy(hash);
  }

  /** Makes room for `count` nodes and one more, and says whether that moved any. */
  makeRoom(count: number): boolean {
    const { limit } = this;
    if (count < limit && count >= limit >> SPARSE_BITS) return false;
    this.resize(Math.max(MIN_BITS, 33 - Math.clz32(count < SMALL_COUNT ? 2 * count : count)));
    return true;
  }

  fill(slot: number, hash: number, node: Ptr): void {
    this.renewIfStale();
    this.store(slot, hash, node);
    this.count++;
  }

  /** Empties a slot, and moves later ones back into the gap, so that deletions leave nothing to search through. */
  vacate(slot: number): void {
    this.renewIfStale();
    const { marks, pairs, last } = this;
    let gap = slot;
    for (let at = (gap + 1) & last; marks[at] !== 0; at = (at + 1) & last) {
      const hash = pairs[2 * at];
      if (((at - (hash >>> this.shift)) & last) < ((at - gap) & last)) continue;
      this.store(gap, hash, pairs[2 * at + 1]);
      gap = at;
    }
    marks[gap] = 0;
    this.count--;
  }

  /** Whether any hash, read as unsigned, is from `low` to `high`. */
  holdsBetween(low: number, high: number): boolean {
    if (this.count === 0) return false;
    this.renewIfStale();
    let left = (high >>> this.shift) - (low >>> this.shift);
    for (let at = low >>> this.shift; ; at = (at + 1) & this.last, left--) {
      const hash = this.pairs[2 * at] >>> 0;
      if (this.marks[at] === 0) {
        if (left <= 0) return false;
      } else if (hash >= low && hash <= high) return true;
    }
  }

  /** Forgets every node, and keeps the room. */
  empty(): void {
    if (this.count === 0) return;
    this.renewIfStale();
    this.marks.fill(0);
    this.count = 0;
  }

  /** Forgets every node, and gives the block back. */
  clear(): void {
    this.heap.free(this.block);
    this.block = this.count = this.limit = 0;
    this.marks = new Uint8Array(0);
  }

  /** The mask keeps V8 from taking the length through floating point. */
  private renewIfStale(): void {
    if ((this.marks.length & 0xffffffff) === 0 && this.block !== 0) this.renewViews();
  }

  private renewViews(): void {
    const slots = this.last + 1;
    const bytes = this.memory.view(this.block, slots * SLOT_BYTES);
    this.marks = bytes.subarray(0, slots);
    this.pairs = new Int32Array(bytes.buffer, this.block + slots, 2 * slots);
  }

  private store(slot: number, hash: number, node: number): void {
    this.marks[slot] = markOf(hash);
    this.pairs[2 * slot] = hash;
    this.pairs[2 * slot + 1] = node;
  }

  private scan(from: number, hash: number): number {
    const { marks } = this;
    const wanted = markOf(hash);
    for (let slot = from; ; slot = (slot + 1) & this.last) {
      const mark = marks[slot];
      if (mark === 0 || (mark === wanted && this.pairs[2 * slot] === hash)) return slot;
    }
  }

  private vacancy(hash: number): number {
    let slot = hash >>> this.shift;
    while (this.marks[slot] !== 0) slot = (slot + 1) & this.last;
    return slot;
  }

  private resize(bits: number): void {
    const block = allocate(this.heap, 2 ** bits * SLOT_BYTES, 'hash index');
    this.renewIfStale();
    const { marks, pairs, block: oldBlock } = this;
    const oldSlots = this.last + 1;
    this.block = block;
    this.last = (1 << bits) - 1;
    this.shift = 32 - bits;
    this.limit = 5 << (bits - 3);
    this.renewViews();
    this.marks.fill(0);
    this.memory.setU32(this.root, block);
    if (this.count > 0) this.takeOver(marks, pairs, oldSlots);
    this.heap.free(oldBlock);
  }

  /** Stores the nodes of an earlier block. */
  private takeOver(marks: Uint8Array, pairs: Int32Array, slots: number): void {
    for (let old = 0; old < slots; old++) {
      if (marks[old] === 0) continue;
      const hash = pairs[2 * old];
      this.store(this.vacancy(hash), hash, pairs[2 * old + 1]);
    }
  }
}
