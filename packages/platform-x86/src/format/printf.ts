import { asStr, byteKernels, type Platform, type Ptr, type Str } from '../core.js';
import { type Directive, parseDirective } from './directive.js';
import { floatText } from './float-text.js';
import { integerText } from './integers.js';
import { readVarargs, type Vararg, type VarargReader } from './varargs.js';

const PERCENT = 0x25;
const SPACE = 0x20;

/**
 * Formats as C's `printf` does, where `long` and pointers have 32 bits. The bytes of a string are copied as they are.
 * `%n`, an unknown conversion, or a JavaScript argument that is missing or of the wrong type throws a `FormatError`.
 */
export function formatBytes(platform: Platform, format: Str, args: readonly Vararg[]): Uint8Array {
  const reader = readVarargs(platform.memory, args);
  const source = narrowString(platform, asStr(format, 'format'), -1);
  const pieces: Uint8Array[] = [];
  let at = 0;
  for (let next = source.indexOf(PERCENT); next >= 0; next = source.indexOf(PERCENT, at)) {
    const directive = parseDirective(source, next, reader);
    pieces.push(source.subarray(at, next), convert(platform, directive, reader));
    at = directive.end;
  }
  pieces.push(source.subarray(at));
  return join(pieces);
}

/** Like `formatBytes`, decoded as UTF-8. */
export function formatText(platform: Platform, format: Str, args: readonly Vararg[]): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(formatBytes(platform, format, args));
}

function convert(platform: Platform, directive: Directive, args: VarargReader): Uint8Array {
  const { conversion, length } = directive;
  if (conversion === '%') return Uint8Array.of(PERCENT);
  if (conversion === 's') return justify(directive, stringField(platform, directive, args.string()));
  if (conversion === 'c')
    return justify(directive, length === 'l' ? wideChar(args.char()) : Uint8Array.of(args.char()));
  if (conversion === 'p') return justify(directive, utf8(pointerField(directive, args.int() >>> 0)));
  const field = 'diouxX'.includes(conversion) ? integerField(directive, args) : floatField(directive, args);
  return justify(directive, utf8(conversion < 'a' ? field.toUpperCase() : field));
}

function integerField(directive: Directive, args: VarargReader): string {
  const { conversion, flags, length } = directive;
  const signed = conversion === 'd' || conversion === 'i';
  const value = takeInteger(args, length, signed);
  const base = conversion === 'o' ? 8 : 'xX'.includes(conversion) ? 16 : 10;
  const digits = paddedDigits(directive, value < 0 ? -value : value, base);
  if (signed) return padInteger(directive, signOf(directive, value < 0), digits);
  if (!flags.includes('#')) return padInteger(directive, '', digits);
  if (base === 8) return padInteger(directive, digits.startsWith('0') ? '' : '0', digits);
  return padInteger(directive, base === 16 && value > 0 ? '0x' : '', digits);
}

function takeInteger(args: VarargReader, length: string, signed: boolean): number | bigint {
  if (['ll', 'q', 'L', 'j'].includes(length)) return signed ? args.int64() : BigInt.asUintN(64, args.int64());
  const unusedBits = length === 'hh' ? 24 : length === 'h' ? 16 : 0;
  const atTop = args.int() << unusedBits;
  return signed ? atTop >> unusedBits : atTop >>> unusedBits;
}

function pointerField(directive: Directive, ptr: Ptr): string {
  if (ptr === 0) return '(nil)';
  return padInteger(directive, `${signOf(directive, false)}0x`, paddedDigits(directive, ptr, 16));
}

function paddedDigits({ precision }: Directive, magnitude: number | bigint, base: number): string {
  return (magnitude > 0 ? integerText(magnitude, base) : '').padStart(precision < 0 ? 1 : precision, '0');
}

function padInteger(directive: Directive, prefix: string, digits: string): string {
  return directive.precision < 0 ? padWithZeros(directive, prefix, digits) : prefix + digits;
}

function floatField(directive: Directive, args: VarargReader): string {
  const value = args.float(directive.length === 'L');
  const sign = signOf(directive, value.negative);
  if (value.kind !== 'finite') return sign + value.kind;
  const style = directive.conversion.toLowerCase();
  const text = floatText(value, style, directive.precision, directive.flags.includes('#'));
  return padWithZeros(directive, style === 'a' ? `${sign}0x` : sign, text);
}

function signOf({ flags }: Directive, negative: boolean): string {
  if (negative) return '-';
  return flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function padWithZeros({ flags, width }: Directive, prefix: string, digits: string): string {
  const wanted = flags.includes('0') && !flags.includes('-');
  return prefix + (wanted ? digits.padStart(width - prefix.length, '0') : digits);
}

function stringField(platform: Platform, { length, precision }: Directive, text: Str): Uint8Array {
  if (text === 0) return utf8(precision < 0 || precision >= 6 ? '(null)' : '');
  if (length !== 'l') return narrowString(platform, text, precision);
  const room = precision < 0 ? Infinity : precision;
  const points =
    typeof text === 'string' ? Array.from(text.slice(0, room + 1), (char) => char.codePointAt(0) ?? 0) : undefined;
  const pieces: Uint8Array[] = [];
  for (let i = 0, size = 0; size < room; i++) {
    const point = points ? (points[i] ?? 0) : platform.memory.getU32(Number(text) + i * 4);
    const piece = wideChar(point);
    size += piece.length;
    if (point === 0 || size > room) break;
    pieces.push(piece);
  }
  return join(pieces);
}

/** The bytes before the NUL. With a `limit`, there need be no NUL, and nothing beyond the limit is read. */
function narrowString(platform: Platform, text: Str, limit: number): Uint8Array {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  if (typeof text === 'string') {
    // Each UTF-16 unit gives at least a byte. One more keeps the last pair of surrogates whole.
    const needed = limit < 0 ? text : text.slice(0, limit + 1);
    return utf8(needed.split('\0', 1)[0]).subarray(0, limit < 0 ? undefined : limit);
  }
  if (limit < 0) return memory.readBytes(text, kernels.length(text));
  let size = 0;
  while (size < limit && memory.getU8(text + size) !== 0) size++;
  return memory.readBytes(text, size);
}

function wideChar(point: number): Uint8Array {
  return utf8(String.fromCodePoint(point >>> 0 > 0x10ffff ? 0xfffd : point));
}

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function justify({ flags, width }: Directive, field: Uint8Array): Uint8Array {
  if (field.length >= width) return field;
  const padded = new Uint8Array(width).fill(SPACE);
  padded.set(field, flags.includes('-') ? 0 : width - field.length);
  return padded;
}

function join(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
