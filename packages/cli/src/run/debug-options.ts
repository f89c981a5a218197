import { kcli_opt_dec, kcli_opt_flag, kcli_opt_string, type kcli_set, type kcli_values } from '@undercroft/kcli';

/** The options of `run` that watch or disturb a program. With none of them, their code is not loaded. */
export const DEBUG_OPTIONS = [
  { name: 'trace', kind: kcli_opt_flag, desc: 'print each system call to standard error' },
  { name: 'trace-calls', kind: kcli_opt_flag, desc: 'print each library call to standard error' },
  { name: 'fail-alloc', kind: kcli_opt_dec, min: 1, label: 'N', desc: 'make the Nth allocation give NULL' },
  {
    name: 'fail-syscall',
    kind: kcli_opt_string,
    repeat: true,
    label: 'SPEC',
    desc: 'fail every such call, as in open:EACCES, or only the third: write:ENOSPC:3',
  },
  { name: 'short-io', kind: kcli_opt_dec, min: 1, label: 'BYTES', desc: 'cut each read and write to this size' },
  { name: 'sweep', kind: kcli_opt_flag, desc: 'fail each allocation in turn, and list the runs that crash or leak' },
  { name: 'heap-report', kind: kcli_opt_string, label: 'FILE', desc: 'write a page on what the heap held' },
] as const satisfies kcli_set['opts'];

/** The values of `DEBUG_OPTIONS`. */
export type DebugValues = kcli_values<{ opts: typeof DEBUG_OPTIONS }>;
