import * as linux from '@undercroft/platform-x86';
import type { Ptr, Scratch, ValueOf } from '@undercroft/platform-x86';
import type { Guest, Imports } from '../run/guest.js';
import { fail, must } from './errno.js';
import { filestat, linuxFlags, Rights, toFilestat } from './structs.js';

/** The folder that `libc/files.c` gives with every path: the current one. */
export const AT_FDCWD = -2 >>> 0;

/** A path as WASI passes it: a folder's descriptor, and a name with its length. */
type Path = [folder: number, name: Ptr, length: number];

const FOLLOW_LINKS = 1;
const OPEN_FLAGS = [linux.O_CREAT, linux.O_DIRECTORY, linux.O_EXCL, linux.O_TRUNC];
const TimeFlags = { given: 1, now: 2, bitsEach: 2 };

/** The WASI functions on paths. The platform has no `openat`, so this remembers the path of each descriptor. */
export class Paths {
  private readonly opened = new Map<number, string>();
  private preopened = -1;

  constructor(private readonly guest: Guest) {}

  /** The `open` system call. */
  open(path: Ptr, flags: number, mode: number): number {
    const { memory, process } = this.guest.platform;
    const fd = this.guest.syscall(linux.SYS_open, path, flags, mode);
    if (fd < 0) return fd;
    const name = memory.readString(path);
    this.opened.set(fd, name.startsWith('/') ? name : `${process.cwd}/${name}`);
    return fd;
  }

  /** Opens the current folder for a module from another toolchain, which looks for it at descriptor 3. */
  preopen(): void {
    this.preopened = this.guest.platform.scratch((s) => this.open(s.string('.'), linux.O_DIRECTORY, 0));
  }

  functions(): Imports {
    const { guest } = this;
    const { platform } = guest;
    const { memory } = platform;

    const call = (number: number, ...args: (Path | number)[]): number =>
      platform.scratch((s) => must(guest.syscall(number, ...args.map((arg) => this.word(s, arg)))));

    const status = (path: Path, lookup: number): ValueOf<typeof filestat> =>
      platform.scratch((scratch) => {
        const result = scratch.struct(linux.stat64);
        call(lookup & FOLLOW_LINKS ? linux.SYS_stat64 : linux.SYS_lstat64, path, result);
        return toFilestat(linux.stat64.read(memory, result));
      });

    const setTimes = (path: Path, times: bigint[], flags: number): void => {
      const { atim, mtim } = status(path, FOLLOW_LINKS);
      const timevals = [atim, mtim].map((old, i) => {
        const own = flags >> (i * TimeFlags.bitsEach);
        const time = own & TimeFlags.now ? platform.host.clock.now() : own & TimeFlags.given ? times[i] : old;
        return { tv_sec: Number(time / 10n ** 9n), tv_usec: Number((time / 1000n) % 10n ** 6n) };
      });
      platform.scratch((s) => call(linux.SYS_utimes, path, s.struct(linux.array('i386', linux.timeval, 2), timevals)));
    };

    const path_open = (...args: [number, number, Ptr, number, number, bigint, bigint, number, Ptr]): void => {
      const [folder, lookup, name, length, openFlags, rights, , fdFlags, result] = args;
      const writing = rights & Rights.write ? (rights & Rights.read ? linux.O_RDWR : linux.O_WRONLY) : linux.O_RDONLY;
      let flags = linuxFlags(fdFlags) | (lookup & FOLLOW_LINKS ? 0 : linux.O_NOFOLLOW);
      OPEN_FLAGS.forEach((flag, bit) => (flags |= openFlags & (1 << bit) ? flag : 0));
      if (!(flags & linux.O_DIRECTORY)) flags |= writing;
      const fd = platform.scratch((s) => this.open(this.word(s, [folder, name, length]), flags, 0o666));
      memory.setU32(result, must(fd));
    };

    return {
      path_open,
      path_create_directory: (...path: Path) => call(linux.SYS_mkdir, path, 0o777),
      path_remove_directory: (...path: Path) => call(linux.SYS_rmdir, path),
      path_unlink_file: (...path: Path) => call(linux.SYS_unlink, path),
      path_rename: (folder: number, name: Ptr, length: number, ...to: Path) =>
        call(linux.SYS_rename, [folder, name, length], to),
      path_link: (folder: number, _lookup: number, name: Ptr, length: number, ...to: Path) =>
        call(linux.SYS_link, [folder, name, length], to),
      path_symlink: (target: Ptr, length: number, ...path: Path) =>
        call(linux.SYS_symlink, [AT_FDCWD, target, length], path),
      path_readlink: (folder: number, name: Ptr, length: number, buffer: Ptr, size: number, result: Ptr) =>
        memory.setU32(result, call(linux.SYS_readlink, [folder, name, length], buffer, size)),
      path_filestat_get: (folder: number, lookup: number, name: Ptr, length: number, result: Ptr) =>
        filestat.write(memory, result, status([folder, name, length], lookup)),
      path_filestat_set_times: (...args: [number, number, Ptr, number, bigint, bigint, number]) => {
        const [folder, , name, length, accessed, modified, flags] = args;
        setTimes([folder, name, length], [accessed, modified], flags);
      },
      fd_filestat_set_times: (fd: number, accessed: bigint, modified: bigint, flags: number) =>
        setTimes([fd, 0, 0], [accessed, modified], flags),
      // A folder, with a name of one byte.
      fd_prestat_get: (fd: number, result: Ptr) =>
        fd === this.preopened ? memory.setU64(result, 1n << 32n) : fail(linux.EBADF),
      fd_prestat_dir_name: (fd: number, name: Ptr) =>
        fd === this.preopened ? memory.writeUtf8(name, '.') : fail(linux.EBADF),
    };
  }

  /** A system call's argument: a number as it is, or a path as a C string. */
  private word(scratch: Scratch, arg: Path | number): number {
    if (typeof arg === 'number') return arg;
    const [folder, name, length] = arg;
    const bytes = this.guest.platform.memory.readBytes(name, length);
    if (bytes.includes(0)) fail(linux.EINVAL);
    const direct = folder === AT_FDCWD || bytes[0] === '/'.charCodeAt(0);
    const prefix = direct ? '' : (this.opened.get(folder) ?? fail(linux.EBADF)) + (length > 0 ? '/' : '');
    return scratch.bytes(Buffer.concat([Buffer.from(prefix), bytes, Uint8Array.of(0)]));
  }
}
