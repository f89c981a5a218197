import { byteKernels, type Platform, type Ptr, type Scratch, type Str } from '@undercroft/platform-x86';
import { clampToEight, type ConversionFunctions } from '../cvt.js';
import { type Source, type Strings, TEXT } from './strings.js';

/** `sstring.h`: making a `STRING`, and converting one to and from other things. */
export interface StringConversions {
  /**
   * Declares a string, as `STRING name(maxlen) = text` does in C. It lives in `scratch` if that is given, and
   * otherwise in a heap block (NULL for no room). Text that does not fit throws a `RangeError`.
   */
  STRING(maxlen: number, text?: string | Uint8Array, scratch?: Scratch): Ptr;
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
  const kernels = platform.use(byteKernels);
  const encoder = new TextEncoder();

  function STRING(maxlen: number, text: string | Uint8Array = '', scratch?: Scratch): Ptr {
    if (!Number.isInteger(maxlen) || maxlen < 0 || maxlen >= 2 ** 31) {
      throw new RangeError(`the size of a STRING must be an integer from 0 to 2147483647, not ${maxlen}`);
    }
    // A copy, since a view of the address space would not survive the allocation.
    const bytes = typeof text === 'string' ? encoder.encode(text) : new Uint8Array(text);
    if (bytes.length > maxlen) throw new RangeError(`${bytes.length} bytes of text do not fit in a STRING(${maxlen})`);
    const str = (scratch ?? heap).alloc(TEXT + maxlen);
    if (str === 0) return 0;
    strings.initialize(str, maxlen);
    strings.assignBytes(str, bytes);
    return str;
  }

  function s2c(str: Source, charstr: Ptr): void {
    if (typeof str === 'string') return strings.withText(0, s2c, str, charstr);
    const length = strings.length(str);
    memory.check(charstr, length + 1);
    memory.copy(charstr, str + TEXT, length);
    memory.setU8(charstr + length, 0);
  }

  function loadNumber(load: 'b2int' | 'b2dbl', str: Source, len: number): number {
    if (typeof str === 'string') return strings.withText(1, loadNumber, load, str, len);
    return cvt[load](str + TEXT, Math.min(len | 0, strings.length(str)));
  }

  function storeNumber(store: 'int2b' | 'dbl2b', value: number, str: Ptr, len: number): Ptr {
    if ((len | 0) < 0) return str;
    const size = Math.min(clampToEight(len), strings.max(str));
    cvt[store](value, str + TEXT, size);
    strings.setLength(str, size);
    return str;
  }

  return {
    STRING,
    sstrtext: (str) => memory.readString(str + TEXT, strings.length(str)),
    c2s(charstr, str) {
      if (typeof charstr === 'string') strings.assignBytes(str, encoder.encode(charstr.split('\0', 1)[0]));
      else strings.assign(str, charstr, kernels.length(charstr));
    },
    s2c,
    bs2int: (str, len) => loadNumber('b2int', str, len),
    bs2dbl: (str, len) => loadNumber('b2dbl', str, len),
    int2bs: (i, str, len) => storeNumber('int2b', i, str, len),
    dbl2bs: (dbl, str, len) => storeNumber('dbl2b', dbl, str, len),
  };
}
