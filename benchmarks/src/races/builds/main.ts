// `pnpm bench:builds`: the CPU time of building other people's projects, beside gcc's. It needs Linux.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { machine } from '../report.js';
import { unpackProject } from './sources.js';

const TICKS_PER_SECOND = 100;
const TRIVIAL_RUNS = 9;

const OURS = `${process.execPath} ${join(import.meta.dirname, '../../../../packages/cli/bin/undercroft.js')} cc`;
const home = mkdtempSync(join(tmpdir(), 'undercroft-builds-'));
const [cache, sockets] = [join(home, 'cache'), join(home, `undercroft-${process.getuid?.()}`)];
const env = { ...process.env, UNDERCROFT_CACHE: cache, XDG_RUNTIME_DIR: home, UNDERCROFT_WARM: '600' };
const [lua, zlib] = [unpackProject('lua5.4'), unpackProject('zlib')];

/** Each build is a command for `$CC`, and one whose output shows that it made the right program. */
const LUA_CHECK = ['./lua -e "print(6 * 7)"', '42'] as const;
const ZLIB_CHECK = ['echo 42 | ./minigzip | gzip -d', '42'] as const;
const BUILDS = [
  ['Lua, one command', join(lua, 'src'), '$CC -O2 $(ls *.c | grep -v luac.c) -lm -o lua', ...LUA_CHECK],
  ['Lua, `make`', join(lua, 'src'), 'make -s clean && make -s CC="$CC" lua', ...LUA_CHECK],
  ['zlib, one command', zlib, '$CC -O2 -I. *.c test/minigzip.c -o minigzip', ...ZLIB_CHECK],
  ['zlib, `make`', zlib, 'make -s clean && make -s CC="$CC" CFLAGS=-O2 minigzip', ...ZLIB_CHECK],
] as const;

function shell(cwd: string, script: string, CC = ''): string {
  return execFileSync('sh', ['-c', script], { cwd, env: { ...env, CC }, encoding: 'utf8', stdio: 'pipe' });
}

/** The sum of two fields of a process's `stat`: its own CPU time from field 14, or its children's from 16. */
function cpuSeconds(pid: string, field: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ')[1].split(' ');
  return (Number(fields[field - 3]) + Number(fields[field - 2])) / TICKS_PER_SECOND;
}

function warmCompiler(): string | undefined {
  const name = readdirSync(home, { recursive: true, encoding: 'utf8' }).find((path) => path.endsWith('.pid'));
  return name && readFileSync(join(home, name), 'utf8');
}

/** Waits until the warm compiler has stopped optimising and saving, ends it, and gives all the CPU time that it used. */
async function stopWarmCompiler(): Promise<number> {
  const pid = warmCompiler();
  if (pid === undefined) return 0;
  for (let before = -1; cpuSeconds(pid, 14) - before > 0.05; await setTimeout(3000)) before = cpuSeconds(pid, 14);
  const seconds = cpuSeconds(pid, 14);
  process.kill(Number(pid));
  rmSync(sockets, { recursive: true });
  return seconds;
}

/** Every build starts with no warm compiler, and nothing in the cache but the compiler's own machine code. */
async function measure([name, cwd, script, check, answer]: (typeof BUILDS)[number], CC: string): Promise<number> {
  shell(home, 'rm -f cache/[0-9a-f]*');
  const before = cpuSeconds('self', 16);
  shell(cwd, script, CC);
  const seconds = cpuSeconds('self', 16) - before + (await stopWarmCompiler());
  if (shell(cwd, check).trim() !== answer) throw new Error(`${name}: ${CC} made a wrong program`);
  return seconds;
}

function trivialSeconds(CC: string): number {
  const times = Array.from({ length: TRIVIAL_RUNS }, (_, i) => {
    writeFileSync(join(home, 'trivial.c'), `int main(void) { return ${i}; }\n`);
    const start = performance.now();
    shell(home, '$CC -c trivial.c', CC);
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[TRIVIAL_RUNS >> 1];
}

const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const ratio = (value: number): string => `${value.toFixed(1)}×`;

try {
  console.log(`${machine()}; ${shell(home, 'gcc --version').split('\n')[0]}\n`);
  shell(zlib, './configure --static', 'gcc');
  const first = [await measure(BUILDS[0], OURS), await measure(BUILDS[2], `${OURS} --checked`)];
  row('CPU seconds, -O2', 'gcc', 'Undercroft', 'Against gcc', 'Checked', 'Against plain');
  row(...Array<string>(6).fill('---'));
  for (const build of BUILDS) {
    const [gcc, plain, checked] = [
      await measure(build, 'gcc'),
      await measure(build, OURS),
      await measure(build, `${OURS} --checked`),
    ];
    row(build[0], gcc.toFixed(1), plain.toFixed(1), ratio(plain / gcc), checked.toFixed(1), ratio(checked / plain));
  }
  console.log(
    `\nWith an empty cache, Lua took ${first[0].toFixed(1)} s, and then checked zlib ${first[1].toFixed(1)} s.`,
  );
  const [gcc, ours] = ['gcc', OURS].map(trivialSeconds);
  console.log(`A trivial cc -c, by the clock: ${ours.toFixed(2)} s; gcc, ${gcc.toFixed(2)} s.`);
} finally {
  await stopWarmCompiler();
  for (const folder of [home, lua, zlib]) rmSync(folder, { recursive: true });
}
