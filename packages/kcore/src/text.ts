import type { Kernels, Ptr, Str } from '@undercroft/platform-x86';
import type { ksraw, kstr } from './structs.js';

/** Text in the address space: a `kstr`, a `ksraw`, or the address of NUL-terminated bytes. */
export type StoredText = kstr | ksraw | Ptr;

/** A read-only string argument: text in the address space, or JavaScript text. */
export type Text = kstr | ksraw | Str;

/**
 * The address of the first byte.
 * @deprecated Only libk's own packages need it. Use kstr's `kstoraw`.
 */
export function textStart(text: StoredText): Ptr {
  if (typeof text === 'number') return text;
  const { ptr } = text;
  return typeof ptr === 'number' ? ptr : ptr.ref;
}

/**
 * The length in bytes. An unknown one is measured, and stored if the object is writable.
 * @deprecated Only libk's own packages need it. Use kstr's `kslen`.
 */
export function textSize(kernels: Kernels, text: StoredText): number {
  if (typeof text !== 'number' && text.size !== 0) return text.size;
  const start = textStart(text);
  const size = start === 0 ? 0 : kernels.length(start);
  if (typeof text !== 'number' && size !== 0) Reflect.set(text, 'size', size);
  return size;
}
