// One set of calls on two systems: the real kernel through glibc, and a platform.
import { fstatSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as u from '../../index.js';
import type { Caller } from '../../syscalls/test-support/caller.js';

/** A call's result, or the name of its errno. */
type Result = number | string;

export interface System {
  /** What `AT_FDCWD` is here. The real process's own current folder must not change. */
  here(): number;
  /** A call whose arguments are all words and strings, by its i386 name. */
  call(name: string, ...args: (number | string)[]): Result;
  read(fd: number, size: number, offset?: number): string;
  readlink(folder: number, path: string): string;
  status(folder: number, path: string, flags: number): string;
  setTime(folder: number, path: string | null, seconds: number, flags: number): Result;
  list(fd: number): string;
  fchdir(fd: number): Result;
  map(fd: number, size: number, flags: number): Mapping | string;
  end(): void;
}

export interface Mapping {
  bytes(): Uint8Array;
  poke(offset: number, byte: number): void;
  sync(): Result;
  unmap(): Result;
}

/** Sizes of folders and links, and the present time, differ from one disk to another. */
function describe(mode: number, size: bigint, links: number, modified: bigint): string {
  const type = mode & u.S_IFMT;
  const time = modified < 10n ** 9n || modified > 4n * 10n ** 9n ? modified : 'now';
  if (type === u.S_IFLNK) return 'link';
  return type === u.S_IFDIR ? `folder ${mode.toString(8)}` : `file ${mode.toString(8)} ${size} ${links} ${time}`;
}

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

const PROTOTYPES = {
  openat: 'int openat(int, const char *, int, int)',
  close: 'int close(int)',
  dup: 'int dup(int)',
  write: 'long write(int, const char *, size_t)',
  pwrite64: 'long pwrite(int, const char *, size_t, int64_t)',
  lseek: 'int64_t lseek(int, int64_t, int)',
  ftruncate: 'int ftruncate(int, int64_t)',
  fcntl64: 'int fcntl(int, int, int)',
  fchmod: 'int fchmod(int, int)',
  fchmodat: 'int fchmodat(int, const char *, int, int)',
  faccessat: 'int faccessat(int, const char *, int, int)',
  mkdirat: 'int mkdirat(int, const char *, int)',
  unlinkat: 'int unlinkat(int, const char *, int)',
  renameat: 'int renameat(int, const char *, int, const char *)',
  linkat: 'int linkat(int, const char *, int, const char *, int)',
  symlinkat: 'int symlinkat(const char *, int, const char *)',
  read: 'long read(int, void *, size_t)',
  pread: 'long pread(int, void *, size_t, int64_t)',
  readlinkat: 'long readlinkat(int, const char *, void *, size_t)',
  statx: 'int statx(int, const char *, int, int, void *)',
  utimensat: 'int utimensat(int, const char *, void *, int)',
  futimens: 'int futimens(int, void *)',
  mmap: 'intptr_t mmap(void *, size_t, int, int, int, int64_t)',
  msync: 'int msync(intptr_t, size_t, int)',
  munmap: 'int munmap(intptr_t, size_t)',
  memcpy: 'void memcpy(void *, intptr_t, size_t)',
  memset: 'void memset(intptr_t, int, size_t)',
};

/** Makes real systems, each of which starts in the given folder. */
export function realKernel(): (folder: string) => System {
  const koffi = createRequire(import.meta.url)('koffi');
  const library = koffi.load(null);
  const c = Object.fromEntries(Object.entries(PROTOTYPES).map(([name, text]) => [name, library.func(text)]));
  const checked = (result: number): Result => (result < 0 ? u.errnoName(koffi.errno()) : result);
  const filled = (size: number, fill: (into: Buffer) => number, show = hex) => {
    const into = Buffer.alloc(size);
    const count = checked(fill(into));
    return typeof count === 'string' ? count : show(into.subarray(0, count));
  };

  return (folder) => {
    let cwd = c.openat(u.AT_FDCWD, folder, 0, 0);
    return {
      here: () => cwd,
      call: (name, ...args) => checked(c[name](...args, ...(name === 'fchmodat' || name === 'faccessat' ? [0] : []))),
      read: (fd, size, offset) =>
        filled(size, (into) => (offset === undefined ? c.read(fd, into, size) : c.pread(fd, into, size, offset))),
      readlink: (at, path) => filled(99, (into) => c.readlinkat(at, path, into, 99)),
      status(at, path, flags) {
        const into = Buffer.alloc(u.statx.size);
        const result = checked(c.statx(at, path, flags, u.STATX_BASIC_STATS, into));
        if (result !== 0) return result as string;
        return describe(
          into.readUInt16LE(28),
          into.readBigInt64LE(40),
          into.readUInt32LE(16),
          into.readBigInt64LE(112),
        );
      },
      setTime(at, path, seconds, flags) {
        const times = BigInt64Array.of(BigInt(seconds), 0n, BigInt(seconds), 0n);
        return checked(path === null ? c.futimens(at, times) : c.utimensat(at, path, times, flags));
      },
      list(fd) {
        try {
          return readdirSync(`/proc/self/fd/${fd}`).sort().join();
        } catch (error) {
          return fd < 0 ? 'EBADF' : (error as { code: string }).code;
        }
      },
      fchdir(fd) {
        if (fd < 0) return 'EBADF';
        if (!fstatSync(fd).isDirectory()) return 'ENOTDIR';
        c.close(cwd);
        cwd = c.dup(fd);
        return 0;
      },
      map(fd, size, flags) {
        const ptr = checked(c.mmap(null, size, u.PROT_READ | u.PROT_WRITE, flags, fd, 0));
        if (typeof ptr === 'string') return ptr;
        const held = c.dup(fd);
        // A page past the file's end would be a real bus error.
        const reach = () => Math.min(fstatSync(held).size, size);
        return {
          bytes() {
            const copy = Buffer.alloc(reach());
            c.memcpy(copy, ptr, copy.length);
            return copy;
          },
          poke: (offset, byte) => c.memset(ptr + offset, byte, 1),
          sync: () => checked(c.msync(ptr, size, u.MS_ASYNC)),
          unmap: () => (c.close(held), checked(c.munmap(ptr, size))),
        };
      },
      end: () => c.close(cwd),
    };
  };
}

/** A platform as a system. */
export function platformSystem({ platform, memory, heap, attempt, make }: Caller): System {
  const buffer = heap.alloc(65536);
  const filled = (count: Result) => (typeof count === 'string' ? count : hex(memory.readBytes(buffer, count)));
  return {
    here: () => u.AT_FDCWD,
    call: attempt,
    read: (fd, size, offset) =>
      filled(
        offset === undefined ? attempt('read', fd, buffer, size) : attempt('pread64', fd, buffer, size, offset, 0),
      ),
    readlink: (at, path) => filled(attempt('readlinkat', at, path, buffer, 99)),
    status(at, path, flags) {
      const result = attempt('statx', at, path, flags, u.STATX_BASIC_STATS, buffer);
      if (result !== 0) return result as string;
      const { stx_mode, stx_size, stx_nlink, stx_mtime } = u.statx.read(memory, buffer);
      return describe(stx_mode, stx_size, stx_nlink, stx_mtime.tv_sec);
    },
    setTime(at, path, seconds, flags) {
      const time = { tv_sec: BigInt(seconds) };
      return attempt('utimensat_time64', at, path ?? 0, make(u.array('i386', u.timespec64, 2), [time, time]), flags);
    },
    list(fd) {
      if (fd >= 0 && platform.process.get(fd).file.list) attempt('lseek', fd, 0, u.SEEK_SET);
      const used = attempt('getdents64', fd, buffer, 65536);
      // glibc takes a folder that has been removed for an empty one.
      if (typeof used === 'string') return used === 'ENOENT' ? '' : used;
      const names: string[] = [];
      for (let at = buffer; at < buffer + used; at += u.dirent64.get(memory, at, 'd_reclen')) {
        names.push(memory.readString(at + u.dirent64.offsets.d_name));
      }
      return names.slice(2).sort().join();
    },
    fchdir: (fd) => attempt('fchdir', fd),
    map(fd, size, flags) {
      const ptr = attempt('mmap2', 0, size, u.PROT_READ | u.PROT_WRITE, flags, fd, 0);
      if (typeof ptr === 'string') return ptr;
      return {
        bytes: () => memory.readBytes(ptr, size),
        poke: (offset, byte) => memory.setU8(ptr + offset, byte),
        sync: () => attempt('msync', ptr, size, u.MS_ASYNC),
        unmap: () => attempt('munmap', ptr, size),
      };
    },
    end: () => platform[Symbol.dispose](),
  };
}
