import { createPlatform, MemoryFault, ProcessExit } from '@undercroft/platform-x86';
import { describe, expect, test, vi } from 'vitest';
import {
  HeapAllocator,
  kmem,
  kmkind_heap,
  kmkind_linear,
  PoolAllocator,
  RefAllocator,
  TreeAllocator,
} from '../index.js';

/** The bytes of the typed arrays that `roots` hold, each counted once, without what the platform holds. */
function recordBytes(platform, roots) {
  const seen = new Set([...Object.values(platform), ...roots]);
  const pending = [...roots];
  let bytes = 0;
  for (const object of pending) {
    if (ArrayBuffer.isView(object)) bytes += object.byteLength;
    else
      for (const value of Object.values(object))
        if (Object(value) === value && !seen.has(value)) pending.push(seen.add(value) && value);
  }
  return bytes;
}

test.each([
  ['pools of small cells', (platform) => new PoolAllocator(platform, 16), 16, 1500],
  ['pools of large cells', (platform) => new PoolAllocator(platform, 4000), 4000, 20],
  ['heap allocators', (platform) => new HeapAllocator(platform), 1000, 40],
])('700 %s that grow in turn have records smaller than the address space', (_, create, size, rounds) => {
  const platform = createPlatform();
  const allocators = Array.from({ length: 700 }, () => create(platform));
  for (let round = 0; round < rounds; round++) for (const allocator of allocators) allocator.alloc(size);
  expect(recordBytes(platform, allocators)).toBeLessThan(platform.memory.size);
  for (const allocator of allocators.slice(0, 20)) {
    const blocks = [...allocator];
    expect([blocks.length, blocks.some((ptr) => allocators[699].has(ptr))]).toEqual([rounds, false]);
    for (const ptr of blocks) allocator.free(ptr);
    expect(allocator.stats().liveBlocks).toBe(0);
  }
});

test('allocators on one heap each own only their blocks', () => {
  const platform = createPlatform();
  const [mine, other] = [new HeapAllocator(platform), new TreeAllocator(platform)];
  const [ptr, foreign] = [mine.alloc(8), other.alloc(8)];
  expect(() => mine.free(foreign)).toThrow('is not the start of a live block');
  expect([mine.has(ptr), other.has(foreign), other.has(ptr)]).toEqual([true, true, false]);
});

describe('inside one destructor', () => {
  const MIB = 2 ** 20;
  test.each([
    ['objects', () => null, MIB],
    ['objects with destructors', () => () => undefined, MIB],
    [
      'small objects that each own a block',
      (heap) =>
        (
          (block) => () =>
            heap.free(block)
        )(heap.alloc(MIB)),
      4,
    ],
  ])('3,000 large %s reuse their memory', (_, destructorFor, size) => {
    const platform = createPlatform({ maxBytes: 64 * MIB });
    const refs = new RefAllocator(platform);
    let made = 0;
    const churn = () => {
      for (let i = 0; i < 3000; i++) {
        const ptr = refs.alloc(size, destructorFor(platform.heap));
        if (ptr !== 0) made++;
        refs.free(ptr);
      }
    };
    refs.free(refs.alloc(1, churn));
    expect([made, platform.heap.stats().liveBlocks]).toEqual([3000, 0]);
    expect(platform.memory.size).toBeLessThan(32 * MIB);
  });

  test.each([new ProcessExit(5), new MemoryFault('null', 0, 'a crash')])('%s stops all the others', (end) => {
    const platform = createPlatform();
    const refs = new RefAllocator(platform);
    const later = vi.fn();
    const children = [
      refs.alloc(
        1,
        vi.fn().mockImplementation(() => {
          throw end;
        }),
      ),
      refs.alloc(1, later),
    ];
    const parent = refs.alloc(1, () => {
      for (const child of children) refs.free(child);
      throw new Error('an ordinary error');
    });
    expect(() => refs.free(parent)).toThrow(end);
    expect([...refs]).toEqual([children[1]]);
    refs[Symbol.dispose]();
    expect([later.mock.calls.length, platform.heap.stats().liveBlocks]).toEqual([0, 0]);
  });
});

test('an object lasts until its asynchronous destructor ends', async () => {
  const platform = createPlatform({ checked: true });
  const refs = new RefAllocator(platform);
  const seen = [];
  for (const text of ['first', 'other']) {
    const ptr = refs.alloc(8, async (self) => seen.push(platform.memory.readString(await self)));
    platform.memory.writeString(ptr, text);
    refs.free(ptr);
  }
  await new Promise((resolve) => setImmediate(resolve));
  expect([seen, refs.stats().liveBlocks]).toEqual([['first', 'other'], 0]);
});

test('moving small subtrees to the bottom of a deep tree is linear', () => {
  const [small, large] = [300, 3000].map((depth) => {
    const tree = new TreeAllocator(createPlatform());
    const root = tree.alloc(1);
    let [leaf, reads] = [root, 0];
    for (let i = 0; i < depth; i++) {
      const top = tree.alloc(1);
      const bottom = tree.alloc(1, top);
      const { records } = tree;
      tree.records = new Proxy(records, {
        get: (target, key) => (reads++, target[key]),
        set: (target, key, value) => Reflect.set(target, key, value),
      });
      tree.move(top, leaf);
      tree.records = records;
      leaf = bottom;
    }
    expect([tree.move(root, leaf), tree.subtree(root).length]).toEqual([false, 2 * depth + 1]);
    return reads;
  });
  expect(large / small).toBeLessThan(11);
});

test.each([
  ['a tainted heap object', kmkind_heap],
  ['the last linear block', kmkind_linear],
])('%s that grows in small steps is seldom copied', (_, kind) => {
  const platform = createPlatform();
  const m = platform.use(kmem);
  const copy = vi.spyOn(platform.memory, 'copy');
  let { ptr } = m.kmnew(kind, 0, 8);
  platform.memory.writeString(ptr.ref, 'secret');
  m.kmtaint(ptr);
  for (let size = 4096; size <= 2 ** 22; size += 4096) ({ ptr } = m.kmresize(ptr, size));
  expect([m.kmsize(ptr), platform.memory.readString(ptr.ref)]).toEqual([2 ** 22, 'secret']);
  expect(copy.mock.calls.reduce((sum, [, , size]) => sum + size, 0)).toBeLessThan(8 * 2 ** 22);
});
