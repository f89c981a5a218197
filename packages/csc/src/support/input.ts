import {
  EINTR,
  type Platform,
  type Ptr,
  SEEK_CUR,
  SYS_lseek,
  SYS_read,
  type SyscallResult,
} from '@undercroft/platform-x86';
import { toByteText } from './byte-text.js';

const LINE_CHUNK = 256;
const LF = 0x0a;

/** One `read`. A signal may interrupt a wait for the first byte, but not one that would lose the bytes before it. */
export function readSome(platform: Platform, fd: number, to: Ptr, size: number, hasBegun: boolean): SyscallResult {
  for (;;) {
    const result = platform.syscall(SYS_read, fd, to, size);
    if (result.error !== EINTR || !hasBegun) return result;
  }
}

/** The next line as byte text. It reads ahead only where it can seek back, and elsewhere goes byte by byte. */
export function readLine(platform: Platform, fd: number): { line: string; error: number } {
  const position = platform.syscall(SYS_lseek, fd, 0, SEEK_CUR);
  return platform.scratch((scratch) => {
    const chunk = scratch.alloc(LINE_CHUNK);
    for (let line = ''; ;) {
      // Beyond 2 GiB, `lseek` fails.
      const canSeek = position.error === 0 && position.ret + line.length + LINE_CHUNK < 2 ** 31;
      const { ret, error } = readSome(platform, fd, chunk, canSeek ? LINE_CHUNK : 1, line !== '');
      if (ret <= 0) return { line, error };
      const bytes = platform.memory.view(chunk, ret);
      const taken = bytes.indexOf(LF) + 1;
      line += toByteText(bytes.subarray(0, taken || ret));
      if (taken === 0) continue;
      return { line, error: taken === ret ? 0 : platform.syscall(SYS_lseek, fd, taken - ret, SEEK_CUR).error };
    }
  });
}
