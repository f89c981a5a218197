import { asBigInt, asBytes, asChar, asFlag, asNumber, wrongType } from '../core.js';

const NOT_A_DIGIT = 36;

/** Text, or its bytes. */
type DigitSource = string | ArrayLike<number>;

/** A run of digits. */
export interface ScannedDigits {
  /** How many digits there were. */
  readonly length: number;
  /** Their value: exact up to 2^53, and never smaller than that beyond it. */
  readonly value: number;
  /** Their value modulo 2^32. */
  readonly wrapped: number;
}

/** The weight of an ASCII digit or letter, from 0 to 35. Anything else gives 36, which no base accepts. */
export function digitValue(code: number): number {
  if (!Number.isFinite(code)) code = asChar(code, 'code');
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const small = code | 0x20;
  return small >= 0x61 && small <= 0x7a ? small - 0x61 + 10 : NOT_A_DIGIT;
}

/** An integer in a base from 2 to 36, with a minus sign if it is negative. */
export function integerText(value: number | bigint, base: number, upperCase = false): string {
  const whole = Number.isSafeInteger(value)
    ? value
    : typeof value === 'number'
      ? BigInt(value)
      : asBigInt(value, 'value');
  const text = whole.toString(base === undefined ? 10 : asNumber(base, 'base'));
  return asFlag(upperCase, 'upperCase') ? text.toUpperCase() : text;
}

/** Reads the digits of `base` that begin at `start`. Signs and prefixes are the caller's business. */
export function scanDigits(source: DigitSource, start: number, base: number): ScannedDigits {
  checkSource(source);
  start = asNumber(start, 'start');
  base = asNumber(base, 'base');
  let value = 0;
  let wrapped = 0;
  let at = start;
  for (; at < source.length; at++) {
    const digit = digitAt(source, at);
    if (digit >= base) break;
    value = value * base + digit;
    wrapped = (wrapped * base + digit) >>> 0;
  }
  return { length: at - start, value, wrapped };
}

/** The exact value of the `length` digits that `scanDigits` found at `start`. */
export function digitsToBigInt(source: DigitSource, start: number, length: number, base: number): bigint {
  checkSource(source);
  const end = asNumber(start, 'start') + asNumber(length, 'length');
  const radix = asBigInt(base, 'base');
  let value = 0n;
  for (let at = Number(start); at < end; at++) value = value * radix + BigInt(digitAt(source, at));
  return value;
}

function checkSource(source: DigitSource): void {
  if (typeof source === 'string') return;
  if (typeof source !== 'object' || typeof source?.length !== 'number')
    throw wrongType('source', 'text or bytes', source);
  // This refuses a stale view, which would read as no digits.
  if (source.length === 0) asBytes(source, 'source');
}

function digitAt(source: DigitSource, at: number): number {
  const code = typeof source === 'string' ? source.charCodeAt(at) : source[at];
  return code >= 0 ? digitValue(code) : NOT_A_DIGIT;
}
