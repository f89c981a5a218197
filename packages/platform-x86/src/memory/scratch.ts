import { checkSize, OutOfMemory } from '../errors.js';
import type { Heap } from '../heap/heap.js';
import type { Layout, LayoutInput } from '../layout/layout.js';
import type { Ptr, Str } from '../types.js';
import { type Memory, safeFromGrowth } from './memory.js';
import type { BlockTracker } from './tracker.js';
import { utf8Length } from './utf8.js';

/** Enough for the arguments of any ordinary call, so that these work even when the heap is full. */
export const SCRATCH_BYTES = 16384;

/** The stack that a platform's scratch scopes share. */
export class ScratchStack {
  top: Ptr;
  openScopes = 0;

  constructor(
    readonly base: Ptr,
    readonly memory: Memory,
    readonly heap: Heap,
    readonly tracker: BlockTracker,
  ) {
    this.top = base;
    tracker.carve(base, SCRATCH_BYTES);
  }
}

/** Short-lived memory for out-parameters and arguments, all freed when the scope ends. Scopes may end in any order. */
export class Scratch implements Disposable {
  private start = 0;
  private end = 0;
  private spilled: Ptr[] | undefined = undefined;
  private open = true;

  /** @internal */
  constructor(private readonly stack: ScratchStack) {
    stack.openScopes++;
  }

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
    if (typeof text !== 'string') return text;
    const ptr = this.take(utf8Length(text) + 1);
    this.stack.memory.writeString(ptr, text);
    return ptr;
  }

  /** An array of strings that ends in NULL, like `argv`. */
  strings(texts: readonly Str[]): Ptr {
    const array = this.alloc((texts.length + 1) * 4);
    texts.forEach((text, i) => this.stack.memory.setU32(array + i * 4, this.string(text)));
    return array;
  }

  /** A copy of `bytes`. */
  bytes(bytes: ArrayLike<number>): Ptr {
    const source = safeFromGrowth(this.stack.memory, bytes);
    const ptr = this.take(source.length);
    this.stack.memory.writeBytes(ptr, source);
    return ptr;
  }

  /** A zeroed value of `layout`, at its alignment, with the given fields set. */
  struct<T>(layout: Layout<T>, value?: LayoutInput<T>): Ptr {
    const slack = Math.max(layout.align - 16, 0);
    const ptr = Math.ceil(this.alloc(layout.size + slack) / layout.align) * layout.align;
    if (value !== undefined) layout.write(this.stack.memory, ptr, value);
    return ptr;
  }

  /** Frees everything in the scope. A second call does nothing. */
  [Symbol.dispose](): void {
    if (!this.open) return;
    this.open = false;
    const { stack } = this;
    stack.tracker.freedRange(this.start, this.end - this.start);
    if (--stack.openScopes === 0) stack.top = stack.base;
    else if (this.end === stack.top) stack.top = this.start;
    if (this.spilled !== undefined) for (const ptr of this.spilled) stack.heap.free(ptr);
  }

  private take(size: number): Ptr {
    if (!this.open) throw new Error('this scratch scope has ended');
    const { stack } = this;
    const ptr = stack.top;
    const next = ptr + ((size + 15) & ~15 || 16) + stack.tracker.redZone;
    const ownsTop = this.end === 0 || this.end === ptr;
    if (!ownsTop || size > SCRATCH_BYTES || next > stack.base + SCRATCH_BYTES) return this.spill(size);
    if (this.end === 0) this.start = ptr;
    this.end = stack.top = next;
    stack.tracker.allocated(ptr, size);
    stack.tracker.keep(ptr);
    return ptr;
  }

  private spill(size: number): Ptr {
    const ptr = this.stack.heap.alloc(size);
    if (ptr === 0) throw new OutOfMemory(size, 'scratch memory');
    this.stack.tracker.keep(ptr);
    (this.spilled ??= []).push(ptr);
    return ptr;
  }
}
