import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unpackProject } from '../builds/sources.js';
import { CACHE, HOME } from '../modules.js';
import type { Contender, Race } from '../race.js';
import { realText } from '../strings/texts.js';
import { type CProgram, type CWorkload, emscriptenC, nativeC, ourC, stockC } from './c-contenders.js';

/** Lua's own commands, and the libraries that stock wasi-libc cannot link. The scripts need none of them. */
const LEFT_OUT = ['lua.c', 'luac.c', 'linit.c', 'liolib.c', 'loadlib.c', 'loslib.c'];

/** Lua's own settings, which rid it of signals and of seeds from the clock, so that every build does the same work. */
const SETTINGS = ['-Dl_signalT=int', '-Dluai_makeseed(L)=0', '-Dl_randomizePivot()=0'];

/** Builds are cached by their paths, so the source is kept in one place. */
function luaWith(...flags: string[]): CProgram {
  const folder = join(CACHE, 'lua');
  if (!existsSync(folder)) {
    const unpacked = unpackProject('lua5.4');
    cpSync(join(unpacked, 'src'), `${folder}.part`, { recursive: true });
    renameSync(`${folder}.part`, folder);
    rmSync(unpacked, { recursive: true });
  }
  const names = readdirSync(folder).filter((name) => name.endsWith('.c') && !LEFT_OUT.includes(name));
  return {
    sources: ['lua-host.c', ...names.map((name) => join(folder, name))],
    flags: [`-I${folder}`, ...SETTINGS, ...flags],
  };
}

/** Fetches Lua only when the race is run. */
function building(
  name: string,
  make: (program: CProgram) => Contender<CWorkload>,
  ...flags: string[]
): Contender<CWorkload> {
  let contender: Contender<CWorkload> | undefined;
  return { name, prepare: (workload) => (contender ??= make(luaWith(...flags))).prepare(workload) };
}

function script(label: string, answer: number, stdin = ''): CWorkload {
  return { label, operations: 1, answer, args: [readFileSync(join(HOME, `lua/${label}.lua`), 'utf8')], stdin };
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

/** Each word, weighted by its place among the distinct words in sorted order. */
function rankedWords(text: string): number {
  const words = text.toLowerCase().match(/[a-z]+/g) ?? [];
  const ranks = new Map([...new Set(words)].sort().map((word, at) => [word, at + 1]));
  return sum(words.map((word) => ranks.get(word) ?? NaN)) % 1_000_000_007;
}

const NATIVE_ADVANTAGE =
  "Lua's interpreter jumps from one instruction straight to the next, which WebAssembly can do only through one " +
  'shared table, and V8 checks every call through a pointer. A `longjmp` is an exception, which V8 unwinds slowly.';

/** A real program: Lua 5.4.4, on the scripts in `benchmarks/lua`. */
export const lua: Race<CWorkload> = {
  name: 'c-lua',
  title: 'Lua 5.4.4, mean of four scripts',
  unit: 'script',
  method:
    "Lua is built from Debian's source package with its base, string and table libraries, and runs the scripts in " +
    '`benchmarks/lua`. A time runs from a new state to its close. Emscripten has its default `setjmp`.',
  fixedSize: true,
  rounds: 3,
  workloads() {
    const text = realText(0.5);
    return [
      script('trees', sum(range(4, 13).map((depth) => 2 ** (depth + 1) - 1))),
      script('words', rankedWords(text), text),
      script('primes', range(2, 100_000).filter(isPrime).length),
      script('errors', sum(range(1, 5000).map((n) => (n % 10 === 0 ? n : 1)))),
    ];
  },
  ours: building('Undercroft', ourC),
  peers: [
    building('stock wasi-libc', stockC, '-mllvm', '-wasm-enable-sjlj', '-lsetjmp'),
    building('Emscripten', emscriptenC),
    { ...building('glibc (native)', nativeC), advantage: NATIVE_ADVANTAGE },
    {
      ...building('mimalloc (native)', (program) => nativeC(program, undefined, 'mimalloc')),
      advantage: NATIVE_ADVANTAGE,
    },
  ],
};
