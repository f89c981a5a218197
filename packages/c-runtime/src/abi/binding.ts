import type { CallContext, CFunction, EntryPoint } from '@undercroft/platform-x86/abi';
import { LoadError } from '../errors.js';
import type { WasmFunction } from '../run/guest.js';
import { type Codec, Codecs, type Exchange, SIGNED, UNSIGNED, VA_LIST } from './codecs.js';
import { declaredName, type FunctionType, parseDeclaration } from './declarations.js';
import { splitSymbol } from './headers.js';
import type { HotImports, HotLinker } from './hot.js';
import type { Symbols } from './symbols.js';

type Api = Record<string, unknown>;

/** Ties one library to one running program. */
export class Binding {
  private readonly codecs: Codecs;
  private readonly context: CallContext<Api>;
  /** What C's copy of each global held when it was last looked at. */
  private readonly lastSeen = new Map<string, number>();
  private hotImports: HotImports | undefined;

  constructor(
    private readonly symbols: Symbols,
    private readonly exchange: Exchange,
    private readonly hotLinker: HotLinker,
  ) {
    const { platform } = exchange.guest;
    const codecs = (this.codecs = new Codecs(symbols, exchange));
    this.context = {
      platform,
      api: platform.use(symbols.table.plugin) as Api,
      args: platform.host.args,
      toCErrno: exchange.guest.toCErrno,
      callback: (name, pointer) => codecs.of({ kind: 'named', name }).decode(pointer as never) as CFunction | null,
    };
  }

  /** The import for the symbol of one of the library's functions. */
  import(symbol: string): WasmFunction {
    const { table } = this.symbols;
    const { name } = splitSymbol(symbol);
    try {
      if (table.hot) this.hotImports ??= this.hotLinker.link(table.hot, this.context, (other) => this.ordinary(other));
      return this.hotImports?.(name, symbol) ?? this.ordinary(name);
    } catch (error) {
      const reason = (error as Error).message;
      throw new LoadError(`cannot link ${name} of '${table.plugin.name}': ${reason}`, { cause: error });
    }
  }

  /** Runs a program that starts at the library's entry point, and returns its status. */
  launch(entry: EntryPoint<unknown>, beforeEntry: () => void): number {
    const raw = this.exchange.guest.exports[declaredName(entry.prototype)] as CFunction;
    const start: CFunction = (...args) => (beforeEntry(), raw(...args));
    return entry.launch(this.context, this.codecs.caller(parseDeclaration(entry.prototype) as FunctionType, start));
  }

  /** Gives C's globals their first values. */
  start(): void {
    for (const name of this.symbols.variables.keys()) {
      this.importVariable(name);
      this.exportVariable(name);
    }
  }

  /** The import that calls the API's own function, or its adapter. */
  private ordinary(name: string): WasmFunction {
    const { table, functions } = this.symbols;
    const type = parseDeclaration(functions.get(name) as string);
    const target = table.adapters?.[name]?.(this.context) ?? this.context.api[name];
    if (type.kind !== 'function') throw new TypeError('it is not declared as a function');
    if (typeof target !== 'function') throw new TypeError('the plugin has no such function');
    return this.decoding(type, this.sharingVariables(name, (target as CFunction).bind(this.context.api)));
  }

  private decoding(type: FunctionType, target: CFunction): WasmFunction {
    const { memory } = this.context.platform;
    const params = type.params.map((param) => this.codecs.of(param));
    if (type.variadic) params.push(VA_LIST);
    const { encode, layout } = this.codecs.of(type.result);
    const call = decodingArguments(params, target);
    if (!layout) return encode === SIGNED.encode ? call : (...args) => encode(call(...args) as never);
    return (out: number, ...args: never[]) => {
      const value = encode(call(...args) as never);
      memory.fill(out >>> 0, 0, layout.size);
      layout.write(memory, out >>> 0, value as never);
    };
  }

  private sharingVariables(name: string, target: CFunction): CFunction {
    const shared = [...this.symbols.variables].filter(([, { usedBy }]) => usedBy.includes(name));
    if (shared.length === 0) return target;
    return (...args) => {
      for (const [variable] of shared) this.importVariable(variable);
      const result = target(...args);
      for (const [variable] of shared) this.exportVariable(variable);
      return result;
    };
  }

  private importVariable(name: string): void {
    const { platform, api } = this.context;
    const cell = this.cellOf(name);
    if (!cell) return;
    const value = cell.codec.decode(platform.memory.getI32(cell.address) as never) as number;
    if (value !== (this.lastSeen.get(name) ?? 0)) api[name] = value;
    this.lastSeen.set(name, value);
  }

  private exportVariable(name: string): void {
    const { platform, api } = this.context;
    const cell = this.cellOf(name);
    const value = cell?.codec.encode(api[name] as never) as number;
    if (!cell || value === this.lastSeen.get(name)) return;
    platform.memory[`setU${cell.codec.bits ?? 32}`](cell.address, value);
    this.lastSeen.set(name, value);
  }

  private cellOf(name: string): { address: number; codec: Codec } | undefined {
    const address = this.exchange.guest.exports[name];
    const variable = this.symbols.variables.get(name);
    if (!variable || !(address instanceof WebAssembly.Global)) return undefined;
    return { address: address.value as number, codec: this.codecs.of(parseDeclaration(variable.declaration)) };
  }
}

/** Most functions take a few plain words, and for those this builds no array and calls no codec. */
function decodingArguments(params: readonly Codec[], target: CFunction): (...args: never[]) => unknown {
  const [a, b, c, d] = params.map(({ decode }) => decode === UNSIGNED.decode);
  if (params.length <= 4 && params.every(({ decode }) => decode === UNSIGNED.decode || decode === SIGNED.decode)) {
    const word = (raw: number, unsigned: boolean): number => (unsigned ? raw >>> 0 : raw);
    return [
      () => target(),
      (w: number) => target(word(w, a)),
      (w: number, x: number) => target(word(w, a), word(x, b)),
      (w: number, x: number, y: number) => target(word(w, a), word(x, b), word(y, c)),
      (w: number, x: number, y: number, z: number) => target(word(w, a), word(x, b), word(y, c), word(z, d)),
    ][params.length];
  }
  return (...args) => target(...params.map(({ decode }, i) => decode(args[i])));
}
