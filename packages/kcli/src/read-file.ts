import {
  type Kcore,
  kdescribe,
  kiocond_fail_end_of_stream,
  kiocond_interrupt,
  kiofd,
  kiomode_read,
  kokay,
} from '@undercroft/kcore';
import type { Platform } from '@undercroft/platform-x86';

const CHUNK_BYTES = 8192;
/** Far more than any command line, and an end to `@/dev/zero`. */
const MAX_MIB = 16;

/** All of a file, or of standard input for `null`. It throws an error that gives the reason. */
export function readFile(platform: Platform, core: Kcore, path: string | null): Uint8Array {
  const { cond, chan } = path === null ? { cond: 0, chan: kiofd(0, -1) } : core.kioopen(path, kiomode_read);
  if (!kokay(cond)) throw new Error(kdescribe(cond)?.message);
  try {
    return platform.scratch((scratch) => {
      const buffer = { size: CHUNK_BYTES, ptr: scratch.alloc(CHUNK_BYTES) };
      const count = scratch.cell();
      let bytes = new Uint8Array(CHUNK_BYTES);
      for (let size = 0; size <= MAX_MIB * 2 ** 20; size += platform.memory.getU32(count)) {
        const received = core.kiorecv(chan, buffer, count);
        if (received === kiocond_fail_end_of_stream) return withoutUtf16(bytes.subarray(0, size));
        if (!kokay(received) && received !== kiocond_interrupt) throw new Error(kdescribe(received)?.message);
        if (size + CHUNK_BYTES > bytes.length) bytes = doubled(bytes);
        bytes.set(platform.memory.view(buffer.ptr, platform.memory.getU32(count)), size);
      }
      throw new Error(`it is larger than ${MAX_MIB} MiB`);
    });
  } finally {
    if (path !== null) core.kioclose(chan);
  }
}

/** The bytes as UTF-8, if a byte-order mark says that they are UTF-16, as from Windows PowerShell's `>`. */
function withoutUtf16(bytes: Uint8Array): Uint8Array {
  const encoding = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[(bytes[0] << 8) | bytes[1]];
  return encoding ? new TextEncoder().encode(new TextDecoder(encoding, { fatal: true }).decode(bytes)) : bytes;
}

/** A file's text. Bytes that are not UTF-8 or marked UTF-16 throw an error that says so. */
export function decodeFile(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(withoutUtf16(bytes));
}

function doubled(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(bytes.length * 2);
  larger.set(bytes);
  return larger;
}
