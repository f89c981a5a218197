import { describe, expect, test } from 'vitest';
import {
  CSC_BADARG,
  CSC_DO_PROFILING,
  CSC_DUPKEY,
  CSC_ERROR,
  CSC_NOTFOUND,
  CSC_OK,
  CSChashStatType,
  CSCsymbolType,
} from '../index.js';
import { setUp } from '../test-support/harness.js';

function symbols() {
  const kit = setUp();
  const { c, memory, text, bytes, outputs } = kit;
  const list = kit.memList();
  return {
    ...kit,
    list,
    blank: () => kit.platform.allocStatic(CSCsymbolType.size),
    liveBytes: () => outputs((now) => c.CSCmemListStat(list, 0, 0, 0, now))[1],
    threeKinds: () => [
      c.CSCsymbolIntNew('i', 1, -5, list, 7),
      c.CSCsymbolFloatNew('f', 2, 1.5, list, 7),
      c.CSCsymbolPtrNew('p', 3, bytes('text'), 4, list, 7),
    ],
    fields(symbol: number) {
      const { name, type, valueFlag, dvSize, value } = CSCsymbolType.read(memory, symbol);
      const shown = valueFlag === 3 ? text(value.pointer, dvSize) : valueFlag === 2 ? value.real : value.integer;
      return [text(name), type, valueFlag, dvSize, shown];
    },
  };
}

const THREE_KINDS = [
  ['i', 1, 1, 0, -5],
  ['f', 2, 2, 0, 1.5],
  ['p', 3, 3, 4, 'text'],
];

test('the structs have their i386 layouts', () => {
  expect([CSCsymbolType.size, ...Object.values(CSCsymbolType.offsets)]).toEqual([20, 0, 4, 8, 12, 16]);
  expect([CSChashStatType.size, CSChashStatType.offsets.collisions]).toEqual([112, 108]);
});

describe('a symbol', () => {
  test('that is initialised keeps its pointers', () => {
    const { c, blank, bytes, fields, memory } = symbols();
    const [i, f, p, name, value] = [blank(), blank(), blank(), bytes('p'), bytes('text')];
    expect(c.CSCsymbolIntInit(i, bytes('i'), 1, -5)).toBe(CSC_OK);
    expect(c.CSCsymbolFloatInit(f, bytes('f'), 2, 1.5)).toBe(CSC_OK);
    expect(c.CSCsymbolPtrInit(p, name, 3, value, 4)).toBe(CSC_OK);
    expect([i, f, p].map(fields)).toEqual(THREE_KINDS);
    expect(CSCsymbolType.read(memory, p)).toMatchObject({ name, value: { pointer: value } });
    const refused = [c.CSCsymbolIntInit(0, name, 0, 0), c.CSCsymbolFloatInit(f, 0, 0, 0)];
    expect([...refused, c.CSCsymbolPtrInit(p, name, 0, 0, 4)]).toEqual([CSC_BADARG, CSC_BADARG, CSC_BADARG]);
    expect(() => c.CSCsymbolIntInit(i, 'text' as never, 0, 0)).toThrow('pass an address');
  });

  test('that is new, or a duplicate, owns its parts until it is deleted', () => {
    const { c, list, threeKinds, fields, cell, memory, liveBytes, outputs } = symbols();
    const made = threeKinds();
    expect(made.map(fields)).toEqual(THREE_KINDS);
    expect(outputs((size, tag) => c.CSCmemLookup(list, made[0], size, tag))).toEqual([CSC_OK, 20, 7]);
    const copies = made.map((symbol) => c.CSCsymbolDup(symbol, list, 0));
    [c.CSCsymbolIntDel, c.CSCsymbolFloatDel, c.CSCsymbolPtrDel].forEach((del, i) => {
      const ptr = cell(made[i]);
      expect(del(cell(made[(i + 1) % 3]), list, 0)).toBe(CSC_ERROR);
      expect([del(ptr, list, 0), memory.getU32(ptr), del(0, list, 0)]).toEqual([CSC_OK, 0, CSC_BADARG]);
    });
    expect(copies.map(fields)).toEqual(THREE_KINDS);
    for (const copy of copies) expect(c.CSCsymbolDel(cell(copy), list, 0)).toBe(CSC_OK);
    expect(liveBytes()).toBe(0);
  });

  test('with a static name or an unknown kind is left whole', () => {
    const { c, list, threeKinds, cell, memory, bytes, liveBytes, blank } = symbols();
    const [i, , p] = threeKinds();
    const before = liveBytes();
    CSCsymbolType.write(memory, i, { valueFlag: 9 });
    CSCsymbolType.write(memory, p, { name: bytes('static') });
    for (const symbol of [i, p, blank(), 0]) expect(c.CSCsymbolDel(cell(symbol), list, 0)).toBe(CSC_ERROR);
    expect([c.CSCsymbolDup(i, list, 0), c.CSCsymbolDup(0, list, 0)]).toEqual([0, 0]);
    expect([c.CSCsymbolIntNew(0, 0, 0, list, 0), c.CSCsymbolPtrNew('p', 0, 0, 4, list, 0)]).toEqual([0, 0]);
    expect(liveBytes()).toBe(before);
  });

  test('is written with no stray bytes, and its value no further than its size', () => {
    const { c, threeKinds, written, blank } = symbols();
    const [i, f, p] = threeKinds();
    const texts = [
      written((fd) => c.CSCsymbolIntWrite(fd, i)),
      written((fd) => c.CSCsymbolFloatWrite(fd, f)),
      written((fd) => c.CSCsymbolPtrWrite(fd, p)),
      written((fd) => c.CSCsymbolPtrWrite(fd, blank())),
    ];
    expect(texts.map(String)).toEqual([
      '\n-- int symbol\nname:  i\ntype:  1 (00000001)\nvalue.integer:  -5 (FFFFFFFB)\n',
      '\n-- float symbol\nname:  f\ntype:  2 (00000002)\nvalue.real:  1.500000 (3FC00000)\n',
      '\n-- pointer symbol\nname:  p\n3 (00000003)\n"text"\n',
      '\n-- pointer symbol\nname:  <null>\n0 (00000000)\n"<null>"\n',
    ]);
    expect([c.CSCsymbolIntWrite(-1, i), c.CSCsymbolFloatWrite(1, 0)]).toEqual([CSC_BADARG, CSC_BADARG]);
  });
});

describe('a symbol table', () => {
  test('stores deep copies, and gives copies that one free releases', () => {
    const { c, list, threeKinds, fields, heap, cell, liveBytes, liveBlocks, blank } = symbols();
    const table = c.CSCsymtabNew('test', 0, 0, 0, null, 0, CSC_DO_PROFILING);
    const made = threeKinds();
    expect([...made, made[0]].map((symbol) => c.CSCsymtabEntryPut(table, symbol))).toEqual([0, 0, 0, CSC_DUPKEY]);
    expect([0, blank()].map((symbol) => c.CSCsymtabEntryPut(table, symbol))).toEqual([CSC_BADARG, CSC_BADARG]);
    c.CSCmemListFree(list, 0);

    const get = (memList: number) => ['i', 'f', 'p'].map((name) => c.CSCsymtabEntryGet(table, name, memList));
    const [onHeap, onList, toDelete] = [get(0), get(list), get(list)];
    expect([c.CSCsymtabEntryGet(table, 'q', 0), c.CSCsymtabEntryGet(table, 0, 0)]).toEqual([0, 0]);
    expect(['p', 'p', 0].map((name) => c.CSCsymtabEntryDel(table, name))).toEqual([CSC_OK, CSC_NOTFOUND, CSC_BADARG]);
    expect(c.CSCsymtabDel(table)).toBe(CSC_OK);

    expect([onHeap.map(fields), onList.map(fields)]).toEqual([THREE_KINDS, THREE_KINDS]);
    for (const symbol of onHeap) heap.free(symbol);
    for (const symbol of onList) c.CSCmemFree(list, cell(symbol), 0);
    for (const symbol of toDelete) c.CSCsymbolDel(cell(symbol), list, 0);
    expect([liveBytes(), c.CSCmemDone(list), liveBlocks()]).toEqual([0, CSC_OK, 0]);
  });

  test.each([[['if', 'else', 'if', '', 'unseen']], [['if', 'else']]])('loads the keywords of %j', (words) => {
    const { c, platform, outputs, fields } = symbols();
    const table = platform.scratch((scratch) => c.CSCsymtabNew('test', 1, scratch.strings(words), 42, null, 0, 0));
    const found: unknown[] = [];
    for (let entry = c.CSCsymtabEntryNext(table, 0); entry !== 0; entry = c.CSCsymtabEntryNext(table, entry)) {
      found.push(fields(outputs((item) => c.CSChashEntryStat(entry, 0, item, 0))[1]));
    }
    expect(found).toEqual(['if', 'else'].map((name) => [name, 42, 1, 0, 0]));
    expect([...outputs((size) => c.CSCsymtabStat(table, size)), c.CSCsymtabStat(table, 0)]).toEqual([0, 2, CSC_OK]);
  });
});
