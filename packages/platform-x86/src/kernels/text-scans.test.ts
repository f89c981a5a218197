import { expect, test } from 'vitest';
import { byteKernels, createPlatform, MemoryFault, TextScans } from '../index.js';

function start() {
  const platform = createPlatform();
  const kernels = platform.use(byteKernels);
  const work = { bytes: 0 };
  const find = (ptr, size, byte) => ((work.bytes += size), kernels.find(ptr, size, byte));
  return { ...platform, work, scans: new TextScans(platform.memory, { find, length: (ptr) => kernels.length(ptr) }) };
}

test('long texts that take turns are each encoded once', () => {
  const { scans } = start();
  const texts = ['é', 'b', 'c', 'd'].map((letter) => letter.repeat(1000));
  const first = texts.map((text) => scans.encoded(text));
  expect(texts.map((text, i) => scans.encoded(text) === first[i])).toEqual([true, true, true, true]);
  expect(Buffer.from(first[0]).toString()).toBe(texts[0]);
  scans.encoded('e'.repeat(1000));
  expect(scans.encoded(texts[0])).not.toBe(first[0]);
});

test('a scan of a C string reads ten times as much at ten times the size', () => {
  const [small, large] = [20_000, 200_000].map((size) => {
    const { scans, heap, work } = start();
    const texts = [heap.allocString('a'.repeat(size)), heap.allocString('b'.repeat(size))];
    for (let at = 0; at < size; at += 100) for (const text of texts) scans.lengthUpTo(text, at, at + 100);
    return work.bytes;
  });
  expect(large / small).toBeLessThan(12);
});

test.each([
  ['near its start', 10, 50_100],
  ['in what the last call read', 50_050, 50_100],
  ['anywhere, when the call continues no scan', 20_000, 70_000],
])('a string that is cut %s is seen to be', (_, cut, from) => {
  const { scans, heap, memory } = start();
  const text = heap.allocString('a'.repeat(100_000));
  expect(scans.lengthUpTo(text, 50_000, 50_100)).toBe(50_100);
  memory.setU8(text + cut, 0);
  expect(scans.lengthUpTo(text, from, from + 100)).toBe(cut);
});

test('a limit may lie past the end of memory, but the string may not', () => {
  const { scans, heap, memory } = start();
  expect(scans.lengthUpTo(heap.allocString('abc'), 0, 2 ** 32 - 1)).toBe(3);
  expect(() => scans.lengthUpTo(memory.size + 8, 0, 4)).toThrow(MemoryFault);
});
