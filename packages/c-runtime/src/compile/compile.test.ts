import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { defaultHost } from '@undercroft/platform-x86';
import { afterAll, expect, test } from 'vitest';
import { compileC, CompileError, loadProgram, runC } from '../index.js';
import { abi as shapes } from '../test-support/shapes.js';
import { BuildCache } from './cache.js';

const top = mkdtempSync(`${tmpdir()}/undercroft-`);
afterAll(() => rmSync(top, { recursive: true }));

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), text);
  }
}

const failure = (options) => compileC(options).then(expect.unreachable, (error) => error);
const inline = (...texts) => {
  const sources = Object.fromEntries(texts.map((text, i) => [`${'ab'[i]}.c`, text]));
  return { files: Object.keys(sources), sources };
};

test('a build is cached by its content, headers included', async () => {
  write({
    'my project/src/é main.c': Buffer.from(
      // The comment makes it a program that no earlier test run has built.
      `/* ${top} */\n#include "../../common.h"\n#include CHOSEN\n` +
        'int main(void) { return A + B + C + (unsigned char)*"\xe9"; }',
      'latin1',
    ),
    'common.h': '#include <nested/b.h>\n#define A 1',
    'my project/inc/nested/b.h': '#define B 2',
    'my project/inc/c.h': '#define C 4',
  });
  const options = { cwd: `${top}/my project`, files: ['src/é main.c'], includeDirs: ['inc'], warnings: false };
  async function status() {
    const { wasm, cached } = await compileC({ ...options, defines: ['CHOSEN="c.h"'] });
    return [(await loadProgram(wasm)).run().status - 0xe9, cached];
  }
  expect(await status()).toEqual([7, false]);
  expect(await status()).toEqual([7, true]);
  write({ 'my project/inc/nested/b.h': '#define B 10' });
  expect(await status()).toEqual([15, false]);
  write({ 'my project/inc/nested/b.h': '#define B 2' });
  expect(await status()).toEqual([7, true]);
});

test('a damaged entry, or a cache that cannot be written, costs only a build', async () => {
  const artifact = { bytes: Uint8Array.of(1, 0, 2), diagnostics: 'é' };
  const remember = (dir) => new BuildCache(dir).remember('key', async () => artifact);
  const dir = `${top}/cache`;
  await remember(dir);
  expect(await remember(dir)).toEqual({ ...artifact, cached: true });
  writeFileSync(join(dir, readdirSync(dir)[0]), 'x'.repeat(40));
  expect(await remember(dir)).toEqual({ ...artifact, cached: false });
  write({ 'a-file': '' });
  expect(await remember(`${top}/a-file/cache`)).toEqual({ ...artifact, cached: false });
});

test('a full cache drops its oldest builds, and nothing else', async () => {
  write({ 'small/notes.txt': 'x'.repeat(5000) });
  const cache = new BuildCache(`${top}/small`, 2500);
  const remember = (key) => cache.remember(key, async () => ({ bytes: new Uint8Array(1000), diagnostics: '' }));
  for (const key of [1, 2, 3, 4]) await remember(key);
  expect(readdirSync(`${top}/small`)).toHaveLength(3);
  expect(readdirSync(`${top}/small`)).toContain('notes.txt');
  expect((await remember(4)).cached).toBe(true);
});

test("an error has clang's diagnostics, with the user's paths", async () => {
  const error = await failure(inline('main() {\n  return x;\n}'));
  expect(error).toBeInstanceOf(CompileError);
  expect(error.message).toMatch(/^a\.c:1:1: error: type specifier missing.*\na\.c:2:10: error: .*'x'.*-std=gnu89\n$/s);
});

test.each([
  ['no files', { files: [] }, /no C files/],
  ['an absent file', { files: ['absent.c'] }, /^cannot read absent\.c: no such file or directory\n$/],
  ['a folder', { files: ['.'] }, /^cannot read \.: .*directory/],
  ['a bad level', { ...inline(''), optimize: 9 }, /not '9'/],
  ['a bad standard', { ...inline(''), std: 'c47' }, /invalid value 'c47'/],
  ['a macro of two lines', { ...inline(''), defines: ['A=1\n2'] }, /cannot be "A=1\\n2"/],
  ['an absent header', inline('#include <shapes.h>'), /'shapes\.h' file not found/],
  ['no main', inline('int f;'), /defines no main function/],
  ['two definitions', inline('int f = 1; int main(void) {}', 'int f = 2;'), /duplicate symbol: f\n.*a\.c\n.*b\.c/],
  ['an undefined variable', inline('extern int v; int main(void) { return v; }'), /a\.c: undefined symbol: v/],
])('%s is a CompileError', async (_, options, message) => {
  expect(await failure(options)).toMatchObject({ name: 'CompileError', message: expect.stringMatching(message) });
});

test('a lazy library is loaded only for a program that uses it, and warnings are passed on', async () => {
  const loaded = [];
  const lazy = (name) => ({ name, headers: [`${name}.h`], load: async () => (loaded.push(name), shapes) });
  const program = inline('#include <shapes.h>\n#warning careful\nint main(void) { say("%s", WORD); }');
  const options = { ...program, defines: ['WORD="a $b \\"é\\""'], libraries: [lazy('other'), lazy('shapes')] };
  const host = defaultHost();
  const { diagnostics } = await runC({ ...options, host });
  expect([host.stdout.text(), [...new Set(loaded)]]).toEqual(['a $b "é"', ['shapes']]);
  expect(diagnostics).toMatch(/^a\.c:2:2: warning: careful/);

  const withoutLibrary = await loadProgram((await compileC(options)).wasm);
  expect(withoutLibrary.run().report).toBe("call to the missing function 'say' of the library 'shapes'\n    at main\n");
});
