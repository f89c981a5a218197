import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byteKernels } from '../plugins/byte-kernels.js';
import { createPlatform, definePlugin } from '../index.js';
import { faultOf } from '../test-support/faults.js';
import { Shadow } from './shadow.js';

const checked = () => createPlatform({ checked: true });

test('the shadow agrees with an array of flags', () => {
  const range = fc.tuple(fc.nat(300), fc.nat(100));
  fc.assert(
    fc.property(
      fc.constantFrom(0, 2 ** 19 - 200),
      fc.array(fc.tuple(fc.boolean(), range)),
      range,
      (base, steps, probe) => {
        const shadow = new Shadow();
        const model = Array(400).fill(false);
        for (const [forbidden, [start, size]] of steps) {
          shadow[forbidden ? 'forbid' : 'allow'](base + start, size);
          model.fill(forbidden, start, start + size);
        }
        const first = model.slice(0, probe[0] + probe[1]).indexOf(true, probe[0]);
        expect(shadow.firstForbidden(base + probe[0], probe[1])).toBe(first < 0 ? -1 : base + first);
      },
    ),
  );
});

describe('heap blocks', () => {
  test.each([0, 1, 15, 16, 17, 5000, 100_000])('exactly %i bytes may be touched', (size) => {
    const { heap, memory } = checked();
    const [, ptr] = [heap.alloc(size), heap.alloc(size), heap.alloc(size)];
    memory.fill(ptr, 1, size);
    expect(faultOf(() => memory.getU8(ptr + size))).toMatchObject({ kind: 'overflow', address: ptr + size });
    expect(faultOf(() => memory.getU8(ptr - 3)).message).toContain(`3 bytes before the ${size}-byte block`);
  });

  test('an overflow damages nothing, and its report tells the whole story', () => {
    const { heap, memory } = checked();
    const makeName = () => heap.allocString('Ada');
    const rename = (ptr) => memory.writeString(ptr, 'Augusta');
    const name = makeName();
    const { message } = faultOf(() => rename(name));
    expect(message).toMatch(
      /^overflow: access of 8 bytes at 0x\w+, running 4 bytes past the end, from the start of the 4-byte block/,
    );
    expect(message).toMatch(/\n {4}at rename \(.*checked\.test\.ts:\d+[^]*\n {2}allocated\n {4}at makeName /);
    expect(memory.readString(name)).toBe('Ada');
  });

  test('a use after free is caught after many more allocations, and names both places', () => {
    const { heap, memory } = checked();
    const ptr = heap.alloc(32);
    const discard = () => heap.free(ptr);
    discard();
    for (let i = 0; i < 1000; i++) heap.alloc(32);
    const fault = faultOf(() => memory.setU32(ptr + 8, 1));
    expect(fault.kind).toBe('use-after-free');
    expect(fault.message).toMatch(/8 bytes into the freed 32-byte block[^]*freed\n {4}at discard [^]*allocated/);
    expect(faultOf(discard).kind).toBe('double-free');
  });

  test('a pointer kept across realloc is caught', () => {
    const { heap, memory } = checked();
    const ptr = heap.alloc(32);
    heap.realloc(ptr, 33);
    expect(faultOf(() => memory.getU8(ptr)).kind).toBe('use-after-free');
  });

  test('the quarantine is bounded', () => {
    const { heap, memory } = checked();
    for (let i = 0; i < 300; i++) heap.free(heap.alloc(2 ** 20));
    expect(memory.size).toBeLessThan(32 * 2 ** 20);
  });

  test('pages that the heap has let go are usable by their next owner', () => {
    const { heap, pages, memory } = createPlatform({ checked: true, maxBytes: 2 ** 22 });
    for (let i = 0; i < 3; i++) heap.free(heap.alloc(2 ** 20));
    const ptr = pages.alloc(2 ** 20);
    memory.fill(ptr, 1, 2 ** 20);
    pages.free(ptr, 2 ** 20);
    expect(faultOf(() => memory.getU8(ptr)).message).toContain('unmapped');
  });

  test('a long quarantine remembers its newest blocks, and lets go of the oldest', () => {
    const { heap, checker } = createPlatform({ checked: true, maxBytes: 2 ** 21 });
    checker.origins = { capture: () => 0, describe: () => [] };
    // The large blocks leave first, so the ring has turned by the time that it must widen.
    const blocks = Array.from({ length: 2500 }, (_, i) => heap.alloc(i < 100 ? 5000 : i % 16));
    for (const ptr of blocks) heap.free(ptr);
    const held = [...checker.quarantine].map(({ address }) => address);
    expect(held.length).toBeGreaterThan(1500);
    expect(held.length).toBeLessThan(2048);
    expect(held).toEqual(blocks.slice(-held.length));
    expect(faultOf(() => heap.free(held[0])).kind).toBe('double-free');
    expect(heap.alloc(2 ** 21)).toBe(0);
    expect([...checker.quarantine]).toEqual([]);
    heap.validate();
  });

  test('the quarantine gives way when others run out of pages', () => {
    const { heap, pages } = createPlatform({ checked: true, maxBytes: 2 ** 24 });
    heap.free(heap.alloc(12 * 2 ** 20));
    expect(pages.alloc(12 * 2 ** 20)).not.toBe(0);
    heap.validate();
  });

  test("what goes back to a module's own malloc is the module's to use", () => {
    const guest = createPlatform();
    const { heap, memory } = createPlatform({
      checked: true,
      maxBytes: 2 ** 22,
      memory: guest.memory.wasm,
      malloc: (size) => guest.heap.alloc(size),
      free: (ptr) => guest.heap.free(ptr),
    });
    const ours = heap.alloc(2 ** 20);
    heap.free(ours);
    heap.free(heap.alloc(8));
    const theirs = guest.heap.alloc(2 ** 20);
    expect(Math.abs(theirs - ours)).toBeLessThan(2 ** 19);
    expect(() => memory.fill(theirs, 1, 2 ** 20)).not.toThrow();
  });

  test('NULL is its own kind', () => {
    expect(faultOf(() => checked().memory.getU32(8)).kind).toBe('null');
  });
});

describe('kernels', () => {
  const calls = {
    length: (k, p) => k.length(p),
    find: (k, p) => k.find(p, 5, 0x7a),
    findInString: (k, p) => k.findInString(p, 0x7a),
    findLast: (k, p) => k.findLast(p, 5, 0x61),
    count: (k, p) => k.count(p, 5, 0x61),
    span: (k, p) => k.span(p, 5, 'z', false),
    spanString: (k, p) => k.spanString(p, 'z', false),
    spanBack: (k, p) => k.spanBack(p, 5, 'z', true),
    search: (k, p) => k.search(p, 5, 'zz'),
    searchString: (k, p) => k.searchString(p, 'zz'),
    'a needle': (k, p, other) => k.searchString(other, p),
    'a set': (k, p, other) => k.spanString(other, p, true),
    mismatch: (k, p, other) => k.mismatch(other, p, 5),
    compare: (k, p, other) => k.compare(p, other, 5),
    compareStrings: (k, p, other) => k.compareStrings(other, p, true),
    toLower: (k, p) => k.toLower(p, 5),
    toUpper: (k, p) => k.toUpper(p, 5),
    isUtf8: (k, p) => k.isUtf8(p, 5),
  };

  test.each(Object.entries(calls))('%s faults one byte too far, and otherwise answers as usual', (_, call) => {
    const run = (platform, text) =>
      call(platform.use(byteKernels), platform.heap.allocBytes(Buffer.from(text)), platform.heap.allocString('abcx'));
    expect(run(checked(), 'abcd\0')).toBe(run(createPlatform(), 'abcd\0'));
    expect(faultOf(() => run(checked(), 'abcd')).kind).toBe('overflow');
  });

  test('a search that ends inside the block is no fault', () => {
    const platform = checked();
    const { heap } = platform;
    const kernels = platform.use(byteKernels);
    expect(kernels.find(heap.allocString('abc'), 100, 0x62)).toBe(1);
  });
});

test('reports name the library function or the system call', () => {
  const platform = checked();
  const { heap, memory } = platform;
  const library = platform.use(
    definePlugin({ name: 'library', setup: () => ({ make: () => heap.alloc(2), peek: (ptr) => memory.getU32(ptr) }) }),
  );
  const ptr = library.make();
  expect(faultOf(() => library.peek(ptr)).message).toMatch(/ in peek, [^]*allocated in make\n/);
  expect(faultOf(() => platform.syscall(4, 1, ptr, 3)).message).toContain('in system call write');
});

describe('carved blocks', () => {
  function poolInLinear() {
    const platform = checked();
    const { tracker, pages } = platform;
    const linear = pages.alloc(8192);
    tracker.carve(linear, 8192);
    tracker.allocated(linear, 256);
    tracker.carve(linear, 256);
    tracker.allocated(linear, 10);
    tracker.allocated(linear + 32, 10);
    return { ...platform, linear, sizes: () => platform.leaks().map(({ size }) => size) };
  }

  test('are guarded like those of the heap', () => {
    const { tracker, memory, linear } = poolInLinear();
    expect(faultOf(() => memory.getU8(linear + 11)).message).toContain('1 byte after the 10-byte block');
    tracker.freed(linear);
    expect(faultOf(() => memory.getU8(linear)).message).toContain('the start of the freed 10-byte block');
    memory.fill(linear + 32, 0, 10);
  });

  test('emptying a pool keeps its chunk; releasing the linear memory frees all', () => {
    const { tracker, linear, sizes } = poolInLinear();
    expect(sizes()).toEqual([256, 10, 10]);
    tracker.freedRange(linear, 256);
    expect(sizes()).toEqual([256]);
    tracker.allocated(linear, 10);
    tracker.freedRange(linear, 8192);
    expect(sizes()).toEqual([]);
  });

  test('die with the heap block that holds them', () => {
    const platform = checked();
    const chunk = platform.heap.alloc(100);
    platform.tracker.carve(chunk + 16, 84);
    platform.tracker.allocated(chunk + 16, 8);
    platform.heap.free(chunk);
    expect(platform.leaks()).toEqual([]);
  });

  test('a scratch cell cannot overflow or outlive its scope', () => {
    const platform = checked();
    const { memory } = platform;
    expect(faultOf(() => platform.scratch((scratch) => memory.setF64(scratch.cell(), 1))).kind).toBe('overflow');
    expect(faultOf(() => memory.getU32(platform.scratch((scratch) => scratch.cell()))).kind).toBe('use-after-free');
  });
});

test("leaks are the live blocks with their origins, without libraries' own state", () => {
  const platform = checked();
  const { heap, tracker } = platform;
  const forget = () => heap.alloc(24);
  const address = forget();
  heap.free(heap.alloc(8));
  const state = heap.alloc(8);
  tracker.keep(state);
  heap.realloc(state, 100);
  platform.allocStatic(8);
  const leaks = platform.leaks();
  expect(leaks).toMatchObject([{ address, size: 24 }]);
  expect(leaks[0].origin[0]).toMatch(/^forget /);
  expect(() => createPlatform().leaks()).toThrow('checked: true');
});
