import {
  byteKernels,
  EBADF,
  EINTR,
  type Platform,
  type Ptr,
  SEEK_CUR,
  SEEK_END,
  SYS_lseek,
  SYS_read,
  type SyscallResult,
  writeAll,
} from '../core.js';
import { EOF } from './backing.js';
import type { StreamMode } from './mode.js';

const NEWLINE = 0x0a;

/** A buffer over a descriptor. It holds either bytes read ahead or bytes yet to be written, never both. */
export class Stream {
  atEnd = false;
  /** The errno of the last failure, or 0. */
  error = 0;
  private readAt = 0;
  private readEnd = 0;
  private pending = 0;

  constructor(
    private readonly platform: Platform,
    readonly fd: number,
    readonly mode: Omit<StreamMode, 'openFlags'>,
    readonly buffer: Ptr,
    /** 0 makes an output stream unbuffered. */
    private readonly capacity: number,
  ) {}

  readByte(): number {
    return this.fill() ? this.platform.memory.getU8(this.buffer + this.readAt++) : EOF;
  }

  /** Reads up to `size` bytes, or with `oneLine` through the first newline, and returns how many. */
  read(to: Ptr, size: number, oneLine: boolean): number {
    const { memory } = this.platform;
    const kernels = this.platform.use(byteKernels);
    let done = 0;
    while (done < size && this.fill()) {
      const from = this.buffer + this.readAt;
      const available = Math.min(this.readEnd - this.readAt, size - done);
      const newline = oneLine ? kernels.find(from, available, NEWLINE) : -1;
      const taken = newline < 0 ? available : newline + 1;
      memory.copy(to + done, from, taken);
      this.readAt += taken;
      done += taken;
      if (newline >= 0) break;
    }
    return done;
  }

  /** Returns how many of the bytes were written or buffered. */
  write(from: Ptr, size: number): number {
    if (!this.mode.writable) {
      this.error = EBADF;
      return 0;
    }
    // A socket cannot take back what was read ahead, so that stays in the buffer and the write goes around it.
    if (!this.giveBackReadAhead()) return this.send(from, size);
    if (this.pending + size > this.capacity && !this.drain()) return 0;
    if (size >= this.capacity && this.pending === 0) return this.send(from, size);
    this.platform.memory.copy(this.buffer + this.pending, from, size);
    this.pending += size;
    return size;
  }

  /** Brings the descriptor to the stream's position. It is false if a write failed. */
  flush(): boolean {
    this.giveBackReadAhead();
    return this.drain();
  }

  seek(offset: number, whence: number): boolean {
    if (!this.drain()) return false;
    const distance = whence === SEEK_CUR ? offset - (this.readEnd - this.readAt) : offset;
    if ((distance | 0) !== distance || this.lseek(distance, whence) < 0) return false;
    this.readAt = this.readEnd = 0;
    this.atEnd = false;
    return true;
  }

  tell(): number {
    const position = this.lseek(0, this.mode.append && this.pending > 0 ? SEEK_END : SEEK_CUR);
    return position < 0 ? -1 : position + this.pending - (this.readEnd - this.readAt);
  }

  /** Whether there is a byte to read, after reading more if need be. */
  private fill(): boolean {
    if (this.readAt < this.readEnd) return true;
    if (!this.mode.readable) this.error = EBADF;
    if (!this.mode.readable || this.atEnd || !this.drain()) return false;
    const ret = this.receive();
    this.atEnd = ret === 0;
    this.readAt = 0;
    this.readEnd = Math.max(ret, 0);
    return ret > 0;
  }

  /** Writes the pending bytes. Those that fail stay pending, for another try. */
  private drain(): boolean {
    const sent = this.send(this.buffer, this.pending);
    this.pending -= sent;
    this.platform.memory.copy(this.buffer, this.buffer + sent, this.pending);
    return this.pending === 0;
  }

  private giveBackReadAhead(): boolean {
    if (this.readAt === this.readEnd) return true;
    if (this.lseek(this.readAt - this.readEnd, SEEK_CUR) < 0) return false;
    this.readAt = this.readEnd = 0;
    return true;
  }

  private send(from: Ptr, size: number): number {
    const { done, error } = writeAll(this.platform, this.fd, from, size);
    if (error !== 0) this.error = error;
    return done;
  }

  private receive(): number {
    let result: SyscallResult;
    do result = this.platform.syscall(SYS_read, this.fd, this.buffer, this.capacity);
    while (result.error === EINTR);
    if (result.error !== 0) this.error = result.error;
    return result.ret;
  }

  private lseek(offset: number, whence: number): number {
    return this.platform.syscall(SYS_lseek, this.fd, offset, whence).ret;
  }
}
