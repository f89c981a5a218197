import { byteKernels, integerText, type Ptr } from '@undercroft/platform-x86';
import type { Context } from '../support/context.js';

/** Numbers as text, and the last part of a path. */
export interface StringFunctions {
  /** Writes "0o" and 11 octal digits, 14 bytes in all, unless `bufPtr` is NULL. Returns `bufPtr`. */
  CSCstringOctal(bufPtr: Ptr, item: number): Ptr;
  /** Writes "0b" and 32 binary digits, 35 bytes in all, unless `bufPtr` is NULL. Returns `bufPtr`. */
  CSCstringBinary(bufPtr: Ptr, item: number): Ptr;
  /** Cuts `*pathPtrPtr` at its last slash and returns what follows. With no slash, it returns the path and stores ".". */
  CSCstringBasename(pathPtrPtr: Ptr): Ptr;
}

const SLASH = 0x2f;

export function stringFunctions(context: Context): StringFunctions {
  const { memory } = context;
  const kernels = context.platform.use(byteKernels);
  const currentFolder = context.constant('.');

  function formatter(prefix: string, base: number, digits: number): (bufPtr: Ptr, item: number) => Ptr {
    return (bufPtr, item) => {
      if (bufPtr !== 0) memory.writeString(bufPtr, prefix + integerText(item >>> 0, base).padStart(digits, '0'));
      return bufPtr;
    };
  }

  return {
    CSCstringOctal: formatter('0o', 8, 11),
    CSCstringBinary: formatter('0b', 2, 32),
    CSCstringBasename(pathPtrPtr) {
      const path = pathPtrPtr === 0 ? 0 : memory.getU32(pathPtrPtr);
      if (path === 0) return 0;
      const slash = kernels.findLast(path, kernels.length(path), SLASH);
      if (slash < 0) memory.setU32(pathPtrPtr, currentFolder());
      else memory.setU8(path + slash, 0);
      return path + slash + 1;
    },
  };
}
