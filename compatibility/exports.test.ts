import { describe, expect, test } from 'vitest';
import { loadToday, releases } from './support/releases.js';
import { installer, valueBreaks } from './support/values.js';

const install = await installer(loadToday);

describe.each(releases)('$name', ({ read }) => {
  const entries = read('exports.json');
  test.each(Object.keys(entries))("%s keeps its exports, its constants and its plugins' members", async (specifier) => {
    expect(valueBreaks(entries[specifier].values, await loadToday(specifier), install)).toEqual([]);
  });
});

test('a lost export, a changed constant and a lost member are noticed, and an addition is not', async () => {
  const { values } = releases[0].read('exports.json')['@undercroft/csc'];
  const planted = { ...(await loadToday('@undercroft/csc')), CSC_OK: 9, AvlTree: {}, added: 1 };
  delete planted.List;
  const damaged = (plugin) => ({ __proto__: install(plugin), CSChashNew: undefined, added() {} });

  expect(valueBreaks(values, planted, damaged).sort()).toEqual([
    'AvlTree: was function, is present',
    'CSC_OK: was = 0, is = 9',
    'List: is gone',
    'csc (installed) CSChashNew: was function, is = undefined',
  ]);
});
