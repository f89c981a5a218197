import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { checkout, run, tool } from './test-support/commands.js';
import { tarballOf } from './test-support/projects.js';

const root = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const names = [...readdirSync(join(inject('repository'), 'packages')), 'benchmarks'];

describe.each([...names.map((name) => [name, tarballOf(name)]), ['undercroft', tarballOf()]])('%s', (_, tarball) => {
  test('passes publint', async () => {
    expect(await run(checkout, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
  });

  test('has types that resolve', async () => {
    const report = await run(checkout, tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed');
    expect(report).toContain('🟢');
  });

  test('has its licence and README, and no tests', async () => {
    const files = (await run(checkout, 'tar', '-tzf', tarball)).split('\n');
    expect(['LICENSE', 'README.md'].filter((name) => !files.includes(`package/${name}`))).toEqual([]);
    expect(files.filter((file) => /\.test\.|test-support/.test(file))).toEqual([]);
  });
});

test.each(names)('%s has the same shape as the others', async (name) => {
  const manifest = JSON.parse(await run(checkout, 'tar', '-xzOf', tarballOf(name), 'package/package.json'));
  const { version, license, type, engines } = root;
  expect(manifest).toMatchObject({ name: `@undercroft/${name}`, version, license, type, engines, sideEffects: false });
  expect(manifest.description).toMatch(/\w+ \w+/);
  expect(manifest.exports).toHaveProperty(['.', 'types'], './dist/index.d.ts');
  if (['platform-x86', 'benchmarks', 'cli'].includes(name)) return;
  expect(manifest.peerDependencies).toEqual({ '@undercroft/platform-x86': `^${version}` });
  expect(manifest.dependencies ?? {}).not.toHaveProperty(['@undercroft/platform-x86']);
});
