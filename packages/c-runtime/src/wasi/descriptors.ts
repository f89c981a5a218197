import * as linux from '@undercroft/platform-x86';
import type { Ptr, ValueOf } from '@undercroft/platform-x86';
import type { Guest, Imports } from '../run/guest.js';
import { fail, must } from './errno.js';
import { AT_FDCWD } from './paths.js';
import { dirent, FdFlags, fdstat, filestat, fileTypeOf, halves, linuxFlags, Rights, toFilestat } from './structs.js';

/** Moves `size` bytes at `buffer`, `done` bytes into the whole transfer. It gives what `Guest.syscall` does. */
export type Move = (buffer: Ptr, size: number, done: number) => number;

/**
 * Moves each buffer of an `iovec` list with a call of its own, so that tracing and fault injection see plain reads
 * and writes. With `once` it stops after the first, since a second read of a stream could wait.
 */
export function moveAll(guest: Guest, list: Ptr, count: number, move: Move, once = false): number {
  const { memory } = guest.platform;
  let done = 0;
  for (let at = list; at < list + count * 8; at += 8) {
    const size = memory.getU32(at + 4);
    if (size === 0) continue;
    const moved = move(memory.getU32(at), size, done);
    if (moved < 0 && done > 0) break;
    done += must(moved);
    if (once || moved < size) break;
  }
  return done;
}

/** The WASI functions on open descriptors. */
export function descriptorFunctions(guest: Guest): Imports {
  const { platform } = guest;
  const { memory } = platform;
  const call = (number: number, ...args: number[]): number => must(guest.syscall(number, ...args));

  const status = (fd: number): ValueOf<typeof linux.stat64> =>
    platform.scratch((scratch) => {
      const result = scratch.struct(linux.stat64);
      call(linux.SYS_fstat64, fd, result);
      return linux.stat64.read(memory, result);
    });

  function isTerminal(fd: number): boolean {
    return platform.scratch((s) => guest.syscall(linux.SYS_ioctl, fd, linux.TIOCGWINSZ, s.struct(linux.winsize)) === 0);
  }

  function seek(fd: number, offset: bigint, whence: number, result: Ptr): void {
    call(linux.SYS__llseek, fd, ...halves(offset).reverse(), result, whence);
  }

  const streamed =
    (number: number) =>
    (fd: number, list: Ptr, count: number, result: Ptr): void => {
      const move: Move = (buffer, size) => guest.syscall(number, fd, buffer, size);
      memory.setU32(result, moveAll(guest, list, count, move, number === linux.SYS_read));
    };

  const positioned =
    (number: number) =>
    (fd: number, list: Ptr, count: number, offset: bigint, result: Ptr): void => {
      const move: Move = (buffer, size, done) =>
        guest.syscall(number, fd, buffer, size, ...halves(offset + BigInt(done)));
      memory.setU32(result, moveAll(guest, list, count, move));
    };

  function fd_fdstat_get(fd: number, result: Ptr): void {
    // libc asks what a folder allows before it opens a path there.
    if (fd === AT_FDCWD) return fdstat.write(memory, result, { rights: Rights.all, inheritedRights: Rights.all });
    const flags = call(linux.SYS_fcntl64, fd, linux.F_GETFL);
    // `isatty` looks for a character device that cannot seek.
    const terminal = isTerminal(fd);
    const denied =
      [Rights.write, Rights.read, 0n][flags & linux.O_ACCMODE] | (terminal ? Rights.seek | Rights.tell : 0n);
    fdstat.write(memory, result, {
      filetype: fileTypeOf(terminal ? linux.S_IFCHR : status(fd).st_mode),
      flags: (flags & linux.O_APPEND ? FdFlags.append : 0) | (flags & linux.O_NONBLOCK ? FdFlags.nonblock : 0),
      rights: Rights.all & ~denied,
      inheritedRights: Rights.all,
    });
  }

  /** Each folder's entries as of its last rewind. WASI asks again for an entry that did not fit. */
  const listings = new Map<number, Uint8Array[]>();

  function list(fd: number): Uint8Array[] {
    const entries: Uint8Array[] = [];
    const size = 4096;
    call(linux.SYS_lseek, fd, 0, linux.SEEK_SET);
    platform.scratch((scratch) => {
      const [buffer, head] = [scratch.alloc(size), scratch.struct(dirent)];
      for (let end; (end = buffer + call(linux.SYS_getdents64, fd, buffer, size)) > buffer;) {
        for (let at = buffer; at < end; at += linux.dirent64.get(memory, at, 'd_reclen')) {
          const { d_ino: ino, d_type } = linux.dirent64.read(memory, at);
          const name = Buffer.from(memory.readString(at + linux.dirent64.offsets.d_name));
          const next = BigInt(entries.length + 1);
          dirent.write(memory, head, { next, ino, nameLength: name.length, filetype: fileTypeOf(d_type << 12) });
          entries.push(Buffer.concat([memory.view(head, dirent.size), name]));
        }
      }
    });
    return entries;
  }

  function fd_readdir(fd: number, buffer: Ptr, size: number, cookie: bigint, result: Ptr): void {
    const entries = (cookie > 0n && listings.get(fd)) || list(fd);
    listings.set(fd, entries);
    let used = 0;
    for (let i = Number(cookie); i < entries.length && used < size; i++) {
      const part = entries[i].subarray(0, size - used);
      memory.writeBytes(buffer + used, part);
      used += part.length;
    }
    memory.setU32(result, used);
  }

  return {
    fd_read: streamed(linux.SYS_read),
    fd_write: streamed(linux.SYS_write),
    fd_pread: positioned(linux.SYS_pread64),
    fd_pwrite: positioned(linux.SYS_pwrite64),
    fd_seek: seek,
    fd_tell: (fd: number, result: Ptr) => seek(fd, 0n, linux.SEEK_CUR, result),
    fd_sync: (fd: number) => call(linux.SYS_fsync, fd),
    fd_datasync: (fd: number) => call(linux.SYS_fsync, fd),
    fd_close: (fd: number) => call(linux.SYS_close, fd),
    fd_renumber: (from: number, to: number) => call(linux.SYS_dup2, from, to) !== from && call(linux.SYS_close, from),
    fd_advise: (fd: number) => status(fd),
    fd_allocate(fd: number, offset: bigint, size: bigint) {
      if (status(fd).st_size < offset + size) call(linux.SYS_ftruncate64, fd, ...halves(offset + size));
    },
    fd_fdstat_get,
    fd_fdstat_set_flags: (fd: number, flags: number) => call(linux.SYS_fcntl64, fd, linux.F_SETFL, linuxFlags(flags)),
    fd_fdstat_set_rights: () => fail(linux.EOPNOTSUPP),
    fd_filestat_get: (fd: number, result: Ptr) => filestat.write(memory, result, toFilestat(status(fd))),
    fd_filestat_set_size: (fd: number, size: bigint) => call(linux.SYS_ftruncate64, fd, ...halves(size)),
    fd_readdir,
  };
}
