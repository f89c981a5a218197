import { abi } from '@undercroft/cportlib/abi';
import { manualClock } from '@undercroft/platform-x86';
import { describe, expect, test } from 'vitest';
import { build } from '../test-support/programs.js';

const files = ['old/main.c', 'old/util.c', 'old/modern.c'];

describe.each([{}, { optimize: 2, checked: true }])('K&R code built with %j', async (options) => {
  const { run, output } = await build(files, { std: 'gnu89', libraries: [abi], ...options });

  test('it calls functions by the wrong type, shares tentative globals, and takes names from libc', () => {
    expect(output('calls', { stdin: 'a line\n' }).split('\n')).toEqual([
      ...['prog: no arguments', 'prog: 1, two, 3', 'varargs 4', 'void', 'prog: prototyped and 3', 'as an int'],
      ...['later 1', 'later 1', 'a line 1.75 3,5 5 6 7 13', ''],
    ]);
  });

  test('one table holds functions of several types', () => {
    expect(output('pointers')).toBe('hello\nadd 23\ntwice 40\n');
    expect(run('nowhere').report).toMatch(/^trap: call through a null function pointer\n {4}at nowhere/);
  });

  test('handlers need no parameters, and may longjmp', () => {
    expect(run('jumps')).toMatchObject({ status: 7, out: 'round 0\nround 1\nround 2\ncleaned up\n', report: '' });
  });

  test('a time fits a long', () => {
    expect(output('times', { clock: manualClock(600_000_000_000) })).toBe(
      '600000000 600000000 77 71 Fri Jan  1 00:00:00 1971\n31536000 31535999\n',
    );
  });

  test('files open by numbered modes, and their sizes print as longs', () => {
    const { out, fs } = run('files', { env: { TERM: 'vt100' }, terminal: { columns: 80, rows: 24 } });
    const modified = Math.floor(fs.statSync('/home/made').mtimeMs / 1000);
    expect(out).toBe(`456 10 100640 1 ${modified}\nNo such file or directory\nvt100 1\n`);
  });

  test("a library's functions need no header, even a variadic one", () => {
    expect(output('undeclared')).toBe('no header 42\n');
  });

  test('main may take the environment, and fall off its end', () => {
    expect(output('other', { env: { A: 'b' } })).toBe('A=b\n');
  });
});
