import { readFileSync } from 'node:fs';
import { LoadError, loadProgram } from '@undercroft/c-runtime';
import { isExecutable } from '@undercroft/c-runtime/toolchain';
import { kbad_config, kbad_data, kbad_usage, type kenv } from '@undercroft/kcore';
import type { Plugin } from '@undercroft/platform-x86';
import { CommandError } from '../command-error.js';
import { firstGiven } from '../command-line.js';
import { nativePath, startOf } from '../input/files.js';
import type { LoadedPlugins } from '../plugins.js';
import { FormatError, isStandalone, readStandalone } from '../standalone/format.js';
import { SCRIPT } from '../start/runs-c.js';
import { compile, COMPILER_OPTIONS, type CompilerValues } from './compiler.js';
import { LIBRARIES } from './libraries.js';
import type { Program } from './program.js';

const MODULE = /\.wasm$/i;

/** Whether `cc` wrote the file as an executable, standalone or not. */
export function isExecutableFile(file: string): boolean {
  const start = startOf(file);
  return isExecutable(start) || isStandalone(start);
}

/** Makes a program of C files, one executable, one `.wasm` file or one JavaScript module. */
export async function load(
  env: kenv,
  values: CompilerValues,
  { files, plugins, tables, checked }: LoadedPlugins & { files: readonly string[]; checked: boolean },
): Promise<Program> {
  const whole = files.find((file) => SCRIPT.test(file) || MODULE.test(file) || isExecutableFile(file));
  if (whole !== undefined) {
    const option = firstGiven(COMPILER_OPTIONS, values);
    if (files.length > 1)
      throw new CommandError(kbad_usage, `${whole} is a whole program, so it must be the only file`);
    if (option) throw new CommandError(kbad_usage, `${option} is for C files, and ${whole} is not one`);
    if (SCRIPT.test(whole) && !isExecutableFile(whole)) return (await import('./script.js')).loadScript(whole, checked);
  }
  const libraries = [...LIBRARIES, ...tables];
  const wasm =
    whole === undefined ? await compile(env, values, { files, libraries, checked }) : readProgram(whole, plugins);

  function explain(error: unknown): never {
    throw error instanceof LoadError ? new CommandError(kbad_data, `${files[0]}: ${error.message}`) : error;
  }
  const program = await loadProgram(wasm, { libraries }).catch(explain);
  if (checked && !program.checked) {
    throw new CommandError(kbad_usage, `${whole} has no checks in it; compile it with undercroft cc --checked`);
  }
  return {
    run(launch) {
      try {
        return program.run(launch);
      } catch (error) {
        return explain(error);
      }
    },
  };
}

/** A standalone program gives up only its module. The JavaScript in it is never run, so that the guards hold. */
function readProgram(file: string, plugins: readonly Plugin[]): Uint8Array {
  const bytes = readFileSync(nativePath(file));
  if (!isStandalone(bytes)) return bytes;
  try {
    const program = readStandalone(bytes);
    const lacking = program.plugins.find((name) => !plugins.some((plugin) => plugin.name === name));
    if (lacking === undefined) return program.wasm;
    throw new CommandError(
      kbad_config,
      `${file}: it was built with the plugin '${lacking}'; give that with --plugin, or start the file itself`,
    );
  } catch (error) {
    throw error instanceof FormatError ? new CommandError(kbad_data, `${file}: ${error.message}`) : error;
  }
}
