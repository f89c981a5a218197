import { byteArray, charArray } from '../layout/arrays.js';
import { struct } from '../layout/struct.js';

/** `struct timespec`, with 32-bit seconds. */
export const timespec = /* @__PURE__ */ struct('i386', { tv_sec: 'i32', tv_nsec: 'i32' });

/** What `clock_gettime64` fills. */
export const timespec64 = /* @__PURE__ */ struct('i386', { tv_sec: 'i64', tv_nsec: 'i64' });

/** `struct timeval`. */
export const timeval = /* @__PURE__ */ struct('i386', { tv_sec: 'i32', tv_usec: 'i32' });

/** `struct iovec`. */
export const iovec = /* @__PURE__ */ struct('i386', { iov_base: 'ptr', iov_len: 'u32' });

/** `struct rlimit`. */
export const rlimit = /* @__PURE__ */ struct('i386', { rlim_cur: 'u32', rlim_max: 'u32' });

/** What `ioctl(TIOCGWINSZ)` fills. */
export const winsize = /* @__PURE__ */ struct('i386', {
  ws_row: 'u16',
  ws_col: 'u16',
  ws_xpixel: 'u16',
  ws_ypixel: 'u16',
});

/** What `ioctl(TCGETS)` fills: the kernel's `struct termios`. */
export const termios = /* @__PURE__ */ struct('i386', {
  c_iflag: 'u32',
  c_oflag: 'u32',
  c_cflag: 'u32',
  c_lflag: 'u32',
  c_line: 'u8',
  c_cc: /* @__PURE__ */ byteArray(19),
});

/** `struct stat64`. */
export const stat64 = /* @__PURE__ */ struct('i386', {
  st_dev: 'u64',
  __pad0: 'u32',
  __st_ino: 'u32',
  st_mode: 'u32',
  st_nlink: 'u32',
  st_uid: 'u32',
  st_gid: 'u32',
  st_rdev: 'u64',
  __pad3: 'u32',
  st_size: 'i64',
  st_blksize: 'u32',
  st_blocks: 'u64',
  st_atim: timespec,
  st_mtim: timespec,
  st_ctim: timespec,
  st_ino: 'u64',
});

const statx_timestamp = /* @__PURE__ */ struct('i386', { tv_sec: 'i64', tv_nsec: 'u32', __reserved: 'i32' });

/** `struct statx`, whose times have 64 bits. */
export const statx = /* @__PURE__ */ struct('i386', {
  stx_mask: 'u32',
  stx_blksize: 'u32',
  stx_attributes: 'u64',
  stx_nlink: 'u32',
  stx_uid: 'u32',
  stx_gid: 'u32',
  stx_mode: 'u16',
  stx_ino: 'u64',
  stx_size: 'u64',
  stx_blocks: 'u64',
  stx_attributes_mask: 'u64',
  stx_atime: statx_timestamp,
  stx_btime: statx_timestamp,
  stx_ctime: statx_timestamp,
  stx_mtime: statx_timestamp,
  stx_rdev_major: 'u32',
  stx_rdev_minor: 'u32',
  stx_dev_major: 'u32',
  stx_dev_minor: 'u32',
  __spare: /* @__PURE__ */ byteArray(112),
});

/** `struct statfs64`. */
export const statfs64 = /* @__PURE__ */ struct('i386', {
  f_type: 'u32',
  f_bsize: 'u32',
  f_blocks: 'u64',
  f_bfree: 'u64',
  f_bavail: 'u64',
  f_files: 'u64',
  f_ffree: 'u64',
  f_fsid: /* @__PURE__ */ byteArray(8),
  f_namelen: 'u32',
  f_frsize: 'u32',
  f_flags: 'u32',
  f_spare: /* @__PURE__ */ byteArray(16),
});

/** `struct rusage`. The fourteen counters after the two times are not kept, and are zero. */
export const rusage = /* @__PURE__ */ struct('i386', {
  ru_utime: timeval,
  ru_stime: timeval,
  __counters: /* @__PURE__ */ byteArray(56),
});

/** The head of a `getdents64` record. The NUL-terminated name starts at `offsets.d_name`. */
export const dirent64 = /* @__PURE__ */ struct('i386', {
  d_ino: 'u64',
  d_off: 'i64',
  d_reclen: 'u16',
  d_type: 'u8',
  d_name: /* @__PURE__ */ byteArray(0),
});

const utsText = /* @__PURE__ */ charArray(65);

/** `struct utsname`. */
export const utsname = /* @__PURE__ */ struct('i386', {
  sysname: utsText,
  nodename: utsText,
  release: utsText,
  version: utsText,
  machine: utsText,
  domainname: utsText,
});
