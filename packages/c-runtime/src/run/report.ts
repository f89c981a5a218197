import { errnoMessage, MemoryFault, SystemError } from '@undercroft/platform-x86';
import { LOWEST_ADDRESS } from '../conventions.js';
import type { Frames } from './frames.js';
import type { Guest } from './guest.js';

/** Thrown to end a program that cannot go on. */
export class Stop extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** LeakSanitizer's for a leak, `EX_IOERR` for lost data, and a shell's for a missing symbol or a fatal signal. */
export const Status = {
  leaked: 23,
  lost: 74,
  missing: 127,
  illegal: 132,
  aborted: 134,
  arithmetic: 136,
  segfault: 139,
  brokenPipe: 141,
} as const;

/** The engine's traps, in the words of a C programmer. */
const TRAPS: readonly (readonly [RegExp, string, number])[] = [
  [/^unreachable/, 'trap: unreachable code was reached', Status.illegal],
  [/by zero/, 'trap: integer division by zero', Status.arithmetic],
  [/unrepresentable/, 'trap: integer overflow', Status.arithmetic],
  [
    /null function|signature|table index/,
    'trap: call through a null or wrongly typed function pointer',
    Status.segfault,
  ],
  [/memory access/, 'trap: memory access out of bounds', Status.segfault],
];

const SHOWN_LINES = 8;

/** The short account of what ended a program, and the status for it. */
export function reportCrash(error: unknown, guest: Guest, frames: Frames): { status: number; report: string } {
  const overflowed = isStackOverflow(error, guest);
  // A checked platform has told the whole story already.
  if (!overflowed && error instanceof MemoryFault && error.frames.length > 0) {
    return { status: Status.segfault, report: `${error.message}\n` };
  }
  const [heading, status] = overflowed ? ['stack overflow', Status.segfault] : headingOf(error);
  const call = frames.libcCall(error);
  const trace = foldRepeats([...(call ? [call] : []), ...frames.describe(error)]).slice(0, SHOWN_LINES);
  return { status, report: [heading, ...trace.map((frame) => `    at ${frame}`), ''].join('\n') };
}

/** The account of what failed as the program's files were closed: a last flush, or a shared mapping's write-back. */
export function reportLoss(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(reportLoss).join('');
  const reason = error instanceof SystemError ? errnoMessage(error.errno) : String(error);
  return `what the program wrote could not all be saved: ${reason}\n`;
}

function isStackOverflow(error: unknown, guest: Guest): boolean {
  if (error instanceof RangeError && /call stack/i.test(error.message)) return true;
  if (!guest.stackPointer) return false;
  const pointer = guest.stackPointer.value >>> 0;
  return pointer < LOWEST_ADDRESS || pointer > guest.stackTop;
}

function headingOf(error: unknown): [heading: string, status: number] {
  if (error instanceof Stop) return [error.message, error.status];
  if (error instanceof MemoryFault) return [error.message, Status.segfault];
  if (!(error instanceof Error)) return ['longjmp to a function that has returned', Status.segfault];
  if (!(error instanceof WebAssembly.RuntimeError)) return [error.message, Status.aborted];
  const trap = TRAPS.find(([pattern]) => pattern.test(error.message));
  return trap ? [trap[1], trap[2]] : [`trap: ${error.message}`, Status.segfault];
}

function foldRepeats(frames: readonly string[]): string[] {
  return frames.flatMap((frame, i) => {
    if (frame === frames[i - 1]) return [];
    return frame === frames[i + 1] ? `${frame}, repeatedly` : frame;
  });
}
