import {
  asStoredText,
  kmkind_heap,
  kmkind_none,
  kmptrLayout,
  kscond_bad_rule,
  kscond_empty,
  kscond_no_room,
  kscond_ok,
  kscond_overflow,
  type ksraw,
  type StoredText,
  type Text,
  textSize,
  textStart,
} from '@undercroft/kcore';
import {
  asNumber,
  asPtr,
  checkSize,
  type Memory,
  type Platform,
  type Ptr,
  struct,
  wrongType,
} from '@undercroft/platform-x86';
import { StringBuffer } from './buffer.js';
import { asAnyText, sizeOf, startOf, storeText } from './pieces.js';
import { knownFields, type kscond, Storage, type StorageFields } from './storage.js';

/** How a chain keeps its pieces. */
export type kschain_kind = number;
/** In one array of `ksraw`. */
export const kschain_kind_block = 0;
/** In a list of heap nodes, allocated and freed as pieces come and go. */
export const kschain_kind_linked = 1;

/** An entry of a block is a `ksraw`; a node of a list is a `ksraw` and two links. */
const START = 4;
const NEXT = 8;
const PREVIOUS = 12;
const ENTRY_BYTES = 8;
const NODE_BYTES = 16;

/** Gathers strings without copying them. A block with neither `rule` nor `where` stays in the array that it is given. */
export interface kschain extends StorageFields {
  kind: kschain_kind;
  /** The first entry or node. */
  ptrs: Ptr;
  /** How many pieces there are. */
  ptrc: number;
  /** How many there is room for. */
  size: number;
  /** The last node of a list. */
  last: Ptr;
}

/** How a `kschain` lies in memory. */
export const kschainLayout = /* @__PURE__ */ struct('wasm32', {
  kind: 'u32',
  rule: 'u32',
  ptrs: 'ptr',
  ptrc: 'u32',
  size: 'u32',
  where: 'ptr',
  last: 'ptr',
  mem: kmptrLayout,
});

/** A `kschain` with methods. Its pieces must outlive it. */
export class StringChain extends Storage implements kschain, Iterable<ksraw>, Disposable {
  kind: kschain_kind;
  ptrs: Ptr;
  ptrc: number;
  size: number;
  last: Ptr;
  private readonly memory: Memory;

  /** A block that grows on the heap; or a chain with the given fields, the others being 0 as in C. */
  constructor(platform: Platform, fields?: Partial<kschain>);
  /** @internal A struct that is passed to a function may have other properties. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the declarations leave this one out
  constructor(platform: Platform, fields: Partial<kschain>, isArgument: true);
  constructor(platform: Platform, fields: Partial<kschain> = { rule: kmkind_heap }, isArgument = false) {
    super(platform, isArgument ? fields : knownFields(fields, kschainLayout));
    this.kind = asNumber(fields.kind ?? kschain_kind_block, 'kind');
    this.ptrs = asPtr(fields.ptrs ?? 0, 'ptrs');
    this.ptrc = fields.ptrc ?? 0;
    this.size = fields.size ?? 0;
    this.last = asPtr(fields.last ?? 0, 'last');
    this.memory = platform.memory;
    checkSize(this.ptrc, 'ptrc');
    checkSize(this.size);
  }

  /** Adds a piece at the end. */
  push(text: StoredText): kscond {
    text = asStoredText(text, 'text');
    return this.pushRange(textStart(text), textSize(this.kernels, text));
  }

  /** Removes the last piece. */
  pop(): kscond {
    if (this.ptrc === 0) return kscond_empty;
    this.truncate(this.ptrc - 1);
    return kscond_ok;
  }

  /** Removes every piece. A block keeps its room. */
  clear(): void {
    this.truncate(0);
  }

  /** The bytes in all the pieces together. */
  byteLength(): number {
    let total = 0;
    for (let i = 0, at = this.ptrs; i < this.ptrc; i++, at = this.after(at)) total += this.sizeAt(at);
    return total;
  }

  /** Replaces the text of `buffer` with the pieces, putting `separator` between them. */
  join(buffer: StringBuffer, separator: Text = ''): kscond {
    const { memory, platform, ptrc } = this;
    if (!(buffer instanceof StringBuffer && buffer.platform === platform)) {
      throw wrongType('buffer', "a StringBuffer of the chain's platform", buffer);
    }
    separator = asAnyText(separator, 'separator');
    const gap = sizeOf(this.kernels, separator);
    let total = gap * Math.max(ptrc - 1, 0);
    let readsItself = buffer.overlaps(startOf(separator), gap);
    for (let i = 0, at = this.ptrs; i < ptrc; i++, at = this.after(at)) {
      const size = this.sizeAt(at);
      total += size;
      readsItself ||= buffer.overlaps(memory.getU32(at + START), size);
    }
    return buffer.compose(total, readsItself, (to) => {
      let firstGap = 0;
      for (let i = 0, at = this.ptrs; i < ptrc; i++, at = this.after(at)) {
        if (gap !== 0 && i !== 0) {
          // JavaScript text is encoded once, and copied from there on.
          if (firstGap === 0) storeText(platform, (firstGap = to), separator, gap);
          else memory.copy(to, firstGap, gap);
          to += gap;
        }
        const size = memory.getU32(at);
        memory.copy(to, memory.getU32(at + START), size);
        to += size;
      }
    });
  }

  /** Each piece, in order. */
  *[Symbol.iterator](): Generator<ksraw> {
    for (let i = 0, at = this.ptrs; i < this.ptrc; i++, at = this.after(at)) {
      yield { size: this.sizeAt(at), ptr: this.memory.getU32(at + START) };
    }
  }

  /** Frees what the chain allocated, and leaves it empty and usable. */
  [Symbol.dispose](): void {
    this.clear();
    if (this.release()) this.ptrs = this.size = 0;
  }

  /** @internal */
  pushRange(ptr: Ptr, size: number): kscond {
    if (this.ptrc >= this.size || this.kind !== kschain_kind_block) {
      const cond = this.kind === kschain_kind_linked ? this.addNode() : this.growBlock();
      if (cond !== kscond_ok) return cond;
    }
    const at = this.kind === kschain_kind_block ? this.ptrs + this.ptrc * ENTRY_BYTES : this.last;
    this.memory.setU32(at, size);
    // With an address, an empty piece would read as one of unknown length.
    this.memory.setU32(at + START, size === 0 ? 0 : ptr);
    this.ptrc++;
    return kscond_ok;
  }

  /**
   * Keeps only the first `count` pieces.
   * @internal
   */
  truncate(count: number): void {
    while (this.kind === kschain_kind_linked && this.ptrc > count) {
      const previous = this.memory.getU32(this.last + PREVIOUS);
      this.platform.heap.free(this.last);
      this.last = previous;
      this.size = --this.ptrc;
      this.linkFromLast(0);
    }
    this.ptrc = count;
  }

  private after(at: Ptr): Ptr {
    return this.kind === kschain_kind_linked ? this.memory.getU32(at + NEXT) : at + ENTRY_BYTES;
  }

  /** An entry that the caller filled in may have an unknown length, which is measured and stored. */
  private sizeAt(at: Ptr): number {
    const known = this.memory.getU32(at);
    if (known !== 0) return known;
    const size = textSize(this.kernels, this.memory.getU32(at + START));
    this.memory.setU32(at, size);
    return size;
  }

  private growBlock(): kscond {
    if (this.kind !== kschain_kind_block) return kscond_bad_rule;
    if (this.rule === kmkind_none && this.where === 0) return kscond_overflow;
    const cond = this.grow(this.ptrs, this.ptrc * ENTRY_BYTES, (this.ptrc + 1) * ENTRY_BYTES);
    if (cond !== kscond_ok) return cond;
    this.ptrs = this.mem.ref;
    this.size = Math.floor(this.allocatedBytes() / ENTRY_BYTES);
    return kscond_ok;
  }

  private addNode(): kscond {
    const node = this.platform.heap.alloc(NODE_BYTES);
    if (node === 0) return kscond_no_room;
    this.memory.setU32(node + NEXT, 0);
    this.memory.setU32(node + PREVIOUS, this.last);
    this.linkFromLast(node);
    this.last = node;
    this.size = this.ptrc + 1;
    return kscond_ok;
  }

  private linkFromLast(node: Ptr): void {
    if (this.last === 0) this.ptrs = node;
    else this.memory.setU32(this.last + NEXT, node);
  }
}
