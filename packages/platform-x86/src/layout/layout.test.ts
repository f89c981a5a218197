import fc from 'fast-check';
import koffi from 'koffi';
import { expect, test } from 'vitest';
import { array, byteArray, charArray, createPlatform, struct, union } from '../index.js';
import { faultOf } from '../test-support/faults.js';

test('struct { int a; long long b; } is 12 bytes on i386 and 16 on wasm32', () => {
  const fields = { a: 'i32', b: 'i64' } as const;
  expect(struct('i386', fields)).toMatchObject({ abi: 'i386', size: 12, align: 4, offsets: { b: 4 } });
  expect(struct('wasm32', fields)).toMatchObject({ abi: 'wasm32', size: 16, align: 8, offsets: { b: 8 } });
});

test("wasm32 layouts without pointers agree with the native ABI's", () => {
  const native = { u8: 'uint8', i16: 'int16', u32: 'uint32', i64: 'int64', f32: 'float', f64: 'double' };
  const field = fc.tuple(fc.constantFrom(...Object.keys(native)), fc.integer({ min: 1, max: 3 }));
  fc.assert(
    fc.property(fc.array(field, { minLength: 1, maxLength: 8 }), (fields) => {
      const named = (describe) => Object.fromEntries(fields.map(([type, n], i) => [`f${i}`, describe(type, n)]));
      const ours = struct(
        'wasm32',
        named((type, n) => (n === 1 ? type : array('wasm32', type, n))),
      );
      const theirs = koffi.struct(named((type, n) => (n === 1 ? native[type] : koffi.array(native[type], n))));
      expect([ours.size, ours.align]).toEqual([koffi.sizeof(theirs), koffi.alignof(theirs)]);
      for (const name in ours.offsets) expect(ours.offsets[name]).toBe(koffi.offsetof(theirs, name));
    }),
  );
});

const point = struct('i386', { x: 'i16', y: 'f64' });
const shape = struct('i386', {
  name: charArray(6),
  corners: array('i386', point, 2),
  value: union('i386', { integer: 'u32', real: 'f32', raw: byteArray(4) }),
});

test('nested structs, arrays and unions read back, and what is left out stays', () => {
  const { memory, heap } = createPlatform();
  const ptr = heap.calloc(1, shape.size);
  shape.write(memory, ptr, { name: 'café', corners: [{ x: -1, y: 0.5 }, { x: 2 }], value: { real: 1 } });
  shape.set(memory, ptr, 'corners', [{ x: -3 }]);
  expect(shape.offsets).toEqual({ name: 0, corners: 8, value: 32 });
  expect(shape.read(memory, ptr)).toEqual({
    name: 'café',
    corners: [
      { x: -3, y: 0.5 },
      { x: 2, y: 0 },
    ],
    value: { integer: 0x3f800000, real: 1, raw: Uint8Array.of(0, 0, 0x80, 0x3f) },
  });
});

test('mistakes are named', () => {
  const { memory, heap } = createPlatform();
  const ptr = heap.alloc(shape.size);
  expect(() => shape.write(memory, ptr, { name: 'sixsix' })).toThrow('7 bytes do not fit an array of 6');
  expect(() => shape.write(memory, ptr, { corners: [{}, {}, {}] })).toThrow('3 elements do not fit');
  expect(() => shape.write(memory, ptr, { nmae: 'x' })).toThrow("no field 'nmae' in this struct; it has name,");
  expect(() => struct('wasm32', { at: point })).toThrow("the field 'at' is laid out for i386, not wasm32");
  expect(() => struct('i386', { n: 'int' })).toThrow("unknown type 'int'");
  expect(() => struct('x64', { n: 'u8' })).toThrow('not x64');
});

test('a field of NULL faults even where low addresses are valid', () => {
  const { memory } = createPlatform({ memory: new WebAssembly.Memory({ initial: 1 }) });
  expect(faultOf(() => point.get(memory, 0, 'y')).kind).toBe('null');
});
