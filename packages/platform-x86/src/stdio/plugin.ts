import {
  asBytes,
  asChar,
  asInt,
  asNumber,
  asPtr,
  asStr,
  asUint,
  type Bytes,
  type Char,
  encodeName,
  wrongType,
  byteKernels,
  EINVAL,
  ENOMEM,
  O_TRUNC,
  type Platform,
  type Plugin,
  type Ptr,
  type Str,
  SYS_close,
  SYS_ftruncate,
  SYS_open,
} from '../core.js';
import { formatBytes, type Vararg } from '../format/index.js';
import { EOF, type StreamBacking } from './backing.js';
import { DescriptorStreams } from './descriptor-streams.js';
import { parseMode } from './mode.js';

/** JavaScript bytes pass through static storage of this size, so that writing needs no heap. */
const STAGING_BYTES = 2048;

/** Buffered streams, with C's names and results. A closed or foreign `FILE *` throws a `MemoryFault`. */
export interface Stdio extends StreamBacking {
  /** Opens a file in mode `r`, `w` or `a`, with `+`, `b` or `x`. On failure it gives NULL and an errno in `*errorOut`. */
  fopen(path: Str, mode: Str, errorOut?: Ptr): Ptr;
  /** Makes a stream that owns descriptor `fd`. On failure it returns NULL, and leaves `fd` open. */
  fdopen(fd: number, mode: Str): Ptr;
  /** Writes a string without its NUL, and returns 0 or `EOF`. */
  fputs(text: Str, fp: Ptr): number;
  /** Writes the low byte of `c`, and returns it or `EOF`. */
  fputc(c: Char, fp: Ptr): number;
  /** Writes what `formatBytes` gives, and returns the number of bytes or `EOF`. */
  fprintf(fp: Ptr, format: Str, ...args: Vararg[]): number;
  /** Writes JavaScript bytes, and returns their number or `EOF`. */
  writeBytes(bytes: Bytes, fp: Ptr): number;
  /** Hands every later call to other streams, such as a C program's. Returns a function that undoes it. */
  setBacking(backing: StreamBacking): () => void;
}

/** The streams that every library's `FILE *` arguments and results refer to. */
export const stdio: Plugin<Stdio> = { name: 'stdio', optionNames: [], setup: createStdio };

const stream = (fp: Ptr): Ptr => asPtr(fp, 'fp');

function createStdio(platform: Platform): Stdio {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  const staging = platform.allocStatic(STAGING_BYTES);
  const encoder = new TextEncoder();
  const ownStreams = new DescriptorStreams(platform);
  let backing: StreamBacking = ownStreams;
  platform.onDispose(() => ownStreams.finish());

  function fdopen(fd: number, mode: Str): Ptr {
    [fd, mode] = [asInt(fd, 'fd'), asStr(mode, 'mode')];
    return platform.scratch((scratch) => backing.fdopen(fd, scratch.string(mode))) >>> 0;
  }

  function fopen(path: Str, mode: Str, errorOut = 0): Ptr {
    function finish(fp: Ptr, error: number): Ptr {
      if (errorOut !== 0) memory.setI32(errorOut, error);
      return fp;
    }

    [path, mode, errorOut] = [asStr(path, 'path'), asStr(mode, 'mode'), asPtr(errorOut, 'errorOut')];
    if (errorOut !== 0) memory.check(errorOut, 4);
    const flags = parseMode(memory.readString(mode))?.openFlags;
    if (flags === undefined || (typeof path === 'string' && path.includes('\0'))) return finish(0, EINVAL);
    // Truncating waits until the stream exists, so that having no room for one loses nothing.
    const opened = platform.scratch((scratch) => {
      const name = typeof path === 'string' ? scratch.bytes(encodeName(`${path}\0`)) : path;
      return platform.syscall(SYS_open, name, flags & ~O_TRUNC, 0o666);
    });
    if (opened.error !== 0) return finish(0, opened.error);
    const fp = fdopen(opened.ret, mode);
    if (fp === 0) {
      platform.syscall(SYS_close, opened.ret);
      return finish(0, ENOMEM);
    }
    const error = flags & O_TRUNC ? platform.syscall(SYS_ftruncate, opened.ret, 0).error : 0;
    // A device or a pipe has no length to cut, and says so with EINVAL.
    if (error === 0 || error === EINVAL) return finish(fp, 0);
    backing.fclose(fp);
    return finish(0, error);
  }

  function put(ptr: Ptr, size: number, fp: Ptr): boolean {
    return backing.fwrite(ptr, 1, size, stream(fp)) >>> 0 === size;
  }

  function writeBytes(data: Bytes, fp: Ptr): number {
    const bytes = asBytes(data, 'bytes');
    const { length } = bytes;
    // A view of the address space would be emptied if a write grew the memory.
    if (length === 0 || bytes.buffer === memory.wasm.buffer) return put(bytes.byteOffset, length, fp) ? length : EOF;
    for (let at = 0; at < length; at += STAGING_BYTES) {
      const piece = bytes.subarray(at, at + STAGING_BYTES);
      memory.writeBytes(staging, piece);
      if (!put(staging, piece.length, fp)) return EOF;
    }
    return length;
  }

  function fputs(text: Str, fp: Ptr): number {
    text = asStr(text, 'text');
    fp = stream(fp);
    if (typeof text !== 'string') return put(text, kernels.length(text), fp) ? 0 : EOF;
    return writeBytes(encoder.encode(text.split('\0', 1)[0]), fp) === EOF ? EOF : 0;
  }

  function fputc(c: Char, fp: Ptr): number {
    const byte = asChar(c, 'c') & 0xff;
    memory.setU8(staging, byte);
    return put(staging, 1, fp) ? byte : EOF;
  }

  function setBacking(next: StreamBacking): () => void {
    if (typeof next?.fwrite !== 'function') throw wrongType('backing', 'a StreamBacking', next);
    const previous = backing;
    previous.fflush(0);
    backing = next;
    return () => {
      backing = previous;
    };
  }

  // WebAssembly returns signed numbers, hence `>>> 0` on each pointer and count.
  return {
    fopen,
    fdopen,
    fputs,
    fputc,
    writeBytes,
    setBacking,
    fprintf: (fp, format, ...args) => writeBytes(formatBytes(platform, format, args), fp),
    fclose: (fp) => backing.fclose(stream(fp)),
    fflush: (fp) => backing.fflush(stream(fp)),
    fread: (buffer, size, count, fp) =>
      backing.fread(asPtr(buffer, 'buffer'), asUint(size, 'size'), asUint(count, 'count'), stream(fp)) >>> 0,
    fwrite: (buffer, size, count, fp) =>
      backing.fwrite(asPtr(buffer, 'buffer'), asUint(size, 'size'), asUint(count, 'count'), stream(fp)) >>> 0,
    fgets: (buffer, n, fp) => backing.fgets(asPtr(buffer, 'buffer'), asInt(n, 'n'), stream(fp)) >>> 0,
    fgetc: (fp) => backing.fgetc(stream(fp)),
    fseek: (fp, offset, whence) => backing.fseek(stream(fp), asNumber(offset, 'offset'), asInt(whence, 'whence')),
    ftell: (fp) => backing.ftell(stream(fp)),
    feof: (fp) => backing.feof(stream(fp)),
    ferror: (fp) => backing.ferror(stream(fp)),
    clearerr: (fp) => backing.clearerr(stream(fp)),
    fileno: (fp) => backing.fileno(stream(fp)),
    fwritable: (fp) => backing.fwritable(stream(fp)),
    get stdin() {
      return backing.stdin >>> 0;
    },
    get stdout() {
      return backing.stdout >>> 0;
    },
    get stderr() {
      return backing.stderr >>> 0;
    },
  };
}
