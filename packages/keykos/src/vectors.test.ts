import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LLI } from './index.js';
import { setUp } from './test-support/setup.js';

const recorded = readFileSync(new URL('test-support/fixtures/keykos.jsonl', import.meta.url), 'utf8');
const vectors = recorded
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test('every recorded line is loaded', () => {
  expect(vectors).toHaveLength(273);
});

test.each([...new Set(vectors.map(({ fn }) => fn))])('%s gives the recorded results', (name) => {
  const { k, memory, lli, fromHex, hexAt } = setUp();
  const place = (arg) =>
    arg === 'out' ? lli() : typeof arg === 'object' ? lli(arg) : typeof arg === 'string' ? fromHex(arg) : arg;
  for (const vector of vectors.filter(({ fn }) => fn === name)) {
    const { ret, after = {} } = vector;
    const label = JSON.stringify(vector);
    const args = vector.args.map(place);
    expect(k[name](...args), label).toBe(typeof ret === 'object' ? args[ret.buf] + ret.off : ret);
    vector.args.forEach((before, i) => {
      const expected = after[i] ?? before;
      if (typeof expected === 'object') expect(LLI.read(memory, args[i]), label).toEqual(expected);
      if (typeof expected === 'string') expect(hexAt(args[i], expected.length / 2), label).toBe(expected);
    });
  }
});
