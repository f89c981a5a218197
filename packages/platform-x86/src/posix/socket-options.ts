import { failCall, type Platform, type Ptr } from '../core.js';
import * as C from '../linux/index.js';
import type { SocketState, Sockets } from './sockets.js';
import { fromTimeval, isNormal, toTimeval } from './times.js';

/** One option of one socket: the size of its value, and how to take that from memory and to put it there. */
interface Option {
  readonly size: number;
  load(ptr: Ptr): void;
  store(ptr: Ptr): void;
}

/** `setsockopt` and `getsockopt`. */
export function defineSocketOptions(platform: Platform, sockets: Sockets): void {
  const { syscalls, memory } = platform;

  function timeoutOption({ timeouts }: SocketState, direction: 'receive' | 'send', isWide: boolean): Option {
    return {
      size: (isWide ? C.timeval64 : C.timeval).size,
      load(ptr) {
        const time = isWide ? C.timeval64.read(memory, ptr) : C.timeval.read(memory, ptr);
        if (!isNormal(time)) failCall(C.EDOM);
        // To Linux, zero means no limit, and a negative time means no waiting.
        timeouts[direction] = time.tv_sec < 0 ? 0n : fromTimeval(time) || undefined;
      },
      store(ptr) {
        const { tv_sec, tv_usec } = toTimeval(timeouts[direction] ?? 0n);
        if (isWide) C.timeval64.write(memory, ptr, { tv_sec: BigInt(tv_sec), tv_usec: BigInt(tv_usec) });
        else C.timeval.write(memory, ptr, { tv_sec: Math.min(tv_sec, 2 ** 31 - 1), tv_usec });
      },
    };
  }

  function lingerOption({ socket }: SocketState): Option {
    const linger = socket.linger?.bind(socket) ?? failCall(C.ENOPROTOOPT);
    return {
      size: C.linger.size,
      load(ptr) {
        const { l_onoff, l_linger } = C.linger.read(memory, ptr);
        linger([l_onoff, l_linger]);
      },
      store(ptr) {
        const [l_onoff, l_linger] = linger();
        C.linger.write(memory, ptr, { l_onoff, l_linger });
      },
    };
  }

  function optionOf(fd: number, level: number, name: number): Option {
    const on = sockets.at(fd);
    if (level === C.SOL_SOCKET) {
      const isWide = name >= C.SO_RCVTIMEO_NEW;
      if (name === C.SO_RCVTIMEO || name === C.SO_RCVTIMEO_NEW) return timeoutOption(on, 'receive', isWide);
      if (name === C.SO_SNDTIMEO || name === C.SO_SNDTIMEO_NEW) return timeoutOption(on, 'send', isWide);
      if (name === C.SO_LINGER) return lingerOption(on);
    }
    return {
      size: 4,
      load: (ptr) => on.socket.setOption(level, name, memory.getI32(ptr)),
      store: (ptr) => memory.setI32(ptr, on.socket.getOption(level, name)),
    };
  }

  syscalls.define(C.SYS_setsockopt, 'setsockopt int int int ptr uint', (fd, level, name, ptr, size) => {
    const option = optionOf(fd, level, name);
    option.load((size | 0) < option.size ? failCall(C.EINVAL) : syscalls.caller.checked(ptr, option.size));
  });
  syscalls.define(C.SYS_getsockopt, 'getsockopt int int int ptr ptr', (fd, level, name, ptr, sizePtr) => {
    const option = optionOf(fd, level, name);
    const size = sockets.room(ptr, sizePtr, option.size);
    platform.scratch((scratch) => {
      const whole = scratch.alloc(option.size);
      option.store(whole);
      if (size > 0) memory.copy(ptr, whole, size);
    });
    memory.setU32(sizePtr, size);
  });
}
