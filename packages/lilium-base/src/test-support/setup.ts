import { createPlatform, PAGE_SIZE, SYS_mmap2, SYS_munmap } from '@undercroft/platform-x86';
import { MAP_ANONYMOUS, MAP_PRIVATE, PROT_READ, PROT_WRITE } from '@undercroft/platform-x86';
import { KStrBuf, lilium, PermissionObject } from '../index.js';

/** A fresh platform with the plugin, and short ways to build arguments. */
export function setup(platformOptions = {}, options = undefined) {
  const platform = createPlatform(platformOptions);
  const api = platform.use(lilium, options);
  const { memory } = platform;
  const scratch = platform.scratch();

  function strBuf(capacity) {
    const buf = scratch.alloc(capacity);
    return { buf, out: scratch.struct(KStrBuf, { buf, len: capacity }) };
  }

  return {
    platform,
    api,
    memory,
    scratch,
    strBuf,
    kstr(text) {
      const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : text;
      return { buf: scratch.bytes(bytes), len: bytes.length };
    },
    /** The text in a filled `KStrBuf`. */
    text: ({ buf, len }) => memory.readString(buf, len),
    slice(layout, values) {
      const ptr = scratch.alloc(layout.size * values.length);
      values.forEach((value, i) => layout.write(memory, ptr + i * layout.size, value));
      return { ptr, len: values.length };
    },
    /** A `PermissionObject` for a handle or a principal. */
    object: (of = 0) =>
      scratch.struct(PermissionObject, typeof of === 'number' ? { thread: { hdl: of } } : { owning_principal: of }),
    /** The address of an unmapped page, with a mapped one on each side. */
    hole() {
      const flags = MAP_PRIVATE | MAP_ANONYMOUS;
      const { ret } = platform.syscall(SYS_mmap2, 0, 3 * PAGE_SIZE, PROT_READ | PROT_WRITE, flags, -1, 0);
      platform.syscall(SYS_munmap, ret + PAGE_SIZE, PAGE_SIZE);
      return ret + PAGE_SIZE;
    },
  };
}

/** The value of a `SysResult2` that must have succeeded. */
export function must({ status, value }) {
  if (status !== 0) throw new Error(`the call failed with ${status}`);
  return value;
}

/** Gives another thread a handle to the same object. */
export function send(api, hdl, thread) {
  const shared = must(api.ShareHandle(hdl));
  return thread.run(() => must(api.UpgradeSharedHandle(shared)));
}
