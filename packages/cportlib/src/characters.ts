import { asChar, type Char, digitValue } from '@undercroft/platform-x86';

const SPACE = 0o40;
const TILDE = 0o176;
const CASE_BIT = 0x20;

/** Classes and conversions of ASCII characters. A test gives 1 or 0. */
export interface CharacterFunctions {
  /** Whether `c` is below 040 or above 0176, which includes `EOF` and every byte beyond ASCII. */
  iscntrl(c: Char): number;
  /** Whether `c` is a visible ASCII character. */
  isgraph(c: Char): number;
  /** Whether the low byte of `c` is a digit from 0 to 7. */
  isodigit(c: Char): number;
  /** Whether `c` is a visible ASCII character that is no letter or digit. */
  ispunct(c: Char): number;
  /** The value of a hexadecimal digit, or -1. */
  toint(c: Char): number;
  /** The small letter for an ASCII capital; anything else unchanged. */
  tolower(c: Char): number;
  /** The capital for a small ASCII letter; anything else unchanged. */
  toupper(c: Char): number;
}

export const characterFunctions: CharacterFunctions = {
  iscntrl: (c) => Number(!within(asChar(c, 'c'), SPACE, TILDE)),
  isgraph: (c) => Number(isVisible(asChar(c, 'c'))),
  isodigit: (c) => Number(digitValue(asChar(c, 'c') & 0xff) < 8),
  ispunct(c) {
    c = asChar(c, 'c');
    return Number(isVisible(c) && digitValue(c) >= 36);
  },
  toint(c) {
    const value = digitValue(asChar(c, 'c'));
    return value < 16 ? value : -1;
  },
  tolower(c) {
    c = asChar(c, 'c');
    return within(c, 0x41, 0x5a) ? c | CASE_BIT : c;
  },
  toupper(c) {
    c = asChar(c, 'c');
    return within(c, 0x61, 0x7a) ? c & ~CASE_BIT : c;
  },
};

/** Whether a byte is white space in the C locale. */
export function isSpace(byte: number): boolean {
  return byte === SPACE || within(byte, 0x09, 0x0d);
}

function isVisible(c: number): boolean {
  return within(c, SPACE + 1, TILDE);
}

function within(c: number, first: number, last: number): boolean {
  return (c - first) >>> 0 <= last - first;
}
