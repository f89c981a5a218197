import { type ksraw, type Text, textSize, textStart } from '@undercroft/kcore';
import { byteKernels, checkSize, type Kernels, type Platform, type Ptr, utf8Length } from '@undercroft/platform-x86';
import { sizeOf } from '../pieces.js';

/** Comparing and searching. Bytes are unsigned, a NUL within a known length is an ordinary one, and -1 means none. */
export interface SearchFunctions {
  /** -1, 0 or 1, as `a` sorts before, with or after `b`. */
  kscmp(a: Text, b: Text): number;
  /** The offset of the first `needle` at or after `from`, in linear time. */
  ksfind(text: Text, needle: Text, from?: number): number;
  /** The offset of the first `byte` at or after `from`. */
  ksfindc(text: Text, byte: number, from?: number): number;
  /** The offset of the last `byte`. */
  ksfindlastc(text: Text, byte: number): number;
  /** How many times `needle` occurs, without overlapping; 0 for an empty one. */
  kscount(text: Text, needle: Text): number;
  /** How many bytes equal `byte`. */
  kscountc(text: Text, byte: number): number;
}

/** The first `needle`, of `needleSize` bytes, in a range. */
export function search(kernels: Kernels, ptr: Ptr, size: number, needle: Text, needleSize: number): number {
  if (needleSize === 0) return 0;
  return kernels.search(ptr, size, typeof needle === 'string' ? needle : textStart(needle), needleSize);
}

export function searchFunctions(platform: Platform): SearchFunctions {
  const kernels = platform.use(byteKernels);

  /** Calls `work` again with JavaScript text copied in. Apart from its callers, it spares them a closure. */
  function copiedIn<Rest extends unknown[]>(
    work: (text: ksraw, ...rest: Rest) => number,
    text: string,
    ...rest: Rest
  ): number {
    return platform.scratch((scratch) => work({ size: utf8Length(text), ptr: scratch.string(text) }, ...rest));
  }

  function kscmp(a: Text, b: Text): number {
    if (typeof a === 'string') return copiedIn(kscmp, a, b);
    if (typeof b === 'string') return 0 - copiedIn(kscmp, b, a);
    const sizeA = textSize(kernels, a);
    const sizeB = textSize(kernels, b);
    return Math.sign(kernels.compare(textStart(a), textStart(b), Math.min(sizeA, sizeB)) || sizeA - sizeB);
  }

  function ksfind(text: Text, needle: Text, from = 0): number {
    if (typeof text === 'string') return copiedIn(ksfind, text, needle, from);
    checkSize(from, 'from');
    const left = textSize(kernels, text) - from;
    const found = left < 0 ? -1 : search(kernels, textStart(text) + from, left, needle, sizeOf(kernels, needle));
    return found < 0 ? -1 : from + found;
  }

  function ksfindc(text: Text, byte: number, from = 0): number {
    if (typeof text === 'string') return copiedIn(ksfindc, text, byte, from);
    checkSize(from, 'from');
    const left = textSize(kernels, text) - from;
    const found = left <= 0 ? -1 : kernels.find(textStart(text) + from, left, byte);
    return found < 0 ? -1 : from + found;
  }

  function ksfindlastc(text: Text, byte: number): number {
    if (typeof text === 'string') return copiedIn(ksfindlastc, text, byte);
    return kernels.findLast(textStart(text), textSize(kernels, text), byte);
  }

  function kscount(text: Text, needle: Text): number {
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

  function kscountc(text: Text, byte: number): number {
    if (typeof text === 'string') return copiedIn(kscountc, text, byte);
    return kernels.count(textStart(text), textSize(kernels, text), byte);
  }

  return { kscmp, ksfind, ksfindc, ksfindlastc, kscount, kscountc };
}
