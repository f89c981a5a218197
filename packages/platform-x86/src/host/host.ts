import type { Platform } from '../platform.js';
import type { HostServices } from './services.js';

/**
 * The outside world, as a plain object: spread one to replace a part.
 * Any of its methods fails by throwing a `SystemError`. What it leaves out is `ENOSYS`.
 */
export interface Host {
  /** The program's name, then its arguments. */
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly pid: number;
  readonly uid: number;
  readonly gid: number;
  readonly stdin: HostFile;
  readonly stdout: HostFile;
  readonly stderr: HostFile;
  readonly clock: Clock;
  readonly files?: HostFileSystem;
  /** What the `posix` plugin needs. */
  readonly services?: HostServices;
  /** Facts about the machine. */
  system(): SystemFacts;
  /** Fills `bytes`, at most 65,536 of them, with randomness fit for keys. */
  random(bytes: Uint8Array<ArrayBuffer>): void;
  /** A native search for the first `byte`, giving its position or -1. The kernels hand it long inputs. */
  readonly findByte?: (bytes: Uint8Array, byte: number) => number;
  /** A native UTF-8 validator, if there is one. The kernels hand it long inputs. */
  readonly isUtf8?: (bytes: Uint8Array) => boolean;
}

/** Time, in nanoseconds. */
export interface Clock {
  /** Since 1970. */
  now(): bigint;
  /** Since any fixed moment; it never goes back. */
  monotonic(): bigint;
  /** The processor time used. Without it, `monotonic` stands in. */
  cpuTime?(): bigint;
  /** Blocks for this long. */
  sleep(nanoseconds: bigint): void;
}

/** The machine that a platform runs on. */
export interface SystemFacts {
  /** The operating system, such as `Linux`. */
  readonly name: string;
  readonly release: string;
  readonly version: string;
  readonly hostname: string;
  /** The real processor, such as `x86_64`. `uname` reports the platform's own, `i686`. */
  readonly machine: string;
  /** Logical processors. */
  readonly cpuCount: number;
}

/** The size of a terminal, in characters. */
export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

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
}

/** One name in a folder. */
export interface FolderEntry extends Pick<FileStatus, 'mode' | 'ino'> {
  readonly name: string;
}

/** Something that a descriptor can refer to. It must not keep the byte arrays that it is given. */
export interface HostFile {
  /** Whether it has positions. If not, `read` and `write` get `null` for one. */
  readonly seekable?: boolean;
  /** The real operating system's descriptor, where there is one. */
  readonly nativeFd?: number;
  /** Waits for at least one byte, and returns the count; 0 is the end. */
  read?(into: Uint8Array, position: number | null): number;
  /** Whether `read` would return at once, for `poll`. Without this or a `nativeFd`, it always would. */
  isReadable?(): boolean;
  /** Returns the count written. It is called again with the rest. */
  write?(from: Uint8Array, position: number | null): number;
  /** Its type and permissions, and whatever else is known. */
  stat(): FileStatus;
  /** Cuts it to `size` bytes, or extends it with zeros. */
  truncate?(size: number): void;
  /** Waits until what was written is on the disk. */
  sync?(): void;
  /** A folder's entries, with `.` and `..`. */
  list?(): FolderEntry[];
  /** Its size, if it is a terminal. */
  terminal?(): TerminalSize | undefined;
  /** Called when its last descriptor is closed. */
  close?(): void;
}

/**
 * Files by name, as `defaultHost` and `nodeHost` make them from an `fs` object; spread one to replace a method.
 * Paths are absolute, but may hold `.`, `..` and symbolic links. Flags are those of Linux i386.
 */
export interface HostFileSystem {
  /** The platform calls this for the system calls on paths, which a bundle with no files thus need not carry. */
  registerCalls(platform: Platform): void;
  /** Where a program starts. */
  readonly cwd: string;
  /** The mask that a program starts with. Modes arrive here with the program's mask applied. */
  readonly umask: number;
  /** Opens a file or a folder. `mode` is for a file that this creates. */
  open(path: string, flags: number, mode: number): HostFile;
  /** The status of a file; without `followLink`, that of a symbolic link itself. */
  stat(path: string, followLink: boolean): FileStatus;
  /** The same path with no `.`, `..` or symbolic link. */
  realpath(path: string): string;
  /** The target of a symbolic link. */
  readlink(path: string): string;
  /** Fails unless the file exists and allows `mode`: any of `R_OK`, `W_OK` and `X_OK`. */
  access(path: string, mode: number): void;
  /** Sets the permissions. */
  chmod(path: string, mode: number): void;
  /** Times are in seconds. */
  utimes(path: string, accessed: number, modified: number): void;
  /** Makes one folder. */
  mkdir(path: string, mode: number): void;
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
