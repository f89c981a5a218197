import { comparisonSign, OutOfMemory, type Ptr, type Str, wrongType } from '@undercroft/platform-x86';
import {
  CSC_BADARG,
  CSC_CORRUPT,
  CSC_DATA_DUP,
  CSC_DATA_NODUP,
  CSC_DO_PROFILING,
  CSC_LIST_HEAD,
  CSC_LIST_TAIL,
  CSC_NO_PROFILING,
  CSC_NOTFOUND,
  CSC_OK,
} from '../constants.js';
import { directionFrom, ITEM, ITEM_SIZE, List, type ListEnd } from '../containers/list.js';
import { LIST_NODE, nodeKinds } from '../containers/node-kinds.js';
import { readList, writeList } from '../formats/list-format.js';
import { readFrom } from '../formats/record-reader.js';
import type { Context } from '../support/context.js';
import { Handles, type Resource } from '../support/handles.js';
import { writeTo } from '../support/output.js';
import { isProfileChoice } from '../support/profiling.js';
import type { CSCcmpFnType, CSCmonFnType } from '../types.js';

/** Lists. A `bias` is `CSC_LIST_HEAD`, the newest end, or `CSC_LIST_TAIL`, the oldest. */
export interface ListFunctions {
  /** A new, empty list; NULL on failure. */
  CSClistNew(name: Str, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
  /** Frees a list, and the items that it copied. */
  CSClistDel(list: Ptr): number;
  /** Reads to the end of what `CSClistWrite` wrote, and puts the items at the head in the same order: all or none. */
  CSClistRead(fd: number, list: Ptr): number;
  /** Writes each item as `CSCioBufWrite` would, head first. */
  CSClistWrite(fd: number, list: Ptr): number;
  /** Sets the function that `CSClistNodeFindByValue` calls with the wanted item and a node's. 0 is a match. */
  CSClistSetCFunc(list: Ptr, funcptr: CSCcmpFnType | null): number;
  /** Gives a profiling list's counts of pushes and pops, the bytes ever pushed, and the bytes held now. */
  CSClistStat(list: Ptr, pushCountPtr: Ptr, popCountPtr: Ptr, maxAllocPtr: Ptr, curAllocPtr: Ptr): number;
  /** Adds a copy of the item (`CSC_DATA_DUP`) or just its address (`CSC_DATA_NODUP`) at the head. */
  CSClistPush(list: Ptr, push: number, itemPtr: Ptr, itemSize: number): number;
  /** Removes the entry at one end and gives its item. A copied item is then the caller's, to `free`. */
  CSClistPop(list: Ptr, bias: number, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
  /** Gives the item at one end. An empty list gives `CSC_OK` and writes nothing. */
  CSClistPeek(list: Ptr, bias: number, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
  /** The node after `node` on the way from one end, or with NULL the node at that end; NULL when there is none. */
  CSClistNodeNext(list: Ptr, bias: number, node: Ptr): Ptr;
  /** The first node from one end that the list's compare function matches with `itemPtr`, or NULL. */
  CSClistNodeFindByValue(list: Ptr, bias: number, itemPtr: Ptr): Ptr;
  /** The first node from one end whose item is at the address `itemPtr`, or NULL. */
  CSClistNodeFindByReference(list: Ptr, bias: number, itemPtr: Ptr): Ptr;
  /** Gives a node's item and size. Either output may be NULL. */
  CSClistNodeStat(node: Ptr, itemPtrPtr: Ptr, itemSizePtr: Ptr): number;
  /** `CSC_OK` if the node is in this list, and otherwise `CSC_NOTFOUND`. */
  CSClistNodeValidate(list: Ptr, node: Ptr): number;
  /** Removes a node, and frees its item if that is a copy. */
  CSClistNodeDel(list: Ptr, node: Ptr): number;
}

/** What a `CSClistType` stands for. */
interface CountedList extends Resource {
  readonly contents: List;
  readonly isProfiling: boolean;
  compare: CSCcmpFnType | null;
  pushes: number;
  pushedBytes: number;
}

function endOf(bias: number): ListEnd | undefined {
  return bias === CSC_LIST_HEAD ? 'head' : bias === CSC_LIST_TAIL ? 'tail' : undefined;
}

/** A boolean is refused: JavaScript would mean a match by `true`, and C by `false`. */
function isMatch(result: unknown): boolean {
  if (typeof result === 'boolean') throw wrongType('the result of funcptr', 'a number, 0 for a match', result);
  return comparisonSign(result, 'funcptr') === 0;
}

function find(list: List, bias: number, itemPtr: Ptr, compare: CSCcmpFnType | null): Ptr {
  const end = endOf(bias);
  if (end === undefined || itemPtr === 0 || !compare) return 0;
  for (const { node, item } of list.from(end)) if (isMatch(compare(itemPtr, item)) && list.has(node)) return node;
  return 0;
}

export function listFunctions(context: Context): ListFunctions {
  const { platform, memory, heap } = context;
  const { kinds } = platform.use(nodeKinds);
  const lists = new Handles<CountedList>(platform);

  function create(isProfiling: boolean): CountedList {
    const contents = new List(platform);
    return { contents, root: contents.nodes.anchor, isProfiling, compare: null, pushes: 0, pushedBytes: 0 };
  }

  const read = lists.guard((list, fd: number) => {
    const staged = new List(platform);
    try {
      return readFrom(context, fd, (reader) => {
        for (const bytes of readList(reader)) {
          const item = heap.allocBytes(bytes);
          if (item === 0) throw new OutOfMemory(bytes.length, 'list item');
          staged.adopt(item, bytes.length);
        }
        list.pushes += staged.size;
        list.pushedBytes += staged.bytes;
        list.contents.drain(staged);
      });
    } finally {
      staged[Symbol.dispose]();
    }
  });

  const write = lists.guard(({ contents }, fd: number) =>
    writeTo(context, fd, (output) => writeList(memory, output, contents)),
  );

  return {
    CSClistNew(name, monFunc, monData, profiling) {
      if (name === 0 || !isProfileChoice(profiling)) return 0;
      return lists.open(() => create(profiling === CSC_DO_PROFILING), monFunc, monData);
    },
    CSClistDel: (list) => lists.close(list),
    CSClistRead: (fd, list) => read(list, fd),
    CSClistWrite: (fd, list) => write(list, fd),
    CSClistSetCFunc: lists.guard((list, funcptr) => {
      if (!funcptr) return CSC_BADARG;
      list.compare = funcptr;
      return CSC_OK;
    }),
    CSClistStat: lists.guard((list, pushCountPtr, popCountPtr, maxAllocPtr, curAllocPtr) => {
      if (!list.isProfiling) return CSC_NO_PROFILING;
      context.store(pushCountPtr, list.pushes);
      context.store(popCountPtr, list.pushes - list.contents.size);
      context.store(maxAllocPtr, list.pushedBytes);
      context.store(curAllocPtr, list.contents.bytes);
      return CSC_OK;
    }),
    CSClistPush: lists.guard((list, push, itemPtr, itemSize) => {
      const size = itemSize >>> 0;
      if (itemPtr === 0 || size === 0) return CSC_BADARG;
      if (push === CSC_DATA_DUP) list.contents.push(itemPtr, size);
      else if (push === CSC_DATA_NODUP) list.contents.pushReference(itemPtr, size);
      else return CSC_BADARG;
      list.pushes++;
      list.pushedBytes += size;
      return CSC_OK;
    }),
    CSClistPop: lists.guard(({ contents }, bias, itemPtrPtr, itemSizePtr) => {
      const end = endOf(bias);
      if (end === undefined) return CSC_BADARG;
      context.checkOut(itemPtrPtr);
      context.checkOut(itemSizePtr);
      const popped = contents.pop(end);
      if (popped === undefined) return CSC_NOTFOUND;
      context.store(itemPtrPtr, popped.item);
      context.store(itemSizePtr, popped.size);
      if (popped.isCopy && itemPtrPtr === 0) heap.free(popped.item);
      return CSC_OK;
    }),
    CSClistPeek: lists.guard(({ contents }, bias, itemPtrPtr, itemSizePtr) => {
      const end = endOf(bias);
      if (end === undefined) return CSC_BADARG;
      const entry = contents.peek(end);
      if (entry === undefined) return CSC_OK;
      context.store(itemPtrPtr, entry.item);
      context.store(itemSizePtr, entry.size);
      return CSC_OK;
    }),
    CSClistNodeNext: lists.guard(({ contents }, bias, node) => {
      const end = endOf(bias);
      return end !== undefined && (node === 0 || contents.has(node))
        ? contents.nodes.next(node, directionFrom(end))
        : 0;
    }, 0),
    CSClistNodeFindByValue: lists.guard((list, bias, itemPtr) => find(list.contents, bias, itemPtr, list.compare), 0),
    CSClistNodeFindByReference: lists.guard(
      (list, bias, itemPtr) => find(list.contents, bias, itemPtr, (a, b) => a - b),
      0,
    ),
    CSClistNodeStat(node, itemPtrPtr, itemSizePtr) {
      if (node === 0) return CSC_BADARG;
      if (kinds.at(node) !== LIST_NODE) return CSC_CORRUPT;
      context.store(itemPtrPtr, memory.getU32(node + ITEM));
      context.store(itemSizePtr, memory.getU32(node + ITEM_SIZE));
      return CSC_OK;
    },
    CSClistNodeValidate: lists.guard(({ contents }, node) => {
      if (node === 0) return CSC_BADARG;
      return contents.has(node) ? CSC_OK : CSC_NOTFOUND;
    }),
    CSClistNodeDel: lists.guard(({ contents }, node) => {
      if (node === 0) return CSC_BADARG;
      if (kinds.at(node) !== LIST_NODE) return CSC_CORRUPT;
      return contents.delete(node) ? CSC_OK : CSC_NOTFOUND;
    }),
  };
}
