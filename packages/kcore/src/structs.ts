// The structs that kenv shares with kmem and kstr. They live here so that those packages need no cycle.
import { type Ptr, struct } from '@undercroft/platform-x86';
import type { sz } from './integers.js';

/** Which allocator an object came from. */
export type kmkind = number;
/** Static, stack or borrowed memory: nothing to free. */
export const kmkind_none = 0;
/** The earlier name of `kmkind_none`. */
export const kmptr_kind_static = kmkind_none;
/** From `kmheapa`. */
export const kmkind_heap = 1;
/** From `kmpoola`. */
export const kmkind_pool = 2;
/** From `kmrefa`. */
export const kmkind_ref = 3;
/** From `kmtreei` or `kmtreea`. */
export const kmkind_tree = 4;
/** From `kmlina`. */
export const kmkind_linear = 5;

/** A pointer to an object of any kind, which may be copied freely. */
export interface kmptr {
  kind: kmkind;
  /** The object's first byte. */
  ref: Ptr;
  /** The `kmcell` that it lies in (for a pool's object, the pool); NULL for static and linear memory. */
  cell: Ptr;
}

/** A string that knows its length and its allocator. Size 0 with a non-null `ptr.ref` means not yet measured. */
export interface kstr {
  size: sz;
  ptr: kmptr;
}

/** Like `kstr`, with a plain pointer. */
export interface ksraw {
  size: sz;
  ptr: Ptr;
}

/** An environment variable. */
export interface kvar {
  name: kstr;
  val: kstr;
  /** The native `NAME=value` entry; NULL in the `kvar` that ends a list. */
  platform: Ptr;
}

/** How a `kmptr` lies in memory. */
export const kmptrLayout = /* @__PURE__ */ struct('wasm32', { kind: 'u32', ref: 'ptr', cell: 'ptr' });
/** How a `kstr` lies in memory. */
export const kstrLayout = /* @__PURE__ */ struct('wasm32', { size: 'u32', ptr: kmptrLayout });
/** How a `ksraw` lies in memory. */
export const ksrawLayout = /* @__PURE__ */ struct('wasm32', { size: 'u32', ptr: 'ptr' });
/** How a `kvar` lies in memory. */
export const kvarLayout = /* @__PURE__ */ struct('wasm32', { name: kstrLayout, val: kstrLayout, platform: 'ptr' });
