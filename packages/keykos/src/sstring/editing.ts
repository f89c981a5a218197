import {
  asChar,
  asInt,
  asPtr,
  asStr,
  byteKernels,
  type Char,
  type Platform,
  type Ptr,
  scanPrefixes,
  type Str,
} from '@undercroft/platform-x86';
import { type Source, type Strings, TEXT } from './strings.js';

/** `sstring.h`: functions that change a `STRING`. The source and the destination may be the same. */
export interface StringEditing {
  /** Makes `str` empty. */
  szero(str: Ptr): void;
  /** Appends the byte `c`, unless `dst` is full. */
  sstrapc(dst: Ptr, c: Char): void;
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

  function sstrapc(dst: Ptr, c: Char): void {
    dst = asPtr(dst, 'dst');
    c = asChar(c, 'c');
    strings.append(dst, c);
  }

  function sstrcat(dst: Ptr, src: Source): Ptr {
    dst = asPtr(dst, 'dst');
    src = asStr(src, 'src');
    const length = strings.length(dst);
    const room = strings.max(dst) - length;
    if (typeof src === 'string') return fromText(sstrcat, dst, src, room);
    const added = Math.min(strings.length(src), room);
    memory.copy(dst + TEXT + length, src + TEXT, added);
    strings.setLength(dst, length + added);
    return dst;
  }

  function sstrcpy(dst: Ptr, src: Source): Ptr {
    dst = asPtr(dst, 'dst');
    src = asStr(src, 'src');
    if (typeof src === 'string') return fromText(sstrcpy, dst, src, strings.max(dst));
    strings.assign(dst, src + TEXT, strings.length(src));
    return dst;
  }

  function fromText(edit: (dst: Ptr, src: Ptr) => Ptr, dst: Ptr, text: string, needed: number): Ptr {
    return strings.withText(text, needed, (src) => edit(dst, src));
  }

  function substr(dst: Ptr, src: Source, pos: number, len: number): Ptr {
    dst = asPtr(dst, 'dst');
    src = asStr(src, 'src');
    pos = asInt(pos, 'pos');
    len = asInt(len, 'len');
    if (typeof src === 'string') {
      const bytes = strings.scans.encoded(src);
      if (holds(bytes.length, pos, len) && len <= strings.max(dst))
        strings.assignBytes(dst, bytes.subarray(pos, pos + len));
    } else if (holds(strings.length(src), pos, len) && len <= strings.max(dst)) {
      strings.assign(dst, src + TEXT + pos, len);
    }
    return dst;
  }

  function lsubstr(dst: Ptr, pos: number, len: number, src: Source): Ptr {
    dst = asPtr(dst, 'dst');
    pos = asInt(pos, 'pos');
    len = asInt(len, 'len');
    src = asStr(src, 'src');
    if (!holds(strings.length(dst), pos, len)) return dst;
    if (typeof src === 'string') return overwriteWithText(dst, pos, len, src);
    if (len <= strings.length(src)) memory.copy(dst + TEXT + pos, src + TEXT, len);
    return dst;
  }

  function overwriteWithText(dst: Ptr, pos: number, len: number, text: string): Ptr {
    return strings.withText(text, len, (src) => lsubstr(dst, pos, len, src));
  }

  function sstrtok(src: Source, offset: number, charset: Str, token: Ptr): number {
    src = asStr(src, 'src');
    offset = asInt(offset, 'offset');
    charset = asStr(charset, 'charset');
    token = asPtr(token, 'token');
    return typeof src === 'string' ? tokenOfText(src, offset, charset, token) : tokenOf(src, offset, charset, token);
  }

  function tokenOf(src: Ptr, offset: number, charset: Str, token: Ptr): number {
    const left = strings.length(src) - offset;
    const inside = offset >= 0 && left > 0;
    const from = src + TEXT + (inside ? offset : 0);
    const size = inside ? kernels.span(from, left, charset, false) : 0;
    strings.assign(token, from, size);
    return size;
  }

  function tokenOfText(text: string, offset: number, charset: Str, token: Ptr): number {
    const rest = strings.scans.encoded(text).subarray(offset < 0 ? Infinity : offset);
    const size = rest.length && scanPrefixes(platform, rest, (ptr, left) => kernels.span(ptr, left, charset, false));
    strings.assignBytes(token, rest.subarray(0, size));
    return size;
  }

  function szero(str: Ptr): void {
    str = asPtr(str, 'str');
    strings.assign(str, str, 0);
  }

  return { szero, sstrapc, sstrcat, sstrcpy, substr, lsubstr, sstrtok };
}

/** Whether a string of `length` bytes has `len` of them at `pos`. */
function holds(length: number, pos: number, len: number): boolean {
  return pos >= 0 && len >= 0 && pos + len <= length;
}
