import { asCallback } from '../arguments.js';
import { checkSize, formatAddress, MemoryFault } from '../errors.js';
import type { Ptr } from '../types.js';
import { FreeRuns } from './free-runs.js';
import { PAGE_SIZE, type PageSource, WASM_PAGE_SIZE } from './page-source.js';
import { FOREIGN, FREE, PageStates, RESERVED, USED } from './page-states.js';
import { invariant } from './tables.js';

/** The last page is never used, so that a pointer just past a block cannot wrap to NULL. */
const PAGE_LIMIT = 2 ** 20 - 1;
const MIN_GROWTH = 4 * WASM_PAGE_SIZE;
/** Enough pages for a slab of every class of the heap. */
const COMFORTABLE_PAGES = 384;

/** The pages that hold `size` bytes, a 32-bit size: at least one. */
export function pagesFor(size: number): number {
  return size === 0 ? 1 : ((size - 1) >>> 12) + 1;
}

/** Throws a `RangeError` unless `alignment` is a power of two. */
export function checkAlignment(alignment: number): void {
  checkSize(alignment, 'alignment');
  if (alignment === 0 || (alignment & (alignment - 1)) !== 0) {
    throw new RangeError(`alignment must be a power of two, not ${alignment}`);
  }
}

/**
 * Hands out whole 4 KiB pages to the heap, `mmap2`, `brk` and plugins' allocators.
 * Sizes are in bytes and are rounded up. Callers remember their sizes, and may free any part of a range.
 */
export class Pages {
  private readonly states = new PageStates();
  private readonly runs = new FreeRuns();
  private readonly reclaimers: ((exhausted: boolean) => void)[] = [];
  /**
   * Told of each range that is handed out.
   * @internal
   */
  onTaken: ((ptr: Ptr, size: number) => void) | undefined = undefined;
  /**
   * Told of each range that goes back to the module which lent it.
   * @internal
   */
  onReleased: ((ptr: Ptr, size: number) => void) | undefined = undefined;
  private owned = 0;
  /** No page from here up has ever been handed out. */
  private untouched = 0;

  /** @internal */
  constructor(
    private readonly wasm: WebAssembly.Memory,
    private readonly source: PageSource,
    /** The most bytes that the platform will take. */
    readonly maxBytes: number,
  ) {}

  /** The bytes that the platform has taken, and those of them that are not free. */
  stats(): { ownedBytes: number; usedBytes: number } {
    return { ownedBytes: this.owned * PAGE_SIZE, usedBytes: (this.owned - this.runs.total) * PAGE_SIZE };
  }

  /** The start of `size` bytes, or 0 when there is no room. */
  alloc(size: number, alignment = PAGE_SIZE): Ptr {
    checkSize(size);
    checkAlignment(alignment);
    return this.allocPages(pagesFor(size), pagesFor(alignment));
  }

  /**
   * `alloc`, with its size and alignment in pages.
   * @internal
   */
  allocPages(length: number, step: number): Ptr {
    const run = this.runs.find(length + step - 1) || this.makeRoom(length + step - 1);
    if (run === 0) return 0;
    const first = (run + step - 1) & -step;
    this.take(run, first, length);
    return (first << 12) >>> 0;
  }

  /**
   * Whether a run of `length` pages is free, and so many others that it would not be missed.
   * @internal
   */
  canSpare(length: number): boolean {
    return this.runs.total > Math.max(24 * length, this.owned / 4) && this.runs.find(length) !== 0;
  }

  /** Like `alloc`, with every byte zero. Pages never used before are left untouched, so they cost no RAM yet. */
  allocZeroed(size: number, alignment = PAGE_SIZE): Ptr {
    const dirtyEnd = this.source.zeroed ? this.untouched * PAGE_SIZE : Infinity;
    const ptr = this.alloc(size, alignment);
    const dirty = Math.min(pagesFor(size) * PAGE_SIZE, dirtyEnd - ptr);
    if (ptr !== 0 && dirty > 0) new Uint8Array(this.wasm.buffer, ptr, dirty).fill(0);
    return ptr;
  }

  /** Takes the `size` bytes at `end`, the end of a range in use, if they are free or can be added. */
  extend(end: Ptr, size: number): boolean {
    checkSize(size);
    this.checkTaken(end - PAGE_SIZE, 1);
    const first = end >>> 12;
    const length = pagesFor(size);
    const room = this.runs.lengthAt(first);
    if (room < length && (first + room) * PAGE_SIZE === this.source.frontier()) this.grow(length - room);
    if (this.runs.lengthAt(first) < length) return false;
    this.take(first, first, length);
    return true;
  }

  /** Gives pages back. If any of them is not in use, it throws a `MemoryFault` and frees none. */
  free(ptr: Ptr, size: number): void {
    checkSize(size);
    const length = pagesFor(size);
    this.checkTaken(ptr, length);
    this.giveBack(ptr, length);
  }

  /**
   * Frees `length` pages for a caller whose own records say that it holds them.
   * @internal
   */
  giveBack(ptr: Ptr, length: number): void {
    const run = this.markFree(ptr >>> 12, length);
    const merged = this.runs.lengthAt(run);
    // One small chunk is kept, so that a loop does not take and return it each time round.
    const isLastSpare = merged === this.runs.total && merged * PAGE_SIZE <= MIN_GROWTH;
    if (!isLastSpare && this.source.release(run * PAGE_SIZE, merged * PAGE_SIZE)) {
      this.runs.take(run, run, merged);
      this.states.set(run, run + merged, FOREIGN);
      this.owned -= merged;
      this.onReleased?.(run * PAGE_SIZE, merged * PAGE_SIZE);
    }
  }

  /**
   * Registers a function that frees pages which it holds in reserve. It is called before the memory grows,
   * and again with `exhausted` set when the memory cannot grow. Returns a function that removes it.
   */
  onPressure(reclaim: (exhausted: boolean) => void): () => void {
    this.reclaimers.push(asCallback(reclaim, 'reclaim'));
    return () => {
      if (this.reclaimers.includes(reclaim)) this.reclaimers.splice(this.reclaimers.indexOf(reclaim), 1);
    };
  }

  /**
   * Says whether pages that the caller holds count as mapped.
   * @internal
   */
  setMapped(ptr: Ptr, size: number, mapped: boolean): void {
    this.states.set(ptr >>> 12, Math.ceil((ptr + size) / PAGE_SIZE), mapped ? USED : RESERVED);
  }

  /**
   * Whether the range touches a page that is ours and that nobody is using.
   * @internal
   */
  hasHole(ptr: Ptr, size: number): boolean {
    return size > 0 && this.states.hasHole(ptr >>> 12, Math.ceil((ptr + size) / PAGE_SIZE));
  }

  /** Throws if the records of free pages are inconsistent. */
  validate(): void {
    this.runs.validate((page) => this.states.get(page) === FREE);
    invariant(this.states.countFree() === this.runs.total, 'a free page is in no run');
  }

  private checkTaken(ptr: Ptr, length: number): void {
    const first = ptr >>> 12;
    if (first * PAGE_SIZE === ptr && this.states.areTaken(first, first + length)) return;
    throw new MemoryFault('invalid-free', ptr, `the pages at ${formatAddress(ptr)} are not all in use`, {
      action: 'free',
    });
  }

  private take(run: number, first: number, length: number): void {
    this.runs.take(run, first, length);
    this.states.set(first, first + length, USED);
    this.untouched = Math.max(this.untouched, first + length);
    this.onTaken?.(first * PAGE_SIZE, length * PAGE_SIZE);
  }

  private markFree(first: number, length: number): number {
    this.states.set(first, first + length, FREE);
    return this.runs.add(first, length);
  }

  private makeRoom(length: number): number {
    if (length * PAGE_SIZE > this.maxBytes) return 0;
    for (const exhausted of [false, true]) {
      for (const reclaim of this.reclaimers) reclaim(exhausted);
      // With little to spare, the reserves would be filled and given up again at every turn.
      if (this.runs.total < COMFORTABLE_PAGES && this.runs.find(length) !== 0) this.grow(1);
      let run = this.runs.find(length);
      // Another thread may grow a shared memory first, so that the new pages do not join the old.
      while (run === 0 && this.grow(length - this.runs.lengthAt(this.source.frontier() / PAGE_SIZE - 1))) {
        run = this.runs.find(length);
      }
      if (run !== 0) return run;
    }
    return 0;
  }

  /**
   * Adds at least `length` pages. Growing is slow, so it first asks for a sixteenth of what it has.
   * @internal
   */
  grow(length: number): boolean {
    const whole = (bytes: number): number => Math.ceil(bytes / WASM_PAGE_SIZE) * WASM_PAGE_SIZE;
    const ownedBytes = this.owned * PAGE_SIZE;
    const needed = whole(length * PAGE_SIZE);
    for (let size = whole(Math.max(needed, MIN_GROWTH, ownedBytes / 16)); ; size = whole(Math.max(needed, size / 2))) {
      const ptr = ownedBytes + size <= this.maxBytes ? this.source.acquire(size) : 0;
      if (ptr !== 0) {
        this.adopt(ptr, size);
        return true;
      }
      if (size === needed) return false;
    }
  }

  /**
   * Adds memory that nobody else owns.
   * @internal
   */
  adopt(ptr: Ptr, size: number): void {
    const first = ptr >>> 12;
    const end = Math.min(first + size / PAGE_SIZE, PAGE_LIMIT) | 0;
    this.states.cover(end);
    this.runs.cover(end);
    this.owned += end - first;
    this.markFree(first, end - first);
  }
}
