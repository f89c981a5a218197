import {
  asPtr,
  asStr,
  byteKernels,
  type Platform,
  type Ptr,
  readVarargs,
  type Str,
  type Vararg,
} from '@undercroft/platform-x86';
import { orEmpty } from './text.js';

const NEWLINE = 0x0a;

/** The key of a function that moves `strtok`'s place into the address space, where C's `strtok` shares it. */
export const SHARE_REMAINDER = Symbol('share remainder');

export interface SharesRemainder {
  /** Gives the address of the word that holds it from now on. */
  [SHARE_REMAINDER](): Ptr;
}

/** Functions that write to strings. Given a NULL destination, they return NULL. */
export interface StringEditing {
  /** Joins strings, up to a NULL or the last argument, into `buffer`, and returns it. `buffer` may be among them. */
  concat(buffer: Ptr, ...strings: Vararg[]): Ptr;
  /** Copies `src` to `dest`, and returns the address of the new terminator. */
  cpystr(dest: Ptr, src: Str): Ptr;
  /** Turns ASCII capitals into small letters, and returns `string`. */
  strlwr(string: Ptr): Ptr;
  /** Turns small ASCII letters into capitals, and returns `string`. */
  strupr(string: Ptr): Ptr;
  /** The next token between bytes of `delim`, ended with a NUL; or NULL. A NULL `string` continues the last one. */
  strtok(string: Ptr, delim: Str): Ptr;
  /** Removes every trailing newline, and returns `string`. */
  zapnl(string: Ptr): Ptr;
}

export function stringEditing(platform: Platform): StringEditing & SharesRemainder {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  const encoder = new TextEncoder();
  // A typed cell, because a captured variable would box each address above 2^31.
  const remainder = new Uint32Array(1);
  let sharedCell = 0;

  function keep(rest: Ptr): void {
    if (sharedCell === 0) remainder[0] = rest;
    else memory.setU32(sharedCell, rest);
  }

  function shareRemainder(): Ptr {
    if (sharedCell === 0) memory.setU32((sharedCell = platform.allocStatic(4)), remainder[0]);
    return sharedCell;
  }

  function strtok(string: Ptr, delim: Str): Ptr {
    const set = orEmpty(asStr(delim, 'delim'));
    let token = asPtr(string, 'string') || (sharedCell === 0 ? remainder[0] : memory.getU32(sharedCell));
    if (token === 0) return 0;
    // Most tokens follow a single delimiter, which the last call consumed, so one scan is enough.
    let size = kernels.spanString(token, set, false);
    if (size === 0) {
      token += kernels.spanString(token, set, true);
      size = kernels.spanString(token, set, false);
    }
    const end = token + size;
    if (memory.getU8(end) === 0) {
      keep(0);
      return size === 0 ? 0 : token;
    }
    memory.setU8(end, 0);
    keep(end + 1);
    return token;
  }

  function cpystr(dest: Ptr, src: Str): Ptr {
    dest = asPtr(dest, 'dest');
    src = asStr(src, 'src');
    if (dest === 0 || src === 0) return dest;
    if (typeof src === 'string') return dest + memory.writeString(dest, beforeNul(src));
    const size = kernels.length(src);
    memory.copy(dest, src, size + 1);
    return dest + size;
  }

  function bytesOf(text: Str): Uint8Array {
    return typeof text === 'string' ? encoder.encode(beforeNul(text)) : memory.readBytes(text, kernels.length(text));
  }

  function concat(buffer: Ptr, ...strings: Vararg[]): Ptr {
    if (asPtr(buffer, 'buffer') === 0) return 0;
    const rest = readVarargs(memory, strings);
    // Reading every source before the first write lets `buffer` be one of them.
    const parts: Uint8Array[] = [];
    for (let part; !rest.exhausted && (part = rest.string()) !== 0;) parts.push(bytesOf(part));
    const size = parts.reduce((sum, part) => sum + part.length, 0);
    memory.check(buffer, size + 1);
    let end = buffer;
    for (const part of parts) {
      memory.writeBytes(end, part);
      end += part.length;
    }
    memory.setU8(end, 0);
    return buffer;
  }

  return {
    [SHARE_REMAINDER]: shareRemainder,
    strtok,
    cpystr,
    concat,
    strlwr(string) {
      string = asPtr(string, 'string');
      if (string !== 0) kernels.toLower(string, kernels.length(string));
      return string;
    },
    strupr(string) {
      string = asPtr(string, 'string');
      if (string !== 0) kernels.toUpper(string, kernels.length(string));
      return string;
    },
    zapnl(string) {
      string = asPtr(string, 'string');
      if (string === 0) return 0;
      let end = string + kernels.length(string);
      while (end > string && memory.getU8(end - 1) === NEWLINE) memory.setU8(--end, 0);
      return string;
    },
  };
}

function beforeNul(text: string): string {
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}
