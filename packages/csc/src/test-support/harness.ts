import {
  byteKernels,
  createPlatform,
  defaultHost,
  type DefaultHostOptions,
  O_CREAT,
  O_RDONLY,
  O_TRUNC,
  O_WRONLY,
  type Platform,
  SYS_open,
  SYS_pipe,
} from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import {
  csc,
  CSC_DATA_DUP,
  CSC_DO_PROFILING,
  CSC_HASH_ASCIIZ_KEY,
  CSChashStatType,
  type CscOptions,
} from '../index.js';

/** Short ways to make arguments and read results. Their memory is static, so it never counts as a leak. */
export function tools(platform: Platform, options?: CscOptions) {
  const { memory, heap } = platform;
  const c = platform.use(csc, options);

  function bytes(content: string | ArrayLike<number>) {
    const source = typeof content === 'string' ? Buffer.from(content) : content;
    const ptr = platform.allocStatic(source.length + 1);
    memory.writeBytes(ptr, source);
    return ptr;
  }

  function cell(value = 0) {
    const ptr = platform.allocStatic(8);
    memory.setU32(ptr, value);
    return ptr;
  }

  /** Calls `fn` with as many fresh cells as it takes, and gives its result followed by what the cells hold. */
  function outputs(fn: (...cells: number[]) => number) {
    const cells = Array.from({ length: fn.length }, () => cell());
    return [fn(...cells), ...cells.map((ptr) => memory.getU32(ptr))];
  }

  return {
    platform,
    memory,
    heap,
    c,
    bytes,
    cell,
    outputs,
    key: (value: number | string | Uint8Array) => cell(typeof value === 'number' ? value : bytes(value)),
    text: (ptr: number, size?: number) => (ptr === 0 ? null : memory.readString(ptr, size)),
    memList: () => c.CSCmemInit('test', null, null, 0, CSC_DO_PROFILING),
    liveBlocks: () => heap.stats().liveBlocks,
    open: (path: string, flags: number) => platform.syscall(SYS_open, bytes(path), flags, 0o644).ret,
    pipe() {
      const ends = cell();
      platform.syscall(SYS_pipe, ends);
      return [memory.getI32(ends), memory.getI32(ends + 4)];
    },
  };
}

/** A platform with libcsc, and files and standard streams in memory. */
export function setUp({
  checked,
  options,
  ...hostOptions
}: DefaultHostOptions & { checked?: false; options?: CscOptions } = {}) {
  const { fs } = memfs();
  const host = defaultHost({ fs, ...hostOptions });
  const kit = tools(createPlatform(checked === false ? { host, checked } : { host }), options);
  let files = 0;
  return {
    ...kit,
    host,
    fs,
    /** A descriptor from which `content` can be read. */
    input(content: string | Uint8Array) {
      fs.writeFileSync(`/${++files}`, content);
      return kit.open(`/${files}`, O_RDONLY);
    },
    /** What `write` sends to a descriptor. It must return 0. */
    written(write: (fd: number) => number) {
      const status = write(kit.open(`/${++files}`, O_WRONLY | O_CREAT | O_TRUNC));
      if (status !== 0) throw new Error(`the write gave status ${status}`);
      return Buffer.from(fs.readFileSync(`/${files}`));
    },
  };
}

export type Kit = ReturnType<typeof tools>;

/** A hash table's entries in order, as keys and items in Latin-1. */
export function tableEntries({ c, memory, outputs, platform }: Kit, table: number, hasStrings: boolean) {
  const latin1 = (ptr: number, size: number) => Buffer.from(memory.readBytes(ptr, size)).toString('latin1');
  const entries: [string | number, string][] = [];
  for (let entry = c.CSChashEntryNext(table, 0); entry !== 0; entry = c.CSChashEntryNext(table, entry)) {
    const [, keyPtr, item, size] = outputs((k, i, s) => c.CSChashEntryStat(entry, k, i, s));
    const key = memory.getU32(keyPtr);
    entries.push([hasStrings ? latin1(key, platform.use(byteKernels).length(key)) : key | 0, latin1(item, size)]);
  }
  return entries;
}

/** A list's items from one end, in Latin-1. */
export function listItems({ c, memory, outputs }: Kit, list: number, bias: number) {
  const items: string[] = [];
  for (let node = c.CSClistNodeNext(list, bias, 0); node !== 0; node = c.CSClistNodeNext(list, bias, node)) {
    const [, item, size] = outputs((i, s) => c.CSClistNodeStat(node, i, s));
    items.push(Buffer.from(memory.readBytes(item, size)).toString('latin1'));
  }
  return items;
}

/** The hash functions of one table, on JavaScript keys and items. */
export function hashTable(kit: Kit, keySpec: number, size = 0, name: string | number = 'test') {
  const { c, key, bytes } = kit;
  const table = c.CSChashNew(name, keySpec, size, null, 0, CSC_DO_PROFILING);
  return {
    table,
    put: (k: Parameters<Kit['key']>[0], item: string | Uint8Array = 'x') =>
      c.CSChashEntryPut(table, key(k), bytes(item), Buffer.byteLength(item)),
    del: (k: Parameters<Kit['key']>[0]) => c.CSChashEntryDel(table, key(k)),
    entries: () => tableEntries(kit, table, keySpec === CSC_HASH_ASCIIZ_KEY),
    stat: () => tableStat(kit, table),
  };
}

export function tableStat({ c, memory, platform }: Kit, table: number) {
  const stat = platform.allocStatic(CSChashStatType.size);
  c.CSChashStat(table, stat);
  return CSChashStatType.read(memory, stat);
}

/** A list of copies of `items`, pushed in order. */
export function listOf({ c, bytes }: Kit, items: readonly (string | Uint8Array)[]) {
  const list = c.CSClistNew('test', null, 0, CSC_DO_PROFILING);
  for (const item of items) c.CSClistPush(list, CSC_DATA_DUP, bytes(item), Buffer.byteLength(item));
  return list;
}
