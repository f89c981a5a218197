import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { run, tool } from './test-support/commands.js';
import { commandIn, newProject, tarballOf } from './test-support/projects.js';

describe.each([
  ['from git', `git+${pathToFileURL(inject('repository')).href}`],
  ['from its tarball', tarballOf()],
])('the all-in-one package, installed %s', (_, source) => {
  let project: string;
  const undercroft = (...args: string[]) => run(project, commandIn(project), ...args);

  beforeAll(async () => {
    project = await newProject(source);
  });

  test('compare reads its own corpus', async () => {
    const { results } = JSON.parse(await undercroft('compare', '--json', '--seconds', '0'));
    expect(results.find(({ job }) => job === 'length').answer).toBeGreaterThan(10_000);
  });

  test('run compiles and runs a C file', async () => {
    const source = `#include <stdio.h>
      #include <cportlib.h>
      int main(void) { char text[12]; itoax(48879, text); return puts(text) < 0; }`;
    writeFileSync(join(project, 'hex.c'), source);
    expect(await undercroft('run', 'hex.c')).toBe('BEEF\n');
  });

  test('cc --standalone makes a program that needs no package', async () => {
    const away = mkdtempSync(join(tmpdir(), 'undercroft-away-'));
    onTestFinished(() => rmSync(away, { recursive: true }));
    const source = '#include <stdio.h>\n#include <cportlib.h>\nint main(int n, char **v) { puts(strupr(v[1])); }';
    writeFileSync(join(project, 'shout.c'), source);
    await undercroft('cc', '--standalone', 'shout.c', '-o', join(away, 'shout'));
    expect(await run(away, join(away, 'shout'), 'far')).toBe('FAR\n');
  });

  test('doc knows the libraries', async () => {
    expect(await undercroft('doc', 'kmheapa')).toContain('@undercroft/kmem');
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('its subpaths import, with types under %s resolution', async (resolution, module) => {
    writeFileSync(
      join(project, 'main.ts'),
      `import { createPlatform, definePlugin } from 'undercroft';
       import { nodeHost } from 'undercroft/platform-x86/node';
       import { kmcond_ok, kmem } from 'undercroft/kmem';
       export const mine = definePlugin({ name: 'mine', setup: (platform) => platform.use(kmem).kmheapa(8) });
       // @ts-expect-error It fails only while the types are real.
       const cond: string = createPlatform({ host: nodeHost() }).use(mine).cond;
       console.log(Number(cond) === kmcond_ok);`,
    );
    const flags = ['--strict', '--declaration', '--module', module, '--moduleResolution', resolution];
    await run(project, tool('tsc'), ...flags, 'main.ts');
    expect(await run(project, 'node', 'main.js')).toBe('true\n');
  });
});
