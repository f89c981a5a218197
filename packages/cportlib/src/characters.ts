import { digitValue } from '@undercroft/platform-x86';

const SPACE = 0o40;
const TILDE = 0o176;
const CASE_BIT = 0x20;

/** Classes and conversions of ASCII characters. A test gives 1 or 0. */
export interface CharacterFunctions {
  /** Whether `c` is below 040 or above 0176, which includes `EOF` and every byte beyond ASCII. */
  iscntrl(c: number): number;
  /** Whether `c` is a visible ASCII character. */
  isgraph(c: number): number;
  /** Whether the low byte of `c` is a digit from 0 to 7. */
  isodigit(c: number): number;
  /** Whether `c` is a visible ASCII character that is no letter or digit. */
  ispunct(c: number): number;
  /** The value of a hexadecimal digit, or -1. */
  toint(c: number): number;
  /** The small letter for an ASCII capital; anything else unchanged. */
  tolower(c: number): number;
  /** The capital for a small ASCII letter; anything else unchanged. */
  toupper(c: number): number;
}

export const characterFunctions: CharacterFunctions = {
  iscntrl: (c) => Number(!within(c, SPACE, TILDE)),
  isgraph: (c) => Number(within(c, SPACE + 1, TILDE)),
  isodigit: (c) => Number(digitValue(c & 0xff) < 8),
  ispunct: (c) => Number(within(c, SPACE + 1, TILDE) && digitValue(c | 0) >= 36),
  toint: (c) => (digitValue(c | 0) < 16 ? digitValue(c | 0) : -1),
  tolower: (c) => (within(c, 0x41, 0x5a) ? c | CASE_BIT : c | 0),
  toupper: (c) => (within(c, 0x61, 0x7a) ? c & ~CASE_BIT : c | 0),
};

/** Whether a byte is white space in the C locale. */
export function isSpace(byte: number): boolean {
  return byte === SPACE || within(byte, 0x09, 0x0d);
}

function within(c: number, first: number, last: number): boolean {
  return (c - first) >>> 0 <= last - first;
}
