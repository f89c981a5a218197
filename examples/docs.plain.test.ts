// Every `ts` block in the docs is a whole program. It must type-check and run, and where a line reads
// `console.log(x); // value`, print that value. Every `c` block is followed by a transcript, which must be true.
import { transformSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '..');
const folder = join(import.meta.dirname, '.samples');
const folders = ['.', 'docs', 'benchmarks', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)];
const pages = folders.flatMap((place) =>
  readdirSync(join(root, place))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(place, name)),
);
const read = (page: string) => readFileSync(join(root, page), 'utf8');

function blocksOf(language: string) {
  return pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`{3}${language}\\n([^]*?)^\`{3}`, 'gm'))].map((match) => {
      const { 0: block, 1: code, index, input } = match;
      const place = `${page}:${input.slice(0, index).split('\n').length}`;
      return { place, code, after: input.slice(index + block.length), stem: join(folder, place.replace(/\W+/g, '-')) };
    }),
  );
}

const samples = blocksOf('ts');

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

const PROMISE = /console\.log(\(.*\);) \/\/ (.*)/g;

/** Sends what each promising line prints to descriptor 3, so that no other output can stand in for it. */
const REPORTER = `
  import { writeSync as writePromised } from 'node:fs';
  import { format as formatPromised } from 'node:util';
  const promised = (n) => (...values) => writePromised(3, JSON.stringify([n, formatPromised(...values)]) + '\\n');`;

/** Spacing and quotes are Node's way of showing a value, and no part of the promise. */
const bare = (text: string) => text.replace(/[\s'"]/g, '');

test.each(samples)('the sample at $place prints what it says', ({ code, stem }) => {
  const promises: string[] = [];
  const reporting = code.replace(PROMISE, (_, call, value) => `promised(${promises.push(value) - 1})${call}`);
  writeFileSync(`${stem}.js`, transformSync(reporting, { loader: 'ts', target: 'es2022', banner: REPORTER }).code);
  const { status, stderr, output } = spawnSync(process.execPath, [`${stem}.js`], {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  expect(status, stderr).toBe(0);
  const printed = promises.map(() => '');
  for (const line of output[3].split('\n').filter(Boolean)) {
    const [n, text] = JSON.parse(line);
    printed[n] += text;
  }
  expect(printed.map(bare)).toEqual(promises.map(bare));
});

test.each(blocksOf('c'))('the C sample at $place gives the transcript after it', ({ code, after }) => {
  const transcript = /^\s*```text\n\$ undercroft (.*?(\S+\.c).*)\n([^]*?)^```/my.exec(after);
  expect(transcript, 'a text block that starts with `$ undercroft run FILE.c`').not.toBeNull();
  const [, line, file, promised] = transcript;
  writeFileSync(join(folder, file), code);
  const command = [join(root, 'packages/cli/bin/undercroft.js'), ...line.split(' ')];
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  const withoutAddresses = (text: string) => text.replace(/0x[0-9a-f]{8}/g, 'ADDRESS');
  expect(withoutAddresses(stdout + stderr)).toBe(withoutAddresses(promised));
});

const withoutBlocks = (page: string) => read(page).replace(/```[^]*?```/g, '');

/** The anchors of a page's headings, as GitHub makes them. */
function anchorsOf(page: string): string[] {
  const headings = [...withoutBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'));
}

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = withoutBlocks(page).replace(/`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
