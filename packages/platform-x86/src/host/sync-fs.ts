import { EIO } from '../linux/errno.js';
import { errnoNamed } from '../linux/errno-text.js';
import { fail } from '../linux/system-error.js';
import type { DiskStatus, FileStatus, FileTimes, HostFile } from './files.js';

/** The part of Node's synchronous `fs` interface that hosts use. `node:fs` and `memfs` both have it. */
export interface SyncFs {
  /** Its `O_…` flags. Without them, those of Linux are assumed. */
  readonly constants?: object;
  openSync(path: string, flags: number, mode: number): number;
  closeSync(fd: number): void;
  readSync(fd: number, into: Uint8Array, offset: number, length: number, position: number | null): number;
  writeSync(fd: number, from: Uint8Array, offset: number, length: number, position?: number | null): number;
  fstatSync(fd: number): FileStatus;
  ftruncateSync(fd: number, size: number): void;
  fsyncSync(fd: number): void;
  statSync(path: string): FileStatus;
  lstatSync(path: string): FileStatus;
  readdirSync(path: string): readonly unknown[];
  readlinkSync(path: string): unknown;
  accessSync(path: string, mode: number): void;
  chmodSync(path: string, mode: number): void;
  utimesSync(path: string, accessed: number, modified: number): void;
  mkdirSync(path: string, mode: number): unknown;
  rmdirSync(path: string): void;
  unlinkSync(path: string): void;
  renameSync(from: string, to: string): void;
  linkSync(from: string, to: string): void;
  symlinkSync(target: string, path: string): void;
  // Without one of the rest, the calls that need it give `ENOSYS`.
  fchmodSync?(fd: number, mode: number): void;
  chownSync?(path: string, uid: number, gid: number): void;
  fchownSync?(fd: number, uid: number, gid: number): void;
  lchownSync?(path: string, uid: number, gid: number): void;
  futimesSync?(fd: number, accessed: number, modified: number): void;
  lutimesSync?(path: string, accessed: number, modified: number): void;
  statfsSync?(path: string): DiskStatus;
  /**
   * A quicker `lstatSync`, for where only the type matters.
   * @internal
   */
  lstatForType?(path: string): FileStatus;
}

/** What the real operating system can do beyond Node's `fs` interface. */
interface NativeFiles {
  /** The methods that a real file, opened with `flags`, has beyond or in place of any file's. */
  extend(file: HostFile, flags: number): Partial<HostFile>;
  /** A descriptor that only marks a folder, and needs no permission on it; `undefined` where there is no such thing. */
  markFolder(path: string): number | undefined;
  /** Where the file behind a descriptor is now, if the system tells. */
  pathOf(fd: number): string | undefined;
  /** Sets times to the nanosecond, on a descriptor or a path; false if it cannot. */
  setTimes(file: number | string, times: FileTimes, followLink: boolean): boolean;
  mkfifo(path: string, mode: number): void;
}

/** An `fs`, and what more there is if it is the real one. */
export interface Disk {
  readonly fs: SyncFs;
  readonly native?: NativeFiles;
}

/** The `code` of one of Node's errors, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

/** Runs a call into an `fs`, and turns its coded errors into `SystemError`s. */
export function translated<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const code = codeOf(error);
    if (typeof code !== 'string') throw error;
    return fail(errnoNamed(code) ?? EIO, (error as Error).message);
  }
}
