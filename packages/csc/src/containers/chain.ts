import type { Allocator, Memory, Ptr } from '@undercroft/platform-x86';
import { allocate, StaleHandle } from './blocks.js';
import { type Cursor, Cursors } from './cursors.js';

/** The offsets of a node's two links, which also name the directions of a walk. */
export const NEWER = 0;
export const OLDER = 4;
export type Direction = typeof NEWER | typeof OLDER;

/** The offset of the chain that a node is in. */
const OWNER = 8;

/** A node's own fields start here. */
export const FIELDS = 12;

/** The anchor has no owner and no fields, so its container may keep two pointers there, for a search for leaks. */
export const FIRST_SPARE = OWNER;
export const SECOND_SPARE = FIELDS;

/** A ring of nodes in the address space, in order of arrival, around an anchor. Nodes are their owner's to free. */
export class Chain {
  /** 0 once the chain has ended. */
  anchor: Ptr;
  length = 0;
  private readonly cursors = new Cursors();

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
    const { memory } = this;
    const newer = memory.getU32(node + NEWER);
    const older = memory.getU32(node + OLDER);
    memory.setU32(newer + OLDER, older);
    memory.setU32(older + NEWER, newer);
    this.length--;
    this.cursors.move(node, older);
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

  /**
   * Each node. Meanwhile any node may be unlinked, and the chain may end. Only a walk to the newer end meets nodes
   * that are added. Its cursor is at the node that it last gave, and that of a walk to the older end at the node that
   * it will give next: so either keeps its place by moving to the older neighbour of a node that is unlinked.
   */
  *walk(direction: Direction): Generator<Ptr, void> {
    this.checkLive();
    const { memory, anchor, cursors } = this;
    const cursor: Cursor = { at: direction === NEWER ? anchor : memory.getU32(anchor + OLDER), group: undefined };
    try {
      while (this.anchor !== 0) {
        cursors.activate(cursor);
        const node = direction === NEWER ? memory.getU32(cursor.at + NEWER) : cursor.at;
        if (node === anchor) return;
        cursor.at = direction === NEWER ? node : memory.getU32(node + OLDER);
        yield node;
      }
    } finally {
      cursors.close(cursor);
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
