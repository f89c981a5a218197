import { callSync } from '../arguments.js';
import type { Ptr } from '../types.js';
import type { Memory } from '../memory/memory.js';
import type { Scratch } from './scratch.js';
import { utf8Length } from '../memory/utf8.js';
import { safeFromGrowth } from '../memory/views.js';

/** The length of the first prefix. Each later one is four times as long. */
const FIRST_PREFIX = 32;

/**
 * Runs a scan from the start of JavaScript text or bytes, at a cost that follows its
 * answer and not the whole length. `scan` gets copies of longer and longer prefixes, each with a NUL after it, until
 * it returns a position inside one or has seen everything. Its last answer is the result.
 */
export function scanPrefixes(
  platform: { memory: Memory; scratch<Result>(work: (scratch: Scratch) => Result): Result },
  text: string | Uint8Array,
  scan: (ptr: Ptr, size: number) => number,
): number {
  const source = typeof text === 'string' ? text : safeFromGrowth(platform.memory, text, 'text');
  for (let length = FIRST_PREFIX; ; length *= 4) {
    const isLast = length * 2 >= source.length;
    const prefix = isLast ? source : typeof source === 'string' ? source.slice(0, length) : source.subarray(0, length);
    const position = platform.scratch((scratch) => {
      const size = typeof prefix === 'string' ? utf8Length(prefix) : prefix.length;
      const ptr = scratch.alloc(size + 1);
      if (typeof prefix === 'string') platform.memory.writeUtf8(ptr, prefix);
      else platform.memory.writeBytes(ptr, prefix);
      return callSync(scan, 'scan', ptr, size);
    });
    // The cut may have split a pair of surrogates, so the last unit's bytes prove nothing.
    if (isLast || (position >= 0 && position < length - 1)) return position;
  }
}
