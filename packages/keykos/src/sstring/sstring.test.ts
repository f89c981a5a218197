import { createPlatform } from '@undercroft/platform-x86';
import { sweepAllocations } from '@undercroft/platform-x86/debug';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keykos } from '../index.js';
import { setUp } from '../test-support/setup.js';

const { k, platform, memory, heap, string, content, hexAt } = setUp();

describe("the manual's example for", () => {
  const name = k.STRING(20, 'KeyKOS');

  test('selemnt', () => {
    expect(memory.getU8(k.selemnt(name, 2))).toBe(0x79);
  });

  test('sindex and srindex', () => {
    expect([k.sindex(name, 0x4b), k.srindex(name, 0x4b)]).toEqual([k.selemnt(name, 0), k.selemnt(name, 3)]);
  });

  test('sstrcat', () => {
    const s = k.STRING(20, 'new name');
    k.sstrcat(s, name);
    expect(k.sstrtext(k.sstrcat(s, name))).toBe('new nameKeyKOSKeyKOS');
  });

  test('sstrcpy', () => {
    const s = k.STRING(20, 'new name');
    expect([k.sstrcpy(s, name), k.sstrtext(s)]).toEqual([s, 'KeyKOS']);
  });

  test('sstrlen and sstrmax', () => {
    expect([k.sstrlen(name), k.sstrmax(name)]).toEqual([6, 20]);
  });

  test('sstrtok', () => {
    const [cc, token, tokens] = [k.STRING(40, 'The name of the system is KeyKOS'), k.STRING(30), []];
    for (let len = 1, i = 0; len > 0; i += len + 1) {
      len = k.sstrtok(cc, i, ' ', token);
      tokens.push(k.sstrtext(token));
    }
    expect(tokens).toEqual(['The', 'name', 'of', 'the', 'system', 'is', 'KeyKOS', '']);
  });
});

describe('against a model on JavaScript strings', () => {
  const unit = fc.constantFrom('a', 'b', ' ', '\0', '\xe9');
  const text = fc.string({ unit, maxLength: 40, size: 'max' });
  const charset = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\xe9'), maxLength: 3 });
  const place = fc.integer({ min: -2, max: 24 });
  const cString = (bytes: string) => heap.allocBytes(Buffer.from(`${bytes}\0`, 'latin1'));
  const spanOf = (s: string, set: string, members: boolean) =>
    [...s, ''].findIndex((char) => char === '' || set.includes(char) !== members);
  const order = (s: string, t: string) => Number(s > t) - Number(s < t);

  /** What each call leaves in `dst`, where `d` and `s` are the contents before it. */
  const edits = {
    szero: [(dst) => k.szero(dst), () => ''],
    sstrapc: [(dst) => k.sstrapc(dst, -23), (d, _, max) => `${d}\xe9`.slice(0, max)],
    sstrcat: [k.sstrcat, (d, s, max) => (d + s).slice(0, max)],
    sstrcpy: [k.sstrcpy, (_, s, max) => s.slice(0, max)],
    substr: [
      k.substr,
      (d, s, max, pos, len) => (pos < 0 || len < 0 || pos + len > s.length || len > max ? d : s.slice(pos, pos + len)),
    ],
    lsubstr: [
      (dst, src, pos, len) => k.lsubstr(dst, pos, len, src),
      (d, s, _, pos, len) =>
        pos < 0 || len < 0 || pos + len > d.length || len > s.length
          ? d
          : d.slice(0, pos) + s.slice(0, len) + d.slice(pos + len),
    ],
  };

  test.each(Object.keys(edits))('%s, from another STRING and from itself', (name) => {
    const [call, model] = edits[name];
    const property = fc.property(text, text, fc.nat(20), place, place, fc.boolean(), (d, s, room, pos, len, same) => {
      const max = d.length + room;
      const dst = string(d, max);
      expect(call(dst, same ? dst : string(s), pos, len) ?? dst).toBe(dst);
      expect([content(dst), k.sstrmax(dst)]).toEqual([model(d, same ? d : s, max, pos, len), max]);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test('the searches', () => {
    const property = fc.property(text, unit, charset, place, (s, char, set, pos) => {
      // What lies beyond the length must not be found.
      const str = string(`${s}ab \0\xe9`);
      k.substr(str, str, 0, s.length);
      const at = (position) => (position >= 0 && position < s.length ? str + 8 + position : 0);
      const [chr, chars] = [char.charCodeAt(0), cString(set)];
      expect([k.sstrpos(str, chr), k.sstrrpos(str, chr)]).toEqual([s.indexOf(char), s.lastIndexOf(char)]);
      expect([k.sindex(str, chr), k.srindex(str, chr)]).toEqual([at(s.indexOf(char)), at(s.lastIndexOf(char))]);
      expect([k.sstrspn(str, chars), k.sstrcspn(str, chars)]).toEqual([spanOf(s, set, true), spanOf(s, set, false)]);
      expect([k.sstrpbrk(str, chars), k.selemnt(str, pos)]).toEqual([at(spanOf(s, set, false)), at(pos)]);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test('the comparisons', () => {
    const tail = fc.string({ unit, maxLength: 2 });
    const property = fc.property(text, tail, tail, fc.integer({ min: -1, max: 45 }), (prefix, a, b, max) => {
      const [s, t] = [prefix + a, prefix + b];
      const count = Math.max(0, Math.min(s.length, t.length, max));
      if (s.length !== t.length) expect(k.sstrcmp(string(s), string(t))).toBe(-1);
      else expect(Math.sign(k.sstrcmp(string(s), string(t)))).toBe(order(s, t));
      expect(Math.sign(k.sstrncmp(string(s), string(t), max))).toBe(order(s.slice(0, count), t.slice(0, count)));
    });
    fc.assert(property, { numRuns: 300 });
  });

  test('sstrtok, into a small token and into its own source', () => {
    const property = fc.property(text, charset, place, fc.boolean(), (s, set, offset, same) => {
      const src = string(s);
      const token = same ? src : string('old');
      const rest = offset < 0 ? '' : s.slice(offset);
      const found = rest.slice(0, spanOf(rest, set, false));
      expect(k.sstrtok(src, offset, cString(set), token)).toBe(found.length);
      expect(content(token)).toBe(same ? found : found.slice(0, 3));
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe('STRING', () => {
  test('is a maximum, a length and the bytes', () => {
    expect(hexAt(k.STRING(5, 'é\0'), 11)).toBe('05000000' + '03000000' + 'c3a900');
  });

  test('can live in a scratch scope', () => {
    const before = heap.stats().liveBlocks;
    using scratch = platform.scratch();
    expect([k.sstrtext(k.STRING(9, 'brief', scratch)), heap.stats().liveBlocks]).toEqual(['brief', before]);
  });

  test('takes its text from a view, even if making room grows the memory', () => {
    expect(k.sstrtext(k.STRING(2 ** 22, memory.view(heap.allocString('abc'), 3)))).toBe('abc');
  });

  test('refuses a bad size, and text that does not fit', () => {
    for (const size of [-1, 1.5, NaN, 2 ** 31]) expect(() => k.STRING(size)).toThrow(`not ${size}`);
    expect(() => k.STRING(5, '日本')).toThrow('6 bytes of text do not fit in a STRING(5)');
  });

  test('is NULL when the heap is full', () => {
    const result = sweepAllocations((platform, trial) => {
      const str = platform.use(keykos).STRING(9, 'text');
      expect(str === 0).toBe(trial.failed);
      platform.heap.free(str);
    });
    expect(result).toEqual({ allocations: 1, problems: [] });
  });

  test('works above 2 GiB', () => {
    const high = createPlatform({ checked: false });
    const { sstrcpy, sindex } = high.use(keykos);
    high.memory.wasm.grow(0x8001 - high.memory.size / 65536);
    high.memory.setI32(0x80000008, 3);
    expect(sindex(sstrcpy(0x80000008, 'abc'), 0x63)).toBe(2147483666);
  });

  test('that is NULL or has an impossible header is a fault', () => {
    const str = k.STRING(4);
    memory.setI32(str + 4, 5);
    expect(() => k.sstrapc(str, 1)).toThrow(/invalid-handle.*maximum 4 and length 5/);
    memory.setI32(str, -1);
    expect(() => k.sstrcpy(str, 'a')).toThrow(/invalid-handle/);
    expect(() => k.szero(0)).toThrow(/^null/);
  });
});

test('c2s truncates, and s2c copies every byte and a NUL', () => {
  const [str, out] = [k.STRING(4), heap.allocString('#####')];
  k.c2s(heap.allocString('KeyKOS'), str);
  expect(content(str)).toBe('KeyK');
  k.c2s('a\0b', str);
  expect(content(str)).toBe('a');
  k.s2c(string('a\0b'), out);
  expect(hexAt(out, 5)).toBe('6100620023');
});

test('JavaScript text stands for any STRING that is only read', () => {
  const s = k.STRING(12);
  expect(k.sstrtext(k.lsubstr(k.sstrcat(k.substr(s, 'a key', 2, 3), 'k\0s'), 0, 1, 'K'))).toBe('Keyk\0s');
  expect([k.sstrlen('é'), k.sstrpos('abab', 0x62), k.sstrrpos('abab', 0x62)]).toEqual([2, 1, 3]);
  expect([k.sstrspn('aab', 'a'), k.sstrcspn('aab', 'b'), k.sstrtok('x yz', 2, ' ', s)]).toEqual([2, 2, 2]);
  expect([k.sstrcmp(s, 'yz'), k.sstrcmp('zzz', s), k.sstrncmp('abc', 'abd', 2)]).toEqual([0, -1, 0]);
});

test('JavaScript text may be converted like any STRING', () => {
  const { k, fromHex, hexAt } = setUp();
  const chars = fromHex('eeeeeeeeee');
  k.s2c('a\0b', chars);
  expect([hexAt(chars, 5), k.bs2int('AB', 4), k.bs2dbl('@', 8)]).toEqual(['61006200ee', 0x4142, 2]);
});
