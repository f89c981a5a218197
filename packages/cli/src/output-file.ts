import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  readlinkSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { kbad_create } from '@undercroft/kcore';
import { decodeName } from '@undercroft/platform-x86';
import { CommandError, reasonOf } from './command-error.js';
import { nativePath } from './input/files.js';

const MOST_LINKS = 40;

/** Refuses, before any time is spent, a file that could not be written or would replace an input. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  const existing = statOf(path);
  const isSame = (other?: Stats): boolean =>
    other?.isFile() === true && other.ino === existing?.ino && other.dev === existing.dev;
  if (existing?.isDirectory()) throw cannotWrite(path, 'it is a folder');
  if (inputs.map(statOf).some(isSame)) throw cannotWrite(path, 'it is one of the input files');
  try {
    accessSync(nativePath(existing ? path : path && dirname(path)), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, reasonOf(error));
  }
}

/** Writes a file that the user asked for: whole, or else not at all, and then an older one stays as it was. */
export function writeOutput(path: string, content: string | Uint8Array, { executable = false } = {}): void {
  const existing = statOf(path);
  const target = behindLinks(path);
  try {
    // A device cannot be replaced, nor can a file in a folder that is only to be read.
    if (existing && (!existing.isFile() || target.startsWith('/proc/') || !isWritable(dirname(target))))
      return writeFileSync(nativePath(path), content);
    const draft = nativePath(`${dirname(target)}/.undercroft-${randomUUID()}`);
    holdSignals();
    try {
      writeFileSync(draft, content, { mode: executable ? 0o777 : 0o666, flag: 'wx' });
      if (existing && !executable) chmodSync(draft, existing.mode & 0o777);
      renameSync(draft, nativePath(target));
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw cannotWrite(path, reasonOf(error));
  }
}

/** Puts off Ctrl-C and its kin until the present run of code ends, so that they leave no draft behind. */
function holdSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    if (process.listenerCount(signal) > 0) continue;
    const resend = (): boolean => process.kill(process.pid, signal);
    process.once(signal, resend);
    // Node looks for signals between the first turn and the second.
    setImmediate(() => setImmediate(() => process.off(signal, resend)));
  }
}

/** Where a path leads, even if no file is there yet. It stops at a link to an open descriptor. */
function behindLinks(path: string): string {
  for (let hops = 0; hops < MOST_LINKS && !/^\/(proc|dev\/fd)\//.test(path); hops++) {
    try {
      const next = decodeName(readlinkSync(nativePath(path), 'buffer'));
      path = isAbsolute(next) ? next : `${dirname(path)}/${next}`;
    } catch {
      return path;
    }
  }
  return path.replace('/dev/fd/', '/proc/self/fd/');
}

function isWritable(path: string): boolean {
  try {
    accessSync(nativePath(path), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(nativePath(path));
  } catch {
    return undefined;
  }
}

function cannotWrite(path: string, reason: string): CommandError {
  return new CommandError(kbad_create, `cannot write ${path}: ${reason}`);
}
