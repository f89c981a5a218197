import { byteArray } from '../layout/arrays.js';
import { struct } from '../layout/struct.js';
import { timeval } from './structs.js';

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

/** `struct msghdr`, for `sendmsg` and `recvmsg`. */
export const msghdr = /* @__PURE__ */ struct('i386', {
  msg_name: 'ptr',
  msg_namelen: 'u32',
  msg_iov: 'ptr',
  msg_iovlen: 'u32',
  msg_control: 'ptr',
  msg_controllen: 'u32',
  msg_flags: 'i32',
});

/** `struct linger`, for `SO_LINGER`. */
export const linger = /* @__PURE__ */ struct('i386', { l_onoff: 'i32', l_linger: 'i32' });

/** What `SO_RCVTIMEO_NEW` and `SO_SNDTIMEO_NEW` take. */
export const timeval64 = /* @__PURE__ */ struct('i386', { tv_sec: 'i64', tv_usec: 'i64' });

/** `struct itimerval`. */
export const itimerval = /* @__PURE__ */ struct('i386', { it_interval: timeval, it_value: timeval });

/** What `rt_sigaction` takes. `handler` is 0 for the default action, 1 to ignore the signal, or else a function. */
export const rt_sigaction = /* @__PURE__ */ struct('i386', {
  handler: 'u32',
  flags: 'u32',
  restorer: 'u32',
  mask: 'u64',
});

/** `siginfo_t`. For `SIGCHLD`, `si_value` is `si_status`. */
export const siginfo = /* @__PURE__ */ struct('i386', {
  si_signo: 'i32',
  si_errno: 'i32',
  si_code: 'i32',
  si_pid: 'i32',
  si_uid: 'u32',
  si_value: 'i32',
  __pad: /* @__PURE__ */ byteArray(104),
});
