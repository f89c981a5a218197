import type { Ptr, Str } from '@undercroft/platform-x86';
import {
  CSC_BADARG,
  CSC_CORRUPT,
  CSC_DO_PROFILING,
  CSC_DUPKEY,
  CSC_HASH_ASCIIZ_KEY,
  CSC_HASH_INT32_KEY,
  CSC_NOMEM,
  CSC_NOTFOUND,
  CSC_OK,
} from '../constants.js';
import { allocate } from '../containers/blocks.js';
import { NEWER } from '../containers/chain.js';
import { hashOf, HashTable, itemOf, itemSize, KEY, type KeyKind } from '../containers/hash-table.js';
import type { MemList } from '../containers/mem-list.js';
import { NamedTable } from '../containers/named-table.js';
import { HASH_ENTRY, type NodeKinds, nodeKinds } from '../containers/node-kinds.js';
import { readEntries, readHeader, writeTable } from '../formats/hash-format.js';
import { readFrom } from '../formats/record-reader.js';
import { hexWord, readByteText, writeByteText } from '../support/byte-text.js';
import type { Context } from '../support/context.js';
import { Handles, reporting } from '../support/handles.js';
import { type Output, writeTo } from '../support/output.js';
import { isProfileChoice } from '../support/profiling.js';
import { CSChashStatType, type CSCmonFnType } from '../types.js';

/** Hash tables. A `keyPtr` points to a `CSChashKeyUnion`: a cell that holds the integer, or the string's address. */
export interface HashFunctions {
  /** A new table of `size` hash locations, or with 0 one whose locations grow; NULL on failure. */
  CSChashNew(
    name: Str,
    keySpec: number,
    size: number,
    monFunc: CSCmonFnType | null,
    monData: Ptr,
    profiling: number,
  ): Ptr;
  /** Frees a table and its entries. */
  CSChashDel(hashTable: Ptr): number;
  /** Fills in a `CSChashStatType`. Insertions, deletions and collisions are counted only when profiling. */
  CSChashStat(hashTable: Ptr, statStruct: Ptr): number;
  /** Adds copies of the key and the item. A key that is present gives `CSC_DUPKEY` and changes nothing. */
  CSChashEntryPut(hashTable: Ptr, keyPtr: Ptr, itemPtr: Ptr, itemSize: number): number;
  /** Gives a new copy of the key's item, on `memLst` or, if that is NULL, on the heap. The caller frees it. */
  CSChashEntryGet(hashTable: Ptr, keyPtr: Ptr, itemPtrPtr: Ptr, itemSizePtr: Ptr, memLst: Ptr): number;
  /** Removes the key's entry, or gives `CSC_NOTFOUND`. */
  CSChashEntryDel(hashTable: Ptr, keyPtr: Ptr): number;
  /** The entry that was added after `entry`, or with NULL the oldest; NULL at the end. */
  CSChashEntryNext(hashTable: Ptr, entry: Ptr): Ptr;
  /** Gives the addresses of an entry's own key and item, and the item's size. Any output may be NULL. */
  CSChashEntryStat(entry: Ptr, keyPtrPtr: Ptr, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
  /** Makes a table from what `CSChashWrite` wrote. Damaged text gives `CSC_ERROR` and no table. */
  CSChashRead(fd: number, hashTablePtr: Ptr, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): number;
  /** Writes a table as text, oldest entry first. */
  CSChashWrite(fd: number, hashTable: Ptr): number;
  /** Writes each hash location with its keys, sizes and items, for people to read. */
  CSChashDump(fd: number, hashTable: Ptr): number;
}

const NAME_LIMIT = 79;

/** What `CSChashEntryNext` and `CSCsymtabEntryNext` give. */
export function entryAfter(kinds: NodeKinds, table: HashTable, entry: Ptr): Ptr {
  const { entries } = table;
  return entry === 0 || (kinds.at(entry) === HASH_ENTRY && entries.owns(entry)) ? entries.next(entry, NEWER) : 0;
}

export function hashFunctions(context: Context): HashFunctions {
  const { platform, memory, heap, memLists } = context;
  const { kinds } = platform.use(nodeKinds);
  const tables = new Handles<NamedTable>(platform);

  function create(name: string, keyKind: KeyKind, locations: number, profiling: number): NamedTable {
    const table = new HashTable(platform, keyKind, { seed: context.options.hashSeed });
    return new NamedTable(table, name, locations, profiling === CSC_DO_PROFILING);
  }

  function isKey({ contents }: NamedTable, keyPtr: Ptr): boolean {
    return keyPtr !== 0 && (contents.keyKind === 'integer' || memory.getI32(keyPtr) !== 0);
  }

  function keyAt({ contents }: NamedTable, keyPtr: Ptr): number {
    return contents.keyKind === 'integer' ? memory.getI32(keyPtr) : memory.getU32(keyPtr);
  }

  function copyItem(list: MemList | null, table: NamedTable, keyPtr: Ptr, itemPtrPtr: Ptr, sizePtr: Ptr): number {
    const entry = table.contents.findEntry(keyAt(table, keyPtr));
    if (entry === 0) return CSC_NOTFOUND;
    memory.check(itemPtrPtr, 4);
    memory.check(sizePtr, 4);
    const size = itemSize(memory, entry);
    const copy = list ? list.alloc(size) : allocate(heap, size, 'hash item');
    memory.copy(copy, itemOf(memory, entry), size);
    memory.setU32(itemPtrPtr, copy);
    memory.setU32(sizePtr, size);
    return CSC_OK;
  }

  const copyItemTo = memLists.guard(({ contents }, table: NamedTable, keyPtr: Ptr, itemPtrPtr: Ptr, sizePtr: Ptr) =>
    copyItem(contents, table, keyPtr, itemPtrPtr, sizePtr),
  );
  const write = tables.guard((table, fd: number) => writeTo(context, fd, (out) => writeTable(platform, out, table)));
  const dump = tables.guard((table, fd: number) => writeTo(context, fd, (out) => dumpTable(context, out, table)));

  return {
    CSChashNew(name, keySpec, size, monFunc, monData, profiling) {
      const keyKind = keySpec === CSC_HASH_INT32_KEY ? 'integer' : keySpec === CSC_HASH_ASCIIZ_KEY ? 'string' : null;
      if (name === 0 || keyKind === null || !isProfileChoice(profiling)) return 0;
      return tables.open(() => create(readByteText(platform, name), keyKind, size >>> 0, profiling), monFunc, monData);
    },
    CSChashDel: (hashTable) => tables.close(hashTable),
    CSChashStat: tables.guard((table, statStruct) => {
      if (statStruct === 0) return CSC_BADARG;
      memory.fill(statStruct, 0, CSChashStatType.size);
      writeByteText(memory, statStruct, table.name.slice(0, NAME_LIMIT));
      const { resizes, deletions, insertions, collisions } = table;
      CSChashStatType.write(memory, statStruct, {
        profiling: Number(table.isProfiling),
        count: table.contents.size,
        nhash: table.locations,
        grows: Number(table.grows),
        ...{ resizes, deletions, insertions, collisions },
      });
      return CSC_OK;
    }),
    CSChashEntryPut: tables.guard((table, keyPtr, itemPtr, size) => {
      if (!isKey(table, keyPtr) || itemPtr === 0 || size >>> 0 === 0) return CSC_BADARG;
      return table.put(keyAt(table, keyPtr), itemPtr, size >>> 0) ? CSC_OK : CSC_DUPKEY;
    }),
    CSChashEntryGet: tables.guard((table, keyPtr, itemPtrPtr, itemSizePtr, memLst) => {
      if (!isKey(table, keyPtr) || itemPtrPtr === 0 || itemSizePtr === 0) return CSC_BADARG;
      if (memLst !== 0) return copyItemTo(memLst, table, keyPtr, itemPtrPtr, itemSizePtr);
      return copyItem(null, table, keyPtr, itemPtrPtr, itemSizePtr);
    }),
    CSChashEntryDel: tables.guard((table, keyPtr) => {
      if (!isKey(table, keyPtr)) return CSC_BADARG;
      return table.delete(keyAt(table, keyPtr)) ? CSC_OK : CSC_NOTFOUND;
    }),
    CSChashEntryNext: tables.guard(({ contents }, entry) => entryAfter(kinds, contents, entry), 0),
    CSChashEntryStat(entry, keyPtrPtr, itemPtrPtr, itemSizePtr) {
      if (entry === 0) return CSC_BADARG;
      if (kinds.at(entry) !== HASH_ENTRY) return CSC_CORRUPT;
      context.store(keyPtrPtr, entry + KEY);
      context.store(itemPtrPtr, itemOf(memory, entry));
      context.store(itemSizePtr, itemSize(memory, entry));
      return CSC_OK;
    },
    CSChashRead: reporting((fd, hashTablePtr, monFunc, monData, profiling) => {
      if (hashTablePtr === 0 || !isProfileChoice(profiling)) return CSC_BADARG;
      memory.check(hashTablePtr, 4);
      let handle = 0;
      const status = readFrom(context, fd, (reader) => {
        const { name, keyKind, locations, count } = readHeader(reader);
        const table = create(name, keyKind, locations, profiling);
        try {
          readEntries(platform, reader, table, count);
          handle = tables.open(() => table, monFunc, monData);
        } finally {
          if (handle === 0) table.contents[Symbol.dispose]();
        }
      });
      if (handle === 0) return status === CSC_OK ? CSC_NOMEM : status;
      memory.setU32(hashTablePtr, handle);
      return CSC_OK;
    }),
    CSChashWrite: (fd, hashTable) => write(hashTable, fd),
    CSChashDump: (fd, hashTable) => dump(hashTable, fd),
  };
}

function dumpTable({ platform, memory }: Context, output: Output, table: NamedTable): void {
  const { name, locations, contents } = table;
  output.text('\nRTHASHSYS-I-DUMP, hash table dump follows.\n\n');
  output.text(`Hash table \`${name}' has ${locations} hash positions and ${contents.size} items.\n`);
  output.text('hash\t\tkey\tsize\n----\t\t---\t----\n\n');
  const locationOf = (entry: Ptr): number => table.locationOf(hashOf(memory, entry));
  const entries = [...contents.entries.walk(NEWER)].sort((a, b) => locationOf(a) - locationOf(b));
  for (let location = 0, next = 0; location < locations && output.error === 0; location++) {
    output.text(String(location).padStart(5, '0'));
    const first = next;
    for (; next < entries.length && locationOf(entries[next]) === location; next++) {
      const keyPtr = entries[next] + KEY;
      const key = contents.keyKind === 'string' ? readByteText(platform, memory.getU32(keyPtr)) : memory.getI32(keyPtr);
      const size = itemSize(memory, entries[next]);
      output.text(`\t\t${key}\t${size} (${hexWord(size)} hex)\n\t\t\t`);
      output.hexAt(itemOf(memory, entries[next]), size);
      output.text('\n');
    }
    if (next === first) output.text('\t\tEMPTY\n');
  }
  output.text('\n');
}
