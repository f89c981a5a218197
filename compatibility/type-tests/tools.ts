import * as benchmarks from '@undercroft/benchmarks';
import { compileC, loadProgram, runC, type RunResult } from '@undercroft/c-runtime';
import { main } from '@undercroft/cli';
import { compare, type Comparison } from '@undercroft/compare';
import { cportlib } from '@undercroft/cportlib';
import { abi } from '@undercroft/cportlib/abi';
import { createPlatform, defaultHost, type Platform } from '@undercroft/platform-x86';
import { expectTypeOf } from 'vitest';

export async function runtime() {
  const lazy = { name: 'cportlib', headers: ['cportlib.h'], load: async () => abi };
  const { wasm } = await compileC({ files: ['a.c'], libraries: [abi, lazy], optimize: 2, cacheDir: false });
  const program = await loadProgram(wasm);
  const result = program.run({ beforeMain: (platform) => void expectTypeOf(platform).toEqualTypeOf<Platform>() });
  expectTypeOf(result).toEqualTypeOf<RunResult>();
  expectTypeOf(await runC({ files: ['a.c'], host: defaultHost() })).toExtend<RunResult & { diagnostics: string }>();
  // @ts-expect-error a plugin in place of its table
  await loadProgram(wasm, { libraries: [cportlib] });
  // @ts-expect-error checking is chosen when compiling
  program.run({ checked: true });
  // @ts-expect-error one file for a list of them
  await compileC({ files: 'a.c' });
}

export async function command() {
  expectTypeOf(await main(['--help'], defaultHost())).toEqualTypeOf<number>();
  // @ts-expect-error a line for a list of arguments
  await main('--help');
}

export function comparison() {
  expectTypeOf(compare(createPlatform(), { files: [], needle: 'the', seconds: 0 })).toEqualTypeOf<Comparison>();
  expectTypeOf(benchmarks.compare).toEqualTypeOf(compare);
  // @ts-expect-error paths in place of the files' bytes
  compare(createPlatform(), { files: ['notes.txt'], needle: 'the', seconds: 0 });
}
