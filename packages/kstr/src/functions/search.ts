import { type ksraw, type Text, textSize, textStart } from '@undercroft/kcore';
import {
  asChar,
  byteKernels,
  type Char,
  checkSize,
  type Kernels,
  type Platform,
  type Ptr,
  type TextScans,
  utf8Length,
} from '@undercroft/platform-x86';
import { asAnyText, measuredStart, openEnded, sizeOf } from '../pieces.js';
import { windowScanner } from './windows.js';

/** JavaScript text of up to this length is simply copied in whole. */
const SHORT = 256;

/** Comparing and searching. Bytes are unsigned, a NUL within a known length is an ordinary one, and -1 means none. */
export interface SearchFunctions {
  /** -1, 0 or 1, as `a` sorts before, with or after `b`. */
  kscmp(a: Text, b: Text): number;
  /** The offset of the first `needle` at or after `from`, in linear time. */
  ksfind(text: Text, needle: Text, from?: number): number;
  /** The offset of the first `byte` at or after `from`. */
  ksfindc(text: Text, byte: Char, from?: number): number;
  /** The offset of the last `byte`. */
  ksfindlastc(text: Text, byte: Char): number;
  /** How many times `needle` occurs, without overlapping; 0 for an empty one. */
  kscount(text: Text, needle: Text): number;
  /** How many bytes equal `byte`. */
  kscountc(text: Text, byte: Char): number;
}

/** The first `needle`, of `needleSize` bytes, in a range. */
export function search(kernels: Kernels, ptr: Ptr, size: number, needle: Text, needleSize: number): number {
  if (needleSize === 0) return 0;
  return kernels.search(ptr, size, typeof needle === 'string' ? needle : textStart(needle), needleSize);
}

/** How long a text may be, as far as can be told without reading it. */
function reachOf(text: Ptr | string): number {
  return typeof text === 'string' ? text.length : text && Infinity;
}

export function searchFunctions(platform: Platform, scans: TextScans): SearchFunctions {
  const kernels = platform.use(byteKernels);
  const scan = windowScanner(platform, scans);

  /** Calls `work` again with JavaScript text copied in. Written inline, its closure would slow every call. */
  function copiedIn<Rest extends unknown[]>(
    work: (text: ksraw, ...rest: Rest) => number,
    text: string,
    ...rest: Rest
  ): number {
    return platform.scratch((scratch) => work({ size: utf8Length(text), ptr: scratch.string(text) }, ...rest));
  }

  function scanForText(text: string | Ptr, needle: Text, from: number): number {
    const needleSize = sizeOf(kernels, needle);
    return scan(text, from, needleSize, (ptr, size) => search(kernels, ptr, size, needle, needleSize));
  }

  function scanForByte(text: string | Ptr, byte: number, from: number): number {
    // From the start of a C string one pass will do. Asking for none of its length ends any earlier scan of it.
    if (typeof text === 'number' && from === 0 && (byte & 0xff) !== 0) {
      scans.lengthUpTo(text, 0, 0);
      return kernels.findInString(text, byte);
    }
    return scan(text, from, 0, (ptr, size) => kernels.find(ptr, size, byte));
  }

  /** As much of a C string or of JavaScript text as decides its order against a text of `size` bytes. */
  function prefix(text: Ptr | string, size: number): Text {
    if (typeof text === 'string') return text.slice(0, size + 2);
    const length = text === 0 ? 0 : scans.lengthUpTo(text, 0, Math.min(size + 1, 2 ** 32 - 1));
    return length === 0 ? 0 : { size: length, ptr: text };
  }

  /** A text that has no place for its length is read no further than the end of the other. */
  function compareAny(a: Text, b: Text): number {
    if (typeof a === 'object' && typeof b === 'object') return compare(a, b);
    if (typeof a === 'number' && typeof b === 'number' && a !== 0 && b !== 0) {
      return Math.sign(kernels.compareStrings(a, b, false));
    }
    const cutsA = typeof a !== 'object' && (typeof b === 'object' || reachOf(a) > reachOf(b));
    if (cutsA) return compare(prefix(a, sizeOf(kernels, b)), b);
    return compare(a, prefix(b as Ptr | string, sizeOf(kernels, a)));
  }

  function compare(a: Text, b: Text): number {
    if (typeof a === 'string') return copiedIn(compare, a, b);
    if (typeof b === 'string') return 0 - copiedIn(compare, b, a);
    const sizeA = textSize(kernels, a);
    const sizeB = textSize(kernels, b);
    return Math.sign(kernels.compare(textStart(a), textStart(b), Math.min(sizeA, sizeB)) || sizeA - sizeB);
  }

  function kscmp(a: Text, b: Text): number {
    const startA = measuredStart(a);
    const startB = measuredStart(b);
    if (startA === 0 || startB === 0) return compareAny(asAnyText(a, 'a'), asAnyText(b, 'b'));
    const sizeA = (a as ksraw).size;
    const sizeB = (b as ksraw).size;
    return Math.sign(kernels.compare(startA, startB, Math.min(sizeA, sizeB)) || sizeA - sizeB);
  }

  function ksfind(text: Text, needle: Text, from = 0): number {
    const start = measuredStart(text);
    const needleStart = typeof needle === 'string' ? needle : measuredStart(needle);
    if (start === 0 || !needleStart || from >>> 0 !== from) return findInAny(text, needle, from);
    const left = (text as ksraw).size - from;
    const found = left < 0 ? -1 : kernels.search(start + from, left, needleStart, (needle as ksraw).size);
    return found < 0 ? -1 : from + found;
  }

  function ksfindc(text: Text, byte: Char, from = 0): number {
    const start = measuredStart(text);
    if (start === 0 || from >>> 0 !== from) return findByteInAny(text, byte, from);
    byte = asChar(byte, 'byte');
    const left = (text as ksraw).size - from;
    const found = left <= 0 ? -1 : kernels.find(start + from, left, byte);
    return found < 0 ? -1 : from + found;
  }

  function findInAny(text: Text, needle: Text, from: number): number {
    text = asAnyText(text, 'text');
    needle = asAnyText(needle, 'needle');
    checkSize(from, 'from');
    if (typeof text === 'string')
      return text.length > SHORT ? scanForText(text, needle, from) : copiedIn(ksfind, text, needle, from);
    const start = openEnded(text, from);
    if (start !== 0) return scanForText(start, needle, from);
    const left = textSize(kernels, text) - from;
    const found = left < 0 ? -1 : search(kernels, textStart(text) + from, left, needle, sizeOf(kernels, needle));
    return found < 0 ? -1 : from + found;
  }

  function findByteInAny(text: Text, byte: Char, from: number): number {
    text = asAnyText(text, 'text');
    byte = asChar(byte, 'byte');
    checkSize(from, 'from');
    if (typeof text === 'string')
      return text.length > SHORT ? scanForByte(text, byte, from) : copiedIn(ksfindc, text, byte, from);
    const start = openEnded(text, from);
    if (start !== 0) return scanForByte(start, byte, from);
    const left = textSize(kernels, text) - from;
    const found = left <= 0 ? -1 : kernels.find(textStart(text) + from, left, byte);
    return found < 0 ? -1 : from + found;
  }

  function ksfindlastc(text: Text, byte: Char): number {
    text = asAnyText(text, 'text');
    if (typeof text === 'string') return copiedIn(ksfindlastc, text, byte);
    return kernels.findLast(textStart(text), textSize(kernels, text), asChar(byte, 'byte'));
  }

  function kscount(text: Text, needle: Text): number {
    text = asAnyText(text, 'text');
    needle = asAnyText(needle, 'needle');
    if (typeof text === 'string') return copiedIn(kscount, text, needle);
    const needleSize = sizeOf(kernels, needle);
    if (needleSize === 0) return 0;
    let at = textStart(text);
    const end = at + textSize(kernels, text);
    for (let count = 0; ; count++) {
      const found = search(kernels, at, end - at, needle, needleSize);
      if (found < 0) return count;
      at += found + needleSize;
    }
  }

  function kscountc(text: Text, byte: Char): number {
    text = asAnyText(text, 'text');
    if (typeof text === 'string') return copiedIn(kscountc, text, byte);
    return kernels.count(textStart(text), textSize(kernels, text), asChar(byte, 'byte'));
  }

  return { kscmp, ksfind, ksfindc, ksfindlastc, kscount, kscountc };
}
