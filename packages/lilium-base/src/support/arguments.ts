// The checks that Lilium needs beyond the platform's. Each takes a value and the name by which the caller knows it.
import { asCallback, asNumber, asPtr, checkOptions, wrongType } from '@undercroft/platform-x86';
import type { KSlice, KStr } from '../types/layouts.js';

/** Throws an error that names `what` unless `value` is an integer from `lowest` to `highest`. */
export function checkRange(value: number, lowest: number, highest: number, what: string): void {
  if (Number.isInteger(value) && value >= lowest && value <= highest) return;
  const error = wrongType(what, `an integer from ${lowest} to ${highest}`, value);
  throw typeof value === 'number' ? new RangeError(error.message) : error;
}

/** An integer argument as an unsigned word. A negative `int` wraps; anything wider would be cut, so it throws. */
export function toWord(value: number, what: string): number {
  checkRange(value, -0x8000_0000, 0xffff_ffff, what);
  return value >>> 0;
}

/** Any number passes, since `INVALID_HANDLE` is the answer to one that is no handle. */
export function asHandle(value: unknown, name: string): number {
  return typeof value === 'number' ? value : asPtr(value, name);
}

function hasField(value: unknown, field: string): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && field in value;
}

export function asKStr(value: unknown, name: string): KStr {
  if (typeof value === 'string') return value;
  if (!hasField(value, 'buf')) throw wrongType(name, 'a KStr: a string or { buf, len }', value);
  return { buf: asPtr(value.buf, "a KStr's buf"), len: asNumber(value.len, "a KStr's len") };
}

export function asKSlice(value: unknown, name: string): KSlice {
  if (!hasField(value, 'ptr')) throw wrongType(name, 'a slice: { ptr, len }', value);
  return { ptr: asPtr(value.ptr, "a slice's ptr"), len: asNumber(value.len, "a slice's len") };
}

/** A function that Lilium will call as a thread, and cannot wait for. */
export function asSyncCallback<Callback>(value: Callback, name: string): NonNullable<Callback> {
  const callback = asCallback(value, name);
  if ((callback as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]?.startsWith('Async')) {
    throw new TypeError(`${name} must be synchronous: after an await, it would run as another thread`);
  }
  return callback;
}

/** Throws unless `value` is an object or a function, and so has an identity. */
export function checkObject(value: unknown, name: string): void {
  if (typeof value === 'object' ? value === null : typeof value !== 'function')
    throw wrongType(name, 'an object', value);
}

/** Throws unless `value` is an object that holds its entries as properties, as an array or a `Map` does not. */
export function checkRecord(value: unknown, name: string): void {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value)
    throw wrongType(name, 'an object', value);
}

/** Refuses a misspelt key, which would be ignored. An instance of a class may have fields of its own. */
export function checkDefinition(definition: object, keys: readonly string[], name: string): void {
  checkRecord(definition, name);
  if (Object.getPrototypeOf(definition) === Object.prototype) checkOptions(definition, keys, name);
}
