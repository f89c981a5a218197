import { EAGAIN, EBADF, EINVAL, EPIPE, ESPIPE } from '../linux/errno.js';
import { IOV_MAX, O_ACCMODE, O_APPEND, O_NONBLOCK, O_RDONLY, O_WRONLY, PIPE_BUF } from '../linux/flags.js';
import {
  SYS_pread64,
  SYS_preadv,
  SYS_pwrite64,
  SYS_pwritev,
  SYS_read,
  SYS_readv,
  SYS_write,
  SYS_writev,
} from '../linux/numbers.js';
import { iovec } from '../linux/structs.js';
import { fail, isErrno } from '../linux/system-error.js';
import { joinWords } from '../linux/words.js';
import type { Ptr } from '../types.js';
import type { OpenFile } from './hooks.js';
import type { Machine } from './machine.js';
import { transferFully } from './until-done.js';

/** The most that Linux moves in one call, so that the count is a positive `int`. */
const MAX_TRANSFER = 0x7ffff000;

/** Gives the bytes afresh for each attempt, because a signal handler may have grown the memory since the last. */
type Bytes = () => Uint8Array;

/** `read` and `write`, with their positioned and vector forms. */
export function defineTransferCalls({ syscalls, process, memory }: Machine): void {
  const { caller } = syscalls;

  /** With a position, it is a private copy, so that the descriptor's own position stays. */
  function opened(fd: number, writing: boolean, position?: number): OpenFile {
    const open = process.get(fd);
    if (position !== undefined && !open.file.seekable && !open.file.seek) fail(ESPIPE);
    if ((open.flags & O_ACCMODE) === (writing ? O_RDONLY : O_WRONLY)) fail(EBADF);
    if (position === undefined) return open;
    if (position < 0 || !Number.isSafeInteger(position)) fail(EINVAL);
    const file = open.file.seekable ? open.file : (Object.create(open.file, { seekable: { value: true } }) as never);
    return { file, flags: open.flags, position };
  }

  function range(ptr: Ptr, size: number): Bytes {
    return () => caller.view(ptr, Math.min(size, MAX_TRANSFER));
  }

  function move(open: OpenFile, direction: 'read' | 'write', bytes: Uint8Array): number {
    const { file } = open;
    const count = file[direction]?.(bytes, file.seekable ? open.position : null) ?? fail(EBADF);
    open.position += count;
    return count;
  }

  function read(open: OpenFile, into: Bytes): number {
    const size = into().length;
    const attempt = (): number =>
      open.flags & O_NONBLOCK && open.file.isReadable?.() === false ? fail(EAGAIN) : move(open, 'read', into());
    return size && process.hooks.transfer(open, false, attempt, size);
  }

  function write(open: OpenFile, from: Bytes): number {
    const size = from().length;
    if (size === 0) return 0;
    if (open.flags & O_APPEND && open.file.seekable) open.position = open.file.stat().size ?? 0;
    const attempt = (done: number): number => {
      const room = open.flags & O_NONBLOCK ? (open.file.room?.() ?? size) : size;
      // A short write to a pipe is never split.
      if (room < (size <= PIPE_BUF ? size - done : 1)) fail(EAGAIN);
      return move(open, 'write', from().subarray(done, done + room));
    };
    return transferFully(size, (done) => {
      try {
        return process.hooks.transfer(open, true, () => attempt(done), size - done);
      } catch (error) {
        if (isErrno(error, EPIPE)) process.hooks.brokenPipe(open);
        throw error;
      }
    });
  }

  /** The parts go through one buffer, so that they make one datagram, and a read waits only once. */
  function vector(open: OpenFile, list: Ptr, count: number, writing: boolean): number {
    if (count > IOV_MAX) fail(EINVAL);
    let total = 0;
    const parts = Array.from({ length: count }, (_, i) => {
      const { iov_base, iov_len } = caller.load(iovec, list + i * iovec.size);
      return { ptr: caller.checked(iov_base, iov_len), start: total, end: (total += iov_len) };
    });
    const joined = new Uint8Array(total > MAX_TRANSFER ? fail(EINVAL) : total);
    if (writing) {
      for (const { ptr, start, end } of parts) joined.set(caller.view(ptr, end - start), start);
      return write(open, () => joined);
    }
    const size = read(open, () => joined);
    for (const { ptr, start, end } of parts) memory.writeBytes(ptr, joined.subarray(start, Math.min(end, size)));
    return size;
  }

  syscalls.define(SYS_read, 'read int out uint', (fd, ptr, size) => read(opened(fd, false), range(ptr, size)));
  syscalls.define(SYS_write, 'write int in uint', (fd, ptr, size) => write(opened(fd, true), range(ptr, size)));
  syscalls.define(SYS_readv, 'readv int ptr int', (fd, list, count) => vector(opened(fd, false), list, count, false));
  syscalls.define(SYS_writev, 'writev int ptr int', (fd, list, count) => vector(opened(fd, true), list, count, true));
  syscalls.define(SYS_pread64, 'pread64 int out uint uint int', (fd, ptr, size, low, high) =>
    read(opened(fd, false, joinWords(low, high)), range(ptr, size)),
  );
  syscalls.define(SYS_pwrite64, 'pwrite64 int in uint uint int', (fd, ptr, size, low, high) =>
    write(opened(fd, true, joinWords(low, high)), range(ptr, size)),
  );
  syscalls.offer(SYS_preadv, 'preadv int ptr int uint int', (fd, list, count, low, high) =>
    vector(opened(fd, false, joinWords(low, high)), list, count, false),
  );
  syscalls.offer(SYS_pwritev, 'pwritev int ptr int uint int', (fd, list, count, low, high) =>
    vector(opened(fd, true, joinWords(low, high)), list, count, true),
  );
}
