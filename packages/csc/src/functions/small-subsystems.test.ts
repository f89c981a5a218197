import { EINVAL, manualClock } from '@undercroft/platform-x86';
import { failSyscall } from '@undercroft/platform-x86/debug';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CSC_ERROR, CSC_OK } from '../index.js';
import * as exported from '../index.js';
import { setUp } from '../test-support/harness.js';

describe('config', () => {
  test.each([
    ['CSC_ERROR', -1, 'general error'],
    ['CSC_OK', 0, 'all ok'],
    ['CSC_BADARG', 1, 'bad argument'],
    ['CSC_CORRUPT', 2, 'internal corruption'],
    ['CSC_NOMEM', 3, "can't allocate memory"],
    ['CSC_NOTFOUND', 4, "can't find item"],
    ['CSC_NOSVC', 5, 'no service available'],
    ['CSC_NOPROT', 6, 'no protocol available'],
    ['CSC_NOSOCK', 7, 'no socket available'],
    ['CSC_NOBIND', 8, "can't bind something"],
    ['CSC_NOLISTEN', 9, 'listen() failed'],
    ['CSC_DUPKEY', 10, 'duplicate key'],
  ])('%s is %i: %s', (name, status, meaning) => {
    const { c, text } = setUp();
    expect([exported[name], text(c.CSCstatStr(status))]).toEqual([status, meaning]);
  });

  test('another status has no text', () => {
    expect([-2, 11, 2 ** 31].map(setUp().c.CSCstatStr)).toEqual([0, 0, 0]);
  });

  test('the facts are constant strings, outside the heap', () => {
    const { c, text, liveBlocks } = setUp();
    expect([c.CSCcflags(), c.CSCldflags(), c.CSClibs()].map((ptr) => text(ptr))).toEqual(['', '', '']);
    expect(text(c.CSCversion())).toMatch(/^libcsc 0\.8/);
    expect(text(c.CSCcredits())).toContain('Douglas R. Jerome');
    expect([c.CSCversion(), liveBlocks()]).toEqual([c.CSCversion(), 0]);
  });

  test('CSCchkup passes', () => {
    const { c, host } = setUp();
    c.CSCchkup();
    expect(host.stdout.text()).toBe('test: ok\n');
  });
});

describe('math', () => {
  test('CSC2x covers 0 to 30', () => {
    const { c } = setUp();
    for (let x = 0; x <= 30; x++) expect(c.CSC2x(x)).toBe(2 ** x);
    expect([-1, 31, 32, -(2 ** 31)].map(c.CSC2x)).toEqual([-1, -1, -1, -1]);
  });

  test("CSCurand gives the original's sequence", () => {
    const { c, cell, memory } = setUp();
    const fraction = cell();
    expect([c.CSCurand(0, 0), c.CSCurand(1693666955, 0)]).toEqual([1693666955, 523891834]);
    fc.assert(
      fc.property(fc.integer(), (y) => {
        const next = Number(BigInt.asUintN(31, 843314861n * BigInt(y) + 1693666955n));
        expect([c.CSCurand(y, fraction), memory.getF64(fraction)]).toEqual([next, next / 2 ** 31]);
      }),
    );
  });
});

describe('strings', () => {
  test.each([
    [72, '0o00000000110', '0b00000000000000000000000001001000'],
    [-1, '0o37777777777', '0b11111111111111111111111111111111'],
    [-(2 ** 31), '0o20000000000', '0b10000000000000000000000000000000'],
  ])('%i in octal and binary fills a buffer of the stated size', (value, octal, binary) => {
    const { c, heap, text } = setUp();
    expect(text(c.CSCstringOctal(heap.alloc(14), value))).toBe(octal);
    expect(text(c.CSCstringBinary(heap.alloc(35), value))).toBe(binary);
    expect([c.CSCstringOctal(0, value), c.CSCstringBinary(0, value)]).toEqual([0, 0]);
  });

  test.each([
    ['just.a.file.name', '.', 'just.a.file.name'],
    ['path/to/file', 'path/to', 'file'],
    ['/file', '', 'file'],
    ['dir/', 'dir', ''],
    ['', '.', ''],
  ])('CSCstringBasename splits %j in place', (path, folder, name) => {
    const { c, cell, bytes, text, memory } = setUp();
    const start = bytes(path);
    const pathPtr = cell(start);
    const base = c.CSCstringBasename(pathPtr);
    expect([text(memory.getU32(pathPtr)), text(base), base - start]).toEqual([folder, name, path.length - name.length]);
    expect([c.CSCstringBasename(0), c.CSCstringBasename(cell())]).toEqual([0, 0]);
  });
});

describe('timers', () => {
  test('a difference runs from the mark, which stays, and is kept until cleared', () => {
    const { c, cell, memory, liveBlocks } = setUp({ clock: manualClock() });
    const [timer, out] = [c.CSCtimerInit(), cell()];
    expect([c.CSCtimerDiff(timer, out), c.CSCtimerStat(timer, out)]).toEqual([CSC_ERROR, CSC_ERROR]);
    c.CSCsysUsleep(750_000);
    expect([c.CSCtimerMark(timer), c.CSCtimerStat(timer, out)]).toEqual([CSC_OK, CSC_ERROR]);
    c.CSCsysUsleep(1_500_000);
    expect([c.CSCtimerDiff(timer, out), memory.getF64(out)]).toEqual([CSC_OK, 1.5]);
    c.CSCsysUsleep(250_000);
    expect(c.CSCtimerDiff(timer, 0)).toBe(CSC_OK);
    c.CSCsysUsleep(1);
    expect([c.CSCtimerStat(timer, out), memory.getF64(out)]).toEqual([CSC_OK, 1.75]);
    expect(c.CSCtimerClear(timer)).toBe(CSC_OK);
    expect([c.CSCtimerStat(timer, out), c.CSCtimerDiff(timer, out)]).toEqual([CSC_ERROR, CSC_ERROR]);
    expect([c.CSCtimerDone(timer), liveBlocks()]).toEqual([CSC_OK, 0]);
  });

  test('a clock that fails is an error', () => {
    const { c, platform } = setUp();
    const timer = c.CSCtimerInit();
    c.CSCtimerMark(timer);
    failSyscall(platform, 'clock_gettime', EINVAL);
    expect([c.CSCtimerMark(timer), c.CSCtimerDiff(timer, 0), c.errno]).toEqual([CSC_ERROR, CSC_ERROR, EINVAL]);
  });
});
