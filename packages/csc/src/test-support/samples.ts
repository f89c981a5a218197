// The files in `fixtures` are a promise: every release must read them, so they are added to and never changed.
import { readFileSync } from 'node:fs';
import { SYS_close } from '@undercroft/platform-x86';
import { expect } from 'vitest';
import { CSC_LIST_HEAD, CSC_NO_PROFILING, CSC_OK } from '../index.js';
import { listItems, listOf, setUp, tableEntries } from './harness.js';

export const raw = (text: string) => Buffer.from(text, 'latin1');
export const latin1 = (bytes: ArrayLike<number>) => String.fromCharCode(...Array.from(bytes));
export const sample = (name: string) => readFileSync(`${import.meta.dirname}/fixtures/${name}.txt`, 'latin1');

export const ALL_BYTES = latin1(Array.from({ length: 256 }, (_, i) => i));
export const ITEMS = ['newest', '\0\xff\r\n', 'x'.repeat(80), 'y'.repeat(40), 'oldest'];
export const numbered = (...keys: string[]) => keys.map((key, i) => [key, String(i + 1)]);
export const SAMPLES = Object.entries({
  buffer: ALL_BYTES,
  'buffer-wrapped': ALL_BYTES,
  list: ITEMS,
  'list-wrapped': ITEMS,
  'hash-integers': [
    [80, 'http'],
    [-(2 ** 31), '\x80'],
    [2 ** 31 - 1, '\xff'],
    [0, 'z'.repeat(41)],
  ],
  'hash-strings': numbered('plain', '', '-- hex', ' caf\xc3\xa9\t', '\xff\\n'),
  'hash-line-breaks': numbered('a\nb', '610A62', 'end\r'),
});

/** Reads the format that a sample's name starts with. It checks that a failure leaves no result and no block. */
export function reader() {
  const kit = setUp();
  const { c, outputs, memory, written } = kit;
  const formats = {
    buffer(fd: number) {
      const list = kit.memList();
      const [status, data, size] = outputs((d, s) => c.CSCioBufRead(fd, d, s, list, 0));
      const contents = data && latin1(memory.view(data, size));
      const again = data && written((to) => c.CSCioBufWrite(to, data, size));
      c.CSCmemDone(list);
      return { status, contents, again };
    },
    list(fd: number) {
      const list = listOf(kit, []);
      const status = c.CSClistRead(fd, list);
      const contents = listItems(kit, list, CSC_LIST_HEAD);
      const again = status === CSC_OK && written((to) => c.CSClistWrite(to, list));
      c.CSClistDel(list);
      return { status, contents: status === CSC_OK ? contents : contents.length, again };
    },
    hash(fd: number) {
      const [status, table] = outputs((out) => c.CSChashRead(fd, out, null, 0, CSC_NO_PROFILING));
      const again = table && written((to) => c.CSChashWrite(to, table));
      const contents = table && tableEntries(kit, table, String(again).includes('ASCIIZ'));
      c.CSChashDel(table);
      return { status, contents, again };
    },
  };
  function read(name: string, source: string | number) {
    const fd = typeof source === 'number' ? source : kit.input(raw(source));
    const { status, contents, again } = formats[name.split('-')[0]](fd);
    if (fd !== source) kit.platform.syscall(SYS_close, fd);
    expect(kit.liveBlocks()).toBe(0);
    if (status !== CSC_OK) expect(contents).toBe(0);
    return { status, contents, again: again && latin1(again) };
  }
  return { ...kit, read };
}

/** What reading a sample gives. A key that ends in a tab is written back in hex. */
export function wholeSample(name: string, contents: unknown) {
  const again = sample(name.replace('-wrapped', '')).replace('--\n caf\xc3\xa9\t', '-- hex\n20636166C3A909');
  return { status: CSC_OK, contents, again };
}
