import { type kcond, kmcond_no_room, kmcond_ok, type kmkind, kmkind_none, type kmptr } from '@undercroft/kcore';
import { asPtr, type Ptr, wrongType } from '@undercroft/platform-x86';

/** A condition of kmem. */
export type kmcond = kcond;

/** The result of an allocation. Both pointers are set, and both are NULL on failure. */
export interface kmres {
  cond: kmcond;
  raw: Ptr;
  ptr: kmptr;
}

/** Wraps a pointer to static, stack or borrowed memory, which `kmfree` will leave alone. */
export function kmstat(ref: Ptr): kmptr {
  return { kind: kmkind_none, ref: asPtr(ref, 'ref'), cell: 0 };
}

/** How many elements an array has. */
export function Kmsz(array: ArrayLike<unknown>): number {
  if (typeof array === 'function' || typeof array?.length !== 'number') throw wrongType('array', 'an array', array);
  return array.length;
}

export function failure(cond: kmcond): kmres {
  return { cond, raw: 0, ptr: { kind: kmkind_none, ref: 0, cell: 0 } };
}

/**
 * The result for what an allocator returned, which is NULL when it had no room. The object is made in one place,
 * so that V8 can leave it unmade for a caller that only reads its fields.
 */
export function result(kind: kmkind, ref: Ptr, cell: Ptr, refusal: kmcond = kmcond_no_room): kmres {
  const ok = ref !== 0;
  return { cond: ok ? kmcond_ok : refusal, raw: ref, ptr: { kind: ok ? kind : kmkind_none, ref, cell: ok ? cell : 0 } };
}
