import { createReadStream, writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { isatty, ReadStream, WriteStream } from 'node:tty';

const PAUSE_MILLISECONDS = 1;

/**
 * Gives a worker the process's own streams. Node's are messages to the main thread, so what a plugin logs would come
 * out after the C program had ended, and a terminal would have no size.
 */
export function useRealStreams(): void {
  replace('stdin', () => (isatty(0) ? new ReadStream(0) : createReadStream('', { fd: 0, autoClose: false })));
  replace('stdout', () => output(1));
  replace('stderr', () => output(2));
}

function replace(name: string, open: () => unknown): void {
  let stream: unknown;
  Object.defineProperty(process, name, { configurable: true, enumerable: true, get: () => (stream ??= open()) });
}

function output(fd: number): Writable {
  if (isatty(fd)) return Object.assign(new WriteStream(fd), { fd });
  const stream = new Writable({
    write(bytes: Buffer, _, done) {
      try {
        for (let at = 0; at < bytes.length;) at += writeSome(fd, bytes, at);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
  return Object.assign(stream, { fd });
}

function writeSome(fd: number, bytes: Buffer, from: number): number {
  try {
    return writeSync(fd, bytes, from);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
    return 0;
  }
}
