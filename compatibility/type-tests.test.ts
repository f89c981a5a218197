// The files in `type-tests` are compiled as a strict user's code, and never run.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram, errorsIn } from './support/typescript.js';

const folder = join(import.meta.dirname, 'type-tests');
const names = readdirSync(folder);
const planted = join(folder, 'planted.ts');
const PLANTED = `import { createPlatform } from '@undercroft/platform-x86';
import { expectTypeOf } from 'vitest';
expectTypeOf(createPlatform().heap.alloc(1)).toEqualTypeOf<string>();
// @ts-expect-error nothing is wrong here
createPlatform();`;

const program = createProgram([...names.map((name) => join(folder, name)), planted], { [planted]: PLANTED });

test.each(names)('%s', (name) => {
  expect(errorsIn(program, join(folder, name)).map(({ line, message }) => `${line + 1}: ${message}`)).toEqual([]);
});

test('a wrong expectation, and an error that does not come, both fail', () => {
  expect(
    errorsIn(program, planted)
      .map(({ line }) => line + 1)
      .sort(),
  ).toEqual([3, 4]);
});
