import { expect, test } from 'vitest';
import {
  CSC_BADARG,
  CSC_CORRUPT,
  CSC_DUPKEY,
  CSC_HASH_ASCIIZ_KEY,
  CSC_HASH_INT32_KEY,
  CSC_NO_PROFILING,
  CSC_NOTFOUND,
  CSC_OK,
} from '../index.js';
import { hashTable, setUp, tableStat } from '../test-support/harness.js';

test.each([
  ['integer', CSC_HASH_INT32_KEY, -7, 0],
  ['string', CSC_HASH_ASCIIZ_KEY, 'clé', ''],
])('%s keys are put, got as copies, and deleted', (_, keySpec, present, absent) => {
  const kit = setUp();
  const { c, key, outputs, text, heap, memory, liveBlocks } = kit;
  const { table, put, del } = hashTable(kit, keySpec);
  const list = kit.memList();
  const get = (k, memList = 0) => outputs((item, size) => c.CSChashEntryGet(table, key(k), item, size, memList));
  expect([put(present, 'first'), put(present, 'second')]).toEqual([CSC_OK, CSC_DUPKEY]);
  expect(get(absent)).toEqual([CSC_NOTFOUND, 0, 0]);

  const [status, onHeap, size] = get(present);
  expect([status, text(onHeap, size)]).toEqual([CSC_OK, 'first']);
  memory.setU8(onHeap, 0);
  heap.free(onHeap);
  const [, onList] = get(present, list);
  expect(text(onList, 5)).toBe('first');
  expect(outputs((s, tag) => c.CSCmemLookup(list, onList, s, tag))).toEqual([CSC_OK, 5, 0]);

  expect([del(absent), del(present), del(present)]).toEqual([CSC_NOTFOUND, CSC_OK, CSC_NOTFOUND]);
  expect([put(absent), c.CSChashDel(table), c.CSCmemDone(list), liveBlocks()]).toEqual([CSC_OK, CSC_OK, CSC_OK, 0]);
});

test('the key and the item are copied', () => {
  const kit = setUp();
  const { table, entries } = hashTable(kit, CSC_HASH_ASCIIZ_KEY);
  const word = kit.bytes('word');
  kit.c.CSChashEntryPut(table, kit.cell(word), word, 4);
  kit.memory.fill(word, 0x21, 4);
  expect(entries()).toEqual([['word', 'word']]);
});

test('entries come oldest first, and one that is dead or foreign is refused', () => {
  const kit = setUp();
  const { c } = kit;
  const [{ table, put, del, entries }, other] = [0, 0].map(() => hashTable(kit, CSC_HASH_INT32_KEY));
  expect(c.CSChashEntryNext(table, 0)).toBe(0);
  for (const k of [30, 10, 20]) put(k, `item ${k}`);
  expect(entries()).toEqual([30, 10, 20].map((k) => [k, `item ${k}`]));
  const first = c.CSChashEntryNext(table, 0);
  expect([c.CSChashEntryStat(first, 0, 0, 0), c.CSChashEntryNext(other.table, first)]).toEqual([CSC_OK, 0]);
  del(30);
  expect([c.CSChashEntryStat(first, 0, 0, 0), c.CSChashEntryNext(table, first)]).toEqual([CSC_CORRUPT, 0]);
});

test('bad arguments are refused', () => {
  const kit = setUp();
  const { c, cell } = kit;
  const { table, put } = hashTable(kit, CSC_HASH_ASCIIZ_KEY);
  const [k, out] = [kit.key('k'), cell()];
  put('k');
  const statuses = [
    ...[0, cell()].flatMap((noKey) => [
      c.CSChashEntryPut(table, noKey, out, 1),
      c.CSChashEntryGet(table, noKey, out, out, 0),
      c.CSChashEntryDel(table, noKey),
    ]),
    ...[c.CSChashEntryPut(table, k, 0, 1), c.CSChashEntryPut(table, k, out, 0)],
    ...[c.CSChashEntryGet(table, k, 0, out, 0), c.CSChashEntryGet(table, k, out, 0, 0)],
    ...[c.CSChashStat(table, 0), c.CSChashWrite(-1, table), c.CSChashDump(-1, table)],
    ...[c.CSChashRead(3, 0, null, 0, 0), c.CSChashRead(-1, out, null, 0, 0), c.CSChashRead(3, out, null, 0, 2)],
  ];
  expect(statuses).toEqual(statuses.map(() => CSC_BADARG));
  expect(c.CSChashEntryGet(table, k, out, out, table)).toBe(CSC_CORRUPT);
  expect(c.CSChashNew('x', 0, 0, null, 0, 0)).toBe(0);
});

test('a growing table quadruples at 29, 113 and 449 entries, and restarts its counts', () => {
  const kit = setUp();
  const { put, del, stat } = hashTable(kit, CSC_HASH_INT32_KEY, 0, 'n'.repeat(100));
  expect(stat()).toMatchObject({ name: 'n'.repeat(79), profiling: 1, grows: 1, nhash: 4, count: 0 });
  const steps: number[][] = [];
  for (let count = 1; count <= 452; count++) {
    put(count);
    const { nhash, resizes } = stat();
    if (resizes > steps.length) steps.push([count, nhash]);
  }
  del(1);
  expect(steps.flat()).toEqual([29, 16, 113, 64, 449, 256]);
  expect(stat()).toMatchObject({ count: 451, insertions: 3, deletions: 1 });
});

test.each([1, 7, 64, 1000])('a table of %i locations keeps them, and its collisions agree with its dump', (nhash) => {
  const kit = setUp({ options: { hashSeed: 1 } });
  const { table, put, stat } = hashTable(kit, CSC_HASH_INT32_KEY, nhash);
  for (let k = 0; k < 200; k++) put(k);
  const empty = String(kit.written((fd) => kit.c.CSChashDump(fd, table))).split('EMPTY').length - 1;
  expect(stat()).toMatchObject({ nhash, grows: 0, resizes: 0, insertions: 200, collisions: 200 - (nhash - empty) });
  expect(nhash - empty).toBeGreaterThan(Math.min(nhash, 200) * 0.8);
});

test('without profiling, only the size is reported', () => {
  const kit = setUp();
  const table = kit.c.CSChashNew('x', CSC_HASH_INT32_KEY, 1, null, 0, CSC_NO_PROFILING);
  for (const k of [1, 2]) kit.c.CSChashEntryPut(table, kit.key(k), kit.cell(), 4);
  expect(tableStat(kit, table)).toMatchObject({ profiling: 0, count: 2, insertions: 0, collisions: 0 });
});

test('a dump shows each key, size and item', () => {
  const kit = setUp();
  const { table, put } = hashTable(kit, CSC_HASH_ASCIIZ_KEY, 1, 'pets');
  put('cat', 'é');
  put('dog', 'A');
  expect(String(kit.written((fd) => kit.c.CSChashDump(fd, table)))).toBe(
    "\nRTHASHSYS-I-DUMP, hash table dump follows.\n\nHash table `pets' has 1 hash positions and 2 items.\n" +
      'hash\t\tkey\tsize\n----\t\t---\t----\n\n' +
      '00000\t\tcat\t2 (00000002 hex)\n\t\t\tC3A9\n\t\tdog\t1 (00000001 hex)\n\t\t\t41\n\n',
  );
});
