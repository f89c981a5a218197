import {
  asCallback,
  asChar,
  asPtr,
  asStr,
  asUint,
  byteKernels,
  type Char,
  comparisonSign,
  type Platform,
  type Ptr,
  scanPrefixes,
  type Str,
  utf8Length,
} from '@undercroft/platform-x86';
import { leadingPart } from './text.js';

/** Blocks of memory. Given a NULL block, these touch nothing. JavaScript text is its UTF-8 bytes and a NUL. */
export interface BlockFunctions {
  /** 0 if the blocks are equal; otherwise the number of bytes from the first difference on. */
  bcmp(buffer1: Str, buffer2: Str, size: number): number;
  /** Copies `size` bytes from `src` to `dest`, and returns the address after the copy. */
  bcopy(src: Str, dest: Ptr, size: number): Ptr;
  /** An element of a sorted table for which `compar(key, element)` is 0, or NULL. */
  bsearch(key: Str, table: Ptr, count: number, size: number, compar: (key: Ptr, element: Ptr) => number): Ptr;
  /** Sets `size` bytes to zero. */
  bzero(buffer: Ptr, size: number): void;
  /** Copies through the first byte `c`, or `n` bytes. It returns the address after the copied `c`, or NULL. */
  memccpy(dest: Ptr, src: Str, c: Char, n: number): Ptr;
  /** The first byte `c` among `n`, or NULL. */
  memchr(buffer: Ptr, c: Char, n: number): Ptr;
  /** -1, 0 or 1, as the unsigned bytes of `buffer1` sort before, with or after those of `buffer2`. */
  memcmp(buffer1: Str, buffer2: Str, n: number): number;
  /** Copies `n` bytes, and returns `dest`. */
  memcpy(dest: Ptr, src: Str, n: number): Ptr;
  /** Copies `n` bytes between blocks that may overlap, and returns `dest`. */
  memmove(dest: Ptr, src: Str, n: number): Ptr;
  /** Sets `n` bytes to `c`, and returns `dest`. */
  memset(dest: Ptr, c: Char, n: number): Ptr;
  /** Exchanges `n` bytes between two blocks. */
  swapmem(src: Ptr, dest: Ptr, n: number): void;
}

export function blockFunctions(platform: Platform): BlockFunctions {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);

  /** Runs `work` on two blocks of `n` bytes, of which one or both are JavaScript text. */
  function withText<Result>(work: (a: Ptr, b: Ptr, n: number) => Result, a: Str, b: Str, n: number): Result {
    const [first, second] = [a, b].map((block) => {
      const part = leadingPart(block, n);
      if (typeof part === 'string' && n > utf8Length(part) + 1) {
        throw new RangeError(`cannot read ${n} bytes of text that has ${utf8Length(part)} and a NUL`);
      }
      return part;
    });
    return platform.scratch((scratch) => work(scratch.string(first), scratch.string(second), n));
  }

  /** Copies, unless either block is NULL. */
  function copied(dest: Ptr, src: Str, n: number): boolean {
    if (dest === 0 || src === 0) return false;
    if (typeof src === 'string') return withText(copied, dest, src, n);
    memory.copy(dest, src, n);
    return true;
  }

  function memcmp(buffer1: Str, buffer2: Str, n: number): number {
    const a = asStr(buffer1, 'buffer1');
    const b = asStr(buffer2, 'buffer2');
    n = asUint(n, 'n');
    if (typeof a === 'string' || typeof b === 'string') return withText(memcmp, a, b, n);
    return a === 0 || b === 0 ? 0 : Math.sign(kernels.compare(a, b, n));
  }

  function bcmp(buffer1: Str, buffer2: Str, size: number): number {
    const a = asStr(buffer1, 'buffer1');
    const b = asStr(buffer2, 'buffer2');
    size = asUint(size, 'size');
    if (typeof a === 'string' || typeof b === 'string') return withText(bcmp, a, b, size);
    const at = a === 0 || b === 0 ? -1 : kernels.mismatch(a, b, size);
    return at < 0 ? 0 : (size - at) | 0;
  }

  function memccpy(dest: Ptr, src: Str, c: Char, n: number): Ptr {
    dest = asPtr(dest, 'dest');
    src = asStr(src, 'src');
    c = asChar(c, 'c');
    n = asUint(n, 'n');
    if (dest === 0 || src === 0) return 0;
    const at = typeof src === 'string' ? findInText(src, n, c) : find(src, n, c);
    copied(dest, src, at < 0 ? n : at + 1);
    return at < 0 ? 0 : dest + at + 1;
  }

  function findInText(text: string, n: number, byte: number): number {
    const at = scanPrefixes(platform, leadingPart(text, n), (ptr, size) => kernels.find(ptr, size + 1, byte));
    return at < n ? at : -1;
  }

  /** C lets `size` overstate the block, as long as the byte comes first. */
  function find(ptr: Ptr, size: number, byte: number): number {
    if (memory.contains(ptr, size)) return kernels.find(ptr, size, byte);
    memory.check(ptr, Math.min(size, 1));
    const found = kernels.find(ptr, Math.min(size, memory.size - ptr), byte);
    if (found < 0) memory.check(ptr, size);
    return found;
  }

  function memset(dest: Ptr, c: Char, n: number): Ptr {
    dest = asPtr(dest, 'dest');
    c = asChar(c, 'c');
    n = asUint(n, 'n');
    if (dest !== 0) memory.fill(dest, c, n);
    return dest;
  }

  const bsearch: BlockFunctions['bsearch'] = (key, table, count, size, compar) => {
    if (typeof key === 'string') {
      return platform.scratch((scratch) => bsearch(scratch.string(key), table, count, size, compar));
    }
    table = asPtr(table, 'table');
    size = asUint(size, 'size');
    let low = 0;
    let high = asUint(count, 'count');
    if (high > 0) asCallback(compar, 'compar');
    while (low < high) {
      const middle = low + ((high - low) >>> 1);
      const element = table + middle * size;
      const order = comparisonSign(compar(key, element), 'compar');
      if (order === 0) return element;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return 0;
  };

  return {
    bsearch,
    memset,
    memcmp,
    bcmp,
    memccpy,
    bcopy(src, dest, size) {
      dest = asPtr(dest, 'dest');
      size = asUint(size, 'size');
      return copied(dest, asStr(src, 'src'), size) ? dest + size : dest;
    },
    memcpy: (dest, src, n) => (copied(asPtr(dest, 'dest'), asStr(src, 'src'), asUint(n, 'n')) ? dest : 0),
    memmove(dest, src, n) {
      dest = asPtr(dest, 'dest');
      src = asStr(src, 'src');
      return copied(dest, src, asUint(n, 'n')) || typeof src === 'string' ? dest : src;
    },
    bzero(buffer, size) {
      memset(asPtr(buffer, 'buffer'), 0, asUint(size, 'size'));
    },
    memchr(buffer, c, n) {
      buffer = asPtr(buffer, 'buffer');
      c = asChar(c, 'c');
      n = asUint(n, 'n');
      const at = buffer === 0 ? -1 : find(buffer, n, c);
      return at < 0 ? 0 : buffer + at;
    },
    swapmem(src, dest, n) {
      src = asPtr(src, 'src');
      dest = asPtr(dest, 'dest');
      n = asUint(n, 'n');
      if (dest === 0 || src === 0) return;
      memory.check(src, n);
      memory.check(dest, n);
      for (let i = 0; i < n; i++) {
        const byte = memory.getU8(src + i);
        memory.setU8(src + i, memory.getU8(dest + i));
        memory.setU8(dest + i, byte);
      }
    },
  };
}
