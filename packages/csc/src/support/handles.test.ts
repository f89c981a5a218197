import { MemoryFault } from '@undercroft/platform-x86';
import { describe, expect, test } from 'vitest';
import {
  type Csc,
  CSC_BADARG,
  CSC_CORRUPT,
  CSC_HASH_INT32_KEY,
  CSC_IN,
  CSC_OK,
  CSC_OUT,
  CSC_SHOW_ALL,
} from '../index.js';
import { setUp } from '../test-support/harness.js';

const nothing = () => 0;

/** How to open and close each kind of handle, and its functions: `H` marks the handle, and `P` a valid pointer. */
const KINDS = {
  memlist: {
    open: (c: Csc, ...rest) => c.CSCmemInit('x', null, ...rest),
    close: (c: Csc, handle) => c.CSCmemDone(handle),
    statuses: `memAlloc:HP11 memDup:HPP1 memFree:HP memLookup:HP00 memValidate:HP memListFree:H memListStat:H0000
      memListPrintProfile:H2 memListWriteProfile:H12 ioBufRead:9PPH
      symbolDel:PH symbolIntDel:PH symbolFloatDel:PH symbolPtrDel:PH`,
    pointers: `fileGetHomeDir:9H fileGetUserHomeDir:S9H fileBaseName:SH filePathName:SH fileExpandPath:S9H fileOpen:S09H
      symbolIntNew:S00H symbolFloatNew:S00H symbolPtrNew:S0P1H symbolDup:PH`,
  },
  'hash table': {
    open: (c: Csc, ...rest) => c.CSChashNew('x', CSC_HASH_INT32_KEY, 0, ...rest),
    close: (c: Csc, handle) => c.CSChashDel(handle),
    statuses: 'hashStat:HP hashEntryPut:HPP1 hashEntryGet:HPPP0 hashEntryDel:HP hashWrite:1H hashDump:1H',
    pointers: 'hashEntryNext:H0',
  },
  list: {
    open: (c: Csc, ...rest) => c.CSClistNew('x', ...rest),
    close: (c: Csc, handle) => c.CSClistDel(handle),
    statuses: `listRead:0H listWrite:1H listSetCFunc:HF listStat:H0000 listPush:H0P1 listPop:H000 listPeek:H000
      listNodeValidate:HP listNodeDel:HP`,
    pointers: 'listNodeNext:H00 listNodeFindByValue:H0P listNodeFindByReference:H0P',
  },
  tree: {
    open: (c: Csc, ...rest) => c.CSCbinTreeNew('x', ...rest),
    close: (c: Csc, handle) => c.CSCbinTreeDel(handle, nothing),
    statuses: 'binTreeInsert:H0F binTreeTagOrderedInsert:H0 binTreeTraverse:SHF binTreeStat:H0000 binTreePrint:H',
    pointers: 'binTreeUserSearch:HF binTreeTagSearch:H0',
  },
  'symbol table': {
    open: (c: Csc, ...rest) => c.CSCsymtabNew('x', 0, 0, 0, ...rest),
    close: (c: Csc, handle) => c.CSCsymtabDel(handle),
    statuses: 'symtabStat:H0 symtabEntryPut:HP symtabEntryDel:HS',
    pointers: 'symtabEntryGet:HS0 symtabEntryNext:H0',
  },
  board: {
    open: (c: Csc, ...rest) => c.CSCnotificationBoardNew('x', ...rest),
    close: (c: Csc, handle) => c.CSCnotificationBoardDel(handle),
    statuses: 'notificationNew:HSF notificationDel:HS notificationPost:HS notificationRegister:HSSFP',
    pointers: '',
  },
};

/** Makes each of the calls, in which `S` is a string, `F` a function and a digit itself. */
function callAll({ c, platform }: ReturnType<typeof setUp>, calls: string, handle: number) {
  return Array.from(calls.matchAll(/(\w+):(\w+)/g), ([, name, codes]) => {
    const values = { H: handle, P: platform.allocStatic(112), S: '/a', F: nothing };
    return c[`CSC${name}`](...Array.from(codes, (code) => values[code] ?? Number(code)));
  });
}

describe.each(Object.entries(KINDS))('the handle of a %s', (kind, { open, close, statuses, pointers }) => {
  test('is refused if NULL, dead, wild or of another kind', () => {
    const kit = setUp();
    const { c } = kit;
    const dead = open(c, null, 0, 0);
    expect(close(c, dead)).toBe(CSC_OK);
    const successor = open(c, null, 0, 0);
    const others = Object.entries(KINDS).flatMap(([name, other]) => (name === kind ? [] : other.open(c, null, 0, 0)));
    for (const handle of [0, dead, 0xfffffff0, c.CSCtimerInit(), ...others]) {
      const results = [...callAll(kit, statuses, handle), close(c, handle)];
      expect(new Set(results)).toEqual(new Set([handle === 0 ? CSC_BADARG : CSC_CORRUPT]));
      expect(callAll(kit, pointers, handle).filter((result) => result !== 0)).toEqual([]);
    }
    expect([close(c, successor), open(c, null, 0, CSC_SHOW_ALL)]).toEqual([CSC_OK, 0]);
  });

  test('has its monitor called once on each side of every call', () => {
    const kit = setUp();
    const calls: number[][] = [];
    const handle = open(kit.c, (...args) => calls.push(args), 55, 0);
    const results = [...callAll(kit, `${statuses} ${pointers}`, handle), close(kit.c, handle)];
    expect(calls.flat()).toEqual(results.flatMap(() => [CSC_IN, 55, CSC_OUT, 55]));
  });
});

test.each([
  ['timer', 'timerDone:H timerClear:H timerMark:H timerDiff:HP timerStat:HP'],
  [
    'node',
    `hashEntryStat:H000 listNodeStat:H00 binTreeNodeDel:H binTreeNodeJoin:H00 binTreeNodeBreak:H00
      binTreeNodeTraverse:SHF binTreeNodeStat:H0000 binTreeNodePrint:H`,
  ],
])('a %s that is NULL, wild or something else is refused', (_, calls) => {
  const kit = setUp();
  const dead = kit.c.CSCtimerInit();
  kit.c.CSCtimerDone(dead);
  for (const handle of [0, dead, 0xfffffff0, kit.memList(), kit.heap.alloc(64)]) {
    expect(new Set(callAll(kit, calls, handle))).toEqual(new Set([handle === 0 ? CSC_BADARG : CSC_CORRUPT]));
  }
});

test('a wild pointer throws before anything changes, and the monitor is still released', () => {
  const { c, cell, outputs } = setUp();
  const calls: number[] = [];
  const list = c.CSCmemInit('x', null, (direction) => calls.push(direction), 0, 1);
  expect(() => c.CSCmemAlloc(list, 0xfffffff0, 1, 1, 0)).toThrow(MemoryFault);
  expect(() => c.CSCmemDup(list, cell(), 0xfffffff0, 1, 0)).toThrow(MemoryFault);
  expect(calls).toEqual([CSC_IN, CSC_OUT, CSC_IN, CSC_OUT]);
  expect(outputs((count) => c.CSCmemListStat(list, count, 0, 0, 0))).toEqual([CSC_OK, 0]);
});

test('a monitor may delete its own object', () => {
  const { c, cell, liveBlocks } = setUp();
  let calls = 0;
  const list = c.CSCmemInit('x', null, () => calls++ === 0 && c.CSCmemDone(list), 0, 0);
  expect([c.CSCmemAlloc(list, cell(), 1, 1, 0), liveBlocks()]).toEqual([CSC_CORRUPT, 0]);
});
