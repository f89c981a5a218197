import { asBytes } from '../arguments.js';
import type { Bytes } from '../types.js';
import type { Memory } from './memory.js';

/** The bytes of `source`; copied if they are a view of the address space, which an allocation could make stale. */
export function safeFromGrowth(memory: Memory, source: Bytes, name: string): Uint8Array {
  const bytes = asBytes(source, name);
  return bytes.buffer === memory.wasm.buffer ? new Uint8Array(bytes) : bytes;
}

/** A struct's or an array's value, with a copy in place of each view of the address space that it holds. */
export function withViewsCopied(memory: Memory, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer !== memory.wasm.buffer) return value;
    // An array field takes a typed array's elements, so it keeps its kind. A `Buffer`'s own `slice` would not copy.
    return 'length' in value ? Uint8Array.prototype.slice.call(value) : safeFromGrowth(memory, value, 'value');
  }
  if (Array.isArray(value)) return value.map((element) => withViewsCopied(memory, element));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, withViewsCopied(memory, field)]));
}
