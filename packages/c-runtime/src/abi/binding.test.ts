import { abi as cportlib } from '@undercroft/cportlib/abi';
import { abi as csc } from '@undercroft/csc/abi';
import { nodeHost } from '@undercroft/platform-x86/node';
import { describe, expect, test } from 'vitest';
import { build } from '../test-support/programs.js';
import { abi as shapes } from '../test-support/shapes.js';

const files = ['plugins.c', 'plugins-first.c', 'plugins-none.c'];

describe.each([{ optimize: 2 }, { checked: true }])('built with %j', async (options) => {
  const { diagnostics, run, output } = await build(files, { libraries: [cportlib, csc, shapes], ...options });

  test('the generated headers give no warning', () => expect(diagnostics).toBe(''));

  test('scalars, structs and constants cross whole', () => {
    expect(output('values').split('\n')).toEqual([
      '7 -3 4294967295 9223372036854775807',
      '-1 65535 4294967295 2147483664 true 0.5 -1',
      'é "q" \\ ??/ -2147483648',
      '',
    ]);
  });

  test('a callback takes and gives structs, and keeps its pointer', () => {
    expect(output('callbacks')).toBe(`8 ${2 ** 39} 8 1`);
  });

  test('globals are shared both ways', () => expect(output('globals')).toBe('5 12 n 3 rest'));

  test("output keeps the program's order, and a library's exit loses none", () => {
    const { status, out, fs } = run('order', { makeHost: ({ stdout }) => ({ stderr: stdout }) });
    expect([status, out]).toEqual([9, `1 2 two 2.0 ${2 ** 41} 3 4\n5 6 1`]);
    expect(fs.readFileSync('/home/open.txt', 'utf8')).toBe('unclosed');
  });

  test('libc and a library share a FILE', () => expect(output('streams')).toBe('first|second\n'));

  test("cportlib.h, before or after the standard headers, gives a file cportlib's functions", () => {
    expect(output('headers')).toBe('0 1\n0 1\n1 2147483647\n');
  });

  test('pointers above 2 GiB work in libc, libraries and system calls', () => {
    expect(output('high')).toBe('1 2 1 abc abc');
  });

  test('a callback that a library holds does not run after the end', () =>
    expect(output('held_callback')).toBe('ended'));

  test('a library may unwind C frames', () => expect(output('unwinding')).toBe('1'));

  test("C writes to libcsc's socket, and accepts its connection", () => {
    expect(output('sockets', { makeHost: () => ({ services: nodeHost().services }) })).toBe('hello\n');
  });
});
