import {
  EBADF,
  errnoMessage,
  formatAddress,
  MemoryFault,
  OutOfMemory,
  type Platform,
  type Ptr,
  SEEK_CUR,
  SYS_close,
  SYS_lseek,
  SystemError,
} from '../core.js';
import { EOF, type StreamBacking } from './backing.js';
import { parseMode } from './mode.js';
import { Stream } from './stream.js';

const BUFFER_BYTES = 8192;
const HANDLE_BYTES = 16;
/** How many closed handles wait before one is reused, so that a dead `FILE *` does not soon name a new stream. */
const RESTING_HANDLES = 256;

/** The platform's own streams. A `FILE *` is an opaque address in static storage. */
export class DescriptorStreams implements StreamBacking {
  readonly stdin: Ptr;
  readonly stdout: Ptr;
  readonly stderr: Ptr;
  private readonly streams = new Map<Ptr, Stream>();
  private readonly closedHandles: Ptr[] = [];

  constructor(private readonly platform: Platform) {
    this.stdin = this.addStandard(0, BUFFER_BYTES);
    // Unbuffered, so that nothing is lost at exit and the order with plain writes is kept.
    this.stdout = this.addStandard(1, 0);
    this.stderr = this.addStandard(2, 0);
  }

  fdopen(fd: number, modeText: Ptr): Ptr {
    const { platform } = this;
    const mode = parseMode(platform.memory.readString(modeText));
    if (mode === undefined || platform.syscall(SYS_lseek, fd, 0, SEEK_CUR).error === EBADF) return 0;
    const buffer = platform.heap.alloc(BUFFER_BYTES);
    const fp = buffer === 0 ? 0 : this.takeHandle();
    if (fp === 0) platform.heap.free(buffer);
    else this.streams.set(fp, new Stream(platform, fd, mode, buffer, BUFFER_BYTES));
    return fp;
  }

  fclose(fp: Ptr): number {
    const stream = this.streamAt(fp);
    const flushed = stream.flush();
    this.streams.delete(fp);
    if (fp !== this.stdin && fp !== this.stdout && fp !== this.stderr) {
      this.platform.heap.free(stream.buffer);
      this.closedHandles.push(fp);
    }
    return this.platform.syscall(SYS_close, stream.fd).error === 0 && flushed ? 0 : EOF;
  }

  fflush(fp: Ptr): number {
    const streams = fp === 0 ? [...this.streams.values()].filter(({ mode }) => mode.writable) : [this.streamAt(fp)];
    return streams.map((stream) => stream.flush()).includes(false) ? EOF : 0;
  }

  fread(buffer: Ptr, size: number, count: number, fp: Ptr): number {
    const stream = this.streamAt(fp);
    this.platform.memory.check(buffer, size * count);
    return size * count === 0 ? 0 : Math.floor(stream.read(buffer, size * count, false) / size);
  }

  fwrite(buffer: Ptr, size: number, count: number, fp: Ptr): number {
    const stream = this.streamAt(fp);
    this.platform.memory.check(buffer, size * count);
    return size * count === 0 ? 0 : Math.floor(stream.write(buffer, size * count) / size);
  }

  fgets(buffer: Ptr, n: number, fp: Ptr): Ptr {
    const stream = this.streamAt(fp);
    if (n <= 0) return 0;
    const size = stream.read(buffer, n - 1, true);
    if (size === 0 && n > 1) return 0;
    this.platform.memory.setU8(buffer + size, 0);
    return buffer;
  }

  fgetc(fp: Ptr): number {
    return this.streamAt(fp).readByte();
  }

  fseek(fp: Ptr, offset: number, whence: number): number {
    return this.streamAt(fp).seek(offset, whence) ? 0 : -1;
  }

  ftell(fp: Ptr): number {
    return this.streamAt(fp).tell();
  }

  feof(fp: Ptr): number {
    return Number(this.streamAt(fp).atEnd);
  }

  ferror(fp: Ptr): number {
    return this.streamAt(fp).error;
  }

  clearerr(fp: Ptr): void {
    const stream = this.streamAt(fp);
    stream.atEnd = false;
    stream.error = 0;
  }

  fileno(fp: Ptr): number {
    return this.streamAt(fp).fd;
  }

  fwritable(fp: Ptr): number {
    return Number(this.streamAt(fp).mode.writable);
  }

  /** Flushes every stream when nobody is left to look at a result, and so throws if output is lost. */
  finish(): void {
    const failed = [...this.streams.values()].filter((stream) => stream.mode.writable && !stream.flush());
    const reasons = failed.map(({ fd, error }) => `descriptor ${fd}: ${errnoMessage(error)}`);
    if (failed.length > 0) throw new SystemError(failed[0].error, `buffered output was lost (${reasons.join('; ')})`);
  }

  private streamAt(fp: Ptr): Stream {
    const stream = this.streams.get(fp);
    if (stream !== undefined) return stream;
    if (fp === 0) throw new MemoryFault('null', fp, 'the stream is NULL; did it fail to open?');
    throw new MemoryFault('invalid-handle', fp, `${formatAddress(fp)} is not an open stream; was it closed?`);
  }

  private addStandard(fd: number, capacity: number): Ptr {
    const fp = this.platform.allocStatic(HANDLE_BYTES + capacity);
    const mode = { readable: fd === 0, writable: fd !== 0, append: false };
    this.streams.set(fp, new Stream(this.platform, fd, mode, fp + HANDLE_BYTES, capacity));
    return fp;
  }

  private takeHandle(): Ptr {
    try {
      if (this.closedHandles.length < RESTING_HANDLES) return this.platform.allocStatic(HANDLE_BYTES);
    } catch (error) {
      if (!(error instanceof OutOfMemory)) throw error;
    }
    return this.closedHandles.shift() ?? 0;
  }
}
