import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createPlatform } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { AvlTree, HashTable, List, MemList } from '../index.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const used = () => (collect(), process.memoryUsage().heapUsed);
const first = (container) => container[Symbol.iterator]().next().value;

const STEPS = 50_000;

/** Each makes a container, and a step that drops an iterator before its end. */
const CACHES = {
  HashTable(platform) {
    const table = new HashTable(platform, 'integer');
    return [table, (i) => table.ensure(i, 8) && table.size > 100 && table.delete(first(table).key)];
  },
  List(platform) {
    const list = new List(platform);
    return [list, () => list.pushReference(16, 1) && list.size > 100 && list.delete(first(list.from('tail')).node)];
  },
  MemList(platform) {
    const list = new MemList(platform);
    return [list, () => list.alloc(8) && list.size > 100 && list.free(first(list).address)];
  },
  AvlTree(platform) {
    const tree = new AvlTree(platform);
    return [tree, (i) => tree.insert(i) && first(tree)];
  },
};

test.each(Object.entries(CACHES))('dropped iterators of a %s leave nothing behind', (name, start) => {
  const [container, step] = start(createPlatform());
  for (let i = 0; i < 5000; i++) step(i);
  // One that is kept must not keep the later ones. That of a tree keeps what changes while the tree grows.
  const kept = container[Symbol.iterator]();
  if (name !== 'AvlTree') kept.next();
  const before = used();
  for (let i = 5000; i < 5000 + STEPS; i++) step(i);
  expect((used() - before) / STEPS).toBeLessThan(12);
  expect(kept.next().done).toBe(name === 'List');
});
