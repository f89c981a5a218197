import type { BigIntStats } from 'node:fs';
import nodeFs from 'node:fs';
import type { FileStatus, FileTimes } from '../host/files.js';
import type { Clock } from '../host/host.js';
import type { Disk, SyncFs } from '../host/sync-fs.js';
import { AT_FDCWD, AT_SYMLINK_NOFOLLOW, O_PATH } from '../linux/flags.js';
import { decodeName, encodeName } from '../linux/names.js';
import { splitTime } from '../linux/time.js';
import type { LibcLoader } from './libc.js';
import { nativePath } from './names.js';
import { nativeMethods } from './native-file.js';

type NodeFs = typeof nodeFs;

/** The methods whose first argument is a path, and whose results need no change. */
const ON_PATHS = [
  ...['openSync', 'accessSync', 'chmodSync', 'chownSync', 'lchownSync', 'utimesSync', 'lutimesSync'],
  ...['mkdirSync', 'rmdirSync', 'unlinkSync', 'statfsSync'],
] as (keyof SyncFs & keyof NodeFs)[];

/** `exact` is not enumerable, so that whoever spreads a status to change a number gets that number. */
function toStatus(stats: BigIntStats): FileStatus {
  const status = {
    mode: Number(stats.mode),
    size: Number(stats.size),
    dev: Number(stats.dev),
    ino: Number(stats.ino),
    nlink: Number(stats.nlink),
    uid: Number(stats.uid),
    gid: Number(stats.gid),
    atimeMs: Number(stats.atimeNs / 1000n) / 1000,
    mtimeMs: Number(stats.mtimeNs / 1000n) / 1000,
    ctimeMs: Number(stats.ctimeNs / 1000n) / 1000,
  };
  return Object.defineProperty(status, 'exact', { value: stats });
}

/** The real `fs`, with names of any bytes and exact statuses. */
function exactFs(fs: NodeFs): SyncFs {
  const onPath =
    (name: keyof SyncFs & keyof NodeFs) =>
    (path: string, ...rest: unknown[]): unknown =>
      (fs[name] as (...args: unknown[]) => unknown)(nativePath(path), ...rest);
  return {
    ...fs,
    ...Object.fromEntries(ON_PATHS.map((name) => [name, onPath(name)])),
    fstatSync: (fd) => toStatus(fs.fstatSync(fd, { bigint: true })),
    statSync: (path) => toStatus(fs.statSync(nativePath(path), { bigint: true })),
    lstatSync: (path) => toStatus(fs.lstatSync(nativePath(path), { bigint: true })),
    lstatForType: (path) => fs.lstatSync(nativePath(path)),
    readdirSync: (path) => fs.readdirSync(nativePath(path), 'buffer').map(decodeName),
    readlinkSync: (path) => decodeName(fs.readlinkSync(nativePath(path), 'buffer')),
    renameSync: (from, to) => fs.renameSync(nativePath(from), nativePath(to)),
    linkSync: (from, to) => fs.linkSync(nativePath(from), nativePath(to)),
    symlinkSync: (target, path) => fs.symlinkSync(nativePath(target), nativePath(path)),
  };
}

/** The real disk, through `given`: `node:fs`, or a copy of it with some methods replaced. */
export function nativeDisk(given: SyncFs, loader: LibcLoader, clock: Clock): Disk {
  const fs = exactFs({ ...nodeFs, ...given } as NodeFs);
  const cString = (path: string): Uint8Array => encodeName(`${path}\0`);

  function attempt<Result>(work: () => Result): Result | undefined {
    try {
      return process.platform === 'linux' ? work() : undefined;
    } catch {
      return undefined;
    }
  }

  function setTimes(file: number | string, times: FileTimes, followLink: boolean): boolean {
    // Node manages whole seconds by itself. It passes a fraction through a `double`, which may lose a microsecond.
    const parts = times.map(splitTime);
    if (parts.every(({ tv_nsec }) => tv_nsec === 0) || loader.problem()) return false;
    const libc = loader.get();
    const list = BigInt64Array.from(parts.flatMap(({ tv_sec, tv_nsec }) => [tv_sec, BigInt(tv_nsec)]));
    const flags = followLink ? 0 : AT_SYMLINK_NOFOLLOW;
    libc.checked(
      typeof file === 'number' ? libc.futimens(file, list) : libc.utimensat(AT_FDCWD, cString(file), list, flags),
    );
    return true;
  }

  return {
    fs,
    native: {
      extend: (file, flags) => nativeMethods(file, flags, loader, clock),
      markFolder: (path) => attempt(() => fs.openSync(path, O_PATH | nodeFs.constants.O_DIRECTORY, 0)),
      pathOf: (fd) => attempt(() => String(fs.readlinkSync(`/proc/self/fd/${fd}`))),
      setTimes,
      mkfifo: (path, mode) => void loader.get().checked(loader.get().mkfifo(cString(path), mode)),
    },
  };
}
