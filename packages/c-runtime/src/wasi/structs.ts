import {
  O_APPEND,
  O_NONBLOCK,
  S_IFBLK,
  S_IFCHR,
  S_IFDIR,
  S_IFLNK,
  S_IFMT,
  S_IFREG,
  S_IFSOCK,
  type stat64,
  struct,
  type ValueOf,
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

export const FdFlags = { append: 1, nonblock: 4 };

const FILE_TYPES = { [S_IFBLK]: 1, [S_IFCHR]: 2, [S_IFDIR]: 3, [S_IFREG]: 4, [S_IFSOCK]: 6, [S_IFLNK]: 7 };

/** WASI's file type for a Linux mode. A pipe is 0, unknown. */
export function fileTypeOf(mode: number): number {
  return (FILE_TYPES as Record<number, number>)[mode & S_IFMT] ?? 0;
}

export function toFilestat(status: ValueOf<typeof stat64>): ValueOf<typeof filestat> {
  const nanoseconds = (time: typeof status.st_atim): bigint => BigInt(time.tv_sec) * 10n ** 9n + BigInt(time.tv_nsec);
  return {
    dev: status.st_dev,
    ino: status.st_ino,
    filetype: fileTypeOf(status.st_mode),
    nlink: BigInt(status.st_nlink),
    size: status.st_size,
    atim: nanoseconds(status.st_atim),
    mtim: nanoseconds(status.st_mtim),
    ctim: nanoseconds(status.st_ctim),
  };
}

/** The low and high words of a 64-bit argument. */
export function halves(value: bigint): [low: number, high: number] {
  return [Number(BigInt.asUintN(32, value)), Number(BigInt.asUintN(32, value >> 32n))];
}

/** The Linux flags for WASI's descriptor flags. */
export function linuxFlags(fdFlags: number): number {
  return (fdFlags & FdFlags.append ? O_APPEND : 0) | (fdFlags & FdFlags.nonblock ? O_NONBLOCK : 0);
}
