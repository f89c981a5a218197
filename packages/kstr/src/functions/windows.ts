import { type Platform, type Ptr, scanPrefixes, type TextScans } from '@undercroft/platform-x86';

const FIRST_STEP = 256;
/** A window on JavaScript text stops growing here, so that it fits in the scratch area. */
const MAX_COPIED = 8192;
const MAX_SIZE = 2 ** 32 - 1;

/** Gives the offset of the first match in a range, or -1. */
type Find = (ptr: Ptr, size: number) => number;

/** Gives the offset of the first match at or after `from`, or -1. Windows overlap by `matchSize`, so none is split. */
type Scan = (text: string | Ptr, from: number, matchSize: number, find: Find) => number;

/**
 * Searches a text whose end is not known, or that is not in the address space, in windows that grow. So a call costs
 * as much as the distance to its answer, and a loop over a text's fields is linear.
 */
export function windowScanner(platform: Platform, scans: TextScans): Scan {
  function scan(text: string | Ptr, from: number, matchSize: number, find: Find): number {
    if (typeof text === 'string' && from === 0) return scanFromStart(text, matchSize, find);
    const bytes = typeof text === 'string' ? scans.encoded(text) : undefined;
    const maxStep = bytes ? Math.max(MAX_COPIED, matchSize) : MAX_SIZE;
    for (let at = from, step = Math.max(FIRST_STEP, matchSize); ; at += step, step = Math.min(step * 4, maxStep)) {
      const limit = Math.min(at + step + matchSize, MAX_SIZE);
      const end = bytes ? Math.min(bytes.length, limit) : scans.lengthUpTo(text as Ptr, from, limit);
      if (end < at) return -1;
      const found = bytes
        ? platform.scratch((scratch) => find(scratch.bytes(bytes.subarray(at, end)), end - at))
        : find((text as Ptr) + at, end - at);
      if (found >= 0) return at + found;
      if (end < limit) return -1;
    }
  }

  /** A loop over `text.slice(at)` passes a new text each time, so there is nothing to gain by encoding all of it. */
  function scanFromStart(text: string, matchSize: number, find: Find): number {
    const end = scanPrefixes(platform, text, (ptr, size) => {
      const found = find(ptr, size);
      return found < 0 ? -1 : found + matchSize;
    });
    return end < 0 ? -1 : end - matchSize;
  }

  return scan;
}
