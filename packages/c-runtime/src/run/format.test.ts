import { readFileSync } from 'node:fs';
import { defaultHost } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import { FORMAT_SECTION, FORMAT_VERSION } from '../conventions.js';
import { compileC, loadProgram } from '../index.js';

const frozen = (name) => readFileSync(`${import.meta.dirname}/../test-support/fixtures/${name}`);

test.each(['format-2.wasm', 'format-2-checked.wasm'])('the frozen %s still runs', async (name) => {
  const { fs } = memfs();
  const host = defaultHost({ args: ['prog', 'text'], env: { WORD: 'word' }, fs });
  expect((await loadProgram(frozen(name))).run({ host })).toMatchObject({ status: 7, report: '' });
  expect([host.stdout.text(), fs.readFileSync('/made', 'utf8')]).toEqual(['word 100600 4 2\nend\n', 'text']);
});

test('the frozen program that asks for local time still runs', async () => {
  const host = defaultHost({ env: { TZ: 'EST5EDT,M3.2.0,M11.1.0' } });
  expect((await loadProgram(frozen('format-2-time.wasm'))).run({ host })).toMatchObject({ status: 0, report: '' });
  expect(host.stdout.text()).toBe('8 1 -14400 EDT, 18000 1 EST EDT\n');
});

test('a new program names its format', async () => {
  const { wasm } = await compileC({ files: ['a.c'], sources: { 'a.c': 'int main(void) {}' } });
  const marks = WebAssembly.Module.customSections(new WebAssembly.Module(wasm), FORMAT_SECTION);
  expect(marks.map((mark) => Buffer.from(mark).toString())).toEqual([String(FORMAT_VERSION)]);
});

test.each([
  ['9', /has format 9, and this Undercroft runs formats up to \d: update it/],
  ['x', /damaged/],
])('the format %s is refused', async (mark, message) => {
  const wasm = frozen('format-2.wasm');
  wasm.write(mark, wasm.lastIndexOf(FORMAT_SECTION) + FORMAT_SECTION.length);
  await expect(loadProgram(wasm)).rejects.toMatchObject({ name: 'LoadError', message: expect.stringMatching(message) });
});
