import { describe, expect, test } from 'vitest';
import { type AllocatorDefinition, createPlatform, defaultHeap } from '../index.js';
import { faultOf } from '../test-support/faults.js';
import { BlockModel, seededRandom } from '../testing/block-model.js';
import { allocatorConformance } from '../testing/index.js';

const MiB = 2 ** 20;

/** Only what the contract requires, so that the platform has to supply the rest. */
const minimal: AllocatorDefinition = {
  name: 'minimal',
  create(context) {
    const inner = defaultHeap.create(context);
    return {
      alloc: (size) => inner.alloc(size),
      free: (ptr) => inner.free(ptr),
      usableSize: (ptr) => inner.usableSize(ptr),
      stats: () => inner.stats(),
    };
  },
};

describe('conformance', () => {
  for (const { name, run } of allocatorConformance(({ heap }) => heap)) test(name, run);

  test.each([
    ['overlaps a live one', (heap, first = 0) => ({ alloc: () => (first ||= heap.alloc(200_000)) })],
    ['a double free must throw', () => ({ free: () => undefined, stats: undefined })],
    ['must throw a RangeError', (heap) => ({ alloc: (size) => heap.alloc(size >>> 0) })],
  ])('the suite notices a broken allocator: %s', (rule, breakIt) => {
    const broken = (platform) => {
      const allocator = minimal.create(platform);
      return { ...allocator, ...breakIt(allocator) };
    };
    const complaints = allocatorConformance(broken).map(({ run }) => {
      try {
        return run();
      } catch (error) {
        return String(error);
      }
    });
    expect(complaints.join()).toContain(rule);
  });
});

describe.each([
  ['the default heap', {}],
  ['a replaced heap', { heap: minimal }],
  ['the checked heap', { checked: true }],
  ['a replaced and checked heap', { heap: minimal, checked: true }],
])('%s', (_, options) => {
  test('stays valid after each random step', () => {
    const { memory, heap } = createPlatform(options);
    const model = new BlockModel(memory, heap);
    const random = seededRandom(1);
    for (let step = 0; step < 500; step++) {
      const size = random([40, 300, 20_000, 100_000][random(4)]);
      const choice = model.blocks.length === 0 ? 0 : random(5);
      if (choice === 0) model.alloc(size);
      else if (choice === 1) model.add(heap.allocAligned(1 << (step % 17), size), size, Math.max(16, 1 << (step % 17)));
      else if (choice === 2) model.realloc(random(model.blocks.length), size);
      else model.free(random(model.blocks.length));
      model.validate();
    }
  });

  test('sizes that overflow give NULL, never a small block', () => {
    const { heap } = createPlatform(options);
    expect([heap.alloc(0xffffffff), heap.calloc(65536, 65536), heap.allocAligned(64, 0xfffffff0)]).toEqual([0, 0, 0]);
  });

  test.each([-1, 1.5, NaN, 2 ** 32 + 16, undefined])('a size of %s is a RangeError that names it', (size) => {
    const { heap } = createPlatform(options);
    const ptr = heap.alloc(8);
    const calls = [() => heap.alloc(size), () => heap.calloc(size, 1), () => heap.realloc(ptr, size)];
    for (const call of calls) expect(call).toThrow(RangeError);
    for (const call of calls) expect(call).toThrow(`not ${size}`);
  });

  test.each([0, 24, -16])('an alignment of %d is refused', (alignment) => {
    expect(() => createPlatform(options).heap.allocAligned(alignment, 8)).toThrow(`not ${alignment}`);
  });

  test('a failed allocation or realloc loses nothing', () => {
    const { heap, memory } = createPlatform({ ...options, maxBytes: 16 * MiB });
    const ptr = heap.allocString('whole');
    expect([heap.alloc(200 * MiB), heap.realloc(ptr, 200 * MiB), heap.realloc(ptr, 16 * MiB)]).toEqual([0, 0, 0]);
    expect(heap.alloc(8)).not.toBe(0);
    expect(memory.readString(ptr)).toBe('whole');
  });

  test.each([24, 100_000])('calloc zeroes a reused block of %i bytes', (size) => {
    const { heap, memory } = createPlatform(options);
    const used = heap.alloc(size);
    memory.fill(used, 0xff, size);
    heap.free(used);
    expect(memory.view(heap.calloc(size / 4, 4), size).every((byte) => byte === 0)).toBe(true);
  });

  test.each([0, 40, 100_000])('misuse of a %i-byte block is reported at the call', (size) => {
    const { heap } = createPlatform(options);
    const [gone, kept] = [heap.alloc(size), heap.alloc(size)];
    heap.free(gone);
    expect(faultOf(() => heap.free(gone))).toMatchObject({ kind: 'double-free', address: gone });
    expect(faultOf(() => heap.free(kept + 4))).toMatchObject({ kind: 'invalid-free', address: kept + 4 });
    expect(faultOf(() => heap.realloc(gone, 8)).address).toBe(gone);
    for (const ptr of [16, -16, kept + 0.5, kept + 2 ** 32, undefined]) {
      expect(faultOf(() => heap.free(ptr)).kind).toBe('invalid-free');
    }
    heap.validate();
    expect(heap.stats().liveBlocks).toBe(1);
  });

  test('can be filled to the last block, emptied, and then used for one large block', () => {
    const { heap } = createPlatform({ ...options, maxBytes: MiB });
    const blocks = [];
    for (let ptr = heap.alloc(200); ptr !== 0; ptr = heap.alloc(200)) blocks.push(ptr);
    expect(blocks.length * 200).toBeGreaterThan(0.6 * MiB);
    for (const ptr of blocks) heap.free(ptr);
    expect(heap.alloc(850_000)).not.toBe(0);
    heap.validate();
  });
});

describe('the default heap', () => {
  test('says how far into which block a bad pointer is', () => {
    const { heap } = createPlatform();
    expect(faultOf(() => heap.free(heap.alloc(64) + 32)).message).toMatch(/32 bytes into the block at 0x/);
  });

  test('wastes at most an eighth of a block above 128 bytes', () => {
    const { heap } = createPlatform();
    for (let size = 129; size <= 16384; size += 7) {
      const ptr = heap.alloc(size);
      expect(heap.usableSize(ptr) - size).toBeGreaterThanOrEqual(0);
      expect(heap.usableSize(ptr) - size).toBeLessThanOrEqual(size / 8);
      heap.free(ptr);
    }
  });

  test('stays valid while thousands of blocks pass through its caches', () => {
    const { heap } = createPlatform();
    const random = seededRandom(2);
    const live = new Set<number>();
    for (let round = 0; round < 20; round++) {
      for (let i = 0; i < 3000; i++) live.add(heap.alloc(random(80)));
      for (const ptr of live) if (random(10) < 7 && live.delete(ptr)) heap.free(ptr);
      heap.validate();
      expect(heap.stats().liveBlocks).toBe(live.size);
    }
  });

  test('is not corrupted by writes over all of its memory', () => {
    const { heap, memory } = createPlatform();
    const blocks = Array.from({ length: 1000 }, (_, i) => heap.alloc(i));
    for (const ptr of blocks.splice(0, 500)) heap.free(ptr);
    memory.fill(4096, 0xff, memory.size - 4096);
    for (let i = 0; i < 500; i++) blocks.push(heap.alloc(i));
    expect(new Set(blocks).size).toBe(1000);
    heap.validate();
  });

  test.each([256, 16384])('settles down when sizes cycle below %i, and then stops emptying its caches', (limit) => {
    const { heap, memory, pages } = createPlatform();
    const cycle = () => {
      for (let size = 0; size < limit; size += 8) heap.free(heap.alloc(size));
    };
    for (let round = 0; round < 10; round++) cycle();
    let squeezes = 0;
    pages.onPressure(() => squeezes++);
    cycle();
    expect(squeezes).toBe(0);
    expect(memory.size).toBeLessThan(2 * MiB);
  });

  test('merges large neighbours', () => {
    const { heap, memory } = createPlatform();
    const blocks = Array.from({ length: 16 }, () => heap.alloc(MiB));
    const { size } = memory;
    for (const i of [1, 3, 5, 7, 9, 11, 13, 15, 0, 2, 4, 6, 8, 10, 12, 14]) heap.free(blocks[i]);
    expect([heap.alloc(16 * MiB), memory.size]).toEqual([blocks[0], size]);
  });

  test('stops growing when one buffer is grown and freed again and again', () => {
    const { heap, memory } = createPlatform();
    const sizes = Array.from({ length: 100 }, () => {
      let ptr = 0;
      for (let size = 16; size < 8 * MiB; size += size >> 1) ptr = heap.realloc(ptr, size);
      heap.free(ptr);
      return memory.size;
    });
    expect(sizes[99]).toBe(sizes[3]);
    expect(sizes[99]).toBeLessThan(20 * MiB);
  });

  test('gives all of its pages back when disposed of', () => {
    const { allocators, pages } = createPlatform();
    const before = pages.stats().usedBytes;
    const second = allocators.create('platform heap');
    for (const size of [1, 5000, MiB]) second.alloc(size);
    second[Symbol.dispose]!();
    expect(pages.stats().usedBytes).toBe(before);
  });

  test('has a validator that notices damaged records', () => {
    const { heap } = createPlatform();
    const ptr = heap.alloc(8);
    heap['tables'].tags[ptr / 16] = 0;
    expect(() => heap.validate()).toThrow('not in exactly one place');
  });
});

test.each([Int8Array, Uint8ClampedArray])('allocBytes copies any view of bytes, though the memory grows', (View) => {
  const { heap, memory } = createPlatform();
  const size = 2 ** 20;
  const ptr = heap.alloc(size);
  memory.fill(ptr, 200, size);
  const copy = heap.allocBytes(new View(memory.wasm.buffer, ptr, size));
  expect(memory.view(copy, size).every((byte) => byte === 200)).toBe(true);
});
