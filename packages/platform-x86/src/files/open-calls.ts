import * as linux from '../core.js';
import { AT_FDCWD, failCall, type HostFile, type Platform, type Ptr } from '../core.js';
import { variantOf } from './devices.js';
import { type Lookup, unlessFailing } from './lookup.js';

/** The flags that an open file keeps, and the one that goes to its descriptor. */
const KEPT = linux.O_ACCMODE | linux.O_APPEND | linux.O_NONBLOCK | linux.O_SYNC | linux.O_CLOEXEC;

/** The calls that open a file, or change its size. */
export function defineOpenCalls(platform: Platform, lookup: Lookup): void {
  const { syscalls, process } = platform;

  function openPath(path: string, flags: number, mode: number): HostFile {
    const device = lookup.device(path);
    if (!device) return lookup.files.open(path, flags, mode & 0o7777 & ~process.umask);
    if (flags & linux.O_CREAT && flags & linux.O_EXCL) failCall(linux.EEXIST);
    // A user's `open` may supply a device of its own.
    const own = lookup.hasOwnOpen && unlessFailing(() => lookup.files.open(path, flags & ~linux.O_CREAT, 0));
    if (own) return own;
    return flags & linux.O_DIRECTORY && !device.file.list ? failCall(linux.ENOTDIR) : device.open(flags);
  }

  /** What `O_PATH` opens marks a file, and gives no access to it. */
  function openMark(path: string, flags: number): HostFile {
    const refuse = (): never => failCall(linux.EBADF);
    const refusals = { read: undefined, seek: refuse, sync: refuse, chmod: refuse };
    return variantOf(platform, openPath(path, flags | linux.O_NONBLOCK, 0), refusals);
  }

  function openat(folder: number, name: Ptr, flags: number, mode: number): number {
    if ((flags & linux.O_TMPFILE) === linux.O_TMPFILE) failCall(linux.EOPNOTSUPP);
    if (flags & linux.O_PATH) flags &= linux.O_PATH | linux.O_DIRECTORY | linux.O_NOFOLLOW | linux.O_CLOEXEC;
    if ((flags & linux.O_ACCMODE) === linux.O_ACCMODE) failCall(linux.EINVAL);
    if (flags & linux.O_CREAT && flags & linux.O_DIRECTORY) failCall(linux.EINVAL);
    const path = lookup.path(folder, name);
    // With no descriptor to give, nothing may be created or truncated.
    process.lowestFree();
    const file = flags & linux.O_PATH ? openMark(path, flags) : openPath(path, flags, mode);
    if (file.list) lookup.noteFolder(file, path);
    return process.add(file, flags & KEPT);
  }

  function truncate(name: Ptr, size: number): void {
    if (size < 0 || !Number.isSafeInteger(size)) failCall(linux.EINVAL);
    const file = openPath(lookup.path(AT_FDCWD, name), linux.O_WRONLY | linux.O_NONBLOCK, 0);
    process.retain(file);
    try {
      if (!file.truncate) failCall(linux.EINVAL);
      file.truncate(size);
    } finally {
      process.release(file);
    }
  }

  /** Room is reserved by writing, since a file that is merely lengthened takes none. */
  function fallocate(fd: number, mode: number, offset: number, size: number): void {
    const { file, flags } = process.get(fd);
    if (offset < 0 || size <= 0) failCall(linux.EINVAL);
    if (mode !== 0) failCall(linux.EOPNOTSUPP);
    if ((flags & linux.O_ACCMODE) === linux.O_RDONLY) failCall(linux.EBADF);
    const status = file.stat();
    if (!linux.isType(status, linux.S_IFREG)) failCall(file.seekable ? linux.ENODEV : linux.ESPIPE);
    if (!Number.isSafeInteger(offset + size)) failCall(linux.EFBIG);
    const start = Math.max(status.size ?? 0, offset);
    if (start > (status.size ?? 0)) file.truncate?.(start);
    const zeros = new Uint8Array(2 ** 20);
    const write = (done: number): number =>
      file.write?.(zeros.subarray(0, offset + size - start - done), start + done) ?? 0;
    if (start < offset + size && linux.transferFully(offset + size - start, write) < offset + size - start) {
      failCall(linux.ENOSPC);
    }
  }

  const { joinWords } = linux;
  syscalls.define(linux.SYS_open, 'open path octal octal', (name, flags, mode) => openat(AT_FDCWD, name, flags, mode));
  syscalls.offer(linux.SYS_openat, 'openat int path octal octal', openat);
  syscalls.offer(linux.SYS_truncate64, 'truncate64 path uint int', (name, low, high) =>
    truncate(name, joinWords(low, high)),
  );
  syscalls.offer(linux.SYS_fallocate, 'fallocate int hex uint int uint int', (fd, mode, ...words) =>
    fallocate(fd, mode, joinWords(words[0], words[1]), joinWords(words[2], words[3])),
  );
}
