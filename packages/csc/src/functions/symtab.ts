import { byteKernels, type Ptr, type Str } from '@undercroft/platform-x86';
import { CSC_BADARG, CSC_DUPKEY, CSC_NOTFOUND, CSC_OK } from '../constants.js';
import { allocate } from '../containers/blocks.js';
import type { MemList } from '../containers/mem-list.js';
import { nodeKinds } from '../containers/node-kinds.js';
import { SymbolTable } from '../containers/symbol-table.js';
import {
  INTEGER,
  isWellFormed,
  NAME,
  packedSize,
  packSymbol,
  SYMBOL_SIZE,
  writeSymbol,
} from '../containers/symbols.js';
import type { Context } from '../support/context.js';
import { Handles, type Resource } from '../support/handles.js';
import { isProfileChoice } from '../support/profiling.js';
import type { CSCmonFnType } from '../types.js';
import { entryAfter } from './hash.js';

/** Symbol tables: symbols by name. */
export interface SymtabFunctions {
  /**
   * A new table; NULL on failure. `keyWords` is NULL or an array of strings that ends at an empty one. Each becomes an
   * integer symbol of type `keyWordSpec` and value 0.
   */
  CSCsymtabNew(
    name: Str,
    size: number,
    keyWords: Ptr,
    keyWordSpec: number,
    monFunc: CSCmonFnType | null,
    monData: Ptr,
    profiling: number,
  ): Ptr;
  /** Frees a table and its symbols. */
  CSCsymtabDel(symTab: Ptr): number;
  /** Gives the number of symbols, keywords included. */
  CSCsymtabStat(symTab: Ptr, sizePtr: Ptr): number;
  /** Adds a deep copy of a symbol. A name that is present gives `CSC_DUPKEY`. */
  CSCsymtabEntryPut(symTab: Ptr, symbol: Ptr): number;
  /** A copy of the named symbol in one block, on `memLst` or, if that is NULL, on the heap; NULL if there is none. */
  CSCsymtabEntryGet(symTab: Ptr, symName: Str, memLst: Ptr): Ptr;
  /** Removes the named symbol, or gives `CSC_NOTFOUND`. */
  CSCsymtabEntryDel(symTab: Ptr, symName: Str): number;
  /** The entry after `lhPtr`, or with NULL the oldest. `CSChashEntryStat` gives its symbol as the item. */
  CSCsymtabEntryNext(symTab: Ptr, lhPtr: Ptr): Ptr;
}

interface Symbols extends Resource {
  readonly contents: SymbolTable;
}

export function symtabFunctions(context: Context): SymtabFunctions {
  const { platform, memory, heap, memLists } = context;
  const { kinds } = platform.use(nodeKinds);
  const tables = new Handles<Symbols>(platform);

  function create(keyWords: Ptr, type: number): Symbols {
    const contents = new SymbolTable(platform, { seed: context.options.hashSeed });
    try {
      platform.scratch((scratch) => {
        const symbol = scratch.alloc(SYMBOL_SIZE);
        for (let at = keyWords; at !== 0; at += 4) {
          const word = memory.getU32(at);
          if (word === 0 || memory.getU8(word) === 0) return;
          writeSymbol(memory, symbol, word, type, INTEGER, 0);
          contents.put(symbol);
        }
      });
    } catch (error) {
      contents[Symbol.dispose]();
      throw error;
    }
    return { contents, root: contents.table.entries.anchor };
  }

  function copySymbol(list: MemList | null, table: SymbolTable, name: Str): Ptr {
    const symbol = table.get(name);
    if (symbol === 0) return 0;
    const storedName = memory.getU32(symbol + NAME);
    const nameSize = platform.use(byteKernels).length(storedName) + 1;
    const size = packedSize(memory, symbol);
    const copy = list ? list.alloc(size + nameSize) : allocate(heap, size + nameSize, 'symbol');
    memory.copy(copy + size, storedName, nameSize);
    packSymbol(memory, copy, symbol, copy + size);
    return copy;
  }

  const copySymbolTo = memLists.guard(
    (list, table: SymbolTable, name: Str) => copySymbol(list.contents, table, name),
    0,
  );

  return {
    CSCsymtabNew(name, _size, keyWords, keyWordSpec, monFunc, monData, profiling) {
      if (name === 0 || !isProfileChoice(profiling)) return 0;
      return tables.open(() => create(keyWords, keyWordSpec), monFunc, monData);
    },
    CSCsymtabDel: (symTab) => tables.close(symTab),
    CSCsymtabStat: tables.guard(({ contents }, sizePtr) => {
      context.store(sizePtr, contents.size);
      return CSC_OK;
    }),
    CSCsymtabEntryPut: tables.guard(({ contents }, symbol) => {
      if (!isWellFormed(memory, symbol)) return CSC_BADARG;
      return contents.put(symbol) ? CSC_OK : CSC_DUPKEY;
    }),
    CSCsymtabEntryGet: tables.guard(({ contents }, symName, memLst) => {
      if (symName === 0) return 0;
      return memLst === 0 ? copySymbol(null, contents, symName) : copySymbolTo(memLst, contents, symName);
    }, 0),
    CSCsymtabEntryDel: tables.guard(({ contents }, symName) => {
      if (symName === 0) return CSC_BADARG;
      return contents.delete(symName) ? CSC_OK : CSC_NOTFOUND;
    }),
    CSCsymtabEntryNext: tables.guard(({ contents }, lhPtr) => entryAfter(kinds, contents.table, lhPtr), 0),
  };
}
