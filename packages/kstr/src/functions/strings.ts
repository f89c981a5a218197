import {
  type kmkind,
  kmkind_heap,
  type kmptr,
  type ksraw,
  type kstr,
  kstrLayout,
  type StoredText,
  type Text,
  textSize,
  textStart,
} from '@undercroft/kcore';
import { kmem, kmstat } from '@undercroft/kmem';
import { byteKernels, checkSize, type Platform, type Ptr, type Str, utf8Length } from '@undercroft/platform-x86';
import { addressOf, sizeOf, storeText } from '../pieces.js';

const WHITE_SPACE = ' \t\n\v\f\r';

/** Making, measuring and cutting strings. A result that borrows has `kmkind_none`, and lives as long as its source. */
export interface StringFunctions {
  /** A measured `kstr` that borrows a C string. JavaScript text is copied to the heap instead, as by `ksdup`. */
  kstr(text: Str): kstr;
  /** A measured `kstr` that borrows a C string. In C, `kstr()` is a macro for this. */
  kswrap(text: Ptr): kstr;
  /** The same text as a measured `ksraw`, as kio takes it. */
  kstoraw(text: StoredText): ksraw;
  /** A `kstr` for a literal. Like a C literal, it is stored once and never freed. */
  Kstr(literal: string): kstr;
  /** A `kstr` that borrows an object or a string, without measuring it. */
  ksref(source: kmptr | StoredText): kstr;
  /** A copy with a terminator, allocated as by `kmnew` (on the heap by default). Its `ptr.ref` is NULL on failure. */
  ksdup(text: Text, kind?: kmkind, where?: Ptr): kstr;
  /** The length in bytes. An unknown one is measured, and stored if the text is an object. */
  kslen(text: Text): number;
  /** The length of the `kstr` at `address`. An unknown one is measured, and stored there. */
  ksmeasure(address: Ptr): number;
  /** Borrows the bytes from `start` up to `end`, both cut to the length. The result may have no terminator. */
  ksslice(text: StoredText, start: number, end?: number): kstr;
  /** Borrows the text without the bytes of `set` at either end; by default, without ASCII white space. */
  kstrim(text: StoredText, set?: Str | null): kstr;
  /** The text, decoded as UTF-8. TypeScript only. */
  ksread(text: Text): string;
}

export function stringFunctions(platform: Platform): StringFunctions {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  const allocators = platform.use(kmem);
  const empty = platform.allocStatic(1);
  const literals = new Map<string, Ptr>();

  function Kstr(literal: string): kstr {
    const size = utf8Length(literal);
    let ptr = literals.get(literal);
    if (ptr === undefined) {
      ptr = platform.allocStatic(size + 1);
      memory.writeString(ptr, literal);
      literals.set(literal, ptr);
    }
    return { size, ptr: kmstat(ptr) };
  }

  /** An empty result points at a terminator, since size 0 anywhere else would mean "not yet measured". */
  function borrow(ptr: Ptr, size: number): kstr {
    return { size, ptr: kmstat(size === 0 ? empty : ptr) };
  }

  function ksdup(text: Text, kind = kmkind_heap, where = 0): kstr {
    const size = sizeOf(kernels, text);
    if (typeof text !== 'string') memory.check(textStart(text), size);
    const { raw, ptr } = allocators.kmnew(kind, where, size + 1);
    if (raw === 0) return { size: 0, ptr };
    storeText(platform, raw, text, size);
    memory.setU8(raw + size, 0);
    return { size, ptr };
  }

  const kswrap = (text: Ptr): kstr => ({ size: textSize(kernels, addressOf(text)), ptr: kmstat(text) });

  return {
    Kstr,
    kswrap,
    kstoraw: (text) => ({ ptr: addressOf(text), size: textSize(kernels, text) }),
    ksdup,
    kstr: (text) => (typeof text === 'string' ? ksdup(text) : kswrap(text)),
    kslen: (text) => sizeOf(kernels, text),
    ksread: (text) => (typeof text === 'string' ? text : memory.readString(textStart(text), textSize(kernels, text))),

    ksref(source) {
      if (typeof source !== 'object') return { size: 0, ptr: kmstat(addressOf(source)) };
      return 'ref' in source
        ? { size: 0, ptr: kmstat(source.ref) }
        : { size: source.size, ptr: kmstat(textStart(source)) };
    },

    ksmeasure(address) {
      const size = textSize(kernels, kstrLayout.read(memory, address));
      memory.setU32(address + kstrLayout.offsets.size, size);
      return size;
    },

    ksslice(text, start, end = 0xffffffff) {
      checkSize(start, 'start');
      checkSize(end, 'end');
      return borrow(addressOf(text) + start, Math.max(Math.min(end, textSize(kernels, text)) - start, 0));
    },

    kstrim(text, set) {
      const members = set === '' || set ? set : WHITE_SPACE;
      const ptr = addressOf(text);
      const size = textSize(kernels, text);
      const lead = kernels.span(ptr, size, members, true);
      return borrow(ptr + lead, size - lead - kernels.spanBack(ptr + lead, size - lead, members, true));
    },
  };
}
