import {
  asInt,
  asOptionalCallback,
  EINTR,
  EINVAL,
  ENOSYS,
  NAME_MAX,
  PATH_MAX,
  type Ptr,
  rlimit,
  RLIMIT_NOFILE,
  SYS_nanosleep,
  SYS_ugetrlimit,
  timespec,
} from '@undercroft/platform-x86';
import { posix, type SignalAction } from '@undercroft/platform-x86/posix';
import { CSC_BADARG, CSC_ERROR, CSC_OK, CSC_SIG_INTERRUPT, CSC_SIG_RESTART, SIG_ERR, SIG_IGN } from '../constants.js';
import type { Context } from '../support/context.js';
import { reporting } from '../support/handles.js';
import type { CSCsigFnType } from '../types.js';

/** What a signal does: call a handler, take its default action (`null`), or nothing (`SIG_IGN`). */
export type SignalDisposition = CSCsigFnType | null | typeof SIG_IGN;

/** Limits, signals and sleep. */
export interface SysFunctions {
  /** Gives the most open files, and the longest file name and path. No output may be NULL. */
  CSCsysLimitsGet(fileOpenMaxPtr: Ptr, fileNameLengthPtr: Ptr, filePathLengthPtr: Ptr): number;
  /**
   * Sets what a signal does, and returns what it did before, or `SIG_ERR`. After a handler has run, a call that was
   * waiting fails with `EINTR` (`CSC_SIG_INTERRUPT`) or goes on waiting (`CSC_SIG_RESTART`).
   */
  CSCsysInstallSignal(signo: number, func: SignalDisposition, mode: number): SignalDisposition | typeof SIG_ERR;
  /** Blocks for that long, unless a handler that was not installed with `CSC_SIG_RESTART` cuts it short. */
  CSCsysUsleep(microseconds: number): void;
}

function toHandler(func: SignalDisposition): SignalAction['handler'] {
  return typeof func === 'function' ? func : func === SIG_IGN ? 'ignore' : 'default';
}

function fromHandler(handler: SignalAction['handler']): SignalDisposition {
  return typeof handler === 'function' ? handler : handler === 'ignore' ? SIG_IGN : null;
}

export function sysFunctions(context: Context): SysFunctions {
  const { platform, memory } = context;
  const os = platform.use(posix);

  return {
    CSCsysLimitsGet: reporting((fileOpenMaxPtr, fileNameLengthPtr, filePathLengthPtr) => {
      if (fileOpenMaxPtr === 0 || fileNameLengthPtr === 0 || filePathLengthPtr === 0) return CSC_BADARG;
      return platform.scratch((scratch) => {
        const limit = scratch.struct(rlimit);
        const { error } = platform.syscall(SYS_ugetrlimit, RLIMIT_NOFILE, limit);
        if (error !== 0) {
          context.explain("can't get the limit on open files", error);
          return CSC_ERROR;
        }
        memory.setI32(fileOpenMaxPtr, Math.min(rlimit.get(memory, limit, 'rlim_cur'), 2 ** 31 - 1));
        memory.setI32(fileNameLengthPtr, NAME_MAX);
        memory.setI32(filePathLengthPtr, PATH_MAX);
        return CSC_OK;
      });
    }),
    CSCsysInstallSignal(signo, func, mode) {
      signo = asInt(signo, 'signo');
      mode = asInt(mode, 'mode');
      if (!Number.isFinite(func)) func = asOptionalCallback(func, 'func');
      const restart = mode === CSC_SIG_RESTART;
      const isLegal =
        (restart || mode === CSC_SIG_INTERRUPT) && (typeof func === 'function' || !func || func === SIG_IGN);
      // A host that has no outside signals misses none. One that has them but cannot catch them must not seem to.
      const obstacle = func && platform.host.services?.signals ? os.whyUnavailable('signals') : undefined;
      const previous = isLegal && !obstacle && os.sigaction(signo, { handler: toHandler(func), restart });
      if (previous) return fromHandler(previous.handler);
      context.explain(`can't handle signal ${signo}`, obstacle ? ENOSYS : EINVAL, obstacle);
      return SIG_ERR;
    },
    CSCsysUsleep(microseconds) {
      const total = microseconds >>> 0;
      platform.scratch((scratch) => {
        const left = scratch.struct(timespec, { tv_sec: Math.floor(total / 1e6), tv_nsec: (total % 1e6) * 1000 });
        while (platform.syscall(SYS_nanosleep, left, left).error === EINTR) if (!os.mayRestart()) return;
      });
    },
  };
}
