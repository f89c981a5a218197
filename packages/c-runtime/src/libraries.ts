import type { AbiTable } from '@undercroft/platform-x86/abi';
import { splitSymbol } from './abi/headers.js';
import { Symbols } from './abi/symbols.js';

/** A table that is loaded only if a program needs it. */
export interface LazyLibrary {
  /** The name of its plugin. */
  readonly name: string;
  /** The names of its headers. */
  readonly headers: readonly string[];
  /** Loads its table. */
  load(): Promise<AbiTable>;
}

/** A library that C programs may use: the `abi` of a package's `/abi` subpath, or a way to load it. */
export type Library = AbiTable | LazyLibrary;

/** Finds libraries by header, name or function, loading as few as it can. */
export class Libraries {
  private readonly known = new Map<string, LazyLibrary>();
  private readonly loaded = new Map<string, Symbols>();

  constructor(libraries: readonly Library[] = []) {
    for (const library of libraries) this.add(library);
  }

  names(): string[] {
    return [...this.known.keys()];
  }

  headers(): string[] {
    return [...this.known.values()].flatMap(({ headers }) => headers);
  }

  async named(name: string): Promise<Symbols | undefined> {
    const library = this.known.get(name);
    if (library && !this.loaded.has(name)) {
      const table = await library.load();
      this.loaded.set(name, new Symbols(table));
      for (const required of table.requires ?? []) this.add(required);
    }
    return this.loaded.get(name);
  }

  withHeader(header: string): Promise<Symbols | undefined> {
    const library = [...this.known.values()].find(({ headers }) => headers.includes(header));
    return library ? this.named(library.name) : Promise.resolve(undefined);
  }

  /** The library that has the function `symbol`. Code that declares a function for itself gives only the plain name. */
  async withFunction(symbol: string): Promise<Symbols | undefined> {
    const { library, name } = splitSymbol(symbol);
    return this.first(({ functions }) => functions.has(name), library === undefined ? undefined : [library]);
  }

  async first(
    wanted: (symbols: Symbols) => boolean,
    names: Iterable<string> = this.known.keys(),
  ): Promise<Symbols | undefined> {
    for (const name of names) {
      const symbols = await this.named(name);
      if (symbols && wanted(symbols)) return symbols;
    }
    return undefined;
  }

  private add(library: Library): void {
    const name = 'plugin' in library ? library.plugin.name : library.name;
    if (this.known.has(name)) return;
    if (!('plugin' in library)) return void this.known.set(name, library);
    this.known.set(name, { name, headers: Object.keys(library.headers), load: () => Promise.resolve(library) });
    for (const required of library.requires ?? []) this.add(required);
  }
}
