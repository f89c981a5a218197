import {
  asNumber,
  asStr,
  O_APPEND,
  O_CREAT,
  O_EXCL,
  O_RDONLY,
  O_RDWR,
  O_TRUNC,
  O_WRONLY,
  type Platform,
  type Str,
  SYS_close,
  SYS_open,
  SYS_pipe,
} from '@undercroft/platform-x86';
import { type kcond, kokay } from '../conditions/kcond.js';
import { kiocond_fail_closed_stream, kiocond_fail_invalid, kiocond_ok } from '../conditions/kio.js';
import {
  checkChannel,
  descriptorOf,
  type kiochan,
  kiofd,
  type kiores,
  type kiostream,
  kiostream_kind_closed,
} from './channel.js';
import { conditionOf, withScratch } from './errors.js';

/** Reads an existing file. */
export const kiomode_read = 0;
/** Writes a file, which is created or emptied. */
export const kiomode_write = 1;
/** Writes at the end of a file, which is created if need be. */
export const kiomode_append = 2;
/** Reads and writes an existing file. */
export const kiomode_update = 3;
/** Writes a file that must not exist yet. */
export const kiomode_create = 4;

/** Files and pipes as channels. */
export interface Files {
  /** Opens a file in one of the `kiomode_…` ways. */
  kioopen(path: Str, mode: number): kiores;
  /** Makes a pipe: what is sent to the channel can be received from it. */
  kiopipe(): kiores;
  /** Closes both sides of a channel. */
  kioclose(chan: kiochan): kcond;
  /** Closes only the sending side, so that a pipe's reader sees the end. */
  kiofinish(chan: kiochan): kcond;
}

export function createFiles(platform: Platform): Files {
  const flagsByMode = [
    O_RDONLY,
    O_WRONLY | O_CREAT | O_TRUNC,
    O_WRONLY | O_CREAT | O_APPEND,
    O_RDWR,
    O_WRONLY | O_CREAT | O_EXCL,
  ];

  /** A descriptor that `other` also uses stays open for it. */
  function close(stream: kiostream, other: kiostream): kcond {
    const fd = descriptorOf(stream);
    if (fd < 0) return kiocond_fail_closed_stream;
    stream.kind = kiostream_kind_closed;
    return fd === descriptorOf(other) ? kiocond_ok : conditionOf(platform.syscall(SYS_close, fd).error);
  }

  return {
    kioopen(path, mode) {
      let chan = kiofd(-1, -1);
      path = asStr(path, 'path');
      const flags = flagsByMode[asNumber(mode, 'mode')] as number | undefined;
      // The system call would stop at a NUL, and so open another file.
      if (flags === undefined || (typeof path === 'string' && path.includes('\0')))
        return { cond: kiocond_fail_invalid, chan };
      const cond = withScratch(platform, (scratch) => {
        const { ret: fd, error } = platform.syscall(SYS_open, scratch.string(path), flags, 0o666);
        chan = kiofd(flags & O_WRONLY ? -1 : fd, flags === O_RDONLY ? -1 : fd);
        return conditionOf(error);
      });
      return { cond, chan };
    },

    kiopipe() {
      let chan = kiofd(-1, -1);
      const cond = withScratch(platform, (scratch) => {
        const ends = scratch.alloc(8);
        const { error } = platform.syscall(SYS_pipe, ends);
        if (error === 0) chan = kiofd(platform.memory.getI32(ends), platform.memory.getI32(ends + 4));
        return conditionOf(error);
      });
      return { cond, chan };
    },

    kioclose(chan) {
      checkChannel(chan);
      if (descriptorOf(chan.out) < 0) return close(chan.in, chan.out);
      const sending = close(chan.out, chan.in);
      const receiving = descriptorOf(chan.in) < 0 ? kiocond_ok : close(chan.in, chan.out);
      return kokay(sending) ? receiving : sending;
    },

    kiofinish(chan) {
      checkChannel(chan);
      return close(chan.out, chan.in);
    },
  };
}
