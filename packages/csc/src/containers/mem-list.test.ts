import { createPlatform } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MemList } from '../index.js';

test.each([false, true])('searches and iterators keep up while rows are closed up (profiling: %s)', (profiling) => {
  const action = fc.constantFrom('alloc', 'alloc', 'free newest', 'free some', 'free most', 'step', 'restart', 'look');
  fc.assert(
    fc.property(fc.array(fc.tuple(action, fc.nat(20)), { minLength: 40, maxLength: 80 }), (steps) => {
      const platform = createPlatform();
      const list = new MemList(platform, { profiling });
      const all: { address: number; size: number; tag: number; freeTag: number }[] = [];
      const live = () => all.filter(({ address }) => address !== 0);
      function free(block) {
        expect([list.free(block.address, -block.tag - 1), list.free(block.address)]).toEqual([true, false]);
        Object.assign(block, { address: 0, freeTag: -block.tag - 1 });
      }
      let [walk, place] = [list[Symbol.iterator](), Infinity];
      for (const [action, n] of steps) {
        if (action === 'alloc') {
          for (let size = 0; size < n; size++)
            all.push({ address: list.alloc(size, all.length), size, tag: all.length, freeTag: 0 });
        } else if (action === 'free newest') {
          for (const block of live().reverse().slice(0, n))
            Object.assign(block, { address: Number(!list.free(block.address)) });
        } else if (action === 'step') {
          const expected = live().findLast(({ tag }) => tag < place);
          expect(walk.next().value).toEqual(expected);
          place = expected?.tag ?? -1;
        } else if (action === 'restart') [walk, place] = [list[Symbol.iterator](), Infinity];
        else if (action === 'look') expect(live().map(({ address }) => list.lookup(address))).toEqual(live());
        else
          live()
            .filter(({ tag }) => (tag % 7 === n % 7) === (action === 'free some'))
            .forEach(free);
      }
      expect([...list.history()].reverse()).toEqual(profiling ? all : live());
      list[Symbol.dispose]();
      expect(platform.heap.stats().liveBlocks).toBe(0);
    }),
    { numRuns: 30 },
  );
});

test('a block of any small size is filled to its last byte and no further', () => {
  const { memory, heap } = createPlatform({ checked: false });
  const dirtyHeap = {
    alloc(size) {
      const block = heap.alloc(size + 32);
      memory.fill(block, 1, size + 32);
      return block + 16;
    },
    free: (block) => heap.free(block && block - 16),
  };
  for (const debug of [false, true]) {
    using list = new MemList({ memory, heap: dirtyHeap }, { debug });
    for (let size = 0; size < 20; size++) {
      expect([...memory.view(list.alloc(size) - 1, size + 2)]).toEqual([1, ...Array(size).fill(debug ? 0xaa : 0), 1]);
    }
  }
});

test('a list gives back the room of its records once it has been emptied', () => {
  const platform = createPlatform();
  const list = new MemList(platform);
  for (let i = 0; i < 5000; i++) list.alloc(1);
  list.freeAll();
  list.alloc(1);
  expect(platform.heap.stats().liveBytes).toBeLessThan(1000);
});
