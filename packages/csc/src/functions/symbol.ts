import { formatText, type Ptr, type Str } from '@undercroft/platform-x86';
import { CSC_BADARG, CSC_ERROR, CSC_OK } from '../constants.js';
import type { MemList } from '../containers/mem-list.js';
import {
  INTEGER,
  isWellFormed,
  NAME,
  POINTER,
  REAL,
  SYMBOL_SIZE,
  TYPE,
  VALUE,
  VALUE_FLAG,
  VALUE_SIZE,
  valueSizeOf,
  writeSymbol,
} from '../containers/symbols.js';
import { hexWord, readByteText, toByteText, writeByteText } from '../support/byte-text.js';
import type { Context } from '../support/context.js';
import { reporting } from '../support/handles.js';
import { writeTo } from '../support/output.js';

/** Symbols: `CSCsymbolType` structs with a name, a type of the client's choosing, and a value. */
export interface SymbolFunctions {
  /** Fills in an integer symbol. It keeps the pointer `symName`. */
  CSCsymbolIntInit(symbol: Ptr, symName: Ptr, symType: number, symVal: number): number;
  /** Fills in a float symbol. It keeps the pointer `symName`. */
  CSCsymbolFloatInit(symbol: Ptr, symName: Ptr, symType: number, symVal: number): number;
  /** Fills in a pointer symbol. It keeps the pointers `symName` and `symVal`. */
  CSCsymbolPtrInit(symbol: Ptr, symName: Ptr, symType: number, symVal: Ptr, symValSize: number): number;
  /** A new integer symbol on a memlist, with a copy of the name; NULL on failure. */
  CSCsymbolIntNew(symName: Str, symType: number, symVal: number, memList: Ptr, memTag: number): Ptr;
  /** A new float symbol on a memlist, with a copy of the name; NULL on failure. */
  CSCsymbolFloatNew(symName: Str, symType: number, symVal: number, memList: Ptr, memTag: number): Ptr;
  /** A new pointer symbol on a memlist, with copies of the name and the value's bytes; NULL on failure. */
  CSCsymbolPtrNew(symName: Str, symType: number, symVal: Ptr, symValSize: number, memList: Ptr, memTag: number): Ptr;
  /** A deep copy of a symbol, on a memlist; NULL on failure. */
  CSCsymbolDup(symPtr: Ptr, memList: Ptr, memTag: number): Ptr;
  /** Frees the symbol at `*symPtrPtr` and clears the pointer. If a part is not in the list, it frees nothing. */
  CSCsymbolDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
  /** `CSCsymbolDel` for an integer symbol. Another kind gives `CSC_ERROR`. */
  CSCsymbolIntDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
  /** `CSCsymbolDel` for a float symbol. Another kind gives `CSC_ERROR`. */
  CSCsymbolFloatDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
  /** `CSCsymbolDel` for a pointer symbol. Another kind gives `CSC_ERROR`. */
  CSCsymbolPtrDel(symPtrPtr: Ptr, memList: Ptr, memTag: number): number;
  /** Writes an integer symbol's fields as text. */
  CSCsymbolIntWrite(fd: number, symPtr: Ptr): number;
  /** Writes a float symbol's fields as text. */
  CSCsymbolFloatWrite(fd: number, symPtr: Ptr): number;
  /** Writes a pointer symbol's fields, with its value as a string of at most `dvSize` bytes. */
  CSCsymbolPtrWrite(fd: number, symPtr: Ptr): number;
}

export function symbolFunctions(context: Context): SymbolFunctions {
  const { platform, memory, memLists } = context;

  function init(symbol: Ptr, name: Ptr, type: number, flag: number, value: number, size = 0): number {
    if (typeof name === 'string') throw new TypeError('the symbol keeps symName, so pass an address and not text');
    if (symbol === 0 || name === 0 || (flag === POINTER && value === 0)) return CSC_BADARG;
    writeSymbol(memory, symbol, name, type, flag, value, size);
    return CSC_OK;
  }

  function build(list: MemList, tag: number, name: Str, type: number, flag: number, value: number, size: number): Ptr {
    if (name === 0 || (flag === POINTER && (value === 0 || size === 0))) return 0;
    const text = readByteText(platform, name);
    let symbol = 0;
    let nameCopy = 0;
    try {
      symbol = list.alloc(SYMBOL_SIZE, tag);
      nameCopy = writeByteText(memory, list.alloc(text.length + 1, tag), text);
      const valueCopy = flag === POINTER ? list.duplicate(value, size, tag) : value;
      writeSymbol(memory, symbol, nameCopy, type, flag, valueCopy, size);
      return symbol;
    } catch (error) {
      list.free(nameCopy, tag);
      list.free(symbol, tag);
      throw error;
    }
  }

  const create = memLists.guard(
    ({ contents }, tag: number, name: Str, type: number, flag: number, value: number, size: number) =>
      build(contents, tag, name, type, flag, value, size),
    0,
  );

  const duplicate = memLists.guard(({ contents }, symbol: Ptr, tag: number) => {
    if (!isWellFormed(memory, symbol)) return 0;
    const flag = memory.getI32(symbol + VALUE_FLAG);
    const value = flag === REAL ? memory.getF32(symbol + VALUE) : memory.getU32(symbol + VALUE);
    const [name, type] = [memory.getU32(symbol + NAME), memory.getI32(symbol + TYPE)];
    return build(contents, tag, name, type, flag, value, valueSizeOf(memory, symbol));
  }, 0);

  const destroy = memLists.guard(({ contents }, symPtrPtr: Ptr, tag: number, onlyFlag?: number) => {
    if (symPtrPtr === 0) return CSC_BADARG;
    const symbol = memory.getU32(symPtrPtr);
    const block = contents.lookup(symbol);
    if (block === undefined || block.size < SYMBOL_SIZE || !isWellFormed(memory, symbol)) return CSC_ERROR;
    const flag = memory.getI32(symbol + VALUE_FLAG);
    // A symbol from `CSCsymtabEntryGet` has its name and value inside its own block.
    const parts = (flag === POINTER ? [NAME, VALUE] : [NAME])
      .map((field) => memory.getU32(symbol + field))
      .filter((part) => part < symbol || part >= symbol + block.size);
    if (flag !== (onlyFlag ?? flag) || !parts.every((part) => contents.has(part))) return CSC_ERROR;
    memory.setU32(symPtrPtr, 0);
    for (const part of [...parts, symbol]) contents.free(part, tag);
    return CSC_OK;
  });

  const write = reporting((fd: number, symbol: Ptr, kind: string, describe: () => string) => {
    if (symbol === 0) return CSC_BADARG;
    const name = memory.getU32(symbol + NAME);
    const title = `\n-- ${kind} symbol\nname:  ${name === 0 ? '<null>' : readByteText(platform, name)}\n`;
    return writeTo(context, fd, (output) => output.text(title + describe()));
  });

  function word(address: Ptr): string {
    return `${memory.getI32(address)} (${hexWord(memory.getI32(address))})\n`;
  }

  function real(address: Ptr): string {
    return `${formatText(platform, '%f', [memory.getF32(address)])} (${hexWord(memory.getI32(address))})\n`;
  }

  function pointed(symbol: Ptr): string {
    const value = memory.getU32(symbol + VALUE);
    if (value === 0) return '<null>';
    return toByteText(memory.view(value, memory.getU32(symbol + VALUE_SIZE))).split('\0', 1)[0];
  }

  return {
    CSCsymbolIntInit: (symbol, name, type, value) => init(symbol, name, type, INTEGER, value),
    CSCsymbolFloatInit: (symbol, name, type, value) => init(symbol, name, type, REAL, value),
    CSCsymbolPtrInit: (symbol, name, type, value, size) => init(symbol, name, type, POINTER, value, size),
    CSCsymbolIntNew: (name, type, value, memList, tag) => create(memList, tag, name, type, INTEGER, value, 0),
    CSCsymbolFloatNew: (name, type, value, memList, tag) => create(memList, tag, name, type, REAL, value, 0),
    CSCsymbolPtrNew: (name, type, value, size, memList, tag) =>
      create(memList, tag, name, type, POINTER, value, size >>> 0),
    CSCsymbolDup: (symbol, memList, tag) => duplicate(memList, symbol, tag),
    CSCsymbolDel: (symPtrPtr, memList, tag) => destroy(memList, symPtrPtr, tag),
    CSCsymbolIntDel: (symPtrPtr, memList, tag) => destroy(memList, symPtrPtr, tag, INTEGER),
    CSCsymbolFloatDel: (symPtrPtr, memList, tag) => destroy(memList, symPtrPtr, tag, REAL),
    CSCsymbolPtrDel: (symPtrPtr, memList, tag) => destroy(memList, symPtrPtr, tag, POINTER),
    CSCsymbolIntWrite: (fd, symbol) =>
      write(fd, symbol, 'int', () => `type:  ${word(symbol + TYPE)}value.integer:  ${word(symbol + VALUE)}`),
    CSCsymbolFloatWrite: (fd, symbol) =>
      write(fd, symbol, 'float', () => `type:  ${word(symbol + TYPE)}value.real:  ${real(symbol + VALUE)}`),
    CSCsymbolPtrWrite: (fd, symbol) =>
      write(fd, symbol, 'pointer', () => `${word(symbol + TYPE)}"${pointed(symbol)}"\n`),
  };
}
