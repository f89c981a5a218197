import { describe, expect, test, vi } from 'vitest';
import { nodeHost } from '../node/node-host.js';
import { grownTo, wasmMemory } from './test-support/spaces.js';

const MiB = 2 ** 20;
const NEAR = 32768;
const { findByte } = nodeHost();

describe.each([
  ['in WebAssembly alone', {}, false],
  ["with Node's search", { findByte }, false],
  ["with Node's search, in shared memory", { findByte }, true],
])('%s', (_, native, shared) => {
  const { kernels, memory } = grownTo(2 * MiB, { memory: wasmMemory(shared) }, native);

  test.each([NEAR - 1, NEAR, NEAR + 1, 100_000])('the byte at %i is found, unless the range ends before it', (at) => {
    for (const text of [MiB, MiB + 5]) {
      memory.fill(MiB, 0x61, MiB);
      memory.writeBytes(text + at, [0, 0xbe]);
      expect(kernels.length(text)).toBe(at);
      expect([at, at + 1, 200_000].map((size) => kernels.find(text, size, 0))).toEqual([-1, at, at]);
      expect([0xbe, 0x1be, -0x42].map((byte) => kernels.find(text, 200_000, byte))).toEqual([at + 1, at + 1, at + 1]);
    }
  });

  test.each([NEAR - 1, NEAR, NEAR + 1, MiB])('a string in the last %i bytes needs a terminator', (size) => {
    const text = 2 * MiB - size;
    memory.fill(MiB, 0x61, MiB);
    expect(() => kernels.length(text)).toThrow(expect.objectContaining({ kind: 'out-of-bounds', address: text }));
    memory.setU8(2 * MiB - 1, 0);
    expect(kernels.length(text)).toBe(size - 1);
  });
});

test('the host gets only what lies past the first 32 KiB', () => {
  const native = vi.fn(findByte);
  const { kernels, memory } = grownTo(2 * MiB, {}, { findByte: native });
  memory.setU8(MiB + 9, 1);
  expect([kernels.find(MiB, MiB, 1), kernels.find(MiB, NEAR, 2), kernels.find(MiB, MiB, 2)]).toEqual([9, -1, -1]);
  expect(native.mock.calls.map(([bytes]) => [bytes.byteOffset, bytes.length])).toEqual([[MiB + NEAR, MiB - NEAR]]);
});

test("Node's search gives a position above 2 GiB", () => {
  const { kernels, memory } = grownTo(2 ** 31 + 4 * MiB, {}, { findByte });
  const far = 2 ** 31 + MiB;
  memory.setU8(MiB + far, 1);
  expect(kernels.find(MiB, far + 9, 1)).toBe(far);
});
