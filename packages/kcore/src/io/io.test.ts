import { createPlatform, defaultHost, EAGAIN, EINTR, ENOSPC } from '@undercroft/platform-x86';
import { failAllocation, failSyscall, shortenTransfers } from '@undercroft/platform-x86/debug';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import * as core from '../index.js';

const std = core.kiofd(0, 1);

function start(options: Parameters<typeof defaultHost>[0] = {}) {
  const host = defaultHost(options);
  const platform = createPlatform({ host });
  const { memory, heap } = platform;
  const k = platform.use(core.kcore);
  const count = heap.alloc(4);
  const buffer = { size: 8, ptr: heap.alloc(8) };
  const received = (cond: number) => [k.kcondname(cond), memory.readString(buffer.ptr, memory.getU32(count))];
  return { host, platform, k, count, buffer, received, counted: () => memory.getU32(count) };
}

test('every form of text can be sent', () => {
  const { host, platform, k } = start();
  const ptr = platform.heap.allocString('abc');
  const lazy = { size: 0, ptr: { kind: 0, ref: ptr, cell: 0 } };
  for (const data of [
    'é\0',
    ptr,
    { size: 2, ptr },
    lazy,
    Object.freeze({ size: 0, ptr }),
    Uint8Array.of(33),
    '',
    { size: 0, ptr: 0 },
  ]) {
    expect(k.kiosend(std, data)).toBe(core.kiocond_ok);
  }
  expect([host.stdout.text(), lazy.size]).toEqual(['é\0abcababcabc!', 3]);
});

test('a short write is partial, and kiosendall finishes it', () => {
  const { host, platform, k, count, counted } = start();
  shortenTransfers(platform, 2);
  expect([k.kiosend(std, 'hello', count), counted()]).toEqual([core.kiocond_partial, 2]);
  failSyscall(platform, 'write', EINTR, { nth: 2 });
  expect([k.kiosendall(std, 'hello', count), counted(), host.stdout.text()]).toEqual([core.kiocond_ok, 5, 'hehello']);
});

test.each([
  [EAGAIN, 1, 'kiocond_poll', 0],
  [EAGAIN, 2, 'kiocond_partial', 2],
  [ENOSPC, 2, 'kiocond_fail_no_space', 2],
])('errno %i at write %i gives %s', (errno, nth, name, sent) => {
  const { platform, k, count, counted } = start();
  shortenTransfers(platform, 2);
  failSyscall(platform, 'write', errno, { nth });
  expect([k.kcondname(k.kiosendall(std, 'hello', count)), counted()]).toEqual([name, sent]);
});

test('text too large for the memory gives a condition', () => {
  const { host, platform, k } = start();
  failAllocation(platform, 1);
  expect([k.kiosend(std, 'x'.repeat(100_000)), host.stdout.text()]).toEqual([core.kiocond_fail_no_room, '']);
});

test('receiving tells data from the end', () => {
  const { platform, k, count, buffer, received } = start({ stdin: 'abc0123456789' });
  shortenTransfers(platform, 3);
  expect(received(k.kiorecv(std, buffer, count))).toEqual(['kiocond_ok', 'abc']);
  expect(received(k.kiorecvall(std, buffer, count))).toEqual(['kiocond_ok', '01234567']);
  expect(received(k.kiorecvall(std, buffer, count))).toEqual(['kiocond_partial', '89']);
  expect(received(k.kiorecv(std, buffer, count))).toEqual(['kiocond_fail_end_of_stream', '']);
  expect(received(k.kiorecv(core.kiofd(-1, 2), buffer, count))).toEqual(['kiocond_fail_closed_stream', '']);
});

test('a pipe is one channel', () => {
  const { k, count, buffer, received } = start();
  const { chan } = k.kiopipe();
  expect(k.kiorecv(chan, buffer)).toBe(core.kiocond_poll);
  k.kiosend(chan, 'ping');
  expect([k.kiofinish(chan), k.kiosend(chan, 'late')]).toEqual([core.kiocond_ok, core.kiocond_fail_closed_stream]);
  expect(received(k.kiorecvall(chan, buffer, count))).toEqual(['kiocond_partial', 'ping']);
  expect([k.kioclose(chan), k.kioclose(chan)]).toEqual([core.kiocond_ok, core.kiocond_fail_closed_stream]);
  expect(k.kiopipe().chan).toEqual(core.kiofd(3, 4));
});

test('files open in each mode', () => {
  const { fs } = memfs({ '/a': 'old text' });
  const { k, count, buffer, received } = start({ fs });
  for (const [mode, text, expected] of [
    [core.kiomode_write, 'one', 'one'],
    [core.kiomode_append, 'two', 'onetwo'],
    [core.kiomode_update, 'O', 'Onetwo'],
  ] as const) {
    const { chan } = k.kioopen('/a', mode);
    expect([chan.out.fd, k.kiosend(chan, text), k.kioclose(chan)]).toEqual([3, core.kiocond_ok, core.kiocond_ok]);
    expect(fs.readFileSync('/a', 'utf8')).toBe(expected);
  }
  const { chan } = k.kioopen('/a', core.kiomode_read);
  expect(received(k.kiorecv(chan, buffer, count))).toEqual(['kiocond_ok', 'Onetwo']);
  expect(k.kiosend(chan, 'x')).toBe(core.kiocond_fail_closed_stream);
});

test.each([
  ['/missing', core.kiomode_read, core.kiocond_fail_not_found],
  ['/a', core.kiomode_create, core.kiocond_fail_exists],
  ['/', core.kiomode_write, core.kiocond_fail_folder],
  ['/a\0b', core.kiomode_write, core.kiocond_fail_invalid],
  ['/a', 9, core.kiocond_fail_invalid],
])('opening %j in mode %i fails with a closed channel', (path, mode, cond) => {
  expect(start({ fs: memfs({ '/a': '' }).fs }).k.kioopen(path, mode)).toEqual({ cond, chan: core.kiofd(-1, -1) });
});

const terminal = { columns: 100, rows: 30 };

test.each([
  [{ terminal }, true, 100],
  [{ terminal, env: { NO_COLOR: '' } }, true, 100],
  [{ terminal, env: { NO_COLOR: '1' } }, false, 100],
  [{ terminal, env: { TERM: 'dumb' } }, false, 100],
  [{ env: { COLUMNS: '60' } }, false, 60],
  [{ env: { COLUMNS: '-3' } }, false, 80],
])('styling under %j', (options, styled, columns) => {
  const { host, k } = start(options);
  expect(k.kioterm(std)).toEqual({ terminal: 'terminal' in options, styled, columns });
  expect(k.kiopaint(std, core.kstyle_bold | core.kstyle_red, 'x')).toBe(styled ? '\x1b[0;1;31mx\x1b[0m' : 'x');
  k.kiostyle(std, core.kstyle_reverse);
  k.kiostyle(std, core.kstyle_plain);
  expect(host.stdout.text()).toBe(styled ? '\x1b[0;7m\x1b[0m' : '');
});
