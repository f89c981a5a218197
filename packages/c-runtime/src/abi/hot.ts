import { OutOfMemory, type Platform } from '@undercroft/platform-x86';
import type { CallContext, HotFunctions } from '@undercroft/platform-x86/abi';
import type { WasmFunction } from '../run/guest.js';
import { readFunctionTypes, readImports } from '../wasm/binary.js';

/** A library's functions in WebAssembly, for one run of a program. It gives none that the program cannot call. */
export type HotImports = (name: string, symbol: string) => WasmFunction | undefined;

/** Decides, for one run, which of the program's imports go straight to a library's WebAssembly. */
export class HotLinker {
  /** Each API's members as they were before anyone could wrap them. */
  private readonly installed = new Map<unknown, PropertyDescriptorMap>();
  private importTypes: Map<string, string> | undefined;

  /** It must be made before any plugin is installed, and before any other listener. */
  constructor(
    private readonly platform: Platform,
    private readonly program: Uint8Array,
  ) {
    platform.onInstall(({ api }) => this.installed.set(api, Object.getOwnPropertyDescriptors(api ?? {})));
  }

  /** `ordinary` makes the import that calls a function's TypeScript. */
  link<Api>(hot: HotFunctions<Api>, context: CallContext<Api>, ordinary: (name: string) => WasmFunction): HotImports {
    if (this.platform.checker) return () => undefined;
    const binary = new Uint8Array(hot.binary);
    const module = new WebAssembly.Module(binary);
    const names = new Set(WebAssembly.Module.exports(module).map(({ name }) => name));
    if (this.isWrapped(context.api, names)) return () => undefined;
    const types = readFunctionTypes(binary);
    let exports: WebAssembly.Exports | undefined;
    return (name, symbol) => {
      if (!names.has(name)) return undefined;
      exports ??= this.instantiate(module, () => hot.globals?.(context), ordinary);
      const target = exports[name] as WasmFunction | undefined;
      // Old code may call it by another type, which only JavaScript takes. An exported function's name is its index.
      return target && types[Number(target.name)].join() === this.typeOfImport(symbol) ? target : undefined;
    };
  }

  private isWrapped(api: unknown, names: Iterable<string>): boolean {
    const original = this.installed.get(api);
    return [...names].some((name) => original?.[name]?.value !== (api as Record<string, unknown>)[name]);
  }

  private instantiate(
    module: WebAssembly.Module,
    ownGlobals: () => Readonly<Record<string, number>> | undefined,
    ordinary: (name: string) => WasmFunction,
  ): WebAssembly.Exports {
    const { wasm, lowestAddress } = this.platform.memory;
    const api: Record<string, WasmFunction> = {};
    for (const { name } of WebAssembly.Module.imports(module).filter((wanted) => wanted.module === 'api')) {
      // Most are never called, and start-up would feel the parsing of their prototypes.
      let target: WasmFunction | undefined;
      api[name] = (...args) => (target ??= ordinary(name))(...args);
    }
    try {
      const globals = { lowestAddress, ...ownGlobals() };
      return new WebAssembly.Instance(module, { env: { memory: wasm }, api, globals }).exports;
    } catch (error) {
      // With no room for its tables, the program still runs on the TypeScript functions.
      if (error instanceof OutOfMemory) return {};
      throw error;
    }
  }

  private typeOfImport(symbol: string): string | undefined {
    if (!this.importTypes) {
      const types = readFunctionTypes(this.program);
      const functions = readImports(this.program).filter(({ kind }) => kind === 'function');
      this.importTypes = new Map(functions.map(({ module, name }, i) => [`${module} ${name}`, types[i].join()]));
    }
    return this.importTypes.get(`env ${symbol}`);
  }
}
