import { byteKernels, type Platform, type Ptr, type Str } from '@undercroft/platform-x86';

/** Searching and comparing strings. Only the low byte of `c` counts, and nothing is found in a NULL string. */
export interface StringSearching {
  /** The first `c`, or NULL. 0 finds the terminator. */
  strchr(string: Ptr, c: number): Ptr;
  /** BSD's name for `strchr`. */
  index(string: Ptr, c: number): Ptr;
  /** The last `c`, or NULL. 0 finds the terminator. */
  strrchr(string: Ptr, c: number): Ptr;
  /** BSD's name for `strrchr`. */
  rindex(string: Ptr, c: number): Ptr;
  /** The position of the first `c`, or -1. 0 finds the terminator. */
  strpos(string: Str, c: number): number;
  /** The position of the last `c`, or -1. 0 finds the terminator. */
  strrpos(string: Str, c: number): number;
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

  function withCopy<Other>(search: (string: Ptr, other: Other) => number, text: string, other: Other): number {
    return platform.scratch((scratch) => search(scratch.string(text), other));
  }

  function strpos(string: Str, c: number): number {
    if (typeof string === 'string') return withCopy(strpos, string, c);
    return string === 0 ? -1 : kernels.findInString(string, c);
  }

  function strrpos(string: Str, c: number): number {
    if (typeof string === 'string') return withCopy(strrpos, string, c);
    return string === 0 ? -1 : kernels.findLast(string, kernels.length(string) + 1, c);
  }

  function strchr(string: Ptr, c: number): Ptr {
    return string === 0 ? 0 : addressOf(string, kernels.findInString(string, c));
  }

  function strrchr(string: Ptr, c: number): Ptr {
    return string === 0 ? 0 : addressOf(string, kernels.findLast(string, kernels.length(string) + 1, c));
  }

  function strspn(string: Str, accept: Str): number {
    if (typeof string === 'string') return withCopy(strspn, string, accept);
    return string === 0 ? 0 : kernels.spanString(string, orEmpty(accept), true);
  }

  function strcspn(string: Str, reject: Str): number {
    if (typeof string === 'string') return withCopy(strcspn, string, reject);
    return string === 0 ? 0 : kernels.spanString(string, orEmpty(reject), false);
  }

  function compare(a: Str, b: Str, foldCase: boolean): number {
    if (typeof a === 'string' || typeof b === 'string') return compareCopies(a, b, foldCase);
    return kernels.compareStrings(a, b, foldCase);
  }

  function compareCopies(a: Str, b: Str, foldCase: boolean): number {
    return platform.scratch((scratch) => kernels.compareStrings(scratch.string(a), scratch.string(b), foldCase));
  }

  function strcasecmp(a: Str, b: Str): number {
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
    streq: (a, b) => Number(compare(orEmpty(a), orEmpty(b), false) === 0),
    strstr: (string, needle) => (string === 0 ? 0 : addressOf(string, kernels.searchString(string, orEmpty(needle)))),
    strpbrk(string, accept) {
      if (string === 0) return 0;
      const at = string + kernels.spanString(string, orEmpty(accept), false);
      return platform.memory.getU8(at) === 0 ? 0 : at;
    },
    strrpbrk(string, accept) {
      if (string === 0) return 0;
      const size = kernels.length(string);
      return addressOf(string, size - 1 - kernels.spanBack(string, size, orEmpty(accept), false));
    },
  };
}

function addressOf(string: Ptr, position: number): Ptr {
  return position < 0 ? 0 : string + position;
}

/** The library takes a NULL set or needle as an empty one. */
export function orEmpty(text: Str): Str {
  return text === 0 ? '' : text;
}
