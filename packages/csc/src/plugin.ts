import { asFlag, asInt, byteKernels, definePlugin, stdio } from '@undercroft/platform-x86';
import { posix } from '@undercroft/platform-x86/posix';
import { type ConfigFunctions, configFunctions } from './functions/config.js';
import { type FileFunctions, fileFunctions } from './functions/file.js';
import { type HashFunctions, hashFunctions } from './functions/hash.js';
import { type IoFunctions, ioFunctions } from './functions/io.js';
import { type ListFunctions, listFunctions } from './functions/list.js';
import { type MathFunctions, mathFunctions } from './functions/math.js';
import { memListAllocator } from './functions/mem-list-allocator.js';
import { type MemFunctions, memFunctions } from './functions/mem.js';
import { type NotifyFunctions, notifyFunctions } from './functions/notify.js';
import { type SockFunctions, sockFunctions } from './functions/sock.js';
import { type StringFunctions, stringFunctions } from './functions/string.js';
import { type SymbolFunctions, symbolFunctions } from './functions/symbol.js';
import { type SymtabFunctions, symtabFunctions } from './functions/symtab.js';
import { type SysFunctions, sysFunctions } from './functions/sys.js';
import { type TimerFunctions, timerFunctions } from './functions/timer.js';
import { type TreeFunctions, treeFunctions, type TreeNodeFunctions, treeNodeFunctions } from './functions/tree.js';
import { checkingArguments } from './support/argument-checks.js';
import { Context, type CscOptions } from './support/context.js';

/** libcsc. A function that returns a status gives `CSC_BADARG` for NULL, and `CSC_CORRUPT` for a dead handle. */
export interface Csc
  extends
    ConfigFunctions,
    FileFunctions,
    HashFunctions,
    IoFunctions,
    ListFunctions,
    MathFunctions,
    MemFunctions,
    NotifyFunctions,
    SockFunctions,
    StringFunctions,
    SymbolFunctions,
    SymtabFunctions,
    SysFunctions,
    TimerFunctions,
    TreeFunctions,
    TreeNodeFunctions {
  /** The Linux errno behind the latest failure that `lastError` describes; 0 if no system call failed. */
  errno: number;
  /** Why a read, a write, or a file, socket or system function last failed, in words. An addition. */
  readonly lastError: string;
}

/** Douglas Jerome's libcsc: containers, memlists, notifications, files, sockets and timers. */
export const csc = /* @__PURE__ */ definePlugin({
  name: 'csc',
  requires: [byteKernels, posix, stdio],
  optionNames: ['debug', 'hashSeed'],
  setup(platform, options: CscOptions = {}): Csc {
    const context = new Context(platform, {
      debug: asFlag(options.debug, 'debug'),
      hashSeed: options.hashSeed === undefined ? undefined : asInt(options.hashSeed, 'hashSeed'),
    });
    platform.allocators.register(memListAllocator);
    const functions = checkingArguments({
      ...configFunctions(context),
      ...fileFunctions(context),
      ...hashFunctions(context),
      ...ioFunctions(context),
      ...listFunctions(context),
      ...mathFunctions(context),
      ...memFunctions(context),
      ...notifyFunctions(context),
      ...sockFunctions(context),
      ...stringFunctions(context),
      ...symbolFunctions(context),
      ...symtabFunctions(context),
      ...sysFunctions(context),
      ...timerFunctions(context),
      ...treeFunctions(context),
      ...treeNodeFunctions(context),
    });
    return {
      ...functions,
      get errno() {
        return context.errno;
      },
      set errno(value) {
        context.errno = asInt(value, 'errno');
      },
      get lastError() {
        return context.lastError;
      },
    };
  },
});
