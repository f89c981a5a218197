import { MemoryFault } from '@undercroft/platform-x86';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setUp } from './test-support/setup.js';

const { k, memory, heap, lli, fromHex, hexAt } = setUp();
const [a, b, results] = [lli(), lli(), heap.alloc(8)];
const word = fc.oneof(
  fc.integer({ min: 0, max: 0xffffffff }),
  fc.constantFrom(0, 1, 0xffff, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1),
);
const wide = fc.tuple(word, word).map(([hi, low]) => (BigInt(hi) << 32n) | BigInt(low));
const runs = { numRuns: 1000 };

function set(ptr: number, value: bigint) {
  memory.setU32(ptr, Number(value >> 32n));
  memory.setU32(ptr + 4, Number(value & 0xffffffffn));
  return ptr;
}

const get = (ptr: number) => (BigInt(memory.getU32(ptr)) << 32n) | BigInt(memory.getU32(ptr + 4));
const wrap = (value: bigint) => BigInt.asUintN(64, value);

test('adding, subtracting and comparing agree with BigInt, also on one operand', () => {
  const property = fc.property(wide, wide, (x, y) => {
    expect(k.llicmp(set(a, x), set(b, y))).toBe(Math.sign(Number(x - y)));
    k.lliadd(a, b);
    expect([get(a), get(b)]).toEqual([wrap(x + y), y]);
    k.llisub(set(a, x), b);
    k.lliadd(b, b);
    expect([get(a), get(b)]).toEqual([wrap(x - y), wrap(y + y)]);
  });
  fc.assert(property, runs);
});

test('shifts agree with BigInt', () => {
  const property = fc.property(wide, fc.nat(70), (x, bits) => {
    k.llilsl(set(a, x), bits);
    k.llilsr(set(b, x), bits);
    expect([get(a), get(b)]).toEqual([wrap(x << BigInt(bits)), x >> BigInt(bits)]);
  });
  fc.assert(property, runs);
});

test('llitimes agrees with BigInt, for terms given signed or unsigned', () => {
  const property = fc.property(word, word, (x, y) => {
    k.llitimes(x, y | 0, a);
    expect(get(a)).toBe(BigInt(x) * BigInt(y));
  });
  fc.assert(property, runs);
});

test('llidiv agrees with BigInt, and writes nothing on overflow or a zero divisor', () => {
  const property = fc.property(wide, word, (x, y) => {
    const fails = y === 0 || x / BigInt(y) >= 2n ** 32n;
    expect(k.llidiv(set(a, x), y, set(results, 0x700000007n), results + 4)).toBe(Number(fails));
    expect(get(results)).toBe(fails ? 0x700000007n : ((x / BigInt(y)) << 32n) | (x % BigInt(y)));
  });
  fc.assert(property, runs);
});

test('lengths beyond eight stay inside the LLI, and negative ones change no byte', () => {
  const bytes = fromHex('ffff0102030405060708');
  k.b2lli(bytes, 10, a);
  expect(get(a)).toBe(0x0102030405060708n);
  expect(hexAt(k.lli2b(a, bytes, -1), 2)).toBe('ffff');
  expect(hexAt(k.lli2b(a, bytes, 10), 10)).toBe('00000102030405060708');
});

test('a NULL pointer is a fault that leaves the other results unwritten', () => {
  set(results, 5n);
  expect(() => k.lliadd(results, 0)).toThrow(MemoryFault);
  expect(() => k.llidiv(set(a, 9n), 2, results, 0)).toThrow(MemoryFault);
  expect(get(results)).toBe(5n);
});
