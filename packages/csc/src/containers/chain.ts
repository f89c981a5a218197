import type { Allocator, Memory, Ptr } from '@undercroft/platform-x86';
import { allocate, StaleHandle } from './blocks.js';

/** The offsets of a node's two links, which also name the directions of a walk. */
export const NEWER = 0;
export const OLDER = 4;
export type Direction = typeof NEWER | typeof OLDER;

/** The offset of the chain that a node is in. */
const OWNER = 8;

/** A node's own fields start here. The anchor has one spare word here, for its container. */
export const FIELDS = 12;

interface Cursor {
  at: Ptr;
  readonly direction: Direction;
}

/** A ring of nodes in the address space, in order of arrival, around an anchor. Nodes are their owner's to free. */
export class Chain {
  /** 0 once the chain has ended. */
  anchor: Ptr;
  length = 0;
  private readonly cursors: Cursor[] = [];

  constructor(
    private readonly memory: Memory,
    private readonly heap: Allocator,
    private readonly container: string,
  ) {
    this.anchor = allocate(heap, 16, container);
    memory.fill(this.anchor, 0, 16);
    memory.setU32(this.anchor + NEWER, this.anchor);
    memory.setU32(this.anchor + OLDER, this.anchor);
  }

  /** Throws if the chain has ended. */
  checkLive(): void {
    if (this.anchor === 0) throw new StaleHandle(0, `a live ${this.container}: it has been disposed of`);
  }

  /** Adds `node` as the newest. */
  append(node: Ptr): void {
    const { memory, anchor } = this;
    const newest = memory.getU32(anchor + OLDER);
    memory.setU32(node + NEWER, anchor);
    memory.setU32(node + OLDER, newest);
    memory.setU32(node + OWNER, anchor);
    memory.setU32(newest + NEWER, node);
    memory.setU32(anchor + OLDER, node);
    this.length++;
  }

  unlink(node: Ptr): void {
    const { memory, cursors } = this;
    const newer = memory.getU32(node + NEWER);
    const older = memory.getU32(node + OLDER);
    memory.setU32(newer + OLDER, older);
    memory.setU32(older + NEWER, newer);
    this.length--;
    for (let i = 0; i < cursors.length; i++) {
      if (cursors[i].at === node) cursors[i].at = cursors[i].direction === NEWER ? older : newer;
    }
  }

  /** Whether the live `node` is in this chain. */
  owns(node: Ptr): boolean {
    return this.memory.getU32(node + OWNER) === this.anchor;
  }

  /** The node after `node`, or with NULL the first; NULL at the end. */
  next(node: Ptr, direction: Direction): Ptr {
    this.checkLive();
    const next = this.memory.getU32((node || this.anchor) + direction);
    return next === this.anchor ? 0 : next;
  }

  /** Each node. Meanwhile any node may be unlinked, and the chain may end. */
  *walk(direction: Direction): Generator<Ptr, void> {
    this.checkLive();
    const cursor: Cursor = { at: 0, direction };
    this.cursors.push(cursor);
    try {
      while (this.anchor !== 0 && (cursor.at = this.next(cursor.at, direction)) !== 0) yield cursor.at;
    } finally {
      this.cursors.splice(this.cursors.indexOf(cursor), 1);
    }
  }

  /** Hands each node to `release`, and ends the chain. A second call does nothing. */
  end(release: (node: Ptr) => void): void {
    if (this.anchor === 0) return;
    for (let node = this.next(0, OLDER); node !== 0;) {
      const older = this.next(node, OLDER);
      release(node);
      node = older;
    }
    this.heap.free(this.anchor);
    this.anchor = 0;
    this.length = 0;
  }
}
