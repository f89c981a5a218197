import type { HostFile } from '../host/host.js';
import { ByteQueue, streamFacts } from '../host/streams.js';
import { EAGAIN, EDEADLK, EPIPE } from '../linux/errno.js';
import { O_NONBLOCK, O_RDONLY, O_WRONLY } from '../linux/flags.js';
import type { Kernel } from './kernel.js';
import { SYS_pipe } from '../linux/numbers.js';
import { fail } from '../linux/system-error.js';

/** Both ends of a pipe are in one thread, so neither may wait: it holds any amount, and reading it dry is an error. */
export function definePipe(kernel: Kernel): void {
  const { process, memory } = kernel;

  kernel.define(SYS_pipe, 'pipe ptr', (ends) => {
    kernel.checked(ends, 8);
    process.lowestFree(process.lowestFree() + 1);
    const queue = new ByteQueue();
    let isWhole = true;
    const end: HostFile = { ...streamFacts(), close: () => void (isWhole = false) };
    const isReadable = (): boolean => !isWhole || queue.peek().length > 0;
    const read = (into: Uint8Array): number =>
      isReadable() ? queue.shift(into) : fail(readEnd.flags & O_NONBLOCK ? EAGAIN : EDEADLK);
    const reader = process.add({ ...end, read, isReadable }, O_RDONLY);
    const readEnd = process.get(reader);
    memory.setI32(ends, reader);
    memory.setI32(
      ends + 4,
      process.add({ ...end, write: (from) => (isWhole ? queue.push(from) : fail(EPIPE)) }, O_WRONLY),
    );
  });
}
