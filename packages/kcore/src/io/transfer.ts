import { byteKernels, EINTR, type Platform, type Ptr, SYS_read, SYS_write, utf8Length } from '@undercroft/platform-x86';
import type { kcond } from '../conditions/kcond.js';
import {
  kiocond_fail_closed_stream,
  kiocond_fail_end_of_stream,
  kiocond_ok,
  kiocond_partial,
  kiocond_poll,
} from '../conditions/kio.js';
import type { ksraw } from '../structs.js';
import { type Text, textSize, textStart } from '../text.js';
import { descriptorOf, type kiochan } from './channel.js';
import { conditionOf, withScratch } from './errors.js';

/** Sending and receiving. Each stores the bytes it moved in the `sz` at `count`, unless that is NULL or left out. */
export interface Transfers {
  /** Writes once: `kiocond_partial` if only some of the data was taken. */
  kiosend(chan: kiochan, data: Text | Uint8Array, count?: Ptr | null): kcond;
  /** Writes until all of the data is taken, or an error stops it. */
  kiosendall(chan: kiochan, data: Text | Uint8Array, count?: Ptr | null): kcond;
  /** Reads once, up to `buffer.size` bytes: `kiocond_ok` if any came, `kiocond_fail_end_of_stream` at the end. */
  kiorecv(chan: kiochan, buffer: ksraw, count?: Ptr | null): kcond;
  /** Reads until the buffer is full: `kiocond_partial` if the stream ends part-way. */
  kiorecvall(chan: kiochan, buffer: ksraw, count?: Ptr | null): kcond;
}

export function createTransfers(platform: Platform): Transfers {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);

  function report(count: Ptr | null | undefined, bytes: number): void {
    if (count) memory.setU32(count, bytes);
  }

  function transfer(call: number, fd: number, range: ksraw, whole: boolean, count?: Ptr | null): kcond {
    if (fd < 0) return kiocond_fail_closed_stream;
    let done = 0;
    while (done < range.size) {
      const { ret, error } = platform.syscall(call, fd, range.ptr + done, range.size - done);
      if (error === EINTR && whole) continue;
      if (error !== 0) return done > 0 && conditionOf(error) === kiocond_poll ? kiocond_partial : conditionOf(error);
      if (ret === 0) return call === SYS_read && done === 0 ? kiocond_fail_end_of_stream : kiocond_partial;
      done += ret;
      report(count, done);
      if (!whole) return call === SYS_write && done < range.size ? kiocond_partial : kiocond_ok;
    }
    return kiocond_ok;
  }

  function send(chan: kiochan, data: Text | Uint8Array, whole: boolean, count?: Ptr | null): kcond {
    const write = (size: number, ptr: Ptr): kcond =>
      transfer(SYS_write, descriptorOf(chan.out), { size, ptr }, whole, count);
    report(count, 0);
    if (typeof data === 'string')
      return withScratch(platform, (scratch) => write(utf8Length(data), scratch.string(data)));
    if (data instanceof Uint8Array) return withScratch(platform, (scratch) => write(data.length, scratch.bytes(data)));
    return write(textSize(kernels, data), textStart(data));
  }

  function receive(chan: kiochan, buffer: ksraw, whole: boolean, count?: Ptr | null): kcond {
    report(count, 0);
    return transfer(SYS_read, descriptorOf(chan.in), buffer, whole, count);
  }

  return {
    kiosend: (chan, data, count) => send(chan, data, false, count),
    kiosendall: (chan, data, count) => send(chan, data, true, count),
    kiorecv: (chan, buffer, count) => receive(chan, buffer, false, count),
    kiorecvall: (chan, buffer, count) => receive(chan, buffer, true, count),
  };
}
