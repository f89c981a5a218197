import { formatAddress, MemoryFault, type Ptr, wrongType } from '@undercroft/platform-x86';

/** `context`, if it has each of `parts`, as a platform does. */
export function asContext<Context>(context: Context, ...parts: (keyof Context & string)[]): Context {
  const missing = parts.find((part) => typeof context?.[part] !== 'object' || Array.isArray(context[part]));
  if (missing) throw wrongType('context', `a platform, or have its ${missing}`, context);
  return context;
}

/** The room that a block of `size` bytes takes at an alignment of 16. An empty block still has an address of its own. */
export function roomFor(size: number): number {
  return Math.ceil(size / 16) * 16 || 16;
}

/** `table`, or a copy of it with at least `length` entries. */
export function grown(table: Uint32Array, length: number): Uint32Array {
  if (length <= table.length) return table;
  const larger = new Uint32Array(Math.max(length, table.length * 2));
  larger.set(table);
  return larger;
}

/** The first index from `low` to `high` whose value is at least `ptr`, in ascending `starts`. */
export function firstFrom(starts: ArrayLike<Ptr>, ptr: Ptr, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (starts[middle] < ptr) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The fault for an `operation` on what is no live block of `owner`. */
export function misuse(operation: string, ptr: Ptr, owner: string, wasFreed: boolean): MemoryFault {
  const call = `${operation}(${formatAddress(ptr)})`;
  if (!wasFreed)
    return new MemoryFault('invalid-free', ptr, `${call} is not the start of a live block of this ${owner}`);
  const kind = operation === 'free' ? 'double-free' : 'use-after-free';
  return new MemoryFault(kind, ptr, `${call} names a block that is already free`);
}
