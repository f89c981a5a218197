import { byteKernels, type Platform, type Ptr, type Str } from '@undercroft/platform-x86';
import { type Source, type Strings, TEXT } from './strings.js';

/** `sstring.h`: functions that change a `STRING`. The source and the destination may be the same. */
export interface StringEditing {
  /** Makes `str` empty. */
  szero(str: Ptr): void;
  /** Appends the byte `c`, unless `dst` is full. */
  sstrapc(dst: Ptr, c: number): void;
  /** Appends as much of `src` as fits, and returns `dst`. */
  sstrcat(dst: Ptr, src: Source): Ptr;
  /** Replaces `dst` with as much of `src` as fits, and returns `dst`. */
  sstrcpy(dst: Ptr, src: Source): Ptr;
  /** Sets `dst` to the `len` bytes of `src` at `pos`, and returns it. It stays as it is unless they exist and fit. */
  substr(dst: Ptr, src: Source, pos: number, len: number): Ptr;
  /** Overwrites the `len` bytes of `dst` at `pos` with the first of `src`, if both have them, and returns `dst`. */
  lsubstr(dst: Ptr, pos: number, len: number, src: Source): Ptr;
  /**
   * Copies the bytes of `src` from `offset` to the next byte in `charset` into `token`, as far as they fit.
   * It returns the token's whole length, which is 0 at a separator and outside `src`.
   */
  sstrtok(src: Source, offset: number, charset: Str, token: Ptr): number;
}

export function stringEditing(platform: Platform, strings: Strings): StringEditing {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  function sstrapc(dst: Ptr, c: number): void {
    const length = strings.length(dst);
    if (length === strings.max(dst)) return;
    memory.setU8(dst + TEXT + length, c);
    strings.setLength(dst, length + 1);
  }

  function sstrcat(dst: Ptr, src: Source): Ptr {
    if (typeof src === 'string') return strings.withText(1, sstrcat, dst, src);
    const length = strings.length(dst);
    const added = Math.min(strings.length(src), strings.max(dst) - length);
    memory.copy(dst + TEXT + length, src + TEXT, added);
    strings.setLength(dst, length + added);
    return dst;
  }

  function sstrcpy(dst: Ptr, src: Source): Ptr {
    if (typeof src === 'string') return strings.withText(1, sstrcpy, dst, src);
    strings.assign(dst, src + TEXT, strings.length(src));
    return dst;
  }

  function substr(dst: Ptr, src: Source, pos: number, len: number): Ptr {
    if (typeof src === 'string') return strings.withText(1, substr, dst, src, pos, len);
    const size = len | 0;
    if (holds(src, pos | 0, size) && size <= strings.max(dst)) strings.assign(dst, src + TEXT + (pos | 0), size);
    return dst;
  }

  function lsubstr(dst: Ptr, pos: number, len: number, src: Source): Ptr {
    if (typeof src === 'string') return strings.withText(3, lsubstr, dst, pos, len, src);
    const size = len | 0;
    if (holds(dst, pos | 0, size) && holds(src, 0, size)) memory.copy(dst + TEXT + (pos | 0), src + TEXT, size);
    return dst;
  }

  function sstrtok(src: Source, offset: number, charset: Str, token: Ptr): number {
    if (typeof src === 'string') return strings.withText(0, sstrtok, src, offset, charset, token);
    const start = offset | 0;
    const left = strings.length(src) - start;
    const inside = start >= 0 && left > 0;
    const from = src + TEXT + (inside ? start : 0);
    const size = inside ? kernels.span(from, left, charset, false) : 0;
    strings.assign(token, from, size);
    return size;
  }

  function holds(str: Ptr, pos: number, len: number): boolean {
    return pos + len <= strings.length(str) && pos >= 0 && len >= 0;
  }

  return { szero: (str) => strings.assign(str, str, 0), sstrapc, sstrcat, sstrcpy, substr, lsubstr, sstrtok };
}
