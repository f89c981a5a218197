import { buildSync } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, tool } from './test-support/commands.js';
import { projectWithEveryLibrary } from './test-support/every-library.js';
import { newProject, tarballOf } from './test-support/projects.js';

const USES_KMEM = `
  import { createPlatform } from '@undercroft/platform-x86';
  import { kmcond_ok, kmem } from '@undercroft/kmem';
  console.log(createPlatform().use(kmem).kmheapa(8).cond === kmcond_ok);`;

const evaluate = (project: string, script: string) => run(project, 'node', '--input-type=module', '--eval', script);

/** Every installed copy of every package, by name, but for koffi: the platform's optional dependency. */
async function installed(project: string): Promise<string[]> {
  const paths = (await run(project, 'npm', 'ls', '--all', '--parseable')).trim().split('\n').slice(1);
  const names = paths.map((path) => path.split('node_modules/').at(-1)!.replace('@undercroft/', ''));
  return names.filter((name) => !name.includes('koffi')).sort();
}

test.each([
  ['kcore', 'kcore'],
  ['kmem', 'kcore kmem'],
  ['kstr', 'kcore kmem kstr'],
  ['kcli', 'kcli kcore'],
  ['csc', 'csc'],
  ['lilium-base', 'lilium-base'],
  ['cportlib keykos', 'cportlib keykos'],
])('installing %s brings only %s and one platform', async (wanted, family) => {
  const specifiers = wanted.split(' ').map((name) => `@undercroft/${name}`);
  const project = await newProject(...specifiers);
  expect(await installed(project)).toEqual([...family.split(' '), 'platform-x86']);
  await evaluate(project, specifiers.map((name) => `import '${name}'; import '${name}/abi';`).join(''));
});

test('a library installs from its tarballs, with no registry that has it', async () => {
  const tarballs = ['platform-x86', 'kcore', 'kmem'].map(tarballOf);
  const project = await newProject(...tarballs, '--offline', '--omit=optional');
  expect(await installed(project)).toEqual(['kcore', 'kmem', 'platform-x86']);
  expect(await evaluate(project, USES_KMEM)).toBe('true\n');
});

describe('with every library installed, but not koffi', () => {
  let project: string;

  beforeAll(async () => {
    project = await projectWithEveryLibrary('--omit=optional');
  });

  function bundle(contents: string) {
    const stdin = { contents, resolveDir: project };
    return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0];
  }

  test('a bundle that uses only kmem is at most 33 KB, minified and gzipped', async () => {
    const { contents } = bundle(USES_KMEM);
    writeFileSync(join(project, 'bundle.js'), contents);
    expect(await run(project, 'node', 'bundle.js')).toBe('true\n');
    expect(gzipSync(contents, { level: 9 }).length).toBeLessThanOrEqual(33_000);
  });

  test("a bundle of one of libcsc's containers has no sockets", () => {
    const hasSockets = (name: string) => bundle(`export { ${name} } from '@undercroft/csc';`).text.includes('CSCsock');
    expect([hasSockets('csc'), hasSockets('HashTable')]).toEqual([true, false]);
  });

  test('the Node host works without koffi', async () => {
    const script = `
      import { createPlatform, SYS_write } from '@undercroft/platform-x86';
      import { nodeHost } from '@undercroft/platform-x86/node';
      const platform = createPlatform({ host: nodeHost() });
      platform.syscall(SYS_write, 1, platform.heap.allocString('hello'), 5);`;
    expect(await evaluate(project, script)).toBe('hello');
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('types work under %s resolution, with no types of Node', async (moduleResolution, module) => {
    const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], module, moduleResolution };
    writeFileSync(
      join(project, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: ['tour.ts', 'entries.ts'] }),
    );
    expect(await run(project, tool('tsc'))).toBe('');
  });
});
