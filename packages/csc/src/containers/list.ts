import { asPtr, checkSize, type Heap, type Memory, type Platform, type Ptr } from '@undercroft/platform-x86';
import { allocate } from './blocks.js';
import { Chain, type Direction, FIELDS, NEWER, OLDER } from './chain.js';
import { LIST_NODE, NO_NODE, type NodeKinds, nodeKinds } from './node-kinds.js';

export const ITEM = FIELDS;
export const ITEM_SIZE = 16;
const IS_COPY = 20;
const NODE_SIZE = 24;

/** The head of a list is its newest entry, and the tail its oldest. */
export type ListEnd = 'head' | 'tail';

/** One entry of a `List`. */
export interface ListEntry {
  /** Names the entry, for `delete`. */
  readonly node: Ptr;
  readonly item: Ptr;
  readonly size: number;
}

/** What `List.pop` hands over. */
export interface PoppedItem {
  readonly item: Ptr;
  readonly size: number;
  /** The item is a heap block that the list made, and is now the caller's to free. */
  readonly isCopy: boolean;
}

export function directionFrom(end: ListEnd): Direction {
  if (end !== 'head' && end !== 'tail') throw new TypeError(`a list's end is 'head' or 'tail', not ${String(end)}`);
  return end === 'head' ? OLDER : NEWER;
}

/**
 * A doubly linked list in the address space: a stack when popped at the head, and a queue when popped at the tail.
 * A method that finds no room throws `OutOfMemory`, and leaves the list as it was.
 */
export class List implements Iterable<ListEntry>, Disposable {
  /** @internal */
  readonly nodes: Chain;
  private readonly memory: Memory;
  private readonly heap: Heap;
  private readonly kinds: NodeKinds;
  private heldBytes = 0;

  constructor(platform: Platform) {
    this.memory = platform.memory;
    this.heap = platform.heap;
    this.kinds = platform.use(nodeKinds).kinds;
    this.nodes = new Chain(this.memory, this.heap, 'list');
  }

  /** The number of entries. */
  get size(): number {
    return this.nodes.length;
  }

  /** The sum of the items' sizes. */
  get bytes(): number {
    return this.heldBytes;
  }

  /** Adds a copy of the `size` bytes at `item` at the head, and returns the node. */
  push(item: Ptr, size: number): Ptr {
    item = asPtr(item, 'item');
    checkSize(size);
    this.memory.check(item, size);
    const copy = allocate(this.heap, size, 'list item');
    this.memory.copy(copy, item, size);
    return this.adopt(copy, size);
  }

  /** Like `push`, but keeps only the pointer. The bytes stay the caller's. */
  pushReference(item: Ptr, size: number): Ptr {
    this.nodes.checkLive();
    item = asPtr(item, 'item');
    checkSize(size);
    const { memory } = this;
    const node = allocate(this.heap, NODE_SIZE, 'list node');
    memory.setU32(node + ITEM, item);
    memory.setU32(node + ITEM_SIZE, size);
    memory.setU32(node + IS_COPY, 0);
    this.kinds.mark(node, LIST_NODE);
    this.link(node);
    return node;
  }

  /** The entry at one end; `undefined` if the list is empty. */
  peek(end: ListEnd = 'head'): ListEntry | undefined {
    const node = this.nodes.next(0, directionFrom(end));
    return node === 0 ? undefined : this.describe(node);
  }

  /** Removes the entry at one end, and hands over its item; `undefined` if the list is empty. */
  pop(end: ListEnd = 'head'): PoppedItem | undefined {
    const entry = this.peek(end);
    if (entry === undefined) return undefined;
    const { node, item, size } = entry;
    const isCopy = this.memory.getU32(node + IS_COPY) !== 0;
    this.memory.setU32(node + IS_COPY, 0);
    this.delete(node);
    return { item, size, isCopy };
  }

  /** Whether `node` is a live entry of this list. It takes constant time. */
  has(node: Ptr): boolean {
    this.nodes.checkLive();
    return this.kinds.at(asPtr(node, 'node')) === LIST_NODE && this.nodes.owns(node);
  }

  /** Removes an entry, with its item if that is a copy. Anything but an entry of this list gives false. */
  delete(node: Ptr): boolean {
    if (!this.has(node)) return false;
    this.unlink(node);
    this.release(node);
    return true;
  }

  /** Each entry, starting at one end. Entries may be removed meanwhile. */
  from(end: ListEnd): Generator<ListEntry, void> {
    return this.entries(directionFrom(end));
  }

  /** Each entry, newest first. */
  [Symbol.iterator](): Generator<ListEntry, void> {
    return this.from('head');
  }

  /** Frees the list and the copies in it. */
  [Symbol.dispose](): void {
    this.nodes.end((node) => this.release(node));
    this.heldBytes = 0;
  }

  /**
   * Pushes a heap block that the list then owns. If that fails, the block is freed.
   * @internal
   */
  adopt(block: Ptr, size: number): Ptr {
    try {
      const node = this.pushReference(block, size);
      this.memory.setU32(node + IS_COPY, 1);
      return node;
    } catch (error) {
      this.heap.free(block);
      throw error;
    }
  }

  /**
   * Moves every entry of `other` to the head, newest first, which reverses them. It allocates nothing.
   * @internal
   */
  drain(other: List): void {
    this.nodes.checkLive();
    for (const node of other.nodes.walk(OLDER)) {
      other.unlink(node);
      this.link(node);
    }
  }

  private *entries(direction: Direction): Generator<ListEntry, void> {
    for (const node of this.nodes.walk(direction)) yield this.describe(node);
  }

  private link(node: Ptr): void {
    this.nodes.append(node);
    this.heldBytes += this.memory.getU32(node + ITEM_SIZE);
  }

  private unlink(node: Ptr): void {
    this.nodes.unlink(node);
    this.heldBytes -= this.memory.getU32(node + ITEM_SIZE);
  }

  private release(node: Ptr): void {
    if (this.memory.getU32(node + IS_COPY) !== 0) this.heap.free(this.memory.getU32(node + ITEM));
    this.kinds.mark(node, NO_NODE);
    this.heap.free(node);
  }

  private describe(node: Ptr): ListEntry {
    return { node, item: this.memory.getU32(node + ITEM), size: this.memory.getU32(node + ITEM_SIZE) };
  }
}
