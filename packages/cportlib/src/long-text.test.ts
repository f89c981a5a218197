import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setUp } from './test-support/setup.js';

/** Each reads only the start of `text`, and writes at most 16 bytes to `out`. */
const EARLY_ANSWERS = {
  strpos: (c, text) => c.strpos(text, ','),
  strspn: (c, text) => c.strspn(text, ' 0123é😀'),
  strcspn: (c, text) => c.strcspn(text, ',\ufffd'),
  strtol: (c, text) => c.strtol(text, 0, 0),
  strtoul: (c, text) => c.strtoul(text, 0, 16),
  streq: (c, text) => c.streq(text, '12'),
  strcasecmp: (c, text, out) => [c.strcasecmp('1é😀', text), c.strcasecmp(text, out)],
  memcmp: (c, text) => c.memcmp(text, '1111', 3),
  memcpy: (c, text, out) => c.memcpy(out, text, 5),
  memccpy: (c, text, out) => c.memccpy(out, text, ',', 5),
};

test.each(Object.entries(EARLY_ANSWERS))('%s copies no more of a long text than it reads', (_, call) => {
  const { c, heap, memory } = setUp();
  const [out, { size }] = [heap.calloc(1, 16), memory];
  call(c, `12,${'x'.repeat(5_000_000)}`, out);
  expect(memory.size).toBe(size);
});

test('JavaScript text gives what a pointer to its bytes gives, wherever it is cut', () => {
  const { c, heap, memory } = setUp();
  const out = heap.alloc(16);
  const run = fc.tuple(
    fc.constantFrom(' ', '0', '1', 'x', 'é', '😀', ',', '\0'),
    fc.constantFrom(1, 2, 15, 30, 31, 126),
  );
  const texts = fc.array(run, { maxLength: 8 }).map((runs) => runs.map(([unit, count]) => unit.repeat(count)).join(''));
  fc.assert(
    fc.property(texts, (start) => {
      const text = `${start}tail.`;
      const ptr = heap.allocString(text);
      for (const call of Object.values(EARLY_ANSWERS)) {
        const outcome = (string) => (memory.fill(out, 0, 16), [call(c, string, out), [...memory.view(out, 16)]]);
        expect(outcome(text)).toEqual(outcome(ptr));
      }
      heap.free(ptr);
    }),
    { numRuns: 300 },
  );
});
