import type { Memory, Ptr } from '@undercroft/platform-x86';

// The fields of CSCsymbolType.
export const NAME = 0;
export const TYPE = 4;
export const VALUE_FLAG = 8;
export const VALUE_SIZE = 12;
export const VALUE = 16;
export const SYMBOL_SIZE = 20;

// The values of `valueFlag`.
export const INTEGER = 1;
export const REAL = 2;
export const POINTER = 3;

/** Where the bytes of a pointer value go when they share the symbol's block: as aligned as a block of their own. */
const INLINE_VALUE = 32;

/** Fills in a symbol. `value` is an integer, a float or a pointer, as `flag` says. */
export function writeSymbol(
  memory: Memory,
  symbol: Ptr,
  name: Ptr,
  type: number,
  flag: number,
  value: number,
  valueSize = 0,
): void {
  memory.check(symbol, SYMBOL_SIZE);
  memory.setU32(symbol + NAME, name);
  memory.setI32(symbol + TYPE, type);
  memory.setI32(symbol + VALUE_FLAG, flag);
  memory.setU32(symbol + VALUE_SIZE, valueSize);
  if (flag === REAL) memory.setF32(symbol + VALUE, value);
  else memory.setI32(symbol + VALUE, value);
}

/** Whether a symbol has a name and a known kind of value, and any bytes that it claims. */
export function isWellFormed(memory: Memory, symbol: Ptr): boolean {
  if (symbol === 0 || memory.getU32(symbol + NAME) === 0) return false;
  const flag = memory.getI32(symbol + VALUE_FLAG);
  return flag === POINTER ? memory.getU32(symbol + VALUE) !== 0 : flag === INTEGER || flag === REAL;
}

/** The number of bytes that a symbol's value points to. */
export function valueSizeOf(memory: Memory, symbol: Ptr): number {
  return memory.getI32(symbol + VALUE_FLAG) === POINTER ? memory.getU32(symbol + VALUE_SIZE) : 0;
}

/** The room that `packSymbol` needs. It throws now if that would meet a wild pointer. */
export function packedSize(memory: Memory, symbol: Ptr): number {
  const valueSize = valueSizeOf(memory, symbol);
  if (valueSize === 0) {
    memory.check(symbol, SYMBOL_SIZE);
    return SYMBOL_SIZE;
  }
  memory.check(memory.getU32(symbol + VALUE), valueSize);
  return INLINE_VALUE + valueSize;
}

/** Copies a symbol and the bytes of its value into one block, and gives the copy the name at `name`. */
export function packSymbol(memory: Memory, copy: Ptr, symbol: Ptr, name: Ptr): void {
  const valueSize = valueSizeOf(memory, symbol);
  memory.copy(copy, symbol, SYMBOL_SIZE);
  memory.setU32(copy + NAME, name);
  if (valueSize === 0) return;
  memory.copy(copy + INLINE_VALUE, memory.getU32(symbol + VALUE), valueSize);
  memory.setU32(copy + VALUE, copy + INLINE_VALUE);
}
