import { byteKernels, createPlatform } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { kstr, StringBuffer } from './index.js';

afterEach(() => vi.restoreAllMocks());

const FORMS = {
  'JavaScript text': (_, text) => () => text,
  'a pointer': ({ heap }, text) =>
    (
      (ptr) => () =>
        ptr
    )(heap.allocString(text)),
  'a new unmeasured kstr': ({ heap }, text) => ((ptr) => () => ({ size: 0, ptr }))(heap.allocString(text)),
};

/** The bytes that `scan` has encoded, copied in, measured or searched. */
function workOf(form, fields, scan) {
  const platform = createPlatform();
  const [s, kernels] = [platform.use(kstr), platform.use(byteKernels)];
  const text = FORMS[form](platform, 'abcdefghé'.repeat(10).concat(',').repeat(fields));
  let bytes = 0;
  const count = (object, name, sizeOf) => {
    const real = object[name];
    vi.spyOn(object, name).mockImplementation(function (...args) {
      const result = real.apply(this, args);
      bytes += sizeOf(result, ...args);
      return result;
    });
  };
  count(kernels, 'length', (length) => length);
  for (const name of ['find', 'search']) count(kernels, name, (_, __, size) => size);
  for (const name of ['writeString', 'writeUtf8']) count(platform.memory, name, (length) => length);
  count(TextEncoder.prototype, 'encode', ({ length }) => length);
  let found = 0;
  for (let at = 0; (at = scan(s, text, at) + 1) > 0;) found++;
  vi.restoreAllMocks();
  expect(found).toBe(fields);
  return bytes;
}

const SCANS = {
  ksfind: (s, text, at) => s.ksfind(text(), ',', at),
  ksfindc: (s, text, at) => s.ksfindc(text(), ',', at),
  'ksfind on the rest'(s, text, at) {
    // A field has 101 bytes, and 91 units of JavaScript text.
    const rest = typeof text() === 'string' ? text().slice((at / 101) * 91) : (text().ptr ?? text()) + at;
    const found = s.ksfind(rest, ',');
    return found < 0 ? -1 : at + found;
  },
  'ksfind and ksslice'(s, text, at) {
    const end = s.ksfind(text(), ',', at);
    if (end >= 0 && typeof text() !== 'string') expect(s.ksslice(text(), at, end).size).toBe(100);
    return end;
  },
};

test.each(Object.keys(FORMS).flatMap((form) => Object.keys(SCANS).map((scan) => [scan, form])))(
  'a loop of %s over %s is linear',
  (scan, form) => {
    expect(workOf(form, 2000, SCANS[scan]) / workOf(form, 200, SCANS[scan])).toBeLessThan(13);
  },
);

test('every form of a long text gives the answers of Buffer', () => {
  const platform = createPlatform();
  const s = platform.use(kstr);
  const piece = fc.oneof(
    fc.constantFrom('a', 'b', 'é', '😀'),
    fc.nat(9000).map((count) => 'a'.repeat(count)),
  );
  const texts = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const needles = fc.oneof(fc.constantFrom('', 'b', 'ab', 'aé', '😀a'), texts);
  const property = fc.property(texts, needles, fc.array(fc.nat(20_000), { maxLength: 4 }), (text, needle, offsets) => {
    const bytes = Buffer.from(text);
    using scratch = platform.scratch();
    const ptr = scratch.string(text);
    for (const form of [text, ptr, s.kstr(ptr)]) {
      for (const from of [0, ...offsets, bytes.length, bytes.length + 1]) {
        expect(s.ksfind(form, needle, from)).toBe(from > bytes.length ? -1 : bytes.indexOf(needle, from));
        expect(s.ksfindc(form, 0xa9, from)).toBe(bytes.indexOf(0xa9, from));
      }
      for (const other of [needle, scratch.string(needle), s.kstr(scratch.string(needle))]) {
        const order = Buffer.compare(bytes, Buffer.from(needle));
        expect([s.kscmp(form, other), s.kscmp(other, form)]).toEqual([order, 0 - order]);
      }
      expect([s.kslen(form), s.ksfindc(form, 0), s.kscmp(form, text)]).toEqual([bytes.length, -1, 0]);
    }
  });
  fc.assert(property, { seed: 13, numRuns: 100 });
});

test('a scan sees a terminator that is written over its last match', () => {
  const platform = createPlatform();
  const s = platform.use(kstr);
  const text = platform.heap.allocString(`${'a'.repeat(50_000)},b,c`);
  platform.memory.setU8(text + s.ksfindc(text, ','), 0);
  expect(s.ksfindc(text, ',', 50_001)).toBe(-1);
});

test('a search from offset 0 forgets what an earlier scan had passed', () => {
  const platform = createPlatform();
  const s = platform.use(kstr);
  const text = platform.heap.allocString(`,${'a'.repeat(50_000)},b,${'c'.repeat(1000)}`);
  expect(s.ksfindc(text, ',', 50_000)).toBe(50_001);
  platform.memory.setU8(text + 20_000, 0);
  expect([s.ksfindc(text, ','), s.ksfindc(text, ',', 50_002)]).toEqual([0, -1]);
});

test("a buffer is refused by another platform's functions, and a misspelt field by its constructor", () => {
  const buffer = new StringBuffer(createPlatform());
  expect(() => createPlatform().use(kstr).ksappend(buffer, 'a')).toThrow('a StringBuffer of this platform');
  expect(() => new StringBuffer(createPlatform(), { capacity: 9 })).toThrow("unknown key 'capacity'");
});
