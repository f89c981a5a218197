import { createPlatform, defaultHost, O_RDONLY, OutOfMemory, stdio } from '@undercroft/platform-x86';
import { sweepAllocations } from '@undercroft/platform-x86/debug';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import {
  CSC_DATA_DUP,
  CSC_DATA_NODUP,
  CSC_HASH_ASCIIZ_KEY,
  CSC_LIST_HEAD,
  CSC_NOMEM,
  CSC_OK,
  HashTable,
} from './index.js';
import { hashTable, type Kit, listItems, listOf, tableEntries, tools } from './test-support/harness.js';

const TABLE = 'HASH TABLE => t\nkey type:  CSC_HASH_ASCIIZ_KEY => 1098072905\nnhash => 4\ncount => 2\n';
const { fs } = memfs({
  '/list': '1\n41\n1\n42\n',
  '/hash': `${TABLE}--\na\n1\n41\n--\nb\n20000\n${'42'.repeat(20_000)}`,
});

/** One container of each kind. The table is full to the point where it must grow. */
function furnish(kit: Kit) {
  const { c, outputs } = kit;
  const { table, put } = hashTable(kit, CSC_HASH_ASCIIZ_KEY);
  for (const key of 'abcde') put(key);
  const [list, blocks, tree] = [listOf(kit, ['old']), kit.memList(), c.CSCbinTreeNew('x', null, 0, 0)];
  const [symbols, symbol] = [c.CSCsymtabNew('x', 0, 0, 0, null, 0, 0), kit.platform.allocStatic(20)];
  const [data, out] = [kit.bytes('data'), kit.cell()];
  c.CSCsymbolPtrInit(symbol, kit.bytes('old'), 0, data, 4);
  c.CSCsymtabEntryPut(symbols, symbol);
  c.CSCsymbolPtrInit(symbol, kit.bytes('new'), 0, data, 4);
  return {
    ...kit,
    ...{ table, put, list, blocks, symbols, symbol, data, out },
    file: (path: string) => kit.open(path, O_RDONLY),
    state: () => [
      tableEntries(kit, table, true),
      listItems(kit, list, CSC_LIST_HEAD),
      outputs((pushes) => c.CSClistStat(list, pushes, 0, 0, 0)),
      outputs((now) => c.CSCmemListStat(blocks, 0, 0, 0, now)),
      outputs((size) => c.CSCsymtabStat(symbols, size)),
      kit.memory.getU32(out),
    ],
    end: () => [
      ...[c.CSChashDel(table), c.CSClistDel(list), c.CSCmemDone(blocks)],
      ...[c.CSCsymtabDel(symbols), c.CSCbinTreeDel(tree, () => 0)],
    ],
  };
}

type Furnished = ReturnType<typeof furnish>;
/** The result on failure, the call, and how to free what it made. */
type Case = [number, (k: Furnished) => number, ((k: Furnished, result: number) => unknown)?];

const keywords = (k: Furnished) =>
  k.platform.scratch((s) => k.c.CSCsymtabNew('x', 0, s.strings(['a', 'b']), 0, null, 0, 0));

const CASES: Record<string, Case> = {
  CSCmemInit: [0, (k) => k.memList(), (k, made) => k.c.CSCmemDone(made)],
  CSCmemAlloc: [CSC_NOMEM, (k) => k.c.CSCmemAlloc(k.blocks, k.out, 2, 8, 0)],
  CSCmemDup: [CSC_NOMEM, (k) => k.c.CSCmemDup(k.blocks, k.out, k.data, 4, 0)],
  CSChashNew: [0, (k) => hashTable(k, CSC_HASH_ASCIIZ_KEY).table, (k, made) => k.c.CSChashDel(made)],
  CSChashEntryPut: [CSC_NOMEM, (k) => k.put('f')],
  'CSChashEntryGet to a memlist': [CSC_NOMEM, (k) => k.c.CSChashEntryGet(k.table, k.key('a'), k.out, k.out, k.blocks)],
  'CSChashEntryGet to the heap': [
    CSC_NOMEM,
    (k) => k.c.CSChashEntryGet(k.table, k.key('a'), k.out, k.cell(), 0),
    (k) => k.heap.free(k.memory.getU32(k.out)),
  ],
  CSChashRead: [
    CSC_NOMEM,
    (k) => k.c.CSChashRead(k.file('/hash'), k.out, null, 0, 0),
    (k) => k.c.CSChashDel(k.memory.getU32(k.out)),
  ],
  CSClistNew: [0, (k) => listOf(k, []), (k, made) => k.c.CSClistDel(made)],
  'CSClistPush of a copy': [CSC_NOMEM, (k) => k.c.CSClistPush(k.list, CSC_DATA_DUP, k.data, 4)],
  'CSClistPush of a reference': [CSC_NOMEM, (k) => k.c.CSClistPush(k.list, CSC_DATA_NODUP, k.data, 4)],
  CSClistRead: [CSC_NOMEM, (k) => k.c.CSClistRead(k.file('/list'), k.list)],
  CSCioBufRead: [CSC_NOMEM, (k) => k.c.CSCioBufRead(k.file('/list'), k.out, k.out, k.blocks, 0)],
  CSCioReadLine: [-1, (k) => k.c.CSCioReadLine(k.file('/list'), k.out, k.blocks, 0)],
  CSCbinTreeNew: [0, (k) => k.c.CSCbinTreeNew('x', null, 0, 0), (k, made) => k.c.CSCbinTreeDel(made, () => 0)],
  CSCbinTreeNodeNew: [0, (k) => k.c.CSCbinTreeNodeNew(CSC_DATA_DUP, 1, k.data, 4), (k, n) => k.c.CSCbinTreeNodeDel(n)],
  CSCsymbolIntNew: [0, (k) => k.c.CSCsymbolIntNew('x', 0, 1, k.blocks, 0)],
  CSCsymbolFloatNew: [0, (k) => k.c.CSCsymbolFloatNew('x', 0, 1, k.blocks, 0)],
  CSCsymbolPtrNew: [0, (k) => k.c.CSCsymbolPtrNew('x', 0, k.data, 4, k.blocks, 0)],
  CSCsymbolDup: [0, (k) => k.c.CSCsymbolDup(k.symbol, k.blocks, 0)],
  CSCsymtabNew: [0, keywords, (k, made) => k.c.CSCsymtabDel(made)],
  CSCsymtabEntryPut: [CSC_NOMEM, (k) => k.c.CSCsymtabEntryPut(k.symbols, k.symbol)],
  'CSCsymtabEntryGet to a memlist': [0, (k) => k.c.CSCsymtabEntryGet(k.symbols, 'old', k.blocks)],
  'CSCsymtabEntryGet to the heap': [0, (k) => k.c.CSCsymtabEntryGet(k.symbols, 'old', 0), (k, s) => k.heap.free(s)],
  CSCnotificationBoardNew: [
    0,
    (k) => k.c.CSCnotificationBoardNew('x', null, 0, 0),
    (k, made) => k.c.CSCnotificationBoardDel(made),
  ],
  CSCtimerInit: [0, (k) => k.c.CSCtimerInit(), (k, made) => k.c.CSCtimerDone(made)],
  CSCfileGetHomeDir: [0, (k) => k.c.CSCfileGetHomeDir(64, k.blocks, 0)],
  CSCfileBaseName: [0, (k) => k.c.CSCfileBaseName('a/b', k.blocks, 0)],
  CSCfilePathName: [0, (k) => k.c.CSCfilePathName('a/b', k.blocks, 0)],
  CSCfileExpandPath: [0, (k) => k.c.CSCfileExpandPath('~/b', 64, k.blocks, 0)],
  CSCfileOpen: [0, (k) => k.c.CSCfileOpen('~/a/b', 0, 64, k.blocks, 0), (k, fp) => k.platform.use(stdio).fclose(fp)],
};

test.each(Object.entries(CASES))(
  '%s reports each failed allocation, and changes nothing',
  (_, [failure, call, undo]) => {
    const { allocations, problems } = sweepAllocations(
      (platform, trial) => {
        const kit = trial.spare(() => furnish(tools(platform)));
        const before = kit.state();
        const result = call(kit);
        expect(result === failure).toBe(trial.failed);
        if (trial.failed) expect(kit.state()).toEqual(before);
        else undo?.(kit, result);
        expect(new Set(kit.end())).toEqual(new Set([CSC_OK]));
      },
      { host: defaultHost({ fs, env: { HOME: '/home' } }) },
    );
    expect(problems).toEqual([]);
    expect(allocations).toBeGreaterThan(0);
  },
);

test('a table that fills the memory keeps every entry, and takes more after a deletion', () => {
  const table = new HashTable(createPlatform({ maxBytes: 2 ** 20 }), 'integer');
  let count = 0;
  expect(() => {
    for (; ; count++) table.ensure(count, 100);
  }).toThrow(OutOfMemory);
  expect(Array.from(table, ({ key }) => key)).toEqual(Array.from({ length: count }, (_, key) => key));
  table.delete(0);
  expect(table.ensure(count, 100)).not.toBe(0);
});
