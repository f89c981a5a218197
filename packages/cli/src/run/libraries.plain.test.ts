import { expect, test } from 'vitest';
import { LIBRARIES } from './libraries.js';

test.each(LIBRARIES)("the list agrees with $name's table", async ({ name, headers, load }) => {
  const table = await load();
  expect(table.plugin.name).toBe(name);
  expect(headers.toSorted()).toEqual(
    Object.keys(table.headers)
      .filter((header) => !header.includes('internal'))
      .sort(),
  );
});
