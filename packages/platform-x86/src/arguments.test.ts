import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as platform from './index.js';

const { asBytes, asChar, asInt, asPtr, asStr, asUint, callSync, checkOptions, comparisonSign } = platform;

describe('numbers and pointers', () => {
  test('keep the obvious meanings', () => {
    expect([true, false, -5, 7n, '42', 2 ** 32 + 1, 1.9].map((x) => asInt(x, 'x'))).toEqual([1, 0, -5, 7, 42, 1, 1]);
    expect(asUint(-1, 'x')).toBe(0xffffffff);
    expect([asPtr(null, 'p'), asStr(null, 'p'), asStr('', 'p')]).toEqual([0, 0, '']);
    expect([',', '7', -1, 300].map((c) => asChar(c, 'c'))).toEqual([44, 55, -1, 300]);
    expect(platform.asDouble(NaN, 'x')).toBeNaN();
  });

  test.each([['ada'], [''], [' '], [NaN], [Infinity], [null], [undefined], [[]], [{}], [2n ** 60n], [Symbol()]])(
    'refuse %o by name',
    (value) => {
      expect(() => asInt(value, 'count')).toThrow(TypeError);
      expect(() => asInt(value, 'count')).toThrow(/^count must be a number, not /);
    },
  );

  test('refuse text that is no pointer or character', () => {
    expect(() => asPtr('42', 'name')).toThrow('name must be a pointer, not "42"');
    for (const text of ['', 'ab', 'é']) expect(() => asChar(text, 'c')).toThrow('c must be a byte or one ASCII');
  });
});

describe('binary data', () => {
  test('is the bytes of any view or buffer, from any realm', () => {
    const { buffer } = Uint8Array.of(1, 2, 3, 4);
    expect([...asBytes(new Uint16Array(buffer, 2), 'b')]).toEqual([3, 4]);
    expect([...asBytes(new DataView(buffer, 1, 2), 'b')]).toEqual([2, 3]);
    expect([...asBytes(runInNewContext('Uint8Array.of(5, 6).buffer'), 'b')]).toEqual([5, 6]);
    expect([...asBytes(new SharedArrayBuffer(1), 'b'), ...asBytes([255, -1], 'b')]).toEqual([0, 255, 255]);
    expect(asBytes(new Uint8Array(0), 'b')).toHaveLength(0);
  });

  test('is never text, a stale view, or an array of something else', () => {
    const wasm = new WebAssembly.Memory({ initial: 1 });
    const stale = [wasm.buffer, new Uint8Array(wasm.buffer), new DataView(wasm.buffer)];
    wasm.grow(1);
    for (const view of stale) expect(() => asBytes(view, 'data')).toThrow('data is a stale view');
    expect(() => asBytes('abc', 'data')).toThrow('data must be binary data, not "abc"');
    for (const item of [256, 1.5, undefined])
      expect(() => asBytes([0, item], 'data')).toThrow('data[1] must be a byte');
  });
});

test('only the sign of a comparison counts', () => {
  const results = [-0.25, 4e9, -(2 ** 32), -0, 2n ** 64n, true];
  expect(results.map((result) => comparisonSign(result, 'compare'))).toEqual([-1, 1, -1, 0, 1, 1]);
  for (const result of [undefined, NaN, '1']) expect(() => comparisonSign(result, 'compare')).toThrow('of compare');
});

test('unknown options are refused', () => {
  expect(() => checkOptions({ chekced: true }, ['checked'])).toThrow("unknown key 'chekced'; it takes checked");
  expect(() => checkOptions(new WebAssembly.Memory({ initial: 0 }), [])).toThrow('not a WebAssembly.Memory');
});

test('a scope that cannot wait refuses a promise', () => {
  let started = false;
  expect(callSync((a, b) => a + b, 'work', 1, 2)).toBe(3);
  expect(() => callSync(async () => (started = true), 'work')).toThrow('work must be synchronous');
  expect(started).toBe(false);
  expect(() => callSync(() => Promise.reject(new Error('late')), 'work')).toThrow('work must be synchronous');
});
