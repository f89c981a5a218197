import { asStr, isPromise, wrongType } from '../arguments.js';
import { checkSize, OutOfMemory } from '../errors.js';
import { asLayout, type Layout, type LayoutInput } from '../layout/layout.js';
import type { Bytes, Ptr, Str } from '../types.js';
import type { Memory } from '../memory/memory.js';
import type { BlockTracker } from '../memory/tracker.js';
import { utf8Length } from '../memory/utf8.js';
import { safeFromGrowth, withViewsCopied } from '../memory/views.js';

/** Enough for the arguments of any ordinary call, so that these work even when the heap is full. */
export const SCRATCH_BYTES = 16384;

/** Where scratch memory comes from when the stack cannot give it: the heap. */
export interface SpillArea {
  alloc(size: number): Ptr;
  free(ptr: Ptr): void;
}

/** The stack that a platform's scratch scopes share. */
export class ScratchStack {
  top: Ptr;
  /** The ranges of scopes that ended under one that is still open: each one's start, by its end. */
  private readonly gaps = new Map<Ptr, Ptr>();
  /** `gaps.size`, which V8 reads faster from a field. */
  private gapCount = 0;

  constructor(
    readonly base: Ptr,
    readonly memory: Memory,
    readonly heap: SpillArea,
    readonly tracker: BlockTracker,
  ) {
    this.top = base;
    tracker.carve(base, SCRATCH_BYTES);
  }

  /** Takes back a scope's range: at once if it is on top, and otherwise when all above it has been taken back. */
  release(start: Ptr, end: Ptr): void {
    this.tracker.freedRange(start, end - start);
    if (end === this.top && this.gapCount === 0) this.top = start;
    else this.releaseAmongGaps(start, end);
  }

  private releaseAmongGaps(start: Ptr, end: Ptr): void {
    const { gaps } = this;
    gaps.set(end, start);
    for (let below; (below = gaps.get(this.top)); this.top = below) gaps.delete(this.top);
    this.gapCount = gaps.size;
  }
}

/** Runs `work` in a new scope, which ends when it returns or throws; or, if it returns a promise, when that settles. */
export function runInScratch<Result>(stack: ScratchStack, work: (scratch: Scratch) => Result): Result {
  if (typeof work !== 'function') throw wrongType('work', 'a function', work);
  const scratch = new Scratch(stack);
  let waits = false;
  try {
    const result = work(scratch);
    waits = typeof result === 'object' && isPromise(result);
    return waits ? (endWhenSettled(scratch, result) as Result) : result;
  } finally {
    if (!waits) scratch[Symbol.dispose]();
  }
}

function endWhenSettled(scratch: Scratch, promise: unknown): Promise<unknown> {
  return Promise.resolve(promise).finally(() => scratch[Symbol.dispose]());
}

/** Short-lived memory for out-parameters and arguments, all freed when the scope ends. Scopes may end in any order. */
export class Scratch implements Disposable {
  private start = 0;
  private end = 0;
  private spilled: Ptr[] | undefined = undefined;
  private open = true;

  /** @internal */
  constructor(private readonly stack: ScratchStack) {}

  /** `size` zeroed bytes, aligned to 16. */
  alloc(size: number): Ptr {
    checkSize(size);
    const ptr = this.take(size);
    this.stack.memory.fill(ptr, 0, size);
    return ptr;
  }

  /** A 32-bit cell that holds `value`: an `int *`, a `size_t *` or a `char **`. */
  cell(value = 0): Ptr {
    const ptr = this.take(4);
    this.stack.memory.setU32(ptr, value);
    return ptr;
  }

  /** The address of a string: JavaScript text is copied with a NUL, and a pointer is returned as it is. */
  string(text: Str): Ptr {
    if (typeof text !== 'string') return asStr(text, 'text') as Ptr;
    const ptr = this.take(utf8Length(text) + 1);
    this.stack.memory.writeString(ptr, text);
    return ptr;
  }

  /** An array of strings that ends in NULL, like `argv`. */
  strings(texts: readonly Str[]): Ptr {
    if (!Array.isArray(texts)) throw wrongType('texts', 'an array', texts);
    const array = this.alloc((texts.length + 1) * 4);
    for (let i = 0; i < texts.length; i++) {
      this.stack.memory.setU32(array + i * 4, this.string(asStr(texts[i], `texts[${i}]`)));
    }
    return array;
  }

  /** A copy of `bytes`. */
  bytes(bytes: Bytes): Ptr {
    const source = safeFromGrowth(this.stack.memory, bytes, 'bytes');
    const ptr = this.take(source.length);
    this.stack.memory.writeBytes(ptr, source);
    return ptr;
  }

  /** A zeroed value of `layout`, at its alignment, with the given fields set. */
  struct<T>(layout: Layout<T>, value?: LayoutInput<T>): Ptr {
    const { memory } = this.stack;
    const size = asLayout(layout, 'layout').size + Math.max(layout.align - 16, 0);
    // Only a spill can grow the memory.
    if (this.endOnStack(size) === 0) value = withViewsCopied(memory, value) as LayoutInput<T>;
    const ptr = Math.ceil(this.alloc(size) / layout.align) * layout.align;
    if (value !== undefined) layout.write(memory, ptr, value);
    return ptr;
  }

  /** Frees everything in the scope. A second call does nothing. */
  [Symbol.dispose](): void {
    if (!this.open) return;
    this.open = false;
    const { stack } = this;
    if (this.end !== 0) stack.release(this.start, this.end);
    if (this.spilled !== undefined) for (const ptr of this.spilled) stack.heap.free(ptr);
  }

  private take(size: number): Ptr {
    if (!this.open) throw new Error('this scratch scope has ended');
    const { stack } = this;
    const ptr = stack.top;
    const next = this.endOnStack(size);
    if (next === 0) return this.spill(size);
    if (this.end === 0) this.start = ptr;
    this.end = stack.top = next;
    stack.tracker.allocated(ptr, size);
    stack.tracker.keep(ptr);
    return ptr;
  }

  /** Where the stack would end with `size` more bytes; 0 if they do not fit, or another scope lies above this one. */
  private endOnStack(size: number): Ptr {
    const { base, top, tracker } = this.stack;
    const next = top + ((size + 15) & ~15 || 16) + tracker.redZone;
    return (this.end === 0 || this.end === top) && size <= SCRATCH_BYTES && next <= base + SCRATCH_BYTES ? next : 0;
  }

  private spill(size: number): Ptr {
    const ptr = this.stack.heap.alloc(size);
    if (ptr === 0) throw new OutOfMemory(size, 'scratch memory');
    this.stack.tracker.keep(ptr);
    (this.spilled ??= []).push(ptr);
    return ptr;
  }
}
