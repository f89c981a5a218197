// An executable is a few lines for the shell, an empty line, and then the module as it is. Build systems search a
// program for its strings, so the module is not encoded.
import { LoadError } from '../errors.js';

const VERSION = 1;
const MARK = /^#!\/bin\/sh\n# Undercroft executable, format (\d+)\n/;
const END_OF_SCRIPT = '\n\n\0asm';

/** `wasm` behind a shell script, which must not come to its own end. */
export function writeExecutable(wasm: Uint8Array, script: readonly string[]): Uint8Array {
  const lines = ['#!/bin/sh', `# Undercroft executable, format ${VERSION}`, ...script, '', ''];
  return Buffer.concat([Buffer.from(lines.join('\n')), wasm]);
}

/** Whether a file that starts with `bytes` is an executable. 64 bytes are enough to tell. */
export function isExecutable(bytes: Uint8Array): boolean {
  return versionOf(bytes) !== undefined;
}

/** The module in an executable. Anything else comes back as it is. */
export function moduleOf(bytes: Uint8Array): Uint8Array {
  const version = versionOf(bytes);
  if (version === undefined) return bytes;
  if (version > VERSION) throw new LoadError(`the executable has format ${version}, which needs a later Undercroft`);
  const end = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(END_OF_SCRIPT);
  if (end < 0) throw new LoadError('the executable is damaged: it holds no program');
  return bytes.subarray(end + '\n\n'.length);
}

function versionOf(bytes: Uint8Array): number | undefined {
  const match = ArrayBuffer.isView(bytes) && MARK.exec(String.fromCharCode(...bytes.subarray(0, 64)));
  return match ? Number(match[1]) : undefined;
}
