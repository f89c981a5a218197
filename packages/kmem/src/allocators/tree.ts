import { kmkind_tree } from '@undercroft/kcore';
import { asPtr, type Ptr } from '@undercroft/platform-x86';
import { ADDRESS, CellAllocator, COMMON_FIELDS, type HeapContext } from './cells.js';

/** Links between records. Record 0 stands for none, and its address is NULL. */
const PARENT = COMMON_FIELDS;
const CHILD = PARENT + 1;
const NEXT = PARENT + 2;
const PREVIOUS = PARENT + 3;

/** Objects in trees: freeing a node frees its descendants. No operation recurses, so a tree may be of any depth. */
export class TreeAllocator extends CellAllocator {
  constructor(context: HeapContext) {
    super(context, kmkind_tree, PREVIOUS + 1);
  }

  /** A node under `parent`, or a root; or 0 when there is no room. */
  alloc(size: number, parent: Ptr = 0): Ptr {
    const above = asPtr(parent, 'parent') === 0 ? 0 : this.recordOf(parent, 'alloc');
    const node = this.create(size);
    if (node === 0) return 0;
    this.records[node + CHILD] = 0;
    this.link(node, above);
    return this.records[node + ADDRESS];
  }

  /** Frees a node and all its descendants. */
  free(ptr: Ptr): void {
    if (ptr === 0 || ptr === null) return;
    const { records } = this;
    const root = this.recordOf(ptr, 'free');
    for (let node = root; ;) {
      while (records[node + CHILD] !== 0) node = records[node + CHILD];
      this.unlink(node);
      this.destroy(node);
      if (node === root) return;
      node = records[node + PARENT];
    }
  }

  /** Puts a node under `parent`, or makes it a root. It returns false, and changes nothing, if that would be a cycle. */
  move(ptr: Ptr, parent: Ptr): boolean {
    parent = asPtr(parent, 'parent');
    const node = this.recordOf(ptr, 'move');
    const above = parent === 0 ? 0 : this.recordOf(parent, 'move');
    if (this.contains(node, above)) return false;
    this.unlink(node);
    this.link(node, above);
    return true;
  }

  /** The parent of a node; 0 for a root. */
  parentOf(ptr: Ptr): Ptr {
    return this.records[this.records[this.recordOf(ptr, 'parentOf') + PARENT] + ADDRESS];
  }

  /** The children of a node, the newest first. */
  children(ptr: Ptr): Ptr[] {
    const { records } = this;
    const found: Ptr[] = [];
    for (let node = records[this.recordOf(ptr, 'children') + CHILD]; node !== 0; node = records[node + NEXT]) {
      found.push(records[node + ADDRESS]);
    }
    return found;
  }

  /** A node and all its descendants, each before its children. */
  subtree(ptr: Ptr): Ptr[] {
    const found = [ptr];
    for (const node of found) for (const child of this.children(node)) found.push(child);
    return found;
  }

  /**
   * Whether `other` is `root` or lies under it. This climbs from `other`, and counts the subtree at the same pace:
   * no descendant is more steps down than the subtree has nodes, so moving a small one to a deep place is quick.
   */
  private contains(root: number, other: number): boolean {
    const { records } = this;
    for (let counted = root; other !== 0; other = records[other + PARENT]) {
      if (other === root) return true;
      if (records[counted + CHILD] !== 0) {
        counted = records[counted + CHILD];
        continue;
      }
      while (counted !== root && records[counted + NEXT] === 0) counted = records[counted + PARENT];
      if (counted === root) break;
      counted = records[counted + NEXT];
    }
    return false;
  }

  private link(node: number, parent: number): void {
    const { records } = this;
    const next = records[parent + CHILD];
    records[node + PARENT] = parent;
    records[node + NEXT] = next;
    records[node + PREVIOUS] = 0;
    if (next !== 0) records[next + PREVIOUS] = node;
    if (parent !== 0) records[parent + CHILD] = node;
  }

  private unlink(node: number): void {
    const { records } = this;
    const next = records[node + NEXT];
    const previous = records[node + PREVIOUS];
    if (next !== 0) records[next + PREVIOUS] = previous;
    records[previous !== 0 ? previous + NEXT : records[node + PARENT] + CHILD] = next;
  }
}
