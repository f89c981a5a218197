import {
  asChar,
  asPtr,
  asStr,
  byteKernels,
  type Char,
  type Platform,
  type Ptr,
  scanPrefixes,
  type Str,
} from '@undercroft/platform-x86';
import { leadingPart, orEmpty } from './text.js';

/** JavaScript text longer than this is cut to the other string's length before the two are compared. */
const LONG_TEXT = 256;

/** Searching and comparing strings. Only the low byte of `c` counts, and nothing is found in a NULL string. */
export interface StringSearching {
  /** The first `c`, or NULL. 0 finds the terminator. */
  strchr(string: Ptr, c: Char): Ptr;
  /** BSD's name for `strchr`. */
  index(string: Ptr, c: Char): Ptr;
  /** The last `c`, or NULL. 0 finds the terminator. */
  strrchr(string: Ptr, c: Char): Ptr;
  /** BSD's name for `strrchr`. */
  rindex(string: Ptr, c: Char): Ptr;
  /** The position of the first `c`, or -1. 0 finds the terminator. */
  strpos(string: Str, c: Char): number;
  /** The position of the last `c`, or -1. 0 finds the terminator. */
  strrpos(string: Str, c: Char): number;
  /** How many leading bytes are in `accept`. */
  strspn(string: Str, accept: Str): number;
  /** How many leading bytes are not in `reject`. */
  strcspn(string: Str, reject: Str): number;
  /** The first byte that is in `accept`, or NULL. */
  strpbrk(string: Ptr, accept: Str): Ptr;
  /** The last byte that is in `accept`, or NULL. */
  strrpbrk(string: Ptr, accept: Str): Ptr;
  /** The first `string2` in `string1`, or NULL. An empty `string2` is found at the start. */
  strstr(string1: Ptr, string2: Str): Ptr;
  /** 1 if the strings are equal, else 0. NULL equals the empty string. */
  streq(string1: Str, string2: Str): number;
  /** Negative, zero or positive, comparing unsigned bytes with ASCII capitals as small letters. NULL sorts first. */
  strcasecmp(string1: Str, string2: Str): number;
  /** Another name for `strcasecmp`. */
  stricmp(string1: Str, string2: Str): number;
}

export function stringSearching(platform: Platform): StringSearching {
  const kernels = platform.use(byteKernels);

  function strpos(string: Str, c: Char): number {
    string = asStr(string, 'string');
    c = asChar(c, 'c');
    if (typeof string === 'string') return scanText(strpos, string, c);
    return string === 0 ? -1 : kernels.findInString(string, c);
  }

  function scanText<Other>(scan: (string: Ptr, other: Other) => number, text: string, other: Other): number {
    return scanPrefixes(platform, text, (prefix) => scan(prefix, other));
  }

  function strrpos(string: Str, c: Char): number {
    string = asStr(string, 'string');
    c = asChar(c, 'c');
    if (typeof string === 'string') return lastInText(string, c);
    return string === 0 ? -1 : kernels.findLast(string, kernels.length(string) + 1, c);
  }

  function lastInText(text: string, c: number): number {
    return platform.scratch((scratch) => strrpos(scratch.string(text), c));
  }

  function strchr(string: Ptr, c: Char): Ptr {
    string = asPtr(string, 'string');
    c = asChar(c, 'c');
    return string === 0 ? 0 : addressOf(string, kernels.findInString(string, c));
  }

  function strrchr(string: Ptr, c: Char): Ptr {
    return addressOf(string, strrpos(asPtr(string, 'string'), c));
  }

  function strspn(string: Str, accept: Str): number {
    string = asStr(string, 'string');
    accept = orEmpty(asStr(accept, 'accept'));
    if (typeof string === 'string') return scanText(strspn, string, accept);
    return string === 0 ? 0 : kernels.spanString(string, accept, true);
  }

  function strcspn(string: Str, reject: Str): number {
    string = asStr(string, 'string');
    reject = orEmpty(asStr(reject, 'reject'));
    if (typeof string === 'string') return scanText(strcspn, string, reject);
    return string === 0 ? 0 : kernels.spanString(string, reject, false);
  }

  function compare(a: Str, b: Str, foldCase: boolean): number {
    if (typeof a === 'string' || typeof b === 'string') return compareCopies(a, b, foldCase);
    return kernels.compareStrings(a, b, foldCase);
  }

  function compareCopies(a: Str, b: Str, foldCase: boolean): number {
    return platform.scratch((scratch) =>
      kernels.compareStrings(scratch.string(cutToMatch(a, b)), scratch.string(cutToMatch(b, a)), foldCase),
    );
  }

  /** A comparison ends at the terminator of `other` at the latest. A UTF-16 unit has up to three bytes. */
  function cutToMatch(text: Str, other: Str): Str {
    if (typeof text !== 'string' || text.length <= LONG_TEXT) return text;
    return leadingPart(text, (typeof other === 'string' ? 3 * other.length : kernels.length(other)) + 1);
  }

  function strcasecmp(string1: Str, string2: Str): number {
    const a = asStr(string1, 'string1');
    const b = asStr(string2, 'string2');
    return a === 0 || b === 0 ? Number(a !== 0) - Number(b !== 0) : compare(a, b, true);
  }

  return {
    strchr,
    index: strchr,
    strrchr,
    rindex: strrchr,
    strpos,
    strrpos,
    strspn,
    strcspn,
    strcasecmp,
    stricmp: strcasecmp,
    streq: (a, b) => Number(compare(orEmpty(asStr(a, 'string1')), orEmpty(asStr(b, 'string2')), false) === 0),
    strstr(string1, string2) {
      const string = asPtr(string1, 'string1');
      const needle = orEmpty(asStr(string2, 'string2'));
      return string === 0 ? 0 : addressOf(string, kernels.searchString(string, needle));
    },
    strpbrk(string, accept) {
      string = asPtr(string, 'string');
      accept = orEmpty(asStr(accept, 'accept'));
      if (string === 0) return 0;
      const at = string + kernels.spanString(string, accept, false);
      return platform.memory.getU8(at) === 0 ? 0 : at;
    },
    strrpbrk(string, accept) {
      string = asPtr(string, 'string');
      accept = orEmpty(asStr(accept, 'accept'));
      if (string === 0) return 0;
      const size = kernels.length(string);
      return addressOf(string, size - 1 - kernels.spanBack(string, size, accept, false));
    },
  };
}

function addressOf(string: Ptr, position: number): Ptr {
  return position < 0 ? 0 : string + position;
}
