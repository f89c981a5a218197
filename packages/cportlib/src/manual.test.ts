// The manual's examples, with data where it has "...".
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import { EOF, L_ctermid } from './index.js';
import { setUp } from './test-support/setup.js';

const code = (char: string) => char.charCodeAt(0);
const { c, memory, heap, put, get, array, argv } = setUp();
/** `char buffer[100] = text`. */
const buffer = (text = '') => put(text.padEnd(100, '\0'));

describe('the example for', () => {
  test.each([
    ['abs', -7, 7],
    ['labs', -70000, 70000],
    ['ffs', 0b1000, 3],
    ['iscntrl', 0o177, 1],
    ['isgraph', code(' '), 0],
    ['isodigit', code('7'), 1],
    ['ispunct', code('!'), 1],
    ['toint', code('F'), 15],
    ['toint', code('g'), -1],
    ['tolower', code('Q'), code('q')],
    ['toupper', code('q'), code('Q')],
  ])('%s', (name, argument, result) => {
    expect(c[name](argument)).toBe(result);
  });

  test.each([
    ['index', code('i'), 2],
    ['rindex', code('x'), 14],
    ['strchr', code('x'), 8],
    ['strrchr', code('x'), 14],
    ['strpbrk', 'aeiou', 2],
    ['strrpbrk', 'aeiou', 13],
    ['strstr', 'xyzzy', 14],
  ])('%s', (name, wanted, position) => {
    const text = buffer('this a mxd, taxyzzy');
    expect(c[name](text, wanted)).toBe(text + position);
  });

  test.each([
    ['strcspn', 'strength', 'aeiou', 3],
    ['strspn', 'eau de', 'aeiou', 3],
    ['strpos', 'banana', code('a'), 1],
    ['strrpos', 'banana', code('a'), 5],
    ['strpos', 'banana', 0, 6],
    ['strrpos', 'banana', 0, 6],
    ['strcasecmp', 'Steve', 'STEVE', 0],
    ['stricmp', 'Steve', 'STEVE', 0],
    ['streq', 'Steve', 'Steve', 1],
  ])('%s, on a pointer and on JavaScript text', (name, text, other, result) => {
    expect([c[name](buffer(text), other), c[name](text, other)]).toEqual([result, result]);
  });

  test.each([
    ['strlwr', 'Mixed 1\n', 'mixed 1\n'],
    ['strupr', 'Mixed 1\n', 'MIXED 1\n'],
    ['zapnl', 'two\nlines\n\n', 'two\nlines'],
  ])('%s', (name, before, after) => {
    expect(get(c[name](buffer(before)))).toBe(after);
  });

  test.each([
    ['itoa', '-255'],
    ['itoa8', '37777777401'],
    ['itoax', 'FFFFFF01'],
  ])('%s', (name, digits) => {
    const text = buffer();
    expect([c[name](-255, text) - text, get(text)]).toEqual([digits.length, digits]);
  });

  test.each(['bcmp', 'memcmp'])('%s', (name) => {
    expect(c[name](buffer('same'), buffer('same'), 100)).toBe(0);
    expect(c[name](buffer('same\0b'), buffer('same\0a'), 100)).toBeGreaterThan(0);
  });

  test('bcopy', () => {
    const [from, to] = [array(Array.from({ length: 100 }, (_, i) => i)), heap.calloc(100, 4)];
    c.bcopy(from, to, 400);
    expect(memory.getI32(to + 396)).toBe(99);
  });

  test('bsearch', () => {
    const table = argv(['Alan', 'Gary', 'Steve', 'Tom']);
    const compare = (key, element) => get(key).localeCompare(get(memory.getU32(element)));
    expect([c.bsearch('Steve', table, 4, 4, compare), c.bsearch('Sue', table, 4, 4, compare)]).toEqual([table + 8, 0]);
  });

  test('bzero and memset', () => {
    const [a, b] = [buffer('x'.repeat(100)), buffer('x'.repeat(100))];
    c.bzero(a, 100);
    c.memset(b, 0, 100);
    expect(get(a, 100) + get(b, 100)).toBe('\0'.repeat(200));
  });

  test.each([0, 0xdeadbeef])('ccommand, whose argv is unset (%i)', (junk) => {
    const { c, memory, array, words, get } = setUp({ stdin: 'one two\n' });
    const argvp = array([junk]);
    expect(c.ccommand(argvp)).toBe(3);
    expect(words(memory.getU32(argvp), 3).map((word) => get(word))).toEqual(['', 'one', 'two']);
  });

  test('concat', () => {
    expect(get(c.concat(buffer(), 'This', ' ', 'is', ' ', 'a', ' ', 'test', '.', 0))).toBe('This is a test.');
  });

  test('cpystr', () => {
    const text = buffer();
    expect(c.cpystr(c.cpystr(c.cpystr(text, 'This '), 'is a '), 'test.')).toBe(text + 15);
    expect(get(text)).toBe('This is a test.');
  });

  test('ctermid', () => {
    const name = heap.alloc(L_ctermid);
    expect([c.ctermid(name), get(name), get(c.ctermid(0))]).toEqual([name, '/dev/tty', '/dev/tty']);
  });

  test('fputss, fsize and fgetss', () => {
    const { c, io, heap, get } = setUp({ fs: memfs().fs });
    const output = io.fopen('/poem', 'w');
    c.fputss('first', output);
    c.fputss('second', output);
    io.fclose(output);
    const [input, line, lines] = [io.fopen('/poem', 'r'), heap.alloc(100), []];
    expect(c.fsize(input)).toBe(13);
    while (c.fgetss(line, 100, input) !== 0) lines.push(get(line));
    expect(lines).toEqual(['first', 'second']);
  });

  test('getopt', () => {
    const args = argv(['prog', '-acc', '-b', 'bee', '-ddee', 'file']);
    const seen = [];
    while (c.getopt(6, args, 'ab:cd:') !== EOF)
      seen.push(String.fromCharCode(c.optopt) + (c.optarg ? `=${get(c.optarg)}` : ''));
    expect([seen, c.optind]).toEqual([['a', 'c', 'c', 'b=bee', 'd=dee'], 5]);
  });

  test('memccpy', () => {
    const text = buffer();
    expect(c.memccpy(text, buffer('short'), 0, 99)).toBe(text + 6);
    expect(c.memccpy(text, buffer('x'.repeat(100)), 0, 99)).toBe(0);
    expect(get(text)).toBe('x'.repeat(99));
  });

  test('memchr', () => {
    const text = buffer('a\0z');
    expect(c.memchr(text, code('z'), 100)).toBe(text + 2);
  });

  test('memcpy', () => {
    expect(get(c.memcpy(buffer('old text'), buffer('new'), 100), 8)).toBe('new\0\0\0\0\0');
  });

  test('memmove', () => {
    const text = buffer('a'.repeat(20) + 'b'.repeat(59) + 'c');
    expect(get(c.memmove(text, text + 20, 60), 61)).toBe(`${'b'.repeat(59)}cb`);
  });

  test('rand', () => {
    c.srand(7);
    for (let i = 0, next = 7n; i < 1000; i++) {
      next = next * 1103515245n + 12345n;
      expect(c.rand()).toBe(Number((next >> 16n) & 0x7fffn));
    }
  });

  test('strtok', () => {
    const tokens = [];
    for (let p = c.strtok(buffer(' a\tb\r\n\fc '), ' \t\r\n\f'); p !== 0; p = c.strtok(0, ' \t\r\n\f'))
      tokens.push(get(p));
    expect(tokens).toEqual(['a', 'b', 'c']);
  });

  test.each(['strtol', 'strtoul'])('%s', (name) => {
    const end = array([0]);
    expect([c[name](buffer(' 1997 AD'), end, 10), get(memory.getU32(end))]).toEqual([1997, ' AD']);
  });

  test('swapmem', () => {
    const [a, b] = [buffer('left'), buffer('right')];
    c.swapmem(a, b, 100);
    expect([get(a), get(b)]).toEqual(['right', 'left']);
  });
});
