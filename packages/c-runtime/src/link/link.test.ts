import { join } from 'node:path';
import { abi as cportlib } from '@undercroft/cportlib/abi';
import { abi as kcore } from '@undercroft/kcore/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { afterAll, describe, expect, test } from 'vitest';
import { loadProgram } from '../index.js';
import { archiveOf } from '../test-support/archives.js';
import { Compiler } from '../toolchain.js';

const libraries = [cportlib, kcore];
const compiler = new Compiler({
  cwd: join(import.meta.dirname, '../test-support/separate'),
  libraries,
  sources: {
    'count.c': 'int count = 3;',
    'unused.c': 'int absent(void); int main(void) { return absent(); }',
    'entry.c': '#include <k/core.h>\nstat entry(kenv env) { return 9; }',
    'options.c': '#include <cportlib.h>\nint parse(int n, char **v) { getopt(n, v, "a:"); return optind; }',
    'parse.c': 'int parse(int, char **); int main(int n, char **v) { return parse(n, v); }',
    'wrap.c': 'int __real_atoi(const char *); int __wrap_atoi(const char *s) { return __real_atoi(s) + 1; }',
    'atoi.c': 'int atoi(const char *); int main(int n, char **v) { return atoi(v[1]); }',
  },
});
afterAll(() => compiler.close());

const object = async (name, options = {}) => ({
  name,
  bytes: (await compiler.compile(name, { warnings: false, ...options })).bytes,
});
const archive = (...objects) => ({
  name: 'lib.a',
  bytes: archiveOf(Object.fromEntries(objects.map(({ name, bytes }) => [name, bytes]))),
});

async function runnerOf(inputs, options?) {
  const program = await loadProgram((await compiler.link(inputs, options)).wasm, { libraries });
  return (...args) => {
    const host = defaultHost({
      args: ['prog', ...args],
      fs: memfs({ '/home/.keep': '', '/tmp/.keep': '' }).fs,
      cwd: '/home',
    });
    return { ...program.run({ host }), out: host.stdout.text() };
  };
}

describe.each([
  ['plain', {}, {}],
  ['optimised', { optimize: 2 }, { optimize: 2 }],
  ['checked and plain', { checked: true }, { optimize: 1 }],
  ['checked', { checked: true, optimize: 2 }, { checked: true }],
])('%s objects and an archive', async (_, mainOptions, partsOptions) => {
  const members = [await object('unused.c'), await object('parts.c', partsOptions), await object('count.c')];
  const run = await runnerOf([archive(...members), await object('main.c', mainOptions)]);

  test.each([
    ['words', 'apple 21 20001\n42 42 5 21\n46 21\n1 2 xyz 7 8 21 9\n'],
    ['direct', 'no result\n3 through dots\n30 5 11\n-3 1\n'],
    ['pointers', 'void 1.5 1099511627776\n7\nright\n1 5 21\n42 6 70 0\nbye\n'],
    ['variables', '3 3\n'],
    ['names', "libc's\n7 0\n"],
  ])('%s are as on x86', (scenario, out) => {
    expect(run(scenario)).toMatchObject({ out, report: '', status: 0 });
  });

  test.runIf('checked' in partsOptions)('a variable that two files define has the larger size', () => {
    expect(run('overflow').report).toMatch(/400-byte .*'table'/);
  });
});

test("a library's entry point and variables are found in archives", async () => {
  expect((await runnerOf([archive(await object('entry.c'))]))().status).toBe(9);
  expect((await runnerOf([await object('parse.c'), archive(await object('options.c'))]))('-a', 'b').status).toBe(3);
});

test('a wrapped function is reached through its wrapper', async () => {
  const run = await runnerOf([await object('atoi.c'), archive(await object('wrap.c'))], { wrapped: ['atoi'] });
  expect(run('41').status).toBe(42);
});

test('a whole archive is linked whether or not it is needed', async () => {
  const inputs = [
    await object('atoi.c'),
    { ...archive(await object('unused.c'), await object('entry.c')), whole: true },
  ];
  const { missing } = await compiler.link(inputs, { allowDuplicates: true });
  expect(missing).toMatchObject([{ name: 'absent', user: 'lib.a(unused.c)' }]);
});

test('no change to an object, and no cut in an archive, goes unnoticed', async () => {
  const { bytes } = await object('atoi.c');
  const whole = archive({ name: 'atoi.o', bytes }).bytes;
  const refuses = (damaged) =>
    expect(compiler.link([{ name: 'x', bytes: damaged }])).rejects.toThrow(/^error: x.*(damaged|not an object|later)/);
  for (let at = 0; at < bytes.length; at++) {
    await refuses(bytes.subarray(0, at));
    await refuses(bytes.map((byte, i) => (i === at ? byte ^ 0x21 : byte)));
    await refuses(whole.subarray(0, 9 + at));
  }
});
