import {
  EACCES,
  EBUSY,
  EEXIST,
  EILSEQ,
  EINVAL,
  EISDIR,
  ELOOP,
  ENOENT,
  ENOSYS,
  ENOTDIR,
  ENOTEMPTY,
  EPERM,
} from '../linux/errno.js';
import {
  O_ACCMODE,
  O_APPEND,
  O_CREAT,
  O_DIRECTORY,
  O_DSYNC,
  O_EXCL,
  O_NOCTTY,
  O_NOFOLLOW,
  O_NONBLOCK,
  O_PATH,
  O_RDONLY,
  O_SYNC,
  O_TRUNC,
  R_OK,
  S_IFDIR,
  S_IFLNK,
  X_OK,
} from '../linux/flags.js';
import { hasEscapedBytes } from '../linux/names.js';
import { fail } from '../linux/system-error.js';
import { diskStatus, setOwner, setTimes } from './attributes.js';
import { type FileTree, type FolderEntry, type HostFile, identityOf, isType } from './files.js';
import { OpenFolders } from './folders.js';
import { openedFile } from './open-files.js';
import { findFolder, Grants, isWithin, type Place, statusOf, walk } from './paths.js';
import { type Disk, translated } from './sync-fs.js';

/** The real process's descriptors, whose links lead to things that have no path. A shell's `<(…)` gives such a name. */
const DESCRIPTOR_PATH = /^\/(dev|proc\/self)\/fd\/\d+$/;

/** A path that ends in `.` or `..`, and so names no entry of a folder. */
const ENDS_IN_DOTS = /\/\.\.?\/*$/;

export interface FileSystemOptions {
  readonly cwd: string;
  readonly umask?: number;
  /** If given, no path leaves these folders. */
  readonly granted?: readonly string[];
}

/** Gives a disk the manners of Linux. Where `fs` objects differ in what they refuse, the check is made here. */
export function fileSystem(disk: Disk, options: FileSystemOptions): FileTree {
  const { fs, native } = disk;
  const grants = options.granted && new Grants(fs, options.granted);
  const folders = new OpenFolders(disk, list, (path) => grants?.check(path));

  /** Any `fs` but the real one takes text alone, and would make one name of two that differ in such a byte. */
  function storable(name: string): string {
    return !native && hasEscapedBytes(name) ? fail(EILSEQ) : name;
  }

  function approach(path: string, followLast: boolean): Place {
    if (grants) return grants.approach(storable(path), followLast);
    if (native && followLast && DESCRIPTOR_PATH.test(path))
      return { path, status: translated(() => fs.statSync(path)) };
    return walk(fs, storable(path), followLast);
  }

  function find(path: string, followLast: boolean): Place {
    const place = approach(path, followLast);
    grants?.check(place.path);
    return place;
  }

  /** The last name of a path as an entry of its folder: a link is not followed, whatever slashes come after it. */
  function entry(spelling: string): Place {
    return find(withoutSlashes(spelling), false);
  }

  function existing(path: string, followLast: boolean): Required<Place> {
    const place = find(path, followLast);
    return { path: place.path, status: place.status ?? fail(ENOENT) };
  }

  /**
   * Like `existing`, but the steps down to a granted folder show too, with no size or times. The program knows their
   * names from `getcwd`, and whatever makes a path canonical, as SQLite does, looks at each.
   */
  function visible(spelling: string, followLast: boolean): Required<Place> & { isOutside?: true } {
    const { path, status } = approach(spelling, followLast);
    if (!grants || grants.allows(path)) return { path, status: status ?? fail(ENOENT) };
    if (!grants.isApproach(path)) grants.check(path);
    const { mode, dev, ino, uid, gid } = status ?? fail(ENOENT);
    return { path, status: { mode, dev, ino, uid, gid }, isOutside: true };
  }

  /** A folder on the way to a granted one is `EEXIST`, so that making each folder of an absolute path works. */
  function vacant(spelling: string, isForFolder = false): string {
    const place = approach(withoutSlashes(spelling), false);
    if (place.status) fail(EEXIST);
    grants?.check(place.path);
    return spelling.endsWith('/') && !isForFolder ? fail(ENOENT) : place.path;
  }

  function checkRemovable({ path }: Place): void {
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

  function flagsForFs(flags: number): number {
    const theirs = (fs.constants ?? {}) as Partial<Record<string, number>>;
    // Only real files are shared with other processes, so only they need the system itself to append.
    const passed = { O_CREAT, O_EXCL, O_TRUNC, ...(native && { O_APPEND, O_NONBLOCK, O_NOCTTY, O_DSYNC, O_SYNC }) };
    let result = flags & O_ACCMODE;
    for (const [name, flag] of Object.entries(passed)) {
      if ((flags & flag) === flag) result |= theirs[name] ?? flag;
    }
    // The path has been resolved, so a link here was put in since.
    return grants && native ? result | (theirs.O_NOFOLLOW ?? 0) : result;
  }

  function list(path: string): FolderEntry[] {
    const names = translated(() => fs.readdirSync(path)).map(String);
    return ['.', '..', ...names].map((name) => {
      try {
        const { mode, ino, exact } = fs.lstatSync(`${path}/${name}`);
        return { name, mode, ino, exact };
      } catch {
        // A folder may be readable but not searchable.
        return { name, mode: 0 };
      }
    });
  }

  function open(spelling: string, flags: number, mode: number): HostFile {
    const isExclusive = (flags & O_CREAT) !== 0 && (flags & O_EXCL) !== 0;
    if (flags & O_CREAT && spelling.endsWith('/') && !ENDS_IN_DOTS.test(spelling) && entry(spelling)) fail(EISDIR);
    const { path, status } = find(spelling, !isExclusive && !(flags & O_NOFOLLOW));
    if (status && isExclusive) fail(EEXIST);
    if (!status && !(flags & O_CREAT)) fail(ENOENT);
    if (isType(status, S_IFDIR)) {
      if ((flags & (O_ACCMODE | O_CREAT | O_TRUNC)) !== O_RDONLY) fail(EISDIR);
      translated(() => fs.accessSync(path, flags & O_PATH ? 0 : R_OK));
      return folders.open(path, status);
    }
    if (flags & O_DIRECTORY) fail(ENOTDIR);
    if (isType(status, S_IFLNK)) fail(ELOOP);
    const fd = translated(() => fs.openSync(path, flagsForFs(flags), mode));
    if (!status) restoreMode(path, mode);
    return openedFile(disk, fd, flags, path.slice(0, path.lastIndexOf('/') + 1));
  }

  function rename(fromSpelling: string, toSpelling: string): void {
    const [from, to] = [entry(fromSpelling), entry(toSpelling)];
    if (ENDS_IN_DOTS.test(fromSpelling) || ENDS_IN_DOTS.test(toSpelling)) fail(EBUSY);
    const isFolder = isType(from.status ?? fail(ENOENT), S_IFDIR);
    if (!isFolder && (fromSpelling.endsWith('/') || toSpelling.endsWith('/'))) fail(ENOTDIR);
    checkRemovable(from);
    checkRemovable(to);
    // Two links to one file both stay. The real system knows that, and also when names differ only in case.
    const identity = !native && to.status && identityOf(to.status);
    if (from.path === to.path || (identity && from.status && identity === identityOf(from.status))) return;
    if (isWithin(from.path, to.path)) fail(ENOTEMPTY);
    if (isFolder) {
      if (isWithin(to.path, from.path)) fail(EINVAL);
      if (to.status && !isType(to.status, S_IFDIR)) fail(ENOTDIR);
      if (to.status && !native && translated(() => fs.readdirSync(to.path)).length > 0) fail(ENOTEMPTY);
    } else if (isType(to.status, S_IFDIR)) fail(EISDIR);
    translated(() => (native ? fs.renameSync(from.path, to.path) : renameInMemory(from, to)));
    if (isFolder) folders.moved(from.path, to.path);
  }

  /**
   * `memfs` does not count the link that a replaced file loses. And asked to rename a symbolic link, it moves what
   * that points at, which may even be outside the granted folders.
   */
  function renameInMemory(from: Place, to: Place): void {
    if (to.status && !isType(to.status, S_IFDIR)) fs.unlinkSync(to.path);
    if (!isType(from.status, S_IFLNK)) return fs.renameSync(from.path, to.path);
    fs.symlinkSync(String(fs.readlinkSync(from.path)), to.path);
    fs.unlinkSync(from.path);
  }

  return {
    cwd: findFolder(fs, options.cwd),
    umask: options.umask ?? 0o022,
    open,
    rename,
    followFolder: (path) => folders.open(path),
    stat: (path, followLink) => visible(path, followLink).status,
    statfs: (path) => diskStatus(disk, existing(path, true).path),
    realpath: (path) => existing(path, true).path,
    readlink(spelling) {
      const { path, status } = visible(spelling, false);
      return isType(status, S_IFLNK) ? String(translated(() => fs.readlinkSync(path))) : fail(EINVAL);
    },
    access(spelling, mode) {
      const { path, status, isOutside } = visible(spelling, true);
      if (isOutside && mode & ~X_OK) fail(EACCES);
      if (mode & X_OK && !isType(status, S_IFDIR) && !(status.mode & 0o111)) fail(EACCES);
      translated(() => fs.accessSync(path, mode));
    },
    chmod: (path, mode) => translated(() => fs.chmodSync(existing(path, true).path, mode)),
    chown: (path, uid, gid, followLink) => setOwner(disk, existing(path, followLink).path, uid, gid, followLink),
    utimes(path, accessed, modified, exact = [nanosecondsIn(accessed), nanosecondsIn(modified)]) {
      setTimes(disk, existing(path, true).path, exact);
    },
    lutimes: (path, times) => setTimes(disk, existing(path, false).path, times, false),
    mkdir(spelling, mode) {
      const path = vacant(spelling, true);
      translated(() => fs.mkdirSync(path, mode));
      restoreMode(path, mode);
    },
    mkfifo(spelling, mode) {
      const path = vacant(spelling);
      (native ?? fail(ENOSYS)).mkfifo(path, mode);
      restoreMode(path, mode);
    },
    rmdir(spelling) {
      const place = entry(spelling);
      if (ENDS_IN_DOTS.test(spelling)) fail(/\.\.\/*$/.test(spelling) ? ENOTEMPTY : EINVAL);
      if (!isType(place.status ?? fail(ENOENT), S_IFDIR)) fail(ENOTDIR);
      checkRemovable(place);
      translated(() => fs.rmdirSync(place.path));
      folders.removed(place.path);
    },
    unlink(spelling) {
      const { path, status } = entry(spelling);
      if (isType(status ?? fail(ENOENT), S_IFDIR)) fail(EISDIR);
      if (spelling.endsWith('/')) fail(ENOTDIR);
      translated(() => fs.unlinkSync(path));
    },
    link(from, to) {
      const { path, status } = existing(from, false);
      const copy = vacant(to);
      // Some systems would link to what a symbolic link points at, which may be outside.
      if (isType(status, S_IFDIR) || (grants && isType(status, S_IFLNK))) fail(EPERM);
      translated(() => fs.linkSync(path, copy));
    },
    symlink(target, path) {
      // Such a link could not lead this program out, but it could mislead the next tool that comes by.
      if (grants && /^\/|(^|\/)\.\.(\/|$)/.test(target)) fail(EPERM);
      translated(() => fs.symlinkSync(storable(target), vacant(path)));
    },
  };
}

function withoutSlashes(path: string): string {
  return path.replace(/(?<=[^/])\/+$/, '');
}

function nanosecondsIn(seconds: number): bigint {
  return BigInt(Math.round(seconds * 1e6)) * 1000n;
}
