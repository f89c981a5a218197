import type { FileStatus } from '../host/host.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import { utf8Length } from '../memory/utf8.js';
import type { Ptr } from '../types.js';
import { ERANGE } from '../linux/errno.js';
import type { Kernel } from './kernel.js';
import { SYS_fstat64, SYS_getcwd, SYS_umask } from '../linux/numbers.js';
import { stat64 } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';

function timespecOf(milliseconds = 0): { tv_sec: number; tv_nsec: number } {
  const tv_sec = Math.floor(milliseconds / 1000);
  return { tv_sec, tv_nsec: Math.floor((milliseconds - tv_sec * 1000) * 1e6) };
}

/** Fills in a `stat64`. */
export function storeStatus(kernel: Kernel, ptr: Ptr, status: FileStatus): void {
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

/** What a process can ask about files even on a host that has none. */
export function defineStatusCalls(kernel: Kernel): void {
  const { process } = kernel;
  kernel.define(SYS_fstat64, 'fstat64 int ptr', (fd, ptr) => storeStatus(kernel, ptr, process.get(fd).file.stat()));
  kernel.define(SYS_getcwd, 'getcwd out uint', (ptr, size) => {
    const needed = utf8Length(process.cwd) + 1;
    if (needed > size) fail(ERANGE);
    kernel.memory.writeString(kernel.checked(ptr, needed), process.cwd);
    return needed;
  });

  function umask(mask: number): number {
    const old = process.umask;
    process.umask = mask & 0o777;
    return old;
  }
  kernel.define(SYS_umask, 'umask octal', umask, 'octal');
}
