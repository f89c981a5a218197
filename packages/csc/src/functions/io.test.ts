import { EBADF, EINTR, ENOSPC, O_CREAT, O_WRONLY, SYS_close, SYS_write } from '@undercroft/platform-x86';
import { failSyscall, shortenTransfers } from '@undercroft/platform-x86/debug';
import { expect, test } from 'vitest';
import { CSC_BADARG, CSC_DATA_NODUP, CSC_ERROR, CSC_HASH_INT32_KEY, CSC_OK, CSC_SHOW_ALL } from '../index.js';
import { setUp } from '../test-support/harness.js';

test('messages are printf with a prefix, in which % is only text', () => {
  const { c, host, bytes } = setUp();
  c.CSCioInfoPrint('CSCio', 'CSCioBufRead', 'stat is %d\n', 55);
  c.CSCioWarnPrint(bytes('100%s'), 0, '%5.1f %s\n', 2.25, 'é');
  c.CSCioErrorPrint('CSCio', 'CSCioBufRead', 'bad stat %d\n', 55);
  expect(host.stdout.text()).toBe('CSCio-INFO-CSCioBufRead: stat is 55\n100%s-WARN-(null):   2.2 é\n');
  expect(host.stderr.text()).toBe('CSCio-ERROR-CSCioBufRead: bad stat 55\n');
});

test('a software error asks for a report', () => {
  const { c, host } = setUp();
  c.CSCioSoftwareError('tool 1.2', 'tool', 'state %d\n', 3);
  expect(host.stderr.text()).toBe(`
tool-ERROR-softwareError: INTERNAL SOFTWARE ERROR.
state 3
\t-- Please report this to the maintainer(s) of tool.
\t-- Please include the command-line invocation, the conditions under
\t-- which this error happened, and the following version description:
\ttool 1.2

`);
});

test('CSCioRead goes on through short reads and signals, to its size or the end', () => {
  const { c, input, heap, text, platform } = setUp();
  const [fd, buffer] = [input('0123456789ab'), heap.alloc(10)];
  shortenTransfers(platform, 3);
  failSyscall(platform, 'read', EINTR, { nth: 2 });
  expect([c.CSCioRead(fd, buffer, 10), text(buffer, 10)]).toEqual([10, '0123456789']);
  expect([c.CSCioRead(fd, buffer, 10), text(buffer, 2), c.CSCioRead(fd, buffer, 10)]).toEqual([2, 'ab', 0]);
  expect([c.CSCioRead(-1, buffer, 1), c.CSCioRead(fd, 0, 1), c.CSCioRead(fd, buffer, 0)]).toEqual([-1, -1, -1]);
  expect([c.CSCioRead(99, buffer, 1), c.errno]).toEqual([0, EBADF]);
});

test.each(['file', 'pipe'])('CSCioReadLine takes one line at a time from a %s', (source) => {
  const { c, input, pipe, platform, bytes, memList, outputs, text } = setUp();
  const lines = ['one\r\n', '\n', `${'x'.repeat(255)}\n`, `${'é'.repeat(400)}\0\n`, 'last'];
  const [list, all] = [memList(), lines.join('')];
  const [fd, writer] = source === 'file' ? [input(all)] : pipe();
  if (writer) platform.syscall(SYS_write, writer, bytes(all), Buffer.byteLength(all));
  if (writer) platform.syscall(SYS_close, writer);
  for (const line of lines) {
    const [count, block] = outputs((out) => c.CSCioReadLine(fd, out, list, 6));
    expect(text(block, count + 1)).toBe(`${line}\0`);
    expect(outputs((size, tag) => c.CSCmemLookup(list, block, size, tag))).toEqual([CSC_OK, count + 1, 6]);
  }
  expect(outputs((out) => c.CSCioReadLine(fd, out, list, 0))).toEqual([0, 0]);
});

test('descriptor 0 is like any other', () => {
  const { c, memList, outputs, text, bytes, platform, open, fs } = setUp({ stdin: 'hello\n1\n41\nrest' });
  const [list, buffer] = [memList(), bytes('....')];
  const [count, line] = outputs((out) => c.CSCioReadLine(0, out, list, 0));
  const [status, data, size] = outputs((d, s) => c.CSCioBufRead(0, d, s, list, 0));
  expect([count, text(line), status, text(data, size)]).toEqual([6, 'hello\n', CSC_OK, 'A']);
  expect([c.CSCioRead(0, buffer, 4), text(buffer)]).toEqual([4, 'rest']);
  platform.syscall(SYS_close, 0);
  expect([open('/out', O_WRONLY | O_CREAT), c.CSCioBufWrite(0, buffer, 1)]).toEqual([0, CSC_OK]);
  expect(fs.readFileSync('/out', 'utf8')).toBe('1\n72\n');
});

test('every function that prints reports a failed write', () => {
  const { c, platform, memList, cell } = setUp();
  const node = c.CSCbinTreeNodeNew(CSC_DATA_NODUP, 1, 0, 0);
  const table = c.CSChashNew('t', CSC_HASH_INT32_KEY, 0, null, 0, 0);
  const list = c.CSClistNew('l', null, 0, 0);
  c.CSClistPush(list, CSC_DATA_NODUP, cell(), 4);
  const symbol = c.CSCsymbolIntNew('s', 0, 0, memList(), 0);
  const printers = [
    ...['Info', 'Warn', 'Error'].map((level) => () => c[`CSCio${level}Print`]('a', 'b', 'c')),
    ...['Int', 'Float', 'Ptr'].map((kind) => () => c[`CSCsymbol${kind}Write`](1, symbol)),
    () => c.CSCioSoftwareError('a', 'b', 'c'),
    () => c.CSCchkup(),
    () => c.CSCnotificationBoardPrint(c.CSCnotificationBoardNew('b', null, 0, 0)),
    () => c.CSCmemListPrintProfile(memList(), CSC_SHOW_ALL),
    () => c.CSCbinTreePrint(c.CSCbinTreeNew('t', null, 0, 0)),
    () => c.CSCbinTreeNodePrint(node),
    () => c.CSChashWrite(1, table),
    () => c.CSChashDump(1, table),
    () => c.CSClistWrite(1, list),
  ];
  failSyscall(platform, 'write', ENOSPC);
  expect(printers.map((print) => [(c.errno = 0), print(), c.errno])).toEqual(
    printers.map(() => [0, CSC_ERROR, ENOSPC]),
  );
});

test('bad arguments are refused', () => {
  const { c, input, memList, cell } = setUp();
  const [fd, list, out] = [input('1\n41\n'), memList(), cell()];
  const lines = [-1, 99].map((bad) => c.CSCioReadLine(bad, out, list, 0));
  expect([...lines, c.CSCioReadLine(fd, 0, list, 0), c.CSCioReadLine(fd, out, 0, 0)]).toEqual([-1, -1, -1, -1]);
  const statuses = [
    ...[c.CSCioBufWrite(-1, out, 1), c.CSCioBufWrite(1, 0, 1), c.CSCioBufWrite(1, out, 0)],
    ...[
      c.CSCioBufRead(-1, out, out, list, 0),
      c.CSCioBufRead(fd, 0, out, list, 0),
      c.CSCioBufRead(fd, out, 0, list, 0),
    ],
  ];
  expect(statuses).toEqual(statuses.map(() => CSC_BADARG));
});

test('a write goes on through short writes and signals, and reports a failure', () => {
  const { c, platform, bytes, written } = setUp();
  const data = bytes('z'.repeat(5000));
  shortenTransfers(platform, 999);
  failSyscall(platform, 'write', EINTR, { nth: 2 });
  expect(String(written((fd) => c.CSCioBufWrite(fd, data, 5000)))).toBe(`5000\n${'7A'.repeat(5000)}\n`);
  failSyscall(platform, 'write', ENOSPC, { nth: 3 });
  expect([c.CSCioBufWrite(1, data, 5000), c.errno]).toEqual([CSC_ERROR, ENOSPC]);
  expect(c.lastError).toBe("can't write to descriptor 1: No space left on device");
});

test('a negative descriptor does not leave the message of an earlier failure', () => {
  const { c, cell, memList, input } = setUp();
  const [list, out] = [memList(), cell()];
  const calls = [
    () => c.CSCioRead(-1, out, 1),
    () => c.CSCioReadLine(-1, out, list, 0),
    () => c.CSCioBufRead(-1, out, out, list, 0),
    () => c.CSCioBufWrite(-1, out, 1),
  ];
  for (const call of calls) {
    c.CSCioBufRead(input('damaged'), out, out, list, 0);
    call();
    expect([c.errno, c.lastError]).toEqual([EBADF, expect.stringContaining('descriptor -1')]);
  }
});
