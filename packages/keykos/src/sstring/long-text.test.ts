import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { setUp } from '../test-support/setup.js';

/** Each reads only a small part of `text`. `out` is a `STRING(9)` that holds five bytes. */
const PARTIAL_READS = {
  sstrlen: (k, text) => k.sstrlen(text),
  sstrpos: (k, text) => [k.sstrpos(text, ','), k.sstrrpos(text, ',')],
  sstrspn: (k, text) => [k.sstrspn(text, 'aé😀'), k.sstrcspn(text, ',\ufffd')],
  sstrcmp: (k, text, out) => [k.sstrcmp(text, out), k.sstrncmp('aé😀', text, 99), k.sstrncmp(text, text, 3)],
  sstrcpy: (k, text, out) => k.sstrcpy(out, text),
  sstrcat: (k, text, out) => k.sstrcat(out, text),
  substr: (k, text, out, at) => k.substr(out, text, at, 4),
  lsubstr: (k, text, out) => k.lsubstr(out, 1, 3, text),
  sstrtok: (k, text, out, at) => k.sstrtok(text, at, ',', out),
  bs2int: (k, text) => [k.bs2int(text, 6), k.bs2dbl(text, 8)],
};

test.each(Object.entries(PARTIAL_READS))('a loop of %s encodes a long text at most once', (_, call) => {
  const { k, memory } = setUp();
  const text = 'abcdefghé,'.repeat(100_000);
  const [out, { size }] = [k.STRING(9, 'start'), memory];
  using encode = vi.spyOn(TextEncoder.prototype, 'encode');
  for (let at = 0; at < 1000; at += 11) call(k, text, out, at);
  expect(encode.mock.calls.reduce((units, [part]) => units + part!.length, 0)).toBeLessThan(1.1 * text.length);
  expect(memory.size).toBe(size);
});

test('JavaScript text gives what a STRING of its bytes gives, wherever it is cut', () => {
  const { k, heap, content } = setUp();
  const out = k.STRING(9);
  const run = fc.tuple(fc.constantFrom('a', 'é', '😀', ',', '\0'), fc.constantFrom(1, 2, 15, 30, 31, 126));
  const texts = fc.array(run, { maxLength: 8 }).map((runs) => runs.map(([unit, count]) => unit.repeat(count)).join(''));
  fc.assert(
    fc.property(texts, fc.integer({ min: -2, max: 300 }), (text, at) => {
      const str = k.STRING(3 * text.length, text);
      for (const call of Object.values(PARTIAL_READS)) {
        const outcome = (source) => [call(k, source, k.sstrcpy(out, 'start'), at), content(out)];
        expect(outcome(text)).toEqual(outcome(str));
      }
      heap.free(str);
    }),
    { numRuns: 300 },
  );
});

test('c2s reads no further than its STRING can hold', () => {
  const { k, memory, content } = setUp();
  const out = k.STRING(3);
  // No terminator follows, so measuring these bytes would be a fault.
  const end = (memory.wasm.grow(1) + 1) * 65536;
  memory.fill(end - 8, 'a', 8);
  k.c2s(end - 8, out);
  expect(content(out)).toBe('aaa');
});
