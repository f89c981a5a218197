import {
  asKmptr,
  asStoredText,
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
import {
  asPtr,
  asStr,
  asText,
  byteKernels,
  checkSize,
  type Platform,
  type Ptr,
  type Str,
  type TextScans,
  utf8Length,
} from '@undercroft/platform-x86';
import { asAnyText, openEnded, sizeOf, storeText } from '../pieces.js';

const WHITE_SPACE = ' \t\n\v\f\r';
/** Longer JavaScript text is measured once, since a scan may ask for its length at every step. */
const SHORT_TEXT = 4096;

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

export function stringFunctions(platform: Platform, scans: TextScans): StringFunctions {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  const allocators = platform.use(kmem);
  const empty = platform.allocStatic(1);
  const literals = new Map<string, Ptr>();

  function Kstr(literal: string): kstr {
    const size = utf8Length(asText(literal, 'literal'));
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
    text = asAnyText(text, 'text');
    const size = sizeOf(kernels, text);
    if (typeof text !== 'string') memory.check(textStart(text), size);
    const { raw, ptr } = allocators.kmnew(kind, where, size + 1);
    if (raw === 0) return { size: 0, ptr };
    storeText(platform, raw, text, size);
    memory.setU8(raw + size, 0);
    return { size, ptr };
  }

  function kswrap(text: Ptr): kstr {
    const start = asPtr(asStoredText(text, 'text'), 'text');
    return { size: textSize(kernels, start), ptr: kmstat(start) };
  }

  return {
    Kstr,
    kswrap,
    ksdup,
    kstr: (text) => (typeof text === 'string' ? ksdup(text) : kswrap(text)),

    kstoraw(text) {
      text = asStoredText(text, 'text');
      return { ptr: textStart(text), size: textSize(kernels, text) };
    },

    kslen(text) {
      if (typeof text !== 'string') return textSize(kernels, asStoredText(text, 'text'));
      return text.length > SHORT_TEXT ? scans.encoded(text).length : utf8Length(text);
    },

    ksread(text) {
      text = asAnyText(text, 'text');
      return typeof text === 'string' ? text : memory.readString(textStart(text), textSize(kernels, text));
    },

    ksref(source) {
      if (typeof source === 'object' && source !== null && 'ref' in source) {
        return { size: 0, ptr: kmstat(asKmptr(source, 'source').ref) };
      }
      const text = asStoredText(source, 'source');
      return { size: typeof text === 'number' ? 0 : text.size, ptr: kmstat(textStart(text)) };
    },

    ksmeasure(address) {
      const size = textSize(kernels, kstrLayout.read(memory, asPtr(address, 'address')));
      memory.setU32(address + kstrLayout.offsets.size, size);
      return size;
    },

    ksslice(text, start, end = 0xffffffff) {
      text = asStoredText(text, 'text');
      checkSize(start, 'start');
      checkSize(end, 'end');
      const open = openEnded(text, start);
      const stop = open === 0 ? Math.min(end, textSize(kernels, text)) : scans.lengthUpTo(open, start, end);
      return borrow(textStart(text) + start, Math.max(stop - start, 0));
    },

    kstrim(text, set = null) {
      text = asStoredText(text, 'text');
      const members = asStr(set, 'set') === 0 ? WHITE_SPACE : (set as Str);
      const ptr = textStart(text);
      const size = textSize(kernels, text);
      const lead = kernels.span(ptr, size, members, true);
      return borrow(ptr + lead, size - lead - kernels.spanBack(ptr + lead, size - lead, members, true));
    },
  };
}
