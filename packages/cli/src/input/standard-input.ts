import { kbad_input, kbad_io } from '@undercroft/kcore';
import { EINTR, EISDIR, errnoMessage, type Platform, STDIN_FILENO, SYS_read } from '@undercroft/platform-x86';
import { CommandError } from '../command-error.js';

const CHUNK_BYTES = 2 ** 16;

/** The host's standard input, piece by piece. `process.stdin` would take a folder, or a failure, for an empty text. */
export function* standardInput(platform: Platform): Generator<Uint8Array> {
  const buffer = platform.allocStatic(CHUNK_BYTES);
  for (;;) {
    const { ret, error } = platform.syscall(SYS_read, STDIN_FILENO, buffer, CHUNK_BYTES);
    if (error === EINTR) continue;
    if (error === EISDIR) throw new CommandError(kbad_input, 'standard input: a folder, not a file');
    if (error !== 0) throw new CommandError(kbad_io, `standard input: ${errnoMessage(error).toLowerCase()}`);
    if (ret === 0) return;
    yield platform.memory.readBytes(buffer, ret);
  }
}
