import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { EIO, manualClock } from '@undercroft/platform-x86';
import { failAllocation, failSyscall, shortenTransfers } from '@undercroft/platform-x86/debug';
import { nodeHost } from '@undercroft/platform-x86/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { build } from '../test-support/programs.js';

const plain = await build(['system.c'], { debug: true });
const checked = await build(['system.c'], { checked: true });

describe.each([
  ['plain', plain],
  ['checked', checked],
])('libc, %s', (_, { run, output }) => {
  test('the exit status passes through', () => expect([run('3').status, run('256').status]).toEqual([3, 0]));

  test('arguments and the environment arrive as UTF-8', () => {
    const options = { args: ['日本', ''], env: { WORD: 'é=e' } };
    expect(output('arguments', options)).toBe('4:prog 9:arguments 6:日本 0: é=e set 1 0');
    expect(output('arguments', { terminal: { columns: 80, rows: 24 } })).toMatch(/ 1$/);
  });

  test('every byte is copied, even by short reads and writes', () => {
    const stdin = 'some text é\n'.repeat(3000);
    expect(output('copy', { stdin, beforeStart: (platform) => shortenTransfers(platform, 7) })).toBe(stdin);
  });

  test('numbers are read and printed', () => expect(output('numbers')).toBe('12 twelve 1.414 2.5 1099511627776'));

  test('files and folders work by relative path', () => {
    const { out, report, fs } = run('files');
    expect(out + report).toBe('two\n/home/sub 8 2000\nkept\n. .. b.txt link 1 1');
    expect(fs.readFileSync('/home/open.txt', 'utf8')).toBe('never closed');
    expect(fs.statSync('/home/sub').mode & 0o777).toBe(0o750);
  });

  test('pipes, dup2 and poll work', () => expect(output('pipes')).toBe('[piped]'));

  test("time is the host's", () => {
    expect(output('clocks', { clock: manualClock(Date.UTC(2001, 1, 3, 4, 5, 6)) })).toBe('2001-02-03 04:05:06 +90 1');
  });

  test('longjmp gives the stack back', () => expect(output('jumps')).toBe('5 200'));

  test('signals are caught, blocked, ignored and fatal', () => {
    const out = 'caught 10\nblocked\ncaught 10\ncaught 14\n';
    expect(run('signals', { clock: manualClock() })).toMatchObject({ status: 128 + 15, out, report: '' });
  });

  test('sockets work on loopback, unless the host refuses them', () => {
    const on = (network) => ({ makeHost: () => ({ services: nodeHost({ network }).services }) });
    expect(output('sockets', on(true))).toBe('ping from 127.0.0.1');
    expect(output('sockets', on(false))).toBe('Permission denied\n');
  });

  test('a full heap gives NULL and ENOMEM, and then goes on', () => {
    expect(output('exhaust', { maxBytes: 16 * 2 ** 20 })).toBe('1 1 1 1');
  });
});

test('no path leaves the granted folder', () => {
  const top = mkdtempSync(`${tmpdir()}/undercroft-`);
  onTestFinished(() => rmSync(top, { recursive: true }));
  mkdirSync(`${top}/root/dir`, { recursive: true });
  writeFileSync(`${top}/root/a.txt`, 'inside');
  writeFileSync(`${top}/outside.txt`, 'outside');
  symlinkSync('../a.txt', `${top}/root/dir/in`);
  symlinkSync('../outside.txt', `${top}/root/out`);
  const args = ['dir/in', 'out', '../outside.txt', `${top}/outside.txt`];
  const makeHost = () => ({ files: nodeHost({ root: `${top}/root` }).files });
  expect(plain.output('show', { args, makeHost })).toBe(`inside\n${'Permission denied\n'.repeat(3)}`);
});

test('injected faults reach C as errno', () => {
  const show = (inject) => plain.output('show', { args: ['/a'], files: { '/a': 'text' }, beforeMain: inject });
  expect(show(() => undefined)).toBe('text\n');
  expect(show((platform) => failSyscall(platform, 'open', EIO))).toBe('Input/output error\n');
  expect(show((platform) => failAllocation(platform, 1))).toBe('Cannot allocate memory\n');
});

describe('a crash', () => {
  test.each([
    [
      'division',
      136,
      /^trap: integer division by zero\n {4}at divide \(system\.c:\d+\)\n {4}at division .*\n {4}at main /,
    ],
    ['wild', 139, /^trap: memory access out of bounds\n {4}at puts\n {4}at wild /],
    ['null_call', 139, /^trap: call through a null function pointer\n {4}at null_call /],
    ['assertion', 134, /^the program aborted\n {4}at assert\n {4}at assertion /],
    ['missing', 127, /^call to the missing function 'defined_nowhere'\n {4}at missing /],
    ['double_free', 139, /^double-free: .*\n {4}at free\n {4}at double_free /],
    ['recursion', 139, /^stack overflow\n {4}at recurse \(system\.c:\d+\), repeatedly\n$/],
  ])('by %s has a report and a status', (scenario, status, report) => {
    expect(plain.run(scenario)).toMatchObject({ status, report: expect.stringMatching(report) });
  });

  test('keeps what was printed before it', () => expect(plain.run('division').out).toBe('before '));

  test('by a missing function is foretold', () => {
    expect(plain.diagnostics).toBe(
      "warning: undefined function 'defined_nowhere': a call to it will end the program\n",
    );
  });

  test.each([plain, checked])('by an array larger than the stack leaves static data alone', ({ run }) => {
    const { status, report, out, platform } = run('where_is_intact');
    expect([status, report]).toEqual([139, expect.stringMatching(/^stack overflow\n {4}at large_array /)]);
    expect(platform.memory.getI32(Number(out))).toBe(42);
  });
});
