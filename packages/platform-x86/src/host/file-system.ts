import { EBUSY, EEXIST, EINVAL, EISDIR, ELOOP, ENOENT, ENOTDIR, ENOTEMPTY, EPERM } from '../linux/errno.js';
import {
  O_ACCMODE,
  O_APPEND,
  O_CREAT,
  O_DIRECTORY,
  O_EXCL,
  O_NOFOLLOW,
  O_RDONLY,
  O_TRUNC,
  S_IFDIR,
  S_IFLNK,
} from '../linux/flags.js';
import { Kernel } from '../syscalls/kernel.js';
import { definePathCalls } from '../syscalls/path-calls.js';
import { fail } from '../linux/system-error.js';
import type { FolderEntry, HostFile, HostFileSystem } from './host.js';
import { nullDevice, openedFile, openedFolder } from './open-files.js';
import { findFolder, Grants, isType, isWithin, type Place, statusOf, walk } from './paths.js';
import { type SyncFs, translated } from './sync-fs.js';

const NULL_DEVICE = '/dev/null';

/** The names of the program's own descriptors, whose links lead to things that have no path. */
const DESCRIPTOR_PATH = /^\/(dev\/std(in|out|err)|(dev|proc\/self)\/fd\/\d+)$/;

export interface FileSystemOptions {
  readonly cwd: string;
  readonly umask?: number;
  /** If given, no path leaves these folders. */
  readonly granted?: readonly string[];
  /** Whether `fs` is the real one. */
  readonly isNative?: boolean;
}

/** Gives `fs` the manners of Linux. Where `fs` objects differ in what they refuse, the check is made here. */
export function fileSystem(fs: SyncFs, options: FileSystemOptions): HostFileSystem {
  const { umask = 0o022, isNative = false } = options;
  const grants = options.granted && new Grants(fs, options.granted);

  function approach(path: string, followLast: boolean): Place {
    if (grants) return grants.approach(path, followLast);
    if (isNative && followLast && DESCRIPTOR_PATH.test(path))
      return { path, status: translated(() => fs.statSync(path)) };
    return walk(fs, path, followLast);
  }

  function find(path: string, followLast: boolean): Place {
    const place = approach(path, followLast);
    grants?.check(place.path);
    return place;
  }

  function existing(path: string, followLast: boolean): Required<Place> {
    const place = find(path, followLast);
    return { path: place.path, status: place.status ?? fail(ENOENT) };
  }

  /** A folder on the way to a granted one is `EEXIST`, so that making each folder of an absolute path works. */
  function vacant(path: string): string {
    const place = approach(path, false);
    if (place.status) fail(EEXIST);
    grants?.check(place.path);
    return place.path;
  }

  function checkRemovable(spelling: string, { path }: Place): void {
    if (/\/\.\.?\/*$/.test(spelling)) fail(EINVAL);
    if (path === '/' || grants?.restsOn(path)) fail(EBUSY);
  }

  /** The real process has a mask of its own, which must not narrow what the program asked for. */
  function restoreMode(path: string, mode: number): void {
    const made = statusOf(fs, path)?.mode ?? mode;
    try {
      if ((made & 0o777) !== (mode & 0o777)) fs.chmodSync(path, (made & 0o7000) | (mode & 0o777));
    } catch {
      // Some disks have no modes.
    }
  }

  function nativeFlags(flags: number): number {
    const theirs = (fs.constants ?? {}) as Partial<Record<string, number>>;
    let native = flags & O_ACCMODE;
    for (const [name, flag] of Object.entries({ O_CREAT, O_EXCL, O_TRUNC, O_APPEND })) {
      if (flags & flag) native |= theirs[name] ?? flag;
    }
    // The path has been resolved, so a link here was put in since.
    return grants && isNative ? native | (theirs.O_NOFOLLOW ?? 0) : native;
  }

  function list(folder: string): FolderEntry[] {
    const { path, status } = existing(folder, true);
    const entries = translated(() => fs.readdirSync(path)).map((entry): FolderEntry => {
      const name = String(entry);
      try {
        const { mode, ino } = fs.lstatSync(`${path}/${name}`);
        return { name, mode, ino };
      } catch {
        // A folder may be readable but not searchable.
        return { name, mode: 0 };
      }
    });
    return [{ name: '.', mode: S_IFDIR, ino: status.ino }, { name: '..', mode: S_IFDIR }, ...entries];
  }

  function open(spelling: string, flags: number, mode: number): HostFile {
    if (spelling === NULL_DEVICE) return nullDevice();
    const isExclusive = (flags & O_CREAT) !== 0 && (flags & O_EXCL) !== 0;
    const { path, status } = find(spelling, !isExclusive && !(flags & O_NOFOLLOW));
    if (status && isExclusive) fail(EEXIST);
    if (!status && !(flags & O_CREAT)) fail(ENOENT);
    if (isType(status, S_IFLNK)) fail(ELOOP);
    if (status && isType(status, S_IFDIR)) {
      if ((flags & (O_ACCMODE | O_CREAT | O_TRUNC)) !== O_RDONLY) fail(EISDIR);
      return openedFolder(status, () => list(path));
    }
    if (flags & O_DIRECTORY) fail(ENOTDIR);
    if (spelling.endsWith('/')) fail(EISDIR);
    const fd = translated(() => fs.openSync(path, nativeFlags(flags), mode));
    if (!status) restoreMode(path, mode);
    return openedFile(fs, fd, isNative);
  }

  function rename(fromSpelling: string, toSpelling: string): void {
    const from = find(fromSpelling, false);
    const to = find(toSpelling, false);
    if (!from.status) fail(ENOENT);
    checkRemovable(fromSpelling, from);
    checkRemovable(toSpelling, to);
    // Two links to one file both stay. The real system knows that, and also when names differ only in case.
    if (from.path === to.path || (!isNative && to.status?.ino && to.status.ino === from.status.ino)) return;
    if (isWithin(from.path, to.path)) fail(ENOTEMPTY);
    if (isType(from.status, S_IFDIR)) {
      if (isWithin(to.path, from.path)) fail(EINVAL);
      if (to.status && !isType(to.status, S_IFDIR)) fail(ENOTDIR);
      if (to.status && translated(() => fs.readdirSync(to.path)).length > 0) fail(ENOTEMPTY);
    } else if (isType(to.status, S_IFDIR)) fail(EISDIR);
    else if (toSpelling.endsWith('/')) fail(ENOTDIR);
    if (isNative || !isType(from.status, S_IFLNK)) translated(() => fs.renameSync(from.path, to.path));
    else translated(() => remakeLink(from, to));
  }

  /** Asked to rename a symbolic link, `memfs` moves what it points at, which may even be outside the granted folders. */
  function remakeLink(from: Place, to: Place): void {
    const target = String(fs.readlinkSync(from.path));
    if (to.status) fs.unlinkSync(to.path);
    fs.symlinkSync(target, to.path);
    fs.unlinkSync(from.path);
  }

  return {
    registerCalls(platform) {
      definePathCalls(new Kernel(platform, platform.process), this);
    },
    cwd: findFolder(fs, options.cwd),
    umask,
    open,
    rename,
    stat: (path, followLink) =>
      path === NULL_DEVICE ? nullDevice().stat() : existing(path, followLink || path.endsWith('/')).status,
    realpath: (path) => existing(path, true).path,
    readlink(spelling) {
      const { path, status } = existing(spelling, false);
      return isType(status, S_IFLNK) ? String(translated(() => fs.readlinkSync(path))) : fail(EINVAL);
    },
    access: (path, mode) => translated(() => fs.accessSync(existing(path, true).path, mode)),
    chmod: (path, mode) => translated(() => fs.chmodSync(existing(path, true).path, mode)),
    utimes: (path, accessed, modified) =>
      translated(() => fs.utimesSync(existing(path, true).path, accessed, modified)),
    mkdir(spelling, mode) {
      const path = vacant(spelling);
      translated(() => fs.mkdirSync(path, mode));
      restoreMode(path, mode);
    },
    rmdir(spelling) {
      const place = existing(spelling, false);
      if (!isType(place.status, S_IFDIR)) fail(ENOTDIR);
      checkRemovable(spelling, place);
      translated(() => fs.rmdirSync(place.path));
    },
    unlink(spelling) {
      const { path, status } = existing(spelling, false);
      if (isType(status, S_IFDIR)) fail(EISDIR);
      translated(() => fs.unlinkSync(path));
    },
    link(from, to) {
      const { path, status } = existing(from, false);
      // Some systems would link to what a symbolic link points at, which may be outside.
      if (isType(status, S_IFDIR) || (grants && isType(status, S_IFLNK))) fail(EPERM);
      translated(() => fs.linkSync(path, vacant(to)));
    },
    symlink(target, path) {
      // Such a link could not lead this program out, but it could mislead the next tool that comes by.
      if (grants && /^\/|(^|\/)\.\.(\/|$)/.test(target)) fail(EPERM);
      translated(() => fs.symlinkSync(target, vacant(path)));
    },
  };
}
