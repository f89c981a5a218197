import { execFileSync } from 'node:child_process';
import nodeFs from 'node:fs';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import * as u from '../index.js';
import { nodeHost } from '../node/index.js';
import { type Caller, caller, temporaryFolder } from '../syscalls/test-support/caller.js';
import { hasNativeServices, programs } from '../syscalls/test-support/programs.js';

const HERE = u.AT_FDCWD;
const READ_WRITE = u.PROT_READ | u.PROT_WRITE;

function start(name = 'nodeHost') {
  const folder = name === 'memfs' ? '/top' : temporaryFolder();
  const fs = name === 'memfs' ? (memfs({ '/top': null }).fs as unknown as typeof nodeFs) : nodeFs;
  const it = caller({ host: nodeHost({ fs, root: folder }) });
  const text = (path: string) => fs.readFileSync(`${folder}/${path}`, 'latin1');
  function create(path: string, content: string) {
    fs.writeFileSync(`${folder}/${path}`, content);
    return it.call('open', path, u.O_RDWR);
  }
  return { ...it, fs, folder, text, create };
}

const statx = ({ query }: Caller, path: string, flags = 0) => query(u.statx, 'statx', HERE, path, flags, 0);

function setTimes({ make, attempt }: Caller, path: string, time: object, flags = 0) {
  const times = make(u.array('i386', u.timespec64, 2), [{ tv_nsec: BigInt(u.UTIME_OMIT) }, time]);
  return attempt('utimensat_time64', HERE, path, times, flags);
}

describe.each(['nodeHost', 'memfs'])('on %s', (name) => {
  test('times go past 2038 and before 1970, where the older calls say EOVERFLOW', () => {
    const it = start(name);
    it.create('file', '');
    const accessed = statx(it, 'file').stx_atime.tv_sec;
    for (const tv_sec of [-86400n, 2240000000n]) {
      setTimes(it, 'file', { tv_sec });
      expect(statx(it, 'file')).toMatchObject({ stx_mtime: { tv_sec, tv_nsec: 0 }, stx_atime: { tv_sec: accessed } });
    }
    expect(it.attempt('stat64', 'file', it.make(u.stat64))).toBe('EOVERFLOW');
    expect(setTimes(it, 'file', { tv_nsec: 10n ** 9n })).toBe('EINVAL');
  });

  test("dating a symbolic link leaves its target's time", () => {
    const it = start(name);
    it.create('file', '');
    it.call('symlink', 'file', 'link');
    setTimes(it, 'link', { tv_sec: 1000n });
    expect(setTimes(it, 'link', { tv_sec: 2000n }, u.AT_SYMLINK_NOFOLLOW)).toBe(0);
    const modified = (flags: number) => statx(it, 'link', flags).stx_mtime.tv_sec;
    expect([modified(0), modified(u.AT_SYMLINK_NOFOLLOW)]).toEqual([1000n, 2000n]);
  });

  test('the starting folder is followed when the program renames it', () => {
    const { fs, folder } = start(name);
    fs.mkdirSync(`${folder}/a`);
    const { call, platform } = caller({ host: u.defaultHost({ fs, cwd: `${folder}/a` }) });
    call('rename', '../a', '../b');
    call('mkdir', '../a', 0o755);
    call('mkdir', 'new', 0o755);
    expect([platform.process.cwd, fs.readdirSync(`${folder}/b`)]).toEqual([`${folder}/b`, ['new']]);
  });

  test('a private mapping is a copy, from an offset, with zeros past the end', () => {
    const { create, call, memory, text, attempt } = start(name);
    const fd = create('file', `${'a'.repeat(4096)}bc`);
    const ptr = call('mmap2', 0, 8192, READ_WRITE, u.MAP_PRIVATE, fd, 1);
    expect([memory.readString(ptr), memory.getU8(ptr + 8191)]).toEqual(['bc', 0]);
    memory.setU8(ptr, 0x21);
    expect([attempt('madvise', ptr, 4096, u.MADV_DONTNEED), call('munmap', ptr, 8192)]).toEqual(['EINVAL', 0]);
    expect(text('file').slice(-2)).toBe('bc');
  });

  test("a shared mapping outlives its descriptor, is unmapped in parts, and keeps others' writes", () => {
    const { create, call, memory, text, fs, folder } = start(name);
    const fd = create('file', '.'.repeat(3 * 4096));
    const ptr = call('mmap2', 0, 3 * 4096, READ_WRITE, u.MAP_SHARED, fd, 0);
    call('close', fd);
    for (const at of [0, 2, 4096, 8192]) memory.setU8(ptr + at, 0x4d);
    const other = fs.openSync(`${folder}/file`, 'r+');
    fs.writeSync(other, 'o', 1);
    fs.closeSync(other);
    const marks = () => [0, 1, 2, 4096, 8192].map((at) => text('file')[at]).join('');
    call('munmap', ptr + 4096, 4096);
    expect(marks()).toBe('.o.M.');
    call('msync', ptr, 4096, u.MS_SYNC);
    expect([marks(), memory.readString(ptr, 3)]).toEqual(['MoMM.', 'MoM']);
    expect(() => call('exit', 0)).toThrow(u.ProcessExit);
    expect(marks()).toBe('MoMMM');
  });

  test('a mapping that could not be written back is refused', () => {
    const { create, call, attempt, pipe } = start(name);
    create('file', 'abc');
    const [reader, writer] = [u.O_RDONLY, u.O_WRONLY].map((flags) => call('open', 'file', flags));
    const map = (fd: number, protection: number) => attempt('mmap2', 0, 3, protection, u.MAP_SHARED, fd, 0);
    const refused = [map(reader, READ_WRITE), map(writer, u.PROT_READ), map(pipe()[0], u.PROT_READ), map(99, 0)];
    expect(refused).toEqual(['EACCES', 'EACCES', 'ENODEV', 'EBADF']);
    expect(attempt('mprotect', map(reader, u.PROT_READ), 3, READ_WRITE)).toBe('EACCES');
  });

  test('has the devices, and the names of its own descriptors', () => {
    const { call, attempt, read, write, create, pipe, memory } = start(name);
    const open = (path: string, flags = u.O_RDWR) => call('open', path, flags);
    expect([read(open('/dev/zero'), 2), write(open('/dev/full'), 'x')]).toEqual(['\0\0', 'ENOSPC']);
    expect(read(open('/dev/urandom'))).not.toBe(read(open('/dev/urandom')));
    expect([attempt('access', '/dev/null', u.W_OK), attempt('access', '/dev/null', u.X_OK)]).toEqual([0, 'EACCES']);
    expect(memory.getU32(call('mmap2', 0, 9, READ_WRITE, u.MAP_PRIVATE, open('/dev/zero'), 0))).toBe(0);
    const fd = create('file', 'abc');
    expect([read(fd, 2), read(open(`/dev/fd/${fd}`)), read(fd)]).toEqual(['ab', 'abc', 'c']);
    const [from, to] = pipe();
    call('dup2', to, 1);
    write(open('/dev/stdout', u.O_WRONLY | u.O_CREAT | u.O_TRUNC), 'out');
    expect([read(from), attempt('open', '/dev/stdout', u.O_RDONLY)]).toEqual(['out', 'EACCES']);
  });

  test('O_PATH gives a descriptor that marks a file, and reads nothing', () => {
    const { create, call, attempt, query, heap } = start(name);
    create('file', 'abc');
    const fd = call('open', 'file', u.O_PATH | u.O_RDWR);
    expect([attempt('read', fd, heap.alloc(1), 1), query(u.stat64, 'fstat64', fd).st_size]).toEqual(['EBADF', 3n]);
    expect(call('mkdirat', call('open', '.', u.O_PATH), 'new', 0o755)).toBe(0);
  });

  test('allocates, cuts by name, and counts what is unread', () => {
    const { create, call, attempt, text, read, heap, memory } = start(name);
    const fd = create('file', 'abc');
    call('fallocate', fd, 0, 1, 0, 4, 0);
    expect([text('file'), attempt('fallocate', fd, 3, 0, 0, 1, 0)]).toEqual(['abc\0\0', 'EOPNOTSUPP']);
    call('truncate64', 'file', 4, 0);
    const count = heap.alloc(4);
    read(fd, 1);
    call('ioctl', fd, u.FIONREAD, count);
    expect([memory.getI32(count), attempt('truncate64', '.', 0, 0)]).toEqual([3, 'EISDIR']);
  });

  test('the steps down to the granted folder can be looked at, and no more', () => {
    const it = start(name);
    const { attempt, heap, folder } = it;
    const paths = [`${folder}/..`, '/', `${folder}/../other`];
    expect(paths.map((path) => attempt('readlink', path, heap.alloc(99), 99))).toEqual(['EINVAL', 'EINVAL', 'EACCES']);
    expect(paths.map((path) => attempt('access', path, u.X_OK))).toEqual([0, 0, 'EACCES']);
    const { stx_mode, stx_size, stx_mtime } = statx(it, '..');
    expect([stx_mode & u.S_IFMT, stx_size, stx_mtime.tv_sec]).toEqual([u.S_IFDIR, 0n, 0n]);
    const refused = [attempt('access', '..', u.W_OK), attempt('open', '..', 0), attempt('chmod', '..', 0o755)];
    expect(refused).toEqual(['EACCES', 'EACCES', 'EACCES']);
  });
});

test('a write-back that fails leaves the mapping, and is reported at disposal', () => {
  const { fs } = memfs({ '/file': 'abc' });
  const full = { ...fs, writeSync: () => u.failCall(u.ENOSPC) } as unknown as u.SyncFs;
  const { call, attempt, memory, platform } = caller({ host: u.defaultHost({ fs: full }) });
  const ptr = call('mmap2', 0, 3, READ_WRITE, u.MAP_SHARED, call('open', 'file', u.O_RDWR), 0);
  memory.setU8(ptr, 0x41);
  expect([attempt('munmap', ptr, 3), memory.readString(ptr)]).toEqual(['ENOSPC', 'Abc']);
  expect(() => platform[Symbol.dispose]()).toThrow(expect.objectContaining({ errno: u.ENOSPC }));
});

test('a pipe that must not wait holds what a Linux pipe does', () => {
  const { call, attempt, heap, memory, read } = caller();
  const ends = heap.calloc(1, 70_000);
  call('pipe2', ends, u.O_NONBLOCK | u.O_CLOEXEC);
  const [from, to] = [memory.getI32(ends), memory.getI32(ends + 4)];
  expect([attempt('read', from, ends, 1), call('fcntl64', to, u.F_GETFD)]).toEqual(['EAGAIN', 1]);
  expect([call('write', to, ends, 70_000), attempt('write', to, ends, 1)]).toEqual([65536, 'EAGAIN']);
  read(from, 10);
  call('ioctl', from, u.FIONREAD, ends);
  expect([memory.getI32(ends), attempt('write', to, ends, 11)]).toEqual([65526, 'EAGAIN']);
});

describe.runIf(hasNativeServices)('on the real disk', () => {
  const run = programs();

  test("an open folder is followed through another's rename, but not out of the granted folder", () => {
    const { call, attempt, folder } = start();
    call('mkdir', 'a', 0o755);
    const fd = call('open', 'a', u.O_DIRECTORY);
    nodeFs.renameSync(`${folder}/a`, `${folder}/b`);
    nodeFs.mkdirSync(`${folder}/a`);
    call('mkdirat', fd, 'new', 0o755);
    expect(['a', 'b'].map((name) => nodeFs.readdirSync(`${folder}/${name}`))).toEqual([[], ['new']]);
    nodeFs.renameSync(`${folder}/b`, `${temporaryFolder()}/b`);
    expect([attempt('unlinkat', fd, 'new', u.AT_REMOVEDIR), attempt('fchmod', fd, 0)]).toEqual(['EACCES', 'EACCES']);
  });

  test('names that are not UTF-8 are made, listed and found', () => {
    const { call, heap, memory, folder, query } = start();
    const names = ['na\xefve', 'na\xe8ve'].map((name) => heap.allocBytes(Buffer.from(`${name}\0`, 'latin1')));
    call('mkdir', names[0], 0o755);
    call('chdir', names[0]);
    call('symlink', names[0], names[1]);
    const ptr = heap.alloc(4096);
    const got = (size: number) => Buffer.from(memory.readBytes(ptr, size)).toString('latin1');
    expect(got(call('getcwd', ptr, 4096))).toBe(`${folder}/na\xefve\0`);
    expect(got(call('readlink', names[1], ptr, 99))).toBe('na\xefve');
    expect(got(call('getdents64', call('open', '.', 0), ptr, 4096))).toContain('na\xe8ve\0');
    expect(query(u.stat64, 'lstat64', names[1]).st_size).toBe(5n);
    expect(nodeFs.readdirSync(folder, 'latin1')).toEqual(['na\xefve']);
  });

  test('times keep their nanoseconds, a sparse file has few blocks, and the disk is the real one', () => {
    const it = start();
    it.call('ftruncate', it.create('file', ''), 2 ** 30);
    setTimes(it, 'file', { tv_sec: 1700000000n, tv_nsec: 123456789n });
    expect(nodeFs.statSync(`${it.folder}/file`, { bigint: true }).mtimeNs).toBe(1700000000123456789n);
    expect(statx(it, 'file')).toMatchObject({ stx_mtime: { tv_nsec: 123456789 }, stx_blocks: 0n });
    const { f_blocks } = it.query(u.statfs64, 'statfs64', 'file', u.statfs64.size);
    expect(f_blocks).toBe(nodeFs.statfsSync(it.folder, { bigint: true }).blocks);
  });

  test('a named pipe opens and reads without waiting', () => {
    const { call, attempt, read, write, heap, folder } = start();
    call('mknodat', HERE, 'fifo', u.S_IFIFO | 0o600, 0);
    expect(execFileSync('stat', ['-c', '%F', `${folder}/fifo`], { encoding: 'utf8' })).toBe('fifo\n');
    expect(attempt('open', 'fifo', u.O_WRONLY | u.O_NONBLOCK)).toBe('ENXIO');
    const from = call('open', 'fifo', u.O_NONBLOCK);
    expect(read(from)).toBe('');
    const to = call('open', 'fifo', u.O_WRONLY);
    expect([attempt('read', from, heap.alloc(1), 1), write(to, 'hi'), read(from)]).toEqual(['EAGAIN', 2, 'hi']);
    call('fcntl64', to, u.F_SETFL, u.O_NONBLOCK);
    expect([call('write', to, heap.calloc(1, 70_000), 70_000), write(to, 'x')]).toEqual([65536, 'EAGAIN']);
  });

  test('standard input does not wait once O_NONBLOCK is set', async () => {
    const script = `call('fcntl64', 0, u.F_SETFL, u.O_NONBLOCK); say(call('read', 0, heap.alloc(1), 1));`;
    expect((await run(script).end()).output).toEqual(['EAGAIN']);
  });

  test('a redirected stream seeks, and shares its position with the next command', async () => {
    const folder = temporaryFolder();
    nodeFs.writeFileSync(`${folder}/in`, 'abcdef');
    const script = `
      const ptr = heap.alloc(9);
      const text = (size) => memory.readString(ptr, size);
      say([text(call('read', 0, ptr, 9)), call('lseek', 0, -4, u.SEEK_CUR), text(call('pread64', 0, ptr, 1, 1, 0))]);`;
    const { output } = await run(script, `{ "$@"; cat; } < ${folder}/in`).end();
    expect(output).toEqual(['abcdef,2,b', 'cdef']);
  });

  test('arguments and variables keep bytes that are not UTF-8', async () => {
    const script = `
      const { args, env } = platform.host;
      say([...args.slice(1), env.WORD].map((text) => Buffer.from(u.encodeName(text)).toString('hex')));`;
    const shell = `WORD=$(printf 'a=\\351') exec "$@" $(printf '\\357 \\350 \\357\\277\\275')`;
    expect((await run(script, shell).end()).output).toEqual(['ef,e8,efbfbd,613de9']);
  });
});
