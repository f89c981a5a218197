// Checks of libk's structs, in the manner of the platform's `asPtr`: the usual case is a test that V8 inlines.
import { asPtr, wrongType } from '@undercroft/platform-x86';
import type { kmptr } from './structs.js';
import type { StoredText } from './text.js';

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && value - value === 0;
}

/** `value`, if it is a `kmptr`; otherwise a `TypeError` that names the argument or its field. */
export function asKmptr(value: kmptr, name: string): kmptr {
  // The sum is a finite number only if no part is text, an object, `undefined` or NaN.
  const isRight =
    typeof value === 'object' &&
    value !== null &&
    typeof value.ref === 'number' &&
    isNumber(value.ref + value.kind + value.cell);
  return isRight ? value : convertToKmptr(value, name);
}

/** A pointer field may be `null`, and `cell` may be left out. */
function convertToKmptr(value: kmptr, name: string): kmptr {
  if (!(Object(value) === value && 'ref' in value)) throw wrongType(name, 'a kmptr, { kind, ref, cell }', value);
  const { kind, ref, cell = 0 } = value;
  if (!isNumber(kind)) throw wrongType(`${name}.kind`, 'a kmkind', kind);
  return { kind, ref: asPtr(ref, `${name}.ref`), cell: asPtr(cell, `${name}.cell`) };
}

/** `value`, if it is a `kstr`, a `ksraw` or a pointer (`null` is NULL); otherwise a `TypeError`, as for `asKmptr`. */
export function asStoredText(value: StoredText, name: string): StoredText {
  if (typeof value !== 'object') return isNumber(value) ? value : convertToStoredText(value, name);
  const ptr = value?.ptr;
  const isRight = isNumber(typeof ptr === 'number' ? ptr : ptr?.ref) && isNumber(value.size);
  return isRight ? value : convertToStoredText(value, name);
}

function convertToStoredText(value: StoredText, name: string): StoredText {
  if (value === null) return 0;
  if (typeof value !== 'object' || !('ptr' in value)) {
    const advice =
      typeof value === 'string' ? ' (JavaScript text has no address: store it first, with Kstr or ksdup)' : '';
    throw wrongType(name, `a kstr, a ksraw or a pointer${advice}`, value);
  }
  const { size, ptr } = value;
  if (!isNumber(size)) throw wrongType(`${name}.size`, 'a number', size);
  return { size, ptr: asPtr(typeof ptr === 'object' && ptr !== null ? ptr.ref : ptr, `${name}.ptr`) };
}
