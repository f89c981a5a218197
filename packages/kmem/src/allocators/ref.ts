import { kmkind_ref } from '@undercroft/kcore';
import type { Ptr } from '@undercroft/platform-x86';
import { ADDRESS, CellAllocator, COMMON_FIELDS, type HeapContext } from './cells.js';
import { misuse } from './support.js';

const REFERENCES = COMMON_FIELDS;
/** A count that gets this high stays there: leaking the object is safer than wrapping to 0. */
const SATURATED = 0xffffffff;

/** Called with an object whose last reference has gone, while its bytes can still be read. */
export type Destructor = (ptr: Ptr) => void;

/** Reference-counted objects. `free` drops one reference, and the last one destroys the object. */
export class RefAllocator extends CellAllocator {
  private readonly destructors = new Map<number, Destructor>();
  /** Objects wait here while a destructor runs, so that a long chain of them needs no deep stack. */
  private readonly dying: number[] = [];

  constructor(context: HeapContext) {
    super(context, kmkind_ref, COMMON_FIELDS + 1);
  }

  /** An object with one reference; or 0 when there is no room. */
  alloc(size: number, destructor?: Destructor | null): Ptr {
    if (destructor && typeof destructor !== 'function') throw new TypeError('a destructor must be a function or null');
    const record = this.create(size);
    if (record === 0) return 0;
    this.records[record + REFERENCES] = 1;
    if (destructor) this.destructors.set(record, destructor);
    return this.records[record + ADDRESS];
  }

  /** Adds a reference, and returns `ptr`. */
  retain(ptr: Ptr): Ptr {
    const record = this.heldRecord(ptr, 'retain');
    if (this.records[record + REFERENCES] !== SATURATED) this.records[record + REFERENCES]++;
    return ptr;
  }

  /** Drops a reference. If a destructor throws, the objects are freed all the same, and the first error is rethrown. */
  free(ptr: Ptr): void {
    if (ptr === 0) return;
    const record = this.heldRecord(ptr, 'free');
    if (this.records[record + REFERENCES] === SATURATED || --this.records[record + REFERENCES] !== 0) return;
    if (this.destructors.size === 0 && this.dying.length === 0) this.destroy(record);
    else if (this.dying.push(record) === 1) this.destroyDying();
  }

  /** How many references `ptr` has: 0 if it is no live object, or is being destroyed. */
  references(ptr: Ptr): number {
    return this.has(ptr) ? this.records[this.recordOf(ptr, 'references') + REFERENCES] : 0;
  }

  /** Resizes an object that has one reference. With more it returns 0, since moving would strand the others. */
  override realloc(ptr: Ptr, size: number): Ptr {
    return ptr !== 0 && this.records[this.heldRecord(ptr, 'realloc') + REFERENCES] > 1 ? 0 : super.realloc(ptr, size);
  }

  /** Frees every object, whatever its count. Destructors do not run: what they would release may be gone already. */
  override [Symbol.dispose](): void {
    for (const ptr of this) {
      if (this.references(ptr) === 0) continue;
      const record = this.recordOf(ptr, 'free');
      this.destructors.delete(record);
      this.destroy(record);
    }
  }

  private destroyDying(): void {
    const errors: unknown[] = [];
    // The loop also reaches the objects that destructors add.
    for (const record of this.dying) {
      const destructor = this.destructors.get(record);
      this.destructors.delete(record);
      try {
        destructor?.(this.records[record + ADDRESS]);
      } catch (error) {
        errors.push(error);
      }
    }
    // None is freed until all have run, so a destructor may still look at the object that held its own.
    for (const record of this.dying.splice(0)) this.destroy(record);
    if (errors.length > 0) throw errors[0];
  }

  private heldRecord(ptr: Ptr, operation: string): number {
    const record = this.recordOf(ptr, operation);
    if (this.records[record + REFERENCES] === 0) throw misuse(operation, ptr, 'allocator', true);
    return record;
  }
}
