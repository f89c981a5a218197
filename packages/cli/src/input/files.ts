import { accessSync, closeSync, constants, openSync, readSync, statSync } from 'node:fs';
import { kbad_data, kbad_input, kbad_io, kbad_perm } from '@undercroft/kcore';
import { encodeName } from '@undercroft/platform-x86';
import { CommandError, reasonOf } from '../command-error.js';

const SAMPLE_BYTES = 512;
/** A byte-order mark, or two ASCII characters. */
const UTF16_START = /^(\xff\xfe|\xfe\xff|([\t-~]\0){2}|(\0[\t-~]){2})/;

/** A path from the command line as `node:fs` must be given it, since a name need not be UTF-8. */
export function nativePath(path: string): Buffer {
  return Buffer.from(encodeName(path));
}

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
      accessSync(nativePath(file), constants.R_OK);
      if (statSync(nativePath(file)).isDirectory()) throw isFolder(file);
    } catch (error) {
      throw inputError(file, error);
    }
  }
}

/** Refuses a binary file, over which the compiler would print pages. UTF-16 has NULs, but never a unit that is 0. */
export function checkSource(file: string): void {
  const sample = startOf(file);
  const isUtf16 = UTF16_START.test(sample.toString('latin1')) && !sample.toString('utf16le').includes('\0');
  if (sample.includes(0) && !isUtf16) {
    throw new CommandError(kbad_data, `${file}: not C source: it is binary, or in an encoding such as UTF-32`);
  }
}

/** The first bytes of a file. A pipe gives none, since they could not be read again. */
export function startOf(file: string): Buffer {
  if (!statSync(nativePath(file)).isFile()) return Buffer.alloc(0);
  const start = Buffer.alloc(SAMPLE_BYTES);
  const fd = openSync(nativePath(file), 'r');
  const size = readSync(fd, start);
  closeSync(fd);
  return start.subarray(0, size);
}

function isFolder(name: string): CommandError {
  return new CommandError(kbad_input, `${name}: a folder, not a file; name the files in it`);
}
