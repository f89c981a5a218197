import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as core from './index.js';

test('the casts agree with typed arrays', () => {
  const pairs = [
    [core.u8, Uint8Array],
    [core.s8, Int8Array],
    [core.u16, Uint16Array],
    [core.s16, Int16Array],
    [core.u32, Uint32Array],
    [core.s32, Int32Array],
  ] as const;
  fc.assert(
    fc.property(fc.maxSafeInteger(), (value) => {
      for (const [cast, Type] of pairs) expect([cast(value), cast(BigInt(value))]).toEqual([...Type.of(value, value)]);
    }),
  );
  fc.assert(
    fc.property(fc.bigInt(), (value) => {
      expect([core.u64(value), core.s64(value)]).toEqual([BigUint64Array.of(value)[0], BigInt64Array.of(value)[0]]);
    }),
  );
});

test('the wide and the named casts wrap', () => {
  expect([core.u128(-1), core.s128(2n ** 127n), core.u64(-1.9)]).toEqual([
    2n ** 128n - 1n,
    -(2n ** 127n),
    2n ** 64n - 1n,
  ]);
  expect([core.word(-1), core.sword(2 ** 31), core.sz(2 ** 32), core.stat(257)]).toEqual([
    2 ** 32 - 1,
    -(2 ** 31),
    0,
    1,
  ]);
});

test.each([NaN, Infinity])('%s has no integer value', (value) => {
  expect(() => core.u8(value)).toThrow(`${value} has no integer value`);
});
