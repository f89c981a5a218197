import {
  asInt,
  asPtr,
  byteKernels,
  checkOptions,
  checkSize,
  type Heap,
  type Memory,
  type Platform,
  type Ptr,
  type Str,
  wrongType,
} from '@undercroft/platform-x86';
import { allocate } from './blocks.js';
import { Chain, FIELDS, NEWER, SPARE } from './chain.js';
import { HashIndex, NO_SLOT } from './hash-index.js';
import { hashInteger, hashSecret } from './hashing.js';
import { HASH_ENTRY, NO_NODE, type NodeKinds, nodeKinds } from './node-kinds.js';
import { StringKey } from './string-key.js';

// An entry is one block: its links, these fields, the item, and then the text of a string key, in whole words.
const SIZE = FIELDS;
const HASH = 16;
export const KEY = 20;

/** An item of up to 8 bytes needs no more alignment than that, which makes its entry 32 bytes. */
function itemOffset(size: number): number {
  return size <= 8 ? 24 : 32;
}

export function itemSize(memory: Memory, entry: Ptr): number {
  return memory.getU32(entry + SIZE);
}

export function itemOf(memory: Memory, entry: Ptr): Ptr {
  return entry + itemOffset(itemSize(memory, entry));
}

/** The entry that an item is in. The item is 24 or 32 bytes into it, and entries start at multiples of 16. */
function entryOf(item: Ptr): Ptr {
  return ((item - 24) & ~15) >>> 0;
}

export function hashOf(memory: Memory, entry: Ptr): number {
  return memory.getI32(entry + HASH);
}

/** The kinds of key: 32-bit integers, or NUL-terminated strings. */
export type KeyKind = 'integer' | 'string';

/** A key as an argument. For a string table a number is the address of the string. */
export type HashKey<Kind extends KeyKind> = Kind extends 'integer' ? number : Str;

/** One entry of a `HashTable`. `item` is the table's own copy, and stays in place until the entry is deleted. */
export interface HashEntry<Kind extends KeyKind = KeyKind> {
  /** The integer, or the address of the table's copy of the string. */
  readonly key: Kind extends 'integer' ? number : Ptr;
  readonly item: Ptr;
  readonly size: number;
}

/** Options of a `HashTable`. */
export interface HashTableOptions {
  /** Replaces the platform's random secret. Whoever knows the seed can choose keys that collide. */
  readonly seed?: number;
}

/**
 * A map from integers or strings to bytes, all in the address space. It iterates in order of insertion.
 * A method that finds no room throws `OutOfMemory`, and leaves the table as it was.
 */
export class HashTable<Kind extends KeyKind = KeyKind> implements Iterable<HashEntry<Kind>>, Disposable {
  /** @internal */
  readonly entries: Chain;
  /** @internal */
  readonly index: HashIndex;
  private readonly memory: Memory;
  private readonly heap: Heap;
  private readonly text: StringKey;
  private readonly kinds: NodeKinds;
  private readonly hasStrings: boolean;
  private readonly secret0: number;
  private readonly secret1: number;
  /** The hash of the key that was last looked up, and its slot or the vacant one where it would go. */
  private keyHash = 0;
  private slot = NO_SLOT;

  constructor(
    private readonly platform: Platform,
    /** What the keys are. */
    readonly keyKind: Kind,
    options: HashTableOptions = {},
  ) {
    checkOptions(options, ['seed']);
    const seed = options.seed === undefined ? undefined : asInt(options.seed, 'seed');
    if (keyKind !== 'integer' && keyKind !== 'string') {
      throw new TypeError(`a hash table's keyKind is 'integer' or 'string', not ${String(keyKind)}`);
    }
    this.memory = platform.memory;
    this.heap = platform.heap;
    this.kinds = platform.use(nodeKinds).kinds;
    this.hasStrings = keyKind === 'string';
    [this.secret0, this.secret1] = seed === undefined ? platform.use(hashSecret) : [seed, ~seed];
    this.entries = new Chain(this.memory, this.heap, 'hash table');
    this.index = new HashIndex(this.memory, this.heap, this.entries.anchor + SPARE);
    this.text = new StringKey(this.memory, this.entries.view, platform.use(byteKernels), this.secret0, this.secret1);
  }

  /** The number of entries. */
  get size(): number {
    return this.entries.length;
  }

  /** Adds a copy of the key and of the `size` bytes at `item`. A key that is present gives false and changes nothing. */
  put(key: HashKey<Kind>, item: Ptr, size: number): boolean {
    if (typeof key !== 'number') return this.putByText(key, item, size);
    item = asPtr(item, 'item');
    checkSize(size);
    this.memory.check(item, size);
    if (this.lookUp(key) !== 0) return false;
    this.memory.copy(this.add(key, size), item, size);
    return true;
  }

  /** The address of the key's item, which is added as `size` zero bytes if the key is new. */
  ensure(key: HashKey<Kind>, size: number): Ptr {
    if (typeof key !== 'number') return this.ensureByText(key, size);
    checkSize(size);
    const found = this.lookUp(key);
    if (found !== 0) return found;
    const item = this.add(key, size);
    this.entries.view.fill(item, 0, size);
    return item;
  }

  /** The address of the key's item, to read or change in place; NULL if the key is absent. */
  get(key: HashKey<Kind>): Ptr {
    if (typeof key !== 'number') return this.getByText(key);
    return this.lookUp(key);
  }

  /** The size of the key's item; `undefined` if the key is absent. */
  sizeOf(key: HashKey<Kind>): number | undefined {
    const entry = this.findEntry(key);
    return entry === 0 ? undefined : itemSize(this.memory, entry);
  }

  /** Whether the key is present. */
  has(key: HashKey<Kind>): boolean {
    return this.get(key) !== 0;
  }

  /** Removes an entry, and says whether there was one. */
  delete(key: HashKey<Kind>): boolean {
    if (typeof key !== 'number') return this.deleteByText(key);
    const item = this.lookUp(key);
    if (item === 0) return false;
    const entry = entryOf(item);
    this.index.vacate(this.slot);
    this.entries.unlink(entry);
    this.release(entry);
    return true;
  }

  /** Each entry, oldest first. As with a `Map`, entries may be added and deleted meanwhile. */
  *[Symbol.iterator](): Generator<HashEntry<Kind>, void> {
    const { memory } = this;
    for (const entry of this.entries.walk(NEWER)) {
      const key = this.hasStrings ? memory.getU32(entry + KEY) : memory.getI32(entry + KEY);
      yield { key, item: itemOf(memory, entry), size: itemSize(memory, entry) };
    }
  }

  /** Frees the table and everything in it. */
  [Symbol.dispose](): void {
    this.entries.end((entry) => this.release(entry));
    this.index.clear();
  }

  /**
   * Like `ensure`, but it leaves a new item unwritten, and gives NULL for a key that is present.
   * @internal
   */
  claim(key: number, size: number): Ptr {
    return this.lookUp(key) === 0 ? this.add(key, size) : 0;
  }

  /** @internal */
  findEntry(key: HashKey<Kind>): Ptr {
    const item = this.get(key);
    return item === 0 ? 0 : entryOf(item);
  }

  /** @internal */
  hash(key: number): number {
    if (this.hasStrings) return this.text.load(key);
    if ((key | 0) !== key && key >>> 0 !== key) throw notAnInteger(key);
    return hashInteger(key, this.secret0, this.secret1);
  }

  /** The key's item, or NULL. Equal hashes of integers mean equal keys. */
  private lookUp(key: number): Ptr {
    const { index } = this;
    const hash = (this.keyHash = this.hash(key));
    let slot = index.find(hash);
    if (slot === NO_SLOT) this.entries.checkLive();
    for (; ; slot = index.findAfter(slot, hash)) {
      const item = index.nodeAt(slot);
      if (item !== 0 && this.hasStrings && !this.text.equals(key, entryOf(item) + KEY)) continue;
      this.slot = slot;
      return item;
    }
  }

  /** Adds the key that `lookUp` has just failed to find. */
  private add(key: number, size: number): Ptr {
    const { hasStrings, text, keyHash: hash } = this;
    const slot = this.index.reserve(this.slot, hash);
    const itemEnd = itemOffset(size) + size;
    const entry = allocate(this.heap, hasStrings ? itemEnd + text.copySize : itemEnd, 'hash entry');
    const data = this.entries.view.upTo(entry + itemEnd);
    data.setUint32(entry + SIZE, size, true);
    data.setInt32(entry + HASH, hash, true);
    data.setInt32(entry + KEY, hasStrings ? entry + itemEnd : key, true);
    if (hasStrings) text.copyTo(key, entry + itemEnd);
    this.entries.append(entry);
    this.index.fill(slot, hash, entry + itemOffset(size));
    this.kinds.mark(entry, HASH_ENTRY);
    return entry + itemOffset(size);
  }

  private release(entry: Ptr): void {
    this.kinds.mark(entry, NO_NODE);
    this.heap.free(entry);
  }

  // A closure in the methods that call these would make V8 allocate its variables at every call.
  private ensureByText(key: string, size: number): Ptr {
    return this.withText(key, (text) => this.ensure(text, size));
  }

  private deleteByText(key: string): boolean {
    return this.withText(key, (text) => this.delete(text));
  }

  private getByText(key: string): Ptr {
    return this.withText(key, (text) => this.get(text));
  }

  private putByText(key: string, item: Ptr, size: number): boolean {
    return this.withText(key, (text) => this.put(text, item, size));
  }

  private withText<Result>(key: string, work: (text: HashKey<Kind>) => Result): Result {
    if (!this.hasStrings) throw notAnInteger(key);
    if (typeof key !== 'string') throw wrongType('key', 'a string or its address', key);
    if (key.includes('\0')) throw new RangeError(`the key ${JSON.stringify(key)} holds a NUL, which would end it`);
    return this.platform.scratch((scratch) => work(scratch.string(key)));
  }
}

function notAnInteger(key: unknown): Error {
  if (typeof key !== 'number') return wrongType('key', 'a 32-bit integer', key);
  return new RangeError(`a key must be a 32-bit integer, not ${key}`);
}
