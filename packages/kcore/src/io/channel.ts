import { asInt, struct, wrongType } from '@undercroft/platform-x86';
import type { kcond } from '../conditions/kcond.js';

/** A stream that leads nowhere. It is 0, so that a zeroed channel is a closed one. */
export const kiostream_kind_closed = 0;
/** A stream on a file descriptor. */
export const kiostream_kind_fd = 1;

/** One direction of a channel. */
export interface kiostream {
  kind: number;
  fd: number;
}

/** Somewhere to receive from and send to. Either side may be closed. */
export interface kiochan {
  in: kiostream;
  out: kiostream;
}

/** A new channel, which is closed unless `cond` is `kiocond_ok`. */
export interface kiores {
  cond: kcond;
  chan: kiochan;
}

/** How a `kiostream` lies in memory. */
export const kiostreamLayout = /* @__PURE__ */ struct('wasm32', { kind: 'u32', fd: 'i32' });
/** How a `kiochan` lies in memory. */
export const kiochanLayout = /* @__PURE__ */ struct('wasm32', { in: kiostreamLayout, out: kiostreamLayout });

/** A channel that receives from one descriptor and sends to another. A negative one leaves that side closed. */
export function kiofd(input: number, output: number): kiochan {
  return { in: streamOn(asInt(input, 'input')), out: streamOn(asInt(output, 'output')) };
}

/** Throws a `TypeError` unless `chan` is a channel. */
export function checkChannel(chan: kiochan): void {
  if (typeof chan !== 'object' || chan === null) throw wrongType('chan', 'a kiochan, { in, out }', chan);
  if (!isStream(chan.in)) throw wrongType('chan.in', 'a kiostream, { kind, fd }', chan.in);
  if (!isStream(chan.out)) throw wrongType('chan.out', 'a kiostream, { kind, fd }', chan.out);
}

function isStream(stream: kiostream | undefined): boolean {
  return stream?.kind === kiostream_kind_closed || (Number.isInteger(stream?.kind) && Number.isInteger(stream?.fd));
}

/** The descriptor of a stream; -1, which every system call refuses, if it is closed. */
export function descriptorOf(stream: kiostream): number {
  return stream.kind === kiostream_kind_fd ? stream.fd : -1;
}

function streamOn(fd: number): kiostream {
  return fd < 0 ? { kind: kiostream_kind_closed, fd: -1 } : { kind: kiostream_kind_fd, fd };
}
