import { byteKernels, createPlatform, defaultHost, type DefaultHostOptions, stdio } from '@undercroft/platform-x86';
import { cportlib } from '../index.js';

/** A platform with cportlib. `put` and `get` take one character for each byte. */
export function setUp(hostOptions: DefaultHostOptions = {}) {
  const host = defaultHost(hostOptions);
  const platform = createPlatform({ host });
  const { memory, heap } = platform;
  const put = (bytes: string) => heap.allocBytes(Buffer.from(bytes, 'latin1'));
  const get = (ptr: number, size = platform.use(byteKernels).length(ptr)) =>
    Buffer.from(memory.view(ptr, size)).toString('latin1');
  const str = (bytes: string) => put(`${bytes}\0`);
  const words = (array: number, count: number) => Array.from({ length: count }, (_, i) => memory.getU32(array + i * 4));

  function array(values: readonly number[]) {
    const ptr = heap.calloc(values.length, 4);
    values.forEach((value, i) => memory.setU32(ptr + i * 4, value));
    return ptr;
  }

  const argv = (texts: readonly string[]) => array([...texts.map(str), 0]);
  const c = platform.use(cportlib);
  return { host, platform, memory, heap, c, io: platform.use(stdio), put, get, str, words, array, argv };
}
