import { EACCES, ELOOP, ENAMETOOLONG, ENOENT, ENOTDIR } from '../linux/errno.js';
import { NAME_MAX, S_IFDIR, S_IFLNK } from '../linux/flags.js';
import { fail } from '../linux/system-error.js';
import { utf8Length } from '../memory/utf8.js';
import { type FileStatus, isType } from './files.js';
import { codeOf, type SyncFs, translated } from './sync-fs.js';

const MAX_LINKS = 40;

/** Where a path leads. */
export interface Place {
  /** Absolute, with no `.`, no `..`, and no symbolic link before its last name. */
  readonly path: string;
  /** Absent if nothing has that name yet. */
  readonly status?: FileStatus;
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || folder === '/' || path.startsWith(`${folder}/`);
}

/** The status of `path` itself, if it exists. */
export function statusOf(fs: SyncFs, path: string, isForType = false): FileStatus | undefined {
  return translated(() => {
    try {
      return isForType && fs.lstatForType ? fs.lstatForType(path) : fs.lstatSync(path);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw error;
    }
  });
}

/** Follows an absolute path one name at a time, as Linux does. `visit` sees each step before it is taken. */
export function walk(fs: SyncFs, path: string, followLast: boolean, visit?: (path: string) => void): Place {
  const ahead = path.split('/').reverse();
  let reached = '';
  let links = 0;
  for (let name; (name = ahead.pop()) !== undefined;) {
    if (name === '..') reached = reached.slice(0, Math.max(reached.lastIndexOf('/'), 0));
    if (name === '' || name === '.' || name === '..') continue;
    if (utf8Length(name) > NAME_MAX) fail(ENAMETOOLONG);
    const next = `${reached}/${name}`;
    visit?.(next);
    const isLast = ahead.every((rest) => rest === '');
    const status = statusOf(fs, next, !isLast);
    // A slash after a link, even at the very end, asks for the folder that it leads to.
    if (isType(status, S_IFLNK) && (followLast || ahead.length > 0)) {
      if (++links > MAX_LINKS) fail(ELOOP);
      const target = String(translated(() => fs.readlinkSync(next)));
      if (target.startsWith('/')) reached = '';
      ahead.push(...target.split('/').reverse());
      continue;
    }
    if (status && ahead.length > 0 && !isType(status, S_IFDIR)) fail(ENOTDIR);
    if (isLast) return { path: next, status };
    if (!status) fail(ENOENT);
    reached = next;
  }
  return { path: reached || '/', status: statusOf(fs, reached || '/') };
}

/** Where a folder that a host's options name really is. It throws a plain error if there is none. */
export function findFolder(fs: SyncFs, path: string, visit?: (path: string) => void): string {
  let place: Place;
  try {
    place = walk(fs, path, true, visit);
  } catch (cause) {
    throw new Error(`cannot use the folder ${JSON.stringify(path)}: it cannot be reached`, { cause });
  }
  if (isType(place.status, S_IFDIR)) return place.path;
  throw new Error(`cannot use the folder ${JSON.stringify(path)}: it ${place.status ? 'is a file' : 'does not exist'}`);
}

/** The folders that a program may use. */
export class Grants {
  private readonly folders: string[];
  /** The steps that lead to them. A path may pass through these, and learns nothing by it. */
  private readonly approaches = new Set(['/']);

  constructor(
    private readonly fs: SyncFs,
    folders: readonly string[],
  ) {
    this.folders = folders.map((folder) => findFolder(fs, folder, (step) => this.approaches.add(step)));
  }

  /** Like `walk`, but it looks at nothing outside, so that even a file's existence stays hidden. */
  approach(path: string, followLast: boolean): Place {
    return walk(this.fs, path, followLast, (step) => {
      if (!this.approaches.has(step)) this.check(step);
    });
  }

  /** Whether a resolved path is in a granted folder. */
  allows(path: string): boolean {
    return this.folders.some((folder) => isWithin(path, folder));
  }

  /** Fails with `EACCES` unless a resolved path is in a granted folder. */
  check(path: string): void {
    if (!this.allows(path)) fail(EACCES, `${path} is outside the granted folders`);
  }

  /** Whether a resolved path is one of the steps that lead to a granted folder. */
  isApproach(path: string): boolean {
    return this.approaches.has(path);
  }

  /** Whether removing or renaming a resolved path would take a granted folder with it. */
  restsOn(path: string): boolean {
    return this.folders.some((folder) => isWithin(folder, path));
  }
}
