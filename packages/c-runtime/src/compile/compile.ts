import { defaultCacheDir } from '../cache-file.js';
import { CompileError } from '../errors.js';
import { Libraries, type Library } from '../libraries.js';
import { BuildCache } from './cache.js';
import { buildFlags, type FlagOptions } from './flags.js';
import { type SourceOptions, SourceSet } from './sources.js';
import { Support } from './support.js';

/** What to compile, and how. */
export interface CompileOptions extends SourceOptions, FlagOptions {
  /** The C files. */
  readonly files: readonly string[];
  /** The libraries whose headers the files may include. */
  readonly libraries?: readonly Library[];
  /** Where builds are kept, or false for nowhere. The default is `$UNDERCROFT_CACHE`, else `~/.cache/undercroft`. */
  readonly cacheDir?: string | false;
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
  const libraries = new Libraries(options.libraries);
  const sources = new SourceSet(options);
  const paths = [...new Set(options.files.map((file) => sources.addUnit(file)))];
  await sources.finish(libraries);

  const cache = new BuildCache(options.cacheDir ?? defaultCacheDir());
  const support = new Support(cache);
  const flags = buildFlags(options, sources, support);
  const inputs = [paths, flags, sources.files, support.identity, libraries.names()];
  const { bytes, diagnostics, cached } = await cache.remember(inputs, async () => {
    const { build } = await import('./build.js');
    const { loadLlvm } = await import('../llvm/llvm.js');
    const llvm = loadLlvm(options.cacheDir ?? defaultCacheDir());
    return build({ options, paths, flags, sources, support, cache, libraries }).finally(() => llvm.save());
  });
  return { wasm: bytes, diagnostics, cached };
}
