import { createPlatform, defaultHeap } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, ComparisonError } from './index.js';
import { createRepeat, Stopwatch } from './stopwatch.js';
import { WORDS_PER_PASSAGE } from './text.js';

const run = (texts, options = {}, platform = createPlatform()) =>
  compare(platform, { files: texts.map((text) => Buffer.from(text)), needle: 'the', seconds: 0, ...options });

const answersOf = ({ jobs }) => Object.fromEntries(jobs.map(({ name, answer }) => [name, answer]));

function model(texts, needle) {
  const words = texts.flatMap((text) => text.match(/[^ \t\r\n]+/g) ?? []);
  const count = (piece) => texts.reduce((sum, text) => sum + text.split(piece).length - 1, 0);
  return {
    length: Buffer.byteLength(texts.join('')),
    'count-lines': count('\n'),
    search: count(needle),
    tokenize: words.length,
    concat: Buffer.byteLength(words.join('')),
    'alloc-words': words.length,
    'word-frequency': new Set(words).size,
  };
}

/** A platform with one more allocator: the default heap, changed by `change`. */
function platformWith(change) {
  const platform = createPlatform();
  platform.allocators.register({ name: 'theirs', create: (context) => change(defaultHeap.create(context)) });
  return platform;
}

test('the answers are those of a naive model, and nothing spans two files', () => {
  const unit = fc.constantFrom('a', 'a', 'b', 'é', '😀', '\x01', '\f', '\u00a0', ' ', '\t', '\r', '\n');
  const texts = fc.array(fc.string({ unit, maxLength: 60, size: 'max' }), { minLength: 1, maxLength: 3 });
  const platform = createPlatform();
  fc.assert(
    fc.property(texts, fc.string({ unit, minLength: 1, maxLength: 3 }), (files, needle) => {
      expect(answersOf(run(files, { needle }, platform))).toEqual(model(files, needle));
    }),
    { numRuns: 40 },
  );
});

test('a text of several passages adds up', () => {
  const text = Array.from({ length: WORDS_PER_PASSAGE + 99 }, (_, i) => `the${i % 1000}`).join(' ');
  expect(answersOf(run([`${text} ${'long'.repeat(20)}`]))).toEqual(model([`${text} ${'long'.repeat(20)}`], 'the'));
});

test('every job has a Node way at ratio 1 and at least two libraries', () => {
  const { jobs, results, skipped } = run(['the quick brown fox\n']);
  expect(skipped).toEqual([]);
  for (const { name } of jobs) {
    const rows = results.filter(({ job }) => job === name);
    expect(Math.max(...rows.filter((row) => row.baseline).map((row) => row.ratio))).toBe(1);
    expect(rows.filter((row) => !row.baseline).length).toBeGreaterThanOrEqual(2);
  }
});

test('each allocator has a row, with its peak', () => {
  const { results } = run(
    ['a b c'],
    { jobs: ['alloc-words'] },
    platformWith((heap) => heap),
  );
  expect(results.filter((row) => row.peakBytes > 0).map((row) => row.library)).toEqual([
    'platform heap',
    'theirs',
    ...['linear', 'heap', 'pool', 'ref', 'tree'].map((kind) => `kmem ${kind}`),
    'libcsc memlist',
  ]);
});

test('an allocator whose blocks overlap is a disagreement', () => {
  const platform = platformWith((heap) => {
    const only = heap.alloc(16);
    return { alloc: () => only, usableSize: () => 16, free() {}, stats: () => heap.stats() };
  });
  expect(() => run(['a b c'], {}, platform)).toThrow(
    new ComparisonError('alloc-words: the answers disagree: Node Buffer got 3, theirs got 1'),
  );
});

test('an allocator that throws is named', () => {
  const platform = platformWith((heap) => Object.assign(heap, { free: () => expect.unreachable('broken') }));
  expect(() => run(['a'], {}, platform)).toThrow(/^alloc-words: theirs failed: .*broken/);
});

test('an allocator that runs out of memory is left out, and the others go on', () => {
  const comparison = run(
    ['a b'],
    {},
    platformWith((heap) => Object.assign(heap, { alloc: () => 0 })),
  );
  expect(comparison.skipped).toEqual([{ job: 'alloc-words', library: 'theirs', reason: 'needs too much memory' }]);
  expect(answersOf(comparison)).toEqual(model(['a b'], 'the'));
});

test('a pool is left out where one long word would make it huge', () => {
  const { skipped } = run([`${'a '.repeat(3000)}${'b'.repeat(100_000)}`], { jobs: ['alloc-words'] });
  expect(skipped.map(({ library }) => library)).toEqual(['kmem pool']);
});

test('an answer that changes from run to run is no answer', () => {
  for (const odd of [2, 5]) {
    let calls = 0;
    const watch = new Stopwatch(createRepeat(), () => (++calls === odd ? 8 : 7), Infinity);
    for (let turn = 0; turn < 3; turn++) watch.takeTurn();
    expect(watch.answer).toBeNaN();
  }
});
