import {
  asInt,
  asPtr,
  asStr,
  AT_EMPTY_PATH,
  byteKernels,
  EOF,
  EOVERFLOW,
  type Platform,
  type Ptr,
  rlimit,
  stat64,
  statx,
  type Stdio,
  type Str,
  SYS_fstat64,
  SYS_statx,
  SYS_ugetrlimit,
} from '@undercroft/platform-x86';

/** The size of the buffer that `ctermid` needs. */
export const L_ctermid = 12;

const TERMINAL = '/dev/tty';
const NEWLINE = 0x0a;
const LONG_MAX = 0x7fffffff;
const RLIMIT_FSIZE = 1;

/** Functions on the streams of the platform's `stdio` plugin, and the terminal's name. */
export interface FileFunctions {
  /** Reads a line of up to `n - 1` bytes, without its newline. It returns `buffer`, or NULL at the end or on error. */
  fgetss(buffer: Ptr, n: number, fp: Ptr): Ptr;
  /** Writes `string` and a newline. A failure shows in `ferror`. */
  fputss(string: Str, fp: Ptr): void;
  /**
   * The size of a file opened only for reading; for any other stream, the limit on a file's size.
   * It is -1 on failure, for no limit, or where a `long` cannot hold the answer.
   */
  fsize(fp: Ptr): number;
  /** Writes `/dev/tty` to `buffer`, or to static storage if that is NULL, and returns where. */
  ctermid(buffer: Ptr): Ptr;
}

export function fileFunctions(platform: Platform, io: Stdio): FileFunctions {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  const terminalName = platform.allocStatic(L_ctermid);

  function sizeOf(fd: number): number {
    return platform.scratch((scratch) => {
      const status = scratch.struct(stat64);
      const { error } = platform.syscall(SYS_fstat64, fd, status);
      if (error !== EOVERFLOW) return error ? -1 : Number(stat64.get(memory, status, 'st_size'));
      // The file is dated after 2038, which only `statx` can describe.
      const wide = scratch.struct(statx);
      const failed = platform.syscall(SYS_statx, fd, scratch.string(''), AT_EMPTY_PATH, 0, wide).error !== 0;
      return failed ? -1 : Number(statx.get(memory, wide, 'stx_size'));
    });
  }

  function sizeLimit(): number {
    return platform.scratch((scratch) => {
      const limit = scratch.struct(rlimit);
      return platform.syscall(SYS_ugetrlimit, RLIMIT_FSIZE, limit).error ? -1 : rlimit.get(memory, limit, 'rlim_cur');
    });
  }

  return {
    fgetss(buffer, n, fp) {
      if (io.fgets(asPtr(buffer, 'buffer'), asInt(n, 'n'), asPtr(fp, 'fp')) === 0) return 0;
      const newline = kernels.findInString(buffer, NEWLINE);
      if (newline >= 0) memory.setU8(buffer + newline, 0);
      return buffer;
    },
    fputss(string, fp) {
      if (io.fputs(asStr(string, 'string'), asPtr(fp, 'fp')) !== EOF) io.fputc(NEWLINE, fp);
    },
    fsize(fp) {
      const size = io.fwritable(asPtr(fp, 'fp')) ? sizeLimit() : sizeOf(io.fileno(fp));
      return size > LONG_MAX ? -1 : size;
    },
    ctermid(buffer) {
      const name = asPtr(buffer, 'buffer') || terminalName;
      memory.writeString(name, TERMINAL);
      return name;
    },
  };
}
