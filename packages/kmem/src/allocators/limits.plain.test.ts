import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { HeapAllocator, LinearAllocator, PoolAllocator, RefAllocator, TreeAllocator } from '../index.js';

test('a tree a million deep is freed at once', () => {
  const platform = createPlatform();
  const tree = new TreeAllocator(platform);
  const root = tree.alloc(1);
  let leaf = root;
  for (let i = 0; i < 500_000; i++) {
    const loose = tree.alloc(1);
    tree.move(loose, tree.alloc(1, leaf));
    leaf = loose;
  }
  expect([tree.move(root, leaf), tree.stats().liveBlocks]).toEqual([false, 1_000_001]);
  tree.free(root);
  expect(platform.heap.stats().liveBlocks).toBe(0);
});

test('a long chain of destructors needs no deep stack', () => {
  const platform = createPlatform();
  const refs = new RefAllocator(platform);
  const dropNext = (ptr: number) => refs.free(platform.memory.getU32(ptr));
  let head = 0;
  for (let i = 0; i < 100_000; i++) {
    const link = refs.alloc(4, dropNext);
    platform.memory.setU32(link, head);
    head = link;
  }
  refs.free(head);
  expect(platform.heap.stats().liveBlocks).toBe(0);
});

test('every allocator works above 2 GiB, and survives writes around its blocks', () => {
  const platform = createPlatform({ maxBytes: 2 ** 32 - 65536 });
  const { pages, memory } = platform;
  pages.alloc(2 ** 31);
  while (pages.alloc(1) < 2 ** 31);
  pages.alloc(4096);
  const allocators = [
    new LinearAllocator(platform),
    new PoolAllocator(platform, 32),
    new HeapAllocator(platform),
    new RefAllocator(platform),
    new TreeAllocator(platform),
  ];
  for (const allocator of allocators) {
    const blocks = Array.from({ length: 100 }, () => allocator.alloc(32));
    expect(Math.min(...blocks)).toBeGreaterThan(2 ** 31);
    for (const ptr of blocks) memory.fill(ptr - 16, 0xff, 48);
    for (const ptr of blocks) allocator.free(ptr);
    expect(allocator.stats().liveBlocks).toBe(0);
  }
  platform.heap.validate();
});

test('released linear memory is used again', () => {
  const linear = new LinearAllocator(createPlatform());
  linear.alloc(5);
  const mark = linear.mark();
  const round = () => {
    const blocks = Array.from({ length: 1000 }, () => linear.alloc(100));
    linear.release(mark);
    return [blocks, linear.stats()];
  };
  expect(round()).toEqual(round());
  linear.release();
  expect(() => linear.release(mark)).toThrow('mark 1 was never made, or has been released');
});

test('a pool keeps its cells when it grows far above and below them', () => {
  const platform = createPlatform();
  const { pages } = platform;
  const pool = new PoolAllocator(platform, 4000);
  const hole = pages.alloc(2 ** 16);
  const cells = [pool.alloc()];
  pages.alloc(2 ** 28);
  for (let i = 0; i < 100; i++) cells.push(pool.alloc());
  pages.free(hole, 2 ** 16);
  for (let i = 0; i < 100; i++) cells.push(pool.alloc());
  expect(Math.max(...cells) - Math.min(...cells)).toBeGreaterThan(2 ** 28);
  expect(new Set(pool)).toEqual(new Set(cells));
  for (const cell of cells) pool.free(cell);
  expect(pool.stats().liveBlocks).toBe(0);
});
