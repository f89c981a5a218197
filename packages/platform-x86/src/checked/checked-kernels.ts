import type { Kernels } from '../kernels/kernels.js';
import type { Memory } from '../memory/memory.js';
import { utf8Length } from '../memory/utf8.js';
import type { Ptr, Str } from '../types.js';

/**
 * Kernels that check the bytes which a byte-by-byte C function would have touched.
 * Reading does no harm, so a scan runs first and its answer says how much to check.
 */
export function checkedKernels(kernels: Kernels, memory: Memory): Kernels {
  function length(text: Str): number {
    if (typeof text === 'string') return utf8Length(text);
    memory.check(text, 1);
    const size = kernels.length(text);
    memory.check(text, size + 1);
    return size;
  }

  /** Checks a string up to the `size` bytes at `position`, or all of it when nothing was found. */
  function scanned(text: Ptr, position: number, size: number): number {
    if (position < 0) length(text);
    else memory.check(text, position + size);
    return position;
  }

  function range(ptr: Ptr, size: number): Kernels {
    memory.check(ptr, size);
    return kernels;
  }

  function string(text: Str): Kernels {
    length(text);
    return kernels;
  }

  return {
    length(text) {
      memory.check(text, 1);
      return length(text);
    },
    find(ptr, size, byte) {
      // As in C's memchr, `size` may overstate the block if the byte is found inside it.
      const position = range(ptr, Math.min(size, 1)).find(ptr, size, byte);
      memory.check(ptr, position < 0 ? size : position + 1);
      return position;
    },
    findInString: (text, byte) => scanned(text, range(text, 1).findInString(text, byte), 1),
    findLast: (ptr, size, byte) => range(ptr, size).findLast(ptr, size, byte),
    count: (ptr, size, byte) => range(ptr, size).count(ptr, size, byte),
    span(ptr, size, set, members) {
      const count = string(set).span(ptr, size, set, members);
      memory.check(ptr, Math.min(count + 1, size));
      return count;
    },
    spanString(text, set, members) {
      memory.check(text, 1);
      return scanned(text, string(set).spanString(text, set, members), 1);
    },
    spanBack(ptr, size, set, members) {
      memory.check(ptr, size);
      return string(set).spanBack(ptr, size, set, members);
    },
    search(ptr, size, needle, needleSize) {
      if (typeof needle === 'number' && needleSize !== undefined) memory.check(needle, needleSize);
      const matched = needleSize ?? length(needle);
      const position = kernels.search(ptr, size, needle, needleSize);
      memory.check(ptr, position < 0 ? size : position + matched);
      return position;
    },
    searchString(text, needle) {
      const matched = length(needle);
      return scanned(text, range(text, 1).searchString(text, needle), matched);
    },
    mismatch(a, b, size) {
      memory.check(a, size);
      return range(b, size).mismatch(a, b, size);
    },
    compare(a, b, size) {
      memory.check(a, size);
      return range(b, size).compare(a, b, size);
    },
    compareStrings(a, b, foldCase) {
      length(a);
      return string(b).compareStrings(a, b, foldCase);
    },
    toLower: (ptr, size) => range(ptr, size).toLower(ptr, size),
    toUpper: (ptr, size) => range(ptr, size).toUpper(ptr, size),
    isUtf8: (ptr, size) => range(ptr, size).isUtf8(ptr, size),
  };
}
