// The buddy allocator, made into a package of its own outside the repository.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { run, tool } from './test-support/commands.js';
import { commandIn, newFolder, newProject, tarballOf } from './test-support/projects.js';

const example = join(inject('repository'), 'examples/buddy-allocator');
const manifest = JSON.stringify({ name: 'buddy', type: 'module', exports: './dist/index.js' });

/** Where the package was developed, with a copy of the platform of its own. */
let workshop: string;

beforeAll(async () => {
  workshop = await newProject('@undercroft/platform-x86');
  cpSync(example, workshop, { recursive: true });
  writeFileSync(join(workshop, 'package.json'), manifest);
  const flags = ['--strict', '--declaration', '--module', 'nodenext', '--target', 'es2022', '--outDir', 'dist'];
  await run(workshop, tool('tsc'), ...flags, 'index.ts');
});

function copyBuiltPackage(folder: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), manifest);
  cpSync(join(workshop, 'dist'), join(folder, 'dist'), { recursive: true });
  return folder;
}

test("it passes the conformance suite under Node's own test runner", async () => {
  writeFileSync(
    join(workshop, 'conformance.js'),
    `import { allocatorConformance } from '@undercroft/platform-x86/testing';
     import { test } from 'node:test';
     import { buddyHeap } from 'buddy';
     for (const { name, run } of allocatorConformance(buddyHeap.create)) test(name, run);`,
  );
  expect(await run(workshop, 'node', '--test-reporter=tap', 'conformance.js')).toMatch(/# pass [1-9]\d*\n# fail 0/);
});

describe.each([
  ['beside the command', '@undercroft/cli', (project) => copyBuiltPackage(join(project, 'buddy'))],
  ['with its own copy of the platform', tarballOf(), () => workshop],
  ['with nothing installed', tarballOf(), () => copyBuiltPackage(newFolder())],
])('%s', (_, command, place) => {
  let project: string;
  let plugin: string;
  const undercroft = (verb: string, ...args: string[]) =>
    run(project, commandIn(project), verb, '--plugin', plugin, ...args);

  beforeAll(async () => {
    project = await newProject(command);
    plugin = place(project);
  });

  test('its allocator joins compare', async () => {
    const { results } = JSON.parse(await undercroft('compare', '--json', '--seconds', '0', join(example, 'demo.c')));
    const answerOf = (name) => results.find(({ job, library }) => job === 'alloc-words' && library === name).answer;
    expect(answerOf('buddy')).toBeGreaterThan(0);
    expect(answerOf('buddy')).toBe(answerOf('platform heap'));
  });

  test('C calls its functions and its system call, and gets its condition codes', async () => {
    expect((await undercroft('run', join(example, 'demo.c'))).split('\n')).toEqual([
      'twins are 128 bytes apart',
      '2 blocks are live',
      'success',
      'not a live buddy block',
      '',
    ]);
  });

  test('its allocator can serve malloc', async () => {
    const source = `#include <malloc.h>
      #include <stdio.h>
      int main(void) { printf("%zu", malloc_usable_size(malloc(600))); }`;
    writeFileSync(join(project, 'size.c'), source);
    expect(await undercroft('run', '--heap', 'buddy', 'size.c')).toBe('1024');
  });

  test("it shares the command's platform package", async () => {
    // The command's own `stdio` is installed too, and a second copy of it would clash.
    const file = join(plugin, 'greeter.js');
    writeFileSync(
      file,
      `import { definePlugin, stdio } from '@undercroft/platform-x86';
       export const greeter = definePlugin({ name: 'greeter', requires: [stdio], setup: () => ({}) });`,
    );
    writeFileSync(join(project, 'line.c'), '#include <cportlib.h>\nint main(void) { fputss("shared", stdout); }');
    expect(await undercroft('run', '--plugin', file, 'line.c')).toBe('shared\n');
  });
});
