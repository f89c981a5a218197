import { asOptionalCallback, checkOptions, wrongType } from '@undercroft/platform-x86';
import { cleanUpAll } from '../support/clean-up.js';
import { asHandle, checkObject, checkRange } from '../support/arguments.js';

// Values are odd, so that no block's address is one, and positive as signed words.
const FIRST_VALUE = 0x4000_0001;
const LAST_VALUE = 0x7fff_ffff;
/** Within what a `Map` can hold. */
const LARGEST_CAPACITY = 2 ** 22;

/** Options of a `HandleTable`. */
export interface HandleTableOptions<T extends object> {
  /** Called for each entry that leaves the table. */
  readonly release?: (entry: T) => void;
  /** The most entries at once. The default, and the largest, is 2^22. */
  readonly capacity?: number;
  /** Draws values from the same sequence as this table, so that a handle of one is not taken for one of the other. */
  readonly sibling?: HandleTable<T>;
}

/** Entries by handle value. A value comes round again only after 2^29 others, so stale handles are noticed. */
export class HandleTable<T extends object> implements Iterable<[number, T]>, Disposable {
  private readonly entries = new Map<number, T>();
  private readonly sequence: { next: number };
  private readonly release: ((entry: T) => void) | null;
  private readonly capacity: number;

  constructor(options: HandleTableOptions<T> = {}) {
    checkOptions(options, ['release', 'capacity', 'sibling']);
    const { release, capacity = LARGEST_CAPACITY, sibling } = options;
    if (sibling && !(sibling instanceof HandleTable)) throw wrongType('sibling', 'a HandleTable', sibling);
    checkRange(capacity, 0, LARGEST_CAPACITY, 'the capacity of a handle table');
    this.sequence = sibling?.sequence ?? { next: FIRST_VALUE };
    this.release = asOptionalCallback(release, 'release');
    this.capacity = capacity;
  }

  /** The number of live handles. */
  get size(): number {
    return this.entries.size;
  }

  /** Adds an entry and returns its handle, or 0 if the table is full. */
  add(entry: T): number {
    const { entries, sequence } = this;
    checkObject(entry, 'entry');
    if (entries.size >= this.capacity) return 0;
    let value;
    do {
      value = sequence.next;
      sequence.next = value === LAST_VALUE ? FIRST_VALUE : value + 2;
    } while (entries.has(value));
    entries.set(value, entry);
    return value;
  }

  /** The entry of a live handle. */
  get(handle: number): T | undefined {
    return this.entries.get(asHandle(handle, 'handle'));
  }

  /** Releases a handle's entry, and says whether the handle was live. */
  delete(handle: number): boolean {
    const entry = this.entries.get(asHandle(handle, 'handle'));
    if (entry === undefined) return false;
    this.entries.delete(handle);
    this.release?.(entry);
    return true;
  }

  /** Each handle with its entry, oldest first. */
  [Symbol.iterator](): Iterator<[number, T]> {
    return this.entries.entries();
  }

  /** Releases every entry. If a release throws, the rest still happen, and the first error is thrown at the end. */
  [Symbol.dispose](): void {
    cleanUpAll(this.entries.keys(), (handle) => this.delete(handle));
  }
}
