import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { undercroft } from '../test-support/in-process.js';

const doc = (name: string) => undercroft(['doc', name]);

test("prints a library function's package, signature and description", async () => {
  const { status, out } = await doc('strtok');
  expect(status).toBe(0);
  expect(out).toMatch(/^\w+, in @undercroft\/cportlib\nstrtok\(.*Ptr.*\): Ptr\n {4}\S.*token/);
  expect(out).toMatch(/\n {4}In C: char \*strtok\(.*\), from <cportlib\.h>\n$/);
});

test('finds a method through its owner, and every overload', async () => {
  expect((await doc('heap.calloc')).out).toContain('calloc(count: number, size: number): Ptr\n    A zeroed block');
  expect((await doc('platform.scratch')).out.match(/^scratch[(<]/gm)).toHaveLength(2);
});

test.each([
  ['strtokk', 'strtok'],
  ['hashEntryPut', 'CSChashEntryPut'],
  ['heap.aloc', 'Heap.alloc'],
])('for %s it suggests %s', async (name, suggestion) => {
  expect(await doc(name)).toEqual({ status: 64, out: '', err: expect.stringContaining(`did you mean ${suggestion}`) });
});

test('every public function has a description', () => {
  const all = JSON.parse(readFileSync(new URL('../../reference.json', import.meta.url), 'utf8'));
  // Node documents the functions of `SyncFs`.
  const functions = all.filter(
    ({ name, owner, signatures }) => owner !== 'SyncFs' && new RegExp(`^${name}\\??[(<]`).test(signatures[0]),
  );
  expect(functions.length).toBeGreaterThan(400);
  expect(functions.filter(({ description }) => !description).map(({ owner, name }) => `${owner}.${name}`)).toEqual([]);
});
