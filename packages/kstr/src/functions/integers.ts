import {
  kscond_bad_base,
  kscond_not_a_number,
  kscond_ok,
  kscond_out_of_range,
  type Text,
  textSize,
  textStart,
  u64,
} from '@undercroft/kcore';
import {
  asNumber,
  byteKernels,
  digitsToBigInt,
  integerText,
  type Platform,
  scanDigits,
} from '@undercroft/platform-x86';
import { asAnyText } from '../pieces.js';
import type { kscond } from '../storage.js';
import type { BufferArgument, StructAccess } from './arguments.js';

const PLUS = 0x2b;
const MINUS = 0x2d;

/** An integer that was read from text. `value` is 0 unless `cond` is `kscond_ok`. */
export interface ksint {
  cond: kscond;
  value: bigint;
}

/** Integers to and from text, in a base from 2 to 36. The default is 10. */
export interface IntegerFunctions {
  /** Reads an `s64`. The whole text must be an optional sign and digits. */
  kstoint(text: Text, base?: number): ksint;
  /** Reads a `u64`, in the same way. */
  kstouint(text: Text, base?: number): ksint;
  /** Appends an integer to the buffer's text, with small letters for digits. */
  ksfromint(buffer: BufferArgument, value: number | bigint, base?: number): kscond;
  /** Appends an integer as a `u64`. */
  ksfromuint(buffer: BufferArgument, value: number | bigint, base?: number): kscond;
}

function isBase(base: number): boolean {
  return Number.isInteger(base) && base >= 2 && base <= 36;
}

export function integerFunctions(platform: Platform, { withBuffer }: StructAccess): IntegerFunctions {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  function parse(text: Text, base: number, lowest: bigint, limit: bigint): ksint {
    text = asAnyText(text, 'text');
    base = asNumber(base, 'base');
    if (!isBase(base)) return { cond: kscond_bad_base, value: 0n };
    const source = typeof text === 'string' ? text : memory.view(textStart(text), textSize(kernels, text));
    const sign = typeof source === 'string' ? source.charCodeAt(0) : source[0];
    const start = sign === PLUS || sign === MINUS ? 1 : 0;
    const { length, value: roughly } = scanDigits(source, start, base);
    if (length === 0 || start + length < source.length) return { cond: kscond_not_a_number, value: 0n };
    // The rough value spares a long run of digits the quadratic cost of an exact one.
    if (roughly > 2 ** 65) return { cond: kscond_out_of_range, value: 0n };
    const value = digitsToBigInt(source, start, length, base) * (sign === MINUS ? -1n : 1n);
    return value >= lowest && value < limit ? { cond: kscond_ok, value } : { cond: kscond_out_of_range, value: 0n };
  }

  function ksfromint(target: BufferArgument, value: number | bigint, base = 10): kscond {
    if (typeof value !== 'bigint') value = asNumber(value, 'value');
    base = asNumber(base, 'base');
    return withBuffer(target, (buffer) =>
      isBase(base) ? buffer.append(integerText(value, base)) : (buffer.cond = kscond_bad_base),
    );
  }

  return {
    kstoint: (text, base = 10) => parse(text, base, -(2n ** 63n), 2n ** 63n),
    kstouint: (text, base = 10) => parse(text, base, 0n, 2n ** 64n),
    ksfromint,
    ksfromuint: (buffer, value, base) => ksfromint(buffer, u64(value), base),
  };
}
