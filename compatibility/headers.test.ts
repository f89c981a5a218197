import { compileC } from '@undercroft/c-runtime';
import { describe, expect, test } from 'vitest';
import { DIALECTS, headerBreaks, loadTables } from './support/probes.js';
import { loadToday, releases } from './support/releases.js';

/** Each header of each dialect once, with what any release promised of it. */
const promised = new Map();
for (const [dialect, groups] of releases.flatMap(({ read }) => Object.entries(read('headers.json')))) {
  for (const [headers, probes] of Object.entries(groups)) {
    for (const header of headers.split(' ')) {
      const key = `${dialect} <${header}>`;
      promised.set(key, { header, dialect, probes: [...new Set([...(promised.get(key)?.probes ?? []), ...probes])] });
    }
  }
}

const specifiers = new Set(releases.flatMap(({ read }) => Object.keys(read('exports.json'))));
const libraries = await loadTables([...specifiers], loadToday);
const ofLibraries = libraries.flatMap(({ headers }) => Object.keys(headers));

describe.each(['libraries', 'libc'])('%s', (owner) => {
  const keys = [...promised.keys()].filter(
    (key) => ofLibraries.includes(promised.get(key).header) === (owner === 'libraries'),
  );
  test.each(keys)('%s offers every name that it did', async (key) => {
    const { header, dialect, probes } = promised.get(key);
    expect(await headerBreaks(compileC, [header], probes, { libraries, ...DIALECTS[dialect] })).toEqual([]);
  });
});

describe('planted changes', () => {
  const probes = [
    'macro A',
    'value B',
    'equal C == 1',
    'callable d',
    'type e',
    'field struct f.g',
    'call h; char *; char *',
    'call i; int',
  ];
  const judge = (text, std) =>
    headerBreaks(compileC, ['planted.h'], probes, { sources: { 'own/planted.h': text }, includeDirs: ['own'], std });

  test.each(['gnu17', 'gnu89'])('each kind of loss is reported in %s', async (std) => {
    const breaks = await judge('#define B __GONE\n#define C 2\nstruct f { int other; };\nchar *h(int *);', std);
    expect(probes.filter((probe) => !breaks.some((line) => line.startsWith(`${probe}: `)))).toEqual([]);
  });

  test('other values, other layouts, wider parameters and macros that became functions are no breaks', async () => {
    const text = '#define A\n#define B 7\nenum { C = 1 };\nint d(int);\ntypedef long e;\nstruct f { int added, g; };';
    expect(await judge(`${text}\nchar *h(const void *);\n#define i() 0`, 'gnu17')).toEqual([]);
  });

  test('a lost header is reported', async () => {
    expect(await headerBreaks(compileC, ['absent.h'], [], {})).toEqual([expect.stringContaining('absent.h')]);
  });
});
