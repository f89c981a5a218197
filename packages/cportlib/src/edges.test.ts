import {
  byteKernels,
  createPlatform,
  defaultHost,
  EIO,
  MemoryFault,
  SYS_fstat64,
  SYS_ugetrlimit,
  VaList,
} from '@undercroft/platform-x86';
import { failSyscall, sweepAllocations } from '@undercroft/platform-x86/debug';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import { cportlib, EOF } from './index.js';
import { setUp } from './test-support/setup.js';

describe('strings and blocks', () => {
  test('a pointer above 2 GiB stays positive', () => {
    const platform = createPlatform({ checked: false });
    const { memory } = platform;
    const c = platform.use(cportlib);
    memory.wasm.grow(0x8001 - memory.size / 65536);
    const text = 0x80000010;
    expect(c.cpystr(text, 'abc 12')).toBe(text + 6);
    expect(c.strchr(text, 0x63)).toBe(2147483666);
    expect([c.strstr(text, 'bc'), c.strrpbrk(text, 'ab'), c.memchr(text, 0x62, 3)]).toEqual([
      text + 1,
      text + 1,
      text + 1,
    ]);
    expect([c.strtok(text, ' '), c.strtok(0, ' ')]).toEqual([text, text + 4]);
    expect([c.strtol(text + 4, text + 16, 10), memory.getU32(text + 16)]).toEqual([12, text + 6]);
    expect(c.bsearch(text, text, 3, 1, (_, element) => 0x63 - memory.getU8(element))).toBe(text + 2);
  });

  test('data may end at the last byte of memory, but not run past it', () => {
    const platform = createPlatform({ checked: false });
    const { memory } = platform;
    const c = platform.use(cportlib);
    memory.wasm.grow(1);
    const last = memory.size - 2;
    memory.writeBytes(last, [0x41, 0xbe]);
    expect([c.memchr(last, 0xbe, 2), c.memchr(last, 0xbe, -1), c.memchr(last, 0x42, 2)]).toEqual([
      last + 1,
      last + 1,
      0,
    ]);
    expect(() => c.memchr(last, 0x42, 3)).toThrow(MemoryFault);
    expect(() => c.strchr(last, 0x42)).toThrow(MemoryFault);
    expect(() => c.cpystr(last, 'ab')).toThrow(MemoryFault);
    expect(() => c.concat(last, 'a', 'b')).toThrow(MemoryFault);
    expect([...memory.view(last, 2)]).toEqual([0x41, 0xbe]);
  });

  test('memccpy reads no further than the byte that stops it', () => {
    const { c, heap, str } = setUp();
    const dest = heap.alloc(100);
    expect(c.memccpy(dest, str('ab'), 0, 99)).toBe(dest + 3);
  });

  test.each(['memcpy', 'memmove', 'bcopy', 'bcmp', 'memcmp', 'swapmem'])('%s faults on a negative count', (name) => {
    const { c, str, get } = setUp();
    const [a, b] = [str('aa'), str('bb')];
    expect(() => c[name](a, b, -1)).toThrow(MemoryFault);
    expect(get(a) + get(b)).toBe('aabb');
  });

  test('a comparison callback may grow the memory', () => {
    const { c, memory, array } = setUp();
    const table = array([1, 3, 5, 7]);
    const found = c.bsearch(array([1]), table, 4, 4, (key, element) => {
      memory.wasm.grow(1);
      return memory.getI32(key) - memory.getI32(element);
    });
    expect(found).toBe(table);
  });

  test('JavaScript text is UTF-8, and ends at a NUL', () => {
    const { c, heap, get } = setUp();
    const dest = heap.alloc(8);
    expect(get(dest, c.cpystr(dest, '\uD800a\0b') - dest)).toBe('\xef\xbf\xbda');
    expect([c.strpos('日本a', 0x61), c.strtol('-0x10', 0, 0), c.strtoul('4294967297', 0, 10)]).toEqual([6, -16, 1]);
    expect(() => c.strtol('1', dest, 10)).toThrow(/must be a pointer/);
  });

  test('a block that is only read may be text, which is never read past its NUL', () => {
    const { c, put, get } = setUp();
    const block = put('########');
    expect([c.memcpy(block, 'a\0é', 5), get(block, 6)]).toEqual([block, 'a\0\xc3\xa9\0#']);
    expect([c.memcmp(block, 'a\0é', 5), c.memcmp('b', block, 1), c.bcmp('abc', 'axc', 3)]).toEqual([0, 1, 2]);
    expect([c.memccpy(block, 'xy', 0, 99) - block, c.memccpy(block, 'pq', 0x71, 1)]).toEqual([3, 0]);
    expect([c.bcopy('z', block + 1, 1) - block, c.memmove(0, 'z', 1), get(block)]).toEqual([2, 0, 'pz']);
    expect(() => c.memmove(block, 'abc', 5)).toThrow('cannot read 5 bytes of text that has 3 and a NUL');
    expect(() => c.memccpy(block, 'abc', 0x7a, 5)).toThrow(RangeError);
    expect(get(block)).toBe('pz');
  });

  test('concat takes a va_list, and its own buffer in any place', () => {
    const { c, put, str, get, array } = setUp();
    const text = put('ab\0####');
    expect(get(c.concat(text, new VaList(array([str('<'), text, text, str('>'), 0]))))).toBe('<abab>');
  });

  test('a strtok loop scans each byte a bounded number of times', () => {
    const platform = createPlatform({ checked: false });
    const kernels = platform.use(byteKernels);
    let scanned = 0;
    for (const name of ['length', 'spanString']) {
      const kernel = kernels[name].bind(kernels);
      kernels[name] = (...args) => {
        const size = kernel(...args);
        scanned += size + 1;
        return size;
      };
    }
    const c = platform.use(cportlib);
    let count = 0;
    for (let p = c.strtok(platform.heap.allocString('word,  '.repeat(5000)), ', '); p; p = c.strtok(0, ', ')) count++;
    expect(count).toBe(5000);
    expect(scanned).toBeGreaterThan(20000);
    expect(scanned).toBeLessThan(70000);
  });
});

test('two platforms share no state', () => {
  const [one, two] = [setUp(), setUp()];
  one.c.rand();
  one.c.strtok(one.str('a b'), ' ');
  one.c.getopt(2, one.argv(['prog', '-a']), 'a');
  expect([two.c.rand(), two.c.strtok(0, ' '), two.c.optind, one.c.optind]).toEqual([16838, 0, 1, 2]);
});

describe('getopt', () => {
  test('starts again when optind is 0, even inside a cluster', () => {
    const { c, argv } = setUp();
    const args = argv(['prog', '-ab']);
    expect(c.getopt(2, args, 'ab')).toBe(0x61);
    c.optind = 0;
    expect([1, 2, 3].map(() => c.getopt(2, args, 'ab'))).toEqual([0x61, 0x62, EOF]);
  });

  test('forgets a cluster when given another argv', () => {
    const { c, argv } = setUp();
    c.getopt(2, argv(['prog', '-ab']), 'abc');
    expect(c.getopt(2, argv(['prog', '-c']), 'abc')).toBe(0x63);
  });

  test('takes a negative number as an argument, and after -- as an operand', () => {
    const { c, argv, get } = setUp();
    const args = argv(['prog', '-o', '-10', '-j4', '--', '-2']);
    const values = [];
    while (c.getopt(6, args, 'o:j:') !== EOF) values.push(get(c.optarg));
    expect([values, c.optind]).toEqual([['-10', '4'], 5]);
  });

  test('does not mistake byte 255 for EOF, or a name for a format', () => {
    const { c, host, argv, str } = setUp();
    const args = argv(['%n', '-\xff\xe9']);
    expect([c.getopt(2, args, str('\xff')), c.getopt(2, args, ''), c.optopt]).toEqual([255, 0x3f, 233]);
    expect(Buffer.from(host.stderr.bytes()).toString('latin1')).toBe('%n: illegal option -- \xe9\n');
  });
});

describe('ccommand', () => {
  test('has no limit on bytes or words, and leaves the next line', () => {
    const typed = Array.from({ length: 1500 }, (_, i) => `word${i}`);
    const { c, io, memory, array, argv, words, get } = setUp({ stdin: `${typed.join(' ')}\nnext` });
    const argvp = array([argv(['prog'])]);
    expect(c.ccommand(argvp)).toBe(1501);
    expect(words(memory.getU32(argvp), 1501).map((word) => get(word))).toEqual(['prog', ...typed]);
    expect(io.fgetc(io.stdin)).toBe(0x6e);
  });

  test('gives 0 when any allocation fails, and the same line when tried again', () => {
    const host = {
      ...defaultHost(),
      get stdin() {
        return defaultHost({ stdin: 'a b\nc\n' }).stdin;
      },
    };
    const result = sweepAllocations(
      (platform, trial) => {
        const { memory, heap } = platform;
        const c = platform.use(cportlib);
        using scratch = platform.scratch();
        const before = scratch.strings(['prog']);
        const argvp = scratch.cell(before);
        expect(c.ccommand(argvp)).toBe(trial.failed ? 0 : 3);
        if (trial.failed) expect([memory.getU32(argvp), c.ccommand(argvp)]).toEqual([before, 3]);
        const argv = memory.getU32(argvp);
        const strings = [0, 4, 8].map((offset) => memory.getU32(argv + offset));
        expect(strings.map((string) => memory.readString(string))).toEqual(['prog', 'a', 'b']);
        for (const block of [...strings, argv]) heap.free(block);
      },
      { host },
    );
    expect(result).toEqual({ allocations: 4, problems: [] });
  });
});

describe('files', () => {
  test('an fgetss loop reads a large text in few system calls', () => {
    const { c, io, heap, platform } = setUp({ stdin: 'a line of text\n'.repeat(10000) });
    let calls = 0;
    platform.syscalls.intercept((_, args, proceed) => (calls++, proceed(args)));
    const line = heap.alloc(80);
    let lines = 0;
    while (c.fgetss(line, 80, io.stdin)) lines++;
    expect(lines).toBe(10000);
    expect(calls).toBeLessThan(25);
  });

  test('fsize gives the limit for an output stream, and -1 for none', () => {
    const { c, io, platform, memory } = setUp({ fs: memfs({ '/f': 'abc' }).fs });
    const fp = io.fopen('/f', 'r+');
    expect(c.fsize(fp)).toBe(-1);
    platform.syscalls.intercept((number, args, proceed) => {
      const result = proceed(args);
      if (number === SYS_ugetrlimit && args[0] === 1) memory.setU32(args[1], 4096);
      return result;
    });
    expect(c.fsize(fp)).toBe(4096);
  });

  test('fsize gives -1 when fstat fails', () => {
    const { c, io, platform } = setUp({ fs: memfs({ '/f': 'abc' }).fs });
    failSyscall(platform, SYS_fstat64, EIO);
    expect(c.fsize(io.fopen('/f', 'r'))).toBe(-1);
  });

  test('fsize knows the size of a file dated after 2038', () => {
    const { fs } = memfs({ '/f': 'abc' });
    fs.utimesSync('/f', 2 ** 32, 2 ** 32);
    const { c, io } = setUp({ fs });
    expect(c.fsize(io.fopen('/f', 'r'))).toBe(3);
  });

  test('a closed stream is a fault', () => {
    const { c, io, heap } = setUp({ fs: memfs({ '/f': 'abc' }).fs });
    const fp = io.fopen('/f', 'r');
    io.fclose(fp);
    for (const use of [() => c.fsize(fp), () => c.fputss('', fp), () => c.fgetss(heap.alloc(8), 8, fp)]) {
      expect(use).toThrow(/invalid-handle.*not an open stream/);
    }
  });
});
