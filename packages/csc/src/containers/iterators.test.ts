import { createPlatform } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AvlTree, HashTable, List } from '../index.js';

const steps = (...actions: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(11)), { maxLength: 250, size: 'max' });

test('any number of a table’s iterators, taken in any order, behave as a Map’s', () => {
  const platform = createPlatform();
  fc.assert(
    fc.property(steps('add', 'add', 'delete', 'start', 'next', 'next', 'end'), (script) => {
      using table = new HashTable(platform, 'integer');
      const [map, pairs] = [new Map(), []];
      for (const [action, n] of script) {
        const at = n % pairs.length;
        if (action === 'add') map.set(n, table.ensure(n, 0));
        else if (action === 'delete') expect(table.delete(n)).toBe(map.delete(n));
        else if (action === 'start') pairs.push([table[Symbol.iterator](), map.keys()]);
        else if (action === 'end') pairs.splice(at, 1)[0]?.[0].return();
        else if (pairs[at]) expect(pairs[at][0].next().value?.key).toBe(pairs[at][1].next().value);
      }
    }),
    { numRuns: 40 },
  );
});

test('iterators from a list’s head give what it held at their start and still holds', () => {
  const platform = createPlatform();
  fc.assert(
    fc.property(steps('add', 'add', 'delete', 'start', 'next', 'next'), (script) => {
      using list = new List(platform);
      const [entries, walks] = [[], []];
      for (const [serial, [action, n]] of script.entries()) {
        if (action === 'add') entries.unshift({ serial, node: list.pushReference(16, serial) });
        else if (action === 'delete') list.delete(entries.splice(n, 1)[0]?.node ?? 0);
        else if (action === 'start') walks.unshift({ iterator: list.from('head'), below: Infinity });
        const walk = action === 'start' ? walks[0] : action === 'next' && walks[n % walks.length];
        if (!walk) continue;
        const expected = entries.find(({ serial }) => serial < walk.below)?.serial;
        expect(walk.iterator.next().value?.size).toBe(expected);
        walk.below = expected ?? -1;
      }
    }),
    { numRuns: 40 },
  );
});

test('a tree’s iterators each give what it held at their start', () => {
  const platform = createPlatform();
  fc.assert(
    fc.property(steps('add', 'add', 'start', 'next'), (script) => {
      using tree = new AvlTree(platform);
      const walks = [];
      for (const [serial, [action, n]] of script.entries()) {
        const order = ['prefix', 'infix', 'postfix'][n % 3];
        if (action === 'add') tree.insert(n * 1000 + serial);
        else if (action === 'start') walks.unshift([tree.traverse(order), [...tree.traverse(order)]]);
        const walk = action === 'start' ? walks[0] : action === 'next' && walks[n % walks.length];
        if (walk) expect(walk[0].next().value).toEqual(walk[1].shift());
      }
      for (const [iterator, rest] of walks) expect([...iterator]).toEqual(rest);
    }),
    { numRuns: 15 },
  );
});
