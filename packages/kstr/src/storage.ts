import {
  asKmptr,
  type kcond,
  kmcond_no_room,
  kmcond_ok,
  kmcond_shared,
  kmcond_too_large,
  type kmkind,
  type kmptr,
  kscond_bad_rule,
  kscond_no_room,
  kscond_ok,
  kscond_overflow,
} from '@undercroft/kcore';
import { type Kmem, kmem, type kmres, kmstat } from '@undercroft/kmem';
import {
  asNumber,
  asPtr,
  byteKernels,
  checkOptions,
  type Kernels,
  type Platform,
  type Ptr,
  type StructLayout,
} from '@undercroft/platform-x86';

/** A condition of kstr. */
export type kscond = kcond;

const MIN_BYTES = 32;

/** The fields that say where a buffer or a chain allocates. */
export interface StorageFields {
  /** The kind of allocator to use when `where` is NULL. */
  rule: kmkind;
  /** The cell of a pool or tree node to allocate in. */
  where: Ptr;
  /** What has been allocated so far; NULL while the caller's own array is in use. */
  mem: kmptr;
}

/** The `fields` given to a constructor, if they are all the struct's. Another buffer or chain has more, and passes. */
export function knownFields<Fields>(fields: Fields, layout: StructLayout): Fields {
  if (!(fields instanceof Storage)) checkOptions(fields, Object.keys(layout.fields), 'fields');
  return fields;
}

/** An array that grows through any of kmem's allocators. It doubles, so that appending is amortised constant time. */
export abstract class Storage implements StorageFields {
  rule: kmkind;
  where: Ptr;
  mem: kmptr;
  /** @internal */
  protected readonly kernels: Kernels;

  /** @internal */
  constructor(
    /** @internal */
    readonly platform: Platform,
    { rule = 0, where = 0, mem = kmstat(0) }: Partial<StorageFields>,
  ) {
    this.rule = asNumber(rule, 'rule');
    this.where = asPtr(where, 'where');
    this.mem = asKmptr(mem, 'mem');
    this.kernels = platform.use(byteKernels);
  }

  /**
   * Moves the `used` bytes at `from` into `mem`, with room for `needed`. Failure changes nothing.
   * @internal
   */
  protected grow(from: Ptr, used: number, needed: number): kscond {
    if (needed >= 2 ** 32) return kscond_no_room;
    const wanted = Math.min(Math.max(needed, used * 2, MIN_BYTES), 2 ** 32 - 1);
    let result = this.relocate(from, used, wanted);
    if (result.cond !== kmcond_ok && wanted > needed) result = this.relocate(from, used, needed);
    if (result.cond === kmcond_no_room) return kscond_no_room;
    if (result.cond === kmcond_too_large) return kscond_overflow;
    if (result.cond !== kmcond_ok) return kscond_bad_rule;
    this.mem = result.ptr;
    return kscond_ok;
  }

  /** @internal */
  protected allocatedBytes(): number {
    return this.allocators().kmsize(this.mem);
  }

  /**
   * Frees what was allocated, and says whether there was anything.
   * @internal
   */
  protected release(): boolean {
    const { mem } = this;
    this.mem = kmstat(0);
    this.allocators().kmfree(mem);
    return mem.ref !== 0;
  }

  private relocate(from: Ptr, used: number, size: number): kmres {
    const allocators = this.allocators();
    if (from !== 0 && from === this.mem.ref) {
      const resized = allocators.kmresize(this.mem, size);
      // Whoever else holds a reference keeps the old bytes, and this gets a copy.
      if (resized.cond !== kmcond_shared) return resized;
    }
    this.platform.memory.check(from, used);
    const fresh = allocators.kmnew(this.rule, this.where, size);
    if (fresh.cond !== kmcond_ok) return fresh;
    allocators.kmcopy(fresh.raw, from, used);
    this.release();
    return fresh;
  }

  private allocators(): Kmem {
    return this.platform.use(kmem);
  }
}
