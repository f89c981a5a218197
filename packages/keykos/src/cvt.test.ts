import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { setUp } from './test-support/setup.js';

describe('integers and IEEE doubles', () => {
  const { k, fromHex, hexAt, string, content } = setUp();
  const blank = () => fromHex('ee'.repeat(10));

  test('int2b and b2int put the most significant byte first, and extend with zeros', () => {
    expect(hexAt(k.int2b(-2, blank(), 6), 7)).toBe('0000fffffffeee');
    expect(hexAt(k.int2b(0x123456, blank(), 2), 3)).toBe('3456ee');
    expect(hexAt(k.int2b(1, blank(), -1), 1)).toBe('ee');
    expect([2, 4, 0, -1].map((len) => k.b2int(fromHex('fffffffe'), len))).toEqual([65535, -2, 0, 0]);
  });

  test("the manual's examples for dbl2b and b2dbl agree with Buffer at every length", () => {
    const property = fc.property(fc.double({ noNaN: true }), fc.integer({ min: -1, max: 10 }), (value, len) => {
      const expected = Buffer.alloc(8);
      const kept = Math.max(0, Math.min(len, 8));
      expected.writeDoubleBE(value);
      const str = k.dbl2b(value, blank(), len);
      expect(hexAt(str, 10)).toBe(expected.toString('hex', 0, kept).padEnd(20, 'e'));
      expect(k.b2dbl(str, len)).toBe(expected.fill(0, kept).readDoubleBE());
    });
    fc.assert(property);
  });

  test("the manual's examples for dbl2bs and bs2dbl", () => {
    const str = k.STRING(20);
    expect(k.dbl2bs(-118.625, str, 12)).toBe(str);
    expect(content(str)).toBe('\xc0\x5d\xa8\0\0\0\0\0');
    expect([k.bs2dbl(str, 8), k.bs2dbl(str, 2)]).toEqual([-118.625, -116]);
  });

  test('a STRING takes the least of len, its maximum and 8, and a negative len changes nothing', () => {
    const stored = (max, len) => content(k.int2bs(0x01020304, string('o', max), len));
    expect([stored(3, 4), stored(9, 2), stored(9, 9), stored(9, 0), stored(9, -1)]).toEqual([
      '\x02\x03\x04',
      '\x03\x04',
      '\0\0\0\0\x01\x02\x03\x04',
      '',
      'o',
    ]);
    expect([content(k.dbl2bs(1, string('o', 2), 8)), content(k.dbl2bs(1, string('o'), -1))]).toEqual(['\x3f\xf0', 'o']);
  });

  test('bs2int and bs2dbl read no further than the length', () => {
    const str = string('\x40\x08\xff\xff');
    k.substr(str, str, 0, 2);
    expect([k.bs2int(str, 1), k.bs2int(str, 4), k.bs2dbl(str, 8)]).toEqual([0x40, 0x4008, 3]);
  });
});

describe('System/370 doubles', () => {
  const { k, fromHex, hexAt, string, content } = setUp({ doubles: 'system370' });
  const str = fromHex('00'.repeat(8));

  test.each([
    [1, '4110000000000000'],
    [-118.625, 'c276a00000000000'],
    [0.1, '401999999999999a'],
    [0, '0000000000000000'],
    [-0, '8000000000000000'],
    [2 ** -260, '0010000000000000'],
    [2 ** 252 - 2 ** 199, '7ffffffffffffff8'],
  ])('%d is %s', (value, hex) => {
    expect([hexAt(k.dbl2b(value, str, 8), 8), k.b2dbl(fromHex(hex), 8)]).toEqual([hex, value]);
  });

  test('every double in range is stored normalised and comes back exactly', () => {
    const property = fc.property(fc.double({ min: 2 ** -260, max: 2 ** 251, noNaN: true }), (value) => {
      expect(hexAt(k.dbl2b(-value, str, 8), 8)[2]).not.toBe('0');
      expect(k.b2dbl(str, 8)).toBe(-value);
    });
    fc.assert(property, { numRuns: 1000 });
  });

  test('short and unnormalised data is read, and 56 bits round to the nearest double', () => {
    const read = (hex) => k.b2dbl(fromHex(hex), hex.length / 2);
    expect(['c276a000', '420100', '40ffffffffffffff'].map(read)).toEqual([-118.625, 1, 1]);
  });

  test.each([NaN, Infinity, -Infinity, 2 ** 252, 1e-79])('%d is refused, and nothing is written', (value) => {
    const kept = string('kept', 8);
    expect(() => k.dbl2bs(value, kept, 8)).toThrow(`cannot hold ${value}`);
    expect(content(kept)).toBe('kept');
  });

  test('an unknown format is refused by name', () => {
    expect(() => setUp({ doubles: 'vax' })).toThrow(/not 'vax'/);
  });
});
