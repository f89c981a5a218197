import { asStoredText, type StoredText, type Text, textSize, textStart } from '@undercroft/kcore';
import { type Kernels, type Platform, type Ptr, utf8Length } from '@undercroft/platform-x86';

/** Up to this offset, a call measures a `kstr` of unknown length and stores the result. Past it, a scan is under way. */
const MEASURED_UP_TO = 4096;

/** `text`, if it is a text of any form; otherwise a `TypeError` that names it. */
export function asAnyText(text: Text, name: string): Text {
  return typeof text === 'string' ? text : asStoredText(text, name);
}

/**
 * The address of a `kstr` or `ksraw` of known length; 0 for any other value. The functions that run in tight loops
 * try this first, and leave all else to a function of its own, so that V8 can inline them whole.
 */
export function measuredStart(text: Text): Ptr {
  if (typeof text !== 'object' || text === null || typeof text.size !== 'number' || !(text.size > 0)) return 0;
  const { ptr } = text;
  const start = typeof ptr === 'number' ? ptr : ptr?.ref;
  return typeof start === 'number' && start > 0 ? start : 0;
}

/**
 * The address of a text that should be read only as far as needed, from the offset `from`; 0 for one that should be
 * measured. A bare pointer has nowhere to keep a length, and nor has a `kstr` that is made anew for each step of a scan.
 */
export function openEnded(text: StoredText, from: number): Ptr {
  if (typeof text === 'number') return text;
  return text.size === 0 && from > MEASURED_UP_TO ? textStart(text) : 0;
}

/** The bytes in a text of any form. An unknown length is measured, and stored if it can be. */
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
