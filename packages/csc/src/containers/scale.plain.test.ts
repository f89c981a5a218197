import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { NotificationBoard } from '../functions/notification-board.js';
import { AvlTree, CSC_DATA_NODUP, CSC_HASH_INT32_KEY, CSC_LIST_HEAD, HashTable, MemList } from '../index.js';
import { hashTable, listItems, listOf, tools } from '../test-support/harness.js';

/** Counts work in reads of memory, which unlike time is the same on every run. */
function readsPerStep(count: number, start: (platform) => (i: number) => unknown) {
  const platform = createPlatform();
  let reads = 0;
  // The containers read some words through `memory` and some through a view of their own; both end in a `DataView`.
  const { getInt32, getUint32 } = DataView.prototype;
  for (const read of [getInt32, getUint32]) {
    DataView.prototype[read.name] = function (at, littleEndian) {
      return (reads++, read.call(this, at, littleEndian));
    };
  }
  try {
    const step = start(platform);
    for (let i = 0; i < count; i++) step(i);
  } finally {
    Object.assign(DataView.prototype, { getInt32, getUint32 });
  }
  return reads / count;
}

function integers(keyOf: (i: number) => number) {
  return (platform) => {
    const { c, cell } = tools(platform, { hashSeed: 1 });
    const [table, key] = [c.CSChashNew('one location', CSC_HASH_INT32_KEY, 1, null, 0, 1), cell()];
    return (i: number) => {
      platform.memory.setI32(key, keyOf(i));
      c.CSChashEntryPut(table, key, key, 4);
      if (i % 4 === 0) c.CSChashEntryDel(table, key);
    };
  };
}

test.each(
  Object.entries({
    'consecutive keys in a table of fixed size': integers((i) => i),
    'keys that differ only in their top bits': integers((i) => i << 17),
    // The inverse of the original's multiplier.
    'keys that the original put in one bucket': integers((i) => Math.imul(i, 0xeeb9eb65)),
    'strings that collide under a multiplying hash': (platform) => {
      const table = new HashTable(platform, 'string', { seed: 1 });
      return (i: number) =>
        table.ensure(i.toString(2).padStart(15, '0').replaceAll('0', 'Aa').replaceAll('1', 'BB'), 0);
    },
    'freeing the oldest blocks of a memlist': (platform) => {
      const [list, blocks] = [new MemList(platform, { profiling: true }), [] as number[]];
      return (i: number) => blocks.push(list.alloc(8)) && i % 2 && list.free(blocks[i >> 1]);
    },
    'the newest live block of a memlist with a long history': (platform) => {
      const list = new MemList(platform, { profiling: true });
      list.alloc(8);
      return () => list.free(list.alloc(8)) && list[Symbol.iterator]().next();
    },
    'a tree that grows under unfinished iterators': (platform) => {
      const tree = new AvlTree(platform);
      return (i: number) => tree.insert(i) && tree.traverse('prefix').next();
    },
    'searching by tag in a tree of another order': (platform) => {
      const { c, memory } = tools(platform);
      const tree = c.CSCbinTreeNew('descending', null, 0, 0);
      return (i: number) => {
        const node = c.CSCbinTreeNodeNew(CSC_DATA_NODUP, i, 0, 0);
        c.CSCbinTreeInsert(tree, node, (a, b) => memory.getI32(b) - memory.getI32(a));
        if (c.CSCbinTreeTagSearch(tree, i) !== node || c.CSCbinTreeTagSearch(tree, -1) !== 0) throw new Error(`${i}`);
      };
    },
  }),
)('the work of a step stays flat for %s', (name, start) => {
  // A tree's steps grow with its height.
  expect(readsPerStep(32_000, start) / readsPerStep(2000, start)).toBeLessThan(name.includes('tree') ? 1.5 : 1.3);
});

test('clients that register in descending order of their tags are sorted once', () => {
  const board = new NotificationBoard();
  board.add('n', null);
  let reads = 0;
  for (let tag = 5000; tag > 0; tag--) {
    board.get('n').register({
      get tag() {
        return (reads++, tag);
      },
    });
  }
  expect([board.get('n').clients[0].tag, reads < 5000 * 10]).toEqual([1, true]);
});

test('a tree of ascending tags has the least height', () => {
  const tree = new AvlTree(createPlatform());
  for (let tag = 1; tag < 2 ** 16; tag++) tree.insert(tag);
  expect(tree.height).toBe(15);
});

test('containers work above 2 GiB', () => {
  const platform = createPlatform();
  // Untouched pages cost nothing.
  platform.memory.wasm.grow(2 ** 15);
  const kit = tools(platform);
  while (platform.heap.alloc(32) < 2 ** 31 || platform.heap.alloc(2 ** 16) < 2 ** 31);
  const [tree, blocks, words] = [new AvlTree(platform), new MemList(platform), new HashTable(platform, 'string')];
  const { put, entries } = hashTable(kit, CSC_HASH_INT32_KEY);
  const [block, item] = [blocks.alloc(20), words.ensure('word', 4)];
  for (const tag of [1, 2, 3]) tree.insert(tag, block, 4);
  put(1, 'one');

  expect(Math.min(block, item, tree.get(1)!.data, [...words][0].key)).toBeGreaterThan(2 ** 31);
  expect([words.get('word'), words.delete('word'), blocks.free(block)]).toEqual([item, true, true]);
  expect([entries(), listItems(kit, listOf(kit, ['a', 'b']), CSC_LIST_HEAD)]).toEqual([[[1, 'one']], ['b', 'a']]);
});
