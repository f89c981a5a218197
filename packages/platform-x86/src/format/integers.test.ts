import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digitsToBigInt, digitValue, integerText, scanDigits } from './integers.js';

test('digitValue agrees with parseInt', () => {
  for (let code = 0; code < 400; code++) {
    const value = parseInt(String.fromCharCode(code), 36);
    expect(digitValue(code)).toBe(Number.isNaN(value) ? 36 : value);
  }
});

test('integerText is exact for any integer, and refuses a fraction', () => {
  expect([integerText(-255, 16, true), integerText(1e21, 10), integerText(35n, 36)]).toEqual([
    '-FF',
    `1${'0'.repeat(21)}`,
    'z',
  ]);
  expect(() => integerText(1.5, 10)).toThrow(RangeError);
});

test('digits in any base are read back, from text and from bytes', () => {
  const property = fc.property(
    fc.bigInt(0n, 2n ** 70n),
    fc.integer({ min: 2, max: 36 }),
    fc.boolean(),
    (n, base, upper) => {
      const text = `#${integerText(n, base, upper)}.1`;
      for (const source of [text, Buffer.from(text)]) {
        const { length, value, wrapped } = scanDigits(source, 1, base);
        expect([length, wrapped]).toEqual([text.length - 3, Number(n % 2n ** 32n)]);
        expect(Math.min(value, 2 ** 53)).toBe(Math.min(Number(n), 2 ** 53));
        expect(digitsToBigInt(source, 1, length, base)).toBe(n);
      }
    },
  );
  fc.assert(property, { numRuns: 300 });
});
