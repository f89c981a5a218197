import { compileC, type CompileOptions } from './compile/compile.js';
import type { RunOptions, RunResult } from './run/execute.js';
import { loadProgram } from './run/program.js';

/** Compiles C files and runs the program: `compileC`, `loadProgram` and `run` in one. */
export async function runC(options: CompileOptions & RunOptions): Promise<RunResult & { diagnostics: string }> {
  const { host, maxBytes, heap, beforeStart, beforeMain } = options;
  const { wasm, diagnostics } = await compileC(options);
  const program = await loadProgram(wasm, options);
  return { ...program.run({ host, maxBytes, heap, beforeStart, beforeMain }), diagnostics };
}
