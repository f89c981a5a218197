import * as linux from '@undercroft/platform-x86';
import type { Ptr } from '@undercroft/platform-x86';
import type { Guest, Imports } from '../run/guest.js';
import { buffersOf, call, halves } from './calls.js';
import { setTimes, statusOf } from './status.js';
import { CURRENT_FOLDER, dirent, fdstat, filestat, fileTypeOf, linuxFlags, Rights, wasiFlags } from './structs.js';

const LISTING_BYTES = 4096;

/** The WASI functions on open descriptors. */
export function descriptorFunctions(guest: Guest): Imports {
  const { platform } = guest;
  const { memory } = platform;

  /** One buffer takes the `plain` call, which is the one that traces and injected faults usually name. */
  function transfer(plain: number, vector: number, fd: number, list: Ptr, count: number, ...place: number[]): number {
    const buffers = buffersOf(guest, list, count);
    return buffers.length === 1
      ? call(guest, plain, fd, ...buffers[0], ...place)
      : call(guest, vector, fd, list, count, ...place);
  }

  const streamed = (plain: number, vector: number) => (fd: number, list: Ptr, count: number, result: Ptr) =>
    memory.setU32(result, transfer(plain, vector, fd, list, count));

  const positioned =
    (plain: number, vector: number) => (fd: number, list: Ptr, count: number, at: bigint, result: Ptr) =>
      memory.setU32(result, transfer(plain, vector, fd, list, count, ...halves(at)));

  function seek(fd: number, offset: bigint, whence: number, result: Ptr): void {
    call(guest, linux.SYS__llseek, fd, ...halves(offset).reverse(), result, whence);
  }

  function isTerminal(fd: number): boolean {
    return platform.scratch((s) => guest.syscall(linux.SYS_ioctl, fd, linux.TCGETS, s.struct(linux.termios)) === 0);
  }

  function fd_fdstat_get(fd: number, result: Ptr): void {
    // wasi-libc asks what a folder allows before it opens a path there.
    if (fd === CURRENT_FOLDER) return fdstat.write(memory, result, { rights: Rights.all, inheritedRights: Rights.all });
    const flags = call(guest, linux.SYS_fcntl64, fd, linux.F_GETFL);
    // `isatty` looks for a character device that cannot seek.
    const terminal = isTerminal(fd);
    const byMode = [Rights.write, Rights.read, 0n, 0n][flags & linux.O_ACCMODE];
    fdstat.write(memory, result, {
      filetype: terminal ? fileTypeOf(linux.S_IFCHR) : statusOf(guest, fd).filetype,
      flags: wasiFlags(flags),
      rights: Rights.all & ~byMode & ~(terminal ? Rights.seek | Rights.tell : 0n),
      inheritedRights: Rights.all,
    });
  }

  /** The folder's entries in WASI's form, from its position on. Each names the position that follows it. */
  function* entriesOf(fd: number, records: Ptr, head: Ptr): Generator<Uint8Array> {
    for (let end; (end = records + call(guest, linux.SYS_getdents64, fd, records, LISTING_BYTES)) > records;) {
      for (let at = records; at < end;) {
        const { d_ino, d_off, d_reclen, d_type } = linux.dirent64.read(memory, at);
        const rest = memory.readBytes(at, d_reclen).subarray(linux.dirent64.offsets.d_name);
        const name = rest.subarray(0, rest.indexOf(0));
        dirent.write(memory, head, {
          next: d_off,
          ino: d_ino,
          nameLength: name.length,
          filetype: fileTypeOf(d_type << 12),
        });
        yield Buffer.concat([memory.view(head, dirent.size), name]);
        at += d_reclen;
      }
    }
  }

  /** The last entry is cut short where it does not fit, and the module asks for it again. */
  function fd_readdir(fd: number, buffer: Ptr, size: number, position: bigint, result: Ptr): void {
    platform.scratch((scratch) => {
      seek(fd, position, linux.SEEK_SET, scratch.alloc(8));
      let used = 0;
      for (const entry of entriesOf(fd, scratch.alloc(LISTING_BYTES), scratch.struct(dirent))) {
        const part = entry.subarray(0, size - used);
        memory.writeBytes(buffer + used, part);
        if ((used += part.length) === size) break;
      }
      memory.setU32(result, used);
    });
  }

  return {
    fd_read: streamed(linux.SYS_read, linux.SYS_readv),
    fd_write: streamed(linux.SYS_write, linux.SYS_writev),
    fd_pread: positioned(linux.SYS_pread64, linux.SYS_preadv),
    fd_pwrite: positioned(linux.SYS_pwrite64, linux.SYS_pwritev),
    fd_seek: seek,
    fd_tell: (fd: number, result: Ptr) => seek(fd, 0n, linux.SEEK_CUR, result),
    fd_sync: (fd: number) => call(guest, linux.SYS_fsync, fd),
    fd_datasync: (fd: number) => call(guest, linux.SYS_fdatasync, fd),
    fd_close: (fd: number) => call(guest, linux.SYS_close, fd),
    fd_renumber(from: number, to: number) {
      if (call(guest, linux.SYS_dup2, from, to) !== from) call(guest, linux.SYS_close, from);
    },
    fd_advise: (fd: number) => call(guest, linux.SYS_fcntl64, fd, linux.F_GETFD),
    fd_allocate: (fd: number, offset: bigint, size: bigint) =>
      call(guest, linux.SYS_fallocate, fd, 0, ...halves(offset), ...halves(size)),
    fd_fdstat_get,
    fd_fdstat_set_flags: (fd: number, flags: number) =>
      call(guest, linux.SYS_fcntl64, fd, linux.F_SETFL, linuxFlags(flags)),
    fd_fdstat_set_rights: () => linux.failCall(linux.EOPNOTSUPP),
    fd_filestat_get: (fd: number, result: Ptr) => filestat.write(memory, result, statusOf(guest, fd)),
    fd_filestat_set_size: (fd: number, size: bigint) => call(guest, linux.SYS_ftruncate64, fd, ...halves(size)),
    fd_filestat_set_times: (fd: number, accessed: bigint, modified: bigint, which: number) =>
      setTimes(guest, [fd, 0, 0], [accessed, modified], which),
    fd_readdir,
  };
}
