import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createPlatform, utf8Length } from '../index.js';
import { faultOf } from '../test-support/faults.js';

const sharedMemory = () => new WebAssembly.Memory({ initial: 1, maximum: 1000, shared: true });

describe('accessors', () => {
  test.each([
    ['U8', 0xfe, 'fe'],
    ['I8', -2, 'fe'],
    ['U16', 0xfe01, '01fe'],
    ['I16', -511, '01fe'],
    ['U32', 0xfe030201, '010203fe'],
    ['I32', -2, 'feffffff'],
    ['U64', 0xfe07060504030201n, '01020304050607fe'],
    ['I64', -2n, 'feffffffffffffff'],
    ['F32', 1.5, '0000c03f'],
    ['F64', -118.625, '0000000000a85dc0'],
  ])('%s is little-endian, unaligned, and bounded by the end of memory', (type, value, hex) => {
    const { memory, heap } = createPlatform();
    const size = hex.length / 2;
    for (const ptr of [heap.alloc(16) + 1, memory.size - size]) {
      memory[`set${type}`](ptr, value);
      expect(Buffer.from(memory.view(ptr, size)).toString('hex')).toBe(hex);
      expect(memory[`get${type}`](ptr)).toBe(value);
    }
    expect(faultOf(() => memory[`get${type}`](memory.size - size + 1)).kind).toBe('out-of-bounds');
    expect(faultOf(() => memory[`set${type}`](0, value)).kind).toBe('null');
  });

  test('a field of a null pointer is null too', () => {
    expect(faultOf(() => createPlatform().memory.getU32(12))).toMatchObject({ kind: 'null', address: 12 });
  });

  test.each([-8192, 8192.5, NaN, 2 ** 32 + 8192, undefined, '8192'])('%s is no address', (ptr) => {
    expect(faultOf(() => createPlatform().memory.getU8(ptr)).message).toContain(`${ptr} is not an address`);
  });

  test('an access of no bytes never faults', () => {
    const { memory } = createPlatform();
    memory.copy(0, 0, 0);
    memory.writeBytes(0xfffffff0, []);
    expect(memory.view(0, 0)).toHaveLength(0);
    expect(memory.readString(0, 0)).toBe('');
  });

  test('copy and fill agree with a plain array, overlapping or not', () => {
    const { memory, heap } = createPlatform();
    const base = heap.alloc(256);
    const offset = fc.nat(127);
    fc.assert(
      fc.property(offset, offset, offset, fc.boolean(), (to, from, size, fills) => {
        const model = Uint8Array.from({ length: 256 }, (_, i) => i);
        memory.writeBytes(base, model);
        if (fills) memory.fill(base + to, from - 300, size);
        else memory.copy(base + to, base + from, size);
        const expected = fills ? model.fill(from - 300, to, to + size) : model.copyWithin(to, from, from + size);
        expect(memory.readBytes(base, 256)).toEqual(expected);
      }),
      { numRuns: 500 },
    );
  });
});

describe.each([
  ['its own memory', () => createPlatform()],
  ['a shared memory', () => createPlatform({ memory: sharedMemory() })],
])('in %s', (_, create) => {
  test('no view is stale after someone else grows it', () => {
    const { memory, heap } = create();
    const ptr = heap.allocString('kept');
    const fresh = memory.wasm.grow(1) * 65536;
    memory.setU8(ptr, 0x4b);
    memory.setU32(fresh, 7);
    expect(memory.readString(ptr)).toBe('Kept');
    expect(new Uint8Array(memory.wasm.buffer)[fresh]).toBe(7);
  });

  test('a string is found whole when it runs on into new pages', () => {
    const { memory } = create();
    const end = memory.size;
    memory.wasm.grow(1);
    new Uint8Array(memory.wasm.buffer).fill(0x61, end - 3, end + 2);
    expect(memory.readString(end - 3)).toBe('aaaaa');
  });

  test("strings agree with Node's codec", () => {
    const { memory, heap } = create();
    const unit = fc.oneof(fc.integer({ min: 1, max: 0x7f }), fc.integer({ min: 0xd7f0, max: 0xe010 }), fc.nat(0xffff));
    const ascii = fc.array(fc.integer({ min: 1, max: 0x7f }), { maxLength: 100, size: 'max' });
    fc.assert(
      fc.property(fc.oneof(ascii, fc.array(unit, { maxLength: 100, size: 'max' })), (units) => {
        const text = String.fromCharCode(...units);
        const expected = Buffer.from(text);
        const ptr = heap.allocString(text);
        expect(utf8Length(text)).toBe(expected.length);
        expect([...memory.view(ptr, expected.length + 1)]).toEqual([...expected, 0]);
        expect(memory.readString(ptr, expected.length)).toBe(expected.toString());
        expect(memory.readString(ptr)).toBe(expected.toString().split('\0')[0]);
      }),
      { numRuns: 300 },
    );
  });

  test('a view with wide elements gives its bytes to allocBytes, though the memory grows', () => {
    const { memory, heap } = create();
    const count = 2 ** 20;
    const ptr = heap.alloc(2 * count);
    const view = new Uint16Array(memory.wasm.buffer, ptr, count).fill(7);
    const { size } = memory;
    expect(memory.view(heap.allocBytes(view), count * 2).every((byte, i) => byte === (i % 2 ? 0 : 7))).toBe(true);
    expect(memory.size).toBeGreaterThan(size);
  });

  test('a short string touches nothing around it, and reads alike whatever follows it', () => {
    const { memory, heap } = create();
    const block = heap.alloc(80);
    for (let size = 0; size <= 52; size++) {
      const text = 'abcdefghijklmnopqrstuvwxyz'.repeat(2).slice(0, size);
      for (const junk of [0, 0x41, 0xe9]) {
        memory.fill(block, junk, 80);
        memory.writeUtf8(block + 5, text);
        expect([...memory.view(block, 80)]).toEqual([...Buffer.alloc(80, junk).fill(text || junk, 5, 5 + size)]);
        expect(memory.readString(block + 5, size)).toBe(text);
        memory.writeString(block + 5, text);
        expect(memory.readString(block + 5)).toBe(text);
      }
      memory.writeString(memory.size - size - 1, text);
      expect(memory.readString(memory.size - size - 1)).toBe(text);
    }
  });

  test("ill-formed bytes read as they do with Node's codec", () => {
    const { memory, heap } = create();
    const edges = [
      0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4,
    ];
    const ptr = heap.alloc(4);
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const wrong = [];
    for (const bytes of edges.flatMap((a) => edges.flatMap((b) => edges.map((c) => Uint8Array.of(a, b, c, 0x80))))) {
      memory.writeBytes(ptr, bytes);
      for (let size = 1; size <= 4; size++) {
        if (memory.readString(ptr, size) !== decoder.decode(bytes.subarray(0, size))) wrong.push([bytes, size]);
      }
    }
    expect(wrong).toEqual([]);
  });

  test.each([1, 500])('a byte-order mark is kept before %i letters', (count) => {
    const { memory, heap } = create();
    const ptr = heap.allocBytes([0xef, 0xbb, 0xbf, ...Array(count).fill(0x61), 0]);
    expect(memory.readString(ptr)).toBe(`\uFEFF${'a'.repeat(count)}`);
  });
});

describe('strings', () => {
  test('a lone surrogate is written as U+FFFD', () => {
    const { memory, heap } = createPlatform();
    expect([...memory.view(heap.allocString('\uD800a'), 5)]).toEqual([0xef, 0xbf, 0xbd, 0x61, 0]);
  });

  test('one that exceeds the capacity is refused whole', () => {
    const { memory, heap } = createPlatform();
    const ptr = heap.allocString('abcdef');
    expect(() => memory.writeString(ptr, '日本', 6)).toThrow('needs 7 bytes, but the buffer has 6');
    expect(memory.readString(ptr)).toBe('abcdef');
    expect(memory.writeString(ptr, '日本', 7)).toBe(6);
  });

  test('one with no terminator faults at the end of memory', () => {
    const { memory } = createPlatform();
    memory.fill(memory.size - 100, 1, 100);
    expect(faultOf(() => memory.readString(memory.size - 100)).message).toContain('runs off the end');
  });
});

test('all 4 GiB are usable, and pointers are never negative', () => {
  const { memory, heap } = createPlatform();
  expect(heap.alloc(0xff000000)).not.toBe(0);
  const high = heap.alloc(2 ** 20);
  const small = Array.from({ length: 3000 }, () => heap.allocString('a high address')).at(-1)!;
  for (const ptr of [high, small]) expect(ptr).toBeGreaterThan(0xff000000);
  memory.copy(high, small, 15);
  heap.free(small);
  expect(memory.readString(heap.realloc(high, 2 ** 21))).toBe('a high address');
  for (let ptr = high; ptr !== 0; ptr = heap.alloc(16384)) expect(ptr + 16384).toBeLessThan(2 ** 32);
  memory.setU32(2 ** 32 - 4, 0xdeadbeef);
  expect(memory.getU32(2 ** 32 - 4)).toBe(0xdeadbeef);
});
