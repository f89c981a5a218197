import {
  O_APPEND,
  O_DSYNC,
  O_NONBLOCK,
  O_SYNC,
  S_IFBLK,
  S_IFCHR,
  S_IFDIR,
  S_IFLNK,
  S_IFMT,
  S_IFREG,
  S_IFSOCK,
  struct,
} from '@undercroft/platform-x86';

// The records of WASI preview 1.

export const fdstat = struct('wasm32', { filetype: 'u8', flags: 'u16', rights: 'u64', inheritedRights: 'u64' });

export const filestat = struct('wasm32', {
  dev: 'u64',
  ino: 'u64',
  filetype: 'u8',
  nlink: 'u64',
  size: 'u64',
  atim: 'u64',
  mtim: 'u64',
  ctim: 'u64',
});

/** The name follows it. */
export const dirent = struct('wasm32', { next: 'u64', ino: 'u64', nameLength: 'u32', filetype: 'u8' });

/** `subject` is a clock or a descriptor; the last three fields are for a clock. */
export const subscription = struct('wasm32', {
  userdata: 'u64',
  type: 'u8',
  body: struct('wasm32', { subject: 'u32', timeout: 'u64', precision: 'u64', flags: 'u16' }),
});

export const event = struct('wasm32', { userdata: 'u64', error: 'u16', type: 'u8', bytes: 'u64', flags: 'u16' });

export const Rights = { read: 1n << 1n, seek: 1n << 2n, tell: 1n << 5n, write: 1n << 6n, all: (1n << 30n) - 1n };

export const prestat = struct('wasm32', { tag: 'u8', nameLength: 'u32' });
export const PRESTAT_FOLDER = 0;

/** wasi-libc's `AT_FDCWD`, which a program of format 1 gives as the folder of every path. */
export const CURRENT_FOLDER = -2 >>> 0;

const FILE_TYPES = { [S_IFBLK]: 1, [S_IFCHR]: 2, [S_IFDIR]: 3, [S_IFREG]: 4, [S_IFSOCK]: 6, [S_IFLNK]: 7 };

/** WASI's file type for a Linux mode. A pipe is 0, unknown. */
export function fileTypeOf(mode: number): number {
  return (FILE_TYPES as Record<number, number>)[mode & S_IFMT] ?? 0;
}

/** Linux's flag for each bit of WASI's descriptor flags. It has one flag for synchronised reads and writes. */
const FD_FLAGS = [O_APPEND, O_DSYNC, O_NONBLOCK, O_SYNC, O_SYNC];

/** The Linux flags for WASI's descriptor flags. */
export function linuxFlags(fdFlags: number): number {
  return FD_FLAGS.reduce((flags, flag, bit) => (fdFlags & (1 << bit) ? flags | flag : flags), 0);
}

/** WASI's descriptor flags for Linux's. */
export function wasiFlags(flags: number): number {
  return FD_FLAGS.reduce((fdFlags, flag, bit) => ((flags & flag) === flag ? fdFlags | (1 << bit) : fdFlags), 0);
}
