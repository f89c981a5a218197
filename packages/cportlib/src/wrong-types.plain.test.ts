import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';
import { setUp } from './test-support/setup.js';

test('every argument of the wrong type is refused by name', () => {
  const except = { 'bsearch.key': 'only the comparison function looks at it' };
  expect(sweepWrongTypes({ entry: new URL('index.ts', import.meta.url), exports, setUp, except })).toEqual([]);
});

test('a character is its byte, null is NULL, and true is 1', () => {
  const { c, str, get } = setUp();
  const text = str('a,b,c');
  expect([c.strchr(text, ','), c.strrchr(text, ','), c.memchr(text, 'b', 5)]).toEqual([text + 1, text + 3, text + 2]);
  expect([c.toupper('a'), c.toint('7'), c.isodigit('8'), c.strpos('a,b', ',')]).toEqual([0x41, 7, 0, 1]);
  expect([c.strtok(text, ','), c.strtok(null, ','), c.strchr(null, 0)]).toEqual([text, text + 2, 0]);
  expect([c.strtol('0x10', null), c.abs(true), get(c.memset(text, 'x', 2), 3)]).toEqual([16, 1, 'xxb']);
});

test('bsearch heeds the sign of a comparison, and refuses a result that has none', () => {
  const { c, array, memory } = setUp();
  const table = array([0, 1, 2]);
  for (const values of [
    [1.25, 1.5, 1.75],
    [-2e9, 0, 2e9],
    [-1n, 0n, 2n ** 64n],
  ]) {
    const compare = (key, element) => values[key] - values[memory.getU32(element)];
    expect([0, 1, 2].map((key) => c.bsearch(key, table, 3, 4, compare) - table)).toEqual([0, 4, 8]);
  }
  expect(() => c.bsearch(0, table, 3, 4, () => undefined)).toThrow('the result of compar must be a number');
  expect(() => c.bsearch('a', table, 3, 4, async () => 0)).toThrow('not a Promise');
});
