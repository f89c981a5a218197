import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import * as u from '../index.js';
import { caller } from './test-support/caller.js';
import { hasNativeServices } from './test-support/programs.js';

describe('the entry', () => {
  test('gives ENOSYS for an unknown number, and -1 twice for seven arguments', () => {
    const { platform } = caller();
    expect(platform.syscall(9999)).toEqual({ ret: -1, error: u.ENOSYS });
    expect(platform.syscall(u.SYS_getpid, 1, 2, 3, 4, 5, 6, 7)).toEqual({ ret: -1, error: -1 });
  });

  test('has a call of the same name for every SYS_ constant', () => {
    const { platform } = caller({ host: u.defaultHost({ fs: memfs().fs }) });
    const numbers = Object.entries(u).filter(([name]) => name.startsWith('SYS_'));
    expect(numbers.length).toBeGreaterThan(40);
    for (const [name, number] of numbers) expect(`SYS_${platform.syscalls.find(number as number)?.name}`).toBe(name);
  });

  test('gives EFAULT for NULL, and for a range that leaves the memory', () => {
    const { memory, attempt, read, platform } = caller({ host: u.defaultHost({ stdin: 'kept', fs: memfs().fs }) });
    for (const bad of [0, memory.size - 1, 0xfffffffe]) {
      const calls: [string, ...number[]][] = [
        ['read', 0, bad, 4],
        ['write', 1, bad, 4],
        ['writev', 1, bad, 1],
        ['pipe', bad],
        ['uname', bad],
        ['fstat64', 0, bad],
        ['getcwd', bad, 99],
        ['getrandom', bad, 4, 0],
        ['clock_gettime', 0, bad],
        ['nanosleep', bad, 0],
        ['ugetrlimit', 0, bad],
        ['open', bad === 0 ? 0 : bad + 1, 0],
      ];
      for (const call of calls) expect(attempt(...call), call.join()).toBe('EFAULT');
    }
    expect(read(0)).toBe('kept');
    expect(platform.process.descriptors()).toEqual([0, 1, 2]);
  });

  test('exit throws, with the low byte of its status', () => {
    const { call } = caller();
    expect(() => call('exit', 259)).toThrow(new u.ProcessExit(3));
    expect(() => call('exit_group', -1)).toThrow(new u.ProcessExit(255));
  });
});

describe('the default host', () => {
  test('gives its input, and keeps its output', () => {
    const host = u.defaultHost({ stdin: '日本語' });
    const { read, write, attempt } = caller({ host });
    expect([read(0, 3), read(0), read(0)]).toEqual(['日', '本語', '']);
    write(1, '\uFEFFout');
    write(2, 'err');
    expect([host.stdout.text(), [...host.stderr.bytes()]]).toEqual(['\uFEFFout', [101, 114, 114]]);
    host.stdout.clear();
    expect(host.stdout.text()).toBe('');
    expect([write(0, 'x'), attempt('read', 1, 'x', 1), attempt('lseek', 0, 0, 0)]).toEqual([
      'EBADF',
      'EBADF',
      'ESPIPE',
    ]);
  });

  test('has no files unless it is given some', () => {
    const { platform, heap } = caller();
    for (const call of [u.SYS_open, u.SYS_mkdir, u.SYS_stat64]) {
      expect(platform.syscall(call, heap.allocString('a'), 0).error).toBe(u.ENOSYS);
    }
  });

  test('is a terminal only if told so', () => {
    const plain = caller();
    expect(plain.attempt('ioctl', 1, u.TCGETS, plain.make(u.termios))).toBe('ENOTTY');
    const { query } = caller({ host: u.defaultHost({ terminal: { columns: 72, rows: 20 } }) });
    expect(query(u.winsize, 'ioctl', 1, u.TIOCGWINSZ)).toMatchObject({ ws_col: 72, ws_row: 20 });
    expect(query(u.termios, 'ioctl', 0, u.TCGETS).c_cc[0]).toBe(3);
    expect(query(u.stat64, 'fstat64', 1).st_mode & u.S_IFMT).toBe(u.S_IFCHR);
  });

  test('reports its facts, cut to fit at a whole character', () => {
    const { query } = caller({ host: u.defaultHost({ system: { hostname: 'é'.repeat(99) } }) });
    expect(query(u.utsname, 'uname')).toMatchObject({ nodename: 'é'.repeat(32), machine: 'i686' });
  });

  test('takes a clock', () => {
    const { call, attempt, make, query, memory } = caller({ host: u.defaultHost({ clock: u.manualClock(5250) }) });
    call('nanosleep', make(u.timespec, { tv_sec: 3600, tv_nsec: 1500 }), 0);
    expect(query(u.timespec, 'clock_gettime', u.CLOCK_REALTIME)).toEqual({ tv_sec: 3605, tv_nsec: 250_001_500 });
    expect(query(u.timespec, 'clock_gettime', u.CLOCK_MONOTONIC)).toEqual({ tv_sec: 3600, tv_nsec: 1500 });
    const time = make(u.timeval);
    call('gettimeofday', time, 0);
    expect(u.timeval.read(memory, time)).toEqual({ tv_sec: 3605, tv_usec: 250_001 });
    expect(attempt('clock_gettime', 99, time)).toBe('EINVAL');
    for (const bad of [{ tv_sec: -1 }, { tv_nsec: 1e9 }, { tv_nsec: -1 }]) {
      expect(attempt('nanosleep', make(u.timespec, bad), 0)).toBe('EINVAL');
    }
  });

  test('does not wrap the time in 2038', () => {
    const { attempt, make, query } = caller({ host: u.defaultHost({ clock: u.manualClock(2 ** 31 * 1000) }) });
    expect(attempt('clock_gettime', u.CLOCK_REALTIME, make(u.timespec))).toBe('EOVERFLOW');
    expect(query(u.timespec64, 'clock_gettime64', u.CLOCK_REALTIME).tv_sec).toBe(2n ** 31n);
  });

  test('works in a shared memory', () => {
    const host = u.defaultHost({ stdin: 'abc' });
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 64, shared: true });
    const { read, write, call, heap } = caller({ host, memory });
    write(1, read(0));
    expect([host.stdout.text(), call('getrandom', heap.alloc(16), 16, 0)]).toEqual(['abc', 16]);
  });
});

describe('pipes', () => {
  test('carry any amount in order, and end when every writer has closed', () => {
    const { pipe, read, write, call, attempt } = caller();
    const [reader, writer] = pipe();
    const text = 'abcdefg '.repeat(2 ** 17);
    expect(write(writer, text)).toBe(2 ** 20);
    expect(read(reader, 5)).toBe('abcde');
    write(writer, 'end');
    expect(read(reader, 2 ** 21)).toBe(`${text.slice(5)}end`);
    const copy = call('dup', writer);
    call('close', writer);
    expect(attempt('read', reader, 'x', 1)).toBe('EDEADLK');
    call('fcntl64', reader, u.F_SETFL, u.O_NONBLOCK);
    expect(attempt('read', reader, 'x', 1)).toBe('EAGAIN');
    call('close', copy);
    expect(read(reader)).toBe('');
  });

  test('give EPIPE with no reader', () => {
    const { pipe, write, call } = caller();
    const [reader, writer] = pipe();
    call('close', reader);
    expect(write(writer, 'x')).toBe('EPIPE');
  });

  test('take vectors', () => {
    const { pipe, call, heap, memory, make } = caller();
    const [reader, writer] = pipe();
    const vector = (...parts: number[][]) =>
      make(
        u.array('i386', u.iovec, parts.length),
        parts.map(([iov_base, iov_len]) => ({ iov_base, iov_len })),
      );
    const [a, b] = [heap.allocString('one'), heap.allocString('three')];
    expect(call('writev', writer, vector([b, 5], [0, 0], [a, 2]), 3)).toBe(7);
    expect(call('readv', reader, vector([a, 3], [b, 5]), 2)).toBe(7);
    expect([memory.readString(a), memory.readString(b)]).toEqual(['thr', 'eeone']);
  });
});

describe('descriptors', () => {
  test('are given lowest first, and redirected by dup2', () => {
    const host = u.defaultHost();
    const { pipe, call, attempt, read, write } = caller({ host });
    const saved = call('dup', 1);
    const [reader, writer] = pipe();
    expect([saved, reader, writer, call('dup2', writer, 1)]).toEqual([3, 4, 5, 1]);
    write(1, 'caught');
    call('dup2', saved, 1);
    write(1, read(reader).toUpperCase());
    expect(host.stdout.text()).toBe('CAUGHT');
    call('close', 0);
    expect([call('dup', 2), call('fcntl64', 2, u.F_DUPFD, 50)]).toEqual([0, 50]);
    expect([attempt('close', 9), attempt('close', -1), attempt('dup2', 1, 1024)]).toEqual(Array(3).fill('EBADF'));
  });

  test('share their status flags, but not FD_CLOEXEC', () => {
    const { call, attempt } = caller();
    call('fcntl64', 1, u.F_SETFD, u.FD_CLOEXEC);
    const copy = call('dup', 1);
    call('fcntl64', 1, u.F_SETFL, u.O_APPEND | u.O_RDWR);
    expect(call('fcntl64', copy, u.F_GETFL)).toBe(u.O_WRONLY | u.O_APPEND);
    expect([call('fcntl64', 1, u.F_GETFD), call('fcntl64', copy, u.F_GETFD)]).toEqual([1, 0]);
    expect([attempt('fcntl64', 1, 999), attempt('fcntl64', 1, 6)]).toEqual(['EINVAL', 'ENOSYS']);
  });

  test('run out at the limit that ugetrlimit gives', () => {
    const { call, attempt, query, heap, platform } = caller({ maxBytes: 2 ** 24 });
    const limit = query(u.rlimit, 'ugetrlimit', u.RLIMIT_NOFILE).rlim_cur;
    for (let fd = 3; fd < limit - 1; fd++) call('dup', 0);
    expect(attempt('pipe', heap.alloc(8))).toBe('EMFILE');
    expect([attempt('dup', 0), attempt('dup', 0)]).toEqual([limit - 1, 'EMFILE']);
    expect(query(u.rlimit, 'ugetrlimit', u.RLIMIT_AS).rlim_max).toBe(2 ** 24);
    platform[Symbol.dispose]();
    expect(platform.process.descriptors()).toEqual([]);
  });

  test("take a host file of the user's own, whose short writes are continued", () => {
    const { platform, write } = caller();
    const pieces: number[] = [];
    const file: u.HostFile = {
      stat: () => ({ mode: u.S_IFCHR }),
      write(from) {
        if (pieces.length === 5) throw new u.SystemError(u.ENOSPC);
        pieces.push(from[0]);
        return 1;
      },
    };
    const fd = platform.process.add(file, u.O_WRONLY);
    expect([write(fd, 'abc'), write(fd, 'def'), write(fd, 'f')]).toEqual([3, 2, 'ENOSPC']);
    expect(String.fromCharCode(...pieces)).toBe('abcde');
  });
});

describe('the numbers of Linux i386', () => {
  test('structs have its sizes and offsets', () => {
    const sizes = [u.stat64, u.utsname, u.termios, u.timespec, u.timespec64].map(({ size }) => size);
    expect(sizes).toEqual([96, 390, 36, 8, 16]);
    expect(u.stat64.offsets).toMatchObject({ st_mode: 16, st_size: 44, st_blocks: 56, st_mtim: 72, st_ino: 88 });
    expect(u.dirent64.offsets).toMatchObject({ d_reclen: 16, d_type: 18, d_name: 19 });
  });

  test.runIf(hasNativeServices)("errno values, names and messages are the real system's", () => {
    const strerror = createRequire(import.meta.url)('koffi')
      .load('libc.so.6')
      .func('const char *strerror(int)');
    for (let errno = 0; errno < 140; errno++) expect(u.errnoMessage(errno)).toBe(strerror(errno));
    for (const [name, errno] of Object.entries(constants.errno)) expect(u.errnoNamed(name), name).toBe(errno);
    for (const [name, errno] of Object.entries(u)) {
      if (/^E[A-Z0-9]+$/.test(name) && typeof errno === 'number' && errno > 0) expect(u.errnoName(errno)).toBe(name);
    }
    expect([u.errnoName(999), u.errnoNamed('constructor')]).toEqual(['E999', undefined]);
  });
});
