import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allRaces } from '../all.js';
import { HOME } from '../modules.js';
import { headlineChart, HEADLINES, headlineText } from './headlines.js';
import { manualSections } from './manual.js';
import { fillSections } from './publish.js';

const standing = (name, ns, more = {}) => ({ name, ns, each: [ns / 2, ns * 2], spread: 0.02, ...more });
const ours = standing('ours', 100, { footprintBytes: 3 * 2 ** 20 });
const outcomes = [
  {
    ...{ name: 'churn', title: 'Churn: a | b', unit: 'step', labels: [], growth: 10, ours, skipped: [] },
    peers: [standing('dlmalloc (wasi-libc)', 600, { footprintBytes: 2 ** 21 }), standing('mimalloc (native)', 50)],
  },
  {
    ...{ name: 'c-churn', title: 'Churn', unit: 'step', labels: ['small', 'large'], ours },
    peers: [
      standing('glibc (native)', 95),
      standing('stock wasi-libc', 200, { each: [50, 800] }),
      standing('ours with a.h', 50),
    ],
    skipped: [{ name: 'Emscripten', reason: 'it needs emcc' }],
  },
];
const results = { machine: 'an abacus', tools: ['gcc 1'], outcomes };
const peers = ['dlmalloc (wasi-libc)', 'mimalloc (native)', 'glibc (native)'].map((name) => ({
  name,
  advantage: `Why ${name}.`,
}));
const sections = manualSections(
  results,
  outcomes.map(({ name }) => ({ name, peers, method: 'With care.' })),
);

test('each race is in its table, with a column for each C peer', () => {
  expect(sections.typescript.split('\n').slice(2)).toEqual([
    '| Churn: a \\| b | 100 ns/step | 10.0× | dlmalloc (wasi-libc) | 6.00× |',
    '|  |  |  | mimalloc (native) | 0.50× |',
  ]);
  expect(sections.c.split('\n').slice(2)).toEqual([
    '| Churn | 100 ns/step | 2.00× |  | 0.95× |  |',
    '| … `small` | 50.0 ns | 1.00× |  | 0.95× |  |',
    '| … `large` | 200 ns | 4.00× |  | 0.95× |  |',
    '| … with a.h | 50.0 ns | 4.00× |  | 1.90× |  |',
  ]);
  expect(sections.footprints).toMatch(/\| 3(\.0)? MiB \| 2(\.0)? MiB \| 1\.50× \|$/);
});

test('only a peer that wins is explained, and one that is absent is said to be', () => {
  expect(sections.losses).toBe('- **mimalloc (native)**, on: Churn. Why mimalloc (native).');
  expect(sections.machine.replaceAll('\n', ' ')).toMatch(
    /an abacus, with gcc 1\..*±2%.*Left out: Emscripten \(it needs emcc\)/,
  );
  expect(sections.methods).toBe('- With care.');
});

test('the headlines give losses beside wins', () => {
  expect(headlineText(results)).toContain(
    "| TypeScript: heap churn | 6.00× wasi-libc's malloc, 0.50× native mimalloc |",
  );
  expect(headlineChart(outcomes)).toMatch(/wasi-libc&#39;s malloc.*6\.00×.*\n.*native mimalloc.*#c2632b.*0\.50×/);
});

test('every headline names a race and its peers', () => {
  const races = allRaces();
  for (const [name, , wanted] of HEADLINES) {
    const names = races.find((race) => race.name === name)?.peers.map((peer) => peer.name);
    for (const part of Object.keys(wanted)) expect(names?.join(), name).toContain(part);
  }
});

test('a section replaces what is between its markers, and needs both', () => {
  const page = 'a\n<!-- bench:x -->\nold\n<!-- /bench -->\nb';
  expect(fillSections(page, { x: '$& new' })).toBe('a\n<!-- bench:x -->\n\n$& new\n\n<!-- /bench -->\nb');
  for (const bad of ['', '<!-- bench:y -->', `<!-- bench:y -->${page}`]) {
    expect(() => fillSections(bad, { y: '' })).toThrow('has no <!-- bench:y -->');
  }
});

test('the manual and the README have a place for every section', () => {
  const read = (name) => readFileSync(join(HOME, '..', name), 'utf8');
  expect(fillSections(read('docs/performance.md'), sections)).toContain('Why mimalloc');
  expect(fillSections(read('README.md'), { headlines: headlineText(results) })).toContain('an abacus');
});
