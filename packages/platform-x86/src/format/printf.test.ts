import fc from 'fast-check';
import koffi from 'koffi';
import { describe, expect, test } from 'vitest';
import { createPlatform, formatBytes, FormatError, formatText, MemoryFault, readVarargs, VaList } from '../index.js';

const hasGlibc = 'glibcVersionRuntime' in process.report.getReport().header;
const platform = createPlatform();
const { memory, heap } = platform;
const format = (text, ...args) => formatText(platform, text, args);

describe.runIf(hasGlibc)('against glibc', () => {
  const snprintf = hasGlibc && koffi.load('libc.so.6').func('int snprintf(void *, size_t, const char *, ...)');
  const output = Buffer.alloc(4096);
  const star = fc.integer({ min: -30, max: 30 }).map((value) => ({ text: '*', args: [value] }));
  const written = (max) => fc.nat(max).map((value) => ({ text: String(value), args: [] }));
  const absent = fc.constant({ text: '', args: [] });
  const head = fc
    .tuple(
      fc.subarray([...'-+ #0']),
      fc.oneof(absent, written(30), star),
      fc.option(fc.oneof(absent, written(4), written(40), written(800), star), { freq: 3 }),
    )
    .map(([flags, width, precision]) => ({
      text: `%${flags.join('')}${width.text}${precision ? `.${precision.text}` : ''}`,
      args: [...width.args, ...(precision?.args ?? [])],
    }));

  function expectSame({ text, args }, conversion, value, native) {
    const stars = args.flatMap((arg) => ['int', arg]);
    const size = snprintf(
      output,
      output.length,
      `<${text}${native.conversion ?? conversion}>`,
      ...stars,
      native.type,
      native.value ?? value,
    );
    const ours = formatBytes(platform, `<${text}${conversion}>`, [...args, value]);
    expect(Buffer.from(ours).toString('latin1')).toBe(output.toString('latin1', 0, size));
  }

  const integerStyle = fc.constantFrom(...'diouxX');

  test('integers of up to 32 bits', () => {
    const length = fc.constantFrom('', 'hh', 'h', 'l', 'z', 't');
    const property = fc.property(
      head,
      length,
      integerStyle,
      fc.oneof(fc.integer(), fc.nat(2)),
      (h, size, style, value) => {
        // On the 64-bit machine that runs glibc, l, z and t are wider than here.
        expectSame(h, size + style, value, { type: 'int', conversion: size.replace(/[lzt]/, '') + style });
      },
    );
    fc.assert(property, { numRuns: 2000 });
  });

  test('64-bit integers', () => {
    const value = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
    const property = fc.property(head, fc.constantFrom('ll', 'j', 'q'), integerStyle, value, (h, size, style, n) => {
      expectSame(h, size + style, n, { type: 'int64_t' });
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('doubles', () => {
    const ties = fc.tuple(fc.integer({ min: -4000, max: 4000 }), fc.nat(8)).map(([n, bits]) => n / 2 ** bits);
    const decimals = fc
      .tuple(fc.nat(99999), fc.integer({ min: -12, max: 12 }))
      .map(([n, power]) => Number(`${n}e${power}`));
    const special = fc.constantFrom(0, -0, Infinity, -Infinity, NaN, 5e-324, Number.MAX_VALUE, 1e23, 0.000099999995);
    const value = fc.oneof(fc.double({ noNaN: true }), ties, decimals, special);
    const property = fc.property(head, fc.constantFrom(...'aAeEfFgG'), value, (h, style, x) => {
      // Where rounding alone takes %#g to an exponent, glibc drops zeros that C requires. See the test below.
      fc.pre(!(/g/i.test(style) && h.text.includes('#') && /^-?9\.[5-9]/.test(x.toExponential())));
      expectSame(h, style, x, { type: 'double' });
    });
    fc.assert(property, { numRuns: 5000 });
  });

  test('strings of any bytes, characters and pointers', () => {
    const bytes = fc.array(fc.integer({ min: 1, max: 255 })).map((values) => Buffer.from([...values, 0]));
    const property = fc.property(head, bytes, fc.oneof(fc.nat(), fc.constant(0)), (h, string, word) => {
      expectSame(h, 's', heap.allocBytes(string), { type: 'void *', value: string });
      expectSame(h, 's', 0, { type: 'intptr_t' });
      expectSame(h, 'c', word, { type: 'int' });
      expectSame(h, 'p', word, { type: 'intptr_t' });
    });
    fc.assert(property, { numRuns: 500 });
  });
});

test('%#g keeps its zeros when rounding reaches the next power of ten', () => {
  expect(format('%#g %g %#.2g', 999999.5, 999999.5, 9.96)).toBe('1.00000e+06 1e+06 10.');
});

test('a JavaScript string counts in UTF-8 bytes, and a format may be any bytes', () => {
  expect(format('%%é%4s|%.3s|%s', 'é', '日本', '\uFEFF%d\0x')).toBe('%é  é|日|\uFEFF%d');
  expect([...formatBytes(platform, heap.allocBytes([0xff, 0x25, 0x63, 0]), [0])]).toEqual([0xff, 0]);
});

test('wide characters become UTF-8, and a precision does not split one', () => {
  const wide = heap.allocBytes(new Uint8Array(Uint32Array.of(0xe9, 0x1f600, 0).buffer));
  expect(format('%ls|%.5ls|%.5ls|%lc', wide, wide, '日本', 0x65e5)).toBe('é😀|é|日|日');
});

test('a string with a precision needs no terminator', () => {
  memory.wasm.grow(1);
  const last = memory.size - 2;
  memory.writeUtf8(last, 'ab');
  expect(format('%.2s', last)).toBe('ab');
  expect(() => format('%s', last)).toThrow(MemoryFault);
});

describe('a va_list', () => {
  test('aligns each argument to its size, and can be read twice', () => {
    const list = heap.calloc(1, 64);
    memory.setI32(list, -1);
    memory.setF64(list + 8, 2.5);
    memory.setU32(list + 16, heap.allocString('text'));
    memory.setI64(list + 24, -(2n ** 63n));
    memory.setI32(list + 32, 3);
    // The 128-bit 1 + 2^-112.
    memory.setU64(list + 48, 1n);
    memory.setU64(list + 56, 0x3fffn << 48n);
    const args = new VaList(list);
    expect(format('%lu %g %s %lld %d %.36Lf', args)).toBe(
      `4294967295 2.5 text -9223372036854775808 3 1.${'0'.repeat(33)}193`,
    );
    const reader = readVarargs(memory, [args]);
    expect([reader.int(), reader.double(), reader.exhausted]).toEqual([-1, 2.5, false]);
  });

  test('keeps the sign of a NaN', () => {
    expect(format('%f', new VaList(heap.allocBytes([0, 0, 0, 0, 0, 0, 0xf8, 0xff])))).toBe('-nan');
  });
});

test.each([
  ['ab%hn', [8], '"%hn" at byte 2 of the format is refused'],
  ['%y', [], '"%y" at byte 0 of the format is not a known conversion'],
  ['%1$d', [1], 'is not a known conversion'],
  ['100%', [], 'is incomplete'],
  ['%hld', [1], 'unknown length modifier'],
  ['%99999999999d', [1], 'width or precision above'],
  ['%d %d', [1], 'argument 2 is missing'],
  ['%d', [1.5], 'must be an integer, not 1.5'],
  ['%d', ['7'], 'must be an integer, not "7"'],
  ['%s', [-1], 'must be a string or a pointer, not -1'],
  ['%f', [null], 'must be a number, not null'],
])('%s with %j is a FormatError', (text, args, message) => {
  expect(() => format(text, ...args)).toThrow(FormatError);
  expect(() => format(text, ...args)).toThrow(message);
});

test('%c takes one ASCII character, and no other text', () => {
  const platform = createPlatform();
  expect(formatText(platform, '%c%lc%c', [',', '7', 65])).toBe(',7A');
  for (const text of ['', 'ab', 'é']) expect(() => formatText(platform, '%c', [text])).toThrow(FormatError);
});

test('a precision cuts JavaScript text as it cuts its bytes', () => {
  const platform = createPlatform();
  const text = 'a😀é😀';
  for (let size = 0; size < 13; size++) {
    expect([...formatBytes(platform, '%.*s', [size, text])]).toEqual([...Buffer.from(text).subarray(0, size)]);
  }
});
