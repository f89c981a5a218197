// What a host tells of files, and offers to do with them. Names that are not UTF-8 are as `decodeName` gives them.
import { S_IFMT } from '../linux/flags.js';

/** The size of a terminal, in characters. */
export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** The facts of a status that can outgrow a JavaScript number. Node's `BigIntStats` fits. */
export type ExactStatus = Readonly<
  Record<'dev' | 'ino' | 'rdev' | 'size' | 'blocks' | 'atimeNs' | 'mtimeNs' | 'ctimeNs', bigint>
>;

/** What `stat` tells. Node's `Stats` fits. */
export interface FileStatus {
  /** The `S_IF…` type and the permissions. */
  readonly mode: number;
  readonly size?: number;
  readonly dev?: number;
  readonly ino?: number;
  readonly nlink?: number;
  readonly uid?: number;
  readonly gid?: number;
  readonly atimeMs?: number;
  readonly mtimeMs?: number;
  readonly ctimeMs?: number;
  /** Where it is given, it counts in place of the numbers above. */
  readonly exact?: ExactStatus;
}

/** One name in a folder. */
export interface FolderEntry extends Pick<FileStatus, 'mode' | 'ino' | 'exact'> {
  readonly name: string;
}

/** When a file was last read and last written, in nanoseconds since 1970. */
export type FileTimes = readonly [accessed: bigint, modified: bigint];

/** The size and use of a disk. Node's `StatsFs` fits. */
export type DiskStatus = Readonly<Record<'type' | 'bsize' | 'blocks' | 'bfree' | 'bavail' | 'files' | 'ffree', number>>;

/** Something that a descriptor can refer to. It must not keep the byte arrays that it is given. */
export interface HostFile {
  /** Whether it has positions, which the platform then keeps. If not, `read` and `write` get `null` for one. */
  readonly seekable?: boolean;
  /** The real operating system's descriptor, where there is one. */
  readonly nativeFd?: number;
  /** For a file that shares its position with other processes: moves there if asked, and returns where it is. */
  seek?(position?: number): number;
  /** Waits for at least one byte, and returns the count; 0 is the end. */
  read?(into: Uint8Array, position: number | null): number;
  /** Whether `read` would return at once. Without this or a `nativeFd`, it always would. */
  isReadable?(): boolean;
  /** How many bytes a stream has waiting to be read. */
  available?(): number;
  /** Returns the count written. It is called again with the rest. */
  write?(from: Uint8Array, position: number | null): number;
  /** How many bytes `write` would take without waiting. Without this, any number. */
  room?(): number;
  /** Whether the other end of a pipe has been closed. */
  isHungUp?(): boolean;
  /** Told before `O_APPEND` or `O_NONBLOCK` changes. It fails if it could not honour the new flags. */
  setFlags?(flags: number): void;
  /** Its type and permissions, and whatever else is known. */
  stat(): FileStatus;
  /** Cuts it to `size` bytes, or extends it with zeros. */
  truncate?(size: number): void;
  /** Waits until what was written is on the disk. */
  sync?(): void;
  /** Sets the permissions. */
  chmod?(mode: number): void;
  /** Sets the owner and the group. */
  chown?(uid: number, gid: number): void;
  /** Sets its times. */
  utimes?(times: FileTimes): void;
  /** The disk that it is on. */
  statfs?(): DiskStatus;
  /** A folder's entries, with `.` and `..`. */
  list?(): FolderEntry[];
  /** Where a folder is now, however it has been renamed; or where it last was, once it has been removed. */
  locate?(): { readonly path: string; readonly isRemoved: boolean };
  /** Its size, if it is a terminal. */
  terminal?(): TerminalSize | undefined;
  /** Called when its last descriptor is closed. */
  close?(): void;
}

/** Files by name. Paths are absolute, but may hold `.`, `..` and symbolic links. Flags are those of Linux i386. */
export interface FileTree {
  /** Where a program starts. */
  readonly cwd: string;
  /** The mask that a program starts with. Modes arrive here with the program's mask applied. */
  readonly umask: number;
  /** Opens a file or a folder. `mode` is for a file that this creates. */
  open(path: string, flags: number, mode: number): HostFile;
  /** Follows the folder at a real path through the renames made here, without opening it: for the one to start in. */
  followFolder?(path: string): HostFile;
  /** The status of a file; without `followLink`, that of a symbolic link itself. */
  stat(path: string, followLink: boolean): FileStatus;
  /** The disk that a file is on. */
  statfs?(path: string): DiskStatus;
  /** The same path with no `.`, `..` or symbolic link. */
  realpath(path: string): string;
  /** The target of a symbolic link. */
  readlink(path: string): string;
  /** Fails unless the file exists and allows `mode`: any of `R_OK`, `W_OK` and `X_OK`. */
  access(path: string, mode: number): void;
  /** Sets the permissions. */
  chmod(path: string, mode: number): void;
  /** Sets the owner and the group; without `followLink`, those of a symbolic link itself. */
  chown?(path: string, uid: number, gid: number, followLink: boolean): void;
  /** Times are in seconds. `exact` has the same two with nothing rounded. */
  utimes(path: string, accessed: number, modified: number, exact?: FileTimes): void;
  /** Sets the times of a symbolic link itself. */
  lutimes?(path: string, times: FileTimes): void;
  /** Makes one folder. */
  mkdir(path: string, mode: number): void;
  /** Makes a named pipe. */
  mkfifo?(path: string, mode: number): void;
  /** Removes an empty folder. */
  rmdir(path: string): void;
  /** Removes a file's name. */
  unlink(path: string): void;
  /** Moves a file or a folder, replacing what is at `to`. */
  rename(from: string, to: string): void;
  /** Gives the file `from` a second name. */
  link(from: string, to: string): void;
  /** Makes a symbolic link at `path`. */
  symlink(target: string, path: string): void;
}

/** Whether a file is of an `S_IF…` type. */
export function isType(status: FileStatus | undefined, type: number): boolean {
  return status !== undefined && (status.mode & S_IFMT) === type;
}

/** The `exact` facts of a status, or the nearest that its numbers give. */
export function exactStatus(status: FileStatus): ExactStatus {
  const { size = 0, dev = 0, ino = 0 } = status;
  // A number holds today's time to about a quarter of a microsecond.
  const nanoseconds = (milliseconds = 0): bigint => BigInt(Math.round(milliseconds * 1000)) * 1000n;
  return (
    status.exact ?? {
      dev: BigInt(dev),
      ino: BigInt(ino),
      rdev: 0n,
      size: BigInt(size),
      blocks: BigInt(Math.ceil(size / 512)),
      atimeNs: nanoseconds(status.atimeMs),
      mtimeNs: nanoseconds(status.mtimeMs),
      ctimeNs: nanoseconds(status.ctimeMs),
    }
  );
}

/** Text that is the same for every name and opening of one file; `undefined` if the host does not number its files. */
export function identityOf(status: FileStatus): string | undefined {
  const { dev, ino } = exactStatus(status);
  return ino === 0n ? undefined : `${dev}:${ino}`;
}
