import {
  kmkind_heap,
  kmptrLayout,
  kscond_bad_rule,
  kscond_no_room,
  kscond_ok,
  kscond_overflow,
  type ksraw,
  type Text,
} from '@undercroft/kcore';
import { asNumber, asPtr, checkSize, type Platform, type Ptr, struct } from '@undercroft/platform-x86';
import { asAnyText, measuredStart, sizeOf, startOf, storeText } from './pieces.js';
import { knownFields, type kscond, Storage, type StorageFields } from './storage.js';

/** How a buffer is filled. */
export type ksalloc = number;
/** Uses the given array, and never allocates. */
export const ksalloc_static = 0;
/** Uses the given array, if any, while the text fits, and then allocates. */
export const ksalloc_alloc = 1;

/** A place to build a string. The text in it always ends in a NUL. */
export interface ksbuf extends StorageFields {
  /** The capacity, with the terminator. */
  size: number;
  buf: Ptr;
  strat: ksalloc;
  /** The length of the text so far. */
  len: number;
  /** The outcome of the last call that wrote to it, which says why `kscomp` gave NULL. */
  cond: kscond;
}

/** How a `ksbuf` lies in memory. */
export const ksbufLayout = /* @__PURE__ */ struct('wasm32', {
  size: 'u32',
  buf: 'ptr',
  strat: 'u32',
  rule: 'u32',
  where: 'ptr',
  len: 'u32',
  cond: 'u32',
  mem: kmptrLayout,
});

/** A `ksbuf` with methods. A write either happens whole or gives a condition and changes nothing. */
export class StringBuffer extends Storage implements ksbuf, Disposable {
  size: number;
  buf: Ptr;
  strat: ksalloc;
  len: number;
  cond: kscond;

  /** A buffer that grows on the heap; or one with the given fields, the others being 0 as in C. */
  constructor(platform: Platform, fields?: Partial<ksbuf>);
  /** @internal A struct that is passed to a function may have other properties. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the declarations leave this one out
  constructor(platform: Platform, fields: Partial<ksbuf>, isArgument: true);
  constructor(
    platform: Platform,
    fields: Partial<ksbuf> = { strat: ksalloc_alloc, rule: kmkind_heap },
    isArgument = false,
  ) {
    super(platform, isArgument ? fields : knownFields(fields, ksbufLayout));
    this.size = fields.size ?? 0;
    this.buf = asPtr(fields.buf ?? 0, 'buf');
    this.strat = asNumber(fields.strat ?? ksalloc_static, 'strat');
    this.len = fields.len ?? 0;
    this.cond = kscond_ok;
    checkSize(this.size);
    checkSize(this.len, 'len');
  }

  /** Adds text at the end. It may be part of this buffer's own. */
  append(text: Text): kscond {
    const from = measuredStart(text);
    const end = from === 0 ? Infinity : this.len + (text as ksraw).size;
    if (end >= this.size) return this.appendAny(asAnyText(text, 'text'));
    this.platform.memory.copy(this.buf + this.len, from, end - this.len);
    return this.endAt(end);
  }

  /** Replaces the text. The new one may be part of the old. */
  assign(text: Text): kscond {
    text = asAnyText(text, 'text');
    const size = sizeOf(this.kernels, text);
    return this.compose(size, this.overlaps(startOf(text), size), (to) => storeText(this.platform, to, text, size));
  }

  /** Makes room for a text of `length` bytes. */
  reserve(length: number): kscond {
    length = asNumber(length, 'length');
    if (length < this.size) return (this.cond = kscond_ok);
    if (this.strat !== ksalloc_alloc)
      return (this.cond = this.strat === ksalloc_static ? kscond_overflow : kscond_bad_rule);
    const len = Math.min(this.len, this.size);
    this.cond = this.grow(this.buf, len, length + 1);
    if (this.cond !== kscond_ok) return this.cond;
    this.buf = this.mem.ref;
    this.size = this.allocatedBytes();
    return this.endAt(len);
  }

  /** Empties the text, and keeps the room. */
  clear(): void {
    if (this.size > 0) this.endAt(0);
  }

  /** The text, without a copy. It is valid until the next write. */
  view(): ksraw {
    return { size: this.len, ptr: this.len === 0 ? 0 : this.buf };
  }

  /** The text, decoded as UTF-8. */
  override toString(): string {
    return this.platform.memory.readString(this.buf, this.len);
  }

  /** Frees what the buffer allocated, and leaves it empty and usable. */
  [Symbol.dispose](): void {
    if (this.release()) this.buf = this.size = 0;
    this.len = 0;
  }

  /**
   * Whether a range touches the buffer.
   * @internal
   */
  overlaps(ptr: Ptr, size: number): boolean {
    return ptr < this.buf + this.size && ptr + size > this.buf;
  }

  /**
   * Replaces the text with the `size` bytes that `write` stores.
   * @internal
   */
  compose(size: number, readsItself: boolean, write: (to: Ptr) => void): kscond {
    const { heap, memory } = this.platform;
    if (!readsItself) {
      if (this.reserve(size) !== kscond_ok) return this.cond;
      this.endAt(size);
      write(this.buf);
      return this.cond;
    }
    // Writing in place, or growing, would destroy pieces that are still to be read.
    const aside = size < 2 ** 32 ? heap.alloc(size) : 0;
    if (aside === 0) return (this.cond = kscond_no_room);
    try {
      write(aside);
      return this.compose(size, false, (to) => memory.copy(to, aside, size));
    } finally {
      heap.free(aside);
    }
  }

  private appendAny(text: Text): kscond {
    const size = sizeOf(this.kernels, text);
    const { len, buf } = this;
    const start = startOf(text);
    const isOwn = start !== 0 && this.overlaps(start, size);
    if (this.reserve(len + size) !== kscond_ok) return this.cond;
    if (isOwn && this.buf !== buf) this.platform.memory.copy(this.buf + len, this.buf + start - buf, size);
    else storeText(this.platform, this.buf + len, text, size);
    return this.endAt(len + size);
  }

  private endAt(length: number): kscond {
    this.platform.memory.setU8(this.buf + length, 0);
    this.len = length;
    return (this.cond = kscond_ok);
  }
}
