import { CLOCK_MONOTONIC, type Ptr, SYS_clock_gettime, timespec } from '@undercroft/platform-x86';
import { CSC_ERROR, CSC_OK } from '../constants.js';
import type { Context } from '../support/context.js';
import { Handles, type Resource } from '../support/handles.js';

/** Stopwatches, on the monotonic clock. */
export interface TimerFunctions {
  /** A new timer; NULL if there is no room. */
  CSCtimerInit(): Ptr;
  /** Frees a timer. */
  CSCtimerDone(timer: Ptr): number;
  /** Forgets the mark and the difference. */
  CSCtimerClear(timer: Ptr): number;
  /** Notes the time. */
  CSCtimerMark(timer: Ptr): number;
  /** Keeps the seconds since the mark, and stores them as a `double` unless `diffPtr` is NULL. The mark stays. */
  CSCtimerDiff(timer: Ptr, diffPtr: Ptr): number;
  /** Gives the seconds that `CSCtimerDiff` last kept; `CSC_ERROR` if it has not been called. */
  CSCtimerStat(timer: Ptr, diffPtr: Ptr): number;
}

interface Instant {
  readonly tv_sec: number;
  readonly tv_nsec: number;
}

interface Timer extends Resource {
  mark?: Instant;
  seconds?: number;
}

export function timerFunctions(context: Context): TimerFunctions {
  const { platform, memory } = context;
  const timers = new Handles<Timer>(platform);

  function now(): Instant | undefined {
    return platform.scratch((scratch) => {
      const time = scratch.struct(timespec);
      const { error } = platform.syscall(SYS_clock_gettime, CLOCK_MONOTONIC, time);
      if (error !== 0) context.explain("can't read the clock", error);
      return error === 0 ? timespec.read(memory, time) : undefined;
    });
  }

  function report({ seconds }: Timer, diffPtr: Ptr): number {
    if (seconds === undefined) return CSC_ERROR;
    if (diffPtr !== 0) memory.setF64(diffPtr, seconds);
    return CSC_OK;
  }

  return {
    CSCtimerInit: () => timers.open(() => ({})),
    CSCtimerDone: (timer) => timers.close(timer),
    CSCtimerClear: timers.guard((timer) => {
      timer.mark = timer.seconds = undefined;
      return CSC_OK;
    }),
    CSCtimerMark: timers.guard((timer) => {
      const mark = now();
      if (mark === undefined) return CSC_ERROR;
      timer.mark = mark;
      return CSC_OK;
    }),
    CSCtimerDiff: timers.guard((timer, diffPtr) => {
      const { mark } = timer;
      const time = mark && now();
      if (!mark || !time) return CSC_ERROR;
      timer.seconds = time.tv_sec - mark.tv_sec + (time.tv_nsec - mark.tv_nsec) / 1e9;
      return report(timer, diffPtr);
    }),
    CSCtimerStat: timers.guard(report),
  };
}
