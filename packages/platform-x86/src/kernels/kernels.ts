import type { Char, Ptr, Str } from '../types.js';

/**
 * The byte kernels, in WebAssembly SIMD. A position is an offset from the start, or -1 for none, and of a `byte`
 * only the low eight bits count. A range outside the address space, or a string that runs off its end, throws a
 * `MemoryFault`. The `…String` forms stop at the NUL and never measure first, so a loop over them stays linear.
 *
 * A `set` is the bytes of a string, so NUL is never a member. Repeating a `set` or `needle` costs no new copy.
 */
export interface Kernels {
  /** The bytes before the NUL. */
  length(text: Ptr): number;
  /** The first `byte`. */
  find(ptr: Ptr, size: number, byte: Char): number;
  /** The first `byte` in a string; 0 finds the terminator. */
  findInString(text: Ptr, byte: Char): number;
  /** The last `byte`. */
  findLast(ptr: Ptr, size: number, byte: Char): number;
  /** How many bytes equal `byte`. */
  count(ptr: Ptr, size: number, byte: Char): number;
  /** How many leading bytes are members of `set` (or, with `members` false, are not). */
  span(ptr: Ptr, size: number, set: Str, members: boolean): number;
  /** Like `span`, up to the terminator. */
  spanString(text: Ptr, set: Str, members: boolean): number;
  /** Like `span`, for trailing bytes. */
  spanBack(ptr: Ptr, size: number, set: Str, members: boolean): number;
  /** The first `needle`, in linear time. `needleSize` is for a pointer to bytes that have no terminator. */
  search(ptr: Ptr, size: number, needle: Str, needleSize?: number): number;
  /** The first `needle` in a string, in linear time. */
  searchString(text: Ptr, needle: Str): number;
  /** The first position at which two ranges differ. */
  mismatch(a: Ptr, b: Ptr, size: number): number;
  /** The difference between the first unsigned bytes that differ, or 0. */
  compare(a: Ptr, b: Ptr, size: number): number;
  /** Like `compare`, for two strings. With `foldCase`, ASCII capitals compare as small letters. */
  compareStrings(a: Ptr, b: Ptr, foldCase: boolean): number;
  /** Turns ASCII capitals into small letters, in place. */
  toLower(ptr: Ptr, size: number): void;
  /** Turns small ASCII letters into capitals, in place. */
  toUpper(ptr: Ptr, size: number): void;
  /** Whether the bytes are well-formed UTF-8. */
  isUtf8(ptr: Ptr, size: number): boolean;
}
