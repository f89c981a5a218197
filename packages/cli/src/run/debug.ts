import { kbad_usage, type kenv, type stat } from '@undercroft/kcore';
import type { Platform, Plugin } from '@undercroft/platform-x86';
import {
  type AllocationFault,
  failAllocation,
  failSyscall,
  type HeapRecorder,
  recordHeap,
  shortenTransfers,
  traceCalls,
  traceSyscalls,
} from '@undercroft/platform-x86/debug';
import { CommandError } from '../command-error.js';
import { checkOutput, writeOutput } from '../output-file.js';
import { warn } from '../print.js';
import type { DebugValues } from './debug-options.js';
import type { Launch, Program } from './program.js';
import { sweep } from './sweep.js';
import { parseSyscallFaults } from './syscall-faults.js';

/** Runs a program, prints its report, and gives the command's status. */
export type Runner = (env: kenv, program: Program, launch: Launch) => Promise<stat>;

/** Checks the debugging options, before any time is spent on compiling, and gives the way to run with them. */
export async function debugRunner(
  values: DebugValues,
  files: readonly string[],
  plugins: readonly Plugin[],
): Promise<Runner> {
  const { 'fail-alloc': nth, 'short-io': maxBytes, 'heap-report': page } = values;
  const faults = await parseSyscallFaults(values['fail-syscall'], plugins);
  const single = (['fail-alloc', 'heap-report', 'trace', 'trace-calls'] as const).find((name) => values[name]);
  if (values.sweep && single) throw new CommandError(kbad_usage, `--${single} is for one run, and --sweep makes many`);
  if (page !== undefined) checkOutput(page, files);

  function disturb(platform: Platform): void {
    if (maxBytes !== undefined) shortenTransfers(platform, maxBytes);
    for (const { call, errno, ...options } of faults) failSyscall(platform, call, errno, options);
  }

  return async (env, program, launch) => {
    if (values.sweep) return sweep(env, program, { ...launch, beforeMain: disturb });
    let recorder: HeapRecorder | undefined;
    let fault: AllocationFault | undefined;
    const { status, report, leaks } = await program.run({
      ...launch,
      beforeStart(platform) {
        if (values['trace-calls']) traceLibraries(platform);
        launch.beforeStart?.(platform);
      },
      beforeMain(platform) {
        if (page !== undefined) recorder = recordHeap(platform);
        if (nth !== undefined) fault = failAllocation(platform, nth);
        disturb(platform);
        // The newest interceptor is the outermost, so the trace shows the faults.
        if (values.trace) traceSyscalls(platform);
      },
    });
    warn(env, report);
    if (fault?.failed === false)
      warn(env, `undercroft: allocation ${nth} never came: the program made ${fault.count}\n`);
    if (page !== undefined && recorder) writeOutput(page, recorder.html({ title: `Heap of ${files[0]}`, leaks }));
    return status;
  };
}

/** The platform's own plugins, whose calls are plumbing. */
const UNTRACED = ['stdio', 'posix', 'byte kernels'];

/** Traces each library that the program asks for, but not those that a library asks for while it is set up. */
function traceLibraries(platform: Platform): void {
  platform.onInstall(({ plugin, api, requiredBy }) => {
    const isTraced = requiredBy === undefined && !UNTRACED.includes(plugin.name);
    if (isTraced && typeof api === 'object' && api !== null) traceCalls(platform, api);
  });
}
