import { EBADF, ENOSPC, SYS_close, SYS_write } from '@undercroft/platform-x86';
import { failSyscall, shortenTransfers } from '@undercroft/platform-x86/debug';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CSC_ERROR,
  CSC_HASH_ASCIIZ_KEY,
  CSC_HASH_INT32_KEY,
  CSC_LIST_HEAD,
  CSC_NO_PROFILING,
  CSC_OK,
} from '../index.js';
import { hashTable, listItems, listOf, setUp, tableEntries, tableStat } from '../test-support/harness.js';
import {
  ALL_BYTES,
  ITEMS,
  latin1,
  numbered,
  raw,
  reader,
  sample,
  SAMPLES,
  wholeSample,
} from '../test-support/samples.js';

describe.each(SAMPLES)('the sample %s', (name, contents) => {
  const text = sample(name);
  const whole = wholeSample(name, contents);

  test('is read whole, also a byte at a time, and written back the same', () => {
    const { read, platform } = reader();
    expect(read(name, text)).toEqual(whole);
    shortenTransfers(platform, 1);
    expect(read(name, text)).toEqual(whole);
  });

  test('is the same with CRLF, a byte-order mark, lower-case hex, or another ending', () => {
    const { read } = reader();
    const windows = `\xef\xbb\xbf${text.replaceAll('\n', '\r\n')}`;
    const lower = text.replace(/^(?!610A62$)[0-9A-F]+$/gm, (hex) => hex.toLowerCase());
    for (const variant of [windows, windows.slice(0, -2), lower, text.slice(0, -1), `${text}\n\r\n`]) {
      expect(read(name, variant)).toEqual(whole);
    }
  });

  test('is an error when cut inside a record', () => {
    const { read } = reader();
    const accepted: number[] = [];
    for (let size = 0; size < text.length - 1; size++) {
      const { status, contents } = read(name, text.slice(0, size));
      if (status !== CSC_ERROR) accepted.push(contents.length);
    }
    // A list has no count and no trailer. Each shorter list ends with its newline, or just before it.
    expect(accepted).toEqual(name.startsWith('list') ? [0, 1, 1, 2, 2, 3, 3, 4, 4] : []);
  });

  test('gives a status and no leak whatever byte is damaged', () => {
    const { read } = reader();
    const byte = fc.oneof(fc.constantFrom('\n', '\r', '\0', '-', '9', ' ', ''), fc.constantFrom(...ALL_BYTES));
    fc.assert(
      fc.property(fc.nat(text.length - 1), byte, (at, damage) => {
        expect([CSC_OK, CSC_ERROR]).toContain(read(name, text.slice(0, at) + damage + text.slice(at + 1)).status);
      }),
      { numRuns: 40 },
    );
  });
});

test('an int is written in memory order, and the manual’s example reads as it says', () => {
  const { c, cell, written, read } = reader();
  expect(String(written((fd) => c.CSCioBufWrite(fd, cell(0x12face55), 4)))).toBe('4\n55CEFA12\n');
  expect(read('buffer', '4\n12FACE55\n').contents).toBe('\x12\xfa\xce\x55');
});

const header = (count: number | string) =>
  `HASH TABLE => t\nkey type:  CSC_HASH_INT32_KEY  => 1229870129\nnhash => 4\ncount => ${count}\n`;

test.each([
  ['buffer', '', 'line 1: expected a size, but the input ends'],
  ['buffer', '0\n\n', 'line 1: expected a size from 1 to 4294967295'],
  ['buffer', '1 x\n41\n', 'line 1: expected the end of the line, but found "x"'],
  ['buffer', '1\r\n41\r1', 'line 2: expected LF after CR'],
  ['buffer', '1\n\xc3\xa9\n', 'line 2: expected a hex digit, but found the byte 0xc3'],
  ['buffer', '-1\n41\n', 'line 1: expected a size'],
  ['buffer', '4294967297\n41\n', 'line 1: expected a size'],
  ['buffer', '4294967295\n41', 'line 2: expected a hex digit, but the input ends'],
  ['buffer', '2\n414\n', 'line 2: expected a hex digit'],
  ['buffer', '1\n4G\n', 'line 2: expected a hex digit'],
  ['buffer', '1\n4142\n', 'line 2: expected the end of the line'],
  ['buffer', '\xff\xfe1\0\n\x004\x001', 'UTF-16, but is cut inside a character'],
  ['buffer', '\xff\xfe1\0\n\0\0\xdc1\0', 'UTF-16, but is damaged'],
  ['buffer', '\xff\xfe\0\x001\0\0\0', 'as in UTF-32'],
  ['hash', 'HASH\xc2\xa0TABLE', 'found a no-break space'],
  ['list', '\x1b[1m1\n41\n', 'colour codes'],
  ['list', '1\n41\nrubbish\n', 'line 3: expected a size'],
  ['list', '1\r\n41\r', 'cut between a CR and its LF'],
  ['hash', '1\n41\n', 'line 1: expected "HASH TABLE "'],
  ['hash', `${header(4294967295)}--\n1\n1\n41\n`, 'line 9: expected "--", but the input ends'],
  ['hash', `${header(1)}--\n2147483648\n1\n41\n`, 'line 6: expected a key'],
  ['hash', `${header(2)}--\n1\n1\n41\n--\n1\n1\n42\n`, 'to have a new key'],
  ['hash', sample('hash-line-breaks').replace('610A62', '610062'), 'line 6: expected text without a NUL'],
])('a damaged %s, %j, says: %s', (name, text, message) => {
  const { c, read, memory } = reader();
  expect(read(name, text).status).toBe(CSC_ERROR);
  expect(c.lastError).toContain(message);
  expect(memory.size).toBeLessThan(2 ** 22);
});

test.each(['buffer', 'list', 'hash'])('a %s on a closed descriptor is an error', (name) => {
  const { c, read } = reader();
  expect([read(name, 99).status, c.errno]).toEqual([CSC_ERROR, EBADF]);
});

test.each([
  ['\n', 'latin1'],
  ['\r\n', 'latin1'],
  ['\r', 'latin1'],
  [' \r\r\n', 'latin1'],
  ['\r\n', 'utf16le'],
] as const)('records that end in %j, in %s, leave what follows them in a pipe', (newline, encoding) => {
  const { read, pipe, platform, bytes } = reader();
  const [from, to] = pipe();
  const records = SAMPLES.filter(([name]) => !/^list|strings/.test(name));
  const shortest = `${header(2).replace('INT32_KEY  => 1229870129', 'ASCIIZ_KEY => 1098072905')}--\na\n1\n31\n--\n\n1\n32\n`;
  const text = [...records.map(([name]) => sample(name)), header(0), shortest, sample('list')].join('');
  const sent = Buffer.from(text.replaceAll('\n', newline), encoding);
  platform.syscall(SYS_write, to, bytes(sent), sent.length);
  platform.syscall(SYS_close, to);
  for (const [name, contents] of [...records, ['hash', []], ['hash', numbered('a', '')], ['list', ITEMS]]) {
    expect(read(name as string, from).contents).toEqual(contents);
  }
});

test('a list whose writing fails part of the way never reads as whole', () => {
  const kit = reader();
  const statuses = new Set();
  for (let size = 1; size <= 5; size++) {
    const list = listOf(kit, ['x'.repeat(size), ...Array(1000).fill('y'), 'z'.repeat(size)]);
    failSyscall(kit.platform, 'write', ENOSPC, { nth: 2 });
    const cut = kit.written((fd) => kit.c.CSClistWrite(fd, list) - CSC_ERROR);
    kit.c.CSClistDel(list);
    statuses.add(kit.read('list', latin1(cut)).status);
  }
  expect([...statuses]).toEqual([CSC_ERROR]);
});

test('a list is read from standard input onto the head of another, all or none', () => {
  const kit = setUp({ stdin: '1\n61\n1\n62\n' });
  const list = listOf(kit, ['old']);
  expect([kit.c.CSClistRead(kit.input('1\n78\n2\n79'), list), kit.c.CSClistRead(0, list)]).toEqual([CSC_ERROR, CSC_OK]);
  expect(listItems(kit, list, CSC_LIST_HEAD)).toEqual(['a', 'b', 'old']);
  expect(kit.outputs((pushes, ever) => kit.c.CSClistStat(list, pushes, 0, ever, 0))).toEqual([CSC_OK, 3, 5]);
});

describe('any bytes come back', () => {
  const item = fc.uint8Array({ minLength: 1, maxLength: 130, size: 'max' });
  const letter = fc.oneof(fc.constantFrom(...'\n\r- 1'), fc.constantFrom(...ALL_BYTES.slice(1)));
  const name = fc.string({ unit: letter, maxLength: 6 });

  test('in a list, in order', () => {
    const kit = reader();
    fc.assert(
      fc.property(fc.array(item), (items) => {
        const list = listOf(kit, items);
        const text = kit.written((fd) => kit.c.CSClistWrite(fd, list));
        kit.c.CSClistDel(list);
        expect(kit.read('list', latin1(text)).contents).toEqual(items.map(latin1).reverse());
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ['string', CSC_HASH_ASCIIZ_KEY, name],
    ['integer', CSC_HASH_INT32_KEY, fc.integer()],
  ])('in the name, %s keys and items of a table', (_, keySpec, key) => {
    const kit = setUp();
    const { c, memory, cell } = kit;
    const entries = fc.uniqueArray(fc.tuple<[string | number, Uint8Array]>(key, item), { selector: ([k]) => k });
    fc.assert(
      fc.property(name, entries, (title, pairs) => {
        const { table, put } = hashTable(kit, keySpec, 17, kit.bytes(raw(title)));
        for (const [k, bytes] of pairs) put(typeof k === 'string' ? raw(k) : k, bytes);
        const [text, out] = [kit.written((fd) => c.CSChashWrite(fd, table)), cell()];
        expect(c.CSChashRead(kit.input(text), out, null, 0, CSC_NO_PROFILING)).toBe(CSC_OK);
        const [copy, stat] = [memory.getU32(out), kit.platform.allocStatic(112)];
        expect(tableEntries(kit, copy, keySpec === CSC_HASH_ASCIIZ_KEY)).toEqual(pairs.map(([k, v]) => [k, latin1(v)]));
        c.CSChashStat(copy, stat);
        expect([latin1(memory.view(stat, title.length + 1)), tableStat(kit, copy).nhash]).toEqual([`${title}\0`, 17]);
      }),
      { numRuns: 50 },
    );
  });

  test('in an item that is larger than any buffer on the way', () => {
    const { read } = reader();
    const text = `${header(1)}--\n1\n40000\n${'C3'.repeat(40_000)}\n`;
    expect(read('hash', text)).toEqual({ status: CSC_OK, contents: [[1, '\xc3'.repeat(40_000)]], again: text });
  });
});
