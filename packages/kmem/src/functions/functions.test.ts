import { kdescribe } from '@undercroft/kcore';
import { createPlatform, type PlatformOptions, SYS_brk } from '@undercroft/platform-x86';
import { sweepAllocations, traceSyscalls } from '@undercroft/platform-x86/debug';
import { describe, expect, test } from 'vitest';
import * as km from '../index.js';

const { kmcond_ok, kmcond_unnecessary, kmcond_bad_address, kmcond_no_room } = km;

function start(options?: PlatformOptions) {
  const platform = createPlatform(options);
  return { platform, memory: platform.memory, m: platform.use(km.kmem) };
}

const MAKERS: Record<string, (m: km.Kmem, size: number) => km.kmres> = {
  heap: (m, size) => m.kmheapa(size),
  pool: (m, size) => m.kmpoola(m.kmpooli(size, 4).raw),
  'growing pool': (m, size) => m.kmpoola(m.kmpooli(size, 0).raw),
  'linear pool': (m, size) => m.kmpoola(m.kmpoollini(size, 4).raw),
  ref: (m, size) => m.kmrefa(size),
  tree: (m, size) => m.kmtreea(m.kmtreei(1).ptr, size),
};

describe.each(Object.entries(MAKERS))('a %s object', (_, make) => {
  test('is copied, cleared and freed through its kmptr', () => {
    const { memory, m } = start();
    const { cond, raw, ptr } = make(m, 6);
    memory.writeString(raw, 'hello');
    const copy = m.kmdup(ptr);
    expect([cond, ptr.ref, m.kmsize(ptr), m.kmozero(ptr)]).toEqual([kmcond_ok, raw, 6, kmcond_ok]);
    expect([memory.readString(raw, 6), memory.readString(copy.ref), copy.kind]).toEqual([
      '\0'.repeat(6),
      'hello',
      ptr.kind,
    ]);
    expect(km.kmcellLayout.read(memory, ptr.cell)).toMatchObject({ kind: ptr.kind, shred: 0 });
    expect(m.kmtreeparent(copy)).toEqual(m.kmtreeparent(ptr));
    expect([m.kmfree(ptr), m.kmfree(ptr), m.kmshred(ptr), m.kmtaint(ptr)]).toEqual([
      kmcond_ok,
      ...Array(3).fill(kmcond_bad_address),
    ]);
    expect([m.kmsize(ptr), m.kmdup(ptr).ref, m.kmresize(ptr, 1).cond]).toEqual([0, 0, kmcond_bad_address]);
    expect([m.kmfree({ ...copy, ref: copy.ref + 4 }), m.kmfree(copy)]).toEqual([kmcond_bad_address, kmcond_ok]);
  });

  test.each(['kmfree', 'kmshred', 'kmtaint'] as const)('is wiped unless only %s is asked', (how) => {
    const { platform, memory, m } = start({ checked: false });
    const { raw, ptr } = make(m, 6);
    memory.writeUtf8(raw, 'secret');
    if (how === 'kmtaint') m.kmtaint(platform.scratch().struct(km.kmptrLayout, ptr));
    expect(how === 'kmshred' ? m.kmshred(ptr) : m.kmfree(ptr)).toBe(kmcond_ok);
    expect(memory.readString(raw, 6)).toBe(how === 'kmfree' ? 'secret' : '\0'.repeat(6));
  });

  test('is guarded in checked mode', () => {
    const { memory, m } = start({ checked: true });
    const { raw, ptr } = make(m, 32);
    for (const outside of [raw + 32, raw + 47]) expect(() => memory.setU8(outside, 0)).toThrow(/^overflow.*32-byte/);
    m.kmfree(ptr);
    expect(() => memory.getU8(raw)).toThrow(/^use-after-free.*32-byte/);
  });
});

describe('linear memory', () => {
  test('leaves brk alone until it is used', () => {
    const platform = createPlatform();
    const calls: string[] = [];
    traceSyscalls(platform, (line) => calls.push(line));
    const m = platform.use(km.kmem);
    m.kmfree(m.kmheapa(1).ptr);
    expect(calls).toEqual([]);
    m.kmlini();
    expect(calls).toHaveLength(1);
  });

  test('moves the break by exactly the size, and gives the start', () => {
    const { platform, m } = start({ checked: false });
    const mark = m.kmlini();
    expect([m.kmlina(3).raw, m.kmlina(0).raw, m.kmlina(10).raw]).toEqual([mark, mark + 3, mark + 3]);
    expect(platform.syscall(SYS_brk, 0).ret).toBe(mark + 13);
    platform.syscall(SYS_brk, mark + 20);
    expect(m.kmlina(1).raw).toBe(mark + 20);
    for (const bad of [0, mark - 1, mark + 1, mark + 22, NaN]) expect(m.kmlinf(bad)).toBe(kmcond_bad_address);
    expect([m.kmlinf(mark + 3), m.kmlini()]).toEqual([kmcond_ok, mark + 3]);
  });

  test('notices failure', () => {
    const { m } = start({ maxBytes: 2 ** 24 });
    const mark = m.kmlini();
    for (const size of [2 ** 25, 0xffffffff]) expect(m.kmlina(size)).toMatchObject({ cond: kmcond_no_room, raw: 0 });
    expect([m.kmlini(), m.kmlina(8).raw]).toEqual([mark, mark]);
    expect(() => m.kmlina(-1)).toThrow(RangeError);
  });

  test('ends its objects and pools on release, and can be used again', () => {
    const { memory, m } = start();
    const mark = m.kmlini();
    const { ptr } = m.kmlina(5);
    const pool = m.kmpoollini(8, 2).raw;
    const cells = [m.kmpoola(pool), m.kmpoola(pool), m.kmpoola(pool)];
    expect(cells.map(({ cond, raw }) => [cond, raw % 16])).toEqual([
      [kmcond_ok, 0],
      [kmcond_ok, 0],
      [kmcond_no_room, 0],
    ]);
    expect([m.kmsize(ptr), m.kmfree(ptr), m.kmlinf(mark)]).toEqual([5, kmcond_unnecessary, kmcond_ok]);
    expect([m.kmfree(ptr), m.kmfree(cells[0].ptr), m.kmpoola(pool).cond]).toEqual(Array(3).fill(kmcond_bad_address));
    expect(memory.writeString(m.kmlina(100).raw, 'x'.repeat(99))).toBe(99);
  });

  test('wipes what is tainted or shredded', () => {
    const { memory, m } = start({ checked: false });
    const mark = m.kmlini();
    const [a, b] = [m.kmlina(2).ptr, m.kmlina(2).ptr];
    memory.writeUtf8(mark, 'aabb');
    expect([m.kmtaint(a), m.kmshred(b), memory.readString(mark, 4)]).toEqual([kmcond_ok, kmcond_unnecessary, 'aa\0\0']);
    m.kmlinf(mark);
    expect(memory.getU32(mark)).toBe(0);
  });

  test('is guarded in checked mode', () => {
    const { memory, m } = start({ checked: true });
    const [kept, mark, gone] = [m.kmlina(5).raw, m.kmlini(), m.kmlina(5).raw];
    for (const outside of [kept + 5, gone + 100]) expect(() => memory.getU8(outside)).toThrow(/^overflow/);
    m.kmlinf(mark);
    expect(() => memory.getU8(gone)).toThrow(/^use-after-free/);
  });

  test('hands released room over to anyone who calls brk', () => {
    const { platform, memory, m } = start({ checked: true });
    const mark = m.kmlini();
    memory.fill(m.kmlina(9000).raw, 1, 9000);
    m.kmlinf(mark);
    platform.syscall(SYS_brk, mark + 10_000);
    expect(memory.readBytes(mark, 10_000)).toEqual(new Uint8Array(10_000));
  });
});

test('static memory and NULL need no freeing, which is a partial success', () => {
  const { platform, m } = start();
  const fixed = m.kmstat(platform.allocStatic(4));
  expect([m.kmfree(fixed), m.kmheapf(0), m.kmpoold(0)]).toEqual(Array(3).fill(kmcond_unnecessary));
  expect(kdescribe(kmcond_unnecessary)?.outcome).toBe('partial');
  expect([m.kmshred(fixed), m.kmozero(fixed), m.kmfree({ ...fixed, kind: 99 })]).toEqual(
    Array(3).fill(km.kmcond_bad_kind),
  );
});

test("one allocator refuses another's objects", () => {
  const { platform, m } = start();
  const [node, block] = [m.kmtreei(1), m.kmheapa(1)];
  const conds = [
    m.kmheapf(node.raw),
    m.kmheapf(platform.heap.alloc(1)),
    m.kmheapr(node.raw, 2).cond,
    m.kmreff(node.ptr),
    m.kmrefhold(node.ptr),
    m.kmtreea(block.ptr, 1).cond,
    m.kmtreemove(node.ptr, block.ptr),
    m.kmpoolf(block.raw, node.raw),
    m.kmpoold(block.raw),
  ];
  expect(conds).toEqual(conds.map(() => kmcond_bad_address));
});

test('a full memory gives kmcond_no_room', () => {
  const { m } = start({ maxBytes: 2 ** 24 });
  for (const size of [2 ** 25, 0xffffffff]) {
    const results = [
      m.kmheapa(size),
      m.kmrefa(size),
      m.kmtreei(size),
      m.kmpooli(16, size),
      m.kmpoollini(size, 1),
      m.kmpoola(m.kmpooli(size, 0).raw),
    ];
    expect(results).toEqual(results.map(() => ({ cond: kmcond_no_room, raw: 0, ptr: km.kmstat(0) })));
  }
});

test('resizing a tainted block leaves no copy behind', () => {
  const { memory, m } = start({ checked: false });
  const { raw, ptr } = m.kmheapa(7);
  memory.writeString(raw, 'secret');
  m.kmtaint(ptr);
  const moved = m.kmheapr(raw, 5000).raw;
  expect([memory.readString(raw), memory.readString(moved)]).toEqual(['', 'secret']);
  m.kmheapf(moved);
  expect(memory.readString(moved)).toBe('');
});

test('a shared object is wiped only when its last reference goes, after its destructor', () => {
  const { memory, m } = start({ checked: false });
  const seen: unknown[] = [];
  const { raw, ptr } = m.kmrefa(3, (self) => seen.push(memory.readString(self), m.kmrefhold(ptr), m.kmfree(ptr)));
  memory.writeString(raw, 'ab');
  m.kmrefhold(ptr);
  expect([m.kmrefcount(ptr), m.kmresize(ptr, 99).cond, m.kmshred(ptr), seen]).toEqual([
    2,
    km.kmcond_shared,
    kmcond_ok,
    [],
  ]);
  m.kmreff(ptr);
  expect([seen, memory.getU16(raw), m.kmrefcount(ptr)]).toEqual([['ab', kmcond_bad_address, kmcond_bad_address], 0, 0]);
});

test('a destructor may allocate and throw', () => {
  const { platform, m } = start();
  const inner = m.kmrefa(1, () => m.kmheapf(m.kmheapa(2 ** 22).raw)).ptr;
  const outer = m.kmrefa(1, () => {
    m.kmfree(inner);
    throw new Error('broken');
  }).ptr;
  expect(() => m.kmfree(outer)).toThrow('broken');
  expect([m.kmfree(m.kmrefa(1).ptr), platform.heap.stats().liveBlocks]).toEqual([kmcond_ok, 0]);
});

test('trees refuse cycles, and shredding reaches descendants', () => {
  const { memory, m } = start({ checked: false });
  const root = m.kmtreei(1).ptr;
  const [child, leaving] = [m.kmnew(km.kmkind_none, root.cell, 1).ptr, m.kmtreea(root, 1).ptr];
  memory.setU8(child.ref, 7);
  expect([m.kmtreemove(root, child), m.kmtreemove(root, root), m.kmtreemove(leaving, null)]).toEqual([
    km.kmcond_cycle,
    km.kmcond_cycle,
    kmcond_ok,
  ]);
  expect([m.kmtreeparent(child), m.kmshred(root)]).toEqual([root, kmcond_ok]);
  expect([memory.getU8(child.ref), m.kmtreef(child), m.kmtreef(leaving)]).toEqual([0, kmcond_bad_address, kmcond_ok]);
});

test('a pool refuses what is too large, and is freed like any object', () => {
  const { platform, m } = start();
  const pool = m.kmpooli(8, 0);
  const cell = m.kmnew(km.kmkind_pool, pool.raw, 8).ptr;
  expect([m.kmnew(km.kmkind_pool, pool.raw, 9).cond, m.kmresize(cell, 9).cond]).toEqual(
    Array(2).fill(km.kmcond_too_large),
  );
  expect([m.kmfree(pool.ptr), m.kmfree(pool.ptr), m.kmfree(cell)]).toEqual([
    kmcond_ok,
    kmcond_bad_address,
    kmcond_bad_address,
  ]);
  expect(platform.heap.stats().liveBlocks).toBe(0);
});

test('a pool made where another lay is a new one', () => {
  const { m } = start({ checked: false });
  const old = m.kmpooli(8, 2).raw;
  const cell = m.kmpoola(old).raw;
  expect([m.kmpoold(old), m.kmpoola(old).cond, m.kmpooli(8, 2).raw]).toEqual([kmcond_ok, kmcond_bad_address, old]);
  expect([m.kmpoolf(old, cell), m.kmpoola(old).raw]).toEqual([kmcond_bad_address, cell]);
});

test('kmcopy allows overlap, and kmzero clears', () => {
  const { platform, memory, m } = start();
  const text = platform.heap.allocString('abcdef');
  m.kmcopy(text + 1, text, 4);
  m.kmzero(text, 1);
  expect([memory.readString(text, 6), km.Kmsz([1, 2])]).toEqual(['\0abcdf', 2]);
});

test('each failed allocation gives kmcond_no_room, leaks nothing and loses nothing', () => {
  const { allocations, problems } = sweepAllocations((platform) => {
    const m = platform.use(km.kmem);
    for (const make of [() => m.kmheapa(3), () => m.kmrefa(3), () => m.kmtreei(3)]) {
      let { cond, ptr } = make();
      if (cond !== kmcond_ok) return expect(cond).toBe(kmcond_no_room);
      platform.memory.writeString(ptr.ref, 'ab');
      m.kmfree(m.kmdup(ptr));
      for (const size of [100, 1000]) {
        const resized = m.kmresize(ptr, size);
        cond = resized.cond;
        if (cond === kmcond_ok) ptr = resized.ptr;
        else expect(cond).toBe(kmcond_no_room);
        expect(platform.memory.readString(ptr.ref)).toBe('ab');
        m.kmtaint(ptr);
      }
      m.kmfree(ptr);
    }
    const pool = m.kmpooli(8, 2);
    expect(pool.raw === 0 ? kmcond_no_room : m.kmpoola(pool.raw).cond).toBe(pool.cond);
    m.kmpoold(pool.raw);
  });
  expect([allocations, problems]).toEqual([13, []]);
});
