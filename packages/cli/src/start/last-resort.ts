import { writeSync } from 'node:fs';
import { inspect } from 'node:util';
import { kbad_input, kbad_mem, kbad_os, kbad_software, type stat } from '@undercroft/kcore';
import { OutOfMemory, ProcessExit, STDERR_FILENO, SystemError } from '@undercroft/platform-x86';
import { CommandError, errorLine, reasonOf } from '../command-error.js';

const NO_MEMORY = /could not allocate|allocation failed|out of memory/i;

/** Whether `error` says that the current folder has been deleted. */
export function isFolderGone(error: unknown): boolean {
  const { code, syscall } = Object(error) as NodeJS.ErrnoException;
  return code === 'ENOENT' && syscall === 'uv_cwd';
}

/** Prints one line about an error that no command expected, and gives the status to end with. */
export function reportFailure(error: unknown): stat {
  if (error instanceof ProcessExit) return error.status;
  const { status, message } = explain(error);
  try {
    writeSync(STDERR_FILENO, errorLine(message) + (process.env.UNDERCROFT_STACK ? `${inspect(error)}\n` : ''));
  } catch {
    // With standard error lost too, the status is all that can be told.
  }
  return status;
}

/** Reports what is thrown outside the command's own calls, such as from a plugin's timer, unless someone else will. */
export function reportStrayFailures(): void {
  process.on('uncaughtExceptionMonitor', (error) => {
    if (process.listenerCount('uncaughtException') === 0) process.exit(reportFailure(error));
  });
}

function explain(error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  if (isFolderGone(error)) return new CommandError(kbad_input, 'the current folder no longer exists');
  const reason = reasonOf(error);
  if (error instanceof OutOfMemory || NO_MEMORY.test(reason)) {
    return new CommandError(kbad_mem, `not enough memory (see ulimit -v and -d): ${reason}`);
  }
  const { syscall, path } = Object(error) as NodeJS.ErrnoException;
  if (syscall) return new CommandError(kbad_os, `${path ?? syscall}: ${reason}`);
  if (error instanceof SystemError) return new CommandError(kbad_os, reason);
  return new CommandError(kbad_software, `${reason} (UNDERCROFT_STACK=1 shows where)`);
}
