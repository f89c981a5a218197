import { strictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grownTo } from './test-support/spaces.js';

const MiB = 2 ** 20;
const { kernels, memory, put } = grownTo(80 * MiB);
const TEXT = 24 * MiB;
const NEEDLE = MiB;

function agrees(text, needle, expected = text.indexOf(needle)) {
  put(TEXT, `${text}\0`);
  put(NEEDLE, `${needle}\0`);
  strictEqual(kernels.search(TEXT, text.length, NEEDLE), expected);
  strictEqual(kernels.searchString(TEXT, NEEDLE), expected);
}

test('a match must lie wholly inside the range', () => {
  put(TEXT, 'abcde\0');
  expect([4, 5].map((size) => kernels.search(TEXT, size, 'cde'))).toEqual([-1, 2]);
});

test('an empty needle is found at the start, even of nothing', () => {
  put(TEXT, '\0');
  expect([kernels.search(0, 0, ''), kernels.search(TEXT, 1, 0, 0), kernels.searchString(TEXT, '')]).toEqual([0, 0, 0]);
});

test('a NUL is an ordinary byte in a range, and the end of a string', () => {
  put(TEXT, 'ax a\0b\0');
  expect(kernels.search(TEXT, 7, 'a\0b')).toBe(3);
  expect(kernels.search(TEXT, 7, put(NEEDLE, '\0b'), 2)).toBe(4);
  expect(kernels.searchString(TEXT, 'b')).toBe(-1);
});

test('JavaScript text is sought as UTF-8', () => {
  put(TEXT, 'é日本語\0');
  expect([kernels.search(TEXT, 11, '本'), kernels.searchString(TEXT, '語')]).toEqual([5, 8]);
});

test('a string search finds a needle that straddles any of its windows', () => {
  for (const needle of ['ab', 'a needle of over sixteen bytes', 'ab'.repeat(300)]) {
    for (let at = 0; at < 2500; at++) agrees(`${'.'.repeat(at)}${needle}..`, needle, at);
  }
});

test('near misses, which bring in the rare bytes and then Two-Way, do not change the answer', () => {
  const word = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength });
  const needles = fc
    .tuple(word(5), word(3), fc.nat(60), word(3), fc.nat(3))
    .map(([period, middle, times, end, rounds]) => (period.repeat(times) + middle).repeat(rounds + 1) + end);
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(), word(1)), { maxLength: 30, size: 'max' });
  const property = fc.property(needles, cuts, fc.boolean(), (needle, pieces, present) => {
    const { length } = needle;
    const near = pieces.map(([from, to, glue]) => needle.slice(from % 2 ? from % length : 0, to % length) + glue);
    // A long run of the needle's own start uses up the budget for verifying.
    agrees(needle.slice(0, 6).repeat(200) + near.join('') + (present ? needle : ''), needle);
  });
  fc.assert(property, { numRuns: 3000 });
});

test('Two-Way agrees with indexOf on every short ending of a needle', () => {
  const run = 'a'.repeat(100);
  const words = Array.from({ length: 254 }, (_, n) =>
    (n + 2).toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', ' '),
  );
  const text = 'a'.repeat(500) + words.map((word) => run + word).join('');
  for (const word of words) {
    for (const needle of [`${run}${word}a`, `${run}${word}`.repeat(2), `${run}${word}${run}a`]) agrees(text, needle);
  }
});

describe('input that would take hours in quadratic time', () => {
  // At millions of starts, megabytes of the needle agree. Only Two-Way helps the last, where no byte is rare.
  test.each([
    ['aaa…ab', 'a', 'b', 16 * MiB - 1],
    ['baa…aa', 'a', 'b', 0],
    ['abab…ba…abab', 'ab', 'ba', 15 * MiB],
  ])('%s', (_, unit, oddity, position) => {
    const [size, needleSize] = [48 * MiB, 16 * MiB];
    const fill = (ptr, length) =>
      Buffer.from(memory.wasm.buffer, ptr, length + 1)
        .fill(unit)
        .fill(0, length);
    fill(NEEDLE, needleSize).write(oddity, position);
    fill(TEXT, size);
    expect(kernels.search(TEXT, size, NEEDLE)).toBe(-1);
    put(TEXT + size - needleSize + position, oddity);
    expect(kernels.searchString(TEXT, NEEDLE)).toBe(size - needleSize);
  });

  test.each([
    ['searchString', (at) => kernels.searchString(at, 'b ')],
    ['findInString', (at) => kernels.findInString(at, 0x62)],
    ['spanString', (at) => kernels.spanString(at, 'b', false)],
  ])('a loop over %s does not measure the rest each time', (_, next) => {
    Buffer.from(memory.wasm.buffer, TEXT, 40 * MiB).fill('aaaaaaaaaaaaaab ');
    memory.setU8(TEXT + 40 * MiB, 0);
    let total = 0;
    for (let at = TEXT; at < TEXT + 40 * MiB; at += 16) total += next(at);
    expect(total).toBe(14 * 2.5 * MiB);
  });
});
