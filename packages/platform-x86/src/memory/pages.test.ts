import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createPlatform, PAGE_SIZE } from '../index.js';
import { faultOf } from '../test-support/faults.js';

test('random allocation, extension and partial freeing never overlap or lose a page', () => {
  const step = fc.tuple(fc.constantFrom('alloc', 'alloc', 'free', 'split', 'extend'), fc.nat(99), fc.nat(4));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const { pages } = createPlatform({ maxBytes: 2 ** 23 });
      const { usedBytes } = pages.stats();
      const held: { ptr: number; size: number }[] = [];
      for (const [action, amount, shift] of steps) {
        const size = (amount + 1) * PAGE_SIZE;
        const range = held[amount % held.length];
        if (action === 'alloc' || !range) {
          const ptr = pages.alloc(size, PAGE_SIZE << shift);
          expect(ptr % (PAGE_SIZE << shift)).toBe(0);
          if (ptr !== 0) held.push({ ptr, size });
        } else if (action === 'extend') {
          if (pages.extend(range.ptr + range.size, size)) range.size += size;
        } else if (action === 'split' && range.size > PAGE_SIZE) {
          range.size -= PAGE_SIZE;
          pages.free(range.ptr + range.size, PAGE_SIZE);
        } else {
          pages.free(range.ptr, range.size);
          held.splice(held.indexOf(range), 1);
        }
        pages.validate();
        held.sort((a, b) => a.ptr - b.ptr);
        expect(held.every((r, i) => i === 0 || held[i - 1].ptr + held[i - 1].size <= r.ptr)).toBe(true);
        expect(pages.stats().usedBytes).toBe(held.reduce((sum, r) => sum + r.size, usedBytes));
      }
    }),
    { numRuns: 40 },
  );
});

test('freed pages are unmapped, cannot be freed again, and come back zeroed on request', () => {
  const platform = createPlatform();
  const { pages, memory } = platform;
  const ptr = pages.alloc(2 * PAGE_SIZE);
  memory.fill(ptr, 1, 2 * PAGE_SIZE);
  pages.free(ptr + PAGE_SIZE, 1);
  expect([platform.isMapped(ptr, PAGE_SIZE), platform.isMapped(ptr, PAGE_SIZE + 1)]).toEqual([true, false]);
  expect(faultOf(() => pages.free(ptr, 2 * PAGE_SIZE)).kind).toBe('invalid-free');
  pages.free(ptr, PAGE_SIZE);
  expect(pages.allocZeroed(3 * PAGE_SIZE)).toBe(ptr);
  expect(memory.view(ptr, 3 * PAGE_SIZE).every((byte) => byte === 0)).toBe(true);
});

test('a reserve is called in only when the memory cannot grow', () => {
  const { pages } = createPlatform({ maxBytes: 2 ** 22 });
  let reserve = pages.alloc(2 ** 21);
  pages.onPressure((exhausted) => {
    if (!exhausted || reserve === 0) return;
    pages.free(reserve, 2 ** 21);
    reserve = 0;
  });
  expect(pages.alloc(2 ** 20)).not.toBe(0);
  expect(reserve).not.toBe(0);
  expect(pages.alloc(2 ** 21)).not.toBe(0);
  expect(reserve).toBe(0);
});

describe("inside someone else's memory", () => {
  test.each([0, 3])('it touches none of the %i pages that were there, nor any grown later', (initial) => {
    const wasm = new WebAssembly.Memory({ initial });
    new Uint8Array(wasm.buffer).fill(0xee);
    const { heap, memory } = createPlatform({ memory: wasm });
    const theirs = wasm.grow(1) * 65536;
    memory.fill(theirs, 0xee, 65536);
    for (let i = 0; i < 100; i++) memory.fill(heap.alloc(i * 300), 1, i * 300);
    const bytes = new Uint8Array(wasm.buffer);
    expect(bytes.subarray(0, initial * 65536).every((byte) => byte === 0xee)).toBe(true);
    expect(memory.view(theirs, 65536).every((byte) => byte === 0xee)).toBe(true);
  });

  test('with its malloc and free, every page comes from them and goes back', () => {
    const guest = createPlatform();
    const lent = new Map<number, number>();
    const { heap, memory } = createPlatform({
      memory: guest.memory.wasm,
      malloc(size) {
        const ptr = guest.heap.alloc(size + 8) + 8;
        guest.memory.fill(ptr, 0xee, size);
        lent.set(ptr, size);
        return ptr | 0;
      },
      free(ptr) {
        guest.heap.free(ptr - 8);
        lent.delete(ptr);
      },
    });
    const blocks = [100, 2 ** 20, 2 ** 22].map((size) => ({ size, ptr: heap.calloc(size, 1) }));
    for (const { ptr, size } of blocks) {
      expect([...lent].some(([start, room]) => ptr >= start && ptr + size <= start + room)).toBe(true);
      expect(memory.view(ptr, size).every((byte) => byte === 0)).toBe(true);
    }
    for (const { ptr } of blocks) heap.free(ptr);
    expect(lent.size).toBe(1);
    heap.validate();
  });

  test('a memory that cannot grow, or malloc without free, gets a clear error', () => {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
    expect(() => createPlatform({ memory })).toThrow("pass the module's malloc and free");
    expect(() => createPlatform({ memory, malloc: () => 0 })).toThrow('malloc and free must be given together');
  });
});

test.each([0, 1000, 2 ** 33, NaN])('maxBytes of %d is refused', (maxBytes) => {
  expect(() => createPlatform({ maxBytes })).toThrow(`not ${maxBytes}`);
});

test('the smallest platform works', () => {
  const { heap, memory } = createPlatform({ maxBytes: 65536 });
  expect(memory.readString(heap.allocString('small'))).toBe('small');
});
