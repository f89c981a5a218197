// Every `ts` block in the docs is a whole program. It must type-check and run, and where a line reads
// `console.log(x); // value`, print that value.
import { transformSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '..');
const folder = join(import.meta.dirname, '.samples');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md'));
const read = (page: string) => readFileSync(join(root, page), 'utf8');

const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(({ 1: code, index, input }) => {
    const place = `${page}:${input.slice(0, index).split('\n').length}`;
    return { place, code, stem: join(folder, place.replace(/\W+/g, '-')) };
  }),
);

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  for (const { code, stem } of samples) writeFileSync(`${stem}.ts`, code);
  const compilerOptions = { rootDir: '.', customConditions: null, declaration: false, declarationMap: false };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../tsconfig.json', compilerOptions, include: ['*.ts'] }),
  );
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the samples type-check against the built packages', () => {
  const tsc = spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--project', folder]);
  expect(samples.length).toBeGreaterThan(10);
  expect([tsc.stdout.toString(), tsc.status]).toEqual(['', 0]);
});

test.each(samples)('the sample at $place prints what it says', ({ code, stem }) => {
  writeFileSync(`${stem}.js`, transformSync(code, { loader: 'ts', target: 'es2022' }).code);
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${stem}.js`], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  const bare = (text: string) => text.replace(/[\s'"]/g, '');
  let rest = bare(stdout);
  for (const [, promised] of code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)) {
    expect(rest).toContain(bare(promised));
    rest = rest.slice(rest.indexOf(bare(promised)) + bare(promised).length);
  }
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(resolve(root, dirname(page), target)))).toEqual([]);
});
