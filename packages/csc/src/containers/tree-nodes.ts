import { definePlugin, type Heap, type Memory, type Platform, type Ptr } from '@undercroft/platform-x86';
import { allocate, StaleHandle } from './blocks.js';
import { BALANCED_NODE, LOOSE_NODE, NO_NODE, type NodeKinds, nodeKinds } from './node-kinds.js';

// A node's first word is its own address, so a handle is also a pointer to the handle. Callbacks need that: the manual
// says that they are given such a pointer, while the original gave them the handle.
const SELF = 0;
export const LEFT = 4;
export const RIGHT = 8;
export const TAG = 12;
/** The right subtree's height less the left's. */
export const BALANCE = 16;
export const DATA = 20;
export const DATA_SIZE = 24;
export const IS_COPY = 28;
/** A copy of the data follows the node, in its block. */
const NODE_SIZE = 32;

/** When a walk visits a node: before its subtrees, between them, or after them. */
export type TreeOrder = 'prefix' | 'infix' | 'postfix';

/** The binary tree nodes of one platform, balanced or joined by hand. */
export class TreeNodes {
  readonly kinds: NodeKinds;
  private readonly memory: Memory;
  private readonly heap: Heap;
  private deletions = 0;

  constructor(platform: Platform) {
    this.memory = platform.memory;
    this.heap = platform.heap;
    this.kinds = platform.use(nodeKinds).kinds;
  }

  create(tag: number, data: Ptr, size: number, isCopy: boolean): Ptr {
    const { memory } = this;
    if (isCopy) memory.check(data, size);
    const node = allocate(this.heap, NODE_SIZE + (isCopy ? size : 0), 'tree node');
    memory.setU32(node + SELF, node);
    memory.fill(node + LEFT, 0, 16);
    memory.setI32(node + TAG, tag);
    memory.setU32(node + DATA, isCopy ? node + NODE_SIZE : data);
    memory.setU32(node + DATA_SIZE, size);
    memory.setU32(node + IS_COPY, Number(isCopy));
    if (isCopy) memory.copy(node + NODE_SIZE, data, size);
    this.kinds.mark(node, LOOSE_NODE);
    return node;
  }

  delete(node: Ptr): void {
    this.kinds.mark(node, NO_NODE);
    this.heap.free(node);
    this.deletions++;
  }

  isLive(node: Ptr): boolean {
    const kind = this.kinds.at(node);
    return kind === LOOSE_NODE || kind === BALANCED_NODE;
  }

  /**
   * Each node under `root`, without recursion. A node's links are read before it is visited, and nodes deleted
   * meanwhile are passed over. A link that was dead from the start, or that leads in a circle, throws `StaleHandle`.
   */
  *walk(root: Ptr, order: TreeOrder, links: Pick<Memory, 'getU32'> = this.memory): Generator<Ptr, void> {
    const { deletions } = this;
    const path: Ptr[] = [];
    // Pairs of a node and its depth, or of a node and -1 when it is due for its visit.
    const pending = root === 0 ? [] : [root, 0];
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const node = pending.pop() as Ptr;
      if (!this.isLive(node)) {
        if (this.deletions === deletions) throw new StaleHandle(node, 'a live tree node, but a tree links to it');
      } else if (depth < 0) {
        yield node;
      } else {
        // Floyd's test: a path that runs in a circle sooner or later has the same node at depths n and 2n.
        if (depth > 0 && path[depth >> 1] === node) throw new StaleHandle(node, 'in a tree: it is its own descendant');
        path[depth] = node;
        const left = links.getU32(node + LEFT);
        const right = links.getU32(node + RIGHT);
        if (order === 'postfix') pending.push(node, -1);
        if (right !== 0) pending.push(right, depth + 1);
        if (order === 'infix') pending.push(node, -1);
        if (left !== 0) pending.push(left, depth + 1);
        if (order === 'prefix') pending.push(node, -1);
      }
    }
  }

  /** The first node with `tag`, in postfix order, in a tree of any shape. */
  scan(root: Ptr, tag: number): Ptr {
    for (const node of this.walk(root, 'postfix')) if (this.memory.getI32(node + TAG) === tag) return node;
    return 0;
  }

  /** Goes left while `steer` is negative and right while it is positive. Returns the node where it is 0, or NULL. */
  descend(root: Ptr, steer: (node: Ptr) => number): Ptr {
    let landmark = 0;
    for (let node = root, steps = 1; this.isLive(node) && node !== landmark; steps++) {
      // Brent's test for a circle: remember the node of step 1, 2, 4, 8 and so on, and stop on meeting it again.
      if ((steps & (steps - 1)) === 0) landmark = node;
      const direction = steer(node);
      if (!this.isLive(node)) break;
      if (direction === 0) return node;
      node = this.memory.getU32(node + (direction < 0 ? LEFT : RIGHT));
    }
    return 0;
  }
}

export const treeNodes = /* @__PURE__ */ definePlugin({
  name: 'csc tree nodes',
  setup: (platform) => ({ nodes: new TreeNodes(platform) }),
});
