import { allocatorConformance } from '@undercroft/platform-x86/testing';
import { describe, expect, test } from 'vitest';
import {
  CSC_BADARG,
  CSC_DO_PROFILING,
  CSC_NO_PROFILING,
  CSC_NOMEM,
  CSC_NOTFOUND,
  CSC_OK,
  CSC_SHOW_ALL,
  CSC_SHOW_ALLOCATED,
} from '../index.js';
import { setUp } from '../test-support/harness.js';
import { memListAllocator } from './mem-list-allocator.js';

test('a block is zeroed, found by its address, and freed once', () => {
  const { c, memList, cell, memory, outputs, heap } = setUp();
  const [list, other, ptr] = [memList(), memList(), cell()];
  const dirty = heap.alloc(100);
  memory.fill(dirty, 7, 100);
  heap.free(dirty);
  expect(c.CSCmemAlloc(list, ptr, 25, 4, -55)).toBe(CSC_OK);
  const block = memory.getU32(ptr);
  expect(memory.readBytes(block, 100)).toEqual(new Uint8Array(100));
  expect(outputs((size, tag) => c.CSCmemLookup(list, block, size, tag))).toEqual([CSC_OK, 100, -55 >>> 0]);
  expect([c.CSCmemLookup(list, block, 0, 0), c.CSCmemValidate(list, block)]).toEqual([CSC_OK, CSC_OK]);

  expect([c.CSCmemValidate(list, block + 4), c.CSCmemValidate(other, block)]).toEqual([CSC_NOTFOUND, CSC_NOTFOUND]);
  expect([c.CSCmemFree(other, ptr, 0), memory.getU32(ptr)]).toEqual([CSC_NOTFOUND, block]);
  expect([c.CSCmemFree(list, ptr, 0), memory.getU32(ptr)]).toEqual([CSC_OK, 0]);
  for (const dead of [0, block, heap.alloc(8)]) expect(c.CSCmemFree(list, cell(dead), 0)).toBe(CSC_NOTFOUND);
});

test('CSCmemDup copies, and a pointer inside the block itself can free it', () => {
  const { c, memList, cell, memory, bytes, text } = setUp();
  const [list, ptr] = [memList(), cell()];
  expect(c.CSCmemDup(list, ptr, bytes('duplicate this string'), 22, 1)).toBe(CSC_OK);
  const block = memory.getU32(ptr);
  expect(text(block)).toBe('duplicate this string');
  memory.setU32(block, block);
  expect([c.CSCmemFree(list, block, 0), c.CSCmemValidate(list, block)]).toEqual([CSC_OK, CSC_NOTFOUND]);
});

test('bad arguments are refused, and a product that overflows is never a small block', () => {
  const { c, memList, cell, memory } = setUp();
  const [list, ptr] = [memList(), cell(9)];
  const statuses = [
    ...[c.CSCmemAlloc(list, 0, 1, 1, 0), c.CSCmemAlloc(list, ptr, 0, 1, 0), c.CSCmemAlloc(list, ptr, 1, 0, 0)],
    ...[c.CSCmemDup(list, 0, ptr, 1, 0), c.CSCmemDup(list, ptr, 0, 1, 0), c.CSCmemDup(list, ptr, ptr, 0, 0)],
    ...[c.CSCmemFree(list, 0, 0), c.CSCmemLookup(list, 0, 0, 0), c.CSCmemValidate(list, 0)],
    ...[c.CSCmemListPrintProfile(list, CSC_DO_PROFILING), c.CSCmemListWriteProfile(list, -1, CSC_SHOW_ALL)],
  ];
  expect(statuses).toEqual(statuses.map(() => CSC_BADARG));
  expect([c.CSCmemAlloc(list, ptr, 65536, 65537, 0), c.CSCmemAlloc(list, ptr, 1, -1, 0)]).toEqual([
    CSC_NOMEM,
    CSC_NOMEM,
  ]);
  expect([memory.getU32(ptr), c.CSCmemInit('x', null, null, 0, CSC_SHOW_ALL)]).toEqual([9, 0]);
});

test('the debug option fills a block when it is allocated and however it is freed', () => {
  const { c, memList, cell, memory } = setUp({ options: { debug: true }, checked: false });
  const [list, ptr] = [memList(), cell()];
  for (const free of [() => c.CSCmemFree(list, ptr, 0), () => c.CSCmemListFree(list, 0), () => c.CSCmemDone(list)]) {
    c.CSCmemAlloc(list, ptr, 1, 256, 0);
    const block = memory.getU32(ptr);
    expect(new Set(memory.view(block, 256))).toEqual(new Set([0xaa]));
    memory.fill(block, 1, 256);
    free();
    // The heap may keep a link at the start of a free block.
    expect(new Set(memory.view(block + 16, 240))).toEqual(new Set([0xaa]));
  }
});

test('statistics give the peak before the current bytes, and only when profiling', () => {
  const { c, memList, cell, outputs, liveBlocks } = setUp();
  const stat = (list: number) => outputs((a, f, max, now) => c.CSCmemListStat(list, a, f, max, now));
  const [list, quiet, ptr] = [memList(), c.CSCmemInit(0, null, null, 0, CSC_NO_PROFILING), cell()];
  for (const each of [list, quiet]) {
    expect(c.CSCmemListFree(each, 0)).toBe(CSC_NOTFOUND);
    for (const size of [10, 20, 300]) c.CSCmemAlloc(each, ptr, 1, size, 0);
    c.CSCmemFree(each, ptr, 0);
  }
  expect(stat(list)).toEqual([CSC_OK, 3, 1, 330, 30]);
  expect(stat(quiet)).toEqual([CSC_NO_PROFILING, 0, 0, 0, 0]);
  expect([c.CSCmemListFree(list, 0), c.CSCmemListFree(list, 0)]).toEqual([CSC_OK, CSC_NOTFOUND]);
  expect(stat(list)).toEqual([CSC_OK, 3, 3, 330, 0]);
  expect([c.CSCmemDone(list), c.CSCmemDone(quiet), liveBlocks()]).toEqual([CSC_OK, CSC_OK, 0]);
});

describe('a profile', () => {
  const HEADER = `
memlist Profile
---------------
              name: parser
      tag function: yes
  monitor function: no
         profiling: yes
    allocate count: 2
        free count: 1
current allocation: 24
highest allocation: 124

`;
  const FREED = `block #1
           deleted: yes
      allocate tag: 1 [line buffer]
          free tag: 3

`;

  function leakyProgram() {
    const kit = setUp();
    const { c, cell, memory, bytes } = kit;
    const [leak, line] = [cell(), cell()];
    const list = c.CSCmemInit('parser', (tag) => [0, 'line buffer', bytes('token'), 0][tag], null, 0, CSC_DO_PROFILING);
    c.CSCmemAlloc(list, leak, 1, 24, 2);
    c.CSCmemAlloc(list, line, 1, 100, 1);
    c.CSCmemFree(list, line, 3);
    const leaked = `block #2
           deleted: no
              data: @0x${memory.getU32(leak).toString(16)}
              size: 24
      allocate tag: 2 [token]
          free tag: 0

`;
    return { ...kit, list, leaked };
  }

  test('shows a planted leak by its tag', () => {
    const { c, host, list, leaked } = leakyProgram();
    expect(c.CSCmemListPrintProfile(list, CSC_SHOW_ALLOCATED)).toBe(CSC_OK);
    expect(host.stdout.text()).toBe(HEADER + leaked);
  });

  test('shows freed blocks on request, newest first', () => {
    const { c, written, list, leaked } = leakyProgram();
    expect(String(written((fd) => c.CSCmemListWriteProfile(list, fd, CSC_SHOW_ALL)))).toBe(HEADER + FREED + leaked);
  });

  test('has no counts and no history unless profiling', () => {
    const { c, cell, host } = setUp();
    const [list, ptr] = [c.CSCmemInit(0, null, () => 0, 0, CSC_NO_PROFILING), cell()];
    c.CSCmemAlloc(list, ptr, 1, 8, 0);
    c.CSCmemFree(list, ptr, 0);
    c.CSCmemListPrintProfile(list, CSC_SHOW_ALL);
    expect(host.stdout.text()).toMatch(/: \(null\)\n.*tag function: no\n.*function: yes\n.*profiling: no\n\n$/);
  });

  test('survives a tag function that ends the list', () => {
    const { c, cell, liveBlocks, host } = setUp();
    const list = c.CSCmemInit('x', () => c.CSCmemDone(list), null, 0, CSC_DO_PROFILING);
    for (const tag of [1, 2]) c.CSCmemAlloc(list, cell(), 1, 8, tag);
    expect([c.CSCmemListPrintProfile(list, CSC_SHOW_ALL), liveBlocks()]).toEqual([CSC_OK, 0]);
    expect(host.stdout.text().match(/block #/g)).toHaveLength(1);
  });
});

describe('as a registered allocator', () => {
  const cases = allocatorConformance(({ memory, pages, tracker }) =>
    memListAllocator.create({ memory, pages, tracker }),
  );
  for (const { name, run } of cases) test(name, run);
});
