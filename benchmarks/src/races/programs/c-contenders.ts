// The ways to build and run a C program that times itself. Its last line is its answer and its nanoseconds.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { loadProgram, type Program } from '@undercroft/c-runtime';
import { abi as cportlibAbi } from '@undercroft/cportlib/abi';
import { defaultHost, linkHeap } from '@undercroft/platform-x86';
import { CACHE, HOME } from '../modules.js';
import { type Contender, MissingTool, type Workload } from '../race.js';

/** What to compile, at -O2. The headers that lie beside the sources are part of it. */
export interface CProgram {
  /** Absolute paths, or names in `benchmarks/c`. */
  readonly sources: readonly string[];
  readonly flags?: readonly string[];
}

/** What to run it on. */
export interface CWorkload extends Workload {
  readonly args?: readonly string[];
  readonly stdin?: string;
}

/** A contender in WebAssembly, whose memory can be measured. */
export interface WasmContender extends Contender<CWorkload> {
  /** How much memory a run adds to the program's stack and static data. Call it after `prepare`. */
  bytesFor(workload: CWorkload): number;
}

interface Timing {
  readonly answer: number;
  readonly ns: number;
}

const COMMAND = join(HOME, '../packages/cli/bin/undercroft.js');
const STOCK_CLANG = join(import.meta.dirname, 'stock-clang.js');

/** Built by `undercroft cc`. */
export function ourC(program: CProgram, name = 'Undercroft'): WasmContender {
  return inThisProcess(name, () => loadOurs(program), true);
}

/** Built by the same clang, with wasi-libc and its dlmalloc as they come. */
export function stockC(program: CProgram, name = 'stock wasi-libc'): WasmContender {
  return inThisProcess(name, () => loadStock(program));
}

/** Built by the system's compiler, with the system's `malloc` or that of a `library`. */
export function nativeC(program: CProgram, name = 'glibc (native)', library?: string): Contender<CWorkload> {
  const link = [...(library ? ['-Wl,--no-as-needed', `-l${library}`] : []), '-lm'];
  return inOwnProcess(name, () => {
    const needs = `a C compiler${library ? ` and lib${library}` : ''}`;
    return [cached(program, library ?? 'libc', (output) => ['cc', ...argsOf(program), ...link, '-o', output], needs)];
  });
}

/** Built by Emscripten, and run by Node. */
export function emscriptenC(program: CProgram, name = 'Emscripten'): Contender<CWorkload> {
  // With the module inside the script, older versions do not try to `fetch` a file.
  const settings = ['-sSINGLE_FILE', '-sEXIT_RUNTIME', '-sNODERAWFS', '-sALLOW_MEMORY_GROWTH', '-sINITIAL_MEMORY=64MB'];
  return inOwnProcess(name, () => [
    process.execPath,
    cached(program, 'emscripten.js', (output) => ['emcc', ...argsOf(program), ...settings, '-o', output], 'emcc'),
  ]);
}

/** The command keeps a cache of its own, which knows when libc has changed. */
function loadOurs(program: CProgram): Promise<Program> {
  const output = join(CACHE, 'ours.wasm');
  mkdirSync(CACHE, { recursive: true });
  run([process.execPath, COMMAND, 'cc', ...argsOf(program), '-o', output]);
  return loadProgram(readFileSync(output), { libraries: [cportlibAbi] });
}

function loadStock(program: CProgram): Promise<Program> {
  const args = [...filesOf(program), '--', '-O2', ...(program.flags ?? [])];
  const path = cached(program, 'stock.wasm', (output) => [process.execPath, STOCK_CLANG, output, ...args]);
  return loadProgram(readFileSync(path));
}

function inThisProcess(name: string, load: () => Promise<Program>, usesOurHeap = false): WasmContender {
  let program: Program;

  function runOnce({ args = [], stdin }: CWorkload): Timing & { bytes: number } {
    const host = defaultHost({ args: ['program', ...args], stdin });
    let before = 0;
    const { status, report, platform } = program.run({ host, beforeStart: ({ memory }) => (before = memory.size) });
    if (status !== 0) throw new Error(`${name} ended with status ${status}: ${report}${host.stderr.text()}`);
    const tables = usesOurHeap ? linkHeap(platform).tableBytes : 0;
    return { ...timingIn(host.stdout.text()), bytes: platform.memory.size - before + tables };
  }

  return {
    name,
    async prepare(workload) {
      program ??= await load();
      return () => runOnce(workload);
    },
    bytesFor: (workload) => runOnce(workload).bytes,
  };
}

function inOwnProcess(name: string, build: () => string[]): Contender<CWorkload> {
  return {
    name,
    prepare({ args = [], stdin }) {
      const command = build();
      return () => timingIn(run([...command, ...args], stdin));
    },
  };
}

function timingIn(output: string): Timing {
  const [answer, ns] = output.trimEnd().split(/\s/).slice(-2).map(Number);
  return { answer, ns };
}

function sourcesOf({ sources }: CProgram): string[] {
  return sources.map((source) => resolve(HOME, 'c', source));
}

function filesOf(program: CProgram): string[] {
  const folders = [...new Set(sourcesOf(program).map(dirname))];
  const beside = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  return [...sourcesOf(program), ...beside.filter((path) => path.endsWith('.h'))];
}

function argsOf(program: CProgram): string[] {
  return ['-O2', ...sourcesOf(program), ...(program.flags ?? [])];
}

/** The path of a build, which is made unless it is there. It throws `MissingTool` if what it `needs` is absent. */
function cached(program: CProgram, kind: string, commandFor: (output: string) => string[], needs?: string): string {
  const hash = createHash('sha256').update(JSON.stringify(commandFor('')));
  for (const path of filesOf(program)) hash.update(readFileSync(path));
  const output = join(CACHE, `${hash.digest('hex').slice(0, 16)}-${kind}`);
  mkdirSync(CACHE, { recursive: true });
  try {
    if (!existsSync(output)) run(commandFor(output));
  } catch (cause) {
    const isMissing = needs !== undefined && /ENOENT$|cannot find -l|library .*not found/.test(String(cause));
    throw isMissing ? new MissingTool(`it needs ${needs}`, { cause }) : cause;
  }
  return output;
}

function run([command, ...args]: readonly string[], input?: string): string {
  // Debian's emcc needs Debian's Node modules, which only Debian's own Node finds by itself.
  const env = { ...process.env, NODE_PATH: [process.env.NODE_PATH ?? [], '/usr/share/nodejs'].flat().join(delimiter) };
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', input, env });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return stdout;
}
