import fc from 'fast-check';
import koffi from 'koffi';
import { describe, expect, test } from 'vitest';
import { setUp } from './test-support/setup.js';

const hasGlibc = 'glibcVersionRuntime' in process.report.getReport().header;

// Few distinct bytes make matches likely. They include both cases, the bytes between the cases, and high ones.
const byte = fc.constantFrom(...Buffer.from('abcABZ_[ ,\n\x7f\x80\xe9\xff', 'latin1'));
const text = (maxLength: number) =>
  fc.array(byte, { maxLength, size: 'max' }).map((bytes) => String.fromCharCode(...bytes));
const character = fc.oneof(byte, fc.constantFrom(0, -23, 256, 353));
const runs = { numRuns: 200 };

describe.runIf(hasGlibc)('against glibc', () => {
  const libc = hasGlibc ? koffi.load('libc.so.6') : undefined!;
  const { c, memory, heap, get, str, array, argv } = setUp();

  /** Calls a glibc function whose arguments are all words. */
  const functions = new Map();
  function native(result: string, name: string, ...args: (number | bigint)[]) {
    if (!functions.has(name))
      functions.set(
        name,
        libc.func(
          name,
          result,
          args.map(() => 'intptr_t'),
        ),
      );
    return functions.get(name)(...args);
  }

  /** The same bytes in both worlds. glibc's copy is never freed. */
  function twin(bytes: string) {
    const theirs = Number(native('intptr_t', 'malloc', bytes.length + 1));
    const view = Buffer.from(koffi.view(BigInt(theirs), bytes.length + 1));
    view.write(`${bytes}\0`, 'latin1');
    const ours = str(bytes);
    return { ours, theirs, expectSame: () => expect(get(ours, view.length)).toBe(view.toString('latin1')) };
  }

  type Twin = ReturnType<typeof twin>;
  const side = (args: (Twin | number)[], which: 'ours' | 'theirs') =>
    args.map((arg) => (typeof arg === 'number' ? arg : arg[which]));

  /** Compares a function that returns NULL or a pointer into `base`. */
  function expectSamePointer(name: string, base: Twin, args: (Twin | number)[], nativeName = name) {
    const ours = c[name](...side(args, 'ours'));
    const theirs = Number(native('intptr_t', nativeName, ...side(args, 'theirs')));
    expect(ours ? ours - base.ours : null).toBe(theirs ? theirs - base.theirs : null);
    base.expectSame();
  }

  function expectSameInt(name: string, args: (Twin | number)[], reduce: (value: number) => unknown = Number) {
    expect(reduce(c[name](...side(args, 'ours')))).toBe(reduce(native('int', name, ...side(args, 'theirs'))));
  }

  test.each(['strchr', 'index', 'strrchr', 'rindex'])('%s', (name) => {
    fc.assert(
      fc.property(text(70).map(twin), character, (s, chr) => expectSamePointer(name, s, [s, chr])),
      runs,
    );
  });

  test.each(['strstr', 'strpbrk'])('%s', (name) => {
    fc.assert(
      fc.property(text(90).map(twin), text(3).map(twin), (s, t) => expectSamePointer(name, s, [s, t])),
      runs,
    );
  });

  test.each(['strspn', 'strcspn'])('%s', (name) => {
    fc.assert(
      fc.property(text(70).map(twin), text(30).map(twin), (s, set) => expectSameInt(name, [s, set])),
      runs,
    );
  });

  test('strcasecmp, memcmp and bcmp', () => {
    const property = fc.property(text(40), text(2), text(2), (prefix, a, b) => {
      const size = prefix.length + Math.min(a.length, b.length);
      const recased = prefix.replace(/[a-z]/g, (letter) => letter.toUpperCase());
      expectSameInt('strcasecmp', [twin(prefix + a), twin(recased + b)], Math.sign);
      expectSameInt('memcmp', [twin(prefix + a), twin(prefix + b), size], Math.sign);
      expectSameInt('bcmp', [twin(prefix + a), twin(prefix + b), size], Boolean);
    });
    fc.assert(property, runs);
  });

  test('memchr, memccpy, memset, memcpy, memmove and cpystr', () => {
    const property = fc.property(text(70), character, fc.nat(), fc.nat(), (bytes, chr, x, y) => {
      const [src, dest] = [twin(bytes), twin('#'.repeat(bytes.length))];
      const n = x % (bytes.length + 1);
      const shift = y % (bytes.length - n + 1);
      const inner = { ...src, ours: src.ours + shift, theirs: src.theirs + shift };
      expectSamePointer('memchr', src, [src, chr, n]);
      expectSamePointer('memccpy', dest, [dest, src, chr, n]);
      expectSamePointer('memset', dest, [dest, chr, n]);
      expectSamePointer('memcpy', dest, [dest, inner, n]);
      expectSamePointer('cpystr', dest, [dest, inner], 'stpcpy');
      expectSamePointer('memmove', src, [inner, src, n]);
      expectSamePointer('memmove', src, [src, inner, n]);
    });
    fc.assert(property, runs);
  });

  test('strtok, with delimiters that change', () => {
    const property = fc.property(text(40).map(twin), fc.array(text(6).map(twin), { minLength: 1 }), (s, sets) => {
      sets.forEach((set, i) => expectSamePointer('strtok', s, [i === 0 ? s : 0, set]));
    });
    fc.assert(property, runs);
  });

  test('the character functions, over ASCII for iscntrl and over every byte for the rest', () => {
    for (let chr = 0; chr < 256; chr++) {
      for (const name of chr < 128 ? ['iscntrl', 'isgraph', 'ispunct'] : ['isgraph', 'ispunct'])
        expectSameInt(name, [chr], Boolean);
      for (const name of ['tolower', 'toupper']) expectSameInt(name, [chr]);
    }
  });

  test('abs, and ffs but for counting from 0', () => {
    const property = fc.property(fc.integer(), fc.nat(31), (x, shift) => {
      expectSameInt('abs', [x]);
      expect(c.ffs(x << shift)).toBe(native('int', 'ffs', x << shift) - 1);
    });
    fc.assert(property, runs);
  });

  test('strtol and strtoul, whose wrapping is the low word of a 64-bit result', () => {
    const [ourEnd, theirEnd] = [array([0]), twin('\0'.repeat(8)).theirs];
    const number = fc.record({
      space: fc.constantFrom('', ' ', '\t\n\v\f\r'),
      sign: fc.constantFrom('', '+', '-'),
      value: fc.bigInt(0n, 2n ** 50n),
      base: fc.oneof(fc.integer({ min: 2, max: 36 }), fc.constantFrom(8, 10, 16)),
      byPrefix: fc.boolean(),
      tail: fc.constantFrom('', ' 1', '\xe9', '.5', '9'),
    });
    const property = fc.property(number, ({ space, sign, value, base, byPrefix, tail }) => {
      const prefix = byPrefix ? { 8: '0', 10: '', 16: '0X' }[base] : undefined;
      const radix = prefix === undefined ? base : 0;
      for (const name of sign === '' ? ['strtol', 'strtoul'] : ['strtol']) {
        const s = twin(`${space}${sign}${prefix ?? ''}${value.toString(base)}${tail}`);
        const theirs = BigInt(native('int64_t', name, s.theirs, theirEnd, radix));
        const cut = name === 'strtol' ? BigInt.asIntN : BigInt.asUintN;
        expect(c[name](s.ours, ourEnd, radix)).toBe(Number(cut(32, theirs)));
        expect(memory.getU32(ourEnd) - s.ours).toBe(Number(koffi.decode(BigInt(theirEnd), 'intptr_t')) - s.theirs);
      }
    });
    fc.assert(property, runs);
  });

  test('itoa, itoa8 and itoax against snprintf', () => {
    const snprintf = libc.func('int snprintf(void *, size_t, const char *, ...)');
    const [ours, theirs] = [heap.alloc(12), Buffer.alloc(12)];
    const property = fc.property(fc.integer(), (value) => {
      for (const [name, format] of Object.entries({ itoa: '%d', itoa8: '%o', itoax: '%X' })) {
        const size = snprintf(theirs, 12, format, 'int', value);
        expect(get(ours, c[name](value, ours) - ours + 1)).toBe(theirs.toString('latin1', 0, size + 1));
      }
    });
    fc.assert(property, runs);
  });

  test("getopt against glibc's without reordering", () => {
    const getopt = libc.func('int getopt(int, intptr_t *, const char *)');
    const [optind, opterr, optarg] = ['optind', 'opterr', 'optarg'].map((name) => libc.symbol(name, 'void *'));
    const word = fc.constantFrom('-a', '-b', '-ac', '-cbx', '-ab', '-z', '-az', '--', '-', 'x', '-:', '--a');
    koffi.encode(opterr, 'int', 0);
    c.opterr = 0;
    const property = fc.property(fc.array(word), (rest) => {
      const texts = ['prog', ...rest];
      const ours = argv(texts);
      const theirs = BigInt64Array.from([...texts.map((each) => BigInt(twin(each).theirs)), 0n]);
      koffi.encode(optind, 'int', 0);
      c.optind = 0;
      for (let letter = 0; letter !== -1;) {
        letter = getopt(texts.length, theirs, '+ab:c');
        expect([c.getopt(texts.length, ours, 'ab:c'), c.optind]).toEqual([letter, koffi.decode(optind, 'int')]);
        if (letter === 0x62) expect(get(c.optarg)).toBe(koffi.decode(optarg, 'char *'));
      }
    });
    fc.assert(property, runs);
  });
});
