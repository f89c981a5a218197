import { wrongType } from '../arguments.js';
import type { Memory } from '../memory/memory.js';
import type { Ptr } from '../types.js';

/** Whose alignment rules a layout follows. They differ in 8-byte scalars: aligned to 4 on i386, and to 8 on wasm32. */
export type Abi = 'i386' | 'wasm32';

/** What `write` takes for a value of type `T`: any field, or the tail of an array, may be left out. */
export type LayoutInput<T> = T extends Uint8Array
  ? ArrayLike<number>
  : T extends readonly (infer Element)[]
    ? readonly LayoutInput<Element>[]
    : T extends object
      ? { readonly [Name in keyof T]?: LayoutInput<T[Name]> }
      : T;

/** How a C type lies in memory, and how it reads as a JavaScript value of type `T`. */
export interface Layout<T> {
  readonly size: number;
  readonly align: number;
  /** The rules that it was laid out by; absent where both agree, as for text. */
  readonly abi?: Abi;
  /** Copies the value at `ptr` out. */
  read(memory: Memory, ptr: Ptr): T;
  /** Stores `value` at `ptr`. What it leaves out stays as it is. */
  write(memory: Memory, ptr: Ptr, value: LayoutInput<T>): void;
}

/** `value`, or a `TypeError` if it is no layout. */
export function asLayout<T>(value: Layout<T>, name: string): Layout<T> {
  if (typeof value?.size !== 'number' || typeof value.align !== 'number') throw wrongType(name, 'a layout', value);
  return value;
}

/** Stores one field or element, and names it in the error if `value` has the wrong type. */
export function writePart(
  layout: Layout<unknown>,
  memory: Memory,
  ptr: Ptr,
  value: unknown,
  part: string | number,
): void {
  try {
    layout.write(memory, ptr, value);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const place = typeof part === 'number' ? `element ${part}` : `the field '${part}'`;
    throw new TypeError(`${place}: ${error.message}`, { cause: error });
  }
}
