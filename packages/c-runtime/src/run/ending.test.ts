import { defaultHost, EIO, manualClock, stdio, SYS_write } from '@undercroft/platform-x86';
import { failSyscall } from '@undercroft/platform-x86/debug';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import { build } from '../test-support/programs.js';

const { run, output } = await build(['ending.c']);
const files = { '/f': 'hello' };

describe('a shared mapping', () => {
  test.each(['mapped', 'mapped_crash'])('is written back at the end of %s', (scenario) => {
    expect(run(scenario, { files }).fs.readFileSync('/f', 'utf8')).toBe('Jello');
  });

  test.each([
    ['mapped', 74, ''],
    ['mapped_crash', 132, 'trap: unreachable[^]*'],
  ])('that cannot be written back fails %s', (scenario, status, before) => {
    const { fs } = memfs(files);
    fs.writeSync = () => {
      throw Object.assign(new Error('full'), { code: 'ENOSPC' });
    };
    const report = new RegExp(`^${before}what the program wrote could not all be saved: No space left on device\n$`);
    const result = run(scenario, { makeHost: () => ({ files: defaultHost({ fs }).files }) });
    expect(result).toMatchObject({ status, report: expect.stringMatching(report), error: expect.any(Error) });
  });
});

describe('nothing of a program runs once it has ended:', () => {
  test('no handler, though a signal is due as its output is flushed', () => {
    const clock = manualClock();
    const beforeMain = ({ syscalls }) =>
      syscalls.intercept(
        (number, args, proceed) => (number === SYS_write && clock.sleep(5_000_000_000n), proceed(args)),
      );
    expect(run('alarm_after_crash', { clock, beforeMain })).toMatchObject({ status: 132, out: 'printed' });
  });

  test("no flush after _exit, though a library's clean-up writes", () => {
    const beforeMain = (platform) => {
      platform.use(stdio);
      platform.onDispose(() => platform.syscall(SYS_write, 1, platform.heap.allocString('library'), 7));
    };
    expect(run('raw_exit', { beforeMain })).toMatchObject({ status: 3, out: 'library', report: '' });
  });

  test('nothing after an exit call that was made to fail', () => {
    const beforeMain = (platform) => failSyscall(platform, 'exit', EIO);
    expect(run('raw_exit', { beforeMain })).toMatchObject({ status: 3, out: '', report: '' });
  });

  test('no atexit function after SIGPIPE', () => {
    expect(run('broken_pipe')).toMatchObject({ status: 141, out: '', report: '' });
  });
});

test('arguments and variables that are not UTF-8 arrive as their bytes', () => {
  const bytesOf = (scenario, options) =>
    Buffer.from(run(scenario, options).platform.host.stdout.bytes()).toString('latin1');
  expect(bytesOf('echo', { args: ['na\udcefve'] })).toBe('na\xefve');
  expect(bytesOf('bytes', { env: { 'N\udce4ME': '\udcff' } })).toBe('\xff N\xe4ME=\xff');
});

test('sbrk fails with ENOMEM at the limit of memory', () => {
  expect(run('full_break', { maxBytes: 2 ** 24 })).toMatchObject({ out: '1', err: 'sbrk: Cannot allocate memory\n' });
});

test('output to a terminal goes out line by line', () => {
  expect(output('terminal', { terminal: { columns: 80, rows: 24 } })).toBe('line\n[direct]1 /dev/fd/1');
});

test('the system log is standard error', () => {
  expect(run('logging').err).toBe('name: 1: No such file or directory\nprog: line\n');
});

test("the stack's limit is its real size, and cannot be raised", () => expect(output('stack_limit')).toBe('1 0 -1'));
