import type { Ptr } from '@undercroft/platform-x86';
import type { Adapter, CFunction } from '@undercroft/platform-x86/abi';
import { INVALID_MEMORY, type SysResult } from '../error/codes.js';
import { ExceptionStatusInfo } from '../exception/layouts.js';
import { ThreadEnded } from '../process/thread.js';
import type { Lilium } from '../plugin.js';

/**
 * `LiliumRunThread`: a thread's whole life in one call, so that C never holds the means to run as a thread with more
 * permissions than its own. It gives 0 if `start` returned, and 1 if an exception, stored at `fatal`, ended the thread.
 */
export const runThread: Adapter<Lilium> =
  ({ api, platform }) =>
  (start: CFunction | null, arg: Ptr, fatal: Ptr): SysResult => {
    const canStore = (): boolean => fatal === 0 || api.userMemory.isAccessible(fatal, ExceptionStatusInfo.size);
    if (!start || !canStore()) return INVALID_MEMORY;
    const thread = api.createThread();
    try {
      thread.run(() => start(arg));
    } catch (error) {
      if (!(error instanceof ThreadEnded && error.thread === thread)) throw error;
    } finally {
      thread.end();
    }
    if (!thread.exception) return 0;
    // The thread may have unmapped it.
    if (!canStore()) return INVALID_MEMORY;
    if (fatal !== 0) ExceptionStatusInfo.write(platform.memory, fatal, thread.exception);
    return 1;
  };
