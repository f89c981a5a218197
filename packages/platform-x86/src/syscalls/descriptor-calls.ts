import { isType } from '../host/files.js';
import { EBADF, EINVAL, ENOTTY, ENXIO, EOVERFLOW, ESPIPE } from '../linux/errno.js';
import {
  F_DUPFD,
  F_DUPFD_CLOEXEC,
  F_GETFD,
  F_GETFL,
  F_SETFD,
  F_SETFL,
  FD_CLOEXEC,
  FIONBIO,
  FIONREAD,
  O_ACCMODE,
  O_APPEND,
  O_CLOEXEC,
  O_NONBLOCK,
  O_RDONLY,
  S_IFREG,
  SEEK_CUR,
  SEEK_END,
  SEEK_HOLE,
  TCGETS,
  TIOCGWINSZ,
} from '../linux/flags.js';
import {
  SYS__llseek,
  SYS_close,
  SYS_dup,
  SYS_dup2,
  SYS_dup3,
  SYS_fcntl64,
  SYS_fdatasync,
  SYS_fsync,
  SYS_ftruncate,
  SYS_ftruncate64,
  SYS_ioctl,
  SYS_lseek,
} from '../linux/numbers.js';
import { termios, winsize } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';
import { joinWords } from '../linux/words.js';
import type { Ptr } from '../types.js';
import type { OpenFile } from './hooks.js';
import type { Machine } from './machine.js';

/** A terminal as a shell leaves it: line by line, with echo. */
const COOKED = { c_iflag: 0x500, c_oflag: 0x5, c_cflag: 0xbf, c_lflag: 0x8a3b, c_cc: [3, 28, 127, 21, 4, 0, 1] };

/** The flags of an open file that can be changed. */
const CHANGEABLE = O_APPEND | O_NONBLOCK;

/** The calls that position, copy, control and close descriptors. */
export function defineDescriptorCalls({ syscalls, process, memory }: Machine): void {
  const { caller } = syscalls;

  function seek(fd: number, offset: number, whence: number, limit: number): number {
    const open = process.get(fd);
    const { file } = open;
    if (whence > SEEK_HOLE) fail(EINVAL);
    if (!file.seekable && !file.seek) fail(ESPIPE);
    const current = (): number => file.seek?.() ?? open.position;
    const end = whence < SEEK_END ? 0 : (file.stat().size ?? 0);
    // As on a disk that keeps no record of holes, a file is data up to its end.
    if (whence > SEEK_END && (offset < 0 || offset >= end)) fail(ENXIO);
    const position =
      whence === SEEK_HOLE ? end : offset + (whence === SEEK_END ? end : whence === SEEK_CUR ? current() : 0);
    if (position < 0) fail(EINVAL);
    return position > limit ? fail(EOVERFLOW) : (open.position = file.seek?.(position) ?? position);
  }

  function truncate(fd: number, size: number): void {
    if (size < 0 || !Number.isSafeInteger(size)) fail(EINVAL);
    const { file, flags } = process.get(fd);
    if ((flags & O_ACCMODE) === O_RDONLY || !file.truncate) fail(EINVAL);
    file.truncate(size);
  }

  function sync(fd: number): void {
    const { file } = process.get(fd);
    if (!file.sync) fail(EINVAL);
    file.sync();
  }

  function replace(fd: number, copy: number, flags: number): number {
    const open = process.get(fd);
    if (copy === fd) return fd;
    return copy < process.maxDescriptors ? process.assign(copy, open, flags) : fail(EBADF);
  }

  function setFlags(open: OpenFile, wanted: number): void {
    const flags = (open.flags & ~CHANGEABLE) | (wanted & CHANGEABLE);
    if (flags !== open.flags) open.file.setFlags?.(flags);
    open.flags = flags;
  }

  function fcntl(fd: number, command: number, argument: number): number | undefined {
    const open = process.get(fd);
    switch (command) {
      case F_DUPFD:
      case F_DUPFD_CLOEXEC:
        if (argument >= process.maxDescriptors) fail(EINVAL);
        return process.assign(process.lowestFree(argument), open, command && O_CLOEXEC);
      case F_GETFD:
        return Number(process.closeOnExec.has(fd));
      case F_SETFD:
        return void process.closeOnExec[argument & FD_CLOEXEC ? 'add' : 'delete'](fd);
      case F_GETFL:
        return open.flags;
      case F_SETFL:
        return void setFlags(open, argument);
      default:
        return process.hooks.fcntl(open, command, argument);
    }
  }

  function unread(fd: number): number {
    const { file } = process.get(fd);
    const status = file.stat();
    if (isType(status, S_IFREG)) return (status.size ?? 0) - seek(fd, 0, SEEK_CUR, Infinity);
    return file.available?.() ?? fail(ENOTTY);
  }

  function ioctl(fd: number, request: number, ptr: Ptr): void {
    const open = process.get(fd);
    if (request === FIONREAD) return memory.setI32(caller.checked(ptr, 4), unread(fd));
    if (request === FIONBIO) {
      return setFlags(open, memory.getI32(caller.checked(ptr, 4)) ? open.flags | O_NONBLOCK : open.flags & ~O_NONBLOCK);
    }
    const size = open.file.terminal?.() ?? fail(ENOTTY);
    if (request === TCGETS) caller.store(termios, ptr, COOKED);
    else if (request === TIOCGWINSZ) caller.store(winsize, ptr, { ws_row: size.rows, ws_col: size.columns });
    else fail(ENOTTY);
  }

  syscalls.define(SYS_close, 'close int', (fd) => process.close(fd));
  syscalls.define(SYS_dup, 'dup int', (fd) => fcntl(fd, F_DUPFD, 0));
  syscalls.define(SYS_dup2, 'dup2 int int', (fd, copy) => replace(fd, copy, 0));
  syscalls.offer(SYS_dup3, 'dup3 int int hex', (fd, copy, flags) =>
    copy === fd || flags & ~O_CLOEXEC ? fail(EINVAL) : replace(fd, copy, flags),
  );
  syscalls.define(SYS_fcntl64, 'fcntl64 int int hex', fcntl);
  syscalls.define(SYS_lseek, 'lseek int int int', (fd, offset, whence) => seek(fd, offset | 0, whence, 2 ** 31 - 1));
  syscalls.define(SYS__llseek, '_llseek int int uint ptr int', (fd, high, low, result, whence) => {
    caller.checked(result, 8);
    memory.setI64(result, BigInt(seek(fd, joinWords(low, high), whence, Number.MAX_SAFE_INTEGER)));
  });
  syscalls.define(SYS_ftruncate, 'ftruncate int int', (fd, size) => truncate(fd, size | 0));
  syscalls.define(SYS_ftruncate64, 'ftruncate64 int uint int', (fd, low, high) => truncate(fd, joinWords(low, high)));
  syscalls.define(SYS_fsync, 'fsync int', sync);
  syscalls.offer(SYS_fdatasync, 'fdatasync int', sync);
  syscalls.define(SYS_ioctl, 'ioctl int hex ptr', ioctl);
}
