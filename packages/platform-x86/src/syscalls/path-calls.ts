import type { HostFileSystem } from '../host/host.js';
import { utf8Length } from '../memory/utf8.js';
import type { Ptr } from '../types.js';
import { EINVAL, ENOSYS, ERANGE } from './errno.js';
import { O_ACCMODE, O_APPEND, O_CLOEXEC, O_NONBLOCK } from './flags.js';
import type { Kernel } from './kernel.js';
import {
  SYS_access,
  SYS_chdir,
  SYS_chmod,
  SYS_getcwd,
  SYS_link,
  SYS_mkdir,
  SYS_open,
  SYS_readlink,
  SYS_rename,
  SYS_rmdir,
  SYS_symlink,
  SYS_umask,
  SYS_unlink,
  SYS_utimes,
} from './numbers.js';
import { timeval } from './structs.js';
import { fail } from './system-error.js';

const PERMISSIONS = 0o7777;

/** The calls that take or give a path. */
export function definePathCalls(kernel: Kernel): void {
  const { process, host } = kernel;
  const files = (): HostFileSystem => host.files ?? fail(ENOSYS);
  const path = (ptr: Ptr): string => kernel.path(ptr);
  const masked = (mode: number): number => mode & PERMISSIONS & ~process.umask;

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
    const fd = process.add(files().open(wanted, flags, masked(mode)), flags & (O_ACCMODE | O_APPEND | O_NONBLOCK));
    if (flags & O_CLOEXEC) process.closeOnExec.add(fd);
    return fd;
  });
  kernel.define(SYS_unlink, 'unlink path', (name) => files().unlink(path(name)));
  kernel.define(SYS_mkdir, 'mkdir path octal', (name, mode) => files().mkdir(path(name), masked(mode)));
  kernel.define(SYS_rmdir, 'rmdir path', (name) => files().rmdir(path(name)));
  kernel.define(SYS_rename, 'rename path path', (from, to) => files().rename(path(from), path(to)));
  kernel.define(SYS_link, 'link path path', (from, to) => files().link(path(from), path(to)));
  kernel.define(SYS_symlink, 'symlink path path', (target, name) => files().symlink(kernel.name(target), path(name)));
  kernel.define(SYS_chmod, 'chmod path octal', (name, mode) => files().chmod(path(name), mode & PERMISSIONS));
  kernel.define(SYS_access, 'access path octal', (name, mode) =>
    files().access(path(name), mode > 7 ? fail(EINVAL) : mode),
  );
  kernel.define(SYS_utimes, 'utimes path ptr', (name, times) =>
    files().utimes(path(name), seconds(times, 0), seconds(times, 1)),
  );
  kernel.define(SYS_readlink, 'readlink path out uint', (name, ptr, size) => {
    if ((size | 0) <= 0) fail(EINVAL);
    const target = new TextEncoder().encode(files().readlink(path(name))).subarray(0, size);
    kernel.view(ptr, target.length).set(target);
    return target.length;
  });
  kernel.define(SYS_chdir, 'chdir path', (name) => {
    // The slash makes anything but a folder fail.
    process.cwd = files().realpath(`${path(name)}/`);
  });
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
