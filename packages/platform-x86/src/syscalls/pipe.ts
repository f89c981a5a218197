import type { HostFile } from '../host/files.js';
import { ByteQueue, streamFacts } from '../host/streams.js';
import { EDEADLK, EINVAL, EPIPE } from '../linux/errno.js';
import { O_CLOEXEC, O_NONBLOCK, O_RDONLY, O_WRONLY } from '../linux/flags.js';
import { SYS_pipe, SYS_pipe2 } from '../linux/numbers.js';
import { fail } from '../linux/system-error.js';
import type { Ptr } from '../types.js';
import type { Machine } from './machine.js';

/** What a Linux pipe holds. Only a writer that has asked not to wait is held to it. */
const CAPACITY = 65536;

/** Both ends of a pipe are in one thread, so neither may wait: it holds any amount, and reading it dry is an error. */
export function definePipe({ syscalls, process, memory }: Machine): void {
  function pipe(ends: Ptr, flags: number): void {
    if (flags & ~(O_CLOEXEC | O_NONBLOCK)) fail(EINVAL);
    syscalls.caller.checked(ends, 8);
    process.lowestFree(process.lowestFree() + 1);
    const queue = new ByteQueue();
    let isHungUp = false;
    const available = (): number => queue.peek().length;
    const end: HostFile = { ...streamFacts(), available, isHungUp: () => isHungUp, close: () => (isHungUp = true) };
    const isReadable = (): boolean => isHungUp || available() > 0;
    const reader: HostFile = { ...end, isReadable, read: (into) => (isReadable() ? queue.shift(into) : fail(EDEADLK)) };
    const writer: HostFile = {
      ...end,
      room: () => (isHungUp ? CAPACITY : CAPACITY - available()),
      write: (from) => (isHungUp ? fail(EPIPE) : queue.push(from)),
    };
    memory.setI32(ends, process.add(reader, O_RDONLY | flags));
    memory.setI32(ends + 4, process.add(writer, O_WRONLY | flags));
  }

  syscalls.define(SYS_pipe, 'pipe ptr', (ends) => pipe(ends, 0));
  syscalls.offer(SYS_pipe2, 'pipe2 ptr hex', pipe);
}
