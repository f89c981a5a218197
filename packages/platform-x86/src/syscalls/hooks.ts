import type { FileStatus, HostFile } from '../host/files.js';
import type { Ptr } from '../types.js';

/** One opening of a file. Duplicated descriptors share it. */
export interface OpenFile {
  readonly file: HostFile;
  /** The access mode, and flags such as `O_APPEND` and `O_NONBLOCK`. */
  flags: number;
  /** In bytes; in a folder, in entries. */
  position: number;
}

/** A range of a file that `mmap2` has been asked for. */
export interface MappingRequest {
  readonly open: OpenFile;
  readonly offset: number;
  /** In bytes: whole pages. */
  readonly size: number;
  readonly isShared: boolean;
  readonly isWritable: boolean;
}

/** What is happening to a range of mapped pages. */
export type MappingEvent = 'sync' | 'unmap' | 'allow writes';

/** The points at which a plugin extends the built-in calls, with `process.extend`. Each may throw a `SystemError`. */
export interface ProcessHooks {
  /** Runs one read or write of at most `size` bytes, and may wait first or try again. */
  transfer(open: OpenFile, writing: boolean, attempt: () => number, size: number): number;
  /** Sleeps, and returns the nanoseconds that were left if it was interrupted. */
  sleep(nanoseconds: bigint): bigint;
  /** A write found no reader. If this returns, the write fails with `EPIPE`. */
  brokenPipe(open: OpenFile): void;
  /** Serves a command of `fcntl64` that is not built in. */
  fcntl(open: OpenFile, command: number, argument: number): number;
  /** The status of the file that a folder's descriptor and the name at `path` lead to. `flags` are `AT_…` ones. */
  statusAt(folder: number, path: Ptr, flags: number): FileStatus;
  /** Accepts a mapping of a file, and returns the function that fills the zeroed pages at an address with it. */
  mapFile(request: MappingRequest): (ptr: Ptr) => void;
  /** Called before a range of mapped pages changes. */
  mapping(event: MappingEvent, ptr: Ptr, size: number): void;
  /** The program is about to end. */
  exiting(): void;
}
