import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { built } from '../test-support/built.js';
import { undercroft } from '../test-support/in-process.js';
import { scratchFolder } from '../test-support/scratch-folder.js';

const { folder, file } = scratchFolder();
const bin = join(import.meta.dirname, '../../bin/undercroft.js');
const at = (name) => join(folder, name);
const cc = (...args) => undercroft(['cc', ...args]);
const quietly = { status: 0, out: '', err: '' };
const execute = (path, args = [], env = {}) =>
  spawnSync(path, args, { cwd: folder, encoding: 'utf8', env: { PATH: '/nowhere', ...env } });

const main = file(
  'main.c',
  `#include <stdio.h>
  int add(int, int);
  int main(int n, char **v) {
    printf("%s %s %d\\n", v[0], v[1], add(40, 2));
    return n > 2 && !fopen(v[2], "r");
  }`,
);
file('add.h', 'int add(int, int);\n');
const add = file('add.c', '#include "add.h"\nint add(int a, int b) { return a + b; }\n');

beforeAll(async () => {
  // In a process of its own, two files go to two threads.
  expect(built(['cc', '-c', '-MMD', '-MP', `-DFRESH=${folder}`, 'main.c', 'add.c'], { cwd: folder })).toEqual(quietly);
  expect(await undercroft(['ar', 'rc', at('libadd.a'), at('add.o')])).toEqual(quietly);
  expect(await undercroft(['ranlib', at('libadd.a')])).toEqual(quietly);
  expect(await cc(at('main.o'), `-L${folder}`, '-ladd', '-lm', '-ldl', '-lpthread', '-o', at("it's"))).toEqual(quietly);
});

test('an executable runs with no command on the PATH, and run takes it too', async () => {
  expect(execute("./it's", ['--help'])).toMatchObject({ status: 0, stdout: "./it's --help 42\n" });
  expect((await undercroft(['run', at("it's"), '--', 'x'])).out).toBe(`${at("it's")} x 42\n`);
});

test("UNDERCROFT_FLAGS gives an executable run's flags", () => {
  const args = ['x', import.meta.filename];
  expect(execute("./it's", args).status).toBe(1);
  expect(execute("./it's", args, { UNDERCROFT_FLAGS: `--dir "${import.meta.dirname}"` }).status).toBe(0);
});

test('rules for make go beside the object', () => {
  expect(readFileSync(at('add.d'), 'utf8').split(/\n+/)).toEqual(['add.o: add.c add.h', 'add.h:', '']);
});

test('ar and nm list what is there, by its C names', async () => {
  expect((await undercroft(['ar', 't', at('libadd.a')])).out).toBe('add.o\n');
  expect((await undercroft(['nm', at('libadd.a')])).out).toMatch(/^\w+ T add$/m);
  expect((await undercroft(['nm', '-u', at('main.o')])).out).toMatch(/ U add\n.* U printf\n$/s);
});

test('with no -o there are a.out and a.wasm; with an undefined function, only a.wasm', () => {
  expect(built(['cc', 'main.o', 'add.o'], { cwd: folder })).toEqual(quietly);
  expect([execute('./a.out', ['x']).stdout, existsSync(at('a.wasm'))]).toEqual(['./a.out x 42\n', true]);
  expect(built(['cc', 'main.o'], { cwd: folder })).toMatchObject({
    status: 0,
    err: expect.stringContaining('no a.out'),
  });
  expect(existsSync(at('a.out'))).toBe(false);
});

test('a probe links only if the function exists', async () => {
  const probe = (name) =>
    cc('-w', file('probe.c', `char ${name}(); int main(void) { return ${name}(); }`), '-o', at(name));
  expect(await probe('strdup')).toEqual(quietly);
  expect(await probe('no_such')).toMatchObject({
    status: 65,
    err: expect.stringContaining("undefined reference to 'no_such'"),
  });
  expect(existsSync(at('no_such'))).toBe(false);
});

test('standard input is preprocessed to standard output, and the versions are true', async () => {
  const stdin = '__clang_major__ __clang_minor__ __clang_patchlevel__ add\n';
  const { out } = await undercroft(['cc', '-E', '-P', '-x', 'c', '-imacros', file('m.h', '#define add 7'), '-'], {
    stdin,
  });
  expect(out.trim().replaceAll(' ', '.')).toBe(`${(await cc('-dumpversion')).out.trim()}.7`);
});

test('assembly can be compiled further', async () => {
  expect(await cc('-S', main, '-o', at('main.s'))).toEqual(quietly);
  expect(await cc(at('main.s'), at('add.o'), '-o', at('again.wasm'))).toEqual(quietly);
  expect((await undercroft(['run', at('again.wasm'), '--', 'x'])).out).toBe('again x 42\n');
});

test('one checked object makes a checked program', async () => {
  const text = '#include <stdlib.h>\nint add(int a, int b) { return ((char *)calloc(a, 1))[a]; }';
  expect(await cc('--checked', '-c', file('bad.c', text), '-o', at('bad.o'))).toEqual(quietly);
  expect(await cc(at('main.o'), at('bad.o'), '-o', at('bad'))).toEqual(quietly);
  expect(await undercroft(['run', at('bad'), '--', 'x'])).toMatchObject({
    status: 139,
    err: expect.stringContaining('bad.c:2'),
  });
});

test("--embed links a file's bytes in", async () => {
  const text = `#include <stdio.h>
    extern const char logo[], none[];
    extern const size_t logo_size, none_size;
    int main(void) { fwrite(logo, 1, logo_size, stdout); return logo[logo_size] + none[0] + none_size; }`;
  const flags = ['--embed', `logo=${file('logo', 'a\0"\\\r\n')}`, `--embed=none=${file('none', '')}`];
  expect(await cc(file('embeds.c', text), ...flags, '-o', at('embeds'))).toEqual(quietly);
  expect(await undercroft(['run', at('embeds')])).toEqual({ ...quietly, out: 'a\0"\\\r\n' });
});

test('a write that fails leaves the old output, and no other file', () => {
  mkdirSync(at('full'));
  file('full/prog', 'old');
  const command = ['ulimit -f 4; trap "" XFSZ; exec "$@"', 'sh', process.execPath, bin];
  const { status, stderr } = spawnSync('sh', ['-c', ...command, 'cc', 'main.o', 'add.o', '-o', 'full/prog'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([73, 'undercroft: cannot write full/prog: file too large\n']);
  expect([readdirSync(at('full')), readFileSync(at('full/prog'), 'utf8')]).toEqual([['prog'], 'old']);
});

test('an output that is a link is written through', async () => {
  symlinkSync('behind.o', at('link.o'));
  expect(await cc('-c', add, '-o', at('link.o'))).toEqual(quietly);
  expect(existsSync(at('behind.o'))).toBe(true);
});

test.each([
  [() => [file('cut.o', readFileSync(at('add.o')).subarray(0, 99))], 65, /cut\.o: the object file is damaged/],
  [() => [file('cut.a', readFileSync(at('libadd.a')).subarray(0, -9))], 65, /cut\.a: the archive is damaged/],
  [() => [file('native.o', '\x7fELF')], 65, /native\.o: it was compiled for another machine/],
  [() => [main, '-lnone'], 66, /cannot find -lnone/],
  [() => [main, add, '-c'], 64, /-o is for one file/],
  [() => [main, '-MF', 'x'], 64, /-MF needs/],
  [() => [main, '--embed', 'a-b=c'], 64, /NAME=FILE/],
  [() => [main, '--embed', `a=${at('absent')}`], 66, /absent: no such file/],
  [() => [], 64, /no files/],
])('bad input gets one line, and nothing is written (%#)', async (args, status, message) => {
  const result = await cc(...args(), '-o', at('never'));
  expect(result).toEqual({ status, out: '', err: expect.stringMatching(/^.*\n$/) });
  expect([result.err, existsSync(at('never'))]).toEqual([expect.stringMatching(message), false]);
});

test('a terminal is shown the progress of several files, and it is wiped at the end', async () => {
  const args = ['cc', '-fsyntax-only', `-DFRESH=${folder}`, main, add];
  const { err } = await undercroft(args, { terminal: { columns: 80, rows: 24 } });
  expect(err).toMatch(/░ +0% {2}main\.c.*\r +\r$/s);
});

test('Ctrl-C ends it, and leaves nothing', async () => {
  mkdirSync(at('stopped'));
  const endless = `#define A(x) x x x x x x x x x x\nvoid f(volatile int i) { A(A(A(A(A(A(i++;)))))) }`;
  const args = [bin, 'cc', '-v', '-O2', '-c', file('endless.c', endless), '-o', at('stopped/endless.o')];
  const child = spawn(process.execPath, args);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect([await once(child, 'exit'), readdirSync(at('stopped'))]).toEqual([[null, 'SIGINT'], []]);
});
