import type { FileStatus, FolderEntry } from '../host/host.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import { utf8Length } from '../memory/utf8.js';
import type { Ptr } from '../types.js';
import { EINVAL, ENOSYS, ENOTDIR } from './errno.js';
import type { Kernel } from './kernel.js';
import { SYS_fstat64, SYS_getdents64, SYS_lstat64, SYS_stat64 } from './numbers.js';
import type { OpenFile } from './process.js';
import { dirent64, stat64 } from './structs.js';
import { fail } from './system-error.js';

function timespecOf(milliseconds = 0): { tv_sec: number; tv_nsec: number } {
  const tv_sec = Math.floor(milliseconds / 1000);
  return { tv_sec, tv_nsec: Math.floor((milliseconds - tv_sec * 1000) * 1e6) };
}

/** The `stat64` family, and `getdents64`. */
export function defineStatusCalls(kernel: Kernel): void {
  const { process, memory, host } = kernel;
  /** A listing is taken when reading starts, so that removing entries on the way skips none. */
  const listings = new WeakMap<OpenFile, FolderEntry[]>();

  function report(ptr: Ptr, status: FileStatus): void {
    const { size = 0, ino = 0, dev = 0, nlink = 1 } = status;
    kernel.store(stat64, ptr, {
      st_dev: BigInt(dev),
      __st_ino: ino,
      st_mode: status.mode,
      st_nlink: nlink,
      st_uid: status.uid,
      st_gid: status.gid,
      st_size: BigInt(size),
      st_blksize: PAGE_SIZE,
      st_blocks: BigInt(Math.ceil(size / 512)),
      st_atim: timespecOf(status.atimeMs),
      st_mtim: timespecOf(status.mtimeMs),
      st_ctim: timespecOf(status.ctimeMs),
      st_ino: BigInt(ino),
    });
  }

  const byName = (followLink: boolean) => (name: Ptr, ptr: Ptr) =>
    report(ptr, (host.files ?? fail(ENOSYS)).stat(kernel.path(name), followLink));

  kernel.define(SYS_stat64, 'stat64 path ptr', byName(true));
  kernel.define(SYS_lstat64, 'lstat64 path ptr', byName(false));
  kernel.define(SYS_fstat64, 'fstat64 int ptr', (fd, ptr) => report(ptr, process.get(fd).file.stat()));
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
