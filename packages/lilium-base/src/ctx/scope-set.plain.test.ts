import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ScopeSet } from './scope-set.js';

const scope = fc.string({ unit: fc.constantFrom('a', 'b', '/'), maxLength: 3 });
const MODEL = {
  with: (list, text) => [...new Set([...list, text])],
  without: (list, text) => list.filter((other) => other !== text),
  withoutPrefix: (list, text) => list.filter((other) => !other.startsWith(text)),
};

test('it acts as a list does, and no change reaches an earlier set', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('with', 'with', 'with', 'without', 'withoutPrefix'), scope), {
    maxLength: 60,
    size: 'max',
  });
  const property = fc.property(steps, scope, (changes, probe) => {
    const history = [[new ScopeSet(), []]];
    for (const [name, text] of changes) {
      const [set, list] = history.at(-1);
      history.push([set[name](text), MODEL[name](list, text)]);
    }
    for (const [set, list] of history) {
      const found = [];
      set.every((text) => found.push(text), probe);
      const wanted = list.filter((text) => text.startsWith(probe)).sort();
      expect([set.isEmpty, set.has(probe), found.sort()]).toEqual([list.length === 0, list.includes(probe), wanted]);
    }
  });
  fc.assert(property);
});

test('scopes that come in order leave it shallow', () => {
  let set = new ScopeSet();
  for (let i = 10_000; i < 30_000; i++) set = set.with(`/${i}`);
  const depth = (node) => (node ? 1 + Math.max(depth(node.left), depth(node.right)) : 0);
  expect(depth(set.root)).toBeLessThan(100);
});
