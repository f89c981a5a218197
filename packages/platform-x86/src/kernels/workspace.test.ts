import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { OutOfMemory } from '../errors.js';
import * as naive from './test-support/naive.js';
import { grownTo, openKernels } from './test-support/spaces.js';

const TEXT = 2 ** 19;
const SET = TEXT - 4096;
const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

test('each of the 255 bytes can be the only member of a set, and the only one left out', () => {
  const { kernels, put } = grownTo(2 ** 20);
  put(TEXT, ALL_BYTES);
  for (let byte = 1; byte < 256; byte++) {
    expect(kernels.span(TEXT, 256, put(SET, [byte, 0]), false)).toBe(byte);
    expect(kernels.spanBack(TEXT, 256, SET, false)).toBe(255 - byte);
    put(SET, [...ALL_BYTES.filter((other) => other !== 0 && other !== byte), 0]);
    expect(kernels.span(TEXT + 1, 255, SET, true)).toBe(byte - 1);
  }
});

test('a set given by pointer is read afresh, whichever byte changed', () => {
  const { kernels, memory, put } = grownTo(2 ** 20);
  put(TEXT, 'aab\0');
  for (const size of [1, 2, 15, 16, 17, 100, 207, 208, 300]) {
    put(SET, `${'a'.repeat(size)}\0\0`);
    for (let at = 1; at <= size; at++) {
      const old = memory.getU8(SET + at);
      expect(kernels.spanString(TEXT, SET, true)).toBe(2);
      memory.setU8(SET + at, 0x62);
      expect(kernels.spanString(TEXT, SET, true)).toBe(3);
      memory.setU8(SET + at, old);
    }
  }
});

test('texts of any length can take turns as sets and needles', () => {
  const { kernels, put } = grownTo(2 ** 20);
  const subject = Buffer.from(`ab é日 ${'c'.repeat(6000)}d\0`);
  put(TEXT, subject);
  const long = [206, 207, 1230, 1231, 5000].map((size) => `${'c'.repeat(size)}d`);
  const texts = fc.constantFrom('', 'a', 'ba', ' ', 'é', '日', 'b ', 'd', 'x', 'ab é', 'cd', ...long);
  const steps = fc.array(fc.tuple(texts, fc.nat(3), fc.boolean()), { maxLength: 30, size: 'max' });
  const property = fc.property(steps, (script) => {
    for (const [text, use, members] of script) {
      const set = [...new Set(Buffer.from(text))];
      if (use === 0) expect(kernels.search(TEXT, subject.length, text)).toBe(subject.indexOf(text));
      else if (use === 1) expect(kernels.searchString(TEXT, text)).toBe(subject.indexOf(text));
      else {
        const given = use === 2 ? text : put(SET - 4096, `${text}\0`);
        expect(kernels.span(TEXT, 20, given, members)).toBe(naive.span(subject.subarray(0, 20), set, members));
      }
    }
  });
  fc.assert(property);
});

test('repeated texts are copied once', () => {
  const { kernels, memory, put } = grownTo(2 ** 20);
  const write = vi.spyOn(memory, 'writeString');
  put(TEXT, 'one two\0');
  for (let round = 0; round < 3; round++) {
    for (const text of [' ', 'two', 'x'.repeat(5000)]) kernels.searchString(TEXT, text);
  }
  expect(write).toHaveBeenCalledTimes(3);
});

test('with no page free, ordinary texts work and a huge one is refused', () => {
  const { kernels, pages, put } = openKernels({ maxBytes: 65536 });
  const text = put(pages.alloc(4096), `one ${'x'.repeat(1000)}\0`);
  while (pages.alloc(4096));
  expect(() => kernels.searchString(text, 'x'.repeat(2000))).toThrow(OutOfMemory);
  expect(kernels.searchString(text, 'x'.repeat(1000))).toBe(4);
  expect(kernels.spanString(text, ' ', false)).toBe(3);
});

test('the pages of a huge needle are given back when they are needed', () => {
  const { kernels, pages, put } = openKernels({ maxBytes: 65536 });
  const text = put(pages.alloc(4096), 'one\0');
  const { usedBytes, ownedBytes } = pages.stats();
  expect(kernels.searchString(text, 'x'.repeat(30000))).toBe(-1);
  expect(pages.alloc(ownedBytes - usedBytes)).not.toBe(0);
  expect(kernels.searchString(text, '')).toBe(0);
  pages.validate();
});

test('copying a needle may grow the memory in mid-call', () => {
  const { kernels, memory, pages, put } = openKernels();
  const needle = 'x'.repeat(300_000);
  const text = put(pages.alloc(300_003), `ab${needle}\0`);
  const { size } = memory;
  expect(kernels.search(text, 300_002, needle)).toBe(2);
  expect(memory.size).toBeGreaterThan(size);
});

test("a borrowed memory's own pages are never written", () => {
  const wasm = new WebAssembly.Memory({ initial: 1 });
  new Uint8Array(wasm.buffer).fill(0x61);
  const { kernels } = openKernels({ memory: wasm });
  expect([kernels.search(1, 65535, 'a a'), kernels.span(1, 65535, 'abc', true)]).toEqual([-1, 65535]);
  expect(new Uint8Array(wasm.buffer, 0, 65536).every((byte) => byte === 0x61)).toBe(true);
});
