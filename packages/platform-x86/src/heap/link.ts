import { wrongType } from '../arguments.js';
import { Memory } from '../memory/memory.js';
import type { Ptr } from '../types.js';
import { BLOCKS_MODULE, CONTENTS_MODULE } from './binary.generated.js';
import { Heap } from './heap.js';
import { SizeClassHeap } from './size-class-heap.js';
import { TableMemory } from './table-memory.js';

/** A heap's methods, for a WebAssembly module to import. Each takes and gives 32-bit words, of either sign. */
export interface HeapFunctions {
  readonly alloc: (size: number) => Ptr;
  readonly allocAligned: (alignment: number, size: number) => Ptr;
  readonly calloc: (count: number, size: number) => Ptr;
  readonly realloc: (ptr: Ptr, size: number) => Ptr;
  readonly free: (ptr: Ptr) => void;
  readonly usableSize: (ptr: Ptr) => number;
}

/** How WebAssembly reaches a platform's heap. */
export interface HeapLink {
  readonly functions: HeapFunctions;
  /** Whether common calls now stay in WebAssembly. If not, each goes to the heap's method, with the same result. */
  readonly isDirect: boolean;
  /** The size of the memory that holds the heap's tables; 0 if they have none. */
  readonly tableBytes: number;
}

/** Each link belongs to its heap and goes with it, so two platforms still share nothing. */
const links = /* @__PURE__ */ new WeakMap<Heap, HeapLink>();

/**
 * The platform's heap, for modules that work in its memory. The first call moves the default heap's tables into a
 * second `WebAssembly.Memory`; later ones give the same link.
 */
export function linkHeap(platform: { readonly heap: Heap; readonly memory: Memory }): HeapLink {
  if (!(platform?.heap instanceof Heap)) throw wrongType('platform.heap', 'a Heap', platform?.heap);
  const { heap, memory } = platform;
  if (!(memory instanceof Memory)) throw wrongType('platform.memory', 'a Memory', memory);
  const link = links.get(heap) ?? linkDirectly(heap, memory) ?? { functions: methodsOf(heap), ...INDIRECT };
  links.set(heap, link);
  return link;
}

const INDIRECT = { isDirect: false, tableBytes: 0 };

function methodsOf(heap: Heap): HeapFunctions {
  return {
    alloc: (size) => heap.alloc(size >>> 0),
    allocAligned: (alignment, size) => heap.allocAligned(alignment >>> 0, size >>> 0),
    calloc: (count, size) => heap.calloc(count >>> 0, size >>> 0),
    realloc: (ptr, size) => heap.realloc(ptr >>> 0, size >>> 0),
    free: (ptr) => heap.free(ptr >>> 0),
    usableSize: (ptr) => heap.usableSize(ptr >>> 0),
  };
}

function linkDirectly(heap: Heap, memory: Memory): HeapLink | undefined {
  const tables = heap instanceof SizeClassHeap ? moveTables(heap) : undefined;
  if (!tables) return undefined;
  const methods = methodsOf(heap);
  // A module has one memory, so one keeps the books, and another clears and copies the blocks' contents.
  const blocks = instantiate(BLOCKS_MODULE, { methods, env: { memory: tables.wasm } });
  const isShared = Object.prototype.toString.call(memory.wasm.buffer) === '[object SharedArrayBuffer]';
  const { calloc, realloc } = isShared
    ? methods
    : instantiate(CONTENTS_MODULE, { methods, books: blocks, env: { memory: memory.wasm } });
  heap.onReplaced = () => tables.setOpen(!Object.keys(methods).some((name) => Object.hasOwn(heap, name)));
  heap.onReplaced();
  return {
    functions: { ...methods, alloc: blocks.alloc, free: blocks.free, usableSize: blocks.usableSize, calloc, realloc },
    get isDirect() {
      return tables.isOpen;
    },
    get tableBytes() {
      return tables.wasm.buffer.byteLength;
    },
  };
}

/** An engine may reserve gigabytes of addresses for each memory, and under `ulimit -v` may have none left. */
function moveTables(heap: SizeClassHeap): TableMemory | undefined {
  try {
    return new TableMemory(heap.tables);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Engines recognise the same bytes, and share the compiled code. */
function instantiate(binary: readonly number[], imports: object): HeapFunctions {
  const module = new WebAssembly.Module(new Uint8Array(binary));
  return new WebAssembly.Instance(module, imports as WebAssembly.Imports).exports as unknown as HeapFunctions;
}
