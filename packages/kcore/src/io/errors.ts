import {
  EACCES,
  EAGAIN,
  EBADF,
  ECONNRESET,
  EDEADLK,
  EEXIST,
  EFAULT,
  EFBIG,
  EINTR,
  EINVAL,
  EISDIR,
  EMFILE,
  ENAMETOOLONG,
  ENFILE,
  ENOENT,
  ENOMEM,
  ENOSPC,
  ENOSYS,
  ENOTDIR,
  EPERM,
  EPIPE,
  EROFS,
  OutOfMemory,
  type Platform,
  type Scratch,
} from '@undercroft/platform-x86';
import type { kcond } from '../conditions/kcond.js';
import * as kio from '../conditions/kio.js';

/** The condition for a system call's `error`. */
export function conditionOf(error: number): kcond {
  switch (error) {
    case 0:
      return kio.kiocond_ok;
    case EAGAIN:
    case EDEADLK:
      return kio.kiocond_poll;
    case EINTR:
      return kio.kiocond_interrupt;
    case EBADF:
    case EPIPE:
    case ECONNRESET:
      return kio.kiocond_fail_closed_stream;
    case EINVAL:
    case EFAULT:
    case ENAMETOOLONG:
      return kio.kiocond_fail_invalid;
    case ENOENT:
    case ENOTDIR:
      return kio.kiocond_fail_not_found;
    case EACCES:
    case EPERM:
    case EROFS:
      return kio.kiocond_fail_forbidden;
    case EEXIST:
      return kio.kiocond_fail_exists;
    case EISDIR:
      return kio.kiocond_fail_folder;
    case ENOSPC:
    case EFBIG:
      return kio.kiocond_fail_no_space;
    case ENOMEM:
    case EMFILE:
    case ENFILE:
      return kio.kiocond_fail_no_room;
    case ENOSYS:
      return kio.kiocond_fail_unsupported;
    default:
      return kio.kiocond_fail;
  }
}

/** Runs `work` with scratch memory, and reports a lack of it as a condition. */
export function withScratch(platform: Platform, work: (scratch: Scratch) => kcond): kcond {
  try {
    return platform.scratch(work);
  } catch (error) {
    if (error instanceof OutOfMemory) return kio.kiocond_fail_no_room;
    throw error;
  }
}
