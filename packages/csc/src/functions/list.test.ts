import { expect, test } from 'vitest';
import {
  CSC_BADARG,
  CSC_CORRUPT,
  CSC_DATA_DUP,
  CSC_DATA_NODUP,
  CSC_DATA_RM,
  CSC_LIST_HEAD as HEAD,
  CSC_LIST_TAIL as TAIL,
  CSC_NO_PROFILING,
  CSC_NOTFOUND,
  CSC_OK,
} from '../index.js';
import { listItems, listOf, setUp } from '../test-support/harness.js';

test('the head is the newest end, and a popped copy is the caller’s to free', () => {
  const kit = setUp();
  const { c, outputs, text, heap, liveBlocks } = kit;
  const list = listOf(kit, ['old', 'middle', 'new']);
  expect(listItems(kit, list, HEAD)).toEqual(['new', 'middle', 'old']);
  expect(listItems(kit, list, TAIL)).toEqual(['old', 'middle', 'new']);
  for (const [bias, expected] of [
    [TAIL, 'old'],
    [HEAD, 'new'],
    [HEAD, 'middle'],
  ] as const) {
    const peeked = outputs((item, size) => c.CSClistPeek(list, bias, item, size));
    expect(outputs((item, size) => c.CSClistPop(list, bias, item, size))).toEqual(peeked);
    expect([peeked[0], text(peeked[1], peeked[2])]).toEqual([CSC_OK, expected]);
    heap.free(peeked[1]);
  }
  expect(outputs((item, size) => c.CSClistPeek(list, TAIL, item, size))).toEqual([CSC_OK, 0, 0]);
  expect(outputs((item, size) => c.CSClistPop(list, TAIL, item, size))).toEqual([CSC_NOTFOUND, 0, 0]);
  expect([c.CSClistDel(list), liveBlocks()]).toEqual([CSC_OK, 0]);
});

test('a reference is never freed, and a copy that nobody takes is', () => {
  const kit = setUp();
  const { c, heap, outputs, liveBlocks } = kit;
  const [list, mine] = [listOf(kit, ['a', 'b', 'c']), heap.alloc(4)];
  for (let i = 0; i < 3; i++) expect(c.CSClistPush(list, CSC_DATA_NODUP, mine, 4)).toBe(CSC_OK);
  expect(outputs((item) => c.CSClistPop(list, HEAD, item, 0))).toEqual([CSC_OK, mine]);
  for (const bias of [HEAD, TAIL]) expect(c.CSClistNodeDel(list, c.CSClistNodeNext(list, bias, 0))).toBe(CSC_OK);
  expect([c.CSClistPop(list, TAIL, 0, 0), c.CSClistDel(list), liveBlocks()]).toEqual([CSC_OK, CSC_OK, 1]);
  heap.free(mine);
});

test('searches start from either end, by value or by address', () => {
  const kit = setUp();
  const { c, bytes, memory, outputs } = kit;
  const [list, wanted] = [listOf(kit, ['a1', 'b', 'a2']), bytes('a')];
  const [newest, oldest] = [HEAD, TAIL].map((bias) => c.CSClistNodeNext(list, bias, 0));
  expect(c.CSClistNodeFindByValue(list, HEAD, wanted)).toBe(0);
  const [, item] = outputs((i) => c.CSClistNodeStat(oldest, i, 0));
  expect([item, wanted].map((ptr) => c.CSClistNodeFindByReference(list, HEAD, ptr))).toEqual([oldest, 0]);

  const firsts = new Set();
  expect(c.CSClistSetCFunc(list, (a, b) => (firsts.add(a), memory.getU8(a) - memory.getU8(b)))).toBe(CSC_OK);
  expect([HEAD, TAIL].map((bias) => c.CSClistNodeFindByValue(list, bias, wanted))).toEqual([newest, oldest]);
  expect([...firsts]).toEqual([wanted]);
  expect(c.CSClistNodeFindByValue(list, HEAD, bytes('z'))).toBe(0);
});

test('a comparison may delete its node, the next one, or the list', () => {
  const kit = setUp();
  const { c, text, cell, liveBlocks } = kit;
  const list = listOf(kit, ['a', 'b', 'c', 'd', 'e']);
  const seen: unknown[] = [];
  c.CSClistSetCFunc(list, (_, item) => {
    if (seen.push(text(item, 1)) === 2) return c.CSClistDel(list);
    for (let i = 0; i < 2; i++) c.CSClistPop(list, TAIL, 0, 0);
    return 0;
  });
  expect([c.CSClistNodeFindByValue(list, TAIL, cell()), seen, liveBlocks()]).toEqual([0, ['a', 'c'], 0]);
});

test('a node is valid only in its own list, and until it is deleted', () => {
  const kit = setUp();
  const { c } = kit;
  const [list, other] = [listOf(kit, ['a', 'b']), listOf(kit, ['c'])];
  const node = c.CSClistNodeNext(list, HEAD, 0);
  expect([list, other].map((each) => c.CSClistNodeValidate(each, node))).toEqual([CSC_OK, CSC_NOTFOUND]);
  expect([c.CSClistNodeNext(other, HEAD, node), c.CSClistNodeDel(other, node)]).toEqual([0, CSC_NOTFOUND]);
  expect([c.CSClistNodeDel(list, node), c.CSClistNodeDel(list, node)]).toEqual([CSC_OK, CSC_CORRUPT]);
  expect([c.CSClistNodeValidate(list, node), c.CSClistNodeStat(node, 0, 0)]).toEqual([CSC_NOTFOUND, CSC_CORRUPT]);
});

test('statistics count a deletion as a pop, and every byte ever pushed', () => {
  const kit = setUp();
  const { c, outputs, cell } = kit;
  const stat = (list: number) => outputs((pushes, pops, ever, now) => c.CSClistStat(list, pushes, pops, ever, now));
  const [list, quiet] = [listOf(kit, ['a', 'bb', 'ccc']), c.CSClistNew('quiet', null, 0, CSC_NO_PROFILING)];
  c.CSClistPop(list, HEAD, 0, 0);
  c.CSClistNodeDel(list, c.CSClistNodeNext(list, TAIL, 0));
  for (const each of [list, quiet]) c.CSClistPush(each, CSC_DATA_NODUP, cell(), 4);
  expect(stat(list)).toEqual([CSC_OK, 4, 2, 10, 6]);
  expect(stat(quiet)).toEqual([CSC_NO_PROFILING, 0, 0, 0, 0]);
});

test('bad arguments are refused', () => {
  const kit = setUp();
  const { c } = kit;
  const [list, item] = [listOf(kit, ['a']), kit.cell()];
  const statuses = [
    ...[c.CSClistPush(list, CSC_DATA_DUP, 0, 1), c.CSClistPush(list, CSC_DATA_DUP, item, 0)],
    ...[c.CSClistPush(list, CSC_DATA_RM, item, 1), c.CSClistPop(list, 0, 0, 0), c.CSClistPeek(list, 0, 0, 0)],
    ...[c.CSClistSetCFunc(list, null), c.CSClistNodeValidate(list, 0), c.CSClistNodeDel(list, 0)],
    ...[c.CSClistRead(-1, list), c.CSClistWrite(-1, list)],
  ];
  expect(statuses).toEqual(statuses.map(() => CSC_BADARG));
  expect([c.CSClistNodeNext(list, 0, 0), listItems(kit, list, HEAD)]).toEqual([0, ['a']]);
});
