import { kmem, kmkind_heap, kmstat } from '@undercroft/kmem';
import { createPlatform } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ks from './index.js';

const platform = createPlatform();
const { memory, heap } = platform;
const s = platform.use(ks.kstr);
const text = (maxLength: number) => fc.string({ unit: fc.constantFrom('a', 'b', ' ', 'é', '\0'), maxLength });
/** A string's bytes as characters, so that the String methods count as kstr does. */
const bytes = (value: string) => Buffer.from(value).toString('latin1');
const bytesOf = (value: ks.StoredText) =>
  Buffer.from(memory.view(s.kstoraw(value).ptr, s.kslen(value))).toString('latin1');

test('an unknown length is measured once, and stored where that is possible', () => {
  const ptr = heap.allocString('héllo');
  const lazy = s.ksref(kmstat(ptr));
  const stored = platform.scratch().struct(ks.kstrLayout, lazy);
  expect([lazy.size, s.ksfindc(lazy, 0x6f), lazy.size]).toEqual([0, 5, 6]);
  expect([s.ksmeasure(stored), memory.getU32(stored)]).toEqual([6, 6]);
  expect([Object.freeze({ size: 0, ptr }), { size: 2, ptr }, { size: 0, ptr: 0 }, ptr, 'é'].map(s.kslen)).toEqual([
    6, 2, 0, 6, 2,
  ]);
});

test('Kstr leaves the terminator out of its size, and stores a literal once', () => {
  expect(s.Kstr('abc')).toEqual({ size: 3, ptr: kmstat(s.Kstr('abc').ptr.ref) });
  expect(memory.readString(s.Kstr('abc').ptr.ref)).toBe('abc');
});

test('kstr borrows a C string and copies JavaScript text', () => {
  const ptr = heap.allocString('abc');
  expect(s.kstr(ptr)).toEqual({ size: 3, ptr: kmstat(ptr) });
  const owned = s.kstr('abc');
  expect([owned.size, owned.ptr.kind, s.ksread(owned)]).toEqual([3, kmkind_heap, 'abc']);
  expect(ks.kokay(platform.use(kmem).kmfree(owned.ptr))).toBe(true);
});

test('JavaScript text cannot be borrowed', () => {
  expect(() => s.ksslice('abc' as never, 1)).toThrow('store it first');
});

test('comparing and searching agree with Buffer and String', () => {
  fc.assert(
    fc.property(text(40), text(3), fc.nat(45), fc.boolean(), (a, b, from, stored) => {
      const [first, second] = stored ? [s.ksdup(a), s.ksdup(b)] : [a, b];
      const [hay, needle] = [bytes(a), bytes(b)];
      expect(s.kscmp(first, second)).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
      expect(s.kscmp(s.ksdup(a), a)).toBe(0);
      expect(s.ksfind(first, second, from)).toBe(from > hay.length ? -1 : hay.indexOf(needle, from));
      expect(s.kscount(first, second)).toBe(b === '' ? 0 : hay.split(needle).length - 1);
      expect([s.ksfindc(first, 0xc3, from), s.ksfindlastc(first, 0xc3), s.kscountc(first, 0xc3)]).toEqual([
        hay.indexOf('\xc3', from),
        hay.lastIndexOf('\xc3'),
        hay.split('\xc3').length - 1,
      ]);
    }),
    { numRuns: 300 },
  );
});

test('slicing and trimming agree with String, also when the result is empty', () => {
  fc.assert(
    fc.property(text(12), fc.nat(15), fc.nat(15), (value, start, end) => {
      const stored = s.ksdup(value);
      expect(bytesOf(s.ksslice(stored, start, end))).toBe(bytes(value).slice(start, end));
      expect(bytesOf(s.ksslice(stored, start))).toBe(bytes(value).slice(start));
      expect(s.ksread(s.kstrim(stored))).toBe(value.trim());
      expect(s.ksread(s.kstrim(stored, 'ab'))).toBe(value.replace(/^[ab]+|[ab]+$/g, ''));
    }),
  );
});

test.each([ks.kschain_kind_block, ks.kschain_kind_linked])(
  'splitting and joining in a chain of kind %i agree with String',
  (kind) => {
    fc.assert(
      fc.property(text(60), text(2), (value, separator) => {
        using chain = new ks.StringChain(platform, { kind, rule: kmkind_heap });
        using buffer = new ks.StringBuffer(platform);
        const stored = s.ksdup(value);
        s.kssplit(stored, separator, chain);
        expect([...chain].map(s.ksread)).toEqual(separator === '' ? [value] : value.split(separator));
        s.ksjoin(chain, separator, buffer);
        expect(buffer.toString()).toBe(value);
        chain.clear();
        s.kswords(stored, ' b', chain);
        const words = value.match(/[^ b]+/g) ?? [];
        expect([[...chain].map(s.ksread), s.kschainlen(chain)]).toEqual([words, bytes(words.join('')).length]);
      }),
    );
  },
);

test('integers make the round trip in every base', () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.integer({ min: 2, max: 36 }), (value, base) => {
      using buffer = new ks.StringBuffer(platform);
      s.ksfromint(buffer, value, base);
      expect(buffer.toString()).toBe(value.toString(base));
      expect(s.kstoint(buffer.view(), base)).toEqual({ cond: ks.kscond_ok, value });
      buffer.clear();
      s.ksfromuint(buffer, value, base);
      expect(s.kstouint(buffer.toString().toUpperCase(), base).value).toBe(BigInt.asUintN(64, value));
    }),
  );
});

test.each([
  ['', 10, ks.kscond_not_a_number],
  ['-', 10, ks.kscond_not_a_number],
  ['12abc', 10, ks.kscond_not_a_number],
  [' 1', 10, ks.kscond_not_a_number],
  ['8', 8, ks.kscond_not_a_number],
  ['9223372036854775808', 10, ks.kscond_out_of_range],
  ['-9223372036854775809', 10, ks.kscond_out_of_range],
  ['9'.repeat(400), 10, ks.kscond_out_of_range],
  ['1', 37, ks.kscond_bad_base],
  ['+0', 10, ks.kscond_ok],
])('kstoint of %j in base %i', (value, base, cond) => {
  expect(s.kstoint(value, base)).toEqual({ cond, value: 0n });
});

test('a negative number is no u64, and a fraction is no integer', () => {
  expect(s.kstouint('-1').cond).toBe(ks.kscond_out_of_range);
  expect(() => s.ksfromint({}, 1.5)).toThrow(RangeError);
  expect(s.ksfromint({}, 1, 1)).toBe(ks.kscond_bad_base);
});

test('a NULL string, which a failed ksdup gives, is an empty one', () => {
  const none = { size: 0, ptr: kmstat(0) };
  using chain = new ks.StringChain(platform);
  using buffer = new ks.StringBuffer(platform);
  expect([s.kscmp(none, ''), s.kscmp(none, none), s.kscmp(none, 'a')]).toEqual([0, 0, -1]);
  expect([s.ksfind(none, 'a'), s.ksfind('a', none), s.ksfindc(none, 0), s.ksfindlastc(none, 0)]).toEqual([
    -1, 0, -1, -1,
  ]);
  expect([s.kscount(none, 'a'), s.kscountc(none, 0), s.kstoint(none).cond]).toEqual([0, 0, ks.kscond_not_a_number]);
  s.kssplit(none, ',', chain);
  s.kswords(none, ',', chain);
  s.ksappend(buffer, none);
  const results = [
    none,
    s.kstrim(none),
    s.ksslice(none, 1),
    s.ksdup(none),
    ...chain,
    buffer.view(),
    s.kscomp(0, 0, buffer),
  ];
  expect(results.map(s.ksread)).toEqual(Array(7).fill(''));
});
