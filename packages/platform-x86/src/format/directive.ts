import { FormatError } from './format-error.js';
import { scanDigits } from './integers.js';
import type { VarargReader } from './varargs.js';

/** The largest width or precision. A larger one is a slip, and would take gigabytes to print. */
const MAX_FIELD = 2 ** 28;

const LENGTHS = ['', 'hh', 'h', 'l', 'll', 'q', 'L', 'j', 'z', 't'];

/** One `%…` of a format. */
export interface Directive {
  readonly flags: string;
  readonly width: number;
  /** Negative if there is none. */
  readonly precision: number;
  readonly length: string;
  readonly conversion: string;
  /** The position in the format after it. */
  readonly end: number;
}

/** Reads the directive whose `%` is at `start`, taking from `args` what each `*` stands for. */
export function parseDirective(format: Uint8Array, start: number, args: VarargReader): Directive {
  let at = start + 1;

  function accept(choices: string): string {
    const char = String.fromCharCode(format[at] ?? 0);
    if (!choices.includes(char)) return '';
    at++;
    return char;
  }

  function acceptRun(choices: string): string {
    let run = '';
    for (let char = accept(choices); char !== ''; char = accept(choices)) run += char;
    return run;
  }

  function acceptNumber(): number {
    if (accept('*')) return args.int();
    const { length, value } = scanDigits(format, at, 10);
    at += length;
    return value;
  }

  function refuse(problem: string): never {
    const shown = JSON.stringify(new TextDecoder().decode(format.subarray(start, at)));
    throw new FormatError(`${shown} at byte ${start} of the format ${problem}`);
  }

  const flags = acceptRun("-+ #0'");
  const width = acceptNumber();
  const precision = accept('.') ? acceptNumber() : -1;
  const length = acceptRun('hlqLjzt');
  const conversion = accept('diouxXcspnaAeEfFgG%');
  if (conversion === 'n') refuse('is refused, because it would write to memory');
  if (conversion === '') refuse(at++ < format.length ? 'is not a known conversion' : 'is incomplete');
  if (!LENGTHS.includes(length)) refuse('has an unknown length modifier');
  if (Math.max(Math.abs(width), precision) > MAX_FIELD) refuse(`has a width or precision above ${MAX_FIELD}`);
  return { flags: width < 0 ? `${flags}-` : flags, width: Math.abs(width), precision, length, conversion, end: at };
}
