import type { Allocator, Memory, Ptr } from '@undercroft/platform-x86';
import { allocate, disposedOf } from './blocks.js';
import { type Cursor, Cursors } from './cursors.js';
import { DirectView } from './direct-view.js';

/** The offsets of a node's two links, which also name the directions of a walk. */
export const NEWER = 0;
export const OLDER = 4;
export type Direction = typeof NEWER | typeof OLDER;

/** The offset of the chain that a node is in. */
const OWNER = 8;

/** A node's own fields start here. */
export const FIELDS = 12;

/** The anchor has no owner and no fields, so its container may keep a pointer there, for a search for leaks. */
export const SPARE = OWNER;

/** A ring of nodes in the address space, in order of arrival, around an anchor. Nodes are their owner's to free. */
export class Chain {
  /** 0 once the chain has ended. */
  anchor: Ptr;
  length = 0;
  /** For the nodes' own fields. A link might have been overwritten, so one is followed only through `memory`. */
  readonly view: DirectView;
  private readonly cursors = new Cursors();

  constructor(
    private readonly memory: Memory,
    private readonly heap: Allocator,
    private readonly container: string,
  ) {
    this.anchor = allocate(heap, 16, container);
    this.view = new DirectView(memory);
    memory.fill(this.anchor, 0, 16);
    memory.setU32(this.anchor + NEWER, this.anchor);
    memory.setU32(this.anchor + OLDER, this.anchor);
  }

  /** Throws if the chain has ended. */
  checkLive(): void {
    if (this.anchor === 0) throw disposedOf(this.container);
  }

  /** Adds `node` as the newest. */
  append(node: Ptr): void {
    const { anchor } = this;
    const data = this.view.upTo(node + FIELDS);
    const newest = data.getUint32(anchor + OLDER, true);
    this.memory.setU32(newest + NEWER, node);
    data.setUint32(node + NEWER, anchor, true);
    data.setUint32(node + OLDER, newest, true);
    data.setUint32(node + OWNER, anchor, true);
    data.setUint32(anchor + OLDER, node, true);
    this.length++;
  }

  unlink(node: Ptr): void {
    const { memory } = this;
    const data = this.view.upTo(node + FIELDS);
    const newer = data.getUint32(node + NEWER, true);
    const older = data.getUint32(node + OLDER, true);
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
    const { memory, anchor } = this;
    for (let node = memory.getU32(anchor + OLDER); node !== anchor;) {
      const older = memory.getU32(node + OLDER);
      release(node);
      node = older;
    }
    this.heap.free(this.anchor);
    this.anchor = 0;
    this.length = 0;
  }
}
