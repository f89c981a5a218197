import { createPlatform } from '@undercroft/platform-x86';
import { allocatorConformance } from '@undercroft/platform-x86/testing';
import { describe, expect, test } from 'vitest';
import { kmem } from '../index.js';

const NAMES = ['kmem linear', 'kmem heap', 'kmem pool', 'kmem ref', 'kmem tree'];

describe.each(NAMES)('%s', (name) => {
  const options = name === 'kmem pool' ? { maxBlockSize: 100 } : {};
  const cases = allocatorConformance((platform) => {
    platform.use(kmem);
    return platform.allocators.create(name, options);
  }, options);
  for (const { name, run } of cases) test(name, run);

  test('gives everything back when disposed of', () => {
    const platform = createPlatform({ checked: true });
    platform.use(kmem);
    const allocator = platform.allocators.create(name, options);
    for (let i = 0; i < 500; i++) allocator.alloc(100);
    expect(platform.leaks().map(({ size }) => size)).toEqual(Array(500).fill(100));
    allocator[Symbol.dispose]!();
    expect([platform.leaks(), platform.heap.stats().liveBlocks]).toEqual([[], 0]);
    expect(allocator.stats()).toMatchObject({ liveBlocks: 0, liveBytes: 0, footprintBytes: 0 });
  });

  test("can be another platform's heap", () => {
    const donor = createPlatform();
    donor.use(kmem);
    const { heap, memory } = createPlatform({ heap: [...donor.allocators].find((kind) => kind.name === name) });
    expect(memory.readString(heap.realloc(heap.allocString('moved'), 100))).toBe('moved');
    expect(donor.heap.stats().liveBlocks).toBe(0);
  });
});
