import { kmkind_ref } from '@undercroft/kcore';
import {
  asOptionalCallback,
  asPtr,
  checkSize,
  isPromise,
  MemoryFault,
  ProcessExit,
  type Ptr,
} from '@undercroft/platform-x86';
import { ADDRESS, CellAllocator, COMMON_FIELDS, type HeapContext } from './cells.js';
import { misuse } from './support.js';

const REFERENCES = COMMON_FIELDS;
/** A count that gets this high stays there: leaking the object is safer than wrapping to 0. */
const SATURATED = 0xffffffff;

/** The objects that a destructor releases are destroyed after it, unless so much is waiting that room would run out. */
const MAX_WAITING_BYTES = 2 ** 20;
const MAX_WAITING_AT_ALLOC = 16;
/** How many destructors may be interrupted for that, one inside another. */
const MAX_DEPTH = 32;

/**
 * Called with an object whose last reference has gone, while its bytes can still be read.
 * If it returns a promise, the object lasts until that is settled.
 */
export type Destructor = (ptr: Ptr) => void;

/** Whether what a destructor threw has ended the program: an exit, or a crash. */
function isTheEnd(thrown: unknown): boolean {
  return thrown instanceof ProcessExit || thrown instanceof MemoryFault || thrown instanceof WebAssembly.RuntimeError;
}

/** Reference-counted objects. `free` drops one reference, and the last one destroys the object. */
export class RefAllocator extends CellAllocator {
  private readonly destructors = new Map<number, Destructor>();
  /** Objects wait here while a destructor runs, so that a long chain of them needs no deep stack. */
  private readonly dying: number[] = [];
  /** Where, in `dying`, the objects begin that the running destructor has released. */
  private firstWaiting = 0;
  private waitingBytes = 0;
  private depth = 0;

  constructor(context: HeapContext) {
    super(context, kmkind_ref, COMMON_FIELDS + 1);
  }

  /** An object with one reference; or 0 when there is no room. */
  alloc(size: number, destructor?: Destructor | null): Ptr {
    destructor = asOptionalCallback(destructor, 'destructor');
    if (this.depth > 0) this.catchUp(MAX_WAITING_AT_ALLOC);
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

  /**
   * Drops a reference. If a destructor throws, the objects are freed all the same, and the first error is rethrown.
   * After an exit or a crash in one, no other runs.
   */
  free(ptr: Ptr): void {
    if (ptr === 0 || ptr === null) return;
    const record = this.heldRecord(ptr, 'free');
    if (this.records[record + REFERENCES] === SATURATED || --this.records[record + REFERENCES] !== 0) return;
    if (this.destructors.size > 0 && this.destructors.has(record)) this.retire(record);
    else this.destroy(record);
  }

  /** How many references `ptr` has: 0 if it is no live object, or is being destroyed. */
  references(ptr: Ptr): number {
    return this.has(ptr) ? this.records[this.recordOf(ptr, 'references') + REFERENCES] : 0;
  }

  /** Resizes an object that has one reference. With more it returns 0, since moving would strand the others. */
  override realloc(ptr: Ptr, size: number): Ptr {
    checkSize(size);
    return asPtr(ptr, 'ptr') !== 0 && this.records[this.heldRecord(ptr, 'realloc') + REFERENCES] > 1
      ? 0
      : super.realloc(ptr, size);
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

  private retire(record: number): void {
    if (this.depth === 0) {
      this.dying.push(record);
      return this.destroyFrom(0);
    }
    try {
      this.catchUp(Infinity);
    } finally {
      this.dying.push(record);
      this.waitingBytes += this.usableSize(this.records[record + ADDRESS]);
    }
  }

  /** Destroys what the running destructor has released so far, if that is a lot. */
  private catchUp(maxObjects: number): void {
    const isLarge = this.waitingBytes > MAX_WAITING_BYTES || this.dying.length - this.firstWaiting > maxObjects;
    if (isLarge && this.depth < MAX_DEPTH) this.destroyFrom(this.firstWaiting);
  }

  private destroyFrom(first: number): void {
    const { dying, destructors } = this;
    let unfinished: Map<number, PromiseLike<unknown>> | undefined;
    let errors: unknown[] = [];
    this.depth++;
    let i = first;
    // The loop also reaches the objects that destructors add.
    for (; i < dying.length && (errors.length === 0 || !isTheEnd(errors[0])); i++) {
      this.firstWaiting = dying.length;
      this.waitingBytes = 0;
      try {
        const result: unknown = destructors.get(dying[i])?.(this.records[dying[i] + ADDRESS]);
        if (isPromise(result)) (unfinished ??= new Map()).set(dying[i], result);
      } catch (error) {
        if (errors.length === 0 || isTheEnd(error)) errors = [error];
      }
    }
    this.depth--;
    this.firstWaiting = first;
    this.waitingBytes = 0;
    // After the end, what was still waiting stays whole, so that checked mode does not take what it holds for leaks.
    while (dying.length > i) {
      const record = dying.pop() as number;
      this.records[record + REFERENCES] = 1;
      this.tracker.keep(this.records[record + ADDRESS]);
    }
    // None is freed until all have run, so a destructor may still look at the object that held its own.
    for (const record of dying.splice(first)) {
      const work = unfinished?.get(record);
      destructors.delete(record);
      // A rejection goes on unhandled, as it would from any asynchronous function that nobody awaits.
      if (work) void Promise.resolve(work).finally(() => this.destroy(record));
      else this.destroy(record);
    }
    if (errors.length > 0) throw errors[0];
  }

  private heldRecord(ptr: Ptr, operation: string): number {
    const record = this.recordOf(ptr, operation);
    if (this.records[record + REFERENCES] === 0) throw misuse(operation, ptr, 'allocator', true);
    return record;
  }
}
