import { createPlatform } from '@undercroft/platform-x86';
import { afterEach, expect, test, vi } from 'vitest';
import { compare } from './index.js';
import { halfInterquartileRange, rankingWarnings } from './noise.js';

afterEach(() => vi.restoreAllMocks());

test('the spread ignores a stray sample, and needs three', () => {
  expect(halfInterquartileRange([1, 98, 99, 100, 100, 101, 102, 900])).toBe(1);
  expect(halfInterquartileRange([5, 5])).toBeNaN();
});

test('one unsteady row is no reason to warn, and two of four are', () => {
  const rows = (job, ...spreads) => spreads.map((spread) => ({ job, spread }));
  expect(rankingWarnings([...rows('a', 0.5, 0.01, 0.1), ...rows('b', undefined, 0, 0)])).toEqual([]);
  expect(
    rankingWarnings([...rows('a', 0.2, 0.3, 0, 0), ...rows('b', 0, 0), ...rows('c', undefined, undefined)]),
  ).toEqual([expect.stringMatching(/too noisy to rank a:/), expect.stringMatching(/few runs to rank c\./)]);
});

/** Compares on a clock by which each turn takes what `turnNs` says. */
function compareOn(turnNs) {
  let [now, readings] = [0n, 0];
  vi.spyOn(process.hrtime, 'bigint').mockImplementation(() => (now += BigInt(readings++ % 2 && turnNs(readings / 2))));
  return compare(createPlatform(), { files: [Buffer.from('a b')], needle: 'a', seconds: 1, jobs: ['word-frequency'] });
}

test('a steady clock gives no spread and no warning', () => {
  const { results, warnings } = compareOn(() => 14e6);
  expect(results.map(({ spread }) => spread)).toEqual([0, 0, 0]);
  expect(warnings).toEqual([]);
});

test('a disturbed clock gives a warning', () => {
  const { results, warnings } = compareOn((turn) => (turn % 2 ? 14e6 : 28e6));
  for (const { spread } of results) expect(spread).toBeGreaterThan(0.2);
  expect(warnings).toEqual([expect.stringMatching(/too noisy to rank word-frequency/)]);
});
