// JavaScript's `toFixed` rounds ties upward and stops at 100 digits, so these work from the exact value.
import type { BinaryFloat } from './binary-float.js';

/** The number `0.digits * 10 ** point`. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/**
 * A finite value under `%a`, `%e`, `%f` or `%g`, in small letters, without its sign or `0x`.
 * A negative `precision` is the default; `alternate` is the `#` flag.
 */
export function floatText(value: BinaryFloat, style: string, precision: number, alternate: boolean): string {
  if (style === 'a') return hexadecimal(value, precision, alternate);
  const exact = expand(value);
  const places = precision < 0 ? 6 : precision;
  if (style === 'f') return fixed(round(exact, exact.point + places), places, alternate);
  if (style === 'e') return scientific(round(exact, places + 1), places, alternate);
  return general(exact, Math.max(places, 1), alternate);
}

function expand({ significand, exponent, fractionBits }: BinaryFloat): Decimal {
  if (significand === 0n) return { digits: '0', point: 1 };
  const shift = exponent - fractionBits;
  // Dividing by 2^n is multiplying by 5^n and moving the point n places.
  const digits = String(shift >= 0 ? significand << BigInt(shift) : significand * 5n ** BigInt(-shift));
  return { digits, point: digits.length + Math.min(shift, 0) };
}

/** Keeps `count` leading digits, rounding a tie to even. */
function round(exact: Decimal, count: number): Decimal {
  const { digits, point } = exact;
  if (count >= digits.length) return exact;
  if (count < 0) return { digits: '0', point: 1 };
  const kept = String(divideToEven(BigInt(digits), 10n ** BigInt(digits.length - count)));
  return { digits: kept, point: point + kept.length - count };
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  return twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

function fixed({ digits, point }: Decimal, places: number, alternate: boolean): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return withPoint(whole, fraction.slice(0, places).padEnd(places, '0'), alternate);
}

function scientific({ digits, point }: Decimal, places: number, alternate: boolean): string {
  return `${fixed({ digits, point: 1 }, places, alternate)}e${signed(point - 1, 2)}`;
}

function general(exact: Decimal, significant: number, alternate: boolean): string {
  const rounded = round(exact, significant);
  const { digits, point } = rounded;
  const shown = alternate ? significant : Math.max(withoutTrailingZeros(digits).length, 1);
  if (point < -3 || point > significant) return scientific(rounded, shown - 1, alternate);
  return fixed(rounded, Math.max(shown - point, 0), alternate);
}

function hexadecimal(value: BinaryFloat, precision: number, alternate: boolean): string {
  const { significand, exponent, fractionBits } = value;
  const held = fractionBits / 4;
  const places = precision < 0 ? held : Math.min(precision, held);
  const rounded = divideToEven(significand, 16n ** BigInt(held - places));
  const digits = rounded.toString(16).padStart(places + 1, '0');
  const fraction = precision < 0 ? withoutTrailingZeros(digits.slice(1)) : digits.slice(1).padEnd(precision, '0');
  return `${withPoint(digits[0], fraction, alternate)}p${signed(significand === 0n ? 0 : exponent, 1)}`;
}

function withPoint(whole: string, fraction: string, alternate: boolean): string {
  return fraction !== '' || alternate ? `${whole}.${fraction}` : whole;
}

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

function signed(exponent: number, minimumDigits: number): string {
  return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(minimumDigits, '0');
}
