import {
  asBytes,
  asPtr,
  byteKernels,
  type Bytes,
  checkSize,
  EINTR,
  type Platform,
  type Ptr,
  SYS_read,
  SYS_write,
  utf8Length,
  writeAll,
  wrongType,
} from '@undercroft/platform-x86';
import { asStoredText } from '../arguments.js';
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
import { checkChannel, descriptorOf, type kiochan } from './channel.js';
import { conditionOf, withScratch } from './errors.js';

/** Sending and receiving. Each stores the bytes it moved in the `sz` at `count`, unless that is NULL or left out. */
export interface Transfers {
  /** Writes once: `kiocond_partial` if only some of the data was taken. */
  kiosend(chan: kiochan, data: Text | Bytes, count?: Ptr | null): kcond;
  /** Writes until all of the data is taken, or an error stops it. */
  kiosendall(chan: kiochan, data: Text | Bytes, count?: Ptr | null): kcond;
  /** Reads once, up to `buffer.size` bytes: `kiocond_ok` if any came, `kiocond_fail_end_of_stream` at the end. */
  kiorecv(chan: kiochan, buffer: ksraw, count?: Ptr | null): kcond;
  /** Reads until the buffer is full: `kiocond_partial` if the stream ends part-way. */
  kiorecvall(chan: kiochan, buffer: ksraw, count?: Ptr | null): kcond;
}

function isText(data: Text | Bytes): data is Text {
  return typeof data !== 'object' || data === null || 'ptr' in data;
}

/** A transfer that would block after it has moved `done` bytes is a partial one. */
function stoppedBy(error: number, done: number): kcond {
  const cond = conditionOf(error);
  return done > 0 && cond === kiocond_poll ? kiocond_partial : cond;
}

export function createTransfers(platform: Platform): Transfers {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);

  function report(count: Ptr | null | undefined, bytes: number): void {
    if (count) memory.setU32(count, bytes);
  }

  function begin(chan: kiochan, count: Ptr | null = null): void {
    checkChannel(chan);
    report(asPtr(count, 'count'), 0);
  }

  function write(fd: number, ptr: Ptr, size: number, whole: boolean, count?: Ptr | null): kcond {
    checkSize(size);
    if (fd < 0) return kiocond_fail_closed_stream;
    const { done, error } = whole || size === 0 ? writeAll(platform, fd, ptr, size) : writeOnce(fd, ptr, size);
    report(count, done);
    if (error !== 0) return stoppedBy(error, done);
    return done < size ? kiocond_partial : kiocond_ok;
  }

  function writeOnce(fd: number, ptr: Ptr, size: number): { done: number; error: number } {
    const { ret, error } = platform.syscall(SYS_write, fd, ptr, size);
    return { done: error === 0 ? ret : 0, error };
  }

  function read(fd: number, ptr: Ptr, size: number, whole: boolean, count?: Ptr | null): kcond {
    checkSize(size);
    if (fd < 0) return kiocond_fail_closed_stream;
    for (let done = 0; done < size;) {
      const { ret, error } = platform.syscall(SYS_read, fd, ptr + done, size - done);
      if (error === EINTR && whole) continue;
      if (error !== 0) return stoppedBy(error, done);
      if (ret === 0) return done === 0 ? kiocond_fail_end_of_stream : kiocond_partial;
      done += ret;
      report(count, done);
      if (!whole) break;
    }
    return kiocond_ok;
  }

  function send(chan: kiochan, data: Text | Bytes, whole: boolean, count?: Ptr | null): kcond {
    const put = (size: number, ptr: Ptr): kcond => write(descriptorOf(chan.out), ptr, size, whole, count);
    begin(chan, count);
    if (typeof data === 'string')
      return withScratch(platform, (scratch) => put(utf8Length(data), scratch.string(data)));
    if (isText(data)) {
      const text = asStoredText(data, 'data');
      return put(textSize(kernels, text), textStart(text));
    }
    const bytes = asBytes(data, 'data');
    // Making room may grow the memory, which empties a view of it.
    const size = bytes.length;
    return withScratch(platform, (scratch) => put(size, scratch.bytes(bytes)));
  }

  function receive(chan: kiochan, buffer: ksraw, whole: boolean, count?: Ptr | null): kcond {
    begin(chan, count);
    if (typeof buffer !== 'object' || buffer === null) throw wrongType('buffer', 'a ksraw, { size, ptr }', buffer);
    const ptr = textStart(asStoredText(buffer, 'buffer'));
    return read(descriptorOf(chan.in), ptr, buffer.size, whole, count);
  }

  return {
    kiosend: (chan, data, count) => send(chan, data, false, count),
    kiosendall: (chan, data, count) => send(chan, data, true, count),
    kiorecv: (chan, buffer, count) => receive(chan, buffer, false, count),
    kiorecvall: (chan, buffer, count) => receive(chan, buffer, true, count),
  };
}
