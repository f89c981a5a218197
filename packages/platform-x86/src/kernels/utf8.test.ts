import { isUtf8 } from 'node:buffer';
import { expect, test, vi } from 'vitest';
import { grownTo, wasmMemory } from './test-support/spaces.js';

const TEXT = 2 ** 19;

/** Both sides of every boundary in the standard's table of well-formed sequences. */
const EDGES = [0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff];

function disagreements(sequences, size, offsets) {
  const { kernels, memory } = grownTo(2 ** 20);
  const bytes = memory.view(TEXT, size);
  const wrong = [];
  for (const sequence of sequences) {
    const expected = isUtf8(Uint8Array.from(sequence));
    for (const offset of offsets) {
      bytes.fill(0x61).set(sequence, offset);
      if (kernels.isUtf8(TEXT, size) !== expected) wrong.push({ sequence, offset });
    }
  }
  return wrong.slice(0, 5);
}

test('every pair of bytes, alone and with continuations', () => {
  const pairs = Array.from({ length: 65536 }, (_, n) => [n >> 8, n & 255]);
  const sequences = pairs.flatMap((pair) => [pair, [...pair, 0x80], [...pair, 0x80, 0xbf]]);
  expect(disagreements(sequences, 8, [4])).toEqual([]);
});

test('four edge bytes, across each kind of boundary and at the very end', () => {
  const longer = (sequences) => sequences.flatMap((sequence) => EDGES.map((byte) => [...sequence, byte]));
  expect(disagreements(longer(longer(longer(longer([[]])))), 96, [0, 14, 29, 30, 31, 92])).toEqual([]);
});

test.each([false, true])("a long input goes to the host's validator (shared: %s)", (shared) => {
  const native = vi.fn(isUtf8);
  const { kernels, put } = grownTo(2 ** 20, { memory: wasmMemory(shared) }, { isUtf8: native });
  put(TEXT, '日'.repeat(2000));
  expect([6, 5, 6000, 5999].map((size) => kernels.isUtf8(TEXT, size))).toEqual([true, false, true, false]);
  expect(native.mock.calls.map(([bytes]) => bytes.length)).toEqual([6000, 5999]);
});
