import * as fs from 'node:fs';
import { kcli_nearest } from '@undercroft/kcli';
import { kbad_usage } from '@undercroft/kcore';
import * as platformExports from '@undercroft/platform-x86';
import { createPlatform, defaultHost, errnoNamed, type Plugin } from '@undercroft/platform-x86';
import * as posixExports from '@undercroft/platform-x86/posix';
import { CommandError } from '../command-error.js';

/** The arguments of `failSyscall`. */
export interface SyscallFault {
  readonly call: string | number;
  readonly errno: number;
  readonly nth?: number;
}

const MAX_ERRNO = 4095;

/** Reads a `--fail-syscall`: `CALL:ERRNO` or `CALL:ERRNO:N`. A misspelt call would never fail, so it is refused. */
export function parseSyscallFault(spec: string, plugins: readonly Plugin[]): SyscallFault {
  const refuse = (problem: string): CommandError => new CommandError(kbad_usage, `--fail-syscall ${spec}: ${problem}`);
  const [, call, code, nth] = /^(\w+):(\w+)(?::([1-9]\d*))?$/.exec(spec) ?? [];
  if (call === undefined) throw refuse('write CALL:ERRNO, or CALL:ERRNO:N for the Nth call alone, counting from 1');
  const errno = /^\d+$/.test(code) ? Number(code) : errnoNamed(code.toUpperCase());
  if (!errno || errno > MAX_ERRNO) throw refuse(`'${code}' is no errno, such as EIO or 5`);
  const isNumber = /^\d+$/.test(call);
  if (!isNumber && !exists(call, plugins)) {
    const names = Object.keys({ ...platformExports, ...posixExports }).flatMap(
      (key) => /^SYS_(.*)/.exec(key)?.[1] ?? [],
    );
    const near = names.find((name) => name.replace(/^_|(64|2)$/, '') === call) ?? kcli_nearest(call, names);
    throw refuse(
      `no system call is named '${call}'${near ? `; did you mean ${near}?` : ' (--trace shows their names)'}`,
    );
  }
  return { call: isNumber ? Number(call) : call, errno, nth: nth === undefined ? undefined : Number(nth) };
}

function exists(call: string, plugins: readonly Plugin[]): boolean {
  // The calls on paths come with a host's files.
  const platform = createPlatform({ host: defaultHost({ fs }) });
  try {
    for (const plugin of [posixExports.posix, ...plugins]) platform.use(plugin);
    return platform.syscalls.find(call) !== undefined;
  } finally {
    platform[Symbol.dispose]();
  }
}
