import {
  asInt,
  asPtr,
  asStr,
  asUint,
  digitValue,
  integerText,
  type Platform,
  type Ptr,
  scanPrefixes,
  type Str,
} from '@undercroft/platform-x86';
import { isSpace } from './characters.js';

const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
const SMALL_X = 0x78;

/** Integers, their text, and random numbers. */
export interface NumberFunctions {
  /** The absolute value. The most negative `int` stays as it is. */
  abs(x: number): number;
  /** The same as `abs`, since a `long` has 32 bits. */
  labs(x: number): number;
  /** The index of the lowest set bit, counting from 0; -1 for zero. */
  ffs(x: number): number;
  /** Writes `value` in signed decimal (12 bytes at most), and returns the address of the NUL. */
  itoa(value: number, buffer: Ptr): Ptr;
  /** Writes `value` in unsigned octal (12 bytes at most), and returns the address of the NUL. */
  itoa8(value: number, buffer: Ptr): Ptr;
  /** Writes `value` in unsigned hexadecimal, in capitals (9 bytes at most), and returns the address of the NUL. */
  itoax(value: number, buffer: Ptr): Ptr;
  /**
   * Reads white space, a sign and digits in `base` (2 to 36, or 0 for C's prefixes), wrapping on overflow.
   * `*endptr` gets the place where reading stopped. A bad base gives 0, and leaves `*endptr` alone.
   */
  strtol(string: Str, endptr: Ptr, base?: number): number;
  /** Like `strtol`, but unsigned: a sign is not accepted. */
  strtoul(string: Str, endptr: Ptr, base?: number): number;
  /** The next number from 0 to 32767: bits 16 to 30 of `next = next * 1103515245 + 12345`. */
  rand(): number;
  /** Sets the state of `rand`, which starts at 1. */
  srand(seed: number): void;
}

export function numberFunctions(platform: Platform): NumberFunctions {
  const { memory } = platform;
  let randomState = 1;
  /** How many bytes the last `parse` took. */
  let lengthRead = 0;

  function abs(x: number): number {
    return Math.abs(asInt(x, 'x')) | 0;
  }

  function store(text: string, buffer: Ptr): Ptr {
    return buffer + memory.writeString(asPtr(buffer, 'buffer'), text);
  }

  function parse(string: Str, endptr: Ptr, base: number, signed: boolean): number {
    string = asStr(string, 'string');
    endptr = asPtr(endptr, 'endptr');
    base = asInt(base, 'base');
    if (typeof string === 'string') return parseText(string, endptr, base, signed);
    if (base < 0 || base === 1 || base > 36) return 0;
    let at = string;
    while (isSpace(memory.getU8(at))) at++;
    const first = memory.getU8(at);
    const negative = signed && first === MINUS;
    if (negative || (signed && first === PLUS)) at++;

    const leadingZero = memory.getU8(at) === ZERO;
    const hexPrefix = leadingZero && (base === 0 || base === 16) && (memory.getU8(at + 1) | 0x20) === SMALL_X;
    if (hexPrefix) at += 2;
    const radix = base || (hexPrefix ? 16 : leadingZero ? 8 : 10);

    let value = 0;
    for (let digit; (digit = digitValue(memory.getU8(at))) < radix; at++) value = (value * radix + digit) | 0;
    lengthRead = at - string;
    if (endptr !== 0) memory.setU32(endptr, at);
    return negative ? -value : value;
  }

  function parseText(text: string, endptr: Ptr, base: number, signed: boolean): number {
    if (endptr !== 0) throw new TypeError('endptr would point into the string, so the string must be a pointer');
    let value = 0;
    scanPrefixes(platform, text, (prefix) => {
      lengthRead = 0;
      value = parse(prefix, 0, base, signed);
      return lengthRead;
    });
    return value;
  }

  return {
    abs,
    labs: abs,
    ffs(x) {
      x = asInt(x, 'x');
      return 31 - Math.clz32(x & -x);
    },
    itoa: (value, buffer) => store(integerText(asInt(value, 'value'), 10), buffer),
    itoa8: (value, buffer) => store(integerText(asUint(value, 'value'), 8), buffer),
    itoax: (value, buffer) => store(integerText(asUint(value, 'value'), 16, true), buffer),
    strtol: (string, endptr, base = 0) => parse(string, endptr, base, true) | 0,
    strtoul: (string, endptr, base = 0) => parse(string, endptr, base, false) >>> 0,
    rand() {
      randomState = (Math.imul(randomState, 1103515245) + 12345) | 0;
      return (randomState >>> 16) & 0x7fff;
    },
    srand(seed) {
      randomState = asInt(seed, 'seed');
    },
  };
}
