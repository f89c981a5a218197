// JavaScript turns a value of the wrong type into 0 without a word. Each function here takes a value and the name
// by which the caller knows it, and gives the obvious meaning or a `TypeError`. The usual case is one test, and
// all else is in another function: V8 always inlines a function of under 28 bytes of bytecode.
import type { Bytes, Ptr, Str } from './types.js';

const isFinite = Number.isFinite as (value: unknown) => value is number;

/** The error for a wrong argument or field: `size must be a number, not "ada"`. */
export function wrongType(name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${wanted}, not ${describeValue(value)}`);
}

/** A value as an error message shows it. It runs none of the value's own code. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Object(value) !== value) return typeof value === 'bigint' ? `${value}n` : String(value);
  const kind = kindOf(value);
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A finite number, left as it is. A boolean is 1 or 0, and a bigint or a numeral in text is its value. */
export function asNumber(value: unknown, name: string): number {
  return isFinite(value) ? value : convertToNumber(value, name);
}

function convertToNumber(value: unknown, name: string): number {
  const isNumeral = typeof value === 'string' && value.trim() !== '';
  const number = isNumeral || typeof value === 'boolean' || typeof value === 'bigint' ? Number(value) : NaN;
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  throw wrongType(name, 'a number', value);
}

/** C's `int` or `long`: `asNumber`, wrapped to 32 signed bits. */
export function asInt(value: unknown, name: string): number {
  return asNumber(value, name) | 0;
}

/** C's `unsigned` or `size_t`: `asNumber`, wrapped to 32 unsigned bits. */
export function asUint(value: unknown, name: string): number {
  return asNumber(value, name) >>> 0;
}

/** C's `double`: like `asNumber`, but NaN and the infinities pass. */
export function asDouble(value: unknown, name: string): number {
  return typeof value === 'number' ? value : convertToNumber(value, name);
}

/** C's `long long`, not wrapped: a bigint, or what `asNumber` takes if that is an exact integer. */
export function asBigInt(value: unknown, name: string): bigint {
  if (typeof value === 'bigint') return value;
  if (!Number.isSafeInteger(asNumber(value, name))) throw wrongType(name, 'a bigint', value);
  return BigInt(asNumber(value, name));
}

/** A byte, in C's way: an `int`, which is not cut to eight bits, so `EOF` passes. One ASCII character is its byte. */
export function asChar(value: unknown, name: string): number {
  return isFinite(value) ? value | 0 : convertToChar(value, name);
}

function convertToChar(value: unknown, name: string): number {
  if (typeof value === 'string' && value.length === 1 && value < '\x80') return value.charCodeAt(0);
  if (typeof value === 'boolean' || typeof value === 'bigint') return asInt(value, name);
  throw wrongType(name, 'a byte or one ASCII character', value);
}

/** A truth value: a boolean, or a number as C takes it. `null` and `undefined` are false. */
export function asFlag(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number' || value === undefined || value === null) return Boolean(value);
  throw wrongType(name, 'true or false', value);
}

/** A pointer or a handle; `null` is NULL. Whether the number is a good address is for `memory` to say. */
export function asPtr(value: unknown, name: string): Ptr {
  return isFinite(value) ? value : convertToPtr(value, name);
}

/** A read-only string: JavaScript text, or a pointer as for `asPtr`. */
export function asStr(value: unknown, name: string): Str {
  if (isFinite(value) || typeof value === 'string') return value;
  return convertToPtr(value, name, 'a string or a pointer');
}

function convertToPtr(value: unknown, name: string, wanted = 'a pointer'): Ptr {
  if (value !== null) throw wrongType(name, wanted, value);
  return 0;
}

/** JavaScript text, and nothing else. */
export function asText(value: unknown, name: string): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return value;
}

/**
 * The bytes of any typed array, `DataView` or `ArrayBuffer`, not copied; or of a plain array of bytes.
 * A view that went stale when its memory grew is refused. Allocating can do that to the result, so copy it first.
 */
export function asBytes(value: Bytes, name: string): Uint8Array {
  return value instanceof Uint8Array && value.length > 0 ? value : convertToBytes(value, name);
}

function convertToBytes(value: Bytes, name: string): Uint8Array {
  try {
    if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    if (kindOf(value).endsWith('ArrayBuffer')) return new Uint8Array(value as ArrayBuffer);
  } catch {
    throw new TypeError(`${name} is a stale view: its memory has grown or moved since it was made`);
  }
  const list = value as ArrayLike<number>;
  if (typeof list !== 'object' || typeof list?.length !== 'number') throw wrongType(name, 'binary data', value);
  const bytes = new Uint8Array(list.length);
  for (let i = 0; i < bytes.length; i++) {
    const byte = typeof list[i] === 'number' ? list[i] : asChar(list[i], `${name}[${i}]`);
    if ((byte | 0) !== byte || byte < -128 || byte > 255) throw wrongType(`${name}[${i}]`, 'a byte', byte);
    bytes[i] = byte;
  }
  return bytes;
}

/** A function that must be there. */
export function asCallback<Callback>(value: Callback, name: string): NonNullable<Callback> {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
  return value;
}

/** A function pointer that may be NULL: `null`, `undefined` and 0 give `null`. */
export function asOptionalCallback<Callback>(value: Callback, name: string): NonNullable<Callback> | null {
  return value === null || value === undefined || value === 0 ? null : asCallback(value, name);
}

/** -1, 0 or 1, for what the comparison function `name` returned. Only the sign counts, however large or small. */
export function comparisonSign(result: unknown, name: string): number {
  const order = typeof result === 'bigint' || typeof result === 'boolean' ? Number(result) : result;
  if (typeof order === 'number') {
    if (order < 0) return -1;
    if (order > 0) return 1;
    if (order === 0) return 0;
  }
  throw wrongType(`the result of ${name}`, 'a number', result);
}

/** Throws unless `value` is an object whose own keys say all, as an array's, a `Map`'s or a promise's do not. */
export function checkRecord(value: unknown, name: string): void {
  if (kindOf(value) !== 'Object') throw wrongType(name, 'a plain object', value);
}

/** Throws unless `options` is left out, or is an object whose keys are all `known`. The values are not looked at. */
export function checkOptions(options: unknown, known: readonly string[], name = 'options'): void {
  if (options === undefined || options === null) return;
  checkRecord(options, name);
  for (const key of Object.keys(options)) {
    if (!known.includes(key))
      throw new TypeError(`${name} has the unknown key '${key}'; it takes ${known.join(', ') || 'none'}`);
  }
}

/**
 * Calls `work` for a function whose scope ends when `work` returns, and so cannot wait for a promise.
 * An `async` function is refused before it starts, and any other once it has returned a promise.
 */
export function callSync<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
  name: string,
  ...args: Args
): Result {
  if (!kindOf(asCallback(work, name)).startsWith('Async')) {
    const result = work(...args);
    if (!isPromise(result)) return result;
    // The work may fail for want of its scope. The error below says why, so that one must not end the process.
    result.then(undefined, () => undefined);
  }
  throw new TypeError(`${name} must be synchronous: its scope would end at the first await`);
}

/** Whether `await` would wait for `value`. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
