import {
  asKmptr,
  kmcond_bad_address,
  kmcond_cycle,
  kmcond_ok,
  kmcond_unnecessary,
  kmkind_heap,
  kmkind_ref,
  kmkind_tree,
  type kmptr,
} from '@undercroft/kcore';
import { asPtr, checkSize, type Ptr } from '@undercroft/platform-x86';
import type { CellAllocator } from '../allocators/cells.js';
import type { Destructor } from '../allocators/ref.js';
import { failure, type kmcond, type kmres, kmstat, result } from '../kmres.js';
import type { State } from './state.js';

/** The allocators whose objects are heap blocks: plain, reference-counted, and in trees. */
export interface CellFunctions {
  /** Allocates `size` bytes on the heap. */
  kmheapa(size: number): kmres;
  /** Resizes a `kmheapa` block, which may move. NULL allocates, and failure leaves the block whole. */
  kmheapr(block: Ptr, size: number): kmres;
  /** Frees a `kmheapa` block. Freeing it twice gives `kmcond_bad_address`. */
  kmheapf(block: Ptr): kmcond;
  /** Allocates an object with one reference. `destructor` is called with its address when the last one goes. */
  kmrefa(size: number, destructor?: Destructor | null): kmres;
  /** Adds a reference. */
  kmrefhold(object: kmptr): kmcond;
  /** Drops a reference. */
  kmreff(object: kmptr): kmcond;
  /** How many references an object has; 0 if it is not a live, reference-counted one. */
  kmrefcount(object: kmptr): number;
  /** Allocates the root of a new tree. */
  kmtreei(size: number): kmres;
  /** Allocates a node under `parent`; under NULL, a root. */
  kmtreea(parent: kmptr | null, size: number): kmres;
  /** Frees a node and all its descendants. */
  kmtreef(node: kmptr): kmcond;
  /** Puts a node under `parent`, or makes it a root if that is NULL. A cycle is refused with `kmcond_cycle`. */
  kmtreemove(node: kmptr, parent: kmptr | null): kmcond;
  /** The parent of a node; a NULL `kmptr` for a root, or for what is no node. */
  kmtreeparent(node: kmptr): kmptr;
}

export function cellFunctions({ heap, refs, tree }: State): CellFunctions {
  const { headerSize } = heap;
  const inCell = (kind: number, ptr: Ptr): kmres => result(kind, ptr, ptr - headerSize);
  const canBeParent = (ptr: Ptr): boolean => ptr === 0 || tree.has(ptr);
  const parentOf = (parent: kmptr | null | 0): Ptr =>
    parent === null || parent === 0 ? 0 : asKmptr(parent, 'parent').ref;

  function free(allocator: CellAllocator, ptr: Ptr, live: boolean): kmcond {
    if (!live) return ptr === 0 ? kmcond_unnecessary : kmcond_bad_address;
    allocator.free(ptr);
    return kmcond_ok;
  }

  return {
    kmheapa: (size) => inCell(kmkind_heap, heap.alloc(size)),
    kmheapr(block, size) {
      checkSize(size);
      const isKnown = asPtr(block, 'block') === 0 || heap.has(block);
      return isKnown ? inCell(kmkind_heap, heap.realloc(block, size)) : failure(kmcond_bad_address);
    },
    kmheapf(block) {
      block = asPtr(block, 'block');
      return heap.freeIfLive(block) ? kmcond_ok : free(heap, block, false);
    },

    kmrefa: (size, destructor) => inCell(kmkind_ref, refs.alloc(size, destructor)),
    kmrefhold(object) {
      const { ref } = asKmptr(object, 'object');
      if (refs.references(ref) === 0) return kmcond_bad_address;
      refs.retain(ref);
      return kmcond_ok;
    },
    kmreff(object) {
      const { ref } = asKmptr(object, 'object');
      return free(refs, ref, refs.references(ref) > 0);
    },
    kmrefcount: (object) => refs.references(asKmptr(object, 'object').ref),

    kmtreei: (size) => inCell(kmkind_tree, tree.alloc(size)),
    kmtreea(parent, size) {
      const above = parentOf(parent);
      checkSize(size);
      return canBeParent(above) ? inCell(kmkind_tree, tree.alloc(size, above)) : failure(kmcond_bad_address);
    },
    kmtreef(node) {
      const { ref } = asKmptr(node, 'node');
      return free(tree, ref, tree.has(ref));
    },
    kmtreemove(node, parent) {
      const { ref } = asKmptr(node, 'node');
      const above = parentOf(parent);
      if (!tree.has(ref) || !canBeParent(above)) return kmcond_bad_address;
      return tree.move(ref, above) ? kmcond_ok : kmcond_cycle;
    },
    kmtreeparent(node) {
      const { ref } = asKmptr(node, 'node');
      return tree.has(ref) ? inCell(kmkind_tree, tree.parentOf(ref)).ptr : kmstat(0);
    },
  };
}
