import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadToday, releases } from './support/releases.js';
import { listOptions, tryCommandLine } from './support/runs.js';

const root = join(import.meta.dirname, '..');
const atLeast = (lists) =>
  Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, expect.arrayContaining(list)]));

describe.each(releases)('$name', (release) => {
  const { options, commandLines } = release.read('results.json');

  test('every command and option is still offered', async () => {
    expect(await listOptions(loadToday)).toMatchObject(atLeast(options));
  });

  test.each(Object.keys(commandLines))('undercroft %s', async (line) => {
    const { status, ...lists } = commandLines[line];
    expect(await tryCommandLine(root, loadToday, release, line)).toEqual({ status, ...atLeast(lists) });
  });
});
