import { linkHeap } from '@undercroft/platform-x86';
import { stringKernels } from '@undercroft/platform-x86/abi';
import type { Binding } from '../abi/binding.js';
import { splitSymbol } from '../abi/headers.js';
import type { Symbols } from '../abi/symbols.js';
import type { Checks } from '../checked/checks.js';
import { LOOSE_CALL, WASI } from '../conventions.js';
import type { Guest, Imports, WasmFunction } from './guest.js';
import type { Image } from './image.js';
import { LooseCalls } from './loose-calls.js';
import { Status, Stop } from './report.js';
import { isHeapFunction, runtimeServices } from './services.js';
import type { Import } from '../wasm/binary.js';

/** An import object with `make`'s function for each of the module's imports. */
export function importObject(image: Image, make: (wanted: Import) => WasmFunction): Record<string, Imports> {
  const imports = Object.create(null) as Record<string, Imports>;
  for (const wanted of image.imports) {
    (imports[wanted.module] ??= Object.create(null) as Imports)[wanted.name] = make(wanted);
  }
  return imports;
}

/** All that a module imports, for one run. */
export function provideImports(
  image: Image,
  guest: Guest,
  bindings: ReadonlyMap<Symbols, Binding>,
  checks: Checks | undefined,
): Record<string, Imports> {
  const { wasi, wasiPosix, posix } = image;
  const calls = new LooseCalls(guest, image.wasm);
  const wasiFunctions = { ...wasi?.wasiFunctions(guest), ...wasiPosix?.posixFunctions(guest) };
  const isFormatOne = image.format === 1;
  const provided = new Map<string, Imports | undefined>([
    ['undercroft', { ...runtimeServices(guest, calls), ...(isFormatOne && wasi?.formatOneServices(guest)) }],
    ['undercroft:posix', isFormatOne ? wasiPosix?.formatOneServices(guest) : posix?.posixServices(guest, calls)],
    ['undercroft:time', image.time?.timeServices(guest.platform)],
    [
      'undercroft:kernels',
      image.format && !isFormatOne ? (stringKernels(guest.platform.memory.wasm) as Imports) : undefined,
    ],
    ['undercroft:checked', checks?.services()],
    ['env', checks?.hooks],
  ]);
  return importObject(image, ({ module, name, kind }) => {
    if (kind === 'memory') return guest.platform.memory.wasm as never;
    if (module === 'undercroft' && isHeapFunction(name)) return linkHeap(guest.platform).functions[name];
    if (module === WASI && wasi) return wasi.wasiImport(wasiFunctions, name);
    if (name.startsWith(LOOSE_CALL)) return calls.import(name.slice(LOOSE_CALL.length));
    const binding = module === 'env' && bindings.get(image.providers.get(name) as Symbols);
    if (binding) return binding.import(name);
    const functions = provided.get(module) ?? {};
    return Object.hasOwn(functions, name) ? functions[name] : missingFunction(name);
  });
}

function missingFunction(symbol: string): WasmFunction {
  const { library, name } = splitSymbol(symbol);
  return () => {
    const source = library === undefined ? '' : ` of the library '${library}'`;
    throw new Stop(`call to the missing function '${name}'${source}`, Status.missing);
  };
}
