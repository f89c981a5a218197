import * as km from '@undercroft/kmem';
import { array, createPlatform } from '@undercroft/platform-x86';
import { sweepAllocations } from '@undercroft/platform-x86/debug';
import { describe, expect, test } from 'vitest';
import * as ks from './index.js';

const { kscond_ok, kscond_overflow, kscond_no_room, ksalloc_alloc, StringBuffer, StringChain } = ks;

function start() {
  const platform = createPlatform();
  return { platform, memory: platform.memory, heap: platform.heap, s: platform.use(ks.kstr), m: platform.use(km.kmem) };
}

describe.each(['kscomp', 'kscompc'] as const)('%s', (name) => {
  const measured = name === 'kscomp' ? 3 : 0;

  test('joins JavaScript objects', () => {
    const { memory, heap, s } = start();
    const chain = [s.Kstr('<'), { size: 0, ptr: heap.allocString('abc') }, '>', 'unused'] as const;
    const buffer = { size: 6, buf: heap.alloc(6) };
    expect([memory.readString(s[name](3, chain, buffer)), chain[1].size]).toEqual(['<abc>', measured]);
    expect(buffer).toMatchObject({ len: 5, cond: kscond_ok });
    expect(() => s[name](5, chain, buffer)).toThrow('count is 5, but there are 4 pieces');
  });

  test('joins structs in memory, up to a NULL piece if the count is 0', () => {
    const { platform, memory, s } = start();
    using scratch = platform.scratch();
    const chain = scratch.struct(array('wasm32', ks.kstrLayout, 4), [
      s.ksref(scratch.string('abc')),
      s.Kstr(''),
      s.Kstr('d'),
    ]);
    const buffer = scratch.struct(ks.ksbufLayout, { strat: ksalloc_alloc, rule: km.kmkind_heap });
    expect([memory.readString(s[name](0, chain, buffer)), memory.getU32(chain)]).toEqual(['abcd', measured]);
    s.ksappend(buffer, 'e');
    expect(memory.readString(ks.ksbufLayout.get(memory, buffer, 'buf'))).toBe('abcde');
    s.ksbuffree(buffer);
    expect(platform.heap.stats().liveBlocks).toBe(0);
  });
});

test('overflow gives a condition, and writes nothing', () => {
  const { memory, heap, s } = start();
  const buf = heap.allocString('........');
  const buffer: Partial<ks.ksbuf> = { size: 4, buf };
  expect([s.kscopy(buffer, 'abc'), s.ksappend(buffer, 'd'), s.kscopy(buffer, 'wxyz')]).toEqual([
    kscond_ok,
    kscond_overflow,
    kscond_overflow,
  ]);
  expect([s.kscomp(2, ['wx', 'yz'], buffer), buffer.cond, s.kscopy({}, '')]).toEqual([
    0,
    kscond_overflow,
    kscond_overflow,
  ]);
  expect(memory.readString(buf, 8)).toBe('abc\0....');
});

const PLACES: Record<string, (m: km.Kmem) => Partial<ks.ksbuf>> = {
  heap: () => ({ rule: km.kmkind_heap }),
  ref: () => ({ rule: km.kmkind_ref }),
  linear: () => ({ rule: km.kmkind_linear }),
  root: () => ({ rule: km.kmkind_tree }),
  tree: (m) => ({ where: m.kmtreei(1).ptr.cell }),
  pool: (m) => ({ where: m.kmpooli(4000, 1).raw }),
};

describe.each(Object.entries(PLACES))('in %s memory', (_, place) => {
  test('a buffer outgrows its array in few moves', () => {
    const { platform, heap, m } = start();
    const buffer = new StringBuffer(platform, { size: 4, buf: heap.alloc(4), strat: ksalloc_alloc, ...place(m) });
    const sizes = new Set();
    for (let i = 0; i < 1000; i++) sizes.add(buffer.append(String(i % 10)) === kscond_ok && buffer.size);
    expect(buffer.toString()).toBe('0123456789'.repeat(100));
    expect(sizes.size).toBeLessThan(10);
    const { mem } = buffer;
    buffer[Symbol.dispose]();
    expect([buffer.buf, m.kmsize(mem) === 0]).toEqual([0, mem.kind !== km.kmkind_linear]);
  });

  test('a chain grows', () => {
    const { platform, s, m } = start();
    using chain = new StringChain(platform, place(m));
    expect(s.kssplit(s.Kstr('a,'.repeat(99)), ',', chain)).toBe(kscond_ok);
    expect([chain.ptrc, chain.byteLength()]).toEqual([100, 99]);
  });

  test('a buffer can be built from its own text', () => {
    const { platform, s, m } = start();
    const buffer = new StringBuffer(platform, { strat: ksalloc_alloc, ...place(m) });
    buffer.assign('ab');
    for (let i = 0; i < 6; i++) buffer.append(buffer.view());
    s.kscomp(3, ['<', buffer.view(), buffer.view()], buffer);
    s.kscopy(buffer, s.ksslice(buffer.view(), 0, 200));
    const chain = new StringChain(platform);
    s.kssplit(buffer.view(), 'b', chain);
    s.ksjoin(chain, '--', buffer);
    expect(buffer.toString()).toBe(`<${'a--'.repeat(99)}a`);
  });
});

test('a buffer says why it cannot grow', () => {
  const { s, m } = start();
  const full = m.kmpooli(8, 1).raw;
  const fields = [
    {},
    { rule: km.kmkind_pool },
    { where: 4096 },
    { where: m.kmpooli(2, 1).raw },
    { where: full },
    { where: full },
  ];
  expect(fields.map((place) => s.kscopy({ strat: ksalloc_alloc, ...place }, 'abc'))).toEqual([
    ...Array(3).fill(ks.kscond_bad_rule),
    kscond_overflow,
    kscond_ok,
    kscond_no_room,
  ]);
});

test('growing leaves a shared text to its other holder', () => {
  const { platform, memory, m } = start();
  const buffer = new StringBuffer(platform, { strat: ksalloc_alloc, rule: km.kmkind_ref });
  buffer.assign('kept');
  const { mem } = buffer;
  m.kmrefhold(mem);
  buffer.append('!'.repeat(100));
  expect([memory.readString(mem.ref), m.kmrefcount(mem), buffer.len]).toEqual(['kept', 1, 104]);
});

test('a chain in a given array measures lazily, and never outgrows it', () => {
  const { platform, memory, s } = start();
  using scratch = platform.scratch();
  const ptrs = scratch.struct(array('wasm32', ks.ksrawLayout, 3), [{ ptr: scratch.string('one') }]);
  const chain = scratch.struct(ks.kschainLayout, { ptrs, ptrc: 1, size: 3 });
  expect([s.kswords(s.Kstr('a b c'), ' ', chain), s.kschainadd(chain, s.Kstr('two'))]).toEqual([
    kscond_overflow,
    kscond_ok,
  ]);
  expect([memory.readString(s.ksjoin(chain, '+', new StringBuffer(platform))), memory.getU32(ptrs)]).toEqual([
    'one+two',
    3,
  ]);
});

test('a linked chain grows and shrinks a node at a time', () => {
  const { heap, s } = start();
  const chain = { kind: ks.kschain_kind_linked };
  s.kswords(s.Kstr('a bb ccc'), ' ', chain);
  expect([heap.stats().liveBlocks, s.kschainpop(chain), heap.stats().liveBlocks, s.kschainlen(chain)]).toEqual([
    3,
    kscond_ok,
    2,
    3,
  ]);
  s.kschainfree(chain);
  expect([heap.stats().liveBlocks, s.kschainpop(chain)]).toEqual([0, ks.kscond_empty]);
  expect(s.kschainadd({ kind: 7 }, s.Kstr('a'))).toBe(ks.kscond_bad_rule);
});

test.each([ks.kschain_kind_block, ks.kschain_kind_linked])(
  'each failed allocation, with a chain of kind %i, changes nothing',
  (kind) => {
    const { allocations, problems } = sweepAllocations((platform) => {
      const s = platform.use(ks.kstr);
      using chain = new StringChain(platform, { kind, rule: km.kmkind_heap });
      using buffer = new StringBuffer(platform);
      const words = s.Kstr('one two three four five six seven eight nine ten');
      const steps = [
        () => s.kswords(words, ' ', chain),
        () => (s.ksjoin(chain, ', ', buffer), buffer.cond),
        () => s.ksappend(buffer, words),
        () => (s.kscomp(2, [words, buffer.view()], buffer), buffer.cond),
      ];
      for (const step of steps) {
        const before = [buffer.toString(), [...chain]];
        const cond = step();
        if (cond !== kscond_ok) expect([cond, buffer.toString(), [...chain]]).toEqual([kscond_no_room, ...before]);
      }
      const copy = s.ksdup(words);
      expect(copy.size).toBe(copy.ptr.ref === 0 ? 0 : words.size);
      platform.use(km.kmem).kmfree(copy.ptr);
    });
    expect(problems).toEqual([]);
    expect(allocations).toBeGreaterThan(6);
  },
);
