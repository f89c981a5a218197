import { byteKernels, type Platform, type Ptr, type Str } from '@undercroft/platform-x86';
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
  sindex(str: Ptr, chr: number): Ptr;
  /** The address of the last `chr`, or NULL. */
  srindex(str: Ptr, chr: number): Ptr;
  /** The position of the first `chr`, or -1. */
  sstrpos(str: Source, chr: number): number;
  /** The position of the last `chr`, or -1. */
  sstrrpos(str: Source, chr: number): number;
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
  function sstrlen(str: Source): number {
    return typeof str === 'string' ? strings.withText(0, sstrlen, str) : strings.length(str);
  }

  function selemnt(str: Ptr, pos: number): Ptr {
    return pos >>> 0 < strings.length(str) ? str + TEXT + (pos >>> 0) : 0;
  }

  function sstrpos(str: Source, chr: number): number {
    if (typeof str === 'string') return strings.withText(0, sstrpos, str, chr);
    return kernels.find(str + TEXT, strings.length(str), chr);
  }

  function sstrrpos(str: Source, chr: number): number {
    if (typeof str === 'string') return strings.withText(0, sstrrpos, str, chr);
    return kernels.findLast(str + TEXT, strings.length(str), chr);
  }

  function sstrspn(str: Source, charset: Str): number {
    if (typeof str === 'string') return strings.withText(0, sstrspn, str, charset);
    return kernels.span(str + TEXT, strings.length(str), charset, true);
  }

  function sstrcspn(str: Source, charset: Str): number {
    if (typeof str === 'string') return strings.withText(0, sstrcspn, str, charset);
    return kernels.span(str + TEXT, strings.length(str), charset, false);
  }

  function sstrncmp(s: Source, t: Source, max: number): number {
    if (typeof s === 'string') return strings.withText(0, sstrncmp, s, t, max);
    if (typeof t === 'string') return strings.withText(1, sstrncmp, s, t, max);
    return kernels.compare(s + TEXT, t + TEXT, Math.min(strings.length(s), strings.length(t), Math.max(max | 0, 0)));
  }

  function sstrcmp(s: Source, t: Source): number {
    const length = sstrlen(s);
    return length === sstrlen(t) ? sstrncmp(s, t, length) : -1;
  }

  return {
    sstrlen,
    selemnt,
    sstrpos,
    sstrrpos,
    sstrspn,
    sstrcspn,
    sstrcmp,
    sstrncmp,
    sstrmax: (str) => strings.max(str),
    sindex: (str, chr) => selemnt(str, sstrpos(str, chr)),
    srindex: (str, chr) => selemnt(str, sstrrpos(str, chr)),
    sstrpbrk: (str, charset) => selemnt(str, sstrcspn(str, charset)),
  };
}
