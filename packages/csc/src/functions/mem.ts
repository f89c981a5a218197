import { asStr, type Ptr, STDOUT_FILENO, type Str } from '@undercroft/platform-x86';
import {
  CSC_BADARG,
  CSC_DO_PROFILING,
  CSC_NO_PROFILING,
  CSC_NOMEM,
  CSC_NOTFOUND,
  CSC_OK,
  CSC_SHOW_ALL,
  CSC_SHOW_ALLOCATED,
} from '../constants.js';
import { MemList } from '../containers/mem-list.js';
import { pointerText, readByteText } from '../support/byte-text.js';
import type { Context, NamedMemList } from '../support/context.js';
import { type Output, writeTo } from '../support/output.js';
import { isProfileChoice } from '../support/profiling.js';
import type { CSCmonFnType, CSCtagFnType } from '../types.js';

/** Memlists: allocations that are tagged, counted, and freed together. */
export interface MemFunctions {
  /** A new memlist; NULL on failure. `name` and the callbacks may be NULL. */
  CSCmemInit(
    name: Str,
    tagFunc: CSCtagFnType | null,
    monFunc: CSCmonFnType | null,
    monData: Ptr,
    profiling: number,
  ): Ptr;
  /** Frees a memlist and all of its blocks. */
  CSCmemDone(memList: Ptr): number;
  /** Stores the address of a new block in `*memPtrPtr`. It is zeroed, or with the `debug` option full of 0xAA. */
  CSCmemAlloc(memList: Ptr, memPtrPtr: Ptr, itemCount: number, itemSize: number, tagData: number): number;
  /** Stores the address of a new copy of `size` bytes in `*dstPtrPtr`. */
  CSCmemDup(memList: Ptr, dstPtrPtr: Ptr, srcPtr: Ptr, size: number, tagData: number): number;
  /** Frees the block at `*memPtrPtr` and clears the pointer. One that is not in the list gives `CSC_NOTFOUND`. */
  CSCmemFree(memList: Ptr, memPtrPtr: Ptr, tagData: number): number;
  /** Gives a live block's size and tag. Either output may be NULL. */
  CSCmemLookup(memList: Ptr, memPtr: Ptr, sizePtr: Ptr, tagPtr: Ptr): number;
  /** `CSC_OK` for a live block of this list, and otherwise `CSC_NOTFOUND`. */
  CSCmemValidate(memList: Ptr, memPtr: Ptr): number;
  /** Frees every block and keeps the list. If it has none, the result is `CSC_NOTFOUND`. */
  CSCmemListFree(memList: Ptr, tagData: number): number;
  /** Gives a profiling list's counts of allocations and frees, and its highest and current bytes. */
  CSCmemListStat(memList: Ptr, allocCountPtr: Ptr, freeCountPtr: Ptr, maxMemAllocPtr: Ptr, curMemAllocPtr: Ptr): number;
  /** `CSCmemListWriteProfile` to standard output. */
  CSCmemListPrintProfile(memList: Ptr, showing: number): number;
  /** Writes the list's counts and its live blocks (`CSC_SHOW_ALLOCATED`) or all of them (`CSC_SHOW_ALL`), with tags. */
  CSCmemListWriteProfile(memList: Ptr, fd: number, showing: number): number;
}

export function memFunctions(context: Context): MemFunctions {
  const { platform, memory, memLists } = context;

  const lookup = memLists.guard(({ contents }, memPtr: Ptr, sizePtr: Ptr, tagPtr: Ptr) => {
    if (memPtr === 0) return CSC_BADARG;
    const block = contents.lookup(memPtr);
    if (block === undefined) return CSC_NOTFOUND;
    context.store(sizePtr, block.size);
    context.store(tagPtr, block.tag);
    return CSC_OK;
  });

  const writeProfile = memLists.guard((list, fd: number, showing: number) => {
    if (showing !== CSC_SHOW_ALL && showing !== CSC_SHOW_ALLOCATED) return CSC_BADARG;
    return writeTo(context, fd, (output) => profile(context, output, list, showing === CSC_SHOW_ALL));
  });

  return {
    CSCmemInit(name, tagFunc, monFunc, monData, profiling) {
      if (!isProfileChoice(profiling)) return 0;
      const isProfiling = profiling === CSC_DO_PROFILING;
      const text = name === 0 ? '(null)' : readByteText(platform, name);
      const create = (): NamedMemList => {
        const contents = new MemList(platform, { profiling: isProfiling, debug: context.options.debug });
        const { root } = contents;
        return { contents, root, name: text, tagFunction: tagFunc, isMonitored: Boolean(monFunc), isProfiling };
      };
      return memLists.open(create, monFunc, monData);
    },
    CSCmemDone: (memList) => memLists.close(memList),
    CSCmemAlloc: memLists.guard(({ contents }, memPtrPtr, itemCount, itemSize, tagData) => {
      const size = (itemCount >>> 0) * (itemSize >>> 0);
      if (memPtrPtr === 0 || size === 0) return CSC_BADARG;
      if (size > 0xffffffff) return CSC_NOMEM;
      memory.check(memPtrPtr, 4);
      memory.setU32(memPtrPtr, contents.alloc(size, tagData));
      return CSC_OK;
    }),
    CSCmemDup: memLists.guard(({ contents }, dstPtrPtr, srcPtr, size, tagData) => {
      if (dstPtrPtr === 0 || srcPtr === 0 || size >>> 0 === 0) return CSC_BADARG;
      memory.check(dstPtrPtr, 4);
      memory.setU32(dstPtrPtr, contents.duplicate(srcPtr, size >>> 0, tagData));
      return CSC_OK;
    }),
    CSCmemFree: memLists.guard(({ contents }, memPtrPtr, tagData) => {
      if (memPtrPtr === 0) return CSC_BADARG;
      const block = memory.getU32(memPtrPtr);
      // The pointer may itself be in the block, so it is cleared first.
      memory.setU32(memPtrPtr, 0);
      if (contents.free(block, tagData)) return CSC_OK;
      memory.setU32(memPtrPtr, block);
      return CSC_NOTFOUND;
    }),
    CSCmemLookup: lookup,
    CSCmemValidate: (memList, memPtr) => lookup(memList, memPtr, 0, 0),
    CSCmemListFree: memLists.guard(({ contents }, tagData) => {
      if (contents.size === 0) return CSC_NOTFOUND;
      contents.freeAll(tagData);
      return CSC_OK;
    }),
    CSCmemListStat: memLists.guard((list, allocCountPtr, freeCountPtr, maxMemAllocPtr, curMemAllocPtr) => {
      if (!list.isProfiling) return CSC_NO_PROFILING;
      const { allocations, frees, peakBytes, liveBytes } = list.contents.stats();
      context.store(allocCountPtr, allocations);
      context.store(freeCountPtr, frees);
      context.store(maxMemAllocPtr, peakBytes);
      context.store(curMemAllocPtr, liveBytes);
      return CSC_OK;
    }),
    CSCmemListPrintProfile: (memList, showing) => writeProfile(memList, STDOUT_FILENO, showing),
    CSCmemListWriteProfile: writeProfile,
  };
}

function profile({ platform }: Context, output: Output, list: NamedMemList, showsFreed: boolean): void {
  const { contents, tagFunction } = list;

  function field(label: string, value: string | number | boolean): void {
    output.text(`${label.padStart(18)}: ${value === true ? 'yes' : value === false ? 'no' : value}\n`);
  }

  function tagField(label: string, tag: number): void {
    if (tag === 0 || !tagFunction) return field(label, tag);
    // The function may print, or end the program.
    output.flush();
    const text = asStr(tagFunction(tag) ?? 0, 'the result of tagFunc');
    field(label, text === 0 ? tag : `${tag} [${readByteText(platform, text)}]`);
  }

  output.text('\nmemlist Profile\n---------------\n');
  field('name', list.name);
  field('tag function', Boolean(tagFunction));
  field('monitor function', list.isMonitored);
  field('profiling', list.isProfiling);
  if (list.isProfiling) {
    const { allocations, frees, liveBytes, peakBytes } = contents.stats();
    field('allocate count', allocations);
    field('free count', frees);
    field('current allocation', liveBytes);
    field('highest allocation', peakBytes);
  }
  output.text('\n');
  let number = 0;
  for (const { address, size, tag, freeTag } of contents.history()) {
    number++;
    if (address === 0 && !showsFreed) continue;
    output.text(`block #${number}\n`);
    field('deleted', address === 0);
    if (address !== 0) {
      field('data', `@${pointerText(address)}`);
      field('size', size);
    }
    tagField('allocate tag', tag);
    tagField('free tag', freeTag);
    output.text('\n');
  }
}
