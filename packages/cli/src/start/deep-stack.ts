// Each C call takes a frame on the engine's stack, of which the main thread has under 1 MB, fixed when Node starts.
// A worker's stack can have any size, whatever `ulimit -s` says, and takes memory only as far as it is used.
import { totalmem } from 'node:os';
import { isMainThread, SHARE_ENV, Worker, workerData } from 'node:worker_threads';
import { processLimit } from './limits.js';

const MEBIBYTE = 2 ** 20;

const NATIVE_STACK_BYTES = 8 * MEBIBYTE;

/** Unoptimised code has a place in its frame for each temporary value, so a long function's is many times as large. */
const TIMES_NATIVE = 64;
const STACK_MEBIBYTES = { least: 4, most: 2048 };

/** For JavaScript's machine code. By default a thread reserves up to 512 MiB of addresses for it. */
const SMALL_CODE_RANGE_MEBIBYTES = 32;

/** With less, Node may crash as it starts a thread, where it would have run without one. */
const THREAD_NEEDS = [
  ['address space', 2000 * MEBIBYTE],
  ['open files', 32],
] as const;

/** Whether this is the thread that `runOnDeepStack` started. */
export function isOnDeepStack(): boolean {
  return !isMainThread && (workerData as { isDeep?: boolean } | null)?.isDeep === true;
}

/**
 * Runs a module, or the text of a script, in a thread with a deep stack, and gives the status that it ends with.
 * It gives nothing if the work is to stay on this thread: the user has sized its stack, or the system allows no other.
 */
export async function runOnDeepStack(program: URL | string, data: object = {}): Promise<number | undefined> {
  if (!isMainThread || process.execArgv.some((option) => /^--stack[-_]size/.test(option))) return undefined;
  if (THREAD_NEEDS.some(([limit, least]) => (processLimit(limit) ?? Infinity) < least)) return undefined;
  try {
    const worker = new Worker(program, {
      eval: typeof program === 'string',
      argv: process.argv.slice(2),
      env: SHARE_ENV,
      resourceLimits: resourceLimits(),
      workerData: { ...data, isDeep: true, catchesSignals: true },
      // To pass on the worker's output, Node would open the real streams and make their pipes non-blocking.
      stdout: true,
      stderr: true,
      // Else Node warns of a descriptor that native code closed, and whose number comes round again.
      trackUnmanagedFds: false,
    });
    return await new Promise<number>((resolve, reject) => worker.on('exit', resolve).on('error', reject));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_INIT_FAILED') return undefined;
    throw error;
  }
}

/** Where memory is short the stack is smaller, so that runaway recursion meets its end before the system's. */
function resourceLimits(): { stackSizeMb: number; codeRangeSizeMb?: number } {
  const addresses = processLimit('address space') ?? Infinity;
  const data = processLimit('data size') ?? Infinity;
  const bytes = Math.min(
    Math.max(processLimit('stack size') ?? 0, NATIVE_STACK_BYTES) * TIMES_NATIVE,
    Math.min(process.constrainedMemory() || Infinity, totalmem()) / 4,
    data / 8,
    addresses / 32,
  );
  const stackSizeMb = Math.min(Math.max(Math.floor(bytes / MEBIBYTE), STACK_MEBIBYTES.least), STACK_MEBIBYTES.most);
  const isLimited = Math.min(addresses, data) < Infinity;
  return isLimited ? { stackSizeMb, codeRangeSizeMb: SMALL_CODE_RANGE_MEBIBYTES } : { stackSizeMb };
}
