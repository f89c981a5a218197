import { deepStrictEqual, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import * as naive from './test-support/naive.js';
import { grownTo, wasmMemory } from './test-support/spaces.js';

const MiB = 2 ** 20;
const aligned = (base) => (size) => Array.from({ length: 16 }, (_, offset) => base + offset - (size & ~31));
const endingAt = (end) => (size) => [0, 1, 7, 15, 16].map((gap) => end - gap - size).filter((ptr) => ptr < 2 ** 32);

/** Each place gives a space, and the addresses at which to try data of some size. */
const places = [
  ['at every alignment', () => grownTo(MiB), aligned(MiB - 8192)],
  ['at the end of memory', () => grownTo(MiB), endingAt(MiB)],
  ['at the start of a borrowed memory', () => grownTo(MiB, { memory: wasmMemory(false) }), () => [1, 2, 15]],
  ['at the end of a shared memory', () => grownTo(MiB, { memory: wasmMemory(true) }), endingAt(MiB)],
  ['across 2 GiB', () => grownTo(2 ** 31 + MiB), (size) => [2 ** 31 - (size >> 1), 2 ** 31 + 16]],
  ['at the end of 4 GiB', () => grownTo(2 ** 32), endingAt(2 ** 32)],
];

const anyByte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(0, 64, 65, 90, 91, 96, 97, 122, 123, 255));

/** A run of one byte with a few others in it, so that answers fall anywhere, and bytes that occur in it. */
const samples = fc
  .tuple(fc.oneof(fc.nat(40), fc.nat(1200)), anyByte, fc.array(fc.tuple(fc.nat(1200), anyByte), { maxLength: 6 }))
  .map(([size, filler, marks]) => {
    const bytes = new Uint8Array(size).fill(filler);
    for (const [at, byte] of marks) bytes[at % size] = byte;
    return { bytes, alphabet: [filler, ...marks.map(([, byte]) => byte)] };
  });

const noNul = (bytes) => bytes.map((byte) => byte || 1);
const withNul = (bytes) => Uint8Array.of(...bytes, 0);

describe.each(places)('%s', (_, open, addressesFor) => {
  const { kernels, memory, put } = open();
  const other = memory.size - 32768 + 3;

  /** Runs `check` at each address, with `bait` on both sides to catch a kernel that looks too far. */
  function everywhere(bytes, bait, check) {
    for (const ptr of addressesFor(bytes.length)) {
      const from = Math.max(ptr - 32, 1);
      memory.fill(from, bait, Math.min(ptr + bytes.length + 200, memory.size) - from);
      check(put(ptr, bytes));
    }
  }

  const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 200 });

  test('find, findLast and count', () => {
    holds(samples, fc.nat(7), ({ bytes, alphabet }, pick) => {
      const byte = alphabet[pick] ?? 0xbe;
      const expected = [bytes.indexOf(byte), bytes.lastIndexOf(byte), naive.count(bytes, byte)];
      everywhere(bytes, byte, (ptr) => {
        const answers = ['find', 'findLast', 'count'].map((name) => kernels[name](ptr, bytes.length, byte - 256));
        deepStrictEqual(answers, expected);
      });
    });
  });

  test('length and findInString', () => {
    holds(samples, fc.nat(7), ({ bytes, alphabet }, pick) => {
      const byte = alphabet[pick] ?? 0;
      const text = withNul(noNul(bytes));
      everywhere(text, byte, (ptr) => {
        strictEqual(kernels.length(ptr), bytes.length);
        strictEqual(kernels.findInString(ptr, byte + 256), text.indexOf(byte));
      });
    });
  });

  test('span, spanBack and spanString', () => {
    holds(samples, fc.nat(7), fc.boolean(), ({ bytes, alphabet }, keep, members) => {
      const set = noNul(members ? alphabet.slice(0, keep) : alphabet.slice(keep));
      const expected = [bytes, bytes.toReversed(), naive.terminated(bytes)].map((b) => naive.span(b, set, members));
      put(other, withNul(set));
      everywhere(bytes, alphabet[0], (ptr) => {
        strictEqual(kernels.span(ptr, bytes.length, other, members), expected[0]);
        strictEqual(kernels.spanBack(ptr, bytes.length, other, members), expected[1]);
      });
      everywhere(withNul(bytes), alphabet[0], (ptr) =>
        strictEqual(kernels.spanString(ptr, other, members), expected[2]),
      );
      put(other, bytes);
      everywhere(withNul(set), 1, (ptr) => strictEqual(kernels.span(other, bytes.length, ptr, members), expected[0]));
    });
  });

  test('a long span ends at an ASCII byte, wherever that lies', () => {
    for (const size of [127, 128, 144, 145, 209]) {
      for (let stop = 0; stop <= size; stop++) {
        // These share their low seven bits with the set's bytes.
        const bytes = Uint8Array.from({ length: size }, (_, at) => (at === stop ? 0x2c : at % 2 ? 0xac : 0xa0));
        everywhere(bytes, 0x61, (ptr) => strictEqual(kernels.span(ptr, size, ' ,', false), stop));
        everywhere(withNul(bytes), 0x61, (ptr) => strictEqual(kernels.spanString(ptr, ' ,', false), stop));
      }
    }
  });

  test('search and searchString', () => {
    holds(samples, fc.nat(1200), fc.nat(50), fc.nat(100), ({ bytes, alphabet }, from, size, spoiled) => {
      const text = noNul(bytes);
      const start = from % (text.length + 1);
      const needle = noNul(Uint8Array.of(...text, alphabet[0]).slice(start, start + size));
      needle[spoiled] = alphabet.at(-1) || 1;
      const expected = naive.search(text, needle);
      put(other, withNul(needle));
      everywhere(text, alphabet[0], (ptr) => strictEqual(kernels.search(ptr, text.length, other), expected));
      everywhere(withNul(text), alphabet[0], (ptr) => strictEqual(kernels.searchString(ptr, other), expected));
      put(other, text);
      everywhere(needle, 0xee, (ptr) => strictEqual(kernels.search(other, text.length, ptr, needle.length), expected));
    });
  });

  test('mismatch and compare', () => {
    holds(samples, fc.nat(1200), anyByte, ({ bytes }, at, byte) => {
      const changed = bytes.slice();
      changed[at % (bytes.length + 8)] = byte;
      put(other, changed);
      const expected = [naive.mismatch(bytes, changed), naive.compare(bytes, changed), naive.compare(changed, bytes)];
      everywhere(bytes, 0xee, (ptr) => {
        strictEqual(kernels.mismatch(ptr, other, bytes.length), expected[0]);
        strictEqual(kernels.compare(ptr, other, bytes.length), expected[1]);
        strictEqual(kernels.compare(other, ptr, bytes.length), expected[2]);
      });
    });
  });

  test('compareStrings', () => {
    holds(samples, fc.nat(1200), anyByte, fc.boolean(), ({ bytes }, at, byte, fold) => {
      const a = withNul(noNul(bytes));
      const b = withNul(fold ? naive.upper(a) : a);
      b[at % (bytes.length + 8)] = byte;
      b[b.length - 1] = 0;
      put(other, b);
      const expected = fold ? naive.compare(naive.lower(a), naive.lower(b)) : naive.compare(a, b);
      everywhere(a, 0xee, (ptr) => {
        strictEqual(kernels.compareStrings(ptr, other, fold), expected);
        strictEqual(kernels.compareStrings(other, ptr, fold), 0 - expected);
      });
    });
  });

  test.each([
    ['toLower', naive.lower, 0x51],
    ['toUpper', naive.upper, 0x71],
  ])('%s', (name, convert, letter) => {
    holds(samples, ({ bytes }) => {
      const expected = convert(bytes);
      everywhere(bytes, letter, (ptr) => {
        kernels[name](ptr, bytes.length);
        deepStrictEqual(memory.readBytes(ptr, bytes.length), expected);
        if (ptr > 1) strictEqual(memory.getU8(ptr - 1), letter);
        if (ptr + bytes.length < memory.size) strictEqual(memory.getU8(ptr + bytes.length), letter);
      });
    });
  });

  test('isUtf8', () => {
    const pieces = fc.constantFrom('a', 'é', '日', '😀', '\ud7ff', '\u{10ffff}', 'x'.repeat(61), '語'.repeat(20));
    holds(fc.array(pieces, { maxLength: 20 }), fc.nat(2), fc.nat(1200), anyByte, (parts, cut, at, byte) => {
      const whole = Buffer.from(parts.join(''));
      const bytes = whole.subarray(0, whole.length - (cut >> 1));
      bytes[at] = byte;
      everywhere(bytes, 0x80, (ptr) => strictEqual(kernels.isUtf8(ptr, bytes.length), naive.isUtf8(bytes)));
    });
  });
});
