import { EBADF, EINVAL, ENOTTY, EOVERFLOW, ESPIPE } from '../linux/errno.js';
import {
  F_DUPFD,
  F_GETFD,
  F_GETFL,
  F_SETFD,
  F_SETFL,
  FD_CLOEXEC,
  O_ACCMODE,
  O_APPEND,
  O_NONBLOCK,
  O_RDONLY,
  OPEN_MAX,
  SEEK_CUR,
  SEEK_END,
  TCGETS,
  TIOCGWINSZ,
} from '../linux/flags.js';
import { joinWords, type Kernel } from './kernel.js';
import {
  SYS__llseek,
  SYS_close,
  SYS_dup,
  SYS_dup2,
  SYS_fcntl64,
  SYS_fsync,
  SYS_ftruncate,
  SYS_ftruncate64,
  SYS_ioctl,
  SYS_lseek,
} from '../linux/numbers.js';
import { termios, winsize } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';

/** A terminal as a shell leaves it: line by line, with echo. */
const COOKED = { c_iflag: 0x500, c_oflag: 0x5, c_cflag: 0xbf, c_lflag: 0x8a3b, c_cc: [3, 28, 127, 21, 4, 0, 1] };

/** The calls that position, copy, control and close descriptors. */
export function defineDescriptorCalls(kernel: Kernel): void {
  const { process } = kernel;

  function seek(fd: number, offset: number, whence: number, limit: number): number {
    const open = process.get(fd);
    if (whence > SEEK_END) fail(EINVAL);
    if (!open.file.seekable) fail(ESPIPE);
    const base = whence === SEEK_END ? (open.file.stat().size ?? 0) : whence === SEEK_CUR ? open.position : 0;
    const position = base + offset;
    if (position < 0) fail(EINVAL);
    return position > limit ? fail(EOVERFLOW) : (open.position = position);
  }

  function truncate(fd: number, size: number): void {
    const { file, flags } = process.get(fd);
    if (size < 0 || !Number.isSafeInteger(size) || (flags & O_ACCMODE) === O_RDONLY || !file.truncate) fail(EINVAL);
    file.truncate(size);
  }

  function duplicate(fd: number, lowest: number): number {
    const open = process.get(fd);
    return process.assign(process.lowestFree(lowest), open);
  }

  function fcntl(fd: number, command: number, argument: number): number {
    const open = process.get(fd);
    switch (command) {
      case F_DUPFD:
        return argument < OPEN_MAX ? duplicate(fd, argument) : fail(EINVAL);
      case F_GETFD:
        return Number(process.closeOnExec.has(fd));
      case F_SETFD:
        process.closeOnExec[argument & FD_CLOEXEC ? 'add' : 'delete'](fd);
        return 0;
      case F_GETFL:
        return open.flags;
      case F_SETFL:
        open.flags = (open.flags & O_ACCMODE) | (argument & (O_APPEND | O_NONBLOCK));
        return 0;
      default:
        return process.hooks.fcntl(open, command, argument);
    }
  }

  kernel.define(SYS_close, 'close int', (fd) => process.close(fd));
  kernel.define(SYS_dup, 'dup int', (fd) => duplicate(fd, 0));
  kernel.define(SYS_dup2, 'dup2 int int', (fd, copy) => {
    const open = process.get(fd);
    if (copy >= OPEN_MAX) fail(EBADF);
    return copy === fd ? fd : process.assign(copy, open);
  });
  kernel.define(SYS_fcntl64, 'fcntl64 int int hex', fcntl);
  kernel.define(SYS_lseek, 'lseek int int int', (fd, offset, whence) => seek(fd, offset | 0, whence, 2 ** 31 - 1));
  kernel.define(SYS__llseek, '_llseek int int uint ptr int', (fd, high, low, result, whence) => {
    kernel.checked(result, 8);
    kernel.memory.setI64(result, BigInt(seek(fd, joinWords(low, high), whence, Number.MAX_SAFE_INTEGER)));
  });
  kernel.define(SYS_ftruncate, 'ftruncate int int', (fd, size) => truncate(fd, size | 0));
  kernel.define(SYS_ftruncate64, 'ftruncate64 int uint int', (fd, low, high) => truncate(fd, joinWords(low, high)));
  kernel.define(SYS_fsync, 'fsync int', (fd) => {
    const { file } = process.get(fd);
    if (!file.sync) fail(EINVAL);
    file.sync();
  });
  kernel.define(SYS_ioctl, 'ioctl int hex ptr', (fd, request, ptr) => {
    const size = process.get(fd).file.terminal?.() ?? fail(ENOTTY);
    if (request === TCGETS) kernel.store(termios, ptr, COOKED);
    else if (request === TIOCGWINSZ) kernel.store(winsize, ptr, { ws_row: size.rows, ws_col: size.columns });
    else fail(ENOTTY);
  });
}
