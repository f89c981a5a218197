import { createPlatform, MemoryFault } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { HashTable } from '../index.js';

// Recorded from the first release, which hashed a measured key in another way. Seeded dumps depend on them.
const HASHES = {
  '': 508770291,
  a: -1285771514,
  ab: -1790310020,
  abc: 649808915,
  abcd: 754207040,
  mémoire: 1750879234,
  ['x'.repeat(300)]: 1592483443,
};

test('a seeded hash is what it has always been', () => {
  const platform = createPlatform();
  const table = new HashTable(platform, 'string', { seed: 1 });
  for (const [key, hash] of Object.entries(HASHES)) expect(table.hash(platform.heap.allocString(key))).toBe(hash);
});

test('a key of any length is found at any alignment, whatever follows its NUL', () => {
  const platform = createPlatform();
  const { memory, heap } = platform;
  const table = new HashTable(platform, 'string');
  const keys = Array.from({ length: 40 }, (_, size) => 'a\x01é\x7f'.repeat(10).slice(0, size));
  const items = keys.map((key, size) => table.ensure(key, size % 11));
  const buffer = heap.alloc(64);
  for (const [size, key] of keys.entries()) {
    for (let offset = 0; offset < 4; offset++) {
      memory.fill(buffer, [0, 1, 0x80, 0xff][offset], 64);
      memory.writeString(buffer + offset, key);
      expect(table.get(buffer + offset)).toBe(items[size]);
    }
  }
  expect(Array.from(table, ({ key }) => memory.readString(key))).toEqual(keys);
});

test('a key may end at the last byte of memory, and one with no NUL there is a fault', () => {
  const platform = createPlatform({ checked: false });
  const { memory } = platform;
  const table = new HashTable(platform, 'string');
  const keys = ['', 'a', 'ab', 'abc', 'abcd', 'abcde', 'abcdef'];
  const items = keys.map((key) => table.ensure(key, 1));
  memory.wasm.grow(1);
  for (const [size, key] of keys.entries()) {
    const text = memory.size - size - 1;
    memory.writeString(text, key);
    expect(table.get(text)).toBe(items[size]);
    memory.setU8(text + size, 'z');
    expect(() => table.get(text)).toThrow(MemoryFault);
  }
  for (const wild of [memory.size, 2 ** 32 - 1, -4, 4096.5]) expect(() => table.get(wild)).toThrow(MemoryFault);
});

test('checked mode catches a key that is freed, or runs past its block', () => {
  const platform = createPlatform({ checked: true });
  const { memory, heap } = platform;
  const table = new HashTable(platform, 'string');
  const [freed, full] = [heap.allocString('gone'), heap.alloc(4)];
  heap.free(freed);
  memory.fill(full, 'a', 4);
  expect(() => table.ensure(freed, 1)).toThrow(expect.objectContaining({ kind: 'use-after-free' }));
  expect(() => table.ensure(full, 1)).toThrow(MemoryFault);
  expect(table.size).toBe(0);
});
