import type { Ptr } from '../types.js';
import { EBADF, EINVAL, EPIPE, ESPIPE } from './errno.js';
import { O_ACCMODE, O_APPEND, O_RDONLY, O_WRONLY } from './flags.js';
import { joinWords, type Kernel } from './kernel.js';
import { SYS_pread64, SYS_pwrite64, SYS_read, SYS_readv, SYS_write, SYS_writev } from './numbers.js';
import type { OpenFile } from './process.js';
import { iovec } from './structs.js';
import { fail, SystemError } from './system-error.js';

/** The most that Linux moves in one call, so that the count is a positive `int`. */
const MAX_TRANSFER = 0x7ffff000;
const IOV_MAX = 1024;

type Transfer = (open: OpenFile, ptr: Ptr, size: number) => number;

/** Calls `step` until all `size` bytes are written. A failure after some have gone gives their count. */
export function writeFully(kernel: Kernel, open: OpenFile, size: number, step: (done: number) => number): number {
  const { hooks } = kernel.process;
  let done = 0;
  try {
    for (let count = 1; count > 0 && (done < size || size === 0);) {
      done += count = hooks.transfer(open, true, () => step(done));
    }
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

  /** One read or write. The view is taken last, because a signal handler may have grown the memory. */
  function move(open: OpenFile, direction: 'read' | 'write', ptr: Ptr, size: number): number {
    const { file } = open;
    const bytes = kernel.view(ptr, Math.min(size, MAX_TRANSFER));
    const count = file[direction]?.(bytes, file.seekable ? open.position : null) ?? fail(EBADF);
    open.position += count;
    return count;
  }

  const read: Transfer = (open, ptr, size) => {
    kernel.checked(ptr, size);
    return size && process.hooks.transfer(open, false, () => move(open, 'read', ptr, size));
  };

  const write: Transfer = (open, ptr, size) => {
    kernel.checked(ptr, size);
    if (open.flags & O_APPEND && open.file.seekable) open.position = open.file.stat().size ?? 0;
    size = Math.min(size, MAX_TRANSFER);
    try {
      return size && writeFully(kernel, open, size, (done) => move(open, 'write', ptr + done, size - done));
    } catch (error) {
      if (error instanceof SystemError && error.errno === EPIPE) process.hooks.brokenPipe(open);
      throw error;
    }
  };

  /** A private copy of `open`, so that its own position stays. */
  function at(open: OpenFile, position: number): OpenFile {
    if (!open.file.seekable) fail(ESPIPE);
    return position < 0 || !Number.isSafeInteger(position) ? fail(EINVAL) : { ...open, position };
  }

  function vector(transfer: Transfer, open: OpenFile, list: Ptr, count: number): number {
    if (count > IOV_MAX) fail(EINVAL);
    const parts = Array.from({ length: count }, (_, i) => kernel.load(iovec, list + i * iovec.size));
    for (const part of parts) kernel.checked(part.iov_base, part.iov_len);
    let total = 0;
    try {
      for (const part of parts) {
        const moved = transfer(open, part.iov_base, part.iov_len);
        total += moved;
        // A second read of a stream could wait, though there is already something to return.
        if (moved < part.iov_len || (moved > 0 && transfer === read && !open.file.seekable)) break;
      }
    } catch (error) {
      if (!(error instanceof SystemError) || total === 0) throw error;
    }
    return total;
  }

  kernel.define(SYS_read, 'read int out uint', (fd, ptr, size) => read(opened(fd, O_WRONLY), ptr, size));
  kernel.define(SYS_write, 'write int in uint', (fd, ptr, size) => write(opened(fd, O_RDONLY), ptr, size));
  kernel.define(SYS_readv, 'readv int ptr int', (fd, list, count) => vector(read, opened(fd, O_WRONLY), list, count));
  kernel.define(SYS_writev, 'writev int ptr int', (fd, list, count) =>
    vector(write, opened(fd, O_RDONLY), list, count),
  );
  kernel.define(SYS_pread64, 'pread64 int out uint uint int', (fd, ptr, size, low, high) =>
    read(at(opened(fd, O_WRONLY), joinWords(low, high)), ptr, size),
  );
  kernel.define(SYS_pwrite64, 'pwrite64 int in uint uint int', (fd, ptr, size, low, high) =>
    write(at(opened(fd, O_RDONLY), joinWords(low, high)), ptr, size),
  );
}
