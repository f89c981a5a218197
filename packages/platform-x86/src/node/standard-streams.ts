import fs from 'node:fs';
import { isatty } from 'node:tty';
import { ProcessExit } from '../errors.js';
import type { Clock, HostFile } from '../host/host.js';
import { codeOf, translated } from '../host/sync-fs.js';

const FIRST_PAUSE = 50_000n;
const LONGEST_PAUSE = 10_000_000n;

/** Node, or whoever shares the stream, may have made it non-blocking; Node has no synchronous way to wait on it. */
function patiently(clock: Clock, transfer: () => number): number {
  return translated(() => {
    for (let pause = FIRST_PAUSE; ; pause = pause < LONGEST_PAUSE ? pause * 2n : pause) {
      try {
        return transfer();
      } catch (error) {
        const code = codeOf(error);
        // Windows reports the end of a pipe as an error.
        if (code === 'EOF') return 0;
        if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      }
      clock.sleep(pause);
    }
  });
}

/** One of the real process's three streams. Closing it leaves it open for the rest of the process. */
export function standardStream(fd: 0 | 1 | 2, clock: Clock): HostFile {
  return {
    nativeFd: fd,
    read: (into) => patiently(clock, () => fs.readSync(fd, into, 0, into.length, null)),
    write: (from) => patiently(clock, () => fs.writeSync(fd, from)),
    stat: () => translated(() => fs.fstatSync(fd)),
    terminal() {
      if (!isatty(fd)) return undefined;
      const screen = fd !== 2 && isatty(1) ? process.stdout : isatty(2) ? process.stderr : undefined;
      return { columns: screen?.columns ?? 0, rows: screen?.rows ?? 0 };
    },
  };
}

function exitIfAsked(error: unknown): void {
  if (error instanceof ProcessExit && process.listenerCount('uncaughtException') === 0) process.exit(error.status);
}

/** Makes a `ProcessExit` that nobody catches end the process with its status, and with no stack trace. */
export function honourUncaughtExit(): void {
  const event = 'uncaughtExceptionMonitor';
  if (!process.listeners(event).includes(exitIfAsked)) process.on(event, exitIfAsked);
}
