// What runs a standalone program's module. It is bundled into each one, so it uses none of the libraries itself.
import { statSync, writeSync } from 'node:fs';
import { loadProgram } from '@undercroft/c-runtime';
import { ProcessExit, STDERR_FILENO } from '@undercroft/platform-x86';
import type { AbiTable } from '@undercroft/platform-x86/abi';
import { nodeHost, type NodeHostOptions } from '@undercroft/platform-x86/node';
import { splitWords } from '../cc/words.js';
import { CommandError, reasonOf } from '../command-error.js';
import { isPlugin, isTable } from '../plugin-exports.js';
import { isOnDeepStack } from '../start/deep-stack.js';
import { useRealStreams } from '../start/thread-streams.js';

const EX_USAGE = 64;
const EX_NOINPUT = 66;
const EX_SOFTWARE = 70;

/** What the boot code found. */
export interface Invocation {
  /** What the program was called by. */
  readonly name: string;
  readonly wasm: Uint8Array;
}

/** What was bundled. */
export interface Bundled {
  readonly libraries: readonly AbiTable[];
  /** Loads the modules that were given to `--plugin`. */
  readonly loadModules: () => Promise<object[]>;
}

/** Runs the program, prints any report, and gives the status to end with. */
export async function runStandalone({ name, wasm }: Invocation, { libraries, loadModules }: Bundled): Promise<number> {
  try {
    process.argv[1] = name;
    if (isOnDeepStack()) useRealStreams();
    const exported = [...new Set((await loadModules()).flatMap((module): unknown[] => Object.values(module)))];
    const program = await loadProgram(wasm, { libraries: [...libraries, ...exported.filter(isTable)] });
    const { status, report } = program.run({
      host: nodeHost(reachOf(process.env.UNDERCROFT_FLAGS ?? '', program.checked)),
      beforeStart(platform) {
        for (const plugin of exported.filter(isPlugin)) platform.use(plugin);
      },
    });
    warn(report);
    return status;
  } catch (error) {
    if (error instanceof ProcessExit) return error.status;
    warn(`${name}: ${reasonOf(error)}\n`);
    return error instanceof CommandError ? error.status : EX_SOFTWARE;
  }
}

/** It reaches all that its user can, as a native program does, until `--dir` confines it as `undercroft run` would. */
function reachOf(flags: string, isChecked: boolean): NodeHostOptions {
  const words = splitWords(flags, 'UNDERCROFT_FLAGS');
  const dirs: string[] = [];
  const allowed = { network: false, exec: false };
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--net') allowed.network = true;
    else if (word === '--exec') allowed.exec = true;
    else if (word === '--dir') dirs.push(checkedFolder(words.shift()));
    else if (word.startsWith('--dir=')) dirs.push(checkedFolder(word.slice('--dir='.length)));
    else if (word !== '--checked')
      refuse(`a standalone program takes --dir, --net and --exec; '${word}' needs undercroft run`);
    else if (!isChecked) refuse('the program has no checks in it; compile it with undercroft cc --checked');
  }
  return dirs.length > 0 ? { root: '.', dirs, ...allowed } : { exec: true };
}

function checkedFolder(path: string | undefined): string {
  if (path === undefined) refuse("'--dir' needs a value");
  try {
    if (statSync(path).isDirectory()) return path;
  } catch (error) {
    refuse(`--dir ${path}: ${reasonOf(error)}`, EX_NOINPUT);
  }
  return refuse(`--dir ${path}: not a folder`, EX_NOINPUT);
}

function refuse(reason: string, status = EX_USAGE): never {
  throw new CommandError(status, `UNDERCROFT_FLAGS: ${reason}`);
}

function warn(text: string): void {
  try {
    if (text !== '') writeSync(STDERR_FILENO, text);
  } catch {
    // With standard error lost, the status is all that can be told.
  }
}
