import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { undercroft } from '../test-support/in-process.js';
import { scratchFolder } from '../test-support/scratch-folder.js';

const { folder, file } = scratchFolder();
const source = join(import.meta.dirname, '../test-support/errands.c');
const run = (flags: string[], args: string[], host?) => undercroft(['run', ...flags, source, '--', ...args], host);

function lineOf(comment: string): string {
  const lines = readFileSync(source, 'utf8').split('\n');
  return `errands.c:${lines.findIndex((line) => line.endsWith(`// ${comment}`)) + 1})`;
}

test('arguments, environment, streams and status pass through', async () => {
  expect(await run([], ['-O', '-std=x', '-lm', '日本'], { env: { GREETING: 'hi' } })).toEqual({
    status: 7,
    out: '[errands][-O][-std=x][-lm][日本]',
    err: 'hi',
  });
  expect((await run([], ['cat'], { stdin: 'typed' })).out).toBe('typed');
});

test('other folders need --dir, and sockets --net', async () => {
  const outside = file('outside.txt', 'secret');
  expect(await run([], ['cat', outside])).toMatchObject({ status: 1, out: 'Permission denied\n' });
  expect((await run(['--dir', folder], ['cat', outside])).out).toBe('secret');
  expect((await run([], ['socket'])).out).toBe('Permission denied\n');
  expect((await run(['--net'], ['socket'])).out).toBe('opened\n');
});

test('shell commands need --exec, and are not kept to the granted folders', async () => {
  const command = ['system', `cat '${file('beyond.txt', 'secret')}'`];
  expect(await run([], command)).toMatchObject({ status: 1, out: 'Permission denied\n' });
  expect(await run(['--exec'], command)).toEqual({ status: 0, out: 'secret', err: '' });
});

test("cc takes a C compiler's spellings, and run takes what it writes", async () => {
  mkdirSync(join(folder, 'include'));
  file('include/two.h', '#define TWO 2\n');
  const main = file('main.c', '#include <two.h>\nmain() { 1 == 2; return sum(TWO, FORTY) + __OPTIMIZE__; }\n');
  const sum = file('sum.c', 'sum(a, b) { return a + b; }\n');
  const wasm = join(folder, 'old.wasm');
  const flags = [`-I${folder}/include`, '-D', 'FORTY=40', '-O', '-g', '-std=gnu89', '-w', '-lm'];
  expect(await undercroft(['cc', main, sum, ...flags, '-o', wasm])).toEqual({ status: 0, out: '', err: '' });
  expect((await undercroft(['run', wasm])).status).toBe(43);
  expect(await undercroft(['run', '--checked', wasm])).toMatchObject({
    status: 64,
    err: expect.stringContaining('cc --checked'),
  });
});

test('-fwrapv holds in the default dialect, even when optimised', async () => {
  const text = 'int main(void) { volatile int most = 2147483647; int n = most; return n + 1 > n ? 1 : 7; }\n';
  const { status } = await undercroft(['run', '-O2', '-fwrapv', '-fno-strict-aliasing', file('wrap.c', text)]);
  expect(status).toBe(7);
});

test('warning flags, -ansi and -U reach clang', async () => {
  const text = '#ifdef GONE\n#error defined\n#endif\nint main(int n, char **v) { int idle[0]; return n; }\n';
  const flags = ['-DGONE', '-UGONE', '-Wall', '-W', '-Werror', '-std=gnu89', '-pedantic', '-ggdb', '-pipe'];
  const { status, err } = await undercroft(['run', ...flags, file('lax.c', text)]);
  expect(status).toBe(65);
  expect(err.match(/(?<=-Werror,-W)[\w-]+/g).sort()).toEqual([
    'unused-parameter',
    'unused-variable',
    'zero-length-array',
  ]);
  expect(err).not.toContain('defined');
  const strict = file('strict.c', '#ifdef __STRICT_ANSI__\n#error strict\n#endif\n');
  expect((await undercroft(['run', '-ansi', strict])).err).toContain('error: strict');
});

test('sources and headers may be UTF-16, and embedded data stays as it is', async () => {
  file('wide.h', Buffer.from('#define WORD "é日"\r\n', 'utf16le').swap16());
  file('wide.bin', Buffer.from([0x61, 0, 0x62, 0]));
  const text = [
    '\ufeff#include <stdio.h>',
    '#include "wide.h"',
    'unsigned char data[] = {\n#embed "wide.bin"\n};',
    'int main(void) { puts(WORD "😀"); return sizeof data; }',
  ].join('\r\n');
  const main = file('wide.c', Buffer.from(text, 'utf16le'));
  expect(await undercroft(['run', '-std=c23', main])).toEqual({ status: 4, out: 'é日😀\n', err: '' });
});

test("a compile error shows clang's diagnostics", async () => {
  const { status, err } = await undercroft(['run', file('broken.c', 'int main(void) { return x; }\n')]);
  expect(status).toBe(65);
  expect(err).toMatch(/broken\.c:1:25: error: use of undeclared identifier 'x'/);
});

describe('debugging', () => {
  test('--checked names the line, and lets a correct run be', async () => {
    const { status, err } = await run(['--checked'], ['shout', 'too long']);
    expect(status).toBe(139);
    expect(err).toMatch(/^overflow: .* in strcpy/);
    expect(err.split('\n')[1]).toContain(lineOf('overflows'));
    expect(await run(['--checked'], ['shout', 'short'])).toEqual({ status: 0, out: 'SHORT\n', err: '' });
  });

  test('--trace and --trace-calls', async () => {
    expect((await run(['--trace'], ['shout', 'a\x1b'])).err).toMatch(/^write\(1, "A\\033.*\n(.*\n)?exit\(0\) = \?\n$/m);
    expect((await run(['--trace-calls'], ['shout', 'a'])).err).toMatch(/^strupr\((0x\w+) "a"\) = \1 "A"\n$/);
  });

  test("--fail-alloc counts the program's own allocations, and says if there were too few", async () => {
    expect(await run(['--fail-alloc=1'], ['shout', 'a'])).toEqual({ status: 71, out: '', err: '' });
    expect((await run(['--fail-alloc=2'], ['shout', 'a'])).err).toMatch(/allocation 2 never came: the program made 1/);
  });

  test('--fail-syscall and --short-io show in the trace', async () => {
    const flags = ['--trace', '--short-io=2', '--fail-syscall=read:EIO:3'];
    const { out, err } = await run(flags, ['cat'], { stdin: 'abcdefgh' });
    expect(out).toBe('abcd');
    expect(err.match(/(?<=^read.* = ).*/gm)).toEqual(['2', '2', '-1 EIO (Input/output error)']);
  });

  test('--sweep gives each run the input, and groups what it finds', async () => {
    const { status, out } = await run(['--sweep'], ['careless'], { stdin: 'go\n' });
    const [leak, crash, summary] = out.split('\n\n');
    expect(status).toBe(1);
    expect(leak).toMatch(/^When allocation 2 fails, at careless .*\n {2}leak: 4 bytes/);
    expect(crash).toMatch(/^When allocation 3 fails \(and 2 more like it\), at careless .*\n {2}null: write/);
    expect(crash).toContain(lineOf('crashes'));
    expect(summary).toBe('Allocations failed in turn: 5. Runs that crashed: 3. Runs that leaked: 1.\n');
  });

  test('--sweep passes a careful program, and stops at one that fails unaided', async () => {
    expect(await run(['--sweep'], ['shout', 'a'])).toEqual({
      status: 0,
      out: 'Allocations failed in turn: 1. Runs that crashed: 0. Runs that leaked: 0.\n',
      err: '',
    });
    expect((await run(['--sweep'], ['leak'])).out).toMatch(/^With no allocation failed:\n {2}leak: 5 bytes/);
  });

  test('--heap-report writes the page, even after a fault', async () => {
    const page = join(folder, 'heap.html');
    expect((await run(['--heap-report', page], ['leak'])).status).toBe(23);
    expect(readFileSync(page, 'utf8')).toMatch(/Leaked: 5 B.*Leaks.*main \(.*errands\.c:\d+\)/s);
    expect((await run(['--heap-report', page], ['shout', 'too long'])).status).toBe(139);
    expect(readFileSync(page, 'utf8')).toMatch(/Peak: 6 B.*shout \(/s);
  });
});

test.each([
  [() => ['run', join(folder, 'absent.c')], 66, /absent\.c: no such file/],
  [() => ['run', folder], 66, /a folder/],
  [() => ['run', source, 'notes.txt'], 64, /notes\.txt is not a C file; .* after --/],
  [() => ['run', file('a.out', Buffer.from('\x7fELF\0\0'))], 65, /a\.out: not C source/],
  [() => ['run', file('text.wasm', 'hello')], 65, /text\.wasm: this is not a WebAssembly module/],
  [() => ['run', file('empty.wasm', ''), source], 64, /must be the only file/],
  [() => ['run', file('empty.js', ''), '-g'], 64, /-g is for C files/],
  [() => ['run', source, '-O9'], 64, /9/],
  [() => ['run', source, '--dir', source], 66, /--dir .*: not a folder/],
  [() => ['run', source, '--heap=buddy'], 64, /no such allocator/],
  [() => ['run', source, '--fail-alloc=0'], 64, /fail-alloc/],
  [() => ['run', source, '--fail-syscall=open'], 64, /write CALL:ERRNO/],
  [() => ['run', source, '--fail-syscall=open:EWHAT'], 64, /'EWHAT' is no errno/],
  [() => ['run', source, '--fail-syscall=stat:EIO'], 64, /did you mean stat64/],
  [() => ['run', source, '--sweep', '--trace'], 64, /--trace is for one run/],
  [() => ['run', file('own.c', ''), '--heap-report', join(folder, 'own.c')], 73, /one of the input files/],
  [() => ['cc', '-o', file('first.c', ''), source], 73, /a C file's name/],
])('bad input gets one line and a sysexits status (%#)', async (args, status, message) => {
  const result = await undercroft(args());
  expect(result).toEqual({ status, out: '', err: expect.stringMatching(/^undercroft.*\n$/) });
  expect(result.err).toMatch(message);
});
