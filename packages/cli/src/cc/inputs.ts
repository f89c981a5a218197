import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { LinkInput, SourceOptions } from '@undercroft/c-runtime/toolchain';
import { kbad_data, kbad_input, kbad_usage, type kenv } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { checkReadable, checkSource, inputError, nativePath, startOf } from '../input/files.js';
import { LIBRARIES } from '../run/libraries.js';
import type { Input } from './request.js';

/** A file to compile. */
export interface Source {
  readonly file: string;
  readonly language: SourceOptions['language'];
}

/** What the compiler calls standard input. */
export const STDIN = '<stdin>';

const LANGUAGE_BY_ENDING: Readonly<Record<string, Source['language']>> = {
  ...{ '.c': 'c', '.h': 'c', '.i': 'cpp-output', '.s': 'assembler', '.S': 'assembler-with-cpp' },
};
const BINARY_ENDING = /^\.(o|obj|a|lib|so)$/;
const BINARY_START = /^(\0asm|!<(arch|thin)>\n)/;

/** What `-l` may name with no archive: the parts of libc, and the libraries. */
const ALWAYS_LINKED = ['c', 'm', 'dl', 'pthread', 'rt', 'util', 'resolv', 'gcc', ...LIBRARIES.map(({ name }) => name)];

/** Tells a source from an object or an archive, by `-x`, its name and its first bytes. Anything else is C. */
export function sourceOf({ name, isLibrary, language }: Input): Source | undefined {
  if (isLibrary) return undefined;
  if (name === '-') return { file: STDIN, language };
  checkReadable([name]);
  const known = language ?? LANGUAGE_BY_ENDING[extname(name)];
  if (!known && (BINARY_ENDING.test(extname(name)) || BINARY_START.test(startOf(name).toString('latin1'))))
    return undefined;
  checkSource(name);
  return { file: name, language: known };
}

/** Reads an object or an archive. A library that needs no archive gives nothing. */
export function readLinkInput(
  { name, isLibrary, whole }: Input,
  dirs: readonly string[],
  plugins: readonly string[],
): LinkInput[] {
  if (!isLibrary) return [{ name, bytes: readBytes(name), whole }];
  const file = name.startsWith(':') ? name.slice(1) : `lib${name}.a`;
  const path = dirs.map((dir) => `${dir}/${file}`).find(isFile);
  const bytes = path === undefined ? undefined : readBytes(path);
  // `-L/usr/lib -lm` must not find the machine's own.
  if ([...ALWAYS_LINKED, ...plugins].includes(name) && !bytes?.includes('undercroft.object')) return [];
  if (!bytes) throw new CommandError(kbad_input, `cannot find -l${name}: no -L folder has ${file}`);
  return [{ name: path as string, bytes, whole }];
}

/** The name and the path in `--embed NAME=FILE`. */
export function parseEmbedding(embedding: string): { name: string; path: string } {
  const [, name, path] = /^([A-Za-z_]\w*)=(.+)$/s.exec(embedding) ?? ([] as (string | undefined)[]);
  if (!name || !path) throw new CommandError(kbad_usage, `--embed ${embedding}: write NAME=FILE, with a C name`);
  return { name, path };
}

/** Reads a file that the user named. */
export function readBytes(path: string): Buffer {
  try {
    return readFileSync(nativePath(path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_FS_FILE_TOO_LARGE') throw inputError(path, error);
    throw new CommandError(kbad_data, `${path}: it is over the size limit of 2 GiB`);
  }
}

/** All of the command's standard input. */
export function readStandardInput({ platform }: kenv): Buffer {
  const chunks: Uint8Array[] = [];
  for (let size = 1; size > 0;) {
    const chunk = new Uint8Array(2 ** 16);
    size = platform.host.stdin.read?.(chunk, null) ?? 0;
    chunks.push(chunk.slice(0, size));
  }
  return Buffer.concat(chunks);
}

function isFile(path: string): boolean {
  try {
    return statSync(nativePath(path)).isFile();
  } catch {
    return false;
  }
}
