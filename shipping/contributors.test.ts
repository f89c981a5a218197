import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { pnpm, run } from './test-support/commands.js';
import { newFolder } from './test-support/projects.js';

const clone = newFolder();

beforeAll(() => run(clone, 'git', 'clone', '--quiet', inject('repository'), '.'));

test('on a fresh clone, `start` sets itself up, prints the table and changes no file', async () => {
  expect(await pnpm(clone, 'start', '--seconds', '0')).toMatch(/tokenize[^]*cportlib[^]*alloc-words[^]*kmem pool/);
  expect(await run(clone, 'git', 'status', '--short')).toBe('');
});

test('the generator makes a package that builds, lints and passes its test', async () => {
  await pnpm(clone, 'new-plugin', 'ring-buffer');
  await pnpm(clone, 'exec', 'nx', 'run-many', '-t', 'build,lint,typecheck', '-p', 'ring-buffer');
  await pnpm(clone, 'exec', 'prettier', '--check', 'packages/ring-buffer');
  expect(await pnpm(clone, 'exec', 'vitest', 'run', 'packages/ring-buffer')).toMatch(/Tests +2 passed/);
});

test("the command takes the generator's package as a plugin", async () => {
  const source = `#include <ring-buffer.h>
    #include <stdio.h>
    int main(void) { printf("%d lines", ring_buffer_count_lines("one\\ntwo\\n")); }`;
  writeFileSync(join(clone, 'lines.c'), source);
  const printed = await pnpm(clone, '--silent', 'undercroft', 'run', '--plugin', 'packages/ring-buffer', 'lines.c');
  expect(printed).toBe('2 lines');
});

test.each([
  ['kmem', 'packages/kmem exists already'],
  ['../Ring', "'../Ring' is no package name"],
])('the generator refuses the name %s', async (name, reason) => {
  await expect(pnpm(clone, 'new-plugin', name)).rejects.toThrow(reason);
});

test('lint refuses an import that points sideways', async () => {
  writeFileSync(join(clone, 'packages/keykos/src/sideways.ts'), "export { kmem } from '@undercroft/kmem';\n");
  await expect(pnpm(clone, 'exec', 'eslint', 'packages/keykos/src/sideways.ts')).rejects.toThrow('point downward only');
});
