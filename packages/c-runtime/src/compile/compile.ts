import { resolve, sep } from 'node:path';
import { CompileError } from '../errors.js';
import { Compiler, type CompilerOptions } from './compiler.js';
import type { FlagOptions } from './flags.js';
import type { Compiled } from './source-file.js';

/** What to compile, and how. */
export interface CompileOptions extends CompilerOptions, FlagOptions {
  /** The C files. */
  readonly files: readonly string[];
  /** The text of files that are not on disk, by path. */
  readonly sources?: Readonly<Record<string, string>>;
}

/** A compiled program. */
export interface Compilation {
  /** The module, for `loadProgram` or a `.wasm` file. */
  readonly wasm: Uint8Array;
  /** The warnings, or no text. */
  readonly diagnostics: string;
  /** Whether it came from the cache, in which case the compiler was not loaded. */
  readonly cached: boolean;
}

/** Compiles and links C files, or throws a `CompileError`. */
export async function compileC(options: CompileOptions): Promise<Compilation> {
  if (options.files.length === 0) throw new CompileError('there are no C files to compile\n');
  // Messages and `__FILE__` give a path from the current folder where they can.
  const inside = resolve(options.cwd ?? '.') + sep;
  const shorten = (path: string): string =>
    (path.startsWith(inside) ? path.slice(inside.length) : path).replace(/^(\.\/+)+(?=.)/, '');
  const files = [...new Set(options.files.map(shorten))];
  const flags = { ...options, includeDirs: options.includeDirs?.map((dir) => shorten(dir) || '.') };

  const compiler = new Compiler(options);
  let diagnostics = '';
  try {
    const results = await Promise.allSettled(files.map((file) => compiler.compile(file, flags)));
    const objects: Compiled[] = [];
    for (const result of results) {
      if (result.status === 'rejected') throw result.reason;
      diagnostics += result.value.diagnostics;
      objects.push(result.value);
    }
    const { checked, warnings } = options;
    const linked = await compiler.link(
      objects.map(({ bytes }, i) => ({ name: files[i], bytes })),
      { checked, warnings },
    );
    const cached = [...objects, linked].every((step) => step.cached);
    return { wasm: linked.wasm, diagnostics: diagnostics + linked.diagnostics, cached };
  } catch (error) {
    throw error instanceof CompileError ? new CompileError(diagnostics + error.message, { cause: error.cause }) : error;
  } finally {
    await compiler.close();
  }
}
