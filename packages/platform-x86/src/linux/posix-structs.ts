import { byteArray } from '../layout/arrays.js';
import { struct } from '../layout/struct.js';

/** `struct sockaddr_in`. The port and the address are in network order: see `htons` and `htonl`. */
export const sockaddr_in = /* @__PURE__ */ struct('i386', {
  sin_family: 'u16',
  sin_port: 'u16',
  sin_addr: 'u32',
  sin_zero: /* @__PURE__ */ byteArray(8),
});

/** `struct pollfd`. */
export const pollfd = /* @__PURE__ */ struct('i386', { fd: 'i32', events: 'u16', revents: 'u16' });

/** `struct flock`, for `F_GETLK`, `F_SETLK` and `F_SETLKW`. */
export const flock = /* @__PURE__ */ struct('i386', {
  l_type: 'i16',
  l_whence: 'i16',
  l_start: 'i32',
  l_len: 'i32',
  l_pid: 'i32',
});

/** `struct flock64`, for `F_GETLK64`, `F_SETLK64` and `F_SETLKW64`. */
export const flock64 = /* @__PURE__ */ struct('i386', {
  l_type: 'i16',
  l_whence: 'i16',
  l_start: 'i64',
  l_len: 'i64',
  l_pid: 'i32',
});
