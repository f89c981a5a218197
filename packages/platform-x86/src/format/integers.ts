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
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const small = code | 0x20;
  return small >= 0x61 && small <= 0x7a ? small - 0x61 + 10 : NOT_A_DIGIT;
}

/** An integer in a base from 2 to 36, with a minus sign if it is negative. */
export function integerText(value: number | bigint, base: number, upperCase = false): string {
  const text = (Number.isSafeInteger(value) ? value : BigInt(value)).toString(base);
  return upperCase ? text.toUpperCase() : text;
}

/** Reads the digits of `base` that begin at `start`. Signs and prefixes are the caller's business. */
export function scanDigits(source: DigitSource, start: number, base: number): ScannedDigits {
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
  let value = 0n;
  for (let at = start; at < start + length; at++) value = value * BigInt(base) + BigInt(digitAt(source, at));
  return value;
}

function digitAt(source: DigitSource, at: number): number {
  return digitValue(typeof source === 'string' ? source.charCodeAt(at) : source[at]);
}
