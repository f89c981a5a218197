import { describe, expect, test } from 'vitest';
import { grownTo, openKernels, wasmMemory } from './test-support/spaces.js';

const MiB = 2 ** 20;
const fault = (kind, address) => expect.objectContaining({ name: 'MemoryFault', kind, address });

const rangeCalls = (kernels, good) => [
  (ptr, size) => kernels.find(ptr, size, 1),
  (ptr, size) => kernels.findLast(ptr, size, 1),
  (ptr, size) => kernels.count(ptr, size, 1),
  (ptr, size) => kernels.span(ptr, size, 'a', true),
  (ptr, size) => kernels.spanBack(ptr, size, 'a', true),
  (ptr, size) => kernels.search(ptr, size, 'ab'),
  (ptr, size) => kernels.search(good, 64, ptr, size),
  (ptr, size) => kernels.mismatch(ptr, good, size),
  (ptr, size) => kernels.mismatch(good, ptr, size),
  (ptr, size) => kernels.compare(ptr, good, size),
  (ptr, size) => kernels.compare(good, ptr, size),
  (ptr, size) => kernels.toLower(ptr, size),
  (ptr, size) => kernels.toUpper(ptr, size),
  (ptr, size) => kernels.isUtf8(ptr, size),
];

/** Calls that read the whole of a string of `a`s. `good` is a longer one. */
const stringCalls = (kernels, good) => [
  (text) => kernels.length(text),
  (text) => kernels.findInString(text, 0x62),
  (text) => kernels.findInString(text, 0),
  (text) => kernels.spanString(text, 'a', true),
  (text) => kernels.spanString(text, 'b', false),
  (text) => kernels.spanString(good, text, true),
  (text) => kernels.span(good, 4, text, true),
  (text) => kernels.spanBack(good, 4, text, true),
  (text) => kernels.search(good, 4, text),
  (text) => kernels.searchString(text, 'ab'),
  (text) => kernels.searchString(good, text),
  (text) => kernels.compareStrings(text, good, false),
  (text) => kernels.compareStrings(good, text, true),
];

describe.each([MiB, 2 ** 32])('in a memory of %i bytes', (end) => {
  const { kernels, memory, put } = grownTo(end);
  const good = put(MiB / 2, `${'a'.repeat(2000)}\0`);

  test('a bad range is a fault, and an empty one is not', () => {
    for (const call of rangeCalls(kernels, good)) {
      expect(() => call(0, 1)).toThrow(fault('null', 0));
      expect(() => call(end - 4, 5)).toThrow(fault('out-of-bounds', end - 4));
      expect(() => call(-16, 1)).toThrow(fault('out-of-bounds', -16));
      expect(() => call(good, -1)).toThrow(RangeError);
      for (const ptr of [0, 2 ** 32 - 1]) expect(call(ptr, 0)).toBe(call(good, 0));
    }
  });

  test('a string that is null, or runs off the end, is a fault at its own address', () => {
    memory.fill(end - 1000, 0x61, 1000);
    for (const call of stringCalls(kernels, good)) {
      expect(() => call(0)).toThrow(fault('null', 0));
      for (const size of [1, 15, 16, 17, 64, 1000]) {
        // The same set, terminated, is in the cache.
        kernels.span(good, 1, good + 2000 - size, true);
        expect(() => call(end - size)).toThrow(fault('out-of-bounds', end - size));
      }
    }
  });

  test('an answer that comes before the end is still given', () => {
    const text = put(end - 3, 'abc');
    const answers = [
      kernels.findInString(text, 0x63),
      kernels.searchString(text, 'bc'),
      kernels.spanString(text, 'c', false),
    ];
    expect(answers).toEqual([2, 1, 2]);
    expect(kernels.compareStrings(text, good, false)).toBe(1);
  });
});

test('bytes are unsigned', () => {
  const { kernels, put } = grownTo(MiB);
  const text = put(MiB / 2, [0x41, 0xbe, 0]);
  expect(kernels.find(text, 2, 0xbe)).toBe(1);
  expect([kernels.compare(text + 1, text, 1), kernels.compareStrings(text + 1, text, false)]).toEqual([0x7d, 0x7d]);
});

test('a count does not overflow its lanes', () => {
  const { kernels, memory } = grownTo(4 * MiB);
  memory.fill(MiB, 10, 3 * MiB);
  expect(kernels.count(MiB + 1, 3 * MiB - 1, 10)).toBe(3 * MiB - 1);
});

test('a position above 2 GiB is not negative', () => {
  const { kernels, put } = grownTo(2 ** 31 + 2 * MiB);
  const far = 2 ** 31 + 16;
  put(MiB + far, 'ab');
  expect(kernels.findLast(MiB, far + 9, 0x61)).toBe(far);
});

test.each([false, true])('memory that someone else adds is seen at once (shared: %s)', (shared) => {
  const { kernels, wasm } = openKernels({ memory: wasmMemory(shared) });
  const end = wasm.buffer.byteLength;
  new Uint8Array(wasm.buffer).fill(0x61, end - 8);
  expect(() => kernels.length(end - 8)).toThrow(fault('out-of-bounds', end - 8));
  wasm.grow(1);
  new Uint8Array(wasm.buffer).fill(0x62, end, end + 4);
  expect([kernels.length(end - 8), kernels.count(end, 65536, 0x62)]).toEqual([12, 4]);
});
