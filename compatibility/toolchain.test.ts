// The objects and the archive in `formats/toolchain-1` were made of its `old.c`, and of c-runtime's
// `test-support/separate`. They are never made again: every later release must link and run them.
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { loadProgram } from '@undercroft/c-runtime';
import { Compiler } from '@undercroft/c-runtime/toolchain';
import { abi } from '@undercroft/cportlib/abi';
import { nodeHost } from '@undercroft/platform-x86/node';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { inCopyOf } from './support/runs.js';

const OLD_OUTPUT = 'HELLO 100600 1 2\n';
const sample = (name) => join(import.meta.dirname, 'formats/toolchain-1', name);

async function runnerOf(...names) {
  const compiler = new Compiler({ libraries: [abi] });
  const { wasm, missing } = await compiler.link(names.map((name) => ({ name, bytes: readFileSync(sample(name)) })));
  await compiler.close();
  expect(missing).toEqual([]);
  const program = await loadProgram(wasm, { libraries: [abi] });
  return (...args) =>
    inCopyOf([], async (root) => {
      const { stdout } = defaultHost();
      const { report } = program.run({ host: { ...nodeHost({ root, args: ['prog', ...args] }), stdout } });
      return stdout.text() + report;
    });
}

test('a plain object links with an archive that has a checked one', async () => {
  const run = await runnerOf('main.o', 'libparts.a');
  expect(await run('words')).toBe('apple 21 20001\n42 42 5 21\n46 21\n1 2 xyz 7 8 21 9\n');
  expect(await run('direct')).toBe('no result\n3 through dots\n30 5 11\n-3 1\n');
  expect(await run('pointers')).toBe('void 1.5 1099511627776\n7\nright\n1 5 21\n42 6 70 0\nbye\n');
  expect(await run('variables')).toBe('3 3\n');
});

test("an object of old code still agrees with libc's structs and numbers", async () => {
  expect(await (await runnerOf('old.o'))()).toBe(OLD_OUTPUT);
});

test('an executable whose maker is gone runs with the command on the PATH', () =>
  inCopyOf([], async (cwd) => {
    symlinkSync(join(import.meta.dirname, '../packages/cli/bin/undercroft.js'), join(cwd, 'undercroft'));
    const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}` };
    expect(spawnSync(sample('old'), { cwd, env, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: OLD_OUTPUT });
  }));
