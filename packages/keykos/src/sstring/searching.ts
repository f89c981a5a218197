import {
  asChar,
  asInt,
  asPtr,
  asStr,
  asUint,
  byteKernels,
  type Char,
  type Platform,
  type Ptr,
  scanPrefixes,
  type Str,
} from '@undercroft/platform-x86';
import { type Source, type Strings, TEXT } from './strings.js';

/** `sstring.h`: functions that only read a `STRING`. NUL is a byte like any other, but is never in a `charset`. */
export interface StringSearching {
  /** The number of bytes in `str`. */
  sstrlen(str: Source): number;
  /** The most bytes that `str` can hold. */
  sstrmax(str: Ptr): number;
  /** The address of the byte at `pos`, or NULL if there is none. */
  selemnt(str: Ptr, pos: number): Ptr;
  /** The address of the first `chr`, or NULL. */
  sindex(str: Ptr, chr: Char): Ptr;
  /** The address of the last `chr`, or NULL. */
  srindex(str: Ptr, chr: Char): Ptr;
  /** The position of the first `chr`, or -1. */
  sstrpos(str: Source, chr: Char): number;
  /** The position of the last `chr`, or -1. */
  sstrrpos(str: Source, chr: Char): number;
  /** How many leading bytes are in `charset`. */
  sstrspn(str: Source, charset: Str): number;
  /** How many leading bytes are not in `charset`. */
  sstrcspn(str: Source, charset: Str): number;
  /** The address of the first byte that is in `charset`, or NULL. */
  sstrpbrk(str: Ptr, charset: Str): Ptr;
  /** -1 if the lengths differ; otherwise negative, zero or positive, by unsigned bytes. It is no order for sorting. */
  sstrcmp(s: Source, t: Source): number;
  /** Negative, zero or positive, over at most `max` bytes and no further than the shorter string. */
  sstrncmp(s: Source, t: Source, max: number): number;
}

export function stringSearching(platform: Platform, strings: Strings): StringSearching {
  const kernels = platform.use(byteKernels);

  function lengthOf(str: Source): number {
    return typeof str === 'string' ? strings.scans.encoded(str).length : strings.length(str);
  }

  function selemnt(str: Ptr, pos: number): Ptr {
    str = asPtr(str, 'str');
    pos = asUint(pos, 'pos');
    return pos < strings.length(str) ? str + TEXT + pos : 0;
  }

  function sstrpos(str: Source, chr: Char): number {
    str = asStr(str, 'str');
    chr = asChar(chr, 'chr');
    return typeof str === 'string' ? findInText(str, chr) : kernels.find(str + TEXT, strings.length(str), chr);
  }

  function findInText(text: string, byte: number): number {
    return scanPrefixes(platform, text, (ptr, size) => kernels.find(ptr, size, byte));
  }

  function sstrrpos(str: Source, chr: Char): number {
    str = asStr(str, 'str');
    chr = asChar(chr, 'chr');
    if (typeof str === 'string') return strings.scans.encoded(str).lastIndexOf(chr & 0xff);
    return kernels.findLast(str + TEXT, strings.length(str), chr);
  }

  function span(str: Source, charset: Str, members: boolean): number {
    str = asStr(str, 'str');
    charset = asStr(charset, 'charset');
    if (typeof str === 'string') return spanText(str, charset, members);
    return kernels.span(str + TEXT, strings.length(str), charset, members);
  }

  function spanText(text: string, charset: Str, members: boolean): number {
    return scanPrefixes(platform, text, (ptr, size) => kernels.span(ptr, size, charset, members));
  }

  function sstrncmp(s: Source, t: Source, max: number): number {
    s = asStr(s, 's');
    t = asStr(t, 't');
    max = Math.max(asInt(max, 'max'), 0);
    if (typeof s === 'string' || typeof t === 'string') return compareText(s, t, max);
    return kernels.compare(s + TEXT, t + TEXT, Math.min(strings.length(s), strings.length(t), max));
  }

  function compareText(s: Source, t: Source, max: number): number {
    // A UTF-16 unit has up to three bytes.
    const mostIn = (str: Source): number => (typeof str === 'string' ? 3 * str.length : strings.length(str));
    const needed = Math.min(max, mostIn(s), mostIn(t));
    if (typeof s === 'string') return strings.withText(s, needed, (copy) => sstrncmp(copy, t, needed));
    return strings.withText(t as string, needed, (copy) => sstrncmp(s, copy, needed));
  }

  function sstrcmp(s: Source, t: Source): number {
    s = asStr(s, 's');
    t = asStr(t, 't');
    const length = lengthOf(s);
    return length === lengthOf(t) ? sstrncmp(s, t, length) : -1;
  }

  return {
    selemnt,
    sstrpos,
    sstrrpos,
    sstrcmp,
    sstrncmp,
    sstrlen: (str) => lengthOf(asStr(str, 'str')),
    sstrmax: (str) => strings.max(asPtr(str, 'str')),
    sstrspn: (str, charset) => span(str, charset, true),
    sstrcspn: (str, charset) => span(str, charset, false),
    sindex: (str, chr) => selemnt(str, sstrpos(str, chr)),
    srindex: (str, chr) => selemnt(str, sstrrpos(str, chr)),
    sstrpbrk: (str, charset) => selemnt(str, span(str, charset, false)),
  };
}
