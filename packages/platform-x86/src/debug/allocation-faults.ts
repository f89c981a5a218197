import { asCallback, callSync, wrongType } from '../arguments.js';
import type { LiveBlock } from '../checked/checker.js';
import { checkSize } from '../errors.js';
import { createPlatform, type Platform, type PlatformOptions } from '../core.js';
import type { Ptr } from '../types.js';

/** A planned allocation failure. Disposing of it restores the heap. */
export interface AllocationFault extends Disposable {
  /** The allocations asked for so far, the failed one included. */
  readonly count: number;
  /** Whether the failure has happened. */
  readonly failed: boolean;
  /** On a checked platform, the frames from which the failed allocation was asked for, innermost first. */
  readonly origin: readonly string[];
  /** Runs `work`, whose allocations neither count nor fail: for setting up and for checking results. */
  spare<Result>(work: () => Result): Result;
}

const ALLOCATING = ['alloc', 'allocAligned', 'calloc', 'realloc'] as const;

/** Makes the `nth` heap allocation from now (counting from 1) give NULL. The others go on as usual. */
export function failAllocation(platform: Platform, nth: number): AllocationFault {
  checkSize(nth, 'nth, the number of the allocation,');
  if (nth === 0) throw new RangeError('allocations are counted from 1, so there is no allocation 0');
  const { heap } = platform;
  const earlier = Object.getOwnPropertyDescriptors(heap);
  let count = 0;
  let sparing = 0;
  let describeOrigin = (): string[] => [];

  function fail(): Ptr {
    const origins = platform.checker?.origins;
    const token = origins?.capture();
    describeOrigin = () => origins?.describe(token) ?? [];
    return 0;
  }

  function spare<Result>(work: () => Result): Result {
    sparing++;
    try {
      return callSync(work, 'work');
    } finally {
      sparing--;
    }
  }

  for (const name of ALLOCATING) {
    const original: (a: number, b: number) => Ptr = heap[name].bind(heap);
    // The heap's functions call each other, and only the outermost call counts.
    const failing = (a: number, b: number): Ptr =>
      sparing === 0 && ++count === nth ? fail() : spare(() => original(a, b));
    Object.assign(heap, { [name]: failing });
  }
  heap.onReplaced?.();
  return {
    get count() {
      return count;
    },
    get failed() {
      return count >= nth;
    },
    get origin() {
      return describeOrigin();
    },
    spare,
    [Symbol.dispose]() {
      for (const name of ALLOCATING) {
        if (earlier[name]) Object.defineProperty(heap, name, earlier[name]);
        else Reflect.deleteProperty(heap, name);
      }
      heap.onReplaced?.();
    },
  };
}

/** What went wrong when one allocation failed. Allocation 0 stands for the run in which none did. */
export interface SweepProblem {
  readonly allocation: number;
  readonly kind: 'crash' | 'leak';
  /** What a crash threw. */
  readonly error?: unknown;
  /** What a leak left. */
  readonly leaks?: readonly LiveBlock[];
}

/** The findings of `sweepAllocations`. */
export interface SweepResult {
  /** How many allocations were made to fail. */
  readonly allocations: number;
  readonly problems: readonly SweepProblem[];
}

/**
 * Runs `work` again and again on a fresh checked platform, failing its first allocation, then its second, and so on
 * until a run has none left to fail. It lists the runs that throw or leak.
 */
export function sweepAllocations(
  work: (platform: Platform, trial: AllocationFault) => void,
  options: PlatformOptions = {},
): SweepResult {
  asCallback(work, 'work');
  if (typeof options !== 'object') throw wrongType('options', 'a plain object', options);
  const problems: SweepProblem[] = [];
  for (let nth = 1; ; nth++) {
    const platform = createPlatform({ ...options, checked: true });
    const trial = failAllocation(platform, nth);
    try {
      callSync(work, 'work', platform, trial);
      const leaks = platform.leaks();
      if (leaks.length > 0) problems.push({ allocation: trial.failed ? nth : 0, kind: 'leak', leaks });
    } catch (error) {
      problems.push({ allocation: trial.failed ? nth : 0, kind: 'crash', error });
    }
    try {
      trial.spare(() => platform[Symbol.dispose]());
    } catch (error) {
      problems.push({ allocation: trial.failed ? nth : 0, kind: 'crash', error });
    }
    if (!trial.failed) return { allocations: nth - 1, problems };
  }
}
