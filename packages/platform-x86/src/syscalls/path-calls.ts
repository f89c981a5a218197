import type { FolderEntry, HostFileSystem } from '../host/host.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import { utf8Length } from '../memory/utf8.js';
import type { Ptr } from '../types.js';
import { EILSEQ, EINVAL, ENAMETOOLONG, ENOENT, ENOTDIR } from '../linux/errno.js';
import { O_ACCMODE, O_APPEND, O_CLOEXEC, O_NONBLOCK, PATH_MAX } from '../linux/flags.js';
import type { Kernel } from './kernel.js';
import {
  SYS_access,
  SYS_chdir,
  SYS_chmod,
  SYS_getdents64,
  SYS_link,
  SYS_lstat64,
  SYS_mkdir,
  SYS_open,
  SYS_readlink,
  SYS_rename,
  SYS_rmdir,
  SYS_stat64,
  SYS_symlink,
  SYS_unlink,
  SYS_utimes,
} from '../linux/numbers.js';
import type { OpenFile } from './process.js';
import { storeStatus } from './status-calls.js';
import { dirent64, timeval } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';

const PERMISSIONS = 0o7777;

/** A path as the caller spelled it. */
function readName(kernel: Kernel, ptr: Ptr): string {
  let size = 0;
  for (; ; size++) {
    if (size === PATH_MAX) fail(ENAMETOOLONG);
    if (size === 0 || (ptr + size) % PAGE_SIZE === 0) kernel.checked(ptr + size, 1);
    if (kernel.memory.getU8(ptr + size) === 0) break;
  }
  const bytes = kernel.memory.readBytes(ptr, size || fail(ENOENT));
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Replacing the bad bytes would make two names mean one file.
    return fail(EILSEQ);
  }
}

/** The calls that need a file system. */
export function definePathCalls(kernel: Kernel, files: HostFileSystem): void {
  const { process, host } = kernel;
  const masked = (mode: number): number => mode & PERMISSIONS & ~process.umask;

  function path(ptr: Ptr): string {
    const name = readName(kernel, ptr);
    return name.startsWith('/') ? name : `${process.cwd}/${name}`;
  }

  function seconds(times: Ptr, index: number): number {
    if (times === 0) return Number(host.clock.now()) / 1e9;
    const { tv_sec, tv_usec } = kernel.load(timeval, times + index * timeval.size);
    return tv_usec >>> 0 < 1e6 ? tv_sec + tv_usec / 1e6 : fail(EINVAL);
  }

  kernel.define(SYS_open, 'open path octal octal', (name, flags, mode) => {
    const wanted = path(name);
    if ((flags & O_ACCMODE) === O_ACCMODE) fail(EINVAL);
    // With no descriptor to give, nothing may be created or truncated.
    process.lowestFree();
    const fd = process.add(files.open(wanted, flags, masked(mode)), flags & (O_ACCMODE | O_APPEND | O_NONBLOCK));
    if (flags & O_CLOEXEC) process.closeOnExec.add(fd);
    return fd;
  });
  kernel.define(SYS_unlink, 'unlink path', (name) => files.unlink(path(name)));
  kernel.define(SYS_mkdir, 'mkdir path octal', (name, mode) => files.mkdir(path(name), masked(mode)));
  kernel.define(SYS_rmdir, 'rmdir path', (name) => files.rmdir(path(name)));
  kernel.define(SYS_rename, 'rename path path', (from, to) => files.rename(path(from), path(to)));
  kernel.define(SYS_link, 'link path path', (from, to) => files.link(path(from), path(to)));
  kernel.define(SYS_symlink, 'symlink path path', (target, name) =>
    files.symlink(readName(kernel, target), path(name)),
  );
  kernel.define(SYS_chmod, 'chmod path octal', (name, mode) => files.chmod(path(name), mode & PERMISSIONS));
  kernel.define(SYS_access, 'access path octal', (name, mode) =>
    files.access(path(name), mode > 7 ? fail(EINVAL) : mode),
  );
  kernel.define(SYS_utimes, 'utimes path ptr', (name, times) =>
    files.utimes(path(name), seconds(times, 0), seconds(times, 1)),
  );
  kernel.define(SYS_readlink, 'readlink path out uint', (name, ptr, size) => {
    if ((size | 0) <= 0) fail(EINVAL);
    const target = new TextEncoder().encode(files.readlink(path(name))).subarray(0, size);
    kernel.view(ptr, target.length).set(target);
    return target.length;
  });
  kernel.define(SYS_chdir, 'chdir path', (name) => {
    // The slash makes anything but a folder fail.
    process.cwd = files.realpath(`${path(name)}/`);
  });
  const stat = (followLink: boolean) => (name: Ptr, ptr: Ptr) =>
    storeStatus(kernel, ptr, files.stat(path(name), followLink));
  kernel.define(SYS_stat64, 'stat64 path ptr', stat(true));
  kernel.define(SYS_lstat64, 'lstat64 path ptr', stat(false));
  defineListing(kernel);
}

function defineListing(kernel: Kernel): void {
  const { process, memory } = kernel;
  /** A listing is taken when reading starts, so that removing entries on the way skips none. */
  const listings = new WeakMap<OpenFile, FolderEntry[]>();
  kernel.define(SYS_getdents64, 'getdents64 int ptr uint', (fd, ptr, size) => {
    const open = process.get(fd);
    const entries = (open.position > 0 ? listings.get(open) : undefined) ?? open.file.list?.() ?? fail(ENOTDIR);
    listings.set(open, entries);
    kernel.checked(ptr, size);
    let used = 0;
    for (; open.position < entries.length; open.position++) {
      // C libraries skip an entry whose number is 0.
      const { name, mode, ino = 1 } = entries[open.position];
      const d_reclen = (dirent64.offsets.d_name + utf8Length(name) + 8) & ~7;
      if (used + d_reclen > size) return used || fail(EINVAL);
      const head = { d_ino: BigInt(ino), d_off: BigInt(open.position + 1), d_reclen, d_type: mode >> 12 };
      kernel.store(dirent64, ptr + used, head);
      memory.writeString(ptr + used + dirent64.offsets.d_name, name);
      used += d_reclen;
    }
    return used;
  });
}
