export * from './constants.js';
export { AvlTree, type TreeEntry } from './containers/avl-tree.js';
export {
  type HashEntry,
  type HashKey,
  HashTable,
  type HashTableOptions,
  type KeyKind,
} from './containers/hash-table.js';
export { List, type ListEnd, type ListEntry, type PoppedItem } from './containers/list.js';
export { type MemBlock, MemList, type MemListOptions, type MemListStats } from './containers/mem-list.js';
export { SymbolTable } from './containers/symbol-table.js';
export type { TreeOrder } from './containers/tree-nodes.js';
export type { SignalDisposition } from './functions/sys.js';
export { type Csc, csc } from './plugin.js';
export type { CscOptions } from './support/context.js';
export * from './types.js';
