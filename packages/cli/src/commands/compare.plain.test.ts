import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { built } from '../test-support/built.js';
import { undercroft } from '../test-support/in-process.js';
import { scratchFolder } from '../test-support/scratch-folder.js';

const { folder, file } = scratchFolder();

const TEXT = 'the café\tbathes\r\nthe end';
const ANSWERS = {
  length: 25,
  'count-lines': 1,
  search: 3,
  tokenize: 5,
  concat: 20,
  'alloc-words': 5,
  'word-frequency': 4,
};
const sample = file('sample.txt', TEXT);

const compare = (args, hostOptions) => undercroft(['compare', '--seconds=0', ...args], hostOptions);
const answersIn = (json) => Object.fromEntries(JSON.parse(json).results.map(({ job, answer }) => [job, answer]));

test('--json has the answers, however the file was saved', async () => {
  for (const path of [sample, file('wide.txt', Buffer.from(`\uFEFF${TEXT}`, 'utf16le'))]) {
    const { status, out, err } = await compare([path, '--json']);
    expect({ status, err, answers: answersIn(out) }).toEqual({ status: 0, err: '', answers: ANSWERS });
    for (const { nsPerRun } of JSON.parse(out).results) expect(nsPerRun).toBeGreaterThan(0);
  }
});

test('the table, the JSON and the page each describe the job, and warn that one run ranks nothing', async () => {
  const page = join(folder, 'warned.html');
  const { out } = await compare([sample, '--job=length', '--html', page]);
  const { jobs, warnings } = JSON.parse((await compare([sample, '--job=length', '--json'])).out);
  expect(warnings).toEqual([expect.stringMatching(/^Too few runs to rank length/)]);
  for (const report of [out.replace(/\s+/g, ' '), readFileSync(page, 'utf8')]) {
    expect(report).toContain(jobs[0].description);
    expect(report).toContain(warnings[0]);
  }
});

test('an empty file gives zeros', async () => {
  const empty = file('empty.txt', '');
  expect(Object.values(answersIn((await compare([empty, '--json'])).out))).toEqual(Array(7).fill(0));
  expect((await compare([empty])).out).not.toMatch(/NaN|Infinity|undefined/);
});

test('the table fits 80 columns, and is plain off a terminal', async () => {
  const { out } = await compare([sample, '--needle', 'é']);
  expect(out).toMatch(/^search: 1 match of 'é' +vs Node +time +spread +speed$/m);
  expect(out).toMatch(/^ {2}cportlib +strstr +\S+ +[\d.e-]+× +[\d.]+ .?s +- +[\d.]+ .?B\/s$/m);
  expect(out).not.toContain('\x1b');
  expect(
    out
      .split('\n')
      .slice(2)
      .filter((line) => line.length > 80),
  ).toEqual([]);
});

test('a terminal gets colour, and progress that is wiped', async () => {
  const { out, err } = await compare([sample, '--job=length', '--job=search'], {
    terminal: { columns: 100, rows: 40 },
  });
  expect(out).toContain('\x1b[');
  expect(out).not.toContain('tokenize');
  expect(err).toMatch(/0% {2}length\r.*% {2}search\r +\r$/s);
});

test("--html writes a page in which the user's text stays text", async () => {
  const page = join(folder, 'page.html');
  expect((await compare([file('<img src=x>.txt', TEXT), '--needle=<script>', '--html', page])).status).toBe(0);
  expect(readFileSync(page, 'utf8')).toMatch(/&#60;img src=x&#62;\.txt.*&#60;script&#62;.*kmem pool/s);
  expect(readFileSync(page, 'utf8')).not.toMatch(/<script|<img|https?:/);
});

describe('--plugin', () => {
  const plugin = (setup) => `export const theirs = { name: 'theirs', setup(platform) { ${setup} } };`;
  const wrapping = plugin(`platform.allocators.register({
    name: 'their heap', create: () => platform.allocators.create('platform heap') });`);

  test("adds the allocators of a module or a package's folder", async () => {
    mkdirSync(join(folder, 'pkg'));
    file('pkg/main.mjs', wrapping);
    file('pkg/package.json', JSON.stringify({ exports: { '.': { types: './none.d.ts', import: './main.mjs' } } }));
    for (const path of ['pkg/main.mjs', 'pkg']) {
      expect((await compare([sample, '--plugin', join(folder, path)])).out).toContain('\n  their heap ');
    }
  });

  test.each([
    ['export const x = 1;', 78, /exports nothing made by definePlugin/],
    ['throw new Error("early");', 78, /\.mjs: early/],
    [plugin('throw new Error("late");'), 78, /plugin 'theirs' failed to set up: late/],
    [plugin(`platform.allocators.register({ name: 'bad', create: () => ({}) });`), 70, /alloc-words: bad failed/],
  ])('refuses a faulty one (%#)', async (source, status, message) => {
    const result = await compare([sample, '--plugin', file(`faulty-${source.length}.mjs`, source)]);
    expect(result).toEqual({ status, out: '', err: expect.stringMatching(message) });
  });
});

test.each([
  [() => [join(folder, 'no\nsuch')], 66, /no\\nsuch: no such file/],
  [() => [folder], 66, /a folder/],
  [() => [file('binary', Buffer.from([1, 0, 0, 200, 7]))], 65, /binary: a binary file/],
  [() => [file('huge.txt', Buffer.alloc(2 ** 26 + 1, 'a'))], 65, /over the size limit of 64 MiB/],
  [() => [sample, '--needle='], 64, /--needle cannot be empty/],
  [() => [sample, '--encoding=klingon'], 64, /unknown encoding 'klingon'/],
  [() => [sample, '--jsno'], 64, /did you mean --json/],
  [() => [sample, '--plugin', join(folder, 'absent.js')], 66, /absent.js: no such file/],
  [() => [sample, '--html', join(folder, 'no/page.html')], 73, /cannot write .*no such file/],
  [() => [sample, '--html', sample], 73, /one of the input files/],
])('bad input gets one line and a sysexits status (%#)', async (args, status, message) => {
  const result = await compare(args());
  expect(result).toEqual({ status, out: '', err: expect.stringMatching(/^undercroft.*\n$/) });
  expect(result.err).toMatch(message);
});

describe('the built command', () => {
  const run = (args, input) => built(['compare', '--seconds=0', '--json', ...args], { cwd: folder, input });

  test('reads standard input', () => {
    expect(answersIn(run(['-'], TEXT).out)).toEqual(ANSWERS);
  });

  test('reads the corpus from any folder, and the corpus has not changed', () => {
    const { files } = JSON.parse(run(['--job=length']).out);
    expect(files.map(({ name }) => createHash('sha256').update(readFileSync(name)).digest('hex'))).toEqual([
      '00765455f69eb650d8f7c51e89c957d4d5818231ad28c73bbca5c70869cc5cc3',
    ]);
  });
});
