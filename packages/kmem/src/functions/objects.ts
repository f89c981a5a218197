import {
  asKmptr,
  kmcond_bad_address,
  kmcond_bad_kind,
  kmcond_ok,
  kmcond_shared,
  kmcond_too_large,
  kmcond_unnecessary,
  type kmkind,
  kmkind_heap,
  kmkind_linear,
  kmkind_none,
  kmkind_pool,
  kmkind_ref,
  kmkind_tree,
  type kmptr,
} from '@undercroft/kcore';
import { asNumber, asPtr, checkSize, type Ptr } from '@undercroft/platform-x86';
import { failure, type kmcond, type kmres, kmstat, result } from '../kmres.js';
import type { CellFunctions } from './cells.js';
import { allocLinear } from './linear.js';
import { allocInPool, type PoolFunctions } from './pools.js';
import type { State } from './state.js';

/** Functions on objects of any kind. */
export interface ObjectFunctions {
  /** Allocates in the pool or under the tree node whose cell is `where`; if that is NULL, by `kind`. */
  kmnew(kind: kmkind, where: Ptr, size: number): kmres;
  /** Resizes an object, which may move. Failure leaves it whole. */
  kmresize(object: kmptr, size: number): kmres;
  /** The bytes that an object holds; 0 for static memory, or one that is not live. */
  kmsize(object: kmptr): number;
  /** Frees an object, or drops a reference to it. Static and linear memory give `kmcond_unnecessary`. */
  kmfree(object: kmptr): kmcond;
  /** Like `kmfree`, wiping the object and any descendants. If references remain, it is wiped when the last one goes. */
  kmshred(object: kmptr): kmcond;
  /** Has an object wiped when it is released. It takes a `kmptr`, or the address of one. */
  kmtaint(object: kmptr | Ptr): kmcond;
  /** A copy of an object, allocated as its sibling and without its destructor; a NULL `kmptr` on failure. */
  kmdup(object: kmptr): kmptr;
  /** Clears a whole object. */
  kmozero(object: kmptr): kmcond;
  /** Clears `size` bytes. */
  kmzero(ptr: Ptr, size: number): void;
  /** Copies `size` bytes; the two ranges may overlap. */
  kmcopy(to: Ptr, from: Ptr, size: number): void;
  /** Wraps a pointer to static, stack or borrowed memory, which `kmfree` will leave alone. */
  kmstat(ref: Ptr): kmptr;
}

/** What every kind of allocator can do. */
interface Owner {
  has(ptr: Ptr): boolean;
  usableSize(ptr: Ptr): number;
  taint(ptr: Ptr): void;
  isTainted(ptr: Ptr): boolean;
  realloc?(ptr: Ptr, size: number): Ptr;
}

/** Why an object has no owner. */
function refusal({ kind }: kmptr): kmcond {
  return kind > kmkind_none && kind <= kmkind_linear ? kmcond_bad_address : kmcond_bad_kind;
}

export function objectFunctions(state: State, byKind: CellFunctions & PoolFunctions): ObjectFunctions {
  const { linear, heap, pools, refs, tree } = state;
  const { memory } = state.platform;
  const owners: Partial<Record<kmkind, Owner>> = {
    [kmkind_heap]: heap,
    [kmkind_ref]: refs,
    [kmkind_tree]: tree,
    [kmkind_linear]: linear,
  };

  /** The allocator in which the object is live, if any. */
  function ownerOf(object: kmptr): Owner | undefined {
    const { kind, ref, cell } = asKmptr(object, 'object');
    const owner = kind === kmkind_pool ? pools.get(cell) : owners[kind];
    return owner?.has(ref) ? owner : undefined;
  }

  /** As `kmptrLayout.read` does, which would bring all of the struct layouts into a bundle. */
  function readKmptr(at: Ptr): kmptr {
    return { kind: memory.getU32(at), ref: memory.getU32(at + 4), cell: memory.getU32(at + 8) };
  }

  function kmnew(kind: kmkind, where: Ptr, size: number): kmres {
    kind = asNumber(kind, 'kind');
    where = asPtr(where, 'where');
    checkSize(size);
    if (pools.get(where)) return allocInPool(state, where, size);
    if (where !== 0) return byKind.kmtreea(kmstat(where + tree.headerSize), size);
    if (kind === kmkind_heap) return byKind.kmheapa(size);
    if (kind === kmkind_ref) return byKind.kmrefa(size);
    if (kind === kmkind_tree) return byKind.kmtreei(size);
    return kind === kmkind_linear ? allocLinear(state, size, 16) : failure(kmcond_bad_kind);
  }

  function kmfree(object: kmptr): kmcond {
    const { kind, ref, cell } = asKmptr(object, 'object');
    if (kind === kmkind_heap) return byKind.kmheapf(ref);
    if (kind === kmkind_pool) return ref === cell ? byKind.kmpoold(cell) : byKind.kmpoolf(cell, ref);
    if (kind === kmkind_ref) return byKind.kmreff(object);
    if (kind === kmkind_tree) return byKind.kmtreef(object);
    return kind === kmkind_none || ownerOf(object) ? kmcond_unnecessary : refusal(object);
  }

  function kmozero(object: kmptr): kmcond {
    const owner = ownerOf(object);
    if (!owner) return refusal(object);
    memory.fill(object.ref, 0, owner.usableSize(object.ref));
    return kmcond_ok;
  }

  return {
    kmnew,
    kmfree,
    kmozero,
    kmstat,
    kmsize: (object) => ownerOf(object)?.usableSize(object.ref) ?? 0,
    kmzero: (ptr, size) => memory.fill(asPtr(ptr, 'ptr'), 0, size),
    kmcopy: (to, from, size) => memory.copy(asPtr(to, 'to'), asPtr(from, 'from'), size),

    kmresize(object, size) {
      checkSize(size);
      const { kind, ref, cell } = asKmptr(object, 'object');
      const owner = ownerOf(object);
      if (!owner) return failure(refusal(object));
      if (owner === refs && refs.references(ref) !== 1) return failure(kmcond_shared);
      if (!owner.realloc) return size <= owner.usableSize(ref) ? result(kind, ref, cell) : failure(kmcond_too_large);
      const moved = owner.realloc(ref, size);
      return result(kind, moved, owner === linear ? 0 : moved - heap.headerSize);
    },

    kmshred(object) {
      const { kind, ref, cell } = asKmptr(object, 'object');
      const pool = kind === kmkind_pool && ref === cell ? pools.get(cell) : undefined;
      const owner = pool ?? ownerOf(object);
      if (!owner) return ref === 0 ? kmcond_unnecessary : refusal(object);
      for (const ptr of pool ?? (owner === tree ? tree.subtree(ref) : [ref])) owner.taint(ptr);
      if (owner === linear) kmozero(object);
      return kmfree(object);
    },

    kmtaint(target) {
      const object = typeof target === 'number' ? readKmptr(asPtr(target, 'object')) : target;
      const owner = ownerOf(object);
      owner?.taint(object.ref);
      return owner ? kmcond_ok : refusal(object);
    },

    kmdup(object) {
      const { kind, ref, cell } = asKmptr(object, 'object');
      const owner = ownerOf(object);
      if (!owner) return kmstat(0);
      const size = owner.usableSize(ref);
      const where = kind === kmkind_pool ? cell : byKind.kmtreeparent(object).cell;
      const copy = kmnew(kind, where, size).ptr;
      if (copy.ref === 0) return copy;
      memory.copy(copy.ref, ref, size);
      if (owner.isTainted(ref)) owner.taint(copy.ref);
      return copy;
    },
  };
}
