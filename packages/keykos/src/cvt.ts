import { asDouble, asInt, asPtr, type Memory, type Ptr } from '@undercroft/platform-x86';
import { readLastWord, writeBigEndian } from './big-endian.js';
import type { DoubleFormat } from './doubles.js';

/** `cvt.h`: numbers as bytes, most significant first. A `len` of 0 or less reads as 0 and writes nothing. */
export interface ConversionFunctions {
  /** The integer in `len` bytes. Fewer than four are extended with zeros; of more, the last four count. */
  b2long(str: Ptr, len: number): number;
  /** The same as `b2long`. */
  b2int(str: Ptr, len: number): number;
  /** Stores the low `len` bytes of `i`, with zeros in front beyond four, and returns `str`. */
  long2b(i: number, str: Ptr, len: number): Ptr;
  /** The same as `long2b`. */
  int2b(i: number, str: Ptr, len: number): Ptr;
  /** The double whose leading bytes are the first `len`, up to eight; the rest count as zeros. */
  b2dbl(str: Ptr, len: number): number;
  /** Stores the leading `len` bytes of `dbl`, up to eight, and returns `str`. One out of range throws a `RangeError`. */
  dbl2b(dbl: number, str: Ptr, len: number): Ptr;
}

export function conversionFunctions(memory: Memory, doubles: DoubleFormat): ConversionFunctions {
  const bytes = new Uint8Array(8);
  const data = new DataView(bytes.buffer);

  function b2long(str: Ptr, len: number): number {
    return readLastWord(memory, asPtr(str, 'str'), asInt(len, 'len')) | 0;
  }

  function long2b(i: number, str: Ptr, len: number): Ptr {
    str = asPtr(str, 'str');
    writeBigEndian(memory, str, asInt(len, 'len'), 0, asInt(i, 'i'));
    return str;
  }

  return {
    b2long,
    b2int: b2long,
    long2b,
    int2b: long2b,
    b2dbl(str, len) {
      bytes.fill(0).set(memory.view(asPtr(str, 'str'), clampToEight(len)));
      return doubles.decode(data);
    },
    dbl2b(dbl, str, len) {
      dbl = asDouble(dbl, 'dbl');
      str = asPtr(str, 'str');
      const size = clampToEight(len);
      if (size === 0) return str;
      doubles.encode(dbl, data);
      memory.writeBytes(str, bytes.subarray(0, size));
      return str;
    },
  };
}

export function clampToEight(len: number): number {
  return Math.max(0, Math.min(asInt(len, 'len'), 8));
}
