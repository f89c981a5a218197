import { expect, test } from 'vitest';
import { createPlatform, struct } from '../index.js';

test('a scope holds cells, strings, argument vectors, bytes and structs', () => {
  const platform = createPlatform();
  const { memory } = platform;
  const wide = struct('wasm32', { a: 'u8', b: 'i32' }, { align: 64 });
  using scratch = platform.scratch();
  expect(memory.getI32(scratch.cell(-5))).toBe(-5);
  expect(scratch.string(12345)).toBe(12345);
  expect([...memory.view(scratch.bytes([1, 2]), 2)]).toEqual([1, 2]);
  const argv = scratch.strings(['日本', 'x']);
  expect([...memory.view(memory.getU32(argv), 7)]).toEqual([...Buffer.from('日本\0')]);
  expect([memory.readString(memory.getU32(argv + 4)), memory.getU32(argv + 8)]).toEqual(['x', 0]);
  const ptr = scratch.struct(wide, { b: 7 });
  expect([ptr % 64, wide.read(memory, ptr)]).toEqual([0, { a: 0, b: 7 }]);
});

test('a scope frees what it holds when its work throws, and is zeroed for the next', () => {
  const platform = createPlatform();
  let first = 0;
  const work = (scratch) => {
    first = scratch.cell(9);
    scratch.alloc(2 ** 20);
    throw new Error('stop');
  };
  expect(() => platform.scratch(work)).toThrow('stop');
  expect(platform.heap.stats().liveBlocks).toBe(0);
  using scratch = platform.scratch();
  expect([scratch.alloc(4), platform.memory.getU32(first)]).toEqual([first, 0]);
});

test.each([false, true])('scopes may interleave and end in any order (checked: %s)', (checked) => {
  const platform = createPlatform({ checked });
  const [outer, inner] = [platform.scratch(), platform.scratch()];
  const [, kept] = [outer.cell(1), inner.cell(2), outer.cell(3)];
  outer[Symbol.dispose]();
  outer[Symbol.dispose]();
  platform.scratch((other) => other.alloc(200));
  expect(platform.memory.getU32(kept)).toBe(2);
  expect(() => outer.cell()).toThrow('has ended');
  inner[Symbol.dispose]();
  expect(platform.heap.stats().liveBlocks).toBe(0);
});

test('small scopes work when the heap is full, however many follow each other', () => {
  const platform = createPlatform({ maxBytes: 2 ** 18 });
  while (platform.heap.alloc(16) !== 0);
  using outer = platform.scratch();
  outer.cell();
  for (let i = 0; i < 5000; i++) platform.scratch((scratch) => scratch.string('argument'));
  expect(() => outer.alloc(100_000)).toThrow('no room for 100000 bytes');
});

test('a view of the address space survives the growth that copying it causes', () => {
  const platform = createPlatform();
  const { memory, heap } = platform;
  const source = heap.alloc(2 ** 20);
  memory.fill(source, 7, 2 ** 20);
  using scratch = platform.scratch();
  expect(memory.getU8(scratch.bytes(memory.view(source, 2 ** 20)) + 2 ** 20 - 1)).toBe(7);
  expect(memory.getU8(heap.allocBytes(memory.view(source, 2 ** 20)) + 2 ** 20 - 1)).toBe(7);
});

test('a Buffer over the address space is copied whole, though the memory grows', () => {
  const platform = createPlatform();
  const { heap, memory } = platform;
  const size = 2 ** 20;
  const ptr = heap.alloc(size);
  memory.fill(ptr, 7, size);
  platform.scratch((scratch) => {
    const copy = scratch.bytes(Buffer.from(memory.wasm.buffer, ptr, size));
    expect(memory.view(copy, size).every((byte) => byte === 7)).toBe(true);
  });
});

test('the stack is whole again when scopes that ended out of order lie above one that lasts', () => {
  const platform = createPlatform();
  using lasting = platform.scratch();
  const first = lasting.cell() + 16;
  for (let round = 0; round < 2000; round++) {
    const scopes = [platform.scratch(), platform.scratch(), platform.scratch()];
    expect(scopes.map((scope) => scope.cell())[0]).toBe(first);
    for (const i of [round, round + 1, round + 2]) scopes[i % 3][Symbol.dispose]();
  }
});

test.each([false, true])(
  'asynchronous scopes overlap, end in any order and leave nothing (checked: %s)',
  async (checked) => {
    const platform = createPlatform({ checked });
    const job = (name: string, waits: number) =>
      platform.scratch(async (scratch) => {
        const early = scratch.string(name);
        for (let i = 0; i < waits; i++) await null;
        const late = scratch.string(name.repeat(30));
        await null;
        return platform.memory.readString(early) + platform.memory.readString(late);
      });
    const first = platform.scratch((scratch) => scratch.cell());
    const workers = Array.from({ length: 8 }, async (_, worker) => {
      for (let round = 0; round < 150; round++) {
        const name = `${worker}.${round} `;
        expect(await job(name, (worker * round) % 7)).toBe(name.repeat(31));
        expect(platform.heap.stats().liveBlocks).toBeLessThanOrEqual(16);
      }
    });
    await Promise.all(workers);
    expect([platform.heap.stats().liveBlocks, platform.scratch((scratch) => scratch.cell())]).toEqual([0, first]);
  },
);

test('a scope whose promise is rejected ends, and passes the rejection on', async () => {
  const platform = createPlatform();
  const failing = platform.scratch((scratch) => (scratch.alloc(2 ** 20), Promise.reject(new Error('stop'))));
  expect(platform.heap.stats().liveBlocks).toBe(1);
  await expect(failing).rejects.toThrow('stop');
  expect(platform.heap.stats().liveBlocks).toBe(0);
});
