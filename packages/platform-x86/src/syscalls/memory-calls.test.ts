import { describe, expect, test } from 'vitest';
import { defaultHost, MAP_ANONYMOUS, MAP_FIXED, MAP_PRIVATE, MemoryFault, PAGE_SIZE, SYS_brk } from '../index.js';
import { seededRandom } from '../testing/block-model.js';
import { type Caller, caller } from './test-support/caller.js';

const MIB = 2 ** 20;
const ANONYMOUS = MAP_PRIVATE | MAP_ANONYMOUS;
const map = ({ call }: Caller, size: number) => call('mmap2', 0, size, 3, ANONYMOUS, -1, 0);
const isZero = (bytes: Uint8Array) => bytes.every((byte) => byte === 0);

describe('brk', () => {
  test('moves the break, and gives the old one on failure', () => {
    const { platform, call } = caller({ maxBytes: 16 * MIB });
    const start = call('brk', 0);
    expect(start).toBeGreaterThan(0);
    expect(call('brk', start + 100)).toBe(start + 100);
    for (const wanted of [0, start - 1, start + 200 * MIB, 0xffffffff]) {
      expect(platform.syscall(SYS_brk, wanted)).toEqual({ ret: start + 100, error: 0 });
    }
  });

  test('stays contiguous and untouched while the heap grows', () => {
    const { memory, heap, call } = caller();
    const start = call('brk', 0);
    const blocks = [];
    for (let step = 0; step < 20; step++) {
      expect(call('brk', start + (step + 1) * 50_000)).toBe(start + (step + 1) * 50_000);
      memory.fill(start + step * 50_000, 0xab, 50_000);
      blocks.push(heap.alloc(200_000));
      memory.fill(blocks[step], 0xcd, 200_000);
    }
    expect(memory.view(start, 1_000_000).every((byte) => byte === 0xab)).toBe(true);
  });

  test('zeroes what is reused, and unmaps what is given up', () => {
    const { memory, call, attempt } = caller();
    const start = call('brk', 0);
    expect(attempt('write', 1, start, 1)).toBe('EFAULT');
    call('brk', start + 3 * PAGE_SIZE);
    memory.fill(start, 0xff, 3 * PAGE_SIZE);
    call('brk', start + 10);
    expect(attempt('write', 1, start + PAGE_SIZE, 1)).toBe('EFAULT');
    call('brk', start + 3 * PAGE_SIZE);
    expect(memory.getU8(start + 9)).toBe(0xff);
    expect(isZero(memory.view(start + 10, 3 * PAGE_SIZE - 10))).toBe(true);
  });

  test('gives zeroes in small steps too, up and down', () => {
    const { platform, memory } = caller();
    const random = seededRandom(1);
    const start = platform.syscalls.brk(0);
    for (let step = 0, top = start; step < 3000; step++) {
      const wanted = Math.max(top + (random(8) === 0 ? -random(2000) : random(300)), start);
      expect([platform.syscalls.brk(wanted), platform.syscall(SYS_brk, 0).ret]).toEqual([wanted, wanted]);
      if (wanted > top) {
        expect([isZero(memory.view(top, wanted - top)), platform.isMapped(top, wanted - top)]).toEqual([true, true]);
        memory.fill(top, 0xff, wanted - top);
      }
      top = wanted;
    }
  });

  test('by its short way is still seen, and can be failed, by an interceptor', () => {
    const { syscalls } = caller().platform;
    const start = syscalls.brk(0);
    const stop = syscalls.intercept((number, args, proceed) => (number === SYS_brk ? -12 : proceed(args)));
    expect(syscalls.brk(start + 8)).toBe(0);
    stop();
    expect(syscalls.brk(0)).toBe(start);
  });

  test('grows past its reserve where the next pages are free, and clears them', () => {
    const it = caller({ maxBytes: 16 * MIB });
    const dirty = map(it, 12 * MIB);
    it.memory.fill(dirty, 0xff, 12 * MIB);
    it.call('munmap', dirty, 12 * MIB);
    const start = it.call('brk', 0);
    expect(it.call('brk', start + 10 * MIB)).toBe(start + 10 * MIB);
    expect(isZero(it.memory.view(start, 10 * MIB))).toBe(true);
  });

  test('gives its unused reserve to a heap that has no other room', () => {
    const { platform, memory, heap, call } = caller({ maxBytes: 16 * MIB });
    const start = call('brk', 0);
    call('brk', start + 8);
    memory.setU32(start, 7);
    const block = heap.alloc(14 * MIB);
    expect(block).not.toBe(0);
    expect(call('brk', start + 2 * MIB)).toBe(start + 8);
    heap.free(block);
    expect(memory.getU32(start)).toBe(7);
    platform.pages.validate();
  });

  test('settles for a smaller reserve when memory is short', () => {
    const it = caller({ maxBytes: 16 * MIB });
    map(it, 15 * MIB);
    const start = it.call('brk', 0);
    expect(it.call('brk', start + 100_000)).toBe(start + 100_000);
  });

  test("takes 16 MiB from a guest's malloc", () => {
    const memory = new WebAssembly.Memory({ initial: 512 });
    let top = 1024;
    const malloc = (size: number) => (top + size > memory.buffer.byteLength ? 0 : (top += size) - size);
    const { call } = caller({ memory, malloc, free() {} });
    const start = call('brk', 0);
    expect(call('brk', start + 16 * MIB)).toBe(start + 16 * MIB);
    expect(call('brk', start + 17 * MIB)).toBe(start + 16 * MIB);
  });
});

describe('mmap2 and munmap', () => {
  test('give zeroed pages, also when they are reused', () => {
    const it = caller();
    for (let round = 0; round < 2; round++) {
      const ptr = map(it, 5000);
      expect(ptr % PAGE_SIZE).toBe(0);
      expect(isZero(it.memory.view(ptr, 2 * PAGE_SIZE))).toBe(true);
      it.memory.fill(ptr, 1, 2 * PAGE_SIZE);
      it.call('munmap', ptr, 5000);
    }
  });

  test('unmap part of a range, and then the rest across the hole', () => {
    const it = caller();
    const before = it.platform.pages.stats().usedBytes;
    const ptr = map(it, 3 * PAGE_SIZE);
    it.call('munmap', ptr + PAGE_SIZE, 1);
    const written = [0, 1, 2].map((page) => it.attempt('write', 1, ptr + page * PAGE_SIZE, 1));
    expect(written).toEqual([1, 'EFAULT', 1]);
    it.call('munmap', ptr, 3 * PAGE_SIZE);
    expect(it.platform.pages.stats().usedBytes).toBe(before);
  });

  test("never give away or replace the heap's pages", () => {
    const { heap, memory, attempt } = caller();
    const block = heap.allocString('kept');
    const page = block - (block % PAGE_SIZE);
    expect(attempt('munmap', page, PAGE_SIZE)).toBe('EINVAL');
    expect(attempt('mmap2', page, PAGE_SIZE, 3, ANONYMOUS | MAP_FIXED, -1, 0)).toBe('ENOMEM');
    expect(memory.readString(block)).toBe('kept');
  });

  test('replace a mapping with MAP_FIXED', () => {
    const it = caller();
    const ptr = map(it, PAGE_SIZE);
    it.memory.setU8(ptr, 9);
    expect(it.call('mmap2', ptr, 1, 3, ANONYMOUS | MAP_FIXED, -1, 0)).toBe(ptr);
    expect(it.memory.getU8(ptr)).toBe(0);
  });

  test('refuse bad arguments', () => {
    const it = caller({ maxBytes: MIB });
    expect(it.attempt('mmap2', 0, 0, 3, ANONYMOUS, -1, 0)).toBe('EINVAL');
    expect(it.attempt('mmap2', 0, 1, 3, MAP_ANONYMOUS, -1, 0)).toBe('EINVAL');
    expect(it.attempt('mmap2', 0, 1, 3, MAP_PRIVATE, 0, 0)).toBe('ENODEV');
    expect(it.attempt('mmap2', 0, 0xffffffff, 3, ANONYMOUS, -1, 0)).toBe('ENOMEM');
    expect(it.attempt('munmap', map(it, 1) + 1, 1)).toBe('EINVAL');
    expect(it.attempt('munmap', map(it, 1), 0)).toBe('EINVAL');
  });
});

test('pointers above 2 GiB are results and arguments like any other', () => {
  const host = defaultHost({ stdin: 'high' });
  const it = caller({ host, checked: false });
  map(it, 2 ** 31);
  const ptr = map(it, MIB);
  expect(ptr).toBeGreaterThan(2 ** 31);
  expect(it.call('read', 0, ptr, 4)).toBe(4);
  it.call('write', 1, ptr | 0, 4);
  expect(host.stdout.text()).toBe('high');
  it.call('munmap', ptr, MIB);
  const start = it.call('brk', 0);
  expect(start).toBeGreaterThan(2 ** 31);
  expect(it.call('brk', start + 1)).toBe(start + 1);
});

test('in checked mode, a read that would overflow its block faults and consumes nothing', () => {
  const { heap, attempt, read } = caller({ host: defaultHost({ stdin: 'abcdefghi' }), checked: true });
  expect(() => attempt('read', 0, heap.alloc(8), 9)).toThrow(MemoryFault);
  expect(read(0)).toBe('abcdefghi');
});
