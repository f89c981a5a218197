import { expect, test, vi } from 'vitest';
import { type AllocatorDefinition, createPlatform, defaultHeap, linkHeap } from '../index.js';
import { seededRandom } from '../testing/block-model.js';

const MiB = 2 ** 20;

const withoutRealloc: AllocatorDefinition = {
  name: 'no realloc',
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

test.each([
  ['the default heap', {}],
  ['a heap without realloc', { heap: withoutRealloc }],
])('on %s, growing by 4 KiB between large allocations copies each byte a few times', (_, options) => {
  const { heap, memory } = createPlatform(options);
  const copy = vi.spyOn(memory, 'copy');
  const steps = 2000;
  const buffers = [0, 0];
  for (let step = 1; step <= steps; step++) {
    for (const i of [0, 1]) {
      buffers[i] = heap.realloc(buffers[i], step * 4096);
      memory.setU32(buffers[i] + step * 4096 - 4, step);
    }
    heap.alloc(20_000);
  }
  expect(copy.mock.calls.reduce((bytes, [, , size]) => bytes + size, 0)).toBeLessThan(4 * 2 * steps * 4096);
  expect(memory.size).toBeLessThan(1.6 * steps * (2 * 4096 + 20_000));
  for (let step = 1; step <= steps; step++) expect(memory.getU32(buffers[1] + step * 4096 - 4)).toBe(step);
  heap.validate();
});

test.each(['TypeScript', 'C'])('many strings that grow together from %s leave few slabs half empty', (language) => {
  const platform = createPlatform();
  const heap = language === 'C' ? linkHeap(platform).functions : platform.heap;
  const random = seededRandom(1);
  const strings = Array.from({ length: 4096 }, () => ({ ptr: 0, size: 0, limit: 0 }));
  for (let step = 0; step < 100 * strings.length; step++) {
    const string = strings[random(strings.length)];
    if (string.size >= string.limit) Object.assign(string, { size: 0, limit: 64 << random(8) });
    string.ptr = heap.realloc(string.ptr, (string.size += 1 + random(128)));
  }
  expect(platform.memory.size).toBeLessThan(1.6 * platform.heap.stats().liveBytes);
});

function movedWithRoom() {
  const platform = createPlatform({ maxBytes: 16 * MiB });
  const { heap } = platform;
  const [first, wall] = [heap.alloc(4 * MiB), heap.alloc(MiB)];
  const grown = heap.realloc(first, 4 * MiB + 4096);
  expect(heap.stats()).toMatchObject({ liveBytes: 5 * MiB + 4096, footprintBytes: 7 * MiB });
  return { heap, grown, wall };
}

test('the room kept for a growing block goes back when the block shrinks or is freed', () => {
  const { heap, grown, wall } = movedWithRoom();
  expect([heap.realloc(grown, 4 * MiB), heap.stats().footprintBytes]).toEqual([grown, 5 * MiB]);
  heap.validate();
  const other = movedWithRoom();
  other.heap.free(other.grown);
  other.heap.free(wall);
  expect(other.heap.stats().footprintBytes).toBe(0);
  other.heap.validate();
});

test('that room is given up before an allocation fails, and is not insisted on', () => {
  const { heap, grown } = movedWithRoom();
  expect(heap.alloc(6 * MiB)).not.toBe(0);
  expect(heap.usableSize(grown)).toBe(4 * MiB + 4096);
  heap.validate();

  const tight = createPlatform({ maxBytes: 16 * MiB }).heap;
  const [block] = [tight.alloc(7 * MiB), tight.alloc(MiB)];
  expect(tight.realloc(block, 7 * MiB + 4096)).not.toBe(0);
});

test('a block that grows by half borrows idle pages for its next step, until the memory would have to grow', () => {
  const { heap, memory } = createPlatform();
  heap.free(heap.alloc(8 * MiB));
  const { size } = memory;
  const [first] = [heap.alloc(40_960), heap.alloc(20_480)];
  const grown = heap.realloc(first, 81_920);
  expect(heap.stats()).toMatchObject({ liveBytes: 102_400, footprintBytes: 143_360 });
  heap.alloc(61_440);
  expect(heap.realloc(grown, 102_400)).toBe(grown);
  while (memory.size === size) heap.alloc(MiB);
  expect(heap.stats().footprintBytes).toBe(heap.stats().liveBytes);
  heap.validate();
});

test('random small steps up and down leave the heap valid and the blocks apart', () => {
  const { heap, memory } = createPlatform({ maxBytes: 4 * MiB });
  const blocks = Array.from({ length: 12 }, (_, mark) => ({ ptr: 0, size: 0, mark }));
  for (let step = 0, seed = 1; step < 1500; step++) {
    const random = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
    const block = blocks[random(blocks.length)];
    const size = random(50) === 0 ? 1 : Math.max(block.size + random(30_000) - 8000, 1);
    const ptr = heap.realloc(block.ptr, size);
    if (ptr === 0) continue;
    const kept = memory.view(ptr, Math.min(size, block.size));
    expect(Buffer.alloc(kept.length, 255 - block.mark).equals(kept)).toBe(true);
    memory.fill(ptr, 255 - block.mark, size);
    Object.assign(block, { ptr, size });
    heap.validate();
  }
});
