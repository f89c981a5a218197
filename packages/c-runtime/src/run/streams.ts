import {
  STDERR_FILENO,
  STDIN_FILENO,
  stdio,
  type StreamBacking,
  SYS_exit,
  SYS_exit_group,
  SYS_read,
  SYS_readv,
  SYS_write,
  SYS_writev,
} from '@undercroft/platform-x86';
import { STREAM_FUNCTIONS } from '../conventions.js';
import type { Guest, WasmFunction } from './guest.js';

/** Makes libc's streams the libraries' streams, so that a `FILE *` from either side works on both. */
export function shareStreams(guest: Guest): void {
  const [stdin, stdout, stderr] = [0, 1, 2].map((fd) => guest.call('undercroft.stream', fd));
  // The linker exports a function that checked mode wraps under the wrapper's name.
  const exported = (name: string): unknown =>
    guest.untilEnded((guest.exports[`__wrap_${name}`] ?? guest.exports[name]) as WasmFunction);
  const functions = Object.fromEntries(STREAM_FUNCTIONS.map((name) => [name, exported(name)]));
  const backing = { ...functions, stdin, stdout, stderr, fwritable: exported('undercroft.fwritable') };
  guest.platform.use(stdio).setBacking(backing as unknown as StreamBacking);
}

/**
 * Makes a library's system calls look to C like libc's own: a failure sets `errno`, and what `printf` has buffered
 * goes out before a library writes or waits for input, and before anyone writes to standard error.
 */
export function followSyscalls(guest: Guest): () => void {
  const { memory, syscalls } = guest.platform;
  const [stdout, errno] = [guest.call('undercroft.stream', 1), guest.call('undercroft.errno')];
  // Format 1 has only `fflush`, which loses what it cannot write.
  const flush = 'undercroft.flushOutput' in guest.exports ? 'undercroft.flushOutput' : 'fflush';
  let writing = false;
  return syscalls.intercept((number, args, proceed) => {
    if (guest.ended) return proceed(args);
    const fromLibrary = !guest.callingFromLibc;
    const writes = number === SYS_write || number === SYS_writev;
    guest.callingFromLibc = false;
    const reads = number === SYS_read || number === SYS_readv;
    const visible = writes ? fromLibrary || args[0] === STDERR_FILENO : reads && args[0] === STDIN_FILENO;
    // A library that ends the program, as `kstop` does, knows nothing of libc's buffers.
    if (fromLibrary && (number === SYS_exit || number === SYS_exit_group)) guest.call('fflush', 0);
    // A signal's handler may run in the middle of a flush, which must not start again.
    if (visible && !writing) guest.call(flush, stdout);
    const wasWriting = writing;
    writing ||= writes;
    try {
      const result = proceed(args);
      if (result < 0 && fromLibrary) memory.setI32(errno, guest.toCErrno(-result));
      return result;
    } finally {
      writing = wasWriting;
    }
  });
}
