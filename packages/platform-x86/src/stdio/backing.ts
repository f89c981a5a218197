import type { Ptr } from '../core.js';

/** What a stream function returns at the end of the file, or on failure. */
export const EOF = -1;

/** What stands behind a `FILE *`. These are C's own signatures, so the exports of a compiled libc fit. */
export interface StreamBacking {
  /** Standard input, on descriptor 0. */
  readonly stdin: Ptr;
  /** Standard output, on descriptor 1. */
  readonly stdout: Ptr;
  /** Standard error, on descriptor 2. */
  readonly stderr: Ptr;
  /** Makes a stream that owns descriptor `fd`. It returns NULL for a bad mode or no room, and leaves `fd` open. */
  fdopen(fd: number, mode: Ptr): Ptr;
  /** Flushes and closes a stream, which is dead even if that fails. It returns 0 or `EOF`. */
  fclose(fp: Ptr): number;
  /** Writes what a stream has buffered; NULL means every stream. It returns 0 or `EOF`. */
  fflush(fp: Ptr): number;
  /** Reads up to `count` items of `size` bytes, and returns how many were whole. */
  fread(buffer: Ptr, size: number, count: number, fp: Ptr): number;
  /** Writes `count` items of `size` bytes, and returns how many were accepted. */
  fwrite(buffer: Ptr, size: number, count: number, fp: Ptr): number;
  /** Reads a line with its newline, up to `n - 1` bytes, and adds a NUL. It returns `buffer`, or NULL if it read none. */
  fgets(buffer: Ptr, n: number, fp: Ptr): Ptr;
  /** The next byte, or `EOF`. */
  fgetc(fp: Ptr): number;
  /** Moves to `offset` from the start (`whence` 0), the current position (1) or the end (2). It returns 0 or -1. */
  fseek(fp: Ptr, offset: number, whence: number): number;
  /** The position in the file, or -1. */
  ftell(fp: Ptr): number;
  /** Nonzero once a read has met the end of the file. */
  feof(fp: Ptr): number;
  /** Nonzero once a read or write has failed. The platform's own streams give the errno. */
  ferror(fp: Ptr): number;
  /** Clears what `feof` and `ferror` report. */
  clearerr(fp: Ptr): void;
  /** The stream's descriptor. */
  fileno(fp: Ptr): number;
  /** Nonzero if the stream was opened for writing. */
  fwritable(fp: Ptr): number;
}
