import { EINTR, VaList } from '@undercroft/platform-x86';
import { failSyscall, shortenTransfers } from '@undercroft/platform-x86/debug';
import { expect, test } from 'vitest';
import { RCOLWRITE, SYSPWRITE } from './index.js';
import { setUp } from './test-support/setup.js';

function withKeys() {
  const context = setUp();
  const { k } = context;
  const [sysp, rcol] = [k.openTerminalKey(1, 11), k.openRecordKey(12)];
  const record = k.STRING(40);
  const records = () =>
    Array.from({ length: k.countRecords(rcol) }, (_, i) => (k.readRecord(rcol, i, record), k.sstrtext(record)));
  return { ...context, sysp, rcol, records };
}

test("the manual's examples for dotrace, trace, notrace and _trace, in turn", () => {
  const { k, host, records } = withKeys();
  expect(k.trace(11, 12, 'Trace = %d\n', k.dotrace(SYSPWRITE | RCOLWRITE))).toBe(10);
  expect([host.stdout.text(), records()]).toEqual(['Trace = 3\n', ['Trace = 3\n']]);

  k._rcol = 12;
  k._sysp = 13;
  const traceval = k.dotrace(RCOLWRITE);
  expect([k.notrace(SYSPWRITE), k._traceon]).toEqual([RCOLWRITE, RCOLWRITE]);
  expect(k._trace('Trace = %d\n', traceval)).toBe(10);
  expect([host.stdout.text(), records()]).toEqual(['Trace = 3\n', ['Trace = 3\n', 'Trace = 3\n']]);
});

test('nothing is written before dotrace', () => {
  const { k, host, sysp, rcol, records } = withKeys();
  expect([k.trace(sysp, rcol, 'x'), host.stdout.text(), records()]).toEqual([0, '', []]);
});

test('a wrong key gives -1, and neither key is written', () => {
  const { k, host, sysp, rcol, records } = withKeys();
  k.dotrace(SYSPWRITE | RCOLWRITE);
  const pairs = [
    [rcol, rcol],
    [sysp, sysp],
    [0, rcol],
    [sysp, 99],
  ];
  expect([...pairs.map(([a, b]) => k.trace(a, b, 'x')), k._trace('x')]).toEqual([-1, -1, -1, -1, -1]);
  expect([host.stdout.text(), records()]).toEqual(['', []]);
});

test('a failed write gives -1', () => {
  const { k } = withKeys();
  k.dotrace(SYSPWRITE);
  expect(k.trace(k.openTerminalKey(77), 0, 'x')).toBe(-1);
});

test('a long trace arrives whole through short and interrupted writes, with no heap', () => {
  const { k, host, platform, heap, sysp } = withKeys();
  shortenTransfers(platform, 1000);
  failSyscall(platform, 'write', EINTR, { nth: 2 });
  heap.alloc = () => 0;
  k.dotrace(SYSPWRITE);
  expect(k.trace(sysp, 0, '%50000s', 'end')).toBe(50000);
  expect(host.stdout.text()).toBe('end'.padStart(50000));
});

test('arguments may come from a va_list, and a record keeps any byte', () => {
  const { k, rcol, fromHex, content } = withKeys();
  const short = k.STRING(3);
  k.dotrace(RCOLWRITE);
  k.trace(0, rcol, '%c%c%d', new VaList(fromHex('e9000000' + '00000000' + '2a000000')));
  expect([k.readRecord(rcol, 0, short), content(short)]).toEqual([4, '\xe9\x004']);
  expect([k.readRecord(rcol, 1, short), k.readRecord(rcol, -1, short)]).toEqual([-1, -1]);
});

test('keys are handed out once, until closed', () => {
  const { k, sysp, rcol } = withKeys();
  expect([k.openRecordKey(), k.openTerminalKey(2), k.openRecordKey(sysp), k.openRecordKey(40000)]).toEqual([
    1, 2, -1, -1,
  ]);
  expect([k.closeKey(rcol), k.closeKey(rcol), k.countRecords(rcol), k.countRecords(sysp)]).toEqual([0, -1, -1, -1]);
  expect(k.openRecordKey(rcol)).toBe(rcol);
});
