import type { Ptr } from '../types.js';
import { growingSource, guestSource, PAGE_SIZE, WASM_PAGE_SIZE } from './page-source.js';
import { Pages } from './pages.js';

/** Where a platform's memory comes from. */
export interface AddressSpaceOptions {
  /** The most memory to take: from 64 KiB to 4 GiB, the default. It is rounded down to a multiple of 64 KiB. */
  readonly maxBytes?: number;
  /** Another module's memory to work inside. The platform uses only pages that it adds itself. */
  readonly memory?: WebAssembly.Memory;
  /** That module's `malloc`, where it owns all of its memory, as under Emscripten. Pages then come from here. */
  readonly malloc?: (size: number) => Ptr;
  /** That module's `free`. Required with `malloc`. */
  readonly free?: (ptr: Ptr) => void;
  /** With `memory`, the lowest address that the module uses; those below count as NULL. The default is 1. */
  readonly lowestAddress?: Ptr;
}

/** Creates or adopts the memory that the options describe. */
export function openAddressSpace(options: AddressSpaceOptions): {
  wasm: WebAssembly.Memory;
  lowestAddress: Ptr;
  pages: Pages;
} {
  const { memory, malloc, free, maxBytes = 2 ** 32, lowestAddress = 1 } = options;
  if (!(maxBytes >= WASM_PAGE_SIZE && maxBytes <= 2 ** 32)) {
    throw new RangeError(`maxBytes must be from 65536 to 4294967296, not ${maxBytes}`);
  }
  if ((malloc ?? free) && !(malloc && free && memory)) {
    throw new TypeError('malloc and free must be given together, with the memory that they manage');
  }
  const maximum = Math.floor(maxBytes / WASM_PAGE_SIZE);
  if (memory !== undefined) {
    if (!(memory instanceof WebAssembly.Memory)) throw new TypeError('memory must be a WebAssembly.Memory');
    const source = malloc && free ? guestSource(malloc, free) : growingSource(memory);
    if (!(lowestAddress >= 1)) throw new RangeError(`lowestAddress must be at least 1, not ${lowestAddress}`);
    const pages = new Pages(memory, source, maximum * WASM_PAGE_SIZE);
    if (!pages.grow(1)) {
      const advice = malloc ? 'its malloc gave NULL' : "if it cannot grow, pass the module's malloc and free";
      throw new RangeError(`there is no room for a platform in this memory: ${advice}`);
    }
    return { wasm: memory, lowestAddress, pages };
  }
  const wasm = new WebAssembly.Memory({ initial: 1, maximum });
  const pages = new Pages(wasm, growingSource(wasm), maximum * WASM_PAGE_SIZE);
  pages.adopt(PAGE_SIZE, WASM_PAGE_SIZE - PAGE_SIZE);
  return { wasm, lowestAddress: PAGE_SIZE, pages };
}
