import { byteKernels, type Platform, type Ptr, type Str, utf8Length } from '@undercroft/platform-x86';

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
  memccpy(dest: Ptr, src: Str, c: number, n: number): Ptr;
  /** The first byte `c` among `n`, or NULL. */
  memchr(buffer: Ptr, c: number, n: number): Ptr;
  /** -1, 0 or 1, as the unsigned bytes of `buffer1` sort before, with or after those of `buffer2`. */
  memcmp(buffer1: Str, buffer2: Str, n: number): number;
  /** Copies `n` bytes, and returns `dest`. */
  memcpy(dest: Ptr, src: Str, n: number): Ptr;
  /** Copies `n` bytes between blocks that may overlap, and returns `dest`. */
  memmove(dest: Ptr, src: Str, n: number): Ptr;
  /** Sets `n` bytes to `c`, and returns `dest`. */
  memset(dest: Ptr, c: number, n: number): Ptr;
  /** Exchanges `n` bytes between two blocks. */
  swapmem(src: Ptr, dest: Ptr, n: number): void;
}

export function blockFunctions(platform: Platform): BlockFunctions {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);

  /** Runs `work` on two blocks of `n` bytes, of which one or both are JavaScript text. */
  function withText<Result>(work: (a: Ptr, b: Ptr, n: number) => Result, a: Str, b: Str, n: number): Result {
    for (const text of [a, b]) {
      if (typeof text === 'string' && n >>> 0 > utf8Length(text) + 1) {
        throw new RangeError(`cannot read ${n >>> 0} bytes of text that has ${utf8Length(text)} and a NUL`);
      }
    }
    return platform.scratch((scratch) => work(scratch.string(a), scratch.string(b), n));
  }

  /** Copies, unless either block is NULL. */
  function copied(dest: Ptr, src: Str, n: number): boolean {
    if (dest === 0 || src === 0) return false;
    if (typeof src === 'string') return withText(copied, dest, src, n);
    memory.copy(dest, src, n >>> 0);
    return true;
  }

  function memcmp(a: Str, b: Str, n: number): number {
    if (typeof a === 'string' || typeof b === 'string') return withText(memcmp, a, b, n);
    return a === 0 || b === 0 ? 0 : Math.sign(kernels.compare(a, b, n >>> 0));
  }

  function bcmp(a: Str, b: Str, size: number): number {
    if (typeof a === 'string' || typeof b === 'string') return withText(bcmp, a, b, size);
    const at = a === 0 || b === 0 ? -1 : kernels.mismatch(a, b, size >>> 0);
    return at < 0 ? 0 : (size - at) | 0;
  }

  function memccpy(dest: Ptr, src: Str, c: number, n: number): Ptr {
    if (dest === 0 || src === 0) return 0;
    const size = n >>> 0;
    const at = typeof src === 'string' ? findInText(src, size, c) : find(src, size, c);
    copied(dest, src, at < 0 ? size : at + 1);
    return at < 0 ? 0 : dest + at + 1;
  }

  function findInText(text: string, size: number, byte: number): number {
    return new TextEncoder()
      .encode(`${text}\0`)
      .subarray(0, size)
      .indexOf(byte & 0xff);
  }

  /** C lets `size` overstate the block, as long as the byte comes first. */
  function find(ptr: Ptr, size: number, byte: number): number {
    if (memory.contains(ptr, size)) return kernels.find(ptr, size, byte);
    memory.check(ptr, Math.min(size, 1));
    const found = kernels.find(ptr, Math.min(size, memory.size - ptr), byte);
    if (found < 0) memory.check(ptr, size);
    return found;
  }

  function memset(dest: Ptr, c: number, n: number): Ptr {
    if (dest !== 0) memory.fill(dest, c, n >>> 0);
    return dest;
  }

  const bsearch: BlockFunctions['bsearch'] = (key, table, count, size, compar) => {
    if (typeof key === 'string') {
      return platform.scratch((scratch) => bsearch(scratch.string(key), table, count, size, compar));
    }
    let low = 0;
    let high = count >>> 0;
    while (low < high) {
      const middle = low + ((high - low) >>> 1);
      const element = table + middle * (size >>> 0);
      const order = compar(key, element);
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
    bcopy: (src, dest, size) => (copied(dest, src, size) ? dest + (size >>> 0) : dest),
    memcpy: (dest, src, n) => (copied(dest, src, n) ? dest : 0),
    memmove: (dest, src, n) => (copied(dest, src, n) || typeof src === 'string' ? dest : src),
    bzero(buffer, size) {
      memset(buffer, 0, size);
    },
    memchr(buffer, c, n) {
      const at = buffer === 0 ? -1 : find(buffer, n >>> 0, c);
      return at < 0 ? 0 : buffer + at;
    },
    swapmem(src, dest, n) {
      if (dest === 0 || src === 0) return;
      const size = n >>> 0;
      memory.check(src, size);
      memory.check(dest, size);
      for (let i = 0; i < size; i++) {
        const byte = memory.getU8(src + i);
        memory.setU8(src + i, memory.getU8(dest + i));
        memory.setU8(dest + i, byte);
      }
    },
  };
}
