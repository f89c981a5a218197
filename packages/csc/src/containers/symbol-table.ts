import { asPtr, asStr, formatAddress, type Memory, type Platform, type Ptr, type Str } from '@undercroft/platform-x86';
import { HashTable, type HashTableOptions } from './hash-table.js';
import { isWellFormed, NAME, packedSize, packSymbol } from './symbols.js';

/** Symbols by name. Each is a `CSCsymbolType`, copied with its name and value into a single hash entry. */
export class SymbolTable implements Iterable<Ptr>, Disposable {
  /** @internal */
  readonly table: HashTable<'string'>;
  private readonly memory: Memory;

  constructor(platform: Platform, options?: HashTableOptions) {
    this.memory = platform.memory;
    this.table = new HashTable(platform, 'string', options);
  }

  /** The number of symbols. */
  get size(): number {
    return this.table.size;
  }

  /** Adds a deep copy of the symbol at `symbol`. A name that is present gives false and changes nothing. */
  put(symbol: Ptr): boolean {
    const { memory, table } = this;
    symbol = asPtr(symbol, 'symbol');
    if (!isWellFormed(memory, symbol)) {
      throw new RangeError(`the symbol at ${formatAddress(symbol)} needs a name, and a value that fits its valueFlag`);
    }
    const name = memory.getU32(symbol + NAME);
    const size = packedSize(memory, symbol);
    const copy = table.claim(name, size);
    if (copy === 0) return false;
    // The entry's copy of the key follows the item.
    packSymbol(memory, copy, symbol, copy + size);
    return true;
  }

  /** The table's own symbol, whose type and value may be changed in place; NULL if the name is absent. */
  get(name: Str): Ptr {
    return this.table.get(asStr(name, 'name'));
  }

  /** Whether the name is present. */
  has(name: Str): boolean {
    return this.table.has(asStr(name, 'name'));
  }

  /** Removes a symbol, and says whether there was one. */
  delete(name: Str): boolean {
    return this.table.delete(asStr(name, 'name'));
  }

  /** Each symbol, oldest first. Symbols may be added and deleted meanwhile. */
  *[Symbol.iterator](): Generator<Ptr, void> {
    for (const { item } of this.table) yield item;
  }

  /** Frees the table and its symbols. */
  [Symbol.dispose](): void {
    this.table[Symbol.dispose]();
  }
}
