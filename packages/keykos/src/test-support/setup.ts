import { createPlatform, defaultHost } from '@undercroft/platform-x86';
import { keykos, type KeykosOptions, LLI } from '../index.js';

/** A platform with the library. `string` and `content` take one character for each byte. */
export function setUp(options?: KeykosOptions) {
  const host = defaultHost();
  const platform = createPlatform({ host });
  const { memory, heap } = platform;
  const k = platform.use(keykos, options);
  const bytesAt = (ptr: number, size: number) => Buffer.from(memory.readBytes(ptr, size));

  function lli(value = { hi: 0xeeeeeeee, low: 0xeeeeeeee }) {
    const ptr = heap.alloc(LLI.size);
    LLI.write(memory, ptr, value);
    return ptr;
  }

  return {
    host,
    platform,
    memory,
    heap,
    k,
    lli,
    fromHex: (hex: string) => heap.allocBytes(Buffer.from(hex, 'hex')),
    hexAt: (ptr: number, size: number) => bytesAt(ptr, size).toString('hex'),
    string: (bytes: string, max = bytes.length) => k.STRING(max, Buffer.from(bytes, 'latin1')),
    content: (str: number) => bytesAt(str + 8, memory.getI32(str + 4)).toString('latin1'),
  };
}
