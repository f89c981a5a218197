import { kcli_cond_bad_number, kcli_cond_bad_word, kcli_cond_out_of_range } from '@undercroft/kcore';
import { digitValue, scanDigits } from '@undercroft/platform-x86';
import { spell } from './entries.js';
import { kcli_opt_dec, kcli_opt_enum, kcli_opt_hex, kcli_opt_int, kcli_opt_oct, kcli_opt_string } from './kinds.js';
import { kcli_nearest } from './nearest.js';
import { either, quote, Refusal } from './refusal.js';
import type { kcli_opt, kcli_param } from './set.js';

const LONG_MAX = 0x7fffffff;
const LONG_MIN = -0x80000000;

/** The value that `text` gives an option or a parameter. */
export function convert(entry: kcli_opt | kcli_param, text: string): string | number {
  if (entry.kind === kcli_opt_string) return text;
  return entry.kind === kcli_opt_enum ? toEnum(entry, text) : toInteger(entry, text);
}

/** The base of a numeric kind. */
export function baseOf(kind: number): number {
  if (kind === kcli_opt_dec) return 10;
  if (kind === kcli_opt_hex) return 16;
  return kind === kcli_opt_oct ? 8 : kind ^ kcli_opt_int;
}

function toEnum(entry: kcli_opt | kcli_param, text: string): number {
  const { table = {} } = entry;
  if (Object.hasOwn(table, text)) return table[text];
  const words = Object.keys(table);
  const near = kcli_nearest(text, words);
  const hint = near === undefined ? '' : `; did you mean ${quote(near)}?`;
  throw new Refusal(kcli_cond_bad_word, `${subject(entry)} must be ${either(words)}, not ${quote(text)}${hint}`);
}

function toInteger(entry: kcli_opt | kcli_param, text: string): number {
  const { kind, min = LONG_MIN, max = LONG_MAX } = entry;
  const value = parseInteger(text, baseOf(kind), kind > kcli_opt_int);
  if (value >= min && value <= max && Number.isSafeInteger(value)) return value;
  if (Number.isNaN(value)) {
    throw new Refusal(
      kcli_cond_bad_number,
      `${subject(entry)} must be ${nameOfBase(baseOf(kind))}, not ${quote(text)}`,
    );
  }
  throw new Refusal(kcli_cond_out_of_range, `${subject(entry)} must be from ${min} to ${max}, not ${quote(text)}`);
}

/** The whole of `text` as an integer, or NaN. With `anyPrefix`, a prefix may change the base. */
function parseInteger(text: string, base: number, anyPrefix: boolean): number {
  const negative = text[0] === '-';
  let at = negative || text[0] === '+' ? 1 : 0;
  // In hexadecimal `0b1` is three digits, so a letter is a prefix only where it is no digit.
  if (at + 2 < text.length && text[at] === '0' && digitValue(text.charCodeAt(at + 1)) >= base) {
    const marked = baseOfPrefix(text[at + 1].toLowerCase());
    if (marked === 0 || (marked !== base && !anyPrefix)) return NaN;
    base = marked;
    at += 2;
  }
  const { length, value } = scanDigits(text, at, base);
  if (length === 0 || at + length < text.length) return NaN;
  return negative ? 0 - value : value;
}

function baseOfPrefix(letter: string): number {
  return { x: 16, d: 10, o: 8, b: 2 }[letter] ?? 0;
}

function nameOfBase(base: number): string {
  const names: Record<number, string> = { 8: 'an octal number', 10: 'a whole number', 16: 'a hexadecimal number' };
  return names[base] ?? `a number in base ${base}`;
}

function subject(entry: kcli_opt | kcli_param): string {
  return 'rule' in entry ? `<${entry.name}>` : spell(entry);
}
