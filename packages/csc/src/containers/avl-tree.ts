import {
  asNumber,
  asPtr,
  checkSize,
  comparisonSign,
  type Heap,
  type Memory,
  type Platform,
  type Ptr,
} from '@undercroft/platform-x86';
import { allocate, StaleHandle } from './blocks.js';
import { LinkHistory } from './link-history.js';
import { BALANCED_NODE, LOOSE_NODE } from './node-kinds.js';
import { BALANCE, DATA, DATA_SIZE, LEFT, RIGHT, TAG, type TreeNodes, treeNodes, type TreeOrder } from './tree-nodes.js';

/** One node of an `AvlTree`. */
export interface TreeEntry {
  readonly tag: number;
  readonly data: Ptr;
  readonly size: number;
}

/** Orders two tags, given their addresses. */
type CompareTags = (newTag: Ptr, residentTag: Ptr) => number;

/** `comparisonSign`, with the usual case kept small enough for V8 to inline. */
function signOf(order: unknown): number {
  return typeof order === 'number' && (order | 0) === order ? Math.sign(order | 0) : comparisonSign(order, 'cmpfn');
}

function changedByComparison(node: Ptr): StaleHandle {
  return new StaleHandle(node, 'fit to insert: the comparison changed it or its tree');
}

function side(direction: number): number {
  return direction < 0 ? LEFT : RIGHT;
}

/**
 * A balanced tree in the address space, ordered by 32-bit signed tags. As in libcsc, nodes are added but not removed.
 * A method that finds no room throws `OutOfMemory`, and leaves the tree as it was.
 */
export class AvlTree implements Iterable<TreeEntry>, Disposable {
  /**
   * The word that points to the root; 0 once the tree has ended.
   * @internal
   */
  anchor: Ptr;
  /**
   * The work of the latest insertion.
   * @internal
   */
  readonly latest = { compares: 0, rotations: 0 };
  private readonly memory: Memory;
  private readonly heap: Heap;
  private readonly nodes: TreeNodes;
  private readonly links: LinkHistory;
  private count = 0;
  /** False once a client's comparison has put a node where its tag would not. */
  private isInTagOrder = true;
  /** Made by the first search of a tree that is not in tag order. A tag that several nodes share has 0. */
  private nodesByTag: Map<number, Ptr> | undefined = undefined;

  constructor(platform: Platform) {
    this.memory = platform.memory;
    this.heap = platform.heap;
    this.nodes = platform.use(treeNodes).nodes;
    this.links = new LinkHistory(this.memory);
    this.anchor = allocate(this.heap, 4, 'tree');
    this.memory.setU32(this.anchor, 0);
  }

  /** The number of nodes. */
  get size(): number {
    return this.count;
  }

  /** The links on the longest path down from the root: 0 for one node or none. */
  get height(): number {
    const { memory } = this;
    let nodes = 0;
    for (let node = this.root; node !== 0; nodes++) node = memory.getU32(node + side(memory.getI32(node + BALANCE)));
    return Math.max(nodes - 1, 0);
  }

  /** @internal */
  get root(): Ptr {
    if (this.anchor === 0) throw new StaleHandle(0, 'a live tree: it has been disposed of');
    return this.memory.getU32(this.anchor);
  }

  /** Adds a node with a copy of the `size` bytes at `data`. A tag that is present gives false and changes nothing. */
  insert(tag: number, data: Ptr = 0, size = 0): boolean {
    tag = asNumber(tag, 'tag');
    data = asPtr(data, 'data');
    checkSize(size);
    if ((tag | 0) !== tag) throw new RangeError(`a tag must be a signed 32-bit integer, not ${tag}`);
    const node = this.nodes.create(tag, size === 0 ? 0 : data, size, size !== 0);
    let isNew = false;
    try {
      isNew = this.attach(node);
    } finally {
      if (!isNew) this.nodes.delete(node);
    }
    return isNew;
  }

  /** The node with this tag, if there is one. */
  get(tag: number): TreeEntry | undefined {
    const node = this.findNode(asNumber(tag, 'tag'));
    return node === 0 ? undefined : this.describe(node);
  }

  /** Whether the tag is present. */
  has(tag: number): boolean {
    return this.findNode(asNumber(tag, 'tag')) !== 0;
  }

  /** Each node that the tree holds now, in the given order. Nodes may be added meanwhile. */
  traverse(order: TreeOrder): Generator<TreeEntry, void> {
    if (order !== 'prefix' && order !== 'infix' && order !== 'postfix') {
      throw new TypeError(`a tree's order is 'prefix', 'infix' or 'postfix', not ${String(order)}`);
    }
    return this.entries(order);
  }

  /** Each node, lowest tag first. */
  [Symbol.iterator](): Generator<TreeEntry, void> {
    return this.traverse('infix');
  }

  /** Frees the tree and its nodes. */
  [Symbol.dispose](): void {
    if (this.anchor === 0) return;
    for (const node of this.nodes.walk(this.root, 'prefix')) this.nodes.delete(node);
    this.heap.free(this.anchor);
    this.anchor = 0;
    this.count = 0;
    this.nodesByTag = undefined;
  }

  /** @internal */
  findNode(tag: number): Ptr {
    const { memory } = this;
    let node = this.root;
    if (!this.isInTagOrder) return this.lookUp(tag);
    while (node !== 0) {
      const resident = memory.getI32(node + TAG);
      if (tag === resident) break;
      node = memory.getU32(node + (tag < resident ? LEFT : RIGHT));
    }
    return node;
  }

  /** @internal */
  *walk(order: TreeOrder): Generator<Ptr, void> {
    const nodes = this.nodes.walk(this.root, order, this.links.openSnapshot());
    try {
      while (this.anchor !== 0) {
        const step = nodes.next();
        if (step.done) return;
        yield step.value;
      }
    } finally {
      this.links.closeSnapshot();
    }
  }

  /**
   * Takes over a loose, childless node, unless it is a duplicate. This is Knuth's algorithm 6.2.3 A, except that the
   * turns on the way down are remembered, so that `compare` is asked once at each level and before anything changes.
   * @internal
   */
  attach(node: Ptr, compare?: CompareTags): boolean {
    const { memory, count } = this;
    const { kinds } = this.nodes;
    const tag = memory.getI32(node + TAG);
    let link = this.anchor;
    // The link to the lowest node that leans. Only that node can lose its balance.
    let pivotLink = link;
    // A bit for each turn from the pivot down, set for right. 32 are enough: the nodes below the pivot do not lean,
    // and a path of 32 such nodes needs a larger tree than 4 GiB can hold.
    let turns = 0;
    let turnCount = 0;
    let compares = 0;
    let followsTags = true;
    for (let resident = this.root; resident !== 0; resident = memory.getU32(link)) {
      const byTag = Math.sign(tag - memory.getI32(resident + TAG));
      const direction = compare ? signOf(compare(node + TAG, resident + TAG)) : byTag;
      compares++;
      if (compare && (this.count !== count || kinds.at(node) !== LOOSE_NODE)) throw changedByComparison(node);
      if (direction === 0) return this.record(compares, 0, false);
      followsTags &&= direction === byTag;
      if (memory.getI32(resident + BALANCE) !== 0) {
        pivotLink = link;
        turns = turnCount = 0;
      }
      if (direction > 0) turns |= 1 << turnCount;
      turnCount++;
      link = resident + side(direction);
    }
    if (compare && !this.accepts(node)) throw changedByComparison(node);
    this.links.setLink(link, node);
    kinds.mark(node, BALANCED_NODE);
    this.isInTagOrder &&= followsTags;
    if (this.nodesByTag !== undefined) this.index(this.nodesByTag, node);
    this.count++;
    return this.record(compares, this.rebalance(pivotLink, turns, turnCount), true);
  }

  /**
   * Whether `node` is free to be attached: live, in no balanced tree, and without children.
   * @internal
   */
  accepts(node: Ptr): boolean {
    const { memory } = this;
    return this.nodes.kinds.at(node) === LOOSE_NODE && (memory.getU32(node + LEFT) | memory.getU32(node + RIGHT)) === 0;
  }

  private lookUp(tag: number): Ptr {
    if (this.nodesByTag === undefined) {
      this.nodesByTag = new Map();
      for (const node of this.walk('prefix')) this.index(this.nodesByTag, node);
    }
    const node = this.nodesByTag.get(tag);
    return node === 0 ? this.nodes.scan(this.root, tag) : (node ?? 0);
  }

  private index(nodesByTag: Map<number, Ptr>, node: Ptr): void {
    const tag = this.memory.getI32(node + TAG);
    nodesByTag.set(tag, nodesByTag.has(tag) ? 0 : node);
  }

  private record(compares: number, rotations: number, result: boolean): boolean {
    this.latest.compares = compares;
    this.latest.rotations = rotations;
    return result;
  }

  private *entries(order: TreeOrder): Generator<TreeEntry, void> {
    for (const node of this.walk(order)) yield this.describe(node);
  }

  /** Tilts each node on the path from the pivot to the new leaf, and returns how many rotations that took. */
  private rebalance(pivotLink: Ptr, turns: number, turnCount: number): number {
    const { memory } = this;
    const pivot = memory.getU32(pivotLink);
    for (let node = pivot, turn = 0; turn < turnCount; turn++) {
      const direction = (turns >> turn) & 1 ? 1 : -1;
      memory.setI32(node + BALANCE, memory.getI32(node + BALANCE) + direction);
      node = memory.getU32(node + side(direction));
    }
    const lean = memory.getI32(pivot + BALANCE) / 2;
    if (Math.abs(lean) !== 1) return 0;

    const child = memory.getU32(pivot + side(lean));
    const isZigzag = memory.getI32(child + BALANCE) !== lean;
    if (isZigzag) this.raise(pivot + side(lean), -lean);
    const top = this.raise(pivotLink, lean);
    const topLean = isZigzag ? memory.getI32(top + BALANCE) : 0;
    memory.setI32(pivot + BALANCE, topLean === lean ? -lean : 0);
    memory.setI32(child + BALANCE, topLean === -lean ? lean : 0);
    memory.setI32(top + BALANCE, 0);
    return isZigzag ? 2 : 1;
  }

  /** One rotation: the child on the given side of the node at `link` takes that node's place, and is returned. */
  private raise(link: Ptr, direction: number): Ptr {
    const { memory, links } = this;
    const parent = memory.getU32(link);
    const child = memory.getU32(parent + side(direction));
    links.setLink(parent + side(direction), memory.getU32(child + side(-direction)));
    links.setLink(child + side(-direction), parent);
    links.setLink(link, child);
    return child;
  }

  private describe(node: Ptr): TreeEntry {
    const { memory } = this;
    return { tag: memory.getI32(node + TAG), data: memory.getU32(node + DATA), size: memory.getU32(node + DATA_SIZE) };
  }
}
