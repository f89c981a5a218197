import { accessSync, constants, type Stats, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { kbad_create } from '@undercroft/kcore';
import { CommandError, reasonOf } from './command-error.js';

/** Refuses, before any time is spent, a file that could not be written or would replace an input. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  const existing = statOf(path);
  const isSame = (other?: Stats): boolean =>
    other?.isFile() === true && other.ino === existing?.ino && other.dev === existing.dev;
  if (existing?.isDirectory()) throw cannotWrite(path, 'it is a folder');
  if (inputs.map(statOf).some(isSame)) throw cannotWrite(path, 'it is one of the input files');
  try {
    accessSync(existing ? path : path && dirname(path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, reasonOf(error));
  }
}

/** Writes a file that the user asked for. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw cannotWrite(path, reasonOf(error));
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function cannotWrite(path: string, reason: string): CommandError {
  return new CommandError(kbad_create, `cannot write ${path}: ${reason}`);
}
