import { describe, expect, test, vi } from 'vitest';
import { failAllocation } from '../debug/index.js';
import { createPlatform, defaultHeap, linkHeap } from '../index.js';
import { faultOf } from '../test-support/faults.js';
import { BlockModel, seededRandom } from '../testing/block-model.js';
import { allocatorConformance } from '../testing/index.js';
import { SizeClassHeap } from './size-class-heap.js';

const MiB = 2 ** 20;

/** The heap as C has it. WebAssembly would cut other values down to words, so those go to TypeScript. */
function fromC(platform) {
  const { heap } = platform;
  const { functions } = linkHeap(platform);
  const call =
    (name) =>
    (...args) =>
      args.every((arg) => arg >>> 0 === arg) ? functions[name](...args) >>> 0 : heap[name](...args);
  const methods = Object.fromEntries(Object.keys(functions).map((name) => [name, call(name)]));
  return { ...methods, stats: () => heap.stats(), validate: () => heap.validate() };
}

/** Each call is made from one language or the other, at random. */
function inTurn(platform) {
  const sides = [platform.heap, fromC(platform)];
  const random = seededRandom(7);
  const call =
    (name) =>
    (...args) =>
      sides[random(2)][name](...args);
  return Object.fromEntries(Object.keys(sides[1]).map((name) => [name, call(name)]));
}

describe.each([
  ['from C', fromC],
  ['from C and TypeScript in turn', inTurn],
])('the heap %s', (_, use) => {
  for (const { name, run } of allocatorConformance(use)) test(name, run);

  test('stays valid after each random step', () => {
    const platform = createPlatform();
    const heap = use(platform);
    const model = new BlockModel(platform.memory, heap);
    const random = seededRandom(1);
    for (let step = 0; step < 600; step++) {
      const size = random([40, 300, 20_000, 100_000][random(4)]);
      const choice = model.blocks.length === 0 ? 0 : random(7);
      const index = random(model.blocks.length);
      if (choice === 0) model.alloc(size);
      else if (choice === 1) model.add(heap.allocAligned(16 << (step % 13), size), size, 16 << (step % 13));
      else if (choice === 2) model.realloc(index, size);
      else if (choice === 3) model.realloc(index, Math.max(model.blocks[index].size + random(200) - 50, 0));
      else if (choice === 4) {
        const ptr = heap.calloc(1, size);
        expect(platform.memory.view(ptr, size).some(Boolean)).toBe(false);
        model.add(ptr, size);
      } else model.free(index);
      model.validate();
    }
  });

  test('keeps blocks apart while slabs fill, empty and change class', () => {
    const platform = createPlatform();
    const { memory } = platform;
    const heap = use(platform);
    const random = seededRandom(2);
    const live = new Map();
    for (let round = 0; round < 24; round++) {
      const largest = [16, 80, 600, 16_384][round % 4];
      for (let i = 0; i < 4000; i++) {
        const size = 4 + random(largest - 3);
        const ptr = heap.alloc(size);
        memory.setU32(ptr, ptr);
        live.set(ptr, size);
      }
      const kept = round % 3 === 0 ? 3 : 0;
      const damaged = [...live.keys()].filter((ptr) => memory.getU32(ptr) !== ptr);
      for (const ptr of live.keys()) if (random(10) >= kept && live.delete(ptr)) heap.free(ptr);
      heap.validate();
      expect([damaged, heap.stats().liveBlocks]).toEqual([[], live.size]);
    }
  });

  test.each([0, 40, 16_384, 100_000])("reports misuse of a %i-byte block in TypeScript's words", (size) => {
    const faults = (heap) => {
      const [gone, kept] = [heap.alloc(size), heap.alloc(size)];
      heap.free(gone);
      const pointers = [gone, kept + 4, kept + 16, 16, 2 ** 31, 2 ** 32 - 16, 1];
      const calls = [(ptr) => heap.free(ptr), (ptr) => heap.realloc(ptr, 8), (ptr) => heap.usableSize(ptr)];
      const found = pointers.flatMap((ptr) => calls.map((call) => faultOf(() => call(ptr))));
      heap.validate();
      return found.map(({ kind, address, message }) => [kind, address, message]);
    };
    expect(faults(use(createPlatform()))).toEqual(faults(createPlatform().heap));
  });

  test('catches a double free of a block that went straight back to its slab', () => {
    const heap = use(createPlatform());
    const blocks = Array.from({ length: 5000 }, () => heap.alloc(16));
    for (const ptr of blocks) heap.free(ptr);
    for (const at of [0, 300, 2500, 4999]) expect(faultOf(() => heap.free(blocks[at])).kind).toBe('double-free');
    heap.validate();
  });

  test('can be filled, emptied, and then used for one large block', () => {
    const heap = use(createPlatform({ maxBytes: MiB }));
    const blocks = [];
    for (let ptr; (ptr = heap.alloc(200)) !== 0;) blocks.push(ptr);
    expect([heap.calloc(1, 200), heap.realloc(blocks[0], 900), heap.calloc(65536, 65536)]).toEqual([0, 0, 0]);
    for (const ptr of blocks) heap.free(ptr);
    expect(heap.alloc(850_000)).not.toBe(0);
    heap.validate();
  });

  test('works in the top half of memory', () => {
    const platform = createPlatform();
    const heap = use(platform);
    const wall = heap.alloc(2 ** 31);
    const blocks = Array.from({ length: 3000 }, () => heap.realloc(heap.calloc(1, 100), 200));
    expect(blocks.at(-1)).toBeGreaterThan(2 ** 31);
    expect(heap.usableSize(wall)).toBe(2 ** 31);
    for (const ptr of [wall, ...blocks]) heap.free(ptr);
    expect(heap.stats().liveBlocks).toBe(0);
  });
});

test('common work stays in WebAssembly, new slabs of other classes included', () => {
  const platform = createPlatform();
  const { alloc, calloc, realloc, free, usableSize } = linkHeap(platform).functions;
  const work = (size) => {
    const blocks = Array.from({ length: 400_000 / size }, (_, i) => (i % 2 ? alloc(size) : calloc(1, size)));
    for (const ptr of blocks) free(realloc(ptr, usableSize(ptr) + 1));
    free(0);
  };
  for (const ptr of Array.from({ length: 200_000 }, () => alloc(16))) free(ptr);
  const spies = ['alloc', 'calloc', 'realloc', 'free', 'usableSize'].map((name) =>
    vi.spyOn(SizeClassHeap.prototype, name),
  );
  try {
    [32, 64, 200].forEach(work);
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0, 0, 0]);
    alloc(MiB);
    expect(spies[0]).toHaveBeenCalledOnce();
  } finally {
    vi.restoreAllMocks();
  }
  platform.heap.validate();
});

test('blocks from before the link live on, and no write to the memory reaches the tables', () => {
  const platform = createPlatform();
  const { heap, memory } = platform;
  const blocks = Array.from({ length: 1000 }, (_, i) => heap.alloc(i * 20));
  for (const ptr of blocks.splice(0, 500)) heap.free(ptr);
  const c = fromC(platform);
  memory.fill(4096, 0xff, memory.size - 4096);
  for (let i = 0; i < 500; i++) blocks.push(c.alloc(i));
  expect(new Set(blocks).size).toBe(1000);
  for (const ptr of blocks) c.free(ptr);
  heap.validate();
  expect([heap.stats().liveBlocks, linkHeap(platform)]).toEqual([0, linkHeap(platform)]);
});

test.each(['alloc', 'calloc', 'realloc'])('failAllocation reaches %s, before the link or after it', (name) => {
  for (const linkFirst of [false, true]) {
    const platform = createPlatform();
    const block = platform.heap.alloc(8);
    if (linkFirst) linkHeap(platform);
    const fault = failAllocation(platform, 2);
    const link = linkHeap(platform);
    const call = () => link.functions[name](...{ alloc: [8], calloc: [1, 8], realloc: [block, 9] }[name]) !== 0;
    expect([call(), call(), call(), fault.count, link.isDirect]).toEqual([true, false, true, 3, false]);
    fault[Symbol.dispose]();
    expect([call(), fault.count, link.isDirect]).toEqual([true, 3, true]);
  }
});

test.each([{ checked: true }, { heap: defaultHeap }])(
  'with %o every call goes to the heap that was chosen',
  (options) => {
    const platform = createPlatform(options);
    const link = linkHeap(platform);
    const ptr = link.functions.alloc(24);
    expect([link.isDirect, link.tableBytes, platform.heap.stats().liveBlocks]).toEqual([false, 0, 1]);
    platform.heap.free(ptr);
    expect(faultOf(() => link.functions.free(ptr)).kind).toBe('double-free');
  },
);

test('it works where the engine has no room for a second memory', () => {
  const platform = createPlatform();
  vi.spyOn(WebAssembly, 'Memory').mockImplementationOnce(function () {
    throw new RangeError('WebAssembly.Memory(): could not allocate memory');
  });
  const c = fromC(platform);
  vi.restoreAllMocks();
  expect([c.usableSize(c.alloc(20)), linkHeap(platform).isDirect]).toEqual([32, false]);
});

test('it works in a shared memory', () => {
  const platform = createPlatform({ memory: new WebAssembly.Memory({ initial: 1, maximum: 100, shared: true }) });
  const c = fromC(platform);
  expect(platform.memory.readString(c.realloc(platform.heap.allocString('kept'), 500))).toBe('kept');
  expect(linkHeap(platform).isDirect).toBe(true);
});
