import { shortenTransfers } from '@undercroft/platform-x86/debug';
import { describe, expect, test } from 'vitest';
import { CSC_ERROR, CSC_HASH_ASCIIZ_KEY, CSC_OK } from '../index.js';
import { hashTable } from '../test-support/harness.js';
import { latin1, numbered, raw, reader, sample, SAMPLES, wholeSample } from '../test-support/samples.js';

const ending = (lineEnd: string) => (text: string) => text.replaceAll('\n', lineEnd);
const utf16 = (mark: string) => (text: string) => Buffer.from(mark + raw(text).toString(), 'utf16le');

/** Edits that any file survives. */
const HARMLESS = {
  'lone CRs': ending('\r'),
  'CR CR LF': ending('\r\r\n'),
  'trailing spaces': ending('  \n'),
  'trailing tabs and CR LF': ending('\t\r\n'),
  'trailing spaces and lone CRs': ending(' \r'),
  'trailing spaces and no last newline': (text: string) => ending(' \n')(text).slice(0, -2),
  'blank lines around it': (text: string) => `\n \n${text} \n\n`,
  'mixed line ends': (text: string) => text.replace(/\n(.*\n)/g, '\r\n$1'),
};

const ENCODINGS = {
  'UTF-16LE': (text: string) => latin1(utf16('\ufeff')(text)),
  'UTF-16BE': (text: string) => latin1(utf16('\ufeff')(text).swap16()),
  'UTF-16LE with no mark': (text: string) => latin1(utf16('')(text)),
  'UTF-16BE with no mark': (text: string) => latin1(utf16('')(text).swap16()),
};

const table = (name: string, ...keys: string[]) =>
  `HASH TABLE => ${name}\nkey type:  CSC_HASH_ASCIIZ_KEY => 1098072905\nnhash => 4\ncount => ${keys.length}\n` +
  keys.map((key, i) => `--\n${key}\n1\n3${i + 1}\n`).join('');

describe.each(SAMPLES)('the sample %s', (name, contents) => {
  // That one has an empty key, an indented key, and a key that is not UTF-8.
  const others = { ...ENCODINGS, 'blank lines': ending('\n\n'), indentation: ending('\n  ') };
  const edits = Object.entries(name === 'hash-strings' ? HARMLESS : { ...HARMLESS, ...others });

  test('is the same however it was saved, also a byte at a time', () => {
    const { read, platform } = reader();
    for (const transfer of [4096, 1]) {
      shortenTransfers(platform, transfer);
      for (const [how, edit] of edits) {
        // Blank lines before a key in plain text are in doubt.
        if (name === 'hash-line-breaks' && /^(blank lines|indentation)$/.test(how)) continue;
        expect(read(name, edit(sample(name))), how).toEqual(wholeSample(name, contents));
      }
    }
  });
});

test.each(Object.entries(ENCODINGS))('names and keys in %s come back as UTF-8', (_, encode) => {
  const { read, platform } = reader();
  const text = latin1(Buffer.from(table('größe', 'café', '𝄞', '日本')));
  shortenTransfers(platform, 3);
  expect(read('hash', encode(text)).again).toBe(text);
});

test('a name or key that really ends in a space keeps it, in a clean file and in a padded one', () => {
  const { read } = reader();
  const text = table('t ', 'a', 'a ', ' ', '');
  for (const edit of [ending('\n'), ...Object.values(HARMLESS)]) {
    const { contents, again } = read('hash', edit(text));
    expect([contents, again.split('\n')[0]]).toEqual([numbered('a', 'a ', ' ', ''), 'HASH TABLE hex => 7420']);
  }
});

test('an editor that trims lines changes nothing in a table that is written here', () => {
  const kit = reader();
  const { table, put } = hashTable(kit, CSC_HASH_ASCIIZ_KEY, 0, '');
  for (const [key, item] of numbered('a ', 'b\t', ' ')) put(key, item);
  const text = latin1(kit.written((fd) => kit.c.CSChashWrite(fd, table)));
  kit.c.CSChashDel(table);
  expect(kit.read('hash', text.replace(/[ \t]+$/gm, ''))).toEqual({
    status: CSC_OK,
    contents: numbered('a ', 'b\t', ' '),
    again: text,
  });
});

test('a CR that the original wrote inside a name or a key is kept', () => {
  const { contents, again } = reader().read('hash', table('a\rb', 'c\rd'));
  expect([contents, again.split('\n')[0]]).toEqual([numbered('c\rd'), 'HASH TABLE hex => 610D62']);
});

test.each([
  [table('t', 'a ', 'b').replace(/32\n$/, '32 \n'), "line 6: can't tell whether the trailing spaces are part"],
  [table('t ', 'a').replace('=> 4', '=> 4 '), "line 1: can't tell whether the trailing spaces are part"],
  [ending('\n\n')(table('t', '1')), "line 10: can't tell whether this is an empty key"],
  [ending('\n ')(table('t', 'a')), "line 6: can't tell whether the leading spaces are part"],
])('a table whose spacing leaves a key in doubt, %j, says so', (text, message) => {
  const { c, read } = reader();
  expect(read('hash', text).status).toBe(CSC_ERROR);
  expect(c.lastError).toContain(message);
});

test('whatever one line ends in, a table gives the same entries or an error', () => {
  const { read } = reader();
  const keys = ['1', 'a ', '', '31', ' b', 'c'];
  const lines = table('t', ...keys).split('\n');
  const statuses = new Set();
  for (const [at, line] of lines.entries()) {
    // A space after a name or key alone cannot be told from its own.
    const isText = at === 0 || lines[at - 1] === '--';
    for (const lineEnd of ['\r\n', '\r', '\r\r\n', '\n\n', ...(isText ? [] : [' \n'])]) {
      const text = lines.map((other, i) => (i === at ? line + lineEnd : `${other}\n`)).join('');
      const { status, contents } = read('hash', text);
      statuses.add(status);
      if (status === CSC_OK) expect(contents, JSON.stringify(text)).toEqual(numbered(...keys));
    }
  }
  expect(statuses).toEqual(new Set([CSC_OK, CSC_ERROR]));
});

test('lists that were joined into one file, each with its byte-order mark, read as one', () => {
  expect(reader().read('list', '\xef\xbb\xbf1\n61\n\n\xef\xbb\xbf1\n62\n').contents).toEqual(['a', 'b']);
});
