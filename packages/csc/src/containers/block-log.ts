import type { Allocator, Memory, Ptr } from '@undercroft/platform-x86';
import { allocate } from './blocks.js';
import type { DirectView } from './direct-view.js';

const ADDRESS = 0;
const SIZE = 4;
const TAG = 8;
/** A double, since a count of allocations can pass 32 bits. */
const MARK = 12;
const ROW_BYTES = 20;

const FEWEST_ROWS = 4;
/** A log that has room for this many doublings of its rows shrinks when it is next added to. */
const SPARSE_BITS = 8;

/**
 * A memlist's records, as rows in one heap block, oldest first. Each has a block's address, size and tag, and one more
 * number, its mark. Were a record a header in the user's block, checked mode would miss underruns.
 */
export class BlockLog {
  /** The number of rows, those whose address has been cleared included. */
  length = 0;
  private rows: Ptr = 0;
  private capacity = 0;

  /** The word at `root` will point to the rows, so that a search for leaks can reach them. */
  constructor(
    private readonly memory: Memory,
    private readonly view: DirectView,
    private readonly heap: Allocator,
    private readonly root: Ptr,
  ) {}

  /** Makes room for a `push`. */
  makeRoom(): void {
    const { length, capacity } = this;
    if (length === capacity || length < capacity >> SPARSE_BITS) this.resize(Math.max(FEWEST_ROWS, 2 * length));
  }

  push(address: Ptr, size: number, tag: number, mark: number): void {
    const at = this.rows + this.length++ * ROW_BYTES;
    const data = this.view.upTo(at + ROW_BYTES);
    data.setUint32(at + ADDRESS, address, true);
    data.setUint32(at + SIZE, size, true);
    data.setInt32(at + TAG, tag, true);
    data.setFloat64(at + MARK, mark, true);
  }

  addressAt(row: number): Ptr {
    return this.wordAt(row, ADDRESS);
  }

  sizeAt(row: number): number {
    return this.wordAt(row, SIZE);
  }

  tagAt(row: number): number {
    return this.wordAt(row, TAG) | 0;
  }

  markAt(row: number): number {
    return this.memory.getF64(this.rows + row * ROW_BYTES + MARK);
  }

  setMark(row: number, mark: number): void {
    this.memory.setF64(this.rows + row * ROW_BYTES + MARK, mark);
  }

  clearAddress(row: number): void {
    const at = this.rows + row * ROW_BYTES + ADDRESS;
    this.view.upTo(at + 4).setUint32(at, 0, true);
  }

  /** Closes up the rows that have an address, which renumbers them. */
  compact(): void {
    const { memory, rows, length } = this;
    let kept = 0;
    for (let row = 0; row < length; row++) {
      if (this.addressAt(row) !== 0) memory.copy(rows + kept++ * ROW_BYTES, rows + row * ROW_BYTES, ROW_BYTES);
    }
    // A stale address would hide a leak.
    memory.fill(rows + kept * ROW_BYTES, 0, (length - kept) * ROW_BYTES);
    this.length = kept;
  }

  /** Where marks ascend: how many are below `mark`. It takes no search if the answer is `guess`. */
  countBelow(mark: number, guess: number): number {
    if (guess < this.length && this.markAt(guess) === mark) return guess;
    if (this.length === 0 || this.markAt(this.length - 1) < mark) return this.length;
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.markAt(middle) < mark) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Forgets every row, and gives their block back. */
  clear(): void {
    this.heap.free(this.rows);
    this.rows = this.length = this.capacity = 0;
  }

  private wordAt(row: number, field: number): number {
    const at = this.rows + row * ROW_BYTES + field;
    return this.view.upTo(at + 4).getUint32(at, true);
  }

  private resize(capacity: number): void {
    const rows = allocate(this.heap, capacity * ROW_BYTES, 'memlist records');
    this.memory.copy(rows, this.rows, this.length * ROW_BYTES);
    this.memory.setU32(this.root, rows);
    this.heap.free(this.rows);
    this.rows = rows;
    this.capacity = capacity;
  }
}
