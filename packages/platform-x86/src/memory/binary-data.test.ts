import { describe, expect, test } from 'vitest';
import { array, byteArray, byteKernels, charArray, createPlatform, scanPrefixes, struct } from '../index.js';

const holder = struct('wasm32', { data: byteArray(4), list: array('wasm32', 'u8', 4) });

/** Each way to store bytes, giving their address. */
const STORES = {
  allocBytes: ({ heap }, bytes) => heap.allocBytes(bytes),
  'scratch.bytes': (platform, bytes) => platform.scratch().bytes(bytes),
  writeBytes({ heap, memory }, bytes) {
    const ptr = heap.calloc(1, 4);
    memory.writeBytes(ptr, bytes);
    return ptr;
  },
  'a byteArray field': (platform, data) => platform.scratch().struct(holder, { data }),
  'a field of u8 elements': (platform, list) => platform.scratch().struct(holder, { list }) + 4,
};

describe.each(Object.entries(STORES))('%s', (_, store) => {
  test('copies the bytes of any binary data', () => {
    const platform = createPlatform();
    const { buffer } = Float32Array.of(0, 1.5);
    const forms = [new Float32Array(buffer, 4), new DataView(buffer, 4), buffer.slice(4), [0, 0, 0xc0, 0x3f]];
    for (const form of forms) expect(platform.memory.getF32(store(platform, form))).toBe(1.5);
  });

  test('refuses text, a number and a stale view', () => {
    const platform = createPlatform();
    const stale = platform.memory.view(platform.heap.alloc(4), 4);
    platform.memory.wasm.grow(1);
    for (const wrong of ['abcd', 4, ['ada']]) expect(() => store(platform, wrong)).toThrow(TypeError);
    expect(() => store(platform, stale)).toThrow('stale view');
  });
});

test('a struct takes fresh views, however deep, though making room for it grows the memory', () => {
  const platform = createPlatform();
  const { memory, heap } = platform;
  const size = 300_000;
  const source = heap.alloc(size);
  memory.fill(source, 65, size);
  const part = struct('wasm32', { data: byteArray(size) });
  const whole = struct('wasm32', { parts: array('wasm32', part, 2), words: array('wasm32', 'u16', 2) });
  const { buffer } = memory.wasm;
  const parts = [{ data: Buffer.from(buffer, source, size) }, { data: new DataView(buffer, source, size) }];
  const ptr = platform.scratch().struct(whole, { parts, words: new Uint16Array(buffer, source, 2) });
  expect(buffer.byteLength).toBe(0);
  expect(memory.view(ptr, whole.size).every((byte) => byte === 65)).toBe(true);
});

test('a field of the wrong type is refused by its path', () => {
  const platform = createPlatform();
  const person = struct('wasm32', { name: 'ptr', age: 'u32', id: 'u64', nick: charArray(4) });
  const team = struct('wasm32', { people: array('wasm32', person, 2) });
  using scratch = platform.scratch();
  expect(() => scratch.struct(team, { people: [{}, { name: 'ada' }] })).toThrow(
    `the field 'people': element 1: the field 'name': value must be a pointer, not "ada"`,
  );
  for (const wrong of [{ name: '42' }, { age: null }, { age: NaN }, { id: '' }, { id: 0.5 }, { nick: 7 }]) {
    expect(() => scratch.struct(person, wrong)).toThrow(`the field '${Object.keys(wrong)[0]}'`);
  }
  for (const wrong of [7, 'ada', new Map()]) expect(() => scratch.struct(person, wrong)).toThrow('a plain object');
  const ptr = scratch.struct(person, { name: null, age: true, id: 5, nick: undefined });
  expect(person.read(platform.memory, ptr)).toEqual({ name: 0, age: 1, id: 5n, nick: '' });
});

test.each([false, true])('one ASCII character is its byte (checked: %s)', (checked) => {
  const platform = createPlatform({ checked });
  const { memory, heap } = platform;
  const kernels = platform.use(byteKernels);
  const text = heap.calloc(1, 41);
  memory.fill(text, 'x', 40);
  memory.setU8(text + 1, ',');
  memory.setI8(text + 3, ',');
  const found = [kernels.find(text, 40, ','), kernels.findLast(text, 40, ','), kernels.findInString(text, ',')];
  expect([...found, kernels.count(text, 40, 'x')]).toEqual([1, 3, 1, 38]);
  expect(() => kernels.find(text, 40, 'é')).toThrow(TypeError);
});

test('a scan of prefixes gives the answer for the whole text, and sees little beyond it', () => {
  const platform = createPlatform();
  const kernels = platform.use(byteKernels);
  for (let before = 0; before < 600; before++) {
    // Half of the pair would be encoded as EF BF BD.
    const text = `${'a'.repeat(before)}😀\ufffd${'b'.repeat(10_000)}`;
    for (const source of [text, Buffer.from(text)]) {
      let seen = 0;
      const at = scanPrefixes(platform, source, (ptr, size) => ((seen += size), kernels.find(ptr, size, 0xef)));
      expect([at, seen < 6 * before + 200]).toEqual([before + 4, true]);
    }
  }
  expect(scanPrefixes(platform, 'a'.repeat(1000), (ptr, size) => kernels.find(ptr, size, 'b'))).toBe(-1);
});
