import { type StoredText, type Text, textSize, textStart } from '@undercroft/kcore';
import { type Kernels, type Platform, type Ptr, utf8Length } from '@undercroft/platform-x86';

/** The bytes in a text of any form, by the lazy length rule. */
export function sizeOf(kernels: Kernels, text: Text): number {
  return typeof text === 'string' ? utf8Length(text) : textSize(kernels, text);
}

/** The address of a text; NULL for JavaScript text, which has none. */
export function startOf(text: Text): Ptr {
  return typeof text === 'string' ? 0 : textStart(text);
}

/** Stores the `size` bytes of a text at `to`. */
export function storeText({ memory }: Platform, to: Ptr, text: Text, size: number): void {
  if (typeof text === 'string') memory.writeUtf8(to, text);
  else memory.copy(to, textStart(text), size);
}

/** The address of a text that something will point into. */
export function addressOf(text: StoredText): Ptr {
  if (typeof text !== 'string') return textStart(text);
  throw new TypeError('JavaScript text has no address to borrow; store it first, with Kstr or ksdup');
}
