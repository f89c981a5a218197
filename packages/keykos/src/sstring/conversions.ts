import {
  asBytes,
  asDouble,
  asInt,
  asPtr,
  asStr,
  type Bytes,
  type Platform,
  type Ptr,
  type Scratch,
  type Str,
  wrongType,
} from '@undercroft/platform-x86';
import { clampToEight, type ConversionFunctions } from '../cvt.js';
import { leadingPart, type Source, type Strings, TEXT } from './strings.js';

/** `sstring.h`: making a `STRING`, and converting one to and from other things. */
export interface StringConversions {
  /**
   * Declares a string, as `STRING name(maxlen) = text` does in C. It lives in `scratch` if that is given, and
   * otherwise in a heap block (NULL for no room). Text that does not fit throws a `RangeError`.
   */
  STRING(maxlen: number, text?: string | Bytes, scratch?: Scratch): Ptr;
  /** The content of a `STRING`, decoded as UTF-8. */
  sstrtext(str: Ptr): string;
  /** Sets `str` to as much of the C string as fits. */
  c2s(charstr: Str, str: Ptr): void;
  /** Copies the bytes of `str` and a NUL to `charstr`. */
  s2c(str: Source, charstr: Ptr): void;
  /** Like `b2int`, on the first `len` bytes of `str`, or all if it has fewer. */
  bs2int(str: Source, len: number): number;
  /** Like `b2dbl`, on the first `len` bytes of `str`, or all if it has fewer. */
  bs2dbl(str: Source, len: number): number;
  /** Like `int2b`, in the least of `len`, the maximum and 8 bytes. It returns `str`, unchanged if `len` is negative. */
  int2bs(i: number, str: Ptr, len: number): Ptr;
  /** Like `dbl2b`, in the least of `len`, the maximum and 8 bytes. It returns `str`, unchanged if `len` is negative. */
  dbl2bs(dbl: number, str: Ptr, len: number): Ptr;
}

export function stringConversions(platform: Platform, strings: Strings, cvt: ConversionFunctions): StringConversions {
  const { memory, heap } = platform;
  const encoder = new TextEncoder();

  function STRING(maxlen: number, text?: string | Bytes, scratch?: Scratch): Ptr {
    if (!Number.isInteger(maxlen) || maxlen < 0 || maxlen >= 2 ** 31) {
      throw new RangeError(`the size of a STRING must be an integer from 0 to 2147483647, not ${maxlen}`);
    }
    const allocator = scratch ?? heap;
    if (typeof allocator.alloc !== 'function') throw wrongType('scratch', 'a scratch scope', scratch);
    // A copy, since a view of the address space would not survive the allocation.
    const bytes = typeof text === 'string' ? encoder.encode(text) : new Uint8Array(asBytes(text ?? [], 'text'));
    if (bytes.length > maxlen) throw new RangeError(`${bytes.length} bytes of text do not fit in a STRING(${maxlen})`);
    const str = allocator.alloc(TEXT + maxlen);
    if (str === 0) return 0;
    strings.initialize(str, maxlen);
    strings.assignBytes(str, bytes);
    return str;
  }

  function s2c(str: Source, charstr: Ptr): void {
    str = asStr(str, 'str');
    charstr = asPtr(charstr, 'charstr');
    if (typeof str === 'string') return void memory.writeString(charstr, str);
    const length = strings.length(str);
    memory.check(charstr, length + 1);
    memory.copy(charstr, str + TEXT, length);
    memory.setU8(charstr + length, 0);
  }

  function loadNumber(load: 'b2int' | 'b2dbl', str: Source, len: number): number {
    str = asStr(str, 'str');
    len = asInt(len, 'len');
    if (typeof str === 'string') return loadFromText(load, str, len);
    return cvt[load](str + TEXT, Math.min(len, strings.length(str)));
  }

  function loadFromText(load: 'b2int' | 'b2dbl', text: string, len: number): number {
    return strings.withText(text, len, (str) => loadNumber(load, str, len));
  }

  function c2s(charstr: Str, str: Ptr): void {
    charstr = asStr(charstr, 'charstr');
    const max = strings.max(asPtr(str, 'str'));
    if (typeof charstr === 'string') {
      strings.assignBytes(str, encoder.encode(leadingPart(charstr, max).split('\0', 1)[0]));
    } else {
      memory.check(charstr, 1);
      strings.assign(str, charstr, strings.scans.lengthUpTo(charstr, 0, max));
    }
  }

  function storeNumber(store: 'int2b' | 'dbl2b', value: number, str: Ptr, len: number): Ptr {
    str = asPtr(str, 'str');
    if (asInt(len, 'len') < 0) return str;
    const size = Math.min(clampToEight(len), strings.max(str));
    cvt[store](value, str + TEXT, size);
    strings.setLength(str, size);
    return str;
  }

  return {
    STRING,
    sstrtext: (str) => memory.readString(asPtr(str, 'str') + TEXT, strings.length(str)),
    c2s,
    s2c,
    bs2int: (str, len) => loadNumber('b2int', str, len),
    bs2dbl: (str, len) => loadNumber('b2dbl', str, len),
    int2bs: (i, str, len) => storeNumber('int2b', asInt(i, 'i'), str, len),
    dbl2bs: (dbl, str, len) => storeNumber('dbl2b', asDouble(dbl, 'dbl'), str, len),
  };
}
