import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import * as x86 from '../index.js';
import {
  failAllocation,
  failSyscall,
  formatLeaks,
  recordHeap,
  shortenTransfers,
  sweepAllocations,
  traceCalls,
  traceSyscalls,
} from './index.js';

const { createPlatform, defaultHost } = x86;

describe('tracing', () => {
  function traced(options = {}) {
    const host = defaultHost({ stdin: 'typed\n', fs: memfs().fs });
    const platform = createPlatform({ host, ...options });
    const lines = () =>
      host.stderr
        .text()
        .replaceAll(/0x[0-9a-f]{8}/g, 'PTR')
        .split('\n')
        .slice(0, -1);
    return { platform, lines, trace: traceSyscalls(platform), text: (text) => platform.heap.allocString(text) };
  }

  test('shows decoded arguments, results and errno names, until it is stopped', () => {
    const { platform, lines, trace, text } = traced();
    platform.syscall(x86.SYS_open, text('/none'), x86.O_NOFOLLOW);
    platform.syscall(x86.SYS_open, text('/new'), x86.O_WRONLY | x86.O_CREAT, 0o644);
    platform.syscall(x86.SYS_lseek, 3, -1, x86.SEEK_END);
    platform.syscall(x86.SYS_read, 0, platform.heap.alloc(100), 100);
    platform.syscall(x86.SYS_write, 1, 0, 5);
    platform.syscall(x86.SYS_mmap2, 0, 4096, 3, x86.MAP_PRIVATE | x86.MAP_ANONYMOUS, -1, 0);
    platform.syscall(999, 1);
    expect(() => platform.syscall(x86.SYS_exit, 3)).toThrow(x86.ProcessExit);
    trace[Symbol.dispose]();
    platform.syscall(x86.SYS_getpid);
    expect(lines()).toEqual([
      'open("/none", O_RDONLY|O_NOFOLLOW, 0) = -1 ENOENT (No such file or directory)',
      'open("/new", O_WRONLY|O_CREAT, 0644) = 3',
      'lseek(3, -1, SEEK_END) = -1 EINVAL (Invalid argument)',
      'read(0, "typed\\n", 100) = 6',
      'write(1, NULL, 5) = -1 EFAULT (Bad address)',
      'mmap2(NULL, 4096, PROT_READ|PROT_WRITE, MAP_PRIVATE|MAP_ANONYMOUS, -1, 0) = PTR',
      'syscall_999(0x1, 0, 0, 0, 0, 0) = -1 ENOSYS (Function not implemented)',
      'exit(3) = ?',
    ]);
  });

  test("escapes and shortens the user's text", () => {
    const { platform, lines, text } = traced();
    platform.syscall(x86.SYS_write, 1, text('"\x1b[2J\\\né'), 9);
    platform.syscall(x86.SYS_write, 1, text('x'.repeat(33)), 33);
    expect(lines()).toEqual([
      String.raw`write(1, "\"\033[2J\\\n\303\251", 9) = 9`,
      `write(1, "${'x'.repeat(32)}"..., 33) = 33`,
    ]);
  });

  test('shows the call that faults in checked mode', () => {
    const { platform, lines, text } = traced({ checked: true });
    expect(() => platform.syscall(x86.SYS_write, 1, text('ab'), 4)).toThrow(x86.MemoryFault);
    expect(lines()[0]).toMatch(/^write\(1, "ab.*", 4\) = \? <MemoryFault>$/);
  });

  test("shows a library's calls", () => {
    const { platform, lines, text } = traced();
    const api = { make: (_text, _options, _callback) => platform.heap.calloc(1, 8), nothing: (..._args) => undefined };
    const original = api.make;
    const trace = traceCalls(platform, api);
    api.make('a\n', { size: 2, list: [1n] }, () => 0);
    api.nothing(text('é\n'), text('\x01\x02'));
    trace[Symbol.dispose]();
    expect(lines()).toEqual([
      'make("a\\n", {size=2, list={1}}, <function>) = PTR',
      'nothing(PTR "\\303\\251\\n", PTR) = void',
    ]);
    expect(api.make).toBe(original);
  });
});

describe('fault injection', () => {
  test.each([false, true])('fails the nth allocation alone, whichever function makes it (checked: %s)', (checked) => {
    for (let nth = 1; nth <= 5; nth++) {
      const platform = createPlatform({ checked });
      const { heap } = platform;
      const old = heap.alloc(8);
      const fault = failAllocation(platform, nth);
      expect(fault.spare(() => heap.alloc(8))).not.toBe(0);
      const results = [
        heap.alloc(8),
        heap.calloc(2, 8),
        heap.allocString('x'),
        heap.realloc(old, 999),
        heap.allocAligned(64, 8),
      ];
      expect(results.map((ptr) => ptr === 0)).toEqual([1, 2, 3, 4, 5].map((n) => n === nth));
      fault[Symbol.dispose]();
      heap.alloc(8);
      expect(fault).toMatchObject({ count: 5, failed: true });
    }
  });

  test('a sweep lists the failures that crash or leak', () => {
    const { allocations, problems } = sweepAllocations(({ heap, memory }) => {
      const handled = heap.alloc(1);
      if (handled === 0) return;
      const forgetsTheFirst = heap.alloc(2);
      if (forgetsTheFirst === 0) return;
      const unchecked = heap.alloc(3);
      memory.setU8(unchecked, 1);
      for (const ptr of [handled, forgetsTheFirst, unchecked]) heap.free(ptr);
    });
    expect(allocations).toBe(3);
    expect(problems).toMatchObject([
      { allocation: 2, kind: 'leak', leaks: [{ size: 1 }] },
      { allocation: 3, kind: 'crash', error: { kind: 'null' } },
    ]);
  });

  test('a problem that needs no failure is allocation 0', () => {
    expect(sweepAllocations(({ heap }) => void heap.alloc(1)).problems).toMatchObject([
      { allocation: 0, kind: 'leak' },
    ]);
  });

  test('fails a chosen system call, and shortens transfers', () => {
    const host = defaultHost();
    const platform = createPlatform({ host });
    const write = () => platform.syscall(x86.SYS_write, 1, platform.heap.allocString('abcde'), 5);
    {
      using _second = failSyscall(platform, 'write', x86.ENOSPC, { nth: 2 });
      using _short = shortenTransfers(platform, 2);
      expect([write().ret, write().error, write().ret]).toEqual([2, x86.ENOSPC, 2]);
    }
    write();
    expect(host.stdout.text()).toBe('abababcde');
  });

  test('senseless plans are refused', () => {
    const platform = createPlatform();
    expect(() => failAllocation(platform, 0)).toThrow('counted from 1');
    expect(() => failSyscall(platform, 'read', 0)).toThrow('errno must be');
    expect(() => shortenTransfers(platform, 0)).toThrow('at least 1');
  });
});

describe('reports', () => {
  function program() {
    const platform = createPlatform({ checked: true });
    let place = '';
    platform.checker!.origins = { capture: () => place, describe: (token) => [token] };
    const recorder = recordHeap(platform);
    const alloc = (at, size) => ((place = at), platform.heap.alloc(size));
    for (let i = 0; i < 3000; i++) platform.heap.free(alloc('churn', 10));
    const table = alloc('table', 2048);
    alloc('<script>', 512);
    alloc('<script>', 512);
    platform.heap.free(table);
    alloc('late', 100);
    return { platform, recorder };
  }

  test('leaks are grouped by origin, the largest first', () => {
    expect(formatLeaks(program().platform.leaks())).toBe(
      'leak: 1024 bytes in 2 blocks, allocated\n    at <script>\nleak: 100 bytes in 1 block, allocated\n    at late\n',
    );
  });

  test('the page has the peak, the sites and the leaks, with all text escaped', () => {
    const html = program().recorder.html({ title: '<b>' });
    const rows = [...html.matchAll(/<tr>(<td>.*?)<\/tr>/g)].map(([, row]) => row.split(/(?:<[^>]*>)+/).slice(1, -1));
    expect(rows).toEqual([
      ['churn', '3,000', '29.3 KiB', '0 B'],
      ['table', '1', '2 KiB', '2 KiB'],
      ['&#60;script&#62;', '2', '1 KiB', '1 KiB'],
      ['late', '1', '100 B', '0 B'],
      ['&#60;script&#62;', '2', '1 KiB'],
      ['late', '1', '100 B'],
    ]);
    expect(html).toContain('Peak: 3 KiB');
    expect(html).not.toMatch(/<script|<b>|src=|href=|NaN/);
  });

  test('a program that allocates nothing gets a page too', () => {
    expect(recordHeap(createPlatform({ checked: true })).html()).not.toMatch(/NaN|Infinity|undefined/);
  });

  test('one line that has two callers is two sites, and the map shows both in a cell that they share', () => {
    const platform = createPlatform({ checked: true });
    let caller = '';
    platform.checker!.origins = { capture: () => ['xmalloc', caller, 'main'], describe: (token) => token as string[] };
    const recorder = recordHeap(platform);
    for (let i = 0; i < 20_000; i++) {
      caller = i % 2 ? 'odd' : 'even';
      platform.heap.alloc(8);
    }
    const page = recorder.html({ leaks: [] });
    expect(page.match(/xmalloc<small>from \w+<\/small><\/td><td>10,000/g)).toHaveLength(2);
    expect(page).toMatch(/<rect (x="\d+") [^>]*height="6.0" fill="#2a6fbb"[^>]*><rect \1 [^>]*fill="#e08a1e"/);
  });
});
