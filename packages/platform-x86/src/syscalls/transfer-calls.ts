import type { Ptr } from '../types.js';
import { EBADF, EINVAL, EPIPE, ESPIPE } from '../linux/errno.js';
import { O_ACCMODE, O_APPEND, O_RDONLY, O_WRONLY } from '../linux/flags.js';
import { joinWords, type Kernel } from './kernel.js';
import { SYS_pread64, SYS_pwrite64, SYS_read, SYS_readv, SYS_write, SYS_writev } from '../linux/numbers.js';
import type { OpenFile } from './process.js';
import { iovec } from '../linux/structs.js';
import { fail, isErrno, SystemError } from '../linux/system-error.js';

/** The most that Linux moves in one call, so that the count is a positive `int`. */
const MAX_TRANSFER = 0x7ffff000;
const IOV_MAX = 1024;

/** Gives the bytes afresh for each attempt, because a signal handler may have grown the memory since the last. */
type Bytes = () => Uint8Array;

/** Repeats `step` until `size` bytes have moved or it moves none. A failure after some have gives their count. */
export function fully(size: number, step: (done: number) => number): number {
  let done = 0;
  try {
    for (let count = 1; count > 0 && (done === 0 || done < size); done += count) count = step(done);
  } catch (error) {
    if (!(error instanceof SystemError) || done === 0) throw error;
  }
  return done;
}

/** `read` and `write`, with their positioned and vector forms. */
export function defineTransferCalls(kernel: Kernel): void {
  const { process } = kernel;

  function opened(fd: number, refusedMode: number): OpenFile {
    const open = process.get(fd);
    return (open.flags & O_ACCMODE) === refusedMode ? fail(EBADF) : open;
  }

  function range(ptr: Ptr, size: number): Bytes {
    return () => kernel.view(ptr, Math.min(size, MAX_TRANSFER));
  }

  function move(open: OpenFile, direction: 'read' | 'write', bytes: Uint8Array): number {
    const { file } = open;
    const count = file[direction]?.(bytes, file.seekable ? open.position : null) ?? fail(EBADF);
    open.position += count;
    return count;
  }

  function read(open: OpenFile, into: Bytes): number {
    return into().length && process.hooks.transfer(open, false, () => move(open, 'read', into()));
  }

  function write(open: OpenFile, from: Bytes): number {
    const size = from().length;
    if (open.flags & O_APPEND && open.file.seekable) open.position = open.file.stat().size ?? 0;
    const step = (done: number): number => {
      try {
        return process.hooks.transfer(open, true, () => move(open, 'write', from().subarray(done)));
      } catch (error) {
        if (isErrno(error, EPIPE)) process.hooks.brokenPipe(open);
        throw error;
      }
    };
    return size && fully(size, step);
  }

  /** A private copy of `open`, so that its own position stays. */
  function at(open: OpenFile, position: number): OpenFile {
    if (!open.file.seekable) fail(ESPIPE);
    return position < 0 || !Number.isSafeInteger(position) ? fail(EINVAL) : { ...open, position };
  }

  /** The parts go through one buffer, so that they make one datagram, and a read waits only once. */
  function vector(fd: number, list: Ptr, count: number, writing: boolean): number {
    const open = opened(fd, writing ? O_RDONLY : O_WRONLY);
    if (count > IOV_MAX) fail(EINVAL);
    let total = 0;
    const parts = Array.from({ length: count }, (_, i) => {
      const { iov_base, iov_len } = kernel.load(iovec, list + i * iovec.size);
      return { ptr: kernel.checked(iov_base, iov_len), start: total, end: (total += iov_len) };
    });
    const joined = new Uint8Array(total > MAX_TRANSFER ? fail(EINVAL) : total);
    if (writing) {
      for (const { ptr, start, end } of parts) joined.set(kernel.view(ptr, end - start), start);
      return write(open, () => joined);
    }
    const size = read(open, () => joined);
    for (const { ptr, start, end } of parts) kernel.memory.writeBytes(ptr, joined.subarray(start, Math.min(end, size)));
    return size;
  }

  kernel.define(SYS_read, 'read int out uint', (fd, ptr, size) => read(opened(fd, O_WRONLY), range(ptr, size)));
  kernel.define(SYS_write, 'write int in uint', (fd, ptr, size) => write(opened(fd, O_RDONLY), range(ptr, size)));
  kernel.define(SYS_readv, 'readv int ptr int', (fd, list, count) => vector(fd, list, count, false));
  kernel.define(SYS_writev, 'writev int ptr int', (fd, list, count) => vector(fd, list, count, true));
  kernel.define(SYS_pread64, 'pread64 int out uint uint int', (fd, ptr, size, low, high) =>
    read(at(opened(fd, O_WRONLY), joinWords(low, high)), range(ptr, size)),
  );
  kernel.define(SYS_pwrite64, 'pwrite64 int in uint uint int', (fd, ptr, size, low, high) =>
    write(at(opened(fd, O_RDONLY), joinWords(low, high)), range(ptr, size)),
  );
}
