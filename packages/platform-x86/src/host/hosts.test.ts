import nodeFs from 'node:fs';
import fc from 'fast-check';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import * as u from '../index.js';
import { nodeHost } from '../node/index.js';
import { type Caller, caller, temporaryFolder } from '../syscalls/test-support/caller.js';

const CREATE = u.O_RDWR | u.O_CREAT;
const memoryFs = () => memfs({ '/home/work': null }).fs as unknown as u.SyncFs;

const HOSTS: Record<string, () => u.Host> = {
  'the default host over memfs': () => u.defaultHost({ fs: memoryFs(), cwd: '/home/work' }),
  'the default host over node:fs': () => u.defaultHost({ fs: nodeFs, cwd: temporaryFolder() }),
  'nodeHost over memfs': () => nodeHost({ fs: memoryFs(), root: '/home/work' }),
  'nodeHost over node:fs': () => nodeHost({ root: temporaryFolder() }),
};

function save({ call, write }: Caller, path: string, text: string): void {
  const fd = call('open', path, CREATE | u.O_TRUNC, 0o666);
  write(fd, text);
  call('close', fd);
}

const load = ({ call, read }: Caller, path: string) => read(call('open', path, u.O_RDONLY));

function cwd({ call, heap, memory }: Caller): string {
  const ptr = heap.alloc(u.PATH_MAX);
  return memory.readString(ptr, call('getcwd', ptr, u.PATH_MAX) - 1);
}

function entries({ call, heap, memory }: Caller, fd: number, size: number, each?: (name: string) => void) {
  const ptr = heap.alloc(size);
  const types: Record<string, number> = {};
  for (let used; (used = call('getdents64', fd, ptr, size)) > 0;) {
    for (let at = ptr; at < ptr + used; at += u.dirent64.get(memory, at, 'd_reclen')) {
      const name = memory.readString(at + u.dirent64.offsets.d_name);
      types[name] = u.dirent64.get(memory, at, 'd_type');
      each?.(name);
    }
  }
  return types;
}

describe.each(Object.keys(HOSTS))('%s', (name) => {
  const start = () => caller({ host: HOSTS[name]() });

  test('writes, seeks and reads', () => {
    const { call, attempt, read, write, heap, memory } = start();
    const fd = call('open', '日本.txt', CREATE, 0o644);
    expect([fd, write(fd, 'hello world'), read(fd)]).toEqual([3, 11, '']);
    expect([call('lseek', fd, -5, u.SEEK_END), read(fd, 2), read(call('dup', fd), 2)]).toEqual([6, 'wo', 'rl']);
    expect([attempt('lseek', fd, -11, u.SEEK_CUR), attempt('lseek', fd, 0, 9)]).toEqual(['EINVAL', 'EINVAL']);
    expect([call('lseek', fd, 3, u.SEEK_CUR), read(fd), write(fd, '!')]).toEqual([13, '', 1]);
    const ptr = heap.alloc(20);
    call('pwrite64', fd, 'J', 1, 0, 0);
    expect(memory.readString(ptr, call('pread64', fd, ptr, 20, 0, 0))).toBe('Jello world\0\0!');
    expect([call('lseek', fd, 0, u.SEEK_CUR), call('fsync', fd)]).toEqual([14, 0]);
    call('_llseek', fd, 1, 2, ptr, u.SEEK_SET);
    expect([memory.getI64(ptr), attempt('lseek', fd, 0, u.SEEK_CUR), read(fd)]).toEqual([
      2n ** 32n + 2n,
      'EOVERFLOW',
      '',
    ]);
  });

  test('appends, truncates, and keeps to the access mode', () => {
    const it = start();
    const { call, attempt, write } = it;
    save(it, 'log', 'one');
    const [a, b] = [0, 1].map(() => call('open', 'log', u.O_WRONLY | u.O_APPEND));
    write(a, ' two');
    call('lseek', b, 0, u.SEEK_SET);
    write(b, ' three');
    expect(load(it, 'log')).toBe('one two three');
    call('ftruncate', a, 2);
    call('ftruncate64', a, 4, 0);
    expect(load(it, 'log')).toBe('on\0\0');
    const reader = call('open', 'log', u.O_RDONLY);
    expect([write(reader, 'x'), attempt('read', a, 'x', 1)]).toEqual(['EBADF', 'EBADF']);
    expect([attempt('ftruncate', reader, 0), attempt('ftruncate', a, -1)]).toEqual(['EINVAL', 'EINVAL']);
    save(it, 'log', 'x');
    expect(load(it, 'log')).toBe('x');
  });

  test('reports status, with the modes that the mask allows', () => {
    const it = start();
    const { call, query, make, attempt } = it;
    call('umask', 0o077);
    save(it, 'private', 'abc');
    expect(call('umask', 0)).toBe(0o077);
    save(it, 'shared', '');
    call('mkdir', 'open', 0o777);
    call('symlink', 'private', 'link');
    const modes = ['private', 'shared', 'open', 'link'].map((path) => query(u.stat64, 'stat64', path).st_mode);
    expect(modes).toEqual([u.S_IFREG | 0o600, u.S_IFREG | 0o666, u.S_IFDIR | 0o777, u.S_IFREG | 0o600]);
    expect(query(u.stat64, 'lstat64', 'link').st_mode & u.S_IFMT).toBe(u.S_IFLNK);
    call('chmod', 'private', 0o640);
    call('link', 'private', 'twin');
    call(
      'utimes',
      'private',
      make(u.array('i386', u.timeval, 2), [{ tv_sec: 5 }, { tv_sec: 86400, tv_usec: 500_000 }]),
    );
    expect(query(u.stat64, 'fstat64', call('open', 'twin', 0))).toMatchObject({
      st_size: 3n,
      st_nlink: 2,
      st_mode: u.S_IFREG | 0o640,
      st_mtim: { tv_sec: 86400, tv_nsec: 500_000_000 },
      st_ino: query(u.stat64, 'stat64', 'private').st_ino,
    });
    expect([attempt('access', 'private', u.R_OK), attempt('access', 'none', u.F_OK)]).toEqual([0, 'ENOENT']);
  });

  test('lists a folder in pieces, also while it is being emptied', () => {
    const it = start();
    const { call, attempt, heap } = it;
    call('mkdir', 'sub', 0o755);
    call('symlink', 'sub', 'link');
    const files = Array.from({ length: 30 }, (_, i) => `file-é-${i}`);
    for (const file of files) save(it, file, '');
    const fd = call('open', '.', u.O_DIRECTORY);
    expect([attempt('getdents64', fd, heap.alloc(8), 8), attempt('read', fd, 'x', 1)]).toEqual(['EINVAL', 'EISDIR']);
    const rest = { '.': u.DT_DIR, '..': u.DT_DIR, sub: u.DT_DIR, link: u.DT_LNK };
    const listed = entries(it, fd, 100, (name) => files.includes(name) && call('unlink', name));
    expect(listed).toEqual({ ...rest, ...Object.fromEntries(files.map((file) => [file, u.DT_REG])) });
    call('lseek', fd, 0, u.SEEK_SET);
    expect(entries(it, fd, 4096)).toEqual(rest);
    expect(attempt('getdents64', 0, heap.alloc(99), 99)).toBe('ENOTDIR');
  });

  test('changes folder, and reads links', () => {
    const it = start();
    const { call, attempt, heap, memory } = it;
    const home = cwd(it);
    call('mkdir', 'a', 0o755);
    call('mkdir', 'a/b', 0o755);
    call('symlink', 'a/b', 'deep');
    save(it, 'a/file', 'found');
    const ptr = heap.alloc(2);
    expect(memory.readString(ptr, call('readlink', 'deep', ptr, 2))).toBe('a/');
    expect(load(it, 'deep/../file')).toBe('found');
    expect([attempt('chdir', 'a/file'), attempt('chdir', 'none'), attempt('chdir', 'deep')]).toEqual([
      'ENOTDIR',
      'ENOENT',
      0,
    ]);
    expect([cwd(it), load(it, '../file'), load(it, `${home}/a/file`)]).toEqual([`${home}/a/b`, 'found', 'found']);
    expect(attempt('getcwd', ptr, 2)).toBe('ERANGE');
  });

  test('refuses bad paths and flags', () => {
    const it = start();
    const { call, attempt, heap, memory } = it;
    save(it, 'file', '');
    call('symlink', 'loop', 'loop');
    call('symlink', 'file', 'link');
    const notUtf8 = heap.allocString('ab');
    memory.setU8(notUtf8, 0xe9);
    const paths = ['', 'x'.repeat(256), 'x/'.repeat(2048), 'loop', notUtf8];
    // Only the real disk can store such a name.
    const errors = ['ENOENT', 'ENAMETOOLONG', 'ENAMETOOLONG', 'ELOOP', name === 'nodeHost over node:fs' ? 3 : 'EILSEQ'];
    expect(paths.map((path) => attempt('open', path, CREATE, 0o644))).toEqual(errors);
    const flags = [u.O_NOFOLLOW, u.O_DIRECTORY, CREATE | u.O_EXCL, u.O_ACCMODE];
    expect(flags.map((flag) => attempt('open', 'link', flag, 0))).toEqual(['ELOOP', 'ENOTDIR', 'EEXIST', 'EINVAL']);
  });

  test('keeps an open file usable after it is renamed or unlinked', () => {
    const it = start();
    const { call, read, write, query } = it;
    save(it, 'a', 'one');
    const fd = call('open', 'a', u.O_RDWR);
    call('rename', 'a', 'b');
    expect(read(fd)).toBe('one');
    call('unlink', 'b');
    save(it, 'c', 'other');
    write(fd, ' two');
    call('lseek', fd, 0, u.SEEK_SET);
    expect([read(fd), query(u.stat64, 'fstat64', fd).st_nlink, load(it, 'c')]).toEqual(['one two', 0, 'other']);
  });

  test('keeps both names when one hard link is renamed to another', () => {
    const it = start();
    save(it, 'a', 'one');
    it.call('link', 'a', 'b');
    it.call('rename', 'a', 'b');
    expect([load(it, 'a'), load(it, 'b')]).toEqual(['one', 'one']);
  });

  test('takes a backslash, a space or a newline as part of a name', () => {
    const it = start();
    const names = ['..\\up', ' a ', 'two\nlines', '__proto__'];
    for (const file of names) save(it, file, file);
    expect(names.map((file) => load(it, file))).toEqual(names);
  });

  test('truncates nothing when no descriptor is free', () => {
    const it = start();
    save(it, 'file', 'kept');
    while (it.attempt('dup', 0) !== 'EMFILE');
    expect(it.attempt('open', 'file', u.O_WRONLY | u.O_TRUNC)).toBe('EMFILE');
    it.call('close', 9);
    expect(load(it, 'file')).toBe('kept');
  });

  test('has /dev/null, a clock and randomness', () => {
    const { call, read, write, query, make, heap, memory } = start();
    const fd = call('open', '/dev/null', u.O_RDWR);
    expect([write(fd, 'abc'), read(fd)]).toEqual([3, '']);
    const seconds = (id: number) => {
      const { tv_sec, tv_nsec } = query(u.timespec64, 'clock_gettime64', id);
      return Number(tv_sec) + Number(tv_nsec) / 1e9;
    };
    const [wall, before] = [Date.now() / 1000, seconds(u.CLOCK_MONOTONIC)];
    call('nanosleep', make(u.timespec, { tv_nsec: 3e6 }), 0);
    expect(seconds(u.CLOCK_MONOTONIC) - before).toBeGreaterThan(0.0029);
    expect(seconds(u.CLOCK_REALTIME)).toBeGreaterThan(wall - 0.05);
    expect(seconds(u.CLOCK_REALTIME)).toBeLessThan(Date.now() / 1000 + 0.05);
    const ptr = heap.calloc(1, 70_000);
    expect(call('getrandom', ptr, 70_000, 0)).toBe(70_000);
    expect(new Set(memory.view(ptr + 66_000, 4000)).size).toBeGreaterThan(200);
  });

  test.runIf(process.platform === 'linux')('answers any sequence of calls on paths as the real kernel does', () => {
    const { O_RDWR, O_CREAT, O_EXCL } = nodeFs.constants;
    const real: Record<string, (a: string, b: string) => unknown> = {
      mkdir: (a) => nodeFs.mkdirSync(a),
      rmdir: (a) => nodeFs.rmdirSync(a),
      unlink: (a) => nodeFs.unlinkSync(a),
      rename: (a, b) => nodeFs.renameSync(a, b),
      symlink: (a, b) => nodeFs.symlinkSync(b.split('/').at(-1)!, a),
      open: (a) => nodeFs.closeSync(nodeFs.openSync(a, O_RDWR)),
      create: (a) => nodeFs.closeSync(nodeFs.openSync(a, O_RDWR | O_CREAT)),
      createNew: (a) => nodeFs.closeSync(nodeFs.openSync(a, O_RDWR | O_CREAT | O_EXCL)),
    };
    const ours: Record<string, (a: string, b: string) => [string, ...(string | number)[]]> = {
      mkdir: (a) => ['mkdir', a, 0o777],
      rmdir: (a) => ['rmdir', a],
      unlink: (a) => ['unlink', a],
      rename: (a, b) => ['rename', a, b],
      symlink: (a, b) => ['symlink', b.split('/').at(-1)!, a],
      open: (a) => ['open', a, u.O_RDWR],
      create: (a) => ['open', a, CREATE, 0o666],
      createNew: (a) => ['open', a, CREATE | u.O_EXCL, 0o666],
    };
    const path = fc.constantFrom('a', 'b', 'c', 'a', 'b', 'a/a', 'a/b', 'b/a', 'a/b/c', 'a/../b', './c');
    const step = fc.tuple(fc.constantFrom('mkdir', ...Object.keys(real)), path, path);
    const sameAnswers = fc.property(fc.array(step, { minLength: 30, maxLength: 40 }), (steps) => {
      const { attempt, platform } = caller({ host: HOSTS[name](), checked: false });
      const folder = temporaryFolder();
      for (const [operation, a, b] of steps) {
        let expected = 'ok';
        try {
          real[operation](`${folder}/${a}`, `${folder}/${b}`);
        } catch (error) {
          expected = (error as NodeJS.ErrnoException).code!;
        }
        const result = attempt(...ours[operation](a, b));
        expect(typeof result === 'number' ? 'ok' : result, `${operation} ${a} ${b}`).toBe(expected);
      }
      platform[Symbol.dispose]();
    });
    fc.assert(sameAnswers, { numRuns: Number(process.env.RUNS ?? 15), endOnFailure: true });
  });
});
