import { declaredName } from '../abi/declarations.js';
import type { Symbols } from '../abi/symbols.js';
import { FORMAT_SECTION, FORMAT_VERSION, HOOKS_SECTION, isRuntimeImport, MAIN_SYMBOLS, WASI } from '../conventions.js';
import { LoadError } from '../errors.js';
import { Libraries, type Library } from '../libraries.js';
import { moduleOf } from '../object/executable.js';
import { type Import, readImports } from '../wasm/binary.js';
import { execute, type RunOptions, type RunResult } from './execute.js';
import type { Image } from './image.js';

/** A module with the libraries that it imports, ready to run any number of times. */
export interface Program {
  /** Whether it was compiled with `checked`. */
  readonly checked: boolean;
  /** The names of the libraries that it calls, or that start it. */
  readonly libraries: readonly string[];
  /** Runs it to its end on a new platform. */
  run(options?: RunOptions): RunResult;
}

/** Options of `loadProgram`. */
export interface LoadOptions {
  /** The libraries that the program may import. */
  readonly libraries?: readonly Library[];
}

/** Prepares what `compileC` made, or a WASI command from another toolchain. Anything else is a `LoadError`. */
export async function loadProgram(bytes: Uint8Array, options: LoadOptions = {}): Promise<Program> {
  const wasm = moduleOf(bytes);
  const module = compileModule(wasm);
  const libraries = new Libraries(options.libraries);
  const imports = readImports(wasm);
  const exported = new Set(WebAssembly.Module.exports(module).map(({ name }) => name));
  const format = formatOf(module, exported);
  const native = format !== undefined;
  const checked = WebAssembly.Module.customSections(module, HOOKS_SECTION).length > 0;
  const odd = imports.find(({ kind }) => kind !== 'function' && kind !== 'memory');
  if (odd) throw new LoadError(`the module imports the ${odd.kind} ${odd.module}.${odd.name}, which is not provided`);
  if (!native && !(exported.has('_start') && exported.has('memory'))) {
    throw new LoadError(
      'the module is not a program: it exports no _start and memory, and Undercroft did not compile it',
    );
  }

  const providers = new Map<string, Symbols>();
  for (const { module, name, kind } of native ? imports : []) {
    if (module !== 'env' || kind !== 'function' || isRuntimeImport(name)) continue;
    const provider = await libraries.withFunction(name);
    if (provider) providers.set(name, provider);
  }
  const image: Image = {
    wasm,
    module,
    imports,
    format,
    providers,
    launcher:
      native && !MAIN_SYMBOLS.some((name) => exported.has(name)) ? await launcher(libraries, exported) : undefined,
    ...(await loadServices(imports, format)),
    checks: checked ? await import('../checked/checks.js') : undefined,
  };
  const used = new Set([...providers.values(), ...(image.launcher ? [image.launcher] : [])]);
  return {
    checked,
    libraries: [...used].map(({ table }) => table.plugin.name),
    run: (runOptions = {}) => execute(image, runOptions),
  };
}

function compileModule(wasm: Uint8Array): WebAssembly.Module {
  try {
    return new WebAssembly.Module(wasm as BufferSource);
  } catch (error) {
    const reason = (error as Error).message.replace('WebAssembly.Module(): ', '');
    throw new LoadError(`this is not a WebAssembly module: ${reason}`, { cause: error });
  }
}

async function launcher(libraries: Libraries, exported: ReadonlySet<string>): Promise<Symbols> {
  const found = await libraries.first(({ table }) =>
    exported.has(table.entry ? declaredName(table.entry.prototype) : ''),
  );
  if (!found) throw new LoadError('the program has no main function, and the library that starts it was not given');
  return found;
}

function formatOf(module: WebAssembly.Module, exported: ReadonlySet<string>): number | undefined {
  const mark = WebAssembly.Module.customSections(module, FORMAT_SECTION).at(0);
  if (!mark) return exported.has('undercroft.exit') ? 1 : undefined;
  const text = new TextDecoder().decode(mark);
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new LoadError('the program is damaged: the version of its format is no number');
  if (Number(text) <= FORMAT_VERSION) return Number(text);
  throw new LoadError(
    `the program has format ${text}, and this Undercroft runs formats up to ${FORMAT_VERSION}: update it, or compile the program again`,
  );
}

async function loadServices(
  imports: readonly Import[],
  format?: number,
): Promise<Pick<Image, 'posix' | 'time' | 'wasi' | 'wasiPosix'>> {
  const usesPosix = imports.some(({ module }) => module === 'undercroft:posix');
  const wasiCalls = imports.flatMap(({ module, name }) => (module === WASI ? name : []));
  const usesWasiPosix = (format === 1 && usesPosix) || wasiCalls.some((name) => /^(sock|poll)_/.test(name));
  return {
    posix: usesPosix && format !== 1 ? await import('./posix-services.js') : undefined,
    time: imports.some(({ module }) => module === 'undercroft:time') ? await import('../time/services.js') : undefined,
    wasi: format === 1 || wasiCalls.length > 0 ? await import('../wasi/wasi.js') : undefined,
    wasiPosix: usesWasiPosix ? await import('../wasi/posix.js') : undefined,
  };
}
