import { accessSync, constants, statSync } from 'node:fs';
import { kbad_input, kbad_io, kbad_perm } from '@undercroft/kcore';
import { CommandError, reasonOf } from '../command-error.js';

/** What to throw when opening or reading the file `name` has failed. */
export function inputError(name: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return isFolder(name);
  if (syscall === undefined) return error;
  const status = code === 'EACCES' ? kbad_perm : syscall === 'read' ? kbad_io : kbad_input;
  return new CommandError(status, `${name}: ${reasonOf(error)}`);
}

/** Refuses what cannot be read. It opens no file, since that could use up a pipe. */
export function checkReadable(files: readonly string[]): void {
  for (const file of files) {
    try {
      accessSync(file, constants.R_OK);
      if (statSync(file).isDirectory()) throw isFolder(file);
    } catch (error) {
      throw inputError(file, error);
    }
  }
}

function isFolder(name: string): CommandError {
  return new CommandError(kbad_input, `${name}: a folder, not a file; name the files in it`);
}
